"""The HCM method for signals: its steps in order."""

from __future__ import annotations

from dataclasses import dataclass

from ..inputs import Inputs
from ..result import ApproachResult, LaneResult, Result
from .calculation import SignalCalculation
from .capacity import solve_capacities
from .critical_path import critical_path
from .edition import SIGNAL_SCALE
from .editions import EDITIONS
from .flow_rates import SignalApproach, determine_flow_rates
from .notes import notes_of
from .timing.plan import TimingPlan, determine_lane_groups, determine_timing
from .worksheet.tables import signal_sheet


@dataclass(frozen=True)
class SignalResult(Result):
    """With the calculation, from which timing is optimized and queues are carried on."""

    calculation: SignalCalculation | None = None

    @property
    def lanes(self) -> tuple[LaneResult, ...]:
        """A table of lanes does not pay for the crosswalks."""
        return self.calculation.lanes if self.calculation else ()


def plan_of(result: Result) -> TimingPlan | None:
    """The timing behind a result; None unless it is a signal's, by the HCM."""
    calculation = result.calculation if isinstance(result, SignalResult) else None
    return calculation.plan if calculation else None


def analyze_signal(inputs: Inputs) -> Result:
    """The step numbers are those of HCM 2010, chapter 18, which the later editions keep."""
    edition = EDITIONS[inputs.method]
    notes: list[str] = []

    # Steps 1 and 2: the flow rate of each movement, and the lane groups that carry them.
    approaches = determine_flow_rates(inputs, notes)
    plan = determine_timing(inputs, determine_lane_groups(inputs, edition, approaches))
    layout, flows = plan.layout, [approach.flows for approach in approaches]

    # Steps 3 to 7: lane group flows, saturation flows, arrivals on green, phase durations and
    # capacities, repeated until they agree. Then the critical v/c.
    operation = solve_capacities(layout, plan.controller, plan.settings, flows)
    path = critical_path(layout, operation)

    # Step 8: control delay by lane group, by approach and for the intersection.
    delays = edition.control_delays(layout, operation, plan.settings)
    calculation = SignalCalculation(plan, operation, delays, path)
    averages = tuple(_average(calculation, own) for own in layout.legs.approaches if own.lanes)
    flow = sum([average.flow for average in averages])
    delay = sum([average.flow * (average.delay or 0.0) for average in averages]) / flow
    worst = max((each for each in delays if each.flow), key=lambda each: each.delay)

    # Step 9: level of service. Step 10, the back of queue, is left until someone asks for it.
    return SignalResult(
        inputs,
        los=SIGNAL_SCALE.grade(delay),
        measure=delay,
        scale=SIGNAL_SCALE,
        vc=path.vc,
        delay=delay,
        worst=worst.group.label,
        worst_delay=worst.delay,
        approaches=averages,
        notes=tuple(dict.fromkeys((*notes_of(calculation), *notes))),
        detail=calculation.detail,
        sheet=lambda: signal_sheet(calculation, averages, delay),
        calculation=calculation,
    )


def _average(calculation: SignalCalculation, approach: SignalApproach) -> ApproachResult:
    flow = waiting = 0.0
    for result in calculation.delays:
        loaded = result.baseline
        if loaded.group.approach.given is approach.given:
            flow += loaded.flow
            waiting += loaded.flow * result.delay
    if approach.bypass and (delay := calculation.bypass_delay(approach)) is not None:
        flow += approach.bypass
        waiting += approach.bypass * delay
    if not flow:
        return ApproachResult(approach.name, 0.0, None, None)
    return ApproachResult(approach.name, flow, waiting / flow, SIGNAL_SCALE.grade(waiting / flow))
