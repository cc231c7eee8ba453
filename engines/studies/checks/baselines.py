"""Checks that a scenario differs from its baseline in nothing but traffic."""

from __future__ import annotations

from collections.abc import Iterator

from ...common.translation import tr
from ...common.values import printed, some_of, to_number, to_text
from ...methods.result import Result
from ...methods.signal.analysis import SignalResult
from ...model.fields import Role, input_field
from ...model.parameters.common import GEOMETRY
from ...model.parameters.network import LINKS
from ..scenarios.by_peak import is_timing
from ..scenarios.outcomes import Case, Outcomes
from ..scenarios.scenario import BASE
from .concern import Concern

_PHASING = ("left", "prot", "perm")
_NOT_COMPARED = ("name", "street", "bearing", "guessed")


def baseline_concerns(outcomes: Outcomes, name: str) -> Iterator[Concern]:
    """A scenario that mitigates its parent, and is judged as that is, has its reason."""
    scenarios, baseline = outcomes.state.scenarios, outcomes.baselines.get(name)
    if baseline is None:
        return
    scenario = scenarios[name]
    if scenario.parent != BASE and scenarios[scenario.parent].baseline == baseline:
        return
    for key, after in outcomes.cases[name].items():
        if before := outcomes.cases[baseline].get(key):
            title, found = scenarios.title(baseline), _differences(before, after)
            for check, changes in found.items():
                message = tr(
                    "Besides traffic, this differs from {baseline}: {list}.",
                    baseline=title,
                    list=some_of(changes),
                )
                yield Concern(key, check, f"{scenario.key} {' '.join(changes)}", message)
            old, new = _proposed_timing(before.result), _proposed_timing(after.result)
            if "timing_differs" not in found and old and new and old != new:
                message = tr(
                    "No timing is given, so it is proposed anew: the splits are {before} in "
                    "{baseline} and {after} here.",
                    before=old,
                    baseline=title,
                    after=new,
                )
                yield Concern(key, "timing_differs", scenario.key, message, f"{old} {new}")


def _differences(before: Case, after: Case) -> dict[str, list[str]]:
    old, new = before.site.fields, after.site.fields
    found: dict[str, list[str]] = {}
    for name in sorted({*old, *new}):
        texts = to_text(old.get(name)), to_text(new.get(name))
        same_number = to_number(texts[0]) is not None and len(set(map(to_number, texts))) == 1
        if texts[0] != texts[1] and not same_number and (check := _kind_of(name)):
            found.setdefault(check, []).append(f"{name} {texts[0] or '–'} → {texts[1] or '–'}")
    return found


def _kind_of(name: str) -> str:
    """The check that a change of a field belongs to; empty for traffic, links and names."""
    field = input_field(name)
    parameter = field.parameter if field else None
    if field is None or field.role is Role.VOLUME:
        return ""
    if (parameter.name if parameter else name) in _NOT_COMPARED or (
        parameter and parameter.group == LINKS
    ):
        return ""
    if is_timing(name) or (parameter and parameter.name in _PHASING):
        return "timing_differs"
    is_built = field.role is Role.LANES or name in ("control", "major")
    return (
        "lanes_differ"
        if is_built or (parameter and parameter.group == GEOMETRY)
        else "inputs_differ"
    )


def _proposed_timing(result: Result) -> str:
    """Its splits, such as ``45/35 s``; empty where the user gave them."""
    calculation = result.calculation if isinstance(result, SignalResult) else None
    if calculation is None or not calculation.plan.splits_proposed:
        return ""
    splits = sorted(calculation.plan.controller.splits.items())
    return "/".join(printed(split, 0) for _, split in splits) + " s"
