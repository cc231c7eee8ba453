"""A common cycle, splits and the order of left turns, for signals that are timed together."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ...common.errors import InputError
from ...common.progress import Feedback, tracked
from ...methods.result import Result
from ...methods.signal.timing.minimums import least_splits
from ...methods.signal.timing.splits import SplitSearch
from ...model.parameters.phases import Barriers
from ...model.revision import InputKey, Revision, given_keys
from ...network.platoons.clock import clock_of
from ...network.platoons.system import SignalSystem
from ...network.progression.greens import OFFSET, RINGS, other_sequence, with_revision
from ...network.progression.offset_search import least_delay_offsets
from ...network.routes import surroundings
from ...network.segments.traffic import calculation_of
from ..timing.limits import TimingLimits
from ..timing.optimizing import retime
from .offsets import problem_of, widest_band
from .options import BAND
from .plan import CoordinationScope, TrialPlan

_CYCLE_STEP = 10
_WORTH_A_CHANGE = 0.05  # veh-h/h


def retimable(plan: TrialPlan, scope: CoordinationScope) -> list[str]:
    """A controller that runs several intersections keeps its cycle, splits and sequence."""
    counted = [key for key in scope.free if plan.network.intersections[key].total]
    return [key for key in counted if len(scope.partners(key)) == 1]


def overloaded(before: TrialPlan, after: TrialPlan, scope: CoordinationScope) -> list[str]:
    """The lane groups that were within the cap on v/c and no longer are, as ``12:EBL (1.04)``."""
    found = []
    for key in retimable(before, scope):
        old, new = before.alone[key], after.alone[key]
        if old.inputs:
            cap = TimingLimits.of(old.inputs.settings).max_vc
            over = [
                {e.label: e.vc for e in own.lanes if round(e.vc or 0, 2) > cap}
                for own in (old, new)
            ]
            found += [
                f"{key}:{name} ({vc:.2f})" for name, vc in over[1].items() if name not in over[0]
            ]
    return found


def cycles_to_try(low: float, high: float) -> list[float]:
    return sorted({*(low + at for at in range(0, int(high - low), _CYCLE_STEP)), high})


def on_cycle(plan: TrialPlan, scope: CoordinationScope, cycle: float) -> TrialPlan:
    """With splits in proportion to the flow ratios. Raises if a signal does not fit the cycle."""
    changes: dict[str, Revision] = {}
    for key in retimable(plan, scope):
        calculation, clock = calculation_of(plan.alone[key]), clock_of(plan.alone[key])
        if calculation is None or clock is None or abs(clock.cycle - cycle) < 1e-6:
            continue
        layout, controller = calculation.layout, calculation.plan.controller
        try:
            least = least_splits(layout, controller.splits)
            splits = SplitSearch(layout, least, (cycle, cycle), {}).first_guess().splits
        except InputError as refusal:
            raise InputError(f"{key}: {refusal}") from refusal
        changes[key] = {
            **dict.fromkeys(given_keys(layout.inputs.intersection, "gmax")),
            **{InputKey("split", f"p{phase}"): round(own, 3) for phase, own in splits.items()},
            InputKey("cycle"): float(cycle),
            OFFSET: round(clock.offset % cycle, 1),
        }
    changed = plan.revised(changes)
    for key in changes:
        if changed.alone[key].error:
            raise InputError(f"{key}: {changed.alone[key].note}")
    return changed


def with_best_splits(
    plan: TrialPlan, scope: CoordinationScope, feedback: Feedback | None
) -> TrialPlan:
    """Each signal keeps its cycle, and is timed for the platoons that reach it."""
    ids = retimable(plan, scope)
    revisions: dict[str, Revision] = {
        key: retime(plan.linked.results[key], keep_cycle=True).revision
        for key in tracked(ids, len(ids), feedback)
    }
    return plan.revised({key: own for key, own in revisions.items() if own})


def with_best_sequences(
    plan: TrialPlan, scope: CoordinationScope, feedback: Feedback | None
) -> TrialPlan:
    """One left turn at a time changes between lead and lag, and stays so if that helps."""
    ids = retimable(plan, scope)
    for_band = scope.options.objective == BAND
    linked, results = plan.linked, dict(plan.linked.results)

    def around(key: str, result: Result) -> tuple[float, float]:
        """The least cost at a signal and its neighbors, and the offset that gives it."""
        near = surroundings(plan.network, [key], 1)
        system = SignalSystem(plan.network, {**results, key: result}, linked.segments, near)
        units = [int(each == key) for each in system.ids]
        problem = problem_of(system, units, scope)
        state = least_delay_offsets(problem, system.offsets, thorough=False)
        return problem.cost(state), round(float(state.offsets[0]) % system.clocks[key].cycle, 1)

    for key in tracked(ids, len(ids), feedback):
        for phase in _protected_lefts(plan.alone[key]):
            rings: Barriers | None = other_sequence(plan.alone[key], phase)
            trial = plan.revised({key: {RINGS: rings}}) if rings else plan
            if trial is plan or trial.alone[key].error:
                continue
            if for_band:
                if widest_band(trial, scope)[0] > widest_band(plan, scope)[0] + 1e-4:
                    plan = trial
                continue
            cost, offset = around(key, with_revision(results[key], {RINGS: rings}))
            if cost < around(key, results[key])[0] - _WORTH_A_CHANGE:
                revision: Mapping[InputKey, object] = {RINGS: rings, OFFSET: offset}
                plan = plan.revised({key: revision})
                results[key] = with_revision(results[key], revision)
    return plan


def _protected_lefts(result: Result) -> Iterator[int]:
    """Not those beside a permitted left turn, which a lagging arrow would put in a yellow trap."""
    calculation = calculation_of(result)
    if calculation is None:
        return
    phasing, barriers = calculation.layout.phasing, calculation.plan.controller.barriers
    lefts = [each["L"] for each in phasing if "L" in each]
    throughs = {phase for each in phasing if "T" in each for phase in each["T"].phases}
    for rings in barriers:
        phases = {phase for ring in rings for phase in ring}
        if all(phases.isdisjoint(left.permitted) for left in lefts):
            arrows = {phase for left in lefts for phase in left.protected}
            yield from sorted(phases & arrows - throughs)
