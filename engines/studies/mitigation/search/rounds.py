"""The search through combinations of measures.

Plans grow by one measure a round, and only the most promising are grown further. The effort is
counted in plans, not in seconds, so every machine gives the same list.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import filterfalse
from math import inf
from typing import Callable, NamedTuple

from ....methods.result import Result
from ...criteria import CriterionCheck
from ..measures.bays import NO_BAYS, Bays, BaySizer
from ..measures.design import Design
from ..options import FinderOptions
from .candidates import StartingPoint
from .goal import MitigationGoal, excess

Combination = tuple[int, ...]  # positions in a start's measures, in order

#: A plan that is expected to come this far under the limit is as hopeful as any.
_ENOUGH = 0.95
#: Hoped of a measure that works only together with another.
_UNTRIED_GAIN = 0.95
#: So much v/c over capacity counts like missing a criterion by its whole limit.
_HARM = 4.0


class MitigationTrial(NamedTuple):
    start: StartingPoint
    plan: Combination
    design: Design
    cost: float
    overload: float  #: 1 at the limit of the criteria, and more by how far they are missed
    meets: bool
    bays: Bays = NO_BAYS
    harmful: bool = False  #: it meets the criteria, but at the cost of a lane group


class MitigationSearch:
    def __init__(
        self,
        goals: Mapping[str, MitigationGoal],
        failing: Sequence[str],
        bays: BaySizer,
        options: FinderOptions,
        pulse: Callable[[], None],
        can_reroute: Callable[[MitigationTrial], bool],
    ) -> None:
        """``goals`` are by peak. ``pulse`` is called before each analysis, and may raise.

        ``can_reroute`` is asked of each plan with a turn restriction that would otherwise do.
        """
        self._can_reroute = can_reroute
        self._goals, self._bays, self._options, self._pulse = goals, bays, options, pulse
        self._failing = failing
        self._passing = [peak for peak in goals if peak not in failing]
        self._tried: dict[tuple[StartingPoint, Combination], MitigationTrial | None] = {}
        self._found: dict[tuple[StartingPoint, object], MitigationTrial] = {}
        self._enough: list[MitigationTrial] = []
        self._dearest = inf

    @property
    def trials(self) -> list[MitigationTrial]:
        return [trial for trial in self._tried.values() if trial]

    @property
    def found(self) -> list[MitigationTrial]:
        """The plans that meet the target and have no measure to spare, least costly first."""
        distinct: dict[object, MitigationTrial] = {}
        enough_alone = set()  # a larger roundabout is not listed after one that will do
        for trial in sorted(self._found.values(), key=_rank):
            control = trial.start.new_control
            if control not in enough_alone:
                distinct.setdefault((trial.start, trial.design.identity()), trial)
            if control and not trial.plan:
                enough_alone.add(control)
        return list(distinct.values())

    @property
    def last_resorts(self) -> list[MitigationTrial]:
        """The plans that meet the criteria only at the cost of a lane group, least costly first."""
        return sorted((trial for trial in self.trials if trial.harmful), key=_rank)

    def grow(
        self, start: StartingPoint, trials: Sequence[MitigationTrial] | None
    ) -> list[MitigationTrial]:
        """One round: the plans one measure longer that still fail. None begins with no measure."""
        failing = []
        for plan in [()] if trials is None else self._longer(start, trials):
            trial = self._try(start, plan)
            if trial and trial.meets:
                self._keep(trial)
            elif trial:
                failing.append(trial)
        return failing

    def _longer(self, start: StartingPoint, trials: Sequence[MitigationTrial]) -> list[Combination]:
        """Every single measure is tried. What each gains then shows which plans are worth it."""
        if not trials or len(trials[0].plan) + bool(start.new_control) >= self._options.most:
            return []
        enough = [set(trial.plan) for trial in self._enough if start.includes(trial.start)]
        hopes: dict[Combination, float] = {}
        for trial in _promising(trials, start.effort.kept):
            taken = {start.measures[at].slot for at in trial.plan}
            for at, measure in enumerate(start.measures):
                plan = tuple(sorted((*trial.plan, at)))
                if measure.slot not in taken and not any(s.issubset(plan) for s in enough):
                    hopes[plan] = min(hopes.get(plan, inf), trial.overload * self._gain(start, at))
        most = start.effort.analyzed // len(self._failing)  # so that more peaks take no longer
        if not trials[0].plan or len(hopes) <= most:
            return list(hopes)
        guesses = (self._guess(start, plan, max(hope, _ENOUGH)) for plan, hope in hopes.items())
        chosen = _promising(list(filter(None, guesses)), most)
        return [guess.plan for guess in chosen]

    def _gain(self, start: StartingPoint, at: int) -> float:
        """The factor by which a measure alone changes the overload."""
        before, after = self._tried[start, ()], self._tried.get((start, (at,)))
        return (
            after.overload / before.overload
            if before and after and before.overload
            else _UNTRIED_GAIN
        )

    def _try(self, start: StartingPoint, plan: Combination) -> MitigationTrial | None:
        if (start, plan) not in self._tried:
            self._tried[start, plan] = self._trial(start, plan)
        return self._tried[start, plan]

    def _guess(
        self, start: StartingPoint, plan: Combination, overload: float
    ) -> MitigationTrial | None:
        """A plan that has not been analyzed; None if it is impossible, ruled out or too dear."""
        design = start.build(plan)
        if design is None or not self._options.allow(design.steps):
            return None
        cost = self._options.cost(design.steps)
        return (
            None
            if cost > self._dearest
            else MitigationTrial(start, plan, design, cost, overload, False)
        )

    def _trial(self, start: StartingPoint, plan: Combination) -> MitigationTrial | None:
        guess = self._guess(start, plan, inf)
        if guess is None:
            return None
        results: dict[str, Result] = {}
        overflows: list[CriterionCheck] = []
        over = 0.0
        for peak in (*self._failing, *self._passing):
            if over and peak in self._passing:  # it is analyzed only for a plan that may do
                break
            self._pulse()
            results[peak] = result = start.result(guess.design, peak)
            if result.los is None:
                return None
            failures = self._goals[peak].failures(result)
            overflows += filter(self._bays.can_cure, failures)
            over += excess(filterfalse(self._bays.can_cure, failures), result)
        if over:
            return guess._replace(overload=1 + over)
        load = max(self._goals[peak].load(result) for peak, result in results.items())
        bays = NO_BAYS
        if self._goals[peak].criteria.option("queues_fit"):
            bays = self._bays.size(overflows, list(results.values()))
        cost = guess.cost + self._options.cost(bays.steps)
        trial = guess._replace(overload=load, meets=True, bays=bays, cost=cost)
        if trial.design.restricted and not self._can_reroute(trial):
            return None
        harm = sum(self._goals[peak].harm(result) for peak, result in results.items())
        return (
            trial._replace(overload=1 + harm / _HARM, meets=False, harmful=True) if harm else trial
        )

    def _keep(self, trial: MitigationTrial) -> None:
        """List a plan, or what is left of it when the measures that it can spare are dropped."""
        plan = trial.plan
        shorter = [(trial.start, plan[:at] + plan[at + 1 :]) for at in range(len(plan))]
        if trial.start.plainer and trial.start.plainer.offers(plan):
            shorter.append((trial.start.plainer, plan))
        tried = [self._try(*each) for each in shorter]
        enough = [other for other in tried if other and other.meets and other.cost <= trial.cost]
        for other in enough:
            self._keep(other)
        if not enough:
            self._enough.append(trial)
            # Of plans that do the same kinds of work in the same places, only the best is listed.
            key = trial.start, frozenset(trial.start.measures[at].slot for at in plan)
            self._found[key] = min(self._found.get(key, trial), trial, key=_rank)
            if len(found := self.found) >= self._options.listed:
                self._dearest = found[self._options.listed - 1].cost


def _rank(trial: MitigationTrial) -> tuple[float, float]:
    return trial.cost, trial.overload


def _promising(trials: Sequence[MitigationTrial], width: int) -> list[MitigationTrial]:
    """Those nearest the target, and those that have come furthest for their cost."""
    if len(trials) <= width:
        return list(trials)
    nearest = sorted(trials, key=lambda trial: (trial.overload, trial.cost))
    kept, rest = nearest[: width // 2], nearest[width // 2 :]
    rest.sort(key=lambda trial: trial.cost)
    while len(kept) < width:  # peel off those that no cheaper plan matches, again and again
        best = inf
        beaten: list[MitigationTrial] = []
        for trial in rest:
            (kept if trial.overload < best else beaten).append(trial)
            best = min(best, trial.overload)
        rest = beaten
    return kept[:width]
