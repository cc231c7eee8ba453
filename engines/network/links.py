"""Which intersection feeds which.

Links are fields of the intersection that they enter: ``EB_from`` names the far end of the leg on
which EB arrives. Names here are the user's own, also in left-hand traffic, and lengths are in feet.
"""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from ..common.errors import InputError
from ..common.progress import Feedback, check_canceled
from ..common.translation import tr
from ..common.values import quoted, to_text
from ..model.field_reader import read_intersection
from ..model.intersection import Intersection
from ..model.legs import HEADINGS, angle_between
from ..model.settings import DEFAULT_SETTINGS, Settings
from .shapes import Bends, Position, bearing_between, length_of, line_of, read_bends, reversed_bends

#: Degrees. A leg faces a neighbor if it points at it this well, and this much better than another.
_FACING, _CLEARLY = 60, 20


class Leg(NamedTuple):
    """Named by the approach that arrives on it, or would if the street were two-way."""

    int_id: str
    approach: str

    def __str__(self) -> str:
        return f"{self.int_id}:{self.approach}"


class Movement(NamedTuple):
    """A movement that has a lane or traffic."""

    name: str  #: ``EBL``
    entry: Leg
    exit: Leg
    volume: float
    has_lane: bool


class Link(NamedTuple):
    """One direction of the street between two intersections."""

    start: Leg  #: the leg by which traffic leaves the upstream intersection
    end: Leg  #: the approach on which it arrives
    length: float | None  #: None with no ``_dist`` and no positions
    speed: float | None  #: mi/h; None if ``_speed`` is not given, even in the settings
    bends: Bends


class Network:
    """A fault in a link leaves its legs as gates, and is listed in ``problems``."""

    def __init__(
        self,
        intersections: Mapping[str, Intersection],
        positions: Mapping[str, Position] | None = None,
        unread: Mapping[str, InputError] | None = None,
        speed: float | None = None,
    ) -> None:
        """All go by ``int_id``. Positions are in feet, on a plane with north up."""
        self.intersections = intersections
        self.positions = positions or {}
        self.unread = unread or {}  #: the intersections whose fields could not be read
        self.problems: dict[str, list[InputError]] = {}
        self.far_end: dict[Leg, Leg] = {}  #: of every linked leg
        self._speed = speed
        self._movements: dict[str, tuple[Movement, ...]] = {}
        self._named = dict(self._read_names())
        self._join()
        #: By the approach on which each ends. A one-way street has one, and any other two.
        self.links = {leg: self._link(leg) for leg in self.far_end if self.has_lanes(leg)}
        self._check_exits()

    @classmethod
    def of(
        cls,
        sites: Mapping[str, Mapping[str, Any]],
        settings: Settings = DEFAULT_SETTINGS,
        positions: Mapping[str, Position] | None = None,
        feedback: Feedback | None = None,
    ) -> Network:
        """From each intersection's fields. It needs lanes, but no volumes."""
        intersections, unread = {}, {}
        for int_id, fields in sites.items():
            check_canceled(feedback)
            try:
                intersections[int_id] = read_intersection(fields, settings, draft=True)
            except InputError as error:
                unread[int_id] = error
        return cls(intersections, positions, unread, default_speed(settings))

    @cached_property
    def gates(self) -> list[Leg]:
        """The legs with no neighbor."""
        every = (leg for int_id in self.intersections for leg in self.legs(int_id))
        return [leg for leg in every if leg not in self.far_end]

    def legs(self, int_id: str) -> list[Leg]:
        """Those on which traffic can arrive or leave, or that name a neighbor."""
        used = {leg for each in self.movements(int_id) for leg in (each.entry, each.exit)}
        every = (Leg(int_id, each.name) for each in self.intersections[int_id].approaches)
        return [leg for leg in every if leg in used or leg in self._named]

    def movements(self, int_id: str) -> tuple[Movement, ...]:
        """A U-turn counts only if it has traffic, or a lane names it."""
        if int_id not in self._movements:
            self._movements[int_id] = tuple(_movements_of(int_id, self.intersections[int_id]))
        return self._movements[int_id]

    def arriving(self, leg: Leg) -> list[Movement]:
        return [each for each in self.movements(leg.int_id) if each.entry == leg]

    def leaving(self, leg: Leg) -> list[Movement]:
        return [each for each in self.movements(leg.int_id) if each.exit == leg]

    def has_lanes(self, leg: Leg) -> bool:
        return any(each.name == leg.approach for each in self.intersections[leg.int_id].entries)

    def link_from(self, leg: Leg) -> Link | None:
        """The link on which traffic leaves by a leg."""
        return self.links.get(self.far_end[leg]) if leg in self.far_end else None

    def heading(self, leg: Leg) -> float:
        """The direction of travel on arrival, in degrees clockwise from north."""
        bearing = self._value(leg, "bearing")
        return float(HEADINGS[leg.approach] if bearing is None else bearing)

    def line(self, leg: Leg) -> list[Position] | None:
        """From the far end of a linked leg to its intersection; None with no positions."""
        return self._line(self.far_end[leg].int_id, leg)

    def length(self, leg: Leg) -> float | None:
        """As typed at either end, or else from the map. A gate has one only if it is typed."""
        far = self.far_end.get(leg)
        typed: float | None = self._value(leg, "dist") or (far and self._value(far, "dist"))
        line = self._line(far.int_id if far else self._named.get(leg, ""), leg)
        return typed or (length_of(line) if line else None)

    def bends(self, leg: Leg) -> Bends:
        """From the far end of a leg on, whichever end holds them."""
        own, far = self._own_bends(leg), self.far_end.get(leg)
        return own if own or far is None else reversed_bends(self._own_bends(far))

    def _value(self, leg: Leg, parameter: str) -> Any:
        return self.intersections[leg.int_id].given.get(parameter, {}).get(leg.approach)

    def _own_bends(self, leg: Leg) -> Bends:
        with suppress(InputError):  # ``_read_names`` has listed it
            return read_bends(self._value(leg, "bend") or "", "")
        return ()

    def _line(self, far_id: str, leg: Leg) -> list[Position] | None:
        start, end = self.positions.get(far_id), self.positions.get(leg.int_id)
        if start is None or end is None or start == end:
            return None
        return line_of(start, end, self.bends(leg))

    def _report(self, leg: Leg, message: str, parameter: str = "from") -> None:
        field = f"{leg.approach}_{parameter}"
        self.problems.setdefault(leg.int_id, []).append(InputError(message, field))

    def _read_names(self) -> Iterator[tuple[Leg, str]]:
        for int_id, intersection in self.intersections.items():
            if "dist" in intersection.faults:
                self.problems.setdefault(int_id, []).append(intersection.faults["dist"])
            for approach, text in intersection.given.get("bend", {}).items():
                try:
                    read_bends(text, f"{approach}_bend")
                except InputError as error:
                    self.problems.setdefault(int_id, []).append(error)
            for approach, typed in intersection.given.get("from", {}).items():
                other = neighbor_id(typed, self.intersections)
                leg, words = (
                    Leg(int_id, approach),
                    {"field": f"{approach}_from", "id": quoted(other)},
                )
                if other == int_id:
                    text = tr("{field} is {id}, the intersection's own id. Name its neighbor.")
                elif other not in self.intersections and other not in self.unread:
                    text = tr(
                        "{field} is {id}, but no intersection has that id. Correct or empty it."
                    )
                elif all(each.name != approach for each in intersection.approaches):
                    text = tr("{field} is {id}, but the intersection has no such leg. Empty it.")
                else:
                    yield leg, other
                    continue
                self._report(leg, text.format(**words))

    def _join(self) -> None:
        between: dict[tuple[str, str], list[Leg]] = {}
        for leg, other in self._named.items():
            if other in self.intersections:
                between.setdefault((leg.int_id, other), []).append(leg)
        for (int_id, other), legs in between.items():
            answers = between.get((other, int_id), [])
            pairs = [(self._misfit(leg, far), leg, far) for leg in legs for far in answers]
            for _, leg, far in sorted(pairs):
                if leg not in self.far_end and far not in self.far_end:
                    self.far_end[leg], self.far_end[far] = far, leg
        for legs in between.values():
            for leg in legs:
                if leg not in self.far_end and (found := self._facing(leg)):
                    self.far_end[leg], self.far_end[found] = found, leg

    def _misfit(self, leg: Leg, far: Leg) -> float:
        """Degrees by which ``far`` is off the direction in which the street reaches it."""
        own, line = self.heading(leg), self._line(far.int_id, leg)
        if line and (len(line) > 2 or angle_between(bearing_between(*line), own) <= _FACING):
            return angle_between(self.heading(far), bearing_between(line[1], line[0]))
        return angle_between(self.heading(far), own + 180)

    def _facing(self, leg: Leg) -> Leg | None:
        """The far end of a link that only this end names."""
        other = self._named[leg]
        words = {"field": f"{leg.approach}_from", "id": quoted(other)}
        ranked = sorted((self._misfit(leg, far), far) for far in self.legs(other))
        misfits = [misfit for misfit, _ in ranked] + [360, 360]
        if misfits[0] > _FACING or misfits[1] - misfits[0] < _CLEARLY:
            text = tr(
                "{field} is {id}, but no leg of that intersection clearly faces this one. Name "
                "this intersection in the _from field of the right leg there."
            )
            self._report(leg, text.format(**words))
            return None
        far = ranked[0][1]
        if rival := self._named.get(far) or (far in self.far_end and self.far_end[far].int_id):
            text = tr(
                "{field} is {id}, but {other_field} there leads to {rival}. Make the two ends "
                "agree."
            )
            rivalry = {"other_field": f"{far.approach}_from", "rival": quoted(rival)}
            self._report(leg, text.format(**words, **rivalry))
            return None
        return far

    def _link(self, leg: Leg) -> Link:
        wide = self.intersections[leg.int_id].given.get("speed", {}).get("")
        speed = self._value(leg, "speed") or wide or self._speed
        return Link(self.far_end[leg], leg, self.length(leg), speed, self.bends(leg))

    def _check_exits(self) -> None:
        for leg, far in self.far_end.items():
            stranded = [] if far in self.links else [m for m in self.leaving(leg) if m.volume]
            if stranded:
                message = tr(
                    "{movements} would leave toward intersection {id}, which has no lanes in "
                    "{lanes}. Correct the volumes, those lanes or {field}.",
                    movements=" ".join(each.name for each in stranded),
                    id=far.int_id,
                    lanes=f"{far.approach}_lanes",
                    field=f"{leg.approach}_from",
                )
                self._report(leg, message)


def read_leg(text: str) -> Leg:
    """A leg as users type it: ``12:EB``."""
    int_id, _, approach = (part.strip() for part in text.rpartition(":"))
    if not int_id or approach.upper() not in HEADINGS:
        message = tr(
            "{text} is not a leg. Give an int_id and the approach that arrives on the leg, such "
            "as 12:EB for the west leg of 12.",
            text=quoted(text.strip()),
        )
        raise InputError(message)
    return Leg(int_id, approach.upper())


def neighbor_id(typed: object, known: Container[str]) -> str:
    """The id in a ``_from`` field. pandas writes ``7.0`` for 7 in a column with gaps."""
    text = to_text(typed)
    return text if text in known else text.removesuffix(".0")


def default_speed(settings: Settings) -> float | None:
    speed: float | None = settings.parameter("speed", "")
    return speed


def _movements_of(int_id: str, intersection: Intersection) -> Iterator[Movement]:
    for approach in intersection.approaches:
        entry = Leg(int_id, approach.name)
        for turn, far in intersection.exits(approach).items():
            volume, has_lane = approach.volume(turn), bool(approach.lanes_for(turn))
            if volume or (has_lane and (turn != "U" or "U" in "".join(approach.lanes))):
                yield Movement(approach.label(turn), entry, Leg(int_id, far.name), volume, has_lane)
