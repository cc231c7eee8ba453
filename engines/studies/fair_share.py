"""The project's share of the traffic that enters each intersection, and its fair share."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from ..common.errors import CapacityError, InputError
from ..common.translation import tr, tr_later
from ..common.values import quoted
from .reserve import reserve_capacity
from .scenarios.intersections import natural_order
from .scenarios.scenario import BASE
from .scenarios.state import StudyState
from .volume_parts import volume_parts

_ROUNDING = 0.5  # veh/h; less is the scenarios' rounding of their volumes
FORMULAS = {
    "caltrans": tr_later("Of growth, less approved projects"),
    "growth": tr_later("Of all growth"),
    "total": tr_later("Of all traffic"),
    "capacity": tr_later("Of the capacity added (Florida)"),
}


class ProjectShare(NamedTuple):
    """One intersection in one peak. Volumes are veh/h entering, and shares are percent."""

    key: str
    peak: str
    project: float | None = None  #: T
    total: float | None = None  #: TB: with the project
    existing: float | None = None
    approved: float | None = None  #: the trips of other projects
    of_traffic: float | None = None
    fair: float | None = None
    note: str = ""  #: why there is no fair share
    added: float | None = None  #: the service volume that the improvement adds


def fair_share(
    formula: str, project: float, total: float, existing: float, approved: float
) -> float | None:
    """Percent, from 0 to 100; None where there is no growth to share."""
    not_shared = {"caltrans": existing + approved, "growth": existing, "total": 0.0}[formula]
    if total - not_shared < _ROUNDING:
        return None
    return min(100.0, max(0.0, 100 * project / (total - not_shared)))


def formula_text(formula: str) -> str:
    return {
        "caltrans": tr(
            "Fair share = project trips / (total − existing − approved projects' trips), as in "
            "Caltrans's 2002 guide."
        ),
        "growth": tr("Fair share = project trips / (total − existing)."),
        "total": tr("Fair share = project trips / total."),
        "capacity": tr(
            "Fair share = project trips / the service volume that the improvement adds, as in "
            "Florida. The service volume is the entering traffic at which the intersection just "
            "meets the criteria, with all movements grown alike."
        ),
    }[formula]


def is_mitigation(state: StudyState, name: str) -> bool:
    """Whether a scenario is judged as its parent is, and brings no traffic of its own."""
    if name == BASE:
        return False
    own, scenarios = state.scenarios[name], state.scenarios
    trips = own.trips or any(each.trips for each in own.other_peaks.values())
    opens = any(own.key in each.switches for each in state.developments)
    traffic = trips or opens or own.counts or own.own_growth or own.growth.multiplier != 1
    judged = own.baseline is not None and scenarios.baseline_under(own.parent) == own.baseline
    return judged and not traffic


def project_scenarios(state: StudyState) -> list[str]:
    """Those that add a project to a baseline, without the mitigated versions of them."""
    return [
        each.name
        for each in state.scenarios
        if each.baseline is not None and not is_mitigation(state, each.name)
    ]


def improvement_of(state: StudyState, scenario: str) -> tuple[str, str]:
    """The scenarios before and after mitigation. Of several, the last in the list is taken."""
    before = after = scenario
    while is_mitigation(state, before):
        before = state.scenarios[before].parent
    while not is_mitigation(state, scenario) and (
        later := [c.name for c in state.scenarios.children(after) if is_mitigation(state, c.name)]
    ):
        after = later[-1]
    return before, after


def project_shares(
    state: StudyState,
    scenario: str,
    peaks: Sequence[str] | None = None,
    formula: str | None = None,
    keys: Collection[str] | None = None,
) -> list[ProjectShare]:
    """By intersection, then peak. The project is what a scenario adds to its baseline.

    With no baseline that is its parent. Growth and background developments are never the project.
    """
    if scenario == BASE:
        message = tr(
            "{name} has no project. Choose a scenario that adds trips.",
            name=quoted(state.scenarios.title(scenario)),
        )
        raise CapacityError(message)
    formula = formula or state.settings.option("fair_share")
    shares = [_Shares(state.at_peak(peak), scenario, formula) for peak in peaks or state.peak_names]
    chosen = [key for key in state.sites(scenario) if keys is None or key in keys]
    return [each.at(key) for key in sorted(chosen, key=natural_order) for each in shares]


class _Shares:
    def __init__(self, state: StudyState, scenario: str, formula: str) -> None:
        self._state, self._formula = state, formula
        # Traffic that a mitigation reroutes is not the project's, so it is counted before that.
        self._improvement = improvement_of(state, scenario)
        self._build, self._baseline = self._improvement[0], state.scenarios[scenario].reference
        build, baseline = map(state.site_traffic, (self._build, self._baseline))
        self._problems = [*build.problems, *baseline.problems]
        self._background = build.trips(project=False), baseline.trips(project=False)
        self._earlier = baseline.trips()

    def at(self, key: str) -> ProjectShare:
        share = ProjectShare(key, self._state.peak)
        if key not in self._state.sites(self._build):
            return share._replace(note=tr("No existing traffic"))
        if self._problems:
            return share._replace(note=self._problems[0])
        try:
            return self._worked_out(share)
        except InputError as error:
            return share._replace(note=str(error))

    def _worked_out(self, share: ProjectShare) -> ProjectShare:
        state, key = self._state, share.key
        build = volume_parts(state, self._build, key)
        total, existing = sum(build.volumes.values()), sum(build.existing.values())
        if key not in state.sites(self._baseline) or not existing:
            trips = _entering(state.site_traffic(self._build).trips(project=True), key)
            note = tr("No existing traffic")
            if not trips or not total:
                return share._replace(total=total, note=note)
            return share._replace(
                project=trips, total=total, of_traffic=100 * trips / total, note=note
            )
        baseline = volume_parts(state, self._baseline, key)
        opened = _entering(self._background[0], key) - _entering(self._background[1], key)
        grown = existing * build.growth - sum(baseline.existing.values()) * baseline.growth
        project = total - sum(baseline.volumes.values()) - grown - opened
        project = 0.0 if abs(project) < _ROUNDING else project
        typed = (_entering(each.trips, key) for each in state.scenarios.lineage(self._baseline))
        approved = _entering(self._earlier, key) + opened + sum(typed)
        of_traffic = 100 * project / total if total else None
        share = ProjectShare(key, share.peak, project, total, existing, approved, of_traffic)
        if self._formula == "capacity":
            return self._by_capacity(share, project)
        fair = fair_share(self._formula, project, total, existing, approved)
        if fair is None:
            return share._replace(note=tr("Traffic does not grow here, so there is none to share."))
        return share._replace(fair=fair)

    def _by_capacity(self, share: ProjectShare, project: float) -> ProjectShare:
        names = self._improvement
        before, after = (self._state.sites(name).get(share.key) for name in names)
        if before is None or after is None or before.fields == after.fields:
            return share._replace(note=tr("No improvement"))
        old, new = (self._service_volume(name, share.key) for name in names)
        if new - old < _ROUNDING:
            return share._replace(added=new - old, note=tr("The improvement adds no capacity."))
        fair = min(100.0, max(0.0, 100 * project / (new - old)))
        return share._replace(added=new - old, fair=fair)

    def _service_volume(self, name: str, key: str) -> float:
        result = self._state.result_in(name, key)
        reserve = reserve_capacity(result)
        if reserve.growth is None or result.inputs is None:
            raise InputError(f"{name}: {reserve.reason}")
        return result.inputs.intersection.total * (1 + reserve.growth / 100)


def _entering(trips: Mapping[str, Mapping[str, float]], key: str) -> float:
    return sum(trips.get(key, {}).values())
