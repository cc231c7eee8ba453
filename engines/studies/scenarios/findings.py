"""What still needs the engineer, once every scenario and peak is analyzed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...common.translation import tr
from ...model.fields import MOVEMENTS
from .comparison import ImpactVerdict
from .outcomes import Outcomes
from .scenario import Scenarios


class Finding(NamedTuple):
    """One intersection in one scenario and peak."""

    key: str
    scenario: str
    peak: str


class Findings(NamedTuple):
    """Each kind lists an intersection once, in the first case in which it is found."""

    no_result: Sequence[Finding] = ()  #: although it has traffic
    impacts: Sequence[Finding] = ()  #: the significant ones
    unmitigated: Sequence[Finding] = ()  #: in the last scenario that mitigates, if there is one

    @classmethod
    def of(cls, by_peak: Sequence[Outcomes]) -> Findings:
        no_result = [
            Finding(key, name, outcomes.state.peak)
            for outcomes in by_peak
            for key, name, case in outcomes.each()
            if case.result.los is None and any(map(case.site.fields.get, MOVEMENTS))
        ]
        impacts = [
            Finding(key, name, outcomes.state.peak)
            for outcomes in by_peak
            for name in outcomes.baselines
            for key, change in outcomes.changes(name).items()
            if change.verdict is ImpactVerdict.SIGNIFICANT
        ]
        family = by_peak[0].state.scenarios
        last = [each for each in impacts if not _is_carried_on(family, each.scenario)]
        return cls(_once(no_result), _once(impacts), _once(last))

    def summary(self) -> str:
        if self.no_result:
            return tr(
                "Intersections with traffic but no result: {count}.", count=len(self.no_result)
            )
        if self.impacts:
            return tr("Intersections with a significant impact: {count}.", count=len(self.impacts))
        return tr("No significant impact was found.")


def _is_carried_on(family: Scenarios, name: str) -> bool:
    """A child that is judged against the same baseline shows what is left of its impacts."""
    return any(child.baseline == family[name].baseline for child in family.children(name))


def _once(findings: Sequence[Finding]) -> tuple[Finding, ...]:
    first: dict[str, Finding] = {}
    for each in findings:
        first.setdefault(each.key, each)
    return tuple(first.values())
