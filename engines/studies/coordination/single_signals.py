"""Optimizing signals one by one where they send each other platoons.

Each is searched under the arrivals that it has today. New splits move the platoons, so a timing is
kept only if the network's analysis with it still shows a gain.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

from ...common.progress import Feedback, check_canceled, stage, tracked
from ...common.translation import tr
from ...common.values import printed
from ...methods.result import Result
from ...network.routes import surroundings
from ..timing.optimizing import LEAST_GAIN, TimingProposal, plan_of
from .plan import TrialPlan, control_delay

#: ``optimize_timing`` with every argument but ``arrivals``.
TimingSearch = Callable[..., TimingProposal]


def optimize_with_platoons(
    present: TrialPlan,
    searches: Mapping[str, TimingSearch],
    feedback: Feedback | None = None,
    *,
    trade: bool = True,
) -> dict[str, TimingProposal]:
    """By ``int_id``. Where a signal gets platoons, ``before`` and ``after`` have them.

    With ``trade``, a neighbor's delay may rise so long as the total falls.
    """
    linked, proposals = present.linked.changed, {}
    for key in tracked(list(searches), len(searches), stage(feedback, 0, 80)):
        inputs = linked[key].inputs if key in linked else None
        proposals[key] = searches[key](arrivals=inputs.intersection.computed if inputs else None)
    changed = {key: own for key, own in proposals.items() if key in linked and own.changes}
    optional = {key: own for key, own in changed.items() if _is_for_delay(own)}
    base = present.revised({k: own.revision for k, own in changed.items() if k not in optional})
    while True:
        check_canceled(feedback)
        trial = base.revised({key: own.revision for key, own in optional.items()})
        failing = _Comparison(base, trial).failing(optional, trade)
        if not failing:
            break
        for key in failing:
            note = tr(
                "No better timing was found that suits the platoons to and from this signal. "
                "Optimize Offsets can change splits and offsets together."
            )
            proposals[key] = optional.pop(key)._replace(changes={}, revision={}, note=note)
    whole = _Comparison(present, trial)
    for key in linked.keys() & proposals.keys():
        proposals[key] = proposals[key]._replace(
            before=linked[key],
            after=trial.linked.results[key],
            neighbors=whole.on_neighbors(key) if proposals[key].changes else "",
        )
    return proposals


def _is_for_delay(proposal: TimingProposal) -> bool:
    """And not to meet a limit or a minimum, or because the signal had no timing."""
    plan = plan_of(proposal.before)
    return not proposal.note and plan is not None and not plan.splits_proposed


class _Comparison:
    def __init__(self, before: TrialPlan, after: TrialPlan) -> None:
        self._network = before.network
        self._before, self._after = before.linked.results, after.linked.results
        #: The seconds per vehicle that each signal saves.
        self._gains = {
            key: (own.delay or 0.0) - (self._after[key].delay or 0.0)
            for key, own in self._before.items()
            if plan_of(own)
        }

    def failing(self, proposals: Mapping[str, TimingProposal], trade: bool) -> set[str]:
        """The signals that do not gain, or else whose neighbors pay for it."""
        if useless := {key for key, own in proposals.items() if not self._helps(key, own)}:
            return useless
        around = {key: self._loss(surroundings(self._network, [key], 1)) for key in proposals}
        if costly := {key for key in proposals if around[key] > 0}:
            return costly
        if not proposals:
            return set()
        losers = [] if trade else [key for key, gain in self._gains.items() if gain <= -LEAST_GAIN]
        if not losers and self._loss(self._gains) > 0:
            losers = [min(self._gains, key=self._gains.__getitem__)]
        return {max(self._nearest(key, around), key=around.__getitem__) for key in losers}

    def on_neighbors(self, key: str) -> str:
        changes = [
            f"{each}: {printed(self._before[each].delay or 0.0, 1)} → "
            f"{printed(self._after[each].delay or 0.0, 1)}"
            for each in surroundings(self._network, [key], 1)
            if each != key and abs(self._gains.get(each, 0.0)) >= LEAST_GAIN
        ]
        text = tr("Delay at the signals that get its platoons, in s/veh: {changes}.")
        return text.format(changes="; ".join(changes)) if changes else ""

    def _helps(self, key: str, proposal: TimingProposal) -> bool:
        def past(result: Result) -> set[tuple[str, str]]:
            return {(check.kind, check.place) for check in proposal.limits.exceeded(result)}

        return self._gains[key] >= LEAST_GAIN and past(self._after[key]) <= past(self._before[key])

    def _loss(self, keys: Iterable[str]) -> float:
        return sum(control_delay(self._after[k]) - control_delay(self._before[k]) for k in keys)

    def _nearest(self, key: str, among: Iterable[str]) -> list[str]:
        """Those that are the fewest signals away."""
        for reach in range(1, 6):
            near = set(surroundings(self._network, [key], reach))
            if found := [each for each in among if each in near]:
                return found
        return list(among)
