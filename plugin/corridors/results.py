"""A mapped network's results by the HCM methods, and the diagram of one of its corridors."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from ...engines.common.optional_packages import require
from ...engines.common.progress import Feedback, stage, tracked
from ...engines.methods.result import Result
from ...engines.network.analysis import Node, analyze_network, is_linked
from ...engines.network.hcm_result import hcm_result
from ...engines.network.routes import find_corridor, surroundings
from ...engines.studies.coordination.options import OffsetOptions
from ..network.mapped import MappedNetwork

if TYPE_CHECKING:
    from ...engines.network.platoons.arrivals import LinkedAnalysis
    from ...engines.network.progression.time_space import TimeSpace
    from ...engines.studies.coordination.optimizer import OffsetProposal
    from ...engines.studies.coordination.plan import TrialPlan
    from ...engines.studies.coordination.single_signals import TimingSearch
    from ...engines.studies.timing.optimizing import TimingProposal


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


def linked_results(mapped: MappedNetwork, method: str) -> Mapping[str, Result]:
    """By ``int_id``, as the algorithm ``analyze`` gives them."""
    nodes = {key: Node(own.fields, method, mapped.settings) for key, own in mapped.sites.items()}
    return analyze_network(nodes, lambda: mapped.network.positions)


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


class SignalTimer:
    """Optimizes single signals of a layer, with their platoons if there are any."""

    def __init__(self, mapped: MappedNetwork) -> None:
        self._mapped = mapped
        self._present: dict[str, TrialPlan] = {}

    def optimize(
        self,
        searches: Mapping[str, TimingSearch],
        method: str,
        feedback: Feedback | None,
        *,
        trade: bool,
    ) -> dict[str, TimingProposal]:
        """``searches`` go by ``int_id``. With ``trade``, a neighbor may lose if the total falls."""
        sites = [each.fields for each in self._mapped.sites.values()]
        if not (any(map(is_linked, sites)) and any("offset" in each for each in sites)):
            return {key: searches[key]() for key in tracked(searches, len(searches), feedback)}
        require("numpy")
        from ...engines.studies.coordination import plan, single_signals

        if method not in self._present:
            alone = stand_alone(self._mapped, method, feedback=stage(feedback, 0, 5))
            self._present[method] = plan.TrialPlan(self._mapped.network, alone)
        present, part = self._present[method], stage(feedback, 5, 100)
        return single_signals.optimize_with_platoons(present, searches, part, trade=trade)


def propose_timing(
    mapped: MappedNetwork,
    options: OffsetOptions,
    method: str | None = None,
    feedback: Feedback | None = None,
) -> OffsetProposal:
    require("numpy")
    from ...engines.studies.coordination.optimizer import optimize_offsets

    return optimize_offsets(mapped.network, stand_alone(mapped, method), options, feedback)
