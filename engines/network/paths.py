"""Paths over the links. They use only movements that have a lane."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple, Optional

from ..common.errors import CapacityError
from ..common.translation import tr
from ..common.values import quoted, some_of
from ..model.fields import intersection_title
from ..model.legs import angle_between
from .links import Leg, Network

_UNKNOWN_LENGTH = 1000.0  # feet, for a link with no length and no place on the map
_TURN_LENGTH = 1.0  # feet: of two paths that are equally long, the one with fewer turns wins


class PathStep(NamedTuple):
    """A movement at an intersection."""

    int_id: str
    movement: str

    def __str__(self) -> str:
        return f"{self.int_id} {self.movement}"

    @property
    def leg(self) -> Leg:
        """The one on which it arrives."""
        return Leg(self.int_id, self.movement[:2])

    @property
    def is_through(self) -> bool:
        return self.movement[2:] == "T"


Steps = tuple[PathStep, ...]
#: The shortest path for a leg; None if there is none.
PathLookup = Callable[[Leg], Optional[Steps]]
#: A step, and the chain of those that were found before it.
_Trail = Optional[tuple[PathStep, "_Trail"]]


def steps_text(steps: Iterable[PathStep]) -> str:
    return ", ".join(map(str, steps))


class PathFinder:
    """A path starts on the leg by which it arrives, and ends on the leg by which it leaves.

    A U-turn is found only where a lane names it or it has traffic, but may be drawn from any
    left-turn lane.
    """

    def __init__(self, network: Network, driveways: Collection[str] = ()) -> None:
        """Paths and gates that were chosen before a driveway split their link pass through it."""
        self.network = network
        self.driveways = frozenset(driveways)
        self._exits: dict[str, dict[PathStep, Leg]] = {}
        self._gates: dict[Leg, Leg] = {}
        self._moves: dict[tuple[Leg, bool], list[tuple[PathStep, Leg]]] = {}

    @property
    def gates(self) -> list[Leg]:
        return self.network.gates

    def far_end(self, leg: Leg) -> Leg | None:
        return self.network.far_end.get(leg)

    def name(self, int_id: str) -> str:
        found = self.network.intersections.get(int_id)
        return intersection_title({"int_id": int_id, "name": found and found.name})

    def title(self, leg: Leg) -> str:
        """For a message."""
        found = self.network.intersections.get(leg.int_id)
        return f"{leg} ({found.name})" if found and found.name else str(leg)

    def doubts(self) -> list[str]:
        """What may keep a path from being the true shortest one."""
        network = self.network
        unmeasured = [str(leg) for leg, link in network.links.items() if link.length is None]
        found = {
            tr("No path uses these intersections, whose fields cannot be read: {list}."): [
                *network.unread
            ],
            tr("These intersections have a fault in a link, which paths may avoid: {list}."): [
                *network.problems
            ],
            tr("These links have no length, and count as equally long: {list}."): unmeasured,
        }
        return [text.format(list=some_of(items)) for text, items in found.items() if items]

    def steps_at(self, int_id: str) -> dict[PathStep, Leg]:
        """The movements that have a lane, and the leg by which each leaves."""
        if int_id not in self._exits:
            known = int_id in self.network.intersections
            movements = self.network.movements(int_id) if known else ()
            self._exits[int_id] = {
                PathStep(int_id, m.name): m.exit for m in movements if m.has_lane
            }
        return self._exits[int_id]

    def steps_from(self, leg: Leg) -> list[PathStep]:
        return [step for step, _ in self._onward(leg, backward=False)]

    def steps_into(self, leg: Leg) -> list[PathStep]:
        return [step for step, _ in self._onward(leg, backward=True)]

    def end_of(self, steps: Sequence[PathStep]) -> Leg:
        """The leg by which a path leaves its last intersection."""
        step = steps[-1]
        self._require_intersection(step.int_id)
        if leg := self.steps_at(step.int_id).get(step):
            return leg
        for approach in self.network.intersections[step.int_id].approaches:
            if approach.label("U") == step.movement and approach.lanes_for("U"):
                return step.leg
        message = tr(
            "{intersection} has no lane for {movement}.",
            intersection=self.name(step.int_id),
            movement=step.movement,
        )
        raise CapacityError(message)

    def outermost(self, leg: Leg) -> Leg:
        """A leg; or if driveways lie along it, the leg by which the street leaves the last."""
        passed = {leg.int_id}
        while (far := self.far_end(leg)) and far.int_id in self.driveways - passed:
            passed.add(far.int_id)
            leg = self.across(far)
        return leg

    def across(self, leg: Leg) -> Leg:
        """The opposite leg; among five or six, the one that is most nearly so."""
        intersection, heading = self.network.intersections[leg.int_id], self.network.heading
        if len(intersection.approaches) > 4:
            legs = (Leg(leg.int_id, each.name) for each in intersection.approaches)
            return max(legs, key=lambda other: angle_between(heading(other), heading(leg)))
        approach = next(each for each in intersection.approaches if each.name == leg.approach)
        return Leg(leg.int_id, intersection.opposite(approach).name)

    def require_leg(self, leg: Leg) -> None:
        self._require_intersection(leg.int_id)
        legs = self.network.legs(leg.int_id)
        if leg not in legs:
            message = tr(
                "There is no leg {leg}. {intersection} has these legs: {list}.",
                leg=leg,
                intersection=self.name(leg.int_id),
                list=", ".join(map(str, legs)),
            )
            raise CapacityError(message)

    def gate(self, leg: Leg) -> Leg:
        """The gate that a leg is, or that it leads to past driveways. Any other leg is refused."""
        if leg in self._gates:
            return self._gates[leg]
        self.require_leg(leg)
        if far := self.far_end(self.outermost(leg)):
            message = tr(
                "{leg} leads to {neighbor}, so trips cannot begin or end on it. Choose a leg with "
                "no neighbor.",
                leg=self.title(leg),
                neighbor=self.name(far.int_id),
            )
            raise CapacityError(message)
        return self._gates.setdefault(leg, self.outermost(leg))

    def paths_from(self, starts: Iterable[Leg]) -> PathLookup:
        """The shortest paths from the nearest of ``starts``, by the leg on which they end."""
        trails = self._search(starts, backward=False)
        return lambda end: tuple(_unwound(trails.get(end)))[::-1] or None

    def paths_to(self, ends: Iterable[Leg]) -> PathLookup:
        """The shortest paths to the nearest of ``ends``, by the leg on which they start."""
        trails = self._search(ends, backward=True)
        return lambda start: tuple(_unwound(trails.get(start))) or None

    def shortest(
        self, starts: Iterable[Leg], ends: Collection[Leg], via: Sequence[str] = ()
    ) -> Steps | None:
        """Through the intersections ``via``, in their order."""
        trails = self._search(starts, backward=False, via=via)
        found = next((trail for leg, trail in trails.items() if leg in ends), None)
        return tuple(_unwound(found))[::-1] or None

    def completed(self, steps: Sequence[PathStep]) -> Steps:
        """A drawn path with the driveways that it passes. One that is broken is refused."""
        path = [steps[0]]
        for step in steps[1:]:
            passed = self._past_driveways(self.far_end(self.end_of(path)), {step.leg})
            if passed is None:
                self._require_intersection(step.int_id)
                message = tr("{first} does not lead to {second}.", first=path[-1], second=step)
                raise CapacityError(message)
            path += [*passed, step]
        self.end_of(path)
        return tuple(path)

    def between(
        self, starts: Iterable[Leg], ends: Collection[Leg], steps: Sequence[PathStep]
    ) -> Steps:
        """``completed``, for a path that must join one of ``starts`` to one of ``ends``."""
        starts = list(starts)
        # A scenario may lack a driveway that a later one has, and that the path merely passes.
        known = self.network.intersections.keys() | self.network.unread.keys()
        kept = [step for step in steps if step.int_id in known or not step.is_through]
        path = self.completed(kept or steps)
        heads = (self._past_driveways(start, {path[0].leg}) for start in starts)
        head = next((each for each in heads if each is not None), None)
        end, tail = self.end_of(path), []
        while end not in ends and (step := self._through_driveway(self.far_end(end))):
            if step in tail:
                break
            tail.append(step)
            end = self.end_of(tail)
        if head is None or end not in ends:
            message = tr(
                "{path} does not lead from {start} to {end}.",
                path=steps_text(steps),
                start=" / ".join(map(str, starts)),
                end=" / ".join(map(str, ends)),
            )
            raise CapacityError(message)
        return (*head, *path, *tail)

    def _through_driveway(self, leg: Leg | None) -> PathStep | None:
        if leg is None or leg.int_id not in self.driveways:
            return None
        return next((step for step in self.steps_from(leg) if step.is_through), None)

    def _past_driveways(self, leg: Leg | None, wanted: Collection[Leg]) -> list[PathStep] | None:
        """The through movements at driveways from one approach to a wanted one."""
        passed: list[PathStep] = []
        while leg not in wanted:
            step = self._through_driveway(leg)
            if step is None or step in passed:
                return None
            passed.append(step)
            leg = self.far_end(self.end_of(passed))
        return passed

    def _require_intersection(self, int_id: str) -> None:
        if int_id in self.network.unread:
            raise CapacityError(f"{self.name(int_id)}: {self.network.unread[int_id]}")
        if int_id not in self.network.intersections:
            raise CapacityError(tr("No intersection has the int_id {id}.", id=quoted(int_id)))

    def _onward(self, leg: Leg, *, backward: bool) -> list[tuple[PathStep, Leg]]:
        """The steps across an intersection from a leg, each with the leg at its other end."""
        found = self._moves.get((leg, backward))
        if found is None:
            steps = self.steps_at(leg.int_id).items()
            found = self._moves[leg, backward] = (
                [(step, step.leg) for step, end in steps if end == leg]
                if backward
                else [(step, end) for step, end in steps if step.leg == leg]
            )
        return found

    def _search(
        self, seeds: Iterable[Leg], *, backward: bool, via: Sequence[str] = ()
    ) -> dict[Leg, _Trail]:
        """Dijkstra's search over legs. The legs that it reaches are in order of their distance."""
        far_ends, links, order = self.network.far_end, self.network.links, count()
        queue: list[tuple[float, int, Leg, int, _Trail]] = []
        reached: dict[tuple[Leg, int], _Trail] = {}

        def cross(leg: Leg, distance: float, visited: int, trail: _Trail) -> None:
            visited += visited < len(via) and via[visited] == leg.int_id
            for step, other in self._onward(leg, backward=backward):
                if (other, visited) not in reached:
                    further = distance if step.is_through else distance + _TURN_LENGTH
                    heappush(queue, (further, next(order), other, visited, (step, trail)))

        for seed in seeds:
            cross(seed, 0.0, 0, None)
        while queue:
            distance, _, leg, visited, trail = heappop(queue)
            if (leg, visited) not in reached:
                reached[leg, visited] = trail
                far = far_ends.get(leg)
                if far and (link := links.get(leg if backward else far)):
                    cross(far, distance + (link.length or _UNKNOWN_LENGTH), visited, trail)
        return {leg: trail for (leg, visited), trail in reached.items() if visited == len(via)}


def _unwound(trail: _Trail) -> Iterator[PathStep]:
    while trail is not None:
        step, trail = trail
        yield step
