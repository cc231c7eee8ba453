"""A finished signal analysis, and the rows that popups and tables draw from it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from ...model.lanes import lane_code
from ..result import CrossingResult, Detail, LaneResult, PhaseResult
from .back_of_queue import BackOfQueue, back_of_queue
from .capacity import Operation
from .critical_path import CriticalPath
from .edition import SIGNAL_SCALE
from .equations.delay import proportion_arriving_on_green
from .flow_rates import SignalApproach, lane_turns, sharpest
from .lane_group import LaneGroupCapacity, LaneGroupDelay
from .multimodal.bicycles import Ride, rides
from .multimodal.pedestrians import Walk, walks
from .timing.plan import TimingPlan


class SignalCalculation:
    def __init__(
        self,
        plan: TimingPlan,
        operation: Operation,
        delays: list[LaneGroupDelay],
        path: CriticalPath,
    ) -> None:
        self.plan = plan
        self.layout = plan.layout
        self.operation = operation
        self.delays = delays
        self.path = path
        self._critical = {load.group for load in path.loads if load.ratio}
        self._queues: dict[int, BackOfQueue] = {}

    def queue(self, result: LaneGroupDelay) -> BackOfQueue:
        queue = self._queues.get(id(result))
        if queue is None:
            queue = self._queues[id(result)] = back_of_queue(self.layout, self.operation, result)
        return queue

    @cached_property
    def walks(self) -> list[Walk]:
        return walks(self.layout, self.operation)

    @cached_property
    def rides(self) -> list[Ride]:
        return rides(self.layout, self.delays, self.operation.schedule.cycle)

    def letter(self, result: LaneGroupDelay) -> str:
        if result.vc > 1 and self.layout.edition.fails_over_capacity:
            return "F"
        return SIGNAL_SCALE.grade(result.delay)

    def crossing_letter(self, crossing: Walk | Ride) -> str | None:
        figure = crossing.score if self.layout.edition.scores_crossings else crossing.delay
        return None if figure is None else self.layout.edition.crossing_scale.grade(figure)

    def on_green(self, loaded: LaneGroupCapacity) -> float:
        """P, the share of a lane group's arrivals that come during its green."""
        if not self.layout.edition.has_progression_factor:
            return loaded.polygon.on_green
        cycle = self.operation.schedule.cycle
        return proportion_arriving_on_green(loaded.group.platoon, loaded.platoon_green, cycle)

    def is_critical(self, result: LaneGroupDelay) -> bool:
        return result.group in self._critical

    def bypass_delay(self, approach: SignalApproach) -> float | None:
        delay: float | None = self.layout.inputs.get("isle_d", approach.name)
        return delay

    def detail(self) -> Detail:
        crossings = [self._crossing("pedestrian", walk) for walk in self.walks]
        crossings += [self._crossing("bicycle", ride) for ride in self.rides]
        return Detail(
            self.lanes,
            tuple(crossings),
            self.phases,
            self.operation.schedule.cycle,
            proposed=self.plan.splits_proposed,
            progression_assumed=any(each.group.platoon_assumed for each in self.delays),
        )

    @cached_property
    def lanes(self) -> tuple[LaneResult, ...]:
        lanes = []
        for approach in self.layout.legs.approaches:
            own = [
                self._lane(each)
                for each in self.delays
                if each.baseline.group.approach.given is approach.given
            ]
            if approach.island or approach.free:
                own += self._unsignalized_lanes(approach)
                own.sort(key=lambda lane: lane.positions or (len(approach.lanes),))
            lanes += own
        return tuple(lanes)

    def _unsignalized_lanes(self, approach: SignalApproach) -> Iterator[LaneResult]:
        """The lanes that run free, as one group, and those behind the island."""
        given, turns = approach.given, lane_turns(approach.given.lanes)
        parts = [each for each in self.layout.approaches if each.given is given]
        spare = [at for at in range(len(turns)) if not any(each.lanes[at] for each in parts)]
        free = tuple(at for at in spare if not set(turns[at]).isdisjoint(approach.free))
        if approach.free:
            flow = sum(approach.rates.get(turn, 0.0) for turn in approach.free)
            yield LaneResult(given, free, lane_code(approach.free), flow)
        if approach.island:
            positions = tuple(at for at in spare if at not in free)
            delay, turn = self.bypass_delay(approach), sharpest(given.lanes, "R")
            letter = None if delay is None else SIGNAL_SCALE.grade(delay)
            yield LaneResult(given, positions, turn, approach.bypass, delay=delay, los=letter)

    def _lane(self, result: LaneGroupDelay) -> LaneResult:
        loaded, queue = result.baseline, self.queue(result)
        group = loaded.group
        return LaneResult(
            group.approach.given,
            group.positions,
            group.listed_turns,
            loaded.flow,
            loaded.rate * group.lanes,
            result.capacity,
            result.vc,
            result.delay,
            self.letter(result),
            queue.percentiles[-1],
            queue.length95,
            queue.storage,
            self.is_critical(result),
            self.on_green(loaded),
        )

    def _crossing(self, mode: str, crossing: Walk | Ride) -> CrossingResult:
        name = self.layout.approaches[crossing.place].name
        letter = self.crossing_letter(crossing)
        return CrossingResult(mode, name, crossing.delay, letter, crossing.score)

    @cached_property
    def phases(self) -> tuple[PhaseResult, ...]:
        barriers, spans = self.plan.controller.barriers, self.operation.schedule.phases
        protected: dict[int, list[str]] = {phase: [] for phase in spans}
        permitted: dict[int, list[str]] = {phase: [] for phase in spans}
        for approach, movements in zip(self.layout.approaches, self.layout.phasing):
            for turn, served in movements.items():
                for phase in served.phases:
                    labels = protected if phase in served.protected else permitted
                    labels[phase] += map(approach.given.label, approach.members[turn])
        rings = [at for at, ring in enumerate(zip(*barriers)) if any(ring)]
        return tuple(
            PhaseResult(
                phase,
                barrier,
                ring,
                spans[phase].start,
                spans[phase].end - spans[phase].start,
                spans[phase].clearance,
                tuple(protected[phase]),
                tuple(permitted[phase]),
            )
            for ring, index in enumerate(rings, 1)
            for barrier, own in enumerate(barriers, 1)
            for phase in own[index]
        )
