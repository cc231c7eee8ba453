"""From a row of fields to an ``Intersection``."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import chain
from typing import Any

from ..common.errors import InputError
from ..common.translation import tr, tr_later
from ..common.values import is_blank, quoted, some_of, to_number, to_text
from .exits import MAX_LEGS, NAME_A_LEG, LegLayout, lay_out_legs, too_many_legs, unused_legs
from .fields import PERIODS, Field, Role, input_field
from .headings.column_names import ColumnReading, resembled_field
from .intersection import VOLUME_ORDER, Approach, Control, Intersection
from .lanes import other_hand, parse_lanes
from .legs import APPROACHES, HEADINGS, arrange
from .method_names import AUTO, read_control, read_method
from .parameters import PARAMETERS, Parameter
from .settings import DEFAULT_SETTINGS, Settings

MAX_VOLUME = 100_000

_APPROACHES = frozenset(APPROACHES)
_NO_VOLUMES = (0.0,) * len(VOLUME_ORDER)
_THOUSANDS_OR_DECIMALS = re.compile(r"\s*[1-9]\.(?!000)\d{3}\s*")
_NO_LANE = {
    "U": tr_later("{movement} has {volume} veh/h, but {field} ({lanes}) has no lane for U-turns."),
    "L": tr_later("{movement} has {volume} veh/h, but {field} ({lanes}) has no left-turn lane."),
    "T": tr_later("{movement} has {volume} veh/h, but {field} ({lanes}) has no through lane."),
    "R": tr_later("{movement} has {volume} veh/h, but {field} ({lanes}) has no right-turn lane."),
}


def read_intersection(
    fields: Mapping[str, object], settings: Settings = DEFAULT_SETTINGS, *, draft: bool = False
) -> Intersection:
    """The intersection that ``fields`` describe, or an ``InputError``.

    A ``draft`` may lack volumes and have volumes with no lane, so that it can be drawn.
    """
    fields = as_mapping(fields)
    return reader_for(tuple(fields)).read(tuple(fields.values()), settings, draft=draft)


def as_mapping(row: Any) -> Mapping[str, object]:
    """A mapping as it is, and a row of a pandas table with None for its missing values."""
    if isinstance(row, (dict, Mapping)):
        return row
    items = row._asdict().items() if isinstance(row, tuple) else row.items()  # type: ignore[attr-defined]
    plain = {str(name): value.item() if hasattr(value, "item") else value for name, value in items}
    return {
        name: None if not isinstance(value, str) and str(value) in ("nan", "<NA>", "NaT") else value
        for name, value in plain.items()
    }


def with_traffic(
    intersection: Intersection,
    volumes: Mapping[str, float] | None = None,
    lanes: Mapping[str, tuple[str, ...]] | None = None,
) -> Intersection:
    """The intersection with some volumes or lanes replaced, checked as ``read_intersection`` does.

    ``volumes`` go by the user's names of the movements, and ``lanes`` by approach.
    """
    mirrored, given = intersection.mirrored, intersection.given
    by_turn = {each.name: list(each.volumes) for each in intersection.approaches}
    for movement, volume in (volumes or {}).items():
        turn = other_hand(movement[2:]) if mirrored else movement[2:]
        own = by_turn.setdefault(movement[:2], list(_NO_VOLUMES))
        own[VOLUME_ORDER[turn]] = read_volume(volume, movement)
    by_turn = {name: own for name, own in by_turn.items() if any(own)}
    lanes = {**{each.name: each.lanes for each in intersection.entries}, **(lanes or {})}
    _check(by_turn, lanes, given, intersection.control, mirrored)
    approaches, layout = _place(by_turn, lanes, intersection.major, mirrored, given)
    changed = replace(intersection, approaches=approaches, layout=layout)
    if layout:
        _check_legs(changed)
    return changed


@lru_cache(maxsize=64)
def reader_for(names: tuple[str, ...]) -> RowReader:
    return RowReader(names)


class RowReader:
    """Reads rows that have the same columns. The names are interpreted once."""

    def __init__(self, names: Sequence[str]) -> None:
        self._names = names
        self._at: dict[str, int] = {}
        self._twins: list[tuple[int, int]] = []
        self._lanes: list[tuple[int, Field]] = []
        self._volumes: list[tuple[int, str, str, int]] = []
        #: Each with its field's name, and its place as typed and as mirrored.
        self._parameters: list[tuple[int, Parameter, str, tuple[str, str]]] = []
        self._strays: list[tuple[int, ColumnReading]] = []
        for at, name in enumerate(names):
            field = input_field(name)
            if field is None:
                if meant := resembled_field(name):
                    self._strays.append((at, meant))
                continue
            standard, role, place, turn, parameter = field
            if self._at.setdefault(standard, at) != at:
                self._twins.append((self._at[standard], at))
            if parameter:
                self._parameters.append((at, parameter, standard, _places(place, turn)))
            elif role is Role.VOLUME:
                self._volumes.append((at, standard, place, VOLUME_ORDER[turn]))
            elif role is Role.LANES:
                self._lanes.append((at, field))

    def text(self, values: Sequence[object], name: str) -> str:
        """One field of a row as text; empty if there is no such column."""
        at = self._at.get(name)
        return "" if at is None else to_text(values[at])

    def read(
        self, values: Sequence[object], settings: Settings, *, draft: bool = False
    ) -> Intersection:
        if self._twins:
            values = self._merge_twins(values)
        units, drive = self.text(values, "units"), self.text(values, "drive")
        metric = _site("units", units) == "metric" if units else settings.metric
        mirrored = _site("drive", drive) == "left" if drive else settings.mirrored
        control = read_control(self.text(values, "control"))
        method = read_method(self.text(values, "method"))
        major = read_major(self.text(values, "major"))
        volumes = self._read_volumes(values, mirrored)
        lanes = {
            field.place: parsed
            for at, field in self._lanes
            if values[at] is not None
            and (parsed := parse_lanes(str(values[at]), field.name, mirrored))
        }
        given, faults = self._read_parameters(values, metric, mirrored)
        unused = self._unused(values) if self._strays else ()
        if not draft:
            try:
                _check(volumes, lanes, given, control, mirrored)
            except InputError as error:  # a misspelled field may be the cause
                raise InputError(" ".join([str(error), *unused]), error.field) from None
        approaches, layout = _place(volumes, lanes, major, mirrored, given)
        intersection = Intersection(
            self.text(values, "int_id"),
            self.text(values, "name"),
            control,
            "" if method == AUTO else method,
            approaches,
            major,
            given,
            faults,
            metric,
            mirrored,
            unused,
            layout,
        )
        if layout and not draft:
            _check_legs(intersection)
        return intersection

    def _unused(self, values: Sequence[object]) -> tuple[str, ...]:
        """A note on the filled columns that only resemble an input field."""
        found = []
        for at, meant in self._strays:
            name, number = self._names[at], to_number(values[at])
            if is_blank(values[at]) or number == 0:
                continue
            # AM_EBT beside a filled EBT is another set of volumes, and SET_BY holds no volume.
            if meant.set and (number is None or self.text(values, meant.field)):
                continue
            found.append(
                tr("{column} (rename it {field})", column=name, field=meant.field)
                if meant.field
                else name
            )
        if not found:
            return ()
        return (
            tr(
                "These columns are not input fields, and were not used: {list}.",
                list=some_of(found),
            ),
        )

    def _merge_twins(self, values: Sequence[object]) -> list[object]:
        merged = list(values)
        for first, second in self._twins:
            filled = [merged[at] for at in (first, second) if not is_blank(merged[at])]
            if len({to_text(value) for value in filled}) > 1:
                message = tr(
                    "{first} and {second} are the same field with different values. Keep one.",
                    first=self._names[first],
                    second=self._names[second],
                )
                raise InputError(message, self._names[first])
            merged[first], merged[second] = (filled[0] if filled else None), None
        return merged

    def _read_volumes(self, values: Sequence[object], mirrored: bool) -> dict[str, list[float]]:
        volumes: dict[str, list[float]] = {}
        for at, name, approach, turn in self._volumes:
            value: Any = values[at]
            if value is None:
                continue
            if type(value) not in (int, float) or not 0 <= value <= MAX_VOLUME:
                value = read_volume(value, name)
            if value:
                if approach not in volumes:
                    volumes[approach] = list(_NO_VOLUMES)
                volumes[approach][turn] = float(value)
        if mirrored:
            for turns in volumes.values():
                turns[1], turns[3] = turns[3], turns[1]
                turns[4], turns[5] = turns[5], turns[4]
        return volumes

    def _read_parameters(
        self, values: Sequence[object], metric: bool, mirrored: bool
    ) -> tuple[dict[str, dict[str, Any]], dict[str, InputError]]:
        given: dict[str, dict[str, Any]] = {}
        faults: dict[str, InputError] = {}
        for at, parameter, name, places in self._parameters:
            value = values[at]
            if value is None or (isinstance(value, str) and not value.strip()):
                continue
            if name == "period" and to_text(value).upper() in PERIODS:
                continue  # a table of peak hours names its peak there
            try:
                read = parameter.read(value, name, metric, mirrored)
            except InputError as fault:
                faults.setdefault(parameter.name, fault.with_traceback(None))
                continue
            if parameter.name in given:
                given[parameter.name][places[mirrored]] = read
            else:
                given[parameter.name] = {places[mirrored]: read}
        return given, faults


def read_volume(value: object, field: str) -> float:
    """An hourly volume as typed. Empty is 0."""
    if is_blank(value):
        return 0.0
    number = to_number(value)
    if number is None or not 0 <= number <= MAX_VOLUME:
        cure = tr("Enter a volume from 0 to {limit} veh/h.", limit=MAX_VOLUME)
    elif isinstance(value, str) and _THOUSANDS_OR_DECIMALS.fullmatch(value):
        cure = tr("The point could mark thousands or decimals: enter it without one.")
    else:
        return number
    message = tr("{field} is {value}. {cure}", field=field, value=quoted(value), cure=cure)
    raise InputError(message, field)


@lru_cache(maxsize=256)
def _places(place: str, turn: str) -> tuple[str, str]:
    return place + turn, place + other_hand(turn)


def _site(name: str, text: str) -> str:
    parameter: Parameter = PARAMETERS[name]
    return str(parameter.read(text, name))


@lru_cache(maxsize=256)
def read_major(text: str) -> tuple[str, ...]:
    letters = re.sub(r"\bAND\b|[\W_]+", "", text.upper())
    letters = {"EW": "EBWB", "WE": "EBWB", "NS": "NBSB", "SN": "NBSB"}.get(letters, letters)
    names = tuple(letters[at : at + 2] for at in range(0, len(letters), 2))
    if len(names) > 2 or len(set(names)) < len(names) or not set(names) <= set(APPROACHES):
        cure = tr("Name the two approaches of the major street, such as EB WB.")
        message = tr("{field} is {value}. {cure}", field="major", value=quoted(text), cure=cure)
        raise InputError(message, "major")
    return names


def _check(
    volumes: Mapping[str, Sequence[float]],
    lanes: Mapping[str, tuple[str, ...]],
    given: Mapping[str, Mapping[str, Any]],
    control: Control | None,
    mirrored: bool,
) -> None:
    if "on_hold" in given:
        cure = tr("Check this intersection's inputs, then empty the field on_hold.")
        raise InputError(f"{given['on_hold']['']} {cure}", "on_hold")
    if "waits_for" in given:
        raise InputError(given["waits_for"][""], "waits_for")
    if not volumes:
        raise InputError(
            tr("The intersection has no volumes. Enter hourly volumes in EBL, EBT, EBR and so on.")
        )
    # At a diamond the arterial turns left at the second terminal: its engine checks those lanes.
    unchecked = "UL" if control is Control.DIAMOND else ""
    for name, by_turn in volumes.items():
        for turn, at in _turns_without_lane(lanes.get(name, ())):
            if by_turn[at] and turn not in unchecked:
                approach = Approach(name, 0, lanes.get(name, ()), mirrored=mirrored)
                raise no_lane(approach, turn, by_turn[at])


def _check_legs(intersection: Intersection) -> None:
    """Every leg is named, and every movement has one to leave by."""
    count = intersection.given.get("legs", {}).get("", 0)
    if count > MAX_LEGS:
        raise too_many_legs(count)
    if count > len(intersection.approaches):
        message = tr(
            "The intersection has {count:g} legs, but only {names} are named. Enter the lanes of "
            "the others, or, where nothing arrives, the receiving lanes in a field such as "
            "NE_receive. If the count is wrong, empty the field legs.",
            count=count,
            names=", ".join(approach.name for approach in intersection.approaches),
        )
        raise InputError(message, "legs")
    for approach in intersection.approaches:
        for turn, volume in approach.movements:
            if volume:
                intersection.exit_leg(approach, turn)


@lru_cache(maxsize=4096)
def _turns_without_lane(lanes: tuple[str, ...]) -> tuple[tuple[str, int], ...]:
    approach = Approach("", 0, lanes)
    return tuple((turn, at) for turn, at in VOLUME_ORDER.items() if not approach.lanes_for(turn))


def no_lane(approach: Approach, turn: str, volume: float, lanes_field: str = "lanes") -> InputError:
    """The reason for a volume that no lane of the approach serves."""
    movement, field = approach.label(turn), approach.field(lanes_field)
    problem = tr(
        _NO_LANE[movement[2]],
        movement=movement,
        volume=to_text(volume),
        field=field,
        lanes=approach.shown(approach.lanes) or tr("empty"),
    )
    cure = tr("Add {turn} to a lane, or empty {movement}.", turn=movement[2:], movement=movement)
    return InputError(f"{problem} {cure}", field)


def _place(
    volumes: Mapping[str, Sequence[float]],
    lanes: Mapping[str, tuple[str, ...]],
    major: tuple[str, ...],
    mirrored: bool,
    given: Mapping[str, Mapping[str, Any]],
) -> tuple[tuple[Approach, ...], LegLayout | None]:
    present = [name for name in HEADINGS if name in lanes or name in volumes] or ["EB"]
    layout = _many_legs(present, volumes, lanes, mirrored, given)
    if layout:
        names = layout.names
    elif len(present) == 4:  # their order around the intersection settles it
        names = _four_places(tuple(present), mirrored)
    else:
        turns = tuple([(name, _turns_of(lanes.get(name, ()))) for name in present])
        mentioned = _APPROACHES.intersection(chain.from_iterable(given.values()))
        names = arrange(turns, major, mirrored, mentioned)
    approaches = [
        Approach._make((name, at, lanes.get(name, ()), *volumes.get(name, _NO_VOLUMES), mirrored))
        for at, name in enumerate(names)
    ]
    return tuple(approaches), layout


def _many_legs(
    present: Sequence[str],
    volumes: Mapping[str, Sequence[float]],
    lanes: Mapping[str, tuple[str, ...]],
    mirrored: bool,
    given: Mapping[str, Mapping[str, Any]],
) -> LegLayout | None:
    """None for an intersection that lies on the four places."""
    declared = "2" in "".join(map("".join, lanes.values())) or (
        "legs" in given and given["legs"][""] > 4
    )
    if "from" in given:
        declared = declared or len({*present, *given["from"]}) > 4
    if not declared and len(present) <= 4:
        return None
    named = {*present, *(place for name in NAME_A_LEG for place in given.get(name, ()))}
    legs = [name for name in APPROACHES if name in named]
    # A new leg does not take the turns of the other four until it is given traffic.
    unused = frozenset() if declared else unused_legs(legs, volumes)
    return lay_out_legs(tuple((name, lanes.get(name, ())) for name in legs), unused, mirrored)


@lru_cache(maxsize=256)
def _four_places(present: tuple[str, ...], mirrored: bool) -> tuple[str, ...]:
    return arrange(tuple((name, "") for name in present), (), mirrored)


@lru_cache(maxsize=4096)
def _turns_of(lanes: tuple[str, ...]) -> str:
    return "".join(dict.fromkeys("".join(lanes)))
