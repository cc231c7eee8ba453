"""The rules of each edition of the manual. No other module asks which edition it is."""

from __future__ import annotations

from dataclasses import replace

from ...common.translation import tr_later
from ...common.units import Unit
from ..scale import Scale
from .edition import Edition
from .equations import saturation
from .hcm2000 import delay as delay_2000
from .hcm2000 import street as street_2000
from .hcm2010 import delay as delay_2010
from .hcm2010 import saturation_flow as saturation_2010
from .hcm2010 import street as street_2010
from .hcm2010.shortcut import shortcut

HCM_2000 = Edition(
    street=street_2000.street,
    shortcut=None,
    turn_factors=street_2000.turn_factors,
    flow_shares=street_2000.flow_shares,
    control_delays=delay_2000.control_delays,
    queue_terms=delay_2000.queue_terms,
    models_lane_choice=False,
    width_factor=saturation.width_factor_2000,
    joins_heavy_and_grade=False,
    steepest_downgrade=-6.0,
    has_work_zone_factor=False,
    left_factor=0.95,
    right_lane_may_oppose=False,
    prorates_pedestrian_green=False,
    times_pretimed_walk=True,
    loses_time_at_start=True,
    shares_barrier_clearance=False,
    counts_green_under_arrow=False,
    has_progression_factor=True,
    fails_over_capacity=False,
    scores_crossings=False,
    crossing_scale=Scale(tr_later("Delay"), Unit.SECONDS, (10, 20, 30, 40, 60)),
    gutter=0.0,
)

HCM_2010 = Edition(
    street=street_2010.street,
    shortcut=shortcut,
    turn_factors=saturation_2010.turn_factors,
    flow_shares=street_2010.flow_shares,
    control_delays=delay_2010.control_delays,
    queue_terms=delay_2010.queue_terms,
    models_lane_choice=True,
    width_factor=saturation.width_factor,
    joins_heavy_and_grade=False,
    steepest_downgrade=-6.0,
    has_work_zone_factor=False,
    left_factor=0.95,  # as in its example, although its text has 1 / 1.05
    right_lane_may_oppose=True,
    prorates_pedestrian_green=True,
    times_pretimed_walk=False,
    loses_time_at_start=False,
    shares_barrier_clearance=True,
    counts_green_under_arrow=True,
    has_progression_factor=False,
    fails_over_capacity=True,
    scores_crossings=True,
    crossing_scale=Scale(tr_later("Score"), Unit.NONE, (2.0, 2.75, 3.5, 4.25, 5.0), 2),
    gutter=1.5,
)

HCM_6 = replace(
    HCM_2010,
    joins_heavy_and_grade=True,
    steepest_downgrade=-4.0,
    has_work_zone_factor=True,
    left_factor=1 / saturation.LEFT_EQUIVALENT,
    counts_green_under_arrow=False,
    crossing_scale=Scale(tr_later("Score"), Unit.NONE, (1.5, 2.5, 3.5, 4.5, 5.5), 2),
)

EDITIONS = {"hcm2000": HCM_2000, "hcm2010": HCM_2010, "hcm6": HCM_6, "hcm7": HCM_6}
