"""Scenarios in the study file: one table that lists them, and one of their differences."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.common.values import is_blank, quoted, to_text
from ...engines.model.fields import input_field
from ...engines.studies.scenarios.by_peak import FieldsById, find_peak, varies_by_peak
from ...engines.studies.scenarios.scenario import (
    BASE,
    MAX_SCENARIOS,
    Growth,
    PeakDifferences,
    Scenario,
    Scenarios,
    check_values,
    differing_ids,
)
from ..storage.format import DIFFERENCES, SCENARIOS
from ..storage.geopackage import file_stamp, reading
from ..storage.peaks import load_peak_names, stored_value
from ..storage.remembering import ReadBefore
from ..storage.study import Study

#: Of the row that holds the name which the user gave the base.
_BASE_KEY = ";base"
_KINDS = ("removed", "added", "growth", "trips", "change", "place")


class _Announcer(QObject):
    saved = pyqtSignal()


#: Tells layers and lists that some study's scenarios were written.
ANNOUNCER = _Announcer()


_families: ReadBefore[Scenarios] = ReadBefore()
_members: ReadBefore[Scenario] = ReadBefore(4 * MAX_SCENARIOS)


def load_scenarios(study: Study) -> Scenarios:
    """Only the scenarios whose rows have changed are read again."""
    try:
        return _families.get(study.path, file_stamp(study.path), partial(_family, study))
    except CapacityError as error:
        raise CapacityError(f"{study.path.name}: {error}") from error


def _family(study: Study) -> Scenarios:
    named = study.read(SCENARIOS, {"key": _BASE_KEY})
    return Scenarios(_load(study), to_text(named[0]["name"]) if named else "")


def _load(study: Study) -> Iterator[Scenario]:
    shown = load_peak_names(study).own
    revisions, reference = study.revisions(), "name" if study.version == 1 else "key"
    with reading(study.path) as database:

        def read(row: Mapping[str, Any]) -> Scenario:
            return _read(row, database.rows(DIFFERENCES, {"scenario": row[reference]}), shown)

        listed = sorted(database.rows(SCENARIOS), key=lambda row: row["position"] or 0)
        listed = [row for row in listed if row["key"] != _BASE_KEY]
        names = {row[reference]: row["name"] for row in listed}
        for row in listed:
            row.update({each: names.get(row[each], row[each]) for each in ("parent", "baseline")})
            place, version = (study.path, row[reference]), (revisions[row["key"]], shown, row)
            yield _members.get(place, version, partial(read, row))


def change_scenarios(
    study: Study, change: Callable[[Scenarios], Scenarios], peak: str | None = None
) -> Scenarios:
    """Read, change and write the scenarios under one lock. Only rows that differ are written.

    ``change`` sees them at ``peak``, which by default is the one on the map.
    """
    with study.transaction() as database:
        before, peaks = load_scenarios(study), load_peak_names(study)
        seen = peaks.own if peak is None else find_peak(peaks.names, peak)
        changed = change(before.at_peak(peaks.own, seen))
        after = changed.at_peak(seen, peaks.own)
        old_rows, new_rows = _listed(before), _listed(after)
        for key, row in new_rows.items():
            if row != old_rows.get(key):
                database.replace(SCENARIOS, [row], {"key": key})
        if gone := old_rows.keys() - new_rows.keys():
            database.delete(SCENARIOS.name, {"key": gone})
            database.delete(DIFFERENCES.name, {"scenario": gone})
        earlier = {scenario.key: scenario for scenario in before}
        for scenario in after:
            old = earlier.get(scenario.key, Scenario(scenario.name))
            if ids := differing_ids(old, scenario):
                where = {"scenario": scenario.key, "int_id": ids}
                database.replace(DIFFERENCES, _difference_rows(scenario, ids, peaks.own), where)
        database.after_commit.append(ANNOUNCER.saved.emit)
    return changed


def save_scenarios(study: Study, scenarios: Scenarios) -> None:
    change_scenarios(study, lambda _: scenarios)


def _listed(scenarios: Scenarios) -> dict[str, tuple[Any, ...]]:
    keys = {scenario.name: scenario.key for scenario in scenarios}
    base = {_BASE_KEY: (_BASE_KEY, scenarios.base_name)} if scenarios.base_name else {}
    return base | {
        s.key: (
            s.key, s.name, keys.get(s.parent, s.parent), s.counts, *s.growth[:3],
            s.baseline and keys.get(s.baseline, s.baseline), position, s.growth.linear,
        )
        for position, s in enumerate(scenarios)
    }  # fmt: skip


def add_scenario(
    study: Study,
    name: str,
    parent: str = BASE,
    changes: Mapping[str, Mapping[str, Any]] | None = None,
    **details: Any,
) -> Scenario:
    """Add a scenario. With trips it is judged against its parent, and otherwise as its parent is.

    ``changes`` go by ``int_id`` and field; ``details`` are other fields of ``Scenario``.
    """
    standard = {to_text(key): _standard(fields) for key, fields in (changes or {}).items()}

    def adding(scenarios: Scenarios) -> Scenarios:
        baseline = parent if details.get("trips") else scenarios.baseline_under(parent)
        own = {"baseline": baseline, **details}
        return scenarios.adding(Scenario(name.strip(), parent, changes=standard, **own))

    return change_scenarios(study, adding)[name.strip()]


def replace_scenario(study: Study, name: str, scenario: Scenario) -> None:
    change_scenarios(study, lambda scenarios: scenarios.replacing(name, scenario))


def delete_scenario(study: Study, name: str) -> None:
    if name == BASE:
        raise CapacityError(tr("The base is the intersection layer itself, and cannot be deleted."))
    change_scenarios(study, lambda scenarios: scenarios.without(name))


def _standard(fields: Mapping[str, Any]) -> dict[str, Any]:
    standard = {}
    for name, value in fields.items():
        meaning = input_field(name)
        if meaning is None or meaning.name == "int_id":
            raise CapacityError(
                tr("{field} is not an input that a scenario can change.", field=quoted(name))
            )
        standard[meaning.name] = None if is_blank(value) else value
    return standard


def _difference_rows(
    scenario: Scenario, ids: Collection[str], shown: str
) -> Iterator[tuple[Any, ...]]:
    own = scenario.key
    for kind, keys in (("removed", scenario.removed), ("added", scenario.added)):
        yield from ((own, key, kind) for key in sorted(keys) if key in ids)
    yield from (
        (own, key, "place", None, None, at) for key, at in scenario.places.items() if key in ids
    )
    growths = {key: growth._asdict() for key, growth in scenario.own_growth.items()}
    parts: list[tuple[str, str, FieldsById]] = [("growth", shown, growths)]
    for peak, held in {shown: (scenario.trips, scenario.changes), **scenario.other_peaks}.items():
        parts += [("trips", peak, held[0]), ("change", peak, held[1])]
    for kind, peak, by_id in parts:
        for key, fields in by_id.items():
            for field, value in fields.items() if key in ids else ():
                only_in = peak if peak and varies_by_peak(field) else None
                yield own, key, kind, field, *stored_value(value), only_in


def _read(row: Mapping[str, Any], differences: Sequence[Mapping[str, Any]], shown: str) -> Scenario:
    name = to_text(row.get("name"))
    held: dict[str, dict[str, dict[str, Any]]] = {kind: {} for kind in _KINDS}
    other_peaks: dict[str, dict[str, dict[str, dict[str, Any]]]] = {}
    for entry in differences:
        kind, field = to_text(entry.get("kind")), to_text(entry.get("field"))
        value = entry.get("text") if entry.get("number") is None else entry["number"]
        not_a_number = kind in ("growth", "trips") and not isinstance(value, float)
        if kind not in held or not_a_number or (entry["peak"] and not varies_by_peak(field)):
            message = tr(
                "The table {table} has a row of {name} that cannot be read: {row}. Correct or "
                "delete it.",
                table=DIFFERENCES.name,
                name=quoted(name),
                row=quoted(f"{entry.get('int_id')} {kind} {field} {to_text(value)}"),
            )
            raise CapacityError(message)
        own = (
            held
            if entry["peak"] in (None, "", shown)
            else other_peaks.setdefault(entry["peak"], {})
        )
        own.setdefault(kind, {}).setdefault(to_text(entry.get("int_id")), {})[field] = value
    scenario = Scenario(
        name,
        to_text(row.get("parent")),
        frozenset(held["removed"]),
        frozenset(held["added"]),
        to_text(row.get("counts")),
        _growth(row),
        {key: _growth(values) for key, values in held["growth"].items()},
        {key: _standard(trips) for key, trips in held["trips"].items()},
        {key: _standard(fields) for key, fields in held["change"].items()},
        {key: to_text(values.get("")) for key, values in held["place"].items()},
        row.get("baseline"),
        to_text(row.get("key")) or name,
        {
            peak: PeakDifferences(own.get("trips", {}), own.get("change", {}))
            for peak, own in other_peaks.items()
        },
    )
    check_values(scenario)
    return scenario


def _growth(values: Mapping[str, Any]) -> Growth:
    growth = Growth(**{k: values[k] for k in Growth._fields if values.get(k) is not None})
    return growth._replace(linear=bool(growth.linear))
