"""Optimizing a signal's cycle and splits, and proposed timing as fields."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ...common.errors import InputError
from ...common.translation import tr
from ...common.values import to_text
from ...methods.registry import analyze, analyze_intersection, analyze_revised
from ...methods.result import Result
from ...methods.signal.analysis import SignalResult
from ...methods.signal.editions import EDITIONS
from ...methods.signal.timing.controller import Mode, standard_rings
from ...methods.signal.timing.minimums import least_splits
from ...methods.signal.timing.plan import TimingPlan, cycle_range
from ...methods.signal.timing.splits import Splits, best
from ...model.field_changes import emptying
from ...model.field_reader import as_mapping
from ...model.fields import intersection_title
from ...model.intersection import Control
from ...model.method_names import AUTO, read_control, read_method
from ...model.revision import NO_REVISION, InputKey, Revision, as_fields, given_keys, without
from ...model.settings import DEFAULT_SETTINGS, Settings
from .intervals import computed_intervals
from .limits import LimitedSearch, TimingLimits

#: Times signals whose own method has no delay.
FALLBACK_METHOD = "hcm7"

_SPLITS = ("split", "gmax")
LEAST_GAIN = 0.05  # s/veh; less would not show in a report
_STEPS, _MOST_TRIALS = (6, 3, 1), 250
_ACTUATED_STEPS, _MOST_ACTUATED_TRIALS = (6, 2), 40


class TimingProposal(NamedTuple):
    changes: dict[str, object]  #: by field; None empties one
    before: Result
    after: Result
    note: str = ""  #: why nothing changes, or why the delay may rise
    revision: Revision = NO_REVISION  #: the same changes, typed
    limits: TimingLimits = TimingLimits()
    neighbors: str = ""  #: what it does to the signals that get its platoons

    @property
    def unmet(self) -> list[str]:
        """A sentence for each lane group that is still past a limit."""
        return list(dict.fromkeys(check.text for check in self.limits.exceeded(self.after)))

    @property
    def gain(self) -> float | None:
        """Seconds saved per vehicle."""
        if self.before.delay is None or self.after.delay is None:
            return None
        return self.before.delay - self.after.delay


def proposed_timing(result: Result) -> Revision:
    """The proposed timing on which a result is based; empty if the user gave the timing."""
    plan = plan_of(result)
    return _as_revision(plan, splits_of(result)) if plan and plan.splits_proposed else {}


def adopted_timing(result: Result) -> dict[str, object]:
    """``proposed_timing`` as fields."""
    return as_fields(result.inputs.intersection, proposed_timing(result)) if result.inputs else {}


def splits_of(result: Result) -> dict[int, float]:
    """Each phase's split as the controller is set; empty if the result is not a signal's."""
    plan = plan_of(result)
    return dict(plan.controller.splits) if plan else {}


def cautions(result: Result) -> list[str]:
    """What to know before a signal's optimized timing is put to use."""
    plan, found = plan_of(result), []
    if plan and plan.settings:
        found.append(tr("Splits are the controller's settings; cycles and diagrams are averages."))
    if plan and not any(plan.layout.legs.crosswalks):
        found.append(tr("No pedestrians or crossing times are given, so no split allows for them."))
    return found


def usual_choices(
    fields: Mapping[str, object], method: str, settings: Settings
) -> tuple[bool, tuple[float, float]] | None:
    """Whether ``optimize_timing`` would keep the cycle, and the cycles that it would else try."""
    plan = _plan_to_optimize(analyze_for_timing(fields, method, settings))
    return (_keeps_cycle(plan), _cycle_limits(plan)) if plan else None


def optimize_timing(
    fields: Mapping[str, object],
    method: str = AUTO,
    settings: Settings = DEFAULT_SETTINGS,
    keep_cycle: bool | None = None,
    limits: TimingLimits | None = None,
    intervals: bool = False,
    *,
    arrivals: Mapping[str, Mapping[str, float]] | None = None,
) -> TimingProposal:
    """The cycle and splits with the least delay within ``limits``, for the signal's own phases.

    Unless ``keep_cycle`` says otherwise, only a coordinated signal keeps its cycle. The default
    limits are the study's. With ``intervals``, yellow, all-red and pedestrian times are computed.
    ``arrivals`` are what its neighbors give it, as ``Intersection.computed``.
    """
    fields = as_mapping(fields)
    before = analyze_for_timing(fields, method, settings)
    if arrivals and before.inputs:
        with_arrivals = replace(before.inputs.intersection, computed=arrivals)
        before = analyze_intersection(with_arrivals, before.method, settings)
    proposal = (_with_intervals if intervals else retime)(before, keep_cycle, limits)
    if intervals and InputKey("cycle") not in proposal.revision:
        return proposal
    if not proposal.changes:
        return proposal
    # A split that could not be read has no typed value, but must be emptied too.
    return proposal._replace(changes={**emptying(fields, *_SPLITS), **proposal.changes})


def retime(
    before: Result,
    keep_cycle: bool | None = None,
    limits: TimingLimits | None = None,
    greens: Splits | None = None,
) -> TimingProposal:
    """``optimize_timing`` for a signal that has been analyzed by an HCM method.

    ``greens`` are those that the phases had before their clearances changed.
    """
    limits = limits or TimingLimits.of(
        before.inputs.settings if before.inputs else DEFAULT_SETTINGS
    )
    return _retime(before, keep_cycle, limits, greens or {})._replace(limits=limits)


def _with_intervals(
    before: Result, keep_cycle: bool | None, limits: TimingLimits | None
) -> TimingProposal:
    """The phases are fixed first, since the intervals belong to them."""
    plan, inputs = _plan_to_optimize(before), before.inputs
    if plan is None or inputs is None:
        return retime(before, keep_cycle, limits)
    intersection, revision = inputs.intersection, computed_intervals(plan.layout).revision()
    if plan.splits_proposed:
        emptied = dict.fromkeys(given_keys(intersection, *_SPLITS))
        revision = {**emptied, **_as_revision(plan, dict(plan.controller.splits)), **revision}
    safe = analyze_revised(intersection, revision, before.method, inputs.settings)
    splits, clearances = plan.controller.splits, plan.controller.clearances
    proposal = retime(safe, keep_cycle, limits, {p: splits[p] - clearances[p] for p in splits})
    if not proposal.changes and proposal.note != _no_better():
        return proposal._replace(before=before, after=before)
    revision = {**revision, **proposal.revision}
    return proposal._replace(
        changes=as_fields(intersection, revision),
        before=before,
        note=tr("Yellow, all-red and pedestrian times were computed."),
        revision=revision,
    )


def _retime(
    before: Result, keep_cycle: bool | None, limits: TimingLimits, greens: Splits
) -> TimingProposal:
    plan, inputs = _plan_to_optimize(before), before.inputs
    if plan is None or inputs is None:
        return TimingProposal({}, before, before, before.note if before.error else _not_a_signal())
    intersection = inputs.intersection
    if others := plan.layout.inputs.get("ctrl_with"):
        note = tr("The controller also runs {others}, so its timing is left alone.", others=others)
        return TimingProposal({}, before, before, note)
    if keep_cycle is None:
        keep_cycle = _keeps_cycle(plan)
    existing = {} if plan.splits_proposed else dict(plan.controller.splits)

    def propose(least: Splits) -> TimingProposal:
        try:
            timing = _as_revision(plan, _search(plan, least, keep_cycle, limits))
        except InputError as refusal:
            return TimingProposal({}, before, before, str(refusal))
        after = analyze_revised(
            without(intersection, *_SPLITS), timing, before.method, inputs.settings
        )
        if after.error:
            return TimingProposal({}, before, before, after.note)
        revision = {**dict.fromkeys(given_keys(intersection, *_SPLITS)), **timing}
        return TimingProposal(as_fields(intersection, revision), before, after, revision=revision)

    def if_better(proposal: TimingProposal) -> TimingProposal | None:
        if (proposal.gain or 0.0) >= LEAST_GAIN:
            return proposal
        if limits.enforce and limits.excess(proposal.after) < limits.excess(before):
            return proposal._replace(note=tr("The limits on v/c and storage come before delay."))
        return None

    clearances = plan.controller.clearances
    floors = {
        p: max(split, round(greens.get(p, 0) + clearances[p], 3)) for p, split in existing.items()
    }
    floors = floors if greens else existing
    least = least_splits(plan.layout, floors)
    proposal = propose(least)
    if not existing:
        return proposal
    if better := if_better(proposal):
        return better
    if not _meets(existing, least):
        # An actuated controller holds a short phase for the odd pedestrian, and catches up.
        least = least_splits(plan.layout, floors, crossings=not plan.settings)
        if not _meets(existing, least):
            note = tr("The present splits are too short for a minimum green or a pedestrian time.")
            return proposal._replace(note=proposal.note or note)
        if better := if_better(propose(least)):
            return better
    return TimingProposal({}, before, before, _no_better())


def _no_better() -> str:
    return tr("No better timing was found.")


def is_a_signal(fields: Mapping[str, object]) -> bool:
    with suppress(InputError):
        return read_control(to_text(fields.get("control"))) is Control.SIGNAL
    return False


def require_a_signal(fields: Mapping[str, object]) -> None:
    if not is_a_signal(fields):
        message = tr(
            "{intersection} is not a signal, so it has no timing. Set its control to signal.",
            intersection=intersection_title(fields),
        )
        raise InputError(message, "control")


def _plan_to_optimize(before: Result) -> TimingPlan | None:
    """Where the signal has no result, its splits may be what is wrong."""
    if before.error and (inputs := before.inputs):
        untimed = without(inputs.intersection, *_SPLITS)
        before = analyze_intersection(untimed, before.method, inputs.settings)
    return plan_of(before)


def _keeps_cycle(plan: TimingPlan) -> bool:
    """A pretimed signal is coordinated too, once it has an offset."""
    mode, offset = plan.controller.mode, plan.layout.inputs.get("offset")
    return mode is Mode.COORDINATED or (mode.has_fixed_cycle and offset is not None)


def _cycle_limits(plan: TimingPlan) -> tuple[float, float]:
    """A limit that nobody has set gives way to the present cycle."""
    inputs, cycle = plan.layout.inputs, round(plan.controller.cycle, 6)
    low, high = cycle_range(inputs)
    return (
        low if inputs.is_set("min_cycle") else min(low, cycle),
        high if inputs.is_set("max_cycle") else max(high, cycle),
    )


def _meets(splits: Mapping[int, float], least: Splits) -> bool:
    return all(splits[phase] >= split - 1e-6 for phase, split in least.items())


def analyze_for_timing(
    fields: Mapping[str, object], method: str = AUTO, settings: Settings = DEFAULT_SETTINGS
) -> Result:
    """By an HCM method: the one that is asked for, the intersection's own, or else HCM 7."""
    method = read_method(method)
    if method == AUTO:
        result = analyze(fields, method, settings)
        if result.method in EDITIONS:
            return result
    return analyze(fields, method if method in EDITIONS else FALLBACK_METHOD, settings)


def _not_a_signal() -> str:
    return tr("Only a signal has timing: control is not “{signal}”.", signal=Control.SIGNAL.value)


def plan_of(result: Result) -> TimingPlan | None:
    return (
        result.calculation.plan if isinstance(result, SignalResult) and result.calculation else None
    )


def _search(plan: TimingPlan, least: Splits, keep_cycle: bool, limits: TimingLimits) -> Splits:
    """An actuated signal is slow to analyze, so it is first timed as if it were pretimed."""
    layout, controller = plan.layout, plan.controller
    cycle = round(controller.cycle, 6)
    cycles = (cycle, cycle) if keep_cycle else _cycle_limits(plan)
    allowed = cycles[0] <= cycle <= cycles[1] and _meets(controller.splits, least)
    present = [dict(controller.splits)] if allowed else []
    quick = LimitedSearch(layout, least, cycles, {}, limits, dict(controller.splits))
    start = best(quick.first_guess(), *map(quick.trial, present))
    found = quick.improve(start, _STEPS, _MOST_TRIALS)
    if not plan.settings:
        return found.splits
    exact = LimitedSearch(layout, least, cycles, plan.settings, limits, dict(controller.splits))
    starts = [exact.trial(splits) for splits in (found.splits, *present)]
    starts += [exact.stretched(found, factor) for factor in (1.25, 1.6)]
    return exact.improve(best(*starts), _ACTUATED_STEPS, _MOST_ACTUATED_TRIALS).splits


def _as_revision(plan: TimingPlan, splits: Splits) -> Revision:
    revision: dict[InputKey, object] = {}
    if plan.phasing_proposed:
        for approach, phases in zip(plan.layout.approaches, plan.layout.phasing):
            for kind, served in phases.items():
                for name, own in (("prot", served.protected), ("perm", served.permitted)):
                    for turn in approach.members[kind] if own else ():
                        revision[InputKey(name, approach.name, turn)] = own
    controller = plan.controller.with_splits(splits)
    standard = controller.barriers == standard_rings(frozenset(splits))
    if not (standard or plan.layout.inputs.is_set("rings")):
        revision[InputKey("rings")] = controller.barriers
    revision[InputKey("cycle")] = round(float(controller.cycle), 3)
    for phase in sorted(splits):
        revision[InputKey("split", f"p{phase}")] = round(float(splits[phase]), 3)
    return revision
