"""What may differ between editions of the manual. ``editions`` gives each edition's rules."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Callable, Optional

from ...common.translation import tr_later
from ...common.units import Unit
from ..scale import Scale

if TYPE_CHECKING:
    from .capacity import Operation
    from .equations.polygon import GreenInterval
    from .lane_group import LaneGroupCapacity, LaneGroupDelay
    from .layout import SignalLayout
    from .timing.phase_settings import PhaseSettings
    from .timing.schedule import Schedule

SIGNAL_SCALE = Scale(tr_later("Control delay"), Unit.DELAY, (10, 20, 35, 55, 80))

#: The three terms of a back of queue, and its percentiles.
QueueTerms = tuple[float, float, float, tuple[float, ...]]
#: Steps 3, 4 and 7 for one street under a timing, and whether its lane flows converged.
ServeStreet = Callable[["Schedule"], tuple[list["LaneGroupCapacity"], bool]]
#: A lane group in a trial timing: the phase that it extends, its flow, its v/c and its delay.
TrialDelay = tuple[int, float, float, float]
#: Those of one street's lane groups; None for a timing that needs the whole method.
Shortcut = Callable[["Schedule"], Optional[list[TrialDelay]]]


@dataclass(frozen=True)
class Edition:
    """The steps that an edition takes in its own way, and the rules that it sets for the rest."""

    #: Prepares the approaches that oppose each other, given by their places, for their demands.
    street: Callable[[SignalLayout, Sequence[int], Sequence[Mapping[str, float]]], ServeStreet]
    #: A shorter way to the delays of such approaches in a trial timing, if they allow one.
    shortcut: Callable[[SignalLayout, Sequence[int]], Shortcut | None] | None
    #: fLT and fRT of one green, for the worksheet.
    turn_factors: Callable[[SignalLayout, LaneGroupCapacity, GreenInterval], tuple[float, float]]
    #: The share of a lane group's flow that each of its greens serves, given the cycle.
    flow_shares: Callable[[LaneGroupCapacity, float], Sequence[float]]
    #: Step 8.
    control_delays: Callable[
        [SignalLayout, Operation, Mapping[int, PhaseSettings]], list[LaneGroupDelay]
    ]
    #: Step 10.
    queue_terms: Callable[[SignalLayout, Operation, LaneGroupDelay], QueueTerms]

    #: Each shared lane is a lane group of its own, and drivers choose between the groups.
    models_lane_choice: bool
    width_factor: Callable[[float], float]
    #: One factor, fHVg, covers heavy vehicles and grade.
    joins_heavy_and_grade: bool
    steepest_downgrade: float  #: percent
    has_work_zone_factor: bool
    left_factor: float  #: fLT of a protected left turn from its own lane
    #: Right turns from an exclusive lane may count in the opposing flow of a permitted left.
    right_lane_may_oppose: bool
    #: Pedestrians block a turn only for the part of its green in which they have the walk.
    prorates_pedestrian_green: bool
    #: At a pretimed signal too, pedestrians cross only during their walk and clearance times.
    times_pretimed_walk: bool
    #: All of the lost time comes at the start of the green.
    loses_time_at_start: bool
    #: Phases that end at a barrier all take the longest of their clearances.
    shares_barrier_clearance: bool
    #: HCM 2010's example counts a permitted green from the start of the adjacent through green,
    #: even while the left turn's own arrow is still on.
    counts_green_under_arrow: bool
    #: Progression is a factor on the uniform delay, instead of a part of the queue polygon.
    has_progression_factor: bool
    #: A lane group over capacity is at LOS F whatever its delay.
    fails_over_capacity: bool
    #: Pedestrians and bicycles are graded by a score, instead of by their delay.
    scores_crossings: bool
    crossing_scale: Scale
    gutter: float  #: ft of a curbed shoulder that bicycles cannot use
