"""An intersection from which the search sets out, and what any plan of measures makes of it."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from ....methods.inputs import Inputs
from ....methods.registry import analyze_intersection
from ....methods.result import Result
from ....methods.signal.timing.plan import timing_keys
from ....model.intersection import Intersection
from ....model.parameters import PARAMETERS
from ....model.revision import NO_REVISION, InputKey, Revision, given_keys, revised
from ...criteria import shortfalls, target_of
from ...timing.limits import TimingLimits
from ...timing.optimizing import TimingProposal, proposed_timing, retime
from ..measures.design import Design
from ..measures.lane_measures import lane_measures
from ..measures.phasing import phasing_measures, with_needed_phasing
from ..measures.receiving import with_circulating_lanes, with_receiving_lanes
from ..measures.stop_measures import rerouted, stop_measures


class Effort(NamedTuple):
    kept: int  #: plans of a round that are grown further
    analyzed: int  #: the most plans in a round


#: By procedure: less where analysis is slow.
_EFFORTS = {
    "signal": Effort(12, 40),
    "twsc": Effort(12, 150),
    "awsc": Effort(12, 40),
    "roundabout": Effort(12, 150),
}
_PLANNING_EFFORT = Effort(24, 1000)
#: What was measured on the old lanes or phasing says nothing of the new.
_MEASURED = ("sat_m", "lane_u", "use_l", "pocket", "flare")


class StartingPoint:
    """An intersection, the measures on offer there, and the result of any plan in any peak."""

    def __init__(
        self,
        peaks: Mapping[str, PeakStart],
        restrictable: Collection[str],
        plainer: StartingPoint | None = None,
    ) -> None:
        """Measures are offered for the highest volume that each movement has in any peak."""
        self.peaks = peaks
        self.plainer = plainer  #: the same signal before it was retimed
        lead = max(peaks.values(), key=lambda each: len(each.first.steps))
        self.first, own = lead.first, lead.inputs
        busiest = envelope([each.inputs.intersection for each in peaks.values()], own.intersection)
        self.inputs = inputs = Inputs(busiest, own.procedure, own.method, own.settings)
        self._key = key = inputs.procedure.key
        self._phases = PARAMETERS["left"].applies(key, inputs.method)
        self._timed = any(each.is_timed for each in peaks.values())
        #: A change of control counts as one of a proposal's measures; retiming does not.
        self.new_control = busiest.control if self.first.steps and not plainer else None
        self.effort = _EFFORTS.get(key, _PLANNING_EFFORT)
        self.measures = [*lane_measures(inputs), *stop_measures(inputs, restrictable)]
        if self._phases and not self._timed:
            self.measures += phasing_measures(inputs)

    def includes(self, other: StartingPoint) -> bool:
        """Whether a plan here does all that the same plan does there."""
        return other is self or other is self.plainer

    def offers(self, plan: Sequence[int]) -> bool:
        return all(at < len(self.measures) for at in plan)

    def build(self, plan: Sequence[int]) -> Design | None:
        """The design with all that its measures entail; None if they do not go together."""
        design = self.first._replace(changes={})
        for at in plan:
            after = self.measures[at].apply(design)
            if after is None:
                return None
            design = after
        if self._key == "roundabout":
            return with_circulating_lanes(self.inputs, design)
        if self._phases:
            design = with_needed_phasing(
                self.inputs, design, None if self._key == "signal" else "perm"
            )
            if self._timed and design.phasing != self.first.phasing:
                return None
        return design if self._key == "diamond" else with_receiving_lanes(self.inputs, design)

    def result(self, design: Design, peak: str) -> Result:
        start, own = self._in_peak(design, peak)
        return start.result(own)

    def changes(self, design: Design, peak: str) -> Revision:
        """All the changes that turn the user's intersection into the design, but its volumes."""
        start, own = self._in_peak(design, peak)
        return start.changes(own)

    def _in_peak(self, design: Design, peak: str) -> tuple[PeakStart, Design]:
        """A peak keeps its own phasing, and its timing if that will do, unless a plan rephases."""
        start = self.peaks[peak]
        if design.phasing != self.first.phasing:
            return start, design
        if start.passes and start.plainer:
            start = start.plainer
        return start, design._replace(phasing=start.first.phasing)


def envelope(peaks: Sequence[Intersection], like: Intersection) -> Intersection:
    """The intersection with each movement's highest volume."""
    approaches = tuple(
        own._replace(
            u_turn=max(each.u_turn for each in same),
            left=max(each.left for each in same),
            through=max(each.through for each in same),
            right=max(each.right for each in same),
        )
        for own, same in zip(like.approaches, zip(*(each.approaches for each in peaks)))
    )
    return replace(like, approaches=approaches)


class PeakStart:
    """A starting point in one peak."""

    def __init__(
        self,
        inputs: Inputs,
        first: Design,
        plainer: PeakStart | None = None,
        *,
        passes: bool = False,
    ) -> None:
        """``inputs`` already hold the changes of ``first``. ``passes``: it needs no mitigation."""
        self.inputs, self.first, self.plainer, self.passes = inputs, first, plainer, passes
        signal = inputs.procedure.key == "signal"
        self.is_timed = "ctrl_with" in inputs.intersection.given or (signal and _has_splits(inputs))

    @cached_property
    def present(self) -> Result:
        """With no measure taken."""
        inputs = self.inputs
        return analyze_intersection(inputs.intersection, inputs.method, inputs.settings)

    def result(self, design: Design) -> Result:
        """A measure leaves every volume with a lane, so the lanes need no new check."""
        inputs, changes = self.inputs, self._other_changes(design)
        intersection = revised(inputs.intersection, changes) if changes else inputs.intersection
        if design.restricted:
            intersection = rerouted(intersection, design.restricted)
        approaches = tuple(
            approach._replace(lanes=lanes)
            for approach, lanes in zip(intersection.approaches, design.lanes)
        )
        intersection = replace(intersection, approaches=approaches)
        return analyze_intersection(intersection, inputs.method, inputs.settings)

    def changes(self, design: Design) -> Revision:
        changes = {**self.first.changes, **self._other_changes(design)}
        for approach, lanes in zip(self.inputs.intersection.approaches, design.lanes):
            if lanes != approach.lanes:
                changes[InputKey("lanes", approach.name)] = lanes
        return changes

    def _other_changes(self, design: Design) -> Revision:
        changes, intersection = dict(design.changes), self.inputs.intersection
        if design.phasing != self.first.phasing:
            changes.update(_rephased(self.inputs, design.phasing))
        measured = given_keys(intersection, *_MEASURED)
        for approach in intersection.entries if measured else ():
            at = approach.place
            if (design.lanes[at], design.phasing[at]) != (approach.lanes, self.first.phasing[at]):
                changes.update({key: None for key in measured if key.place == approach.name})
        return changes


class Retimed(PeakStart):
    """A signal whose splits are worked out afresh for every plan."""

    def result(self, design: Design) -> Result:
        return self._timed(design)[0]

    def changes(self, design: Design) -> Revision:
        result, timing = self._timed(design)
        if self.plainer and self._is_alone(design):
            return {**self.plainer.first.changes, **timing}
        return {**super().changes(design), **(timing or proposed_timing(result))}

    def _is_alone(self, design: Design) -> bool:
        return all(step.kind == "retime" for step in design.steps)

    def _timed(self, design: Design) -> tuple[Result, Revision]:
        """Proposed timing has the least delay. It is optimized only if that breaks a criterion."""
        if self._is_alone(design):
            return self._optimized.after, self._optimized.revision
        result, settings = super().result(design), self.inputs.settings
        limits = TimingLimits.of(settings)
        near = limits.enforce and result.meets(target_of(result, settings)) and (result.vc or 0) < 1
        if near and shortfalls(result, settings):
            proposal = retime(result, limits=limits)
            return proposal.after, proposal.revision
        return result, NO_REVISION

    @cached_property
    def _optimized(self) -> TimingProposal:
        """Retiming alone is what Optimize Timing gives."""
        return retime((self.plainer or self).present)


def _has_splits(inputs: Inputs) -> bool:
    return "split" in inputs.intersection.given or "gmax" in inputs.intersection.given


def _rephased(inputs: Inputs, phasing: Sequence[str | None]) -> Revision:
    """Phases are proposed afresh from ``left``. The controller and its longest clearance stay."""
    intersection = inputs.intersection
    changes: dict[InputKey, object] = {
        key: None for key in timing_keys(intersection) if key.name not in ("sig_mode", "cycle")
    }
    if clearances := intersection.given.get("clear"):
        changes[InputKey("clear")] = max(clearances.values())
    for approach in intersection.entries:
        if phasing[approach.place]:
            changes[InputKey("left", approach.name)] = phasing[approach.place]
    return changes
