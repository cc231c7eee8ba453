"""Developments in the study file: their sites, their land uses and where they are open."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.common.values import quoted
from ...engines.network.links import Leg
from ...engines.network.paths import PathStep, Steps
from ...engines.studies.developments.capture import UseKind
from ...engines.studies.developments.development import (
    Development,
    DrawnPath,
    GateShare,
    PassingStream,
    TripRules,
)
from ...engines.studies.developments.land_use import LandUse
from ...engines.studies.developments.rates import TripRate, read_equation
from .format import DEVELOPMENT_SWITCHES, DEVELOPMENTS, LAND_USES
from .geopackage import Database, file_stamp, reading
from .remembering import ReadBefore
from .study import Study

_read_before: ReadBefore[tuple[Development, ...]] = ReadBefore()


def load_developments(study: Study) -> tuple[Development, ...]:
    def read() -> tuple[Development, ...]:
        agency = TripRules.of(study.settings())
        with reading(study.path) as database:
            return tuple(_load(database, agency))

    return _read_before.get(study.path, file_stamp(study.path), read)


def write_development(database: Database, development: Development) -> None:
    """One that is already there keeps its place in the list."""
    key, row = development.key, _row(development)
    if database.rows(DEVELOPMENTS, {"key": key}):
        database.update(DEVELOPMENTS.name, dict(zip(DEVELOPMENTS.columns, row)), {"key": key})
    else:
        database.insert(DEVELOPMENTS, [row])
    own = {"development": key}
    database.replace(LAND_USES, [_use_row(key, use) for use in development.uses], own)
    switches = [(key, *switch) for switch in development.switches.items()]
    database.replace(DEVELOPMENT_SWITCHES, switches, own)


def erase_development(database: Database, key: str) -> None:
    database.delete(DEVELOPMENTS.name, {"key": key})
    for table in (LAND_USES, DEVELOPMENT_SWITCHES):
        database.delete(table.name, {"development": key})


def _row(each: Development) -> tuple[Any, ...]:
    lists = each.access, list(each.gates.items()), each.paths, each.pass_by, each.diverted
    return (
        each.key, each.name, int(each.project), each.place, *map(_json, lists),
        each.walk, each.capture_cap, each.round_down, each.pass_by_cap, each.hour,
    )  # fmt: skip


def _use_row(key: str, use: LandUse) -> tuple[Any, ...]:
    rates = {period: [str(equation), *shares] for period, (equation, *shares) in use.rates.items()}
    return (
        key, use.name, use.size, use.unit, use.kind.value, _json(rates), use.source,
        use.removed, use.other_modes, use.occupancy,
    )  # fmt: skip


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def _load(database: Database, agency: TripRules) -> Iterator[Development]:
    listed = database.rows(DEVELOPMENTS)
    uses = database.rows(LAND_USES) if listed else []
    switches = database.rows(DEVELOPMENT_SWITCHES) if listed else []
    for row in listed:
        own = [
            [each for each in rows if each["development"] == row["key"]]
            for rows in (uses, switches)
        ]
        try:
            development = _development(row, *own)
            development.check()
        except (CapacityError, TypeError, ValueError, AttributeError) as error:
            message = tr(
                "The table {table} has a row of {name} that cannot be read: {row}. Correct or "
                "delete it.",
                table=f"{DEVELOPMENTS.name} / {LAND_USES.name}",
                name=quoted(row["name"]),
                row=error,
            )
            raise CapacityError(message) from error
        yield replace(development, agency=agency)


def _development(
    row: Mapping[str, Any], uses: Sequence[Mapping[str, Any]], switches: Sequence[Mapping[str, Any]]
) -> Development:
    def listed(column: str) -> Any:
        return json.loads(row[column] or "[]")

    def streams(column: str) -> tuple[PassingStream, ...]:
        return tuple(PassingStream(share, *map(_steps, ways)) for share, *ways in listed(column))

    return Development(
        name=row["name"],
        uses=tuple(map(_use, uses)),
        project=bool(row["project"]),
        place=row["place"] or "",
        access=tuple(Leg(*leg) for leg in listed("access")),
        gates={Leg(*leg): GateShare(*shares) for leg, shares in listed("gates")},
        paths=tuple(
            DrawnPath(Leg(*gate), bool(inbound), share, _steps(steps))
            for gate, inbound, share, steps in listed("paths")
        ),
        pass_by=streams("pass_by"),
        diverted=streams("diverted"),
        walk=row["walk"],
        capture_cap=row["capture_cap"],
        round_down=None if row["round_down"] is None else bool(row["round_down"]),
        pass_by_cap=row["pass_by_cap"],
        hour=row["hour"],
        switches={each["scenario"]: bool(each["open"]) for each in switches},
        key=row["key"],
    )


def _steps(listed: Sequence[Sequence[str]]) -> Steps:
    return tuple(PathStep(*step) for step in listed)


def _use(row: Mapping[str, Any]) -> LandUse:
    rates = json.loads(row["rates"] or "{}")
    return LandUse(
        name=row["name"],
        size=row["size"],
        unit=row["unit"] or "",
        kind=UseKind(row["kind"]),
        rates={name: TripRate(read_equation(own[0]), *own[1:]) for name, own in rates.items()},
        source=row["source"] or "",
        removed=bool(row["removed"]),
        other_modes=row["other_modes"],
        occupancy=row["occupancy"],
    )
