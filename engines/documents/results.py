"""A study's results for every scenario and peak, as the report and the workbook take them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from ..common.progress import Feedback, stage
from ..common.translation import tr
from ..methods.result import Result
from ..model.fields import PERIODS
from ..studies.developments.development import Development
from ..studies.scenarios.outcomes import EVERYWHERE, Case, Outcomes, StudyArea, analyze_scenarios
from ..studies.scenarios.scenario import BASE
from ..studies.scenarios.state import StudyState


class Condition(Enum):
    """The part that a scenario plays in an impact study."""

    EXISTING = "existing"
    BACKGROUND = "background"
    BUILD = "build"
    MITIGATED = "mitigated"


class ScenarioPeak(NamedTuple):
    """One scenario in one peak."""

    name: str
    peak: str
    scenario: str  #: its name as the user reads it

    @property
    def title(self) -> str:
        return f"{self.scenario} {self.peak}".strip()


class StudyResults:
    def __init__(self, by_peak: Sequence[Outcomes]) -> None:
        """The same scenarios and intersections in each peak. AM is put before PM."""
        order = {name: at for at, name in enumerate(PERIODS)}
        by_peak = sorted(by_peak, key=lambda own: order.get(own.state.peak, len(order)))
        self.by_peak = {outcomes.state.peak: outcomes for outcomes in by_peak}
        self.first, self.state = by_peak[0], by_peak[0].state
        self.settings, self.peaks = self.state.settings, list(self.by_peak)
        self.names, self.keys = self.first.names, self.first.keys
        self.baselines = self.first.baselines
        self._labels = {key: self.first.label(key) for key in self.keys}

    def title(self, name: str) -> str:
        """A scenario's name as the user reads it."""
        return self.state.scenarios.title(name)

    @property
    def widest(self) -> str:
        """The scenario with the most intersections."""
        return max(self.names, key=lambda name: len(self.first.cases[name]))

    def periods(self, names: Sequence[str] | None = None) -> list[ScenarioPeak]:
        """Each scenario's peaks side by side."""
        chosen = self.names if names is None else dict.fromkeys(names)
        return [
            ScenarioPeak(name, peak, self.title(name)) for name in chosen for peak in self.peaks
        ]

    def case(self, period: ScenarioPeak, key: str) -> Case | None:
        return self.by_peak[period.peak].cases[period.name].get(key)

    def result(self, period: ScenarioPeak, key: str) -> Result | None:
        return self.by_peak[period.peak].result(period.name, key)

    def each(self, names: Sequence[str] | None = None) -> Iterator[tuple[str, ScenarioPeak, Case]]:
        """By intersection."""
        periods = self.periods(names)
        for key in self.keys:
            for period in periods:
                if case := self.case(period, key):
                    yield key, period, case

    def label(self, key: str) -> tuple[str, str]:
        """An intersection's id and name."""
        return self._labels[key]

    def called(self, key: str) -> str:
        """An intersection, in a sentence."""
        int_id, name = self.label(key)
        if name and int_id:
            return f"{name} (#{int_id})"
        return name or tr("Intersection {id}", id=int_id or "?")

    def named(self, *conditions: Condition) -> list[str]:
        return [name for name in self.names if self.condition(name) in conditions]

    def condition(self, name: str) -> Condition:
        if name == BASE:
            return Condition.EXISTING
        family = self.state.scenarios
        scenario = family[name]
        inherited = self.condition(scenario.parent)
        projects = [each for each in self.state.developments if each.project]
        now, before = (
            {each.key for each in projects if self.state.is_open(each, own)}
            for own in (name, scenario.parent)
        )
        if now - before:
            return Condition.BUILD
        if before and not now:
            return Condition.BACKGROUND
        if self.has_typed_trips(name) and not projects:
            is_a_baseline = any(other.baseline == name for other in family)
            if scenario.baseline is not None or not is_a_baseline:
                return Condition.BUILD
            return Condition.BACKGROUND
        if inherited in (Condition.BUILD, Condition.MITIGATED):
            changed = scenario.changes or scenario.added or scenario.removed
            retimed = any(own.changes for own in scenario.other_peaks.values())
            return Condition.MITIGATED if changed or retimed else inherited
        grows = scenario.growth.multiplier != 1 or scenario.own_growth
        gains = self.opened(name) or self.has_typed_trips(name)
        return Condition.BACKGROUND if grows or gains else inherited

    def opened(self, name: str) -> list[Development]:
        """The developments that are open in a scenario, and not in its parent."""
        state, parent = self.state, self.state.scenarios[name].parent
        found = (each for each in state.developments if state.is_open(each, name))
        return [each for each in found if not state.is_open(each, parent)]

    def developments(self, names: Sequence[str], *, project: bool) -> list[tuple[Development, str]]:
        """The project's or the others', each with the first of the scenarios that has it open."""
        return [
            (each, name)
            for each in self.state.developments
            if each.project is project
            for name in [own for own in names if self.state.is_open(each, own)][:1]
        ]

    def has_typed_trips(self, name: str) -> bool:
        """In any of the study's peaks, whether or not it is shown."""
        scenario = self.state.scenarios[name]
        return bool(scenario.trips or any(own.trips for own in scenario.other_peaks.values()))


def analyze_peaks(
    state: StudyState,
    names: Sequence[str] | None = None,
    method: str | None = None,
    scope: StudyArea = EVERYWHERE,
    feedback: Feedback | None = None,
) -> list[Outcomes]:
    """``analyze_scenarios`` in each of a study's peaks."""
    share = 100 / len(state.peak_names)
    return [
        analyze_scenarios(
            state.at_peak(peak), names, method, scope, stage(feedback, at * share, (at + 1) * share)
        )
        for at, peak in enumerate(state.peak_names)
    ]
