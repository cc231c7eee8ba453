"""Step 7: the critical path through the rings, and the critical v/c."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .capacity import Operation
from .lane_group import LaneGroup, LaneGroupCapacity
from .layout import SignalLayout
from .timing.controller import Mode
from .timing.greens import lost_time
from .timing.phase_settings import extended_phase


@dataclass
class PhaseFlowRatio:
    """The flow ratio of a group in one phase."""

    ratio: float
    lost: float
    phase: int
    group: LaneGroup | None  #: None for a phase that serves no lanes here, all of which is lost

    def with_figures(self, ratio: float, lost: float) -> PhaseFlowRatio:
        return PhaseFlowRatio(ratio, lost, self.phase, self.group)


class CriticalPath(NamedTuple):
    loads: list[PhaseFlowRatio]
    ratio: float
    lost: float
    vc: float | None


def critical_vc(ratio: float, lost: float, cycle: float) -> float:
    """Xc, from the sum of the critical flow ratios and their lost time (HCM 2010, chapter 18)."""
    return ratio * cycle / (cycle - lost)


def flow_ratios(
    layout: SignalLayout, loaded: LaneGroupCapacity, cycle: float
) -> tuple[float, float]:
    """A group's flow ratio in its protected and in its permitted green."""
    flow = loaded.flow / loaded.group.lanes
    shares = layout.edition.flow_shares(loaded, cycle)
    ratios = [0.0, 0.0]
    for interval, share in zip(loaded.intervals, shares):
        rate = interval.rate
        if interval.sneakers:  # with next to no gaps, they alone set the ratio
            rate = max(rate, interval.sneakers * 3600 / interval.green)
        ratios[not interval.protected] += flow * share / rate
    return ratios[0], ratios[1]


def phase_loads(
    layout: SignalLayout, operation: Operation
) -> tuple[dict[int, PhaseFlowRatio], list[tuple[PhaseFlowRatio, PhaseFlowRatio]]]:
    """Each phase's largest flow ratio; and both of every protected-plus-permitted left turn."""
    schedule = operation.schedule
    largest: dict[int, PhaseFlowRatio] = {}
    pairs = []
    for loaded in operation.capacities:
        group = loaded.group
        protected, permitted = flow_ratios(layout, loaded, schedule.cycle)
        arrow, ball = group.served
        if not (arrow and ball):
            loads = _loads(layout, operation, group, arrow or ball, protected + permitted)
        elif group.turns == "L":
            loads = _loads(layout, operation, group, arrow, protected)
            yielding = _loads(layout, operation, group, ball, permitted)
            pairs.append((loads[0], yielding[0].with_figures(permitted, yielding[0].lost)))
            if not schedule.meetings(schedule.phases[arrow[0]], schedule.spans(ball)):
                loads += yielding  # it is permitted for the whole of that phase
        elif group.turns != "R":
            loads = _loads(layout, operation, group, ball, protected + permitted)
            largest.setdefault(arrow[0], PhaseFlowRatio(0.0, 0.0, arrow[0], group))
        else:
            loads = _loads(layout, operation, group, ball, permitted)
            if operation.controller.mode is Mode.PRETIMED or extended_phase(group) in arrow:
                loads += _loads(layout, operation, group, arrow, protected)
        for load in loads:
            if load.phase not in largest or load.ratio > largest[load.phase].ratio:
                largest[load.phase] = load
    for phase in schedule.phases:
        if phase not in largest:
            largest[phase] = PhaseFlowRatio(0.0, schedule.duration(phase), phase, None)
    return largest, pairs


def _loads(
    layout: SignalLayout,
    operation: Operation,
    group: LaneGroup,
    phases: Sequence[int],
    ratio: float,
) -> list[PhaseFlowRatio]:
    """An overlap shares its flow ratio and its lost time among its phases, by their length."""
    schedule = operation.schedule
    if len(phases) == 1:
        return [
            PhaseFlowRatio(
                ratio, lost_time(layout, group, schedule.phases[phases[0]]), phases[0], group
            )
        ]
    spans = schedule.spans(phases)
    lost = sum(lost_time(layout, group, span) for span in spans)
    time = sum(span.end - span.start for span in spans) or 1.0
    shares = {phase: schedule.duration(phase) / time for phase in phases}
    return [
        PhaseFlowRatio(ratio * share, lost * share, phase, group) for phase, share in shares.items()
    ]


def critical_path(layout: SignalLayout, operation: Operation) -> CriticalPath:
    largest, pairs = phase_loads(layout, operation)
    path: list[PhaseFlowRatio] = []
    for rings in operation.controller.barriers:
        heaviest = max(_paths(rings, largest, pairs), key=_weight)
        path += heaviest
    ratio, lost = sum([load.ratio for load in path]), sum([load.lost for load in path])
    cycle = operation.schedule.cycle
    return CriticalPath(
        path, ratio, lost, critical_vc(ratio, lost, cycle) if lost < cycle else None
    )


def _weight(path: Sequence[PhaseFlowRatio]) -> tuple[float, float]:
    ratio = lost = 0.0
    for load in path:
        ratio, lost = ratio + load.ratio, lost + load.lost
    return round(ratio, 9), lost


def _paths(
    rings: Sequence[Sequence[int]],
    largest: Mapping[int, PhaseFlowRatio],
    pairs: Sequence[tuple[PhaseFlowRatio, PhaseFlowRatio]],
) -> Iterator[list[PhaseFlowRatio]]:
    """Each ring, and the ways that a left turn takes from its arrow into its permitted green."""
    for ring in rings:
        if ring:
            yield [largest[phase] for phase in ring]
    leads = {phase: phase == ring[0] for ring in rings for phase in ring}
    own = [pair for pair in pairs if pair[0].phase in leads and pair[1].phase in leads]
    if len(own) == 2 and leads[own[0][0].phase] != leads[own[1][0].phase]:
        yield [own[0][0], max(own[0][1], own[1][1], key=lambda load: load.ratio), own[1][0]]
    else:
        for arrow, ball in own:
            yield [arrow, ball.with_figures(ball.ratio, 0.0)]
