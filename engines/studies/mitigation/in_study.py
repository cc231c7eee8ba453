"""An intersection that is mitigated within a scenario of its study."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from math import dist

from ...common.errors import CapacityError
from ...common.translation import tr
from ...common.values import to_text
from ...counts.count import Interval
from ...methods.result import Result
from ...model.fields import intersection_title
from ...model.intersection import Control
from ...model.method_names import AUTO
from ...network.analysis import Node, analyze_network
from ...network.links import Leg, Network
from ..scenarios.intersections import natural_order
from ..scenarios.scenario import BASE, Scenario
from ..scenarios.state import StudyState
from ..volume_parts import volumes_of
from ..warrants import Warrants, check_warrants
from ..warrants.scenario import forecast_of, peak_fields
from .finder import Proposal
from .site import MitigationSite, NearbySignal, Neighbor, PeakOutcome, changed_fields

_SIGNALS = (Control.SIGNAL, Control.DIAMOND, Control.SPUI)
#: A proposal is confirmed among the intersections that are this many links away.
_REACH = 2
_TRIAL = "\0trial"


class StudySite(MitigationSite):
    def __init__(
        self,
        state: StudyState,
        scenario: str,
        key: str,
        counts: Callable[[], Sequence[Interval]] = tuple,
        peaks: Sequence[str] | None = None,
    ) -> None:
        """``counts`` is called only if a proposal needs warrants. The state's peak comes first."""
        names = sorted(peaks or state.peak_names, key=lambda name: name != state.peak)
        super().__init__(peak_fields(state, scenario, key, names), state.settings)
        self._state, self._scenario, self._key, self._counts = state, scenario, key, counts
        self._unchanged: dict[tuple[str, ...], Mapping[str, Result]] = {}

    def present(self, peak: str, method: str) -> Result:
        return self._state.at_peak(peak).result_in(self._scenario, self._key, method)

    def baseline(self, peak: str, method: str) -> Result | None:
        state = self._state.at_peak(peak)
        name = None if self._scenario == BASE else state.scenarios[self._scenario].baseline
        if name is None or self._key not in state.sites(name):
            return None
        return state.result_in(name, self._key, method)

    def links(self) -> Mapping[str, float]:
        arriving = (self._network.links.get(leg) for leg in self._linked_legs(self._key))
        return {link.end.approach: link.length for link in arriving if link and link.length}

    def nearest_signal(self) -> NearbySignal | None:
        """Along its streets if it is linked, and otherwise in a straight line."""
        network, legs = self._network, self._linked_legs(self._key)
        found = [(each, True) for leg in legs for each in self._first_signal(leg)]
        if not legs and (here := network.positions.get(self._key)):
            found = [
                ((dist(here, network.positions[key]), key), False)
                for key, other in network.intersections.items()
                if other.control in _SIGNALS and key != self._key and key in network.positions
            ]
        if not found:
            return None
        (distance, key), linked = min(found)
        title = intersection_title(self._state.sites(self._scenario)[key].fields)
        return NearbySignal(title, distance, linked)

    def own_volumes(self, peak: str) -> Mapping[str, float]:
        return volumes_of(self._state.at_peak(peak).street_volumes(self._scenario)[self._key])

    def outcome(
        self, peak: str, changes: Mapping[str, object], reroutes: bool
    ) -> PeakOutcome | None:
        state, key = self._state.at_peak(peak), self._key
        sites = today = state.sites(self._scenario)
        fields, others = changed_fields(self.peaks[peak], changes), []
        if reroutes:
            trial = Scenario(_TRIAL, self._scenario, changes={key: changes})
            changed = state.having(state.scenarios.having([*state.scenarios, trial]))
            if changed.site_traffic(_TRIAL).problems:
                return None
            sites = changed.sites(_TRIAL)
            fields = dict(sites[key].fields)
            others = [k for k in sites if k != key and sites[k].fields != today[k].fields]
        touched = {key, *others}
        keys = sorted(self._around(touched, _REACH))
        before, after = (
            {k: Node(each[k].fields, each[k].method, self.settings) for k in keys}
            for each in (today, sites)
        )
        after[key] = Node(fields, AUTO, self.settings)
        old, new = (analyze_network(n, lambda: self._network.positions) for n in (before, after))
        neighbors = tuple(
            Neighbor(intersection_title(sites[k].fields), self._before(peak, keys, k, old), new[k])
            for k in sorted((touched | self._around({key}, 1)) - {key}, key=natural_order)
        )
        titles = tuple(intersection_title(sites[k].fields) for k in others)
        return PeakOutcome(changes, fields, new[key], titles, neighbors)

    def warrants(self, fields: Mapping[str, object]) -> Warrants:
        forecast = forecast_of(self._state, self._scenario, self._key, list(self.peaks))
        return check_warrants(fields, self._counts(), self.settings, forecast=forecast)

    @cached_property
    def _network(self) -> Network:
        return self._state.network(self._scenario)

    def _before(
        self, peak: str, keys: Sequence[str], key: str, results: Mapping[str, Result]
    ) -> Result:
        """A neighbor with no proposal, worked out once for all that reach as far."""
        return self._unchanged.setdefault((peak, *keys), results)[key]

    def _around(self, keys: set[str], links: int) -> set[str]:
        for _ in range(links):
            keys = keys | {
                far.int_id for leg, far in self._network.far_end.items() if leg.int_id in keys
            }
        return keys

    def _linked_legs(self, key: str) -> list[Leg]:
        return [leg for leg in self._network.far_end if leg.int_id == key]

    def _first_signal(self, leg: Leg) -> Iterator[tuple[float, str]]:
        """Its distance and key, going straight on through any other intersection."""
        network, distance, seen = self._network, 0.0, {self._key}
        while (far := network.far_end.get(leg)) and far.int_id not in seen:
            link = network.links.get(leg) or network.links.get(far)
            if link is None or link.length is None:
                return
            distance += link.length
            other = network.intersections[far.int_id]
            if other.control in _SIGNALS:
                yield distance, far.int_id
                return
            seen.add(far.int_id)
            arrival = next(each for each in other.approaches if each.name == far.approach)
            onward = other.exits(arrival).get("T")
            if onward is None:
                return
            leg = Leg(far.int_id, onward.name)


def with_proposals(scenario: Scenario, seen_at: str, proposals: Iterable[Proposal]) -> Scenario:
    """A scenario, seen at one peak, with a proposal for each of some intersections in all peaks."""
    done = set()
    for proposal in proposals:
        int_id = to_text(proposal.fields.get("int_id"))
        if not int_id or int_id in done:
            message = tr(
                "{intersection} needs an int_id of its own before a scenario can change it.",
                intersection=intersection_title(proposal.fields),
            )
            raise CapacityError(message)
        done.add(int_id)
        for peak, outcome in proposal.peaks.items():
            seen = scenario.at_peak(seen_at, peak)
            changes = {**seen.changes, int_id: {**seen.changes.get(int_id, {}), **outcome.changes}}
            scenario = replace(seen, changes=changes).at_peak(peak, seen_at)
    return scenario
