"""Optimizing signals one by one where they send each other platoons.

Each is searched under the arrivals that it has today. New splits move the platoons, so a timing is
kept only if the network's analysis with it still shows a gain.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

from ...common.progress import Feedback, check_canceled, stage, tracked
from ...common.translation import tr
from ...network.routes import surroundings
from ..timing.optimizing import LEAST_GAIN, TimingProposal, plan_of
from .plan import TrialPlan, control_delay

#: ``optimize_timing`` with every argument but ``arrivals``.
TimingSearch = Callable[..., TimingProposal]


def optimize_with_platoons(
    present: TrialPlan, searches: Mapping[str, TimingSearch], feedback: Feedback | None = None
) -> dict[str, TimingProposal]:
    """By ``int_id``. Where a signal gets platoons, ``before`` and ``after`` have them."""
    linked, proposals = present.linked.changed, {}
    for key in tracked(list(searches), len(searches), stage(feedback, 0, 80)):
        inputs = linked[key].inputs if key in linked else None
        proposals[key] = searches[key](arrivals=inputs.intersection.computed if inputs else None)
    changed = {key: own for key, own in proposals.items() if key in linked and own.changes}
    optional = {key for key, own in changed.items() if _is_for_delay(own)}
    base = present.revised(
        {key: own.revision for key, own in changed.items() if key not in optional}
    )
    trial = base
    while optional:
        check_canceled(feedback)
        trial = base.revised({key: changed[key].revision for key in sorted(optional)})
        failing = _failing(present, base, trial, optional)
        if not failing:
            break
        for key in failing:
            note = tr("No better timing was found that suits the platoons to and from this signal.")
            proposals[key] = changed[key]._replace(changes={}, revision={}, note=note)
        optional, trial = optional - failing, base
    for key in linked.keys() & proposals.keys():
        proposals[key] = proposals[key]._replace(
            before=linked[key], after=trial.linked.results[key]
        )
    return proposals


def _is_for_delay(proposal: TimingProposal) -> bool:
    """And not to meet a limit or a minimum, or because the signal had no timing."""
    plan = plan_of(proposal.before)
    return not proposal.note and plan is not None and not plan.splits_proposed


def _failing(present: TrialPlan, base: TrialPlan, trial: TrialPlan, ids: set[str]) -> set[str]:
    """The signals that do not gain, or else that cost their neighbors more than they gain."""

    def loss(keys: Iterable[str]) -> float:
        before, after = base.linked.results, trial.linked.results
        return sum(control_delay(after[key]) - control_delay(before[key]) for key in keys)

    def gains(key: str) -> bool:
        before, after = (plan.linked.results[key].delay for plan in (present, trial))
        return before is not None and after is not None and before - after >= LEAST_GAIN

    around = {key: loss(surroundings(present.network, [key], 1)) for key in sorted(ids)}
    failing = {key for key in ids if not gains(key)} or {key for key in ids if around[key] > 0}
    if not failing and loss(present.network.intersections) > 0:
        return {max(around, key=around.__getitem__)}
    return failing
