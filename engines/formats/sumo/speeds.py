"""The speed at which SUMO's drivers cruise: the one with which the platoons are analyzed."""

from __future__ import annotations

from ...methods.registry import analyze_intersection
from ...model.intersection import Control
from ...network.links import Leg
from ...network.segments.running import free_flow
from ...network.segments.tracing import trace_segments
from ..exported.streets import METHOD, StreetPlan


def free_flow_speeds(plan: StreetPlan) -> dict[Leg, float]:
    """Of each link's segment, in mi/h, by the approach on which the link ends."""
    stops = {  # their results tell which street runs on
        int_id: analyze_intersection(site.inputs.intersection, METHOD, site.inputs.settings)
        for int_id, site in plan.sites.items()
        if site.control is Control.TWSC and site.inputs.intersection.total
    }
    speeds = {}
    for end, segment in trace_segments(plan.network, stops).items():
        if segment.length:
            street = free_flow(plan.sites[end.int_id].inputs, segment)
            speeds.update(dict.fromkeys((link.end for link in segment.links), street.speed))
    return speeds
