"""What a scenario does to one intersection: a count, growth and trips, and typed changes."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import Any

from ...common.errors import InputError
from ...common.values import rounded, to_text
from ...model.field_reader import read_volume
from ...model.fields import CHOOSE_THE_METHOD, MOVEMENTS, input_field
from ...model.method_names import AUTO, read_control
from ...network.linking import opening_gates
from ..alternatives import depends_on_control
from .intersections import IntersectionInputs

_VOLUMES = frozenset(MOVEMENTS)


def with_count(fields: Mapping[str, Any], peak: Mapping[str, Any]) -> dict[str, Any]:
    """No volume of another hour may remain, nor a narrower value that would hide the count's."""

    def parameter_of(name: str) -> object:
        meaning = input_field(name)
        return meaning and meaning.parameter

    replaced = {parameter_of(name) for name in peak} - {None}
    kept = {
        name: value
        for name, value in fields.items()
        if name not in _VOLUMES and parameter_of(name) not in replaced
    }
    return {**kept, **peak}


def unlinked(site: IntersectionInputs, gone: Collection[str]) -> IntersectionInputs:
    """A leg toward an intersection that was removed becomes a gate."""
    links = opening_gates(site.fields, gone) if gone else {}
    return with_inputs(site, links) if links else site


def with_traffic(
    site: IntersectionInputs, multiplier: float, trips: Mapping[str, float]
) -> IntersectionInputs:
    if multiplier == 1 and not trips:
        return site
    fields = dict(site.fields)
    for movement in _VOLUMES.intersection([*fields, *trips]):
        volume = fields.get(movement, 0.0)
        with suppress(InputError):  # left as typed, for the analysis to report
            if type(volume) not in (int, float) or (volume < 0 and movement not in trips):
                volume = read_volume(volume, movement)
            fields[movement] = rounded(volume * multiplier + trips.get(movement, 0), 1)
    return site._replace(fields=fields)


def with_inputs(
    site: IntersectionInputs, changes: Mapping[str, Any], map_method: str = AUTO
) -> IntersectionInputs:
    """A new control or method lets go of the parent's method, but not of the map's edition."""
    fields = {k: value for k, value in {**site.fields, **changes}.items() if value is not None}
    if all(to_text(fields.get(k)) == to_text(site.fields.get(k)) for k in CHOOSE_THE_METHOD):
        return IntersectionInputs(fields, site.place, site.method)
    method = AUTO
    with suppress(InputError):  # the analysis reports it
        control = read_control(to_text(fields.get("control")))
        if control and "method" not in fields and depends_on_control(map_method, control):
            method = map_method
    return IntersectionInputs(fields, site.place, method)
