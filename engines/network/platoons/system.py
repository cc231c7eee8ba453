"""Signals that share a clock, as a model of flow profiles."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from ...common.progress import Feedback, Item, check_canceled
from ...common.units import SECONDS_PER_HOUR
from ...methods.inputs import Inputs, Origin
from ...methods.result import Result
from ...methods.signal.calculation import SignalCalculation
from ...methods.signal.geometry.grouping import PLATOON_RATIOS
from ...methods.signal.lane_group import LaneGroup, LaneGroupCapacity
from ..links import Leg, Network
from ..segments.running import running_time
from ..segments.tracing import StreetSegment
from ..segments.traffic import calculation_of, turn_flows
from . import profiles
from .clock import clock_of, in_step
from .feeds import Feeder, carried_flow, feeders_of, surviving_shares
from .flow_model import FlowModel, FlowState, QueueStream
from .profiles import Array
from .service import service_profiles

_KINDS = {"U": 0, "L": 0, "T": 1, "R": 2}
_TYPED = (Origin.NODE, Origin.STUDY)
_BETWEEN_CHECKS = 20
#: Of a segment: the share of each upstream turn's flow (a column) that one veh/h of each
#: downstream turn (a row) takes.
_Joining = list[list[float]]


def is_typed(inputs: Inputs, names: Sequence[str], place: str, turn: str = "") -> bool:
    """Whether the intersection or the study gives one of some parameters."""
    for name in names:
        if _anywhere(inputs, name) and inputs.origin(name, place, turn) in _TYPED:
            return True
    return False


def _anywhere(inputs: Inputs, name: str) -> bool:
    return name in inputs.intersection.given or inputs.values[name] is not None


def typed_ratio(inputs: Inputs, group: LaneGroup) -> float | None:
    """The platoon ratio of a lane group, if the user gave it or its arrival type."""
    if not (_anywhere(inputs, "rp") or _anywhere(inputs, "arrive")):
        return None
    place = group.approach.name, group.turn
    if is_typed(inputs, ["rp"], *place):
        return float(inputs.get("rp", *place))
    if is_typed(inputs, ["arrive"], *place):
        return PLATOON_RATIOS[int(inputs.get("arrive", *place)) - 1]
    return None


def sharing_controller(result: Result) -> list[str]:
    """The other intersections on a signal's controller."""
    listed = result.inputs.get("ctrl_with") if result.inputs else None
    return [each.strip() for each in (listed or "").replace(";", ",").split(",") if each.strip()]


def clock_groups(
    results: Mapping[str, Result], segments: Mapping[Leg, StreetSegment]
) -> list[list[str]]:
    """The signals that have a clock, in groups that segments or a controller hold in step."""
    clocks = {key: clock for key, result in results.items() if (clock := clock_of(result))}
    pairs = [(each.start.int_id, each.end.int_id) for each in segments.values() if each.length]
    pairs += [(key, other) for key in clocks for other in sharing_controller(results[key])]
    neighbors: dict[str, list[str]] = {key: [] for key in clocks}
    for one, other in pairs:
        if one in clocks and other in clocks and in_step(clocks[one].cycle, clocks[other].cycle):
            neighbors[one].append(other)
            neighbors[other].append(one)
    groups, seen = [], set()
    for key in sorted(clocks):
        if key not in seen:
            group = [key]
            seen.add(key)
            for member in group:
                new = sorted(set(neighbors[member]) - seen)
                seen.update(new)
                group += new
            groups.append(group)
    return groups


class SignalSystem:
    """One of ``clock_groups``. Its profiles span the longest cycle, so a half cycle runs twice."""

    def __init__(
        self,
        network: Network,
        results: Mapping[str, Result],
        segments: Mapping[Leg, StreetSegment],
        ids: Sequence[str],
        earlier: SignalSystem | None = None,
        feedback: Feedback | None = None,
    ) -> None:
        """``earlier`` had the same signals and offsets, with greens that may differ a little."""
        self._network, self._results = network, results
        self.clocks = {key: clock for key in ids if (clock := clock_of(results[key]))}
        self.ids = list(self.clocks)
        self.position = {key: at for at, key in enumerate(self.ids)}
        self.offsets = [clock.offset for clock in self.clocks.values()]
        self.cycle = max(clock.cycle for clock in self.clocks.values())
        self.steps = max(2, round(self.cycle))
        self._calculations: dict[str, SignalCalculation] = {
            key: found for key in self.ids if (found := calculation_of(results[key]))
        }
        self._feeders = {key: feeders_of(results[key]) for key in _heeding(self.ids, feedback)}
        #: For each stream, its approach and its lane group.
        self.groups: list[tuple[Leg, LaneGroupCapacity]] = []
        self._first: dict[str, int] = {}
        for key, calculation in self._calculations.items():
            self._first[key] = len(self.groups)
            self.groups += [
                (Leg(key, loaded.group.approach.name), loaded)
                for loaded in calculation.operation.capacities
            ]
        #: The segments on which platoons go from one of these signals to another.
        self.segments = {
            leg: segment
            for leg in dict.fromkeys(leg for leg, _ in self.groups)
            if (segment := segments.get(leg)) and self._joins(segment)
        }
        #: In seconds, by the approach on which each segment ends.
        self.running_times: dict[Leg, float] = (
            earlier.running_times
            if earlier
            else {
                leg: self.running_time(each)
                for leg, each in _heeding(self.segments.items(), feedback)
            }
        )
        signals = [(own, self.clocks[key]) for key, own in self._calculations.items()]
        #: For each stream, the share of each step that is in the green to which P refers.
        self.greens, capacity = service_profiles(signals, self.cycle, self.steps, feedback)
        shares = self._turning_shares(feedback)
        streams = [
            self._stream(at, own, shares) for at, own in _heeding(enumerate(capacity), feedback)
        ]
        self.model = FlowModel(self.cycle, streams)
        #: Under the offsets that the signals have.
        self.state: FlowState = (
            self.model.solve_after(earlier.model, earlier.state, feedback)
            if earlier
            else self.model.solve(self.offsets, feedback=feedback)
        )

    @cached_property
    def _sums(self) -> list[list[float]]:
        """Each stream's arrivals: all, on green, on green were they random, and not in platoons."""
        arrivals = self.state.arrivals
        total, on_green = arrivals.sum(axis=1), (arrivals * self.greens).sum(axis=1)
        sums = total, on_green, total * self.greens.mean(axis=1), self.model.steady.sum(axis=1)
        return list(np.column_stack(sums).tolist())

    def progression(self, key: str, positions: Sequence[int]) -> tuple[float, float]:
        """The platoon ratio of some of a signal's lane groups, and the share in platoons."""
        rows = [self._sums[self._first[key] + at] for at in positions]
        total, on_green, at_random, steady = map(sum, zip(*rows)) if rows[1:] else rows[0]
        if not at_random:
            return 1.0, 0.0
        return max(0.0, on_green / at_random), max(0.0, 1 - steady / total)

    def rows_of(self, key: str, movement: str = "") -> list[int]:
        """A signal's streams, or those that carry traffic of a movement such as ``EBT``."""
        capacities = self._calculations[key].operation.capacities
        return [
            self._first[key] + at
            for at, loaded in enumerate(capacities)
            if not movement or movement in _carried(loaded)
        ]

    def running_time(self, segment: StreetSegment) -> float:
        return running_time(self._network, self._results, segment).seconds

    def feeders(self, leg: Leg) -> list[Feeder]:
        """What leaves a signal by a leg."""
        return self._feeders[leg.int_id].get(leg.approach, [])

    def sent(self, state: FlowState, leg: Leg) -> Array:
        """The profile that leaves a signal by a leg, on that signal's own clock."""
        profile = np.zeros(self.steps)
        for feeder in self.feeders(leg):
            profile += feeder.share * state.discharge[self._first[leg.int_id] + feeder.group]
        return profile

    def _joins(self, segment: StreetSegment) -> bool:
        start, end = self.clocks.get(segment.start.int_id), self.clocks[segment.end.int_id]
        return bool(start and segment.length and in_step(start.cycle, end.cycle))

    def _turning_shares(self, feedback: Feedback | None) -> dict[Leg, _Joining]:
        origins, destinations = [], []
        for leg, segment in _heeding(self.segments.items(), feedback):
            sent, arriving = [0.0] * 4, [0.0] * 4
            for feeder in self.feeders(segment.start):
                sent[_KINDS[feeder.kind]] += feeder.flow
            for turn, flow in turn_flows(self._results[leg.int_id], leg.approach).items():
                arriving[_KINDS[turn[0]]] += flow
            left, came = sum(sent), sum(arriving)
            platoon = min(came, left * surviving_shares(segment, self._results, left)[-1])
            sent[3], arriving[3] = came - platoon, left - platoon
            origins.append(sent)
            destinations.append(arriving)
        if not origins:
            return {}
        flows = profiles.origins_to_destinations(np.array(origins), np.array(destinations))
        shares = flows / np.maximum(flows.sum(axis=2, keepdims=True), 1e-12)
        shares /= np.array([[flow or 1.0 for flow in sent] for sent in origins])[:, None]
        return dict(zip(self.segments, shares.tolist()))

    def _stream(self, at: int, capacity: Array, shares: Mapping[Leg, _Joining]) -> QueueStream:
        leg, loaded = self.groups[at]
        signal = self.position[leg.int_id]
        carried = carried_flow(loaded)
        per_step = self.cycle / self.steps / SECONDS_PER_HOUR
        ratio = typed_ratio(self._calculations[leg.int_id].layout.inputs, loaded.group)
        if ratio is not None:
            return QueueStream(
                signal, capacity, carried * per_step * _two_rates(self.greens[at], ratio)
            )
        feeds: dict[int, float] = {}
        steady = carried
        if carried and (by_turn := shares.get(leg)):
            #: Of what each upstream turn sends, the share that joins this lane group.
            joining = {"L": 0.0, "T": 0.0, "R": 0.0}
            for kind, flow in loaded.flows.items():
                left, through, right, _ = by_turn[_KINDS[kind]]
                served = flow * carried / loaded.flow
                joining["L"] += left * served
                joining["T"] += through * served
                joining["R"] += right * served
            start = self.segments[leg].start
            first = self._first[start.int_id]
            for group, kind, share, flow, _ in self.feeders(start):
                if flow:
                    feeds[first + group] = feeds.get(first + group, 0.0) + share * joining[kind]
                    steady -= flow * joining[kind]
        even = max(0.0, steady) * per_step
        return QueueStream(signal, capacity, even, feeds, self.running_times.get(leg, 0.0))


def _heeding(items: Iterable[Item], feedback: Feedback | None) -> Iterator[Item]:
    for at, item in enumerate(items):
        if at % _BETWEEN_CHECKS == 0:
            check_canceled(feedback)
        yield item


def _carried(loaded: LaneGroupCapacity) -> list[str]:
    approach = loaded.group.approach
    kinds = [kind for kind, flow in loaded.flows.items() if flow]
    return [approach.given.label(turn) for kind in kinds for turn in approach.members[kind]]


def _two_rates(green: Array, ratio: float) -> Array:
    """Arrivals with a mean of 1: one rate in green, by the platoon ratio, and another in red."""
    share = float(green.mean())
    if not 0 < share < 1:
        return np.ones(len(green))
    on_green = min(1.0, ratio * share)
    return green * on_green / share + (1 - green) * (1 - on_green) / (1 - share)
