"""Analyzing linked intersections with what their neighbors send them.

Arrivals change the length of actuated greens and the capacity of permitted turns, which change the
platoons in turn. So the profiles and the signal method are repeated until they agree.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from weakref import WeakKeyDictionary

from ...common.collector import collector_paused
from ...common.progress import Feedback, check_canceled, stage, tracked
from ...common.translation import tr
from ...methods.inputs import Inputs
from ...methods.registry import analyze_intersection
from ...methods.result import Result
from ...methods.signal.calculation import SignalCalculation
from ...methods.signal.lane_group import LaneGroupCapacity
from ...model.intersection import Control
from ..links import Leg, Network
from ..segments.tracing import StreetSegment, trace_segments
from ..segments.traffic import approach_named, calculation_of
from .blocking import PassingPlatoon, passing_platoons, time_blocked
from .clock import clock_of, offset_of, why_no_clock, why_not_in_step
from .feeds import REACH, feeders_of, upstream_vc
from .sources import ArrivalSource, BlockingSource, FilteringSource, UpstreamEffects
from .system import SignalSystem, clock_groups, is_typed, typed_ratio

MOST_ROUNDS = 8
#: Changes in P and in the upstream v/c that are too small to analyze a signal again for.
_SETTLED_P, _SETTLED_VC = 0.01, 0.02
_MOST_REMEMBERED = 12

#: An edit leaves most of a network as it was. By stand-alone inputs, then by computed values.
_remembered: WeakKeyDictionary[Inputs, dict[object, Result]] = WeakKeyDictionary()


class LinkedAnalysis:
    """``results`` has every intersection, and ``systems`` the profiles of the last round."""

    @collector_paused()
    def __init__(
        self, network: Network, alone: Mapping[str, Result], feedback: Feedback | None = None
    ) -> None:
        self.network = network
        self.alone = {key: alone.get(key) or Result(None) for key in network.intersections}
        self.results = dict(self.alone)
        self.segments = trace_segments(network, self.alone)
        self.systems: list[SignalSystem] = []
        self._system_of: dict[str, SignalSystem] = {}
        self._effects: dict[str, UpstreamEffects] = {}
        unsettled = self._settle_signals(feedback)
        self._block_stops(feedback)
        for key, effects in self._effects.items():
            self.results[key] = _explained(self.results[key], effects, key in unsettled)

    @property
    def changed(self) -> dict[str, Result]:
        return {key: self.results[key] for key in self._effects}

    def _settle_signals(self, feedback: Feedback | None) -> set[str]:
        """Returns the signals whose arrivals were still changing."""
        groups, signals = clock_groups(self.alone, self.segments), self._affected_signals()
        moving = set(self.alone)
        for round_ in range(MOST_ROUNDS):
            self._build_systems(groups, moving, feedback)
            found = {}
            for key in signals:
                check_canceled(feedback)
                found[key] = self._signal_effects(key)
            moving = {
                key
                for key, effects in found.items()
                if key not in self._effects or not effects.agrees_with(self._effects[key])
            }
            part = stage(feedback, 100 - 100 / 2**round_, 100 - 50 / 2**round_)
            for key in tracked(sorted(moving), len(moving), part):
                self._apply(key, found[key])
            if not moving:
                break
        for system in self.systems:
            moving.update(system.groups[at][0].int_id for at in system.state.unsettled)
        return moving

    def _build_systems(
        self, groups: list[list[str]], changed: set[str], feedback: Feedback | None
    ) -> None:
        self.systems = []
        for ids in groups:
            check_canceled(feedback)
            earlier = self._system_of.get(ids[0])
            if earlier and changed.isdisjoint(ids):
                self.systems.append(earlier)
            else:
                system = SignalSystem(
                    self.network, self.results, self.segments, ids, earlier, feedback
                )
                self.systems.append(system)
                self._system_of.update(dict.fromkeys(ids, system))

    def _is_signal(self, key: str) -> bool:
        return self.network.intersections[key].control is Control.SIGNAL

    def _has_offset(self, key: str) -> bool:
        inputs = self.alone[key].inputs
        intersection = inputs.intersection if inputs else self.network.intersections[key]
        return offset_of(intersection) is not None

    def _affected_signals(self) -> list[str]:
        """Those at either end of a segment between two signals, one of which has an offset."""
        found: dict[str, None] = {}
        for segment in self.segments.values():
            ends = segment.start.int_id, segment.end.int_id
            if all(map(self._is_signal, ends)) and any(map(self._has_offset, ends)):
                found.update(dict.fromkeys(ends))
        return [key for key in found if calculation_of(self.alone[key])]

    def _apply(self, key: str, effects: UpstreamEffects) -> None:
        inputs = self.alone[key].inputs
        if inputs is None:
            return
        known = _remembered.setdefault(inputs, {})
        values = tuple((name, *own.items()) for name, own in effects.computed.items())
        result = known.get(values)
        if result is None:
            if len(known) >= _MOST_REMEMBERED:
                known.clear()
            intersection = replace(inputs.intersection, computed=effects.computed)
            result = analyze_intersection(intersection, inputs.method, inputs.settings)
            known[values] = result
        if result.error:
            effects.notes.append(
                tr(
                    "The arrivals from upstream were left out, since with them: {reason}",
                    reason=result.note,
                )
            )
        self.results[key] = self.alone[key] if result.error else result
        self._effects[key] = effects

    def _signal_effects(self, key: str) -> UpstreamEffects:
        effects, calculation = UpstreamEffects.none(), calculation_of(self.results[key])
        if calculation is None:
            return effects
        by_approach: dict[str, dict[str, list[int]]] = {}
        for at, loaded in enumerate(calculation.operation.capacities):
            movements = by_approach.setdefault(loaded.group.approach.name, {})
            movements.setdefault(loaded.group.turn, []).append(at)
        random: dict[str, list[str]] = {}
        for name, movements in by_approach.items():
            leg = Leg(key, name)
            segment = self.segments.get(leg)
            if segment and not self._is_signal(segment.start.int_id):
                segment = None
            self._filter(effects, calculation.layout.inputs, name, segment)
            sources = [
                self._arrive(effects, calculation, leg, turn, groups)
                for turn, groups in movements.items()
            ]
            if segment and not all(sources) and (reason := self._why_random(segment)):
                random.setdefault(reason, []).append(name)
        effects.notes.extend(
            tr("Arrivals on {approaches} are taken as random. {reason}",
               approaches=", ".join(names), reason=reason)
            for reason, names in random.items()
        )  # fmt: skip
        return effects

    def _why_random(self, segment: StreetSegment) -> str:
        start, own = segment.start.int_id, self.results[segment.end.int_id]
        system = self._system_of.get(segment.end.int_id)
        if system and segment.end in system.segments:
            return ""
        if reason := why_no_clock(own):
            return tr("This signal is not coordinated: {reason}.", reason=reason)
        clock, upstream = clock_of(own), clock_of(self.results[start])
        reason = why_no_clock(self.results[start])
        if not self.network.intersections[start].total:
            reason = tr("it has no volumes")
        if clock and upstream:
            reason = why_not_in_step(clock, upstream)
        if reason:
            text = tr("Signal {id} upstream is not coordinated with this one: {reason}.")
            return text.format(id=start, reason=reason)
        if segment.length is None:
            field = f"{segment.end.approach}_dist"
            return tr(
                "The distance from signal {id} is unknown: enter {field}.", id=start, field=field
            )
        return ""

    def _filter(
        self, effects: UpstreamEffects, inputs: Inputs, name: str, segment: StreetSegment | None
    ) -> None:
        if is_typed(inputs, ("filt_i", "up_vc"), name):
            effects.filtering.append(FilteringSource(name, tr("typed")))
        elif segment and segment.length and segment.length <= REACH:
            start = segment.start
            system = self._system_of.get(start.int_id)
            vc = upstream_vc(
                system.feeders(start)
                if system
                else feeders_of(self.results[start.int_id]).get(start.approach, [])
            )
            if vc is not None:
                vc = round(min(1.0, vc), 3)
                effects.give("up_vc", name, vc, _SETTLED_VC)
                effects.filtering.append(FilteringSource(name, tr("computed"), start.int_id, vc))

    def _arrive(
        self,
        effects: UpstreamEffects,
        calculation: SignalCalculation,
        leg: Leg,
        turn: str,
        positions: list[int],
    ) -> bool:
        """Give the lane groups of one movement their platoon ratio. True if the user typed it."""
        groups: list[LaneGroupCapacity] = [calculation.operation.capacities[at] for at in positions]
        approach, cycle = groups[0].group.approach.given, calculation.operation.schedule.cycle
        label, green = approach.label(turn), max([each.platoon_green for each in groups]) / cycle
        typed = typed_ratio(calculation.layout.inputs, groups[0].group)
        system = self._system_of.get(leg.int_id)
        if typed is not None:
            effects.arrivals.append(ArrivalSource(label, tr("typed"), typed))
            return True
        if system and leg in system.segments and any(each.flow for each in groups):
            ratio, share = system.progression(leg.int_id, positions)
            signal, seconds = system.segments[leg].start.int_id, system.running_times[leg]
            source = ArrivalSource(label, tr("platoons"), round(ratio, 3), signal, seconds, share)
        else:
            source = ArrivalSource(label, tr("random"), 1.0)
        effects.arrivals.append(source)
        effects.give("rp", leg.approach + turn, source.ratio, _SETTLED_P / max(green, 0.01))
        return False

    def _block_stops(self, feedback: Feedback | None) -> None:
        passing: dict[str, dict[str, PassingPlatoon]] = {}
        for segment in self.segments.values():
            check_canceled(feedback)
            if system := self._system_of.get(segment.start.int_id):
                for leg, platoon in passing_platoons(self.network, self.results, system, segment):
                    passing.setdefault(leg.int_id, {})[leg.approach] = platoon
        for key, platoons in passing.items():
            check_canceled(feedback)
            inputs = self.alone[key].inputs
            if inputs is None or self.alone[key].error or inputs.procedure.key != "twsc":
                continue
            effects, intersection = UpstreamEffects.none(), inputs.intersection
            signals = ", ".join(dict.fromkeys(each.signal for each in platoons.values()))
            for (name, turn), share in time_blocked(intersection, platoons).items():
                approach, typed = (
                    approach_named(intersection, name),
                    is_typed(inputs, ["block"], name, turn),
                )
                used = inputs.get("block", name, turn) if typed else round(share, 3)
                if not typed:
                    effects.give("block", name + turn, used, 0.0)
                if approach.volume(turn):
                    source = tr("typed") if typed else tr("platoons")
                    effects.blocking.append(
                        BlockingSource(approach.label(turn), source, used, "" if typed else signals)
                    )
            self._apply(key, effects)


def _explained(result: Result, effects: UpstreamEffects, unsettled: bool) -> Result:
    notes = (*result.notes, *effects.notes)
    if unsettled:
        message = tr(
            "The platoons and the greens around this signal did not settle, so its arrivals on "
            "green are those of the last round. Enter rp to fix them."
        )
        notes = (*notes, message)
    return replace(result, notes=notes, sheet=lambda: [*effects.tables(), *result.worksheet])
