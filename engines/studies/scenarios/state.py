"""Working out what the intersections are in each scenario."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Callable, NamedTuple

from ...common.errors import CapacityError
from ...common.translation import tr
from ...common.values import quoted, some_of
from ...counts.peaks import PeakFinding
from ...methods.registry import analyze
from ...methods.result import Result
from ...model.fields import MOVEMENTS
from ...model.method_names import AUTO
from ...model.settings import Settings
from ...network.analysis import NetworkResults, Node, analyze_network
from ...network.links import Network
from ...network.paths import PathFinder
from ...network.shapes import Position
from ..developments.development import Development
from ..developments.driveways import DRIVEWAY_FIELD
from ..developments.rates import standard_period
from ..developments.traffic import SiteTraffic
from .by_peak import ONLY_PEAK, FieldsById, find_peak, peak_part, with_peak_part
from .intersections import IntersectionInputs, IntersectionsById, is_addressable
from .scenario import BASE, Scenario, Scenarios, differing_ids
from .site_changes import unlinked, with_count, with_inputs, with_traffic
from .site_loading import SiteLoading, Streets

#: By period, then ``int_id``: what was found in the intersection's count.
Peaks = Mapping[str, Mapping[str, PeakFinding]]

#: From places in WKT to positions on the ground.
Locate = Callable[[Mapping[str, str]], Mapping[str, Position]]

_VOLUMES = frozenset(MOVEMENTS)


class _Derivation(NamedTuple):
    """A scenario's intersections, and all that they were worked out from."""

    scenario: Scenario
    parent: IntersectionsById
    common: tuple[object, ...]  #: what applies to every intersection
    intersections: IntersectionsById


class StudyPeaks(NamedTuple):
    """A study's peaks, seen from one of them."""

    names: Sequence[str] = (ONLY_PEAK,)
    own: str = ONLY_PEAK
    others: Mapping[str, FieldsById] = {}  #: the base's traffic and timing in each of the rest


ONE_PEAK = StudyPeaks()


class StudyState:
    """A study at one moment. It holds no layer, so a task can work on it."""

    def __init__(
        self,
        base: IntersectionsById,
        scenarios: Scenarios,
        settings: Settings,
        peaks: Peaks,
        *,
        method: str = AUTO,
        study_peaks: StudyPeaks = ONE_PEAK,
        locate: Locate | None = None,
        developments: Sequence[Development] = (),
        earlier: StudyState | None = None,
    ) -> None:
        """``method`` is the one by which the whole map was last analyzed, if there is one.

        Whatever has not changed since the ``earlier`` state is not worked out again.
        """
        self.scenarios = scenarios
        self.settings = settings
        self.peaks = peaks
        self.method = method
        self.developments = tuple(developments)
        self._study_peaks, self._locate = study_peaks, locate
        self._at_peak: dict[str, StudyState] = {self.peak: self}
        self._results: dict[tuple[str, str | None], Mapping[str, Result]] = {}
        self._sites, self._background = {BASE: base}, {BASE: base}
        self._loadings: dict[str, SiteLoading] = earlier._loadings if earlier else {}
        self._derived: dict[str, _Derivation] = earlier._derived if earlier else {}

    def having(self, scenarios: Scenarios) -> StudyState:
        return StudyState(
            self._sites[BASE],
            scenarios,
            self.settings,
            self.peaks,
            method=self.method,
            study_peaks=self._study_peaks,
            locate=self._locate,
            developments=self.developments,
            earlier=self,
        )

    @property
    def peak(self) -> str:
        """The one whose traffic and timing it has."""
        return self._study_peaks.own

    @property
    def peak_names(self) -> tuple[str, ...]:
        return tuple(self._study_peaks.names)

    def at_peak(self, name: str) -> StudyState:
        """The same study in another peak."""
        name = find_peak(self.peak_names, name)
        if name not in self._at_peak:
            base, others = self._sites[BASE], dict(self._study_peaks.others)
            parts = others.pop(name, {})
            others[self.peak] = {key: peak_part(site.fields) for key, site in base.items()}
            self._at_peak[name] = StudyState(
                {
                    key: site._replace(fields=with_peak_part(site.fields, parts.get(key, {})))
                    for key, site in base.items()
                },
                self.scenarios.at_peak(self.peak, name),
                self.settings,
                self.peaks,
                method=self.method,
                study_peaks=StudyPeaks(self.peak_names, name, others),
                locate=self._locate,
                developments=self.developments,
            )
        return self._at_peak[name]

    def positions(self, name: str) -> Mapping[str, Position]:
        """Where a scenario's intersections are on the ground, in feet."""
        return self._positions(self.sites(name))

    def _positions(self, sites: IntersectionsById) -> Mapping[str, Position]:
        places = {key: site.place for key, site in sites.items() if site.place}
        return self._locate(places) if self._locate else {}

    def network(self, name: str) -> Network:
        fields = {key: site.fields for key, site in self.sites(name).items()}
        return Network.of(fields, self.settings, self.positions(name))

    def result_in(self, name: str, key: str, method: str | None = None) -> Result:
        """An intersection's result among its neighbors in a scenario."""
        if (name, method) not in self._results:
            self._results[name, method] = self.results_of(self.sites(name), method)
        return self._results[name, method][key]

    def results_of(self, sites: IntersectionsById, method: str | None = None) -> NetworkResults:
        nodes = {
            k: Node(site.fields, method or site.method, self.settings) for k, site in sites.items()
        }
        return analyze_network(nodes, lambda: self._positions(sites))

    @property
    def ids(self) -> set[str]:
        """Those of the base's intersections, and of the ones that any scenario adds."""
        return set(self._sites[BASE]).union(*(scenario.added for scenario in self.scenarios))

    def sites(self, name: str) -> IntersectionsById:
        if name not in self._sites:
            self._sites[name] = self.changed(self.scenarios.lineage(name)[-1])
        return self._sites[name]

    def background(self, name: str) -> IntersectionsById:
        """Without the developments' trips. Children inherit this, so growth never reaches those."""
        if name not in self._background:
            for scenario in self.scenarios.lineage(name):
                if scenario.name not in self._background:
                    self._background[scenario.name] = self._background_of(scenario)
        return self._background[name]

    def site_traffic(self, name: str) -> SiteTraffic:
        """What the developments that are open in a scenario add to it."""
        return SiteTraffic() if name == BASE else self.loading(self.scenarios[name]).traffic

    def is_open(self, development: Development, name: str) -> bool:
        return development.is_open([each.key for each in self.scenarios.lineage(name)])

    def period_of(self, name: str) -> str:
        """Whose trip rates a scenario takes; empty if its volumes are of no named peak."""
        return self.peak if name == BASE else self.loading(self.scenarios[name]).period

    def street_volumes(self, name: str) -> FieldsById:
        """The background's inputs, with the through traffic of the driveways."""
        followed = self.site_traffic(name).followed
        return {k: {**s.fields, **followed.get(k, {})} for k, s in self.background(name).items()}

    def finder(self, name: str) -> PathFinder:
        if name == BASE:
            return Streets(self._sites[BASE], (), self.settings, self._positions).finder
        return self.loading(self.scenarios[name]).streets.finder

    def changed(self, scenario: Scenario) -> IntersectionsById:
        """The intersections of a scenario, which need not be one of the study's yet."""
        return self.loading(scenario).sites

    def loading(self, scenario: Scenario) -> SiteLoading:
        lineage = [*self.scenarios.lineage(scenario.parent), scenario]
        opened = self._open_in(scenario)
        period = next((each.counts for each in reversed(lineage) if each.counts), self.peak)
        background, old = self._background_of(scenario), self._loadings.get(scenario.key)
        if old and old.streets.background is background and old.streets.settings == self.settings:
            if (old.developments, old.period) == (opened, period):
                return old
            streets = old.streets
        else:
            streets = Streets(background, lineage, self.settings, self._positions)
        found = self._loadings[scenario.key] = SiteLoading(streets, opened, period)
        return found

    def _open_in(self, scenario: Scenario) -> list[Development]:
        keys = [each.key for each in (*self.scenarios.lineage(scenario.parent), scenario)]
        return [each for each in self.developments if each.is_open(keys)]

    def _background_of(self, scenario: Scenario) -> IntersectionsById:
        parent, old = self.background(scenario.parent), self._derived.get(scenario.key)
        counted = self.peaks.get(scenario.counts)
        common = (
            scenario.name,
            scenario.growth,
            scenario.counts,
            counted,
            self.method,
            scenario.removed,
        )
        kept: IntersectionsById = {}
        if old and old.common == common:
            if old.scenario is scenario and old.parent is parent:
                return old.intersections
            touched = differing_ids(old.scenario, scenario)
            kept = {
                key: site
                for key, site in old.intersections.items()
                if old.parent.get(key) is parent.get(key) and key not in touched
            }
        found = {key: kept.get(key) or self._own(scenario, key) for key in self._keys(scenario)}
        self._derived[scenario.key] = _Derivation(scenario, parent, common, found)
        return found

    def inherited(
        self, scenario: Scenario, keys: Iterable[str] | None = None, *, background: bool = False
    ) -> IntersectionsById:
        """The intersections with a scenario's counts, growth and trips, but not its changes.

        One that the scenario adds has no trips here: they go on top of the volumes typed for it.
        With ``background``, none has the developments' trips.
        """
        present = self._keys(scenario)
        wanted = present if keys is None else [key for key in keys if key in present]
        found = {key: self._inherited(scenario, key) for key in wanted}
        follows = scenario.added or any(DRIVEWAY_FIELD in site.fields for site in found.values())
        if background or not (follows or self._open_in(scenario)):
            return found
        loading = self.loading(scenario)
        return {k: s._replace(fields=loading.on_top_of(k, s.fields)) for k, s in found.items()}

    def result(self, site: IntersectionInputs, method: str | None = None) -> Result:
        """On its own. With no method given, by the one that the base's map shows for it."""
        return analyze(site.fields, method or site.method, self.settings)

    def warnings(self, name: str) -> list[str]:
        """What a scenario asks for that does not come about."""
        if name == BASE:
            return []
        scenario, sites = self.scenarios[name], self.background(name)
        counted = self.peaks.get(scenario.counts, {})
        overruled = [
            f"{key} {field}"
            for key, fields in scenario.changes.items()
            for field in fields
            if field in _VOLUMES and key not in scenario.added
            if scenario.own_growth.get(key, scenario.growth).multiplier != 1
            or field in scenario.trips.get(key, ())
        ]
        uncounted = [
            site.int_id or "?"
            for key, site in sites.items()
            if scenario.counts and not _VOLUMES.intersection(self.sites(name)[key].fields)
        ]
        repeated = {site.int_id for key, site in sites.items() if not is_addressable(key)}
        crossed = scenario.counts not in ("", standard_period(self.peak)) and self.peak != ONLY_PEAK
        found = {
            tr("It takes its volumes from the counts of another peak: {list}."): (
                [scenario.counts] if crossed else []
            ),
            tr("Its differences are not used for intersections that are missing: {list}."): sorted(
                scenario.intersections - sites.keys()
            ),
            tr(
                "Its differences reach only the first intersection with each of these ids: {list}."
            ): (sorted(repeated & (scenario.intersections | counted.keys()))),
            tr(
                "These intersections have no count of that period, and so no volumes: {list}."
            ): uncounted,
            tr("Volumes typed in this scenario replace its growth and trips: {list}."): overruled,
        }
        return [
            *self.loading(scenario).warnings(),
            *(text.format(list=some_of(items)) for text, items in found.items() if items),
            *(
                f"{tr('Intersection {id}', id=key)}: {one.note}"
                for key, one in counted.items()
                if one.note and one.counted and key in sites
            ),
        ]

    def _keys(self, scenario: Scenario) -> dict[str, None]:
        kept = [key for key in self.background(scenario.parent) if key not in scenario.removed]
        return dict.fromkeys([*kept, *sorted(scenario.added)])

    def _inherited(self, scenario: Scenario, key: str) -> IntersectionInputs:
        parent = self.background(scenario.parent)
        if key in scenario.added:
            site = IntersectionInputs({"int_id": key})
            if key in parent and key not in scenario.removed:
                clash = tr(
                    "{name} adds an intersection {id}, but its parent now has one too.",
                    name=quoted(scenario.name),
                    id=key,
                )
                site = IntersectionInputs({"int_id": key, "on_hold": clash})
        else:
            site = unlinked(parent[key], scenario.removed - scenario.added)
        if scenario.counts:
            found = self.peaks.get(scenario.counts, {}).get(key)
            peak = found.peak.fields() if found and found.peak else {}
            site = site._replace(fields=with_count(site.fields, peak))
        multiplier = scenario.own_growth.get(key, scenario.growth).multiplier
        return with_traffic(
            site, multiplier, {} if key in scenario.added else scenario.trips.get(key, {})
        )

    def _own(self, scenario: Scenario, key: str) -> IntersectionInputs:
        site = self._inherited(scenario, key)
        if (place := scenario.places.get(key)) is not None:
            site = site._replace(place=place)
        if changes := scenario.changes.get(key):
            site = unlinked(
                with_inputs(site, changes, self.method), scenario.removed - scenario.added
            )
        return with_traffic(site, 1, scenario.trips.get(key, {})) if key in scenario.added else site


def with_counted(scenarios: Scenarios, peaks: Peaks) -> Scenarios:
    """``scenarios`` and one for each counted peak period that has none yet."""
    periods = [period for period, found in peaks.items() if any(f.peak for f in found.values())]
    if not periods:
        raise CapacityError(tr("The study has no counts with a peak hour. Import counts first."))
    missing = [period for period in periods if all(s.counts != period for s in scenarios)]
    if not missing:
        raise CapacityError(tr("Every counted peak hour has its scenario already."))
    for period in missing:
        name = scenarios.unused_name(tr("Existing {period}", period=period))
        scenarios = scenarios.adding(Scenario(name, counts=period))
    return scenarios
