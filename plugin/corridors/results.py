"""A mapped network's results by the HCM methods, and the diagram of one of its corridors."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ...engines.common.optional_packages import require
from ...engines.common.progress import Feedback, stage, tracked
from ...engines.methods.result import Result
from ...engines.network.hcm_result import hcm_result
from ...engines.network.routes import find_corridor, surroundings
from ...engines.studies.coordination.options import OffsetOptions
from ..network.mapped import MappedNetwork

if TYPE_CHECKING:
    from ...engines.network.platoons.arrivals import LinkedAnalysis
    from ...engines.network.progression.time_space import TimeSpace
    from ...engines.studies.coordination.optimizer import OffsetProposal


def stand_alone(
    mapped: MappedNetwork,
    method: str | None = None,
    ids: Iterable[str] | None = None,
    feedback: Feedback | None = None,
) -> dict[str, Result]:
    """With no ``method``, each by that of its result on the map, if that is an HCM method."""
    keys = list(mapped.network.intersections if ids is None else ids)
    return {
        key: hcm_result(
            mapped.sites[key].fields, method or mapped.sites[key].method, mapped.settings
        )
        for key in tracked(keys, len(keys), feedback)
    }


def with_their_platoons(
    mapped: MappedNetwork, method: str | None, feedback: Feedback | None
) -> LinkedAnalysis:
    require("numpy")
    from ...engines.network.platoons.arrivals import LinkedAnalysis

    alone = stand_alone(mapped, method, feedback=stage(feedback, 0, 30))
    return LinkedAnalysis(mapped.network, alone, stage(feedback, 30, 100))


def time_space_of(
    mapped: MappedNetwork,
    first: str,
    last: str,
    known: dict[str, tuple[object, Result]] | None = None,
) -> TimeSpace:
    """Raises a ``CapacityError`` that says why a corridor cannot be drawn.

    ``known`` keeps each result with its inputs, so the next diagram analyzes only what changed.
    """
    require("numpy")
    from ...engines.network.progression import time_space

    route, known = find_corridor(mapped.network, first, last), {} if known is None else known
    near = surroundings(mapped.network, route.ids, time_space.SURROUNDING_SIGNALS)
    sites = {key: mapped.sites[key] for key in near}
    inputs = {key: (dict(own.fields), own.method, mapped.settings) for key, own in sites.items()}
    changed = [key for key in near if key not in known or known[key][0] != inputs[key]]
    known.update((key, (inputs[key], own)) for key, own in stand_alone(mapped, ids=changed).items())
    return time_space.TimeSpace(mapped.network, {key: known[key][1] for key in near}, route)


def propose_timing(
    mapped: MappedNetwork,
    options: OffsetOptions,
    method: str | None = None,
    feedback: Feedback | None = None,
) -> OffsetProposal:
    require("numpy")
    from ...engines.studies.coordination.optimizer import optimize_offsets

    return optimize_offsets(mapped.network, stand_alone(mapped, method), options, feedback)
