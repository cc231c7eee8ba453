"""Running every check on every scenario and peak, and listing each finding once."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ...common.translation import tr
from ...model.fields import intersection_title
from ..scenarios.intersections import IntersectionInputs, is_addressable, natural_order
from ..scenarios.outcomes import Outcomes
from .baselines import baseline_concerns
from .concern import CHECKS, CheckItem, Concern
from .inputs import intersection_concerns
from .links import link_concerns

#: These tell of figures that each scenario has its own of, so they always name theirs.
_BY_CASE = ("balance", "spillback", "storage")


def check_study(
    peaks: Sequence[Outcomes],
    of_counts: Iterable[Concern] = (),
    remarks: Mapping[tuple[str, str, str], str] | None = None,
) -> list[CheckItem]:
    """``peaks`` has the outcomes of each peak. ``remarks`` go by an item's ``identity``."""
    sites = {
        key: case.site
        for outcomes in peaks
        for cases in reversed(list(outcomes.cases.values()))
        for key, case in cases.items()
    }
    found: dict[tuple[str, str, str], dict[str, Concern]] = {}
    for case, concern in [*_by_case(peaks), *(("", concern) for concern in of_counts)]:
        if concern.key in sites or not concern.key:
            found.setdefault((concern.key, concern.check, concern.topic), {})[case] = concern
    cases = sum(len(outcomes.cases) for outcomes in peaks)
    items = [_item(own, cases, sites.get(key)) for (key, _, _), own in found.items()]
    order = list(CHECKS)
    items.sort(key=lambda item: (order.index(item.check), natural_order(item.key)))
    return [item._replace(remark=(remarks or {}).get(item.identity)) for item in items]


def _by_case(peaks: Sequence[Outcomes]) -> Iterator[tuple[str, Concern]]:
    for outcomes in peaks:
        state = outcomes.state
        for name in (name for name in state.scenarios.names if name in outcomes.cases):
            scenario = state.scenarios.title(name) if len(state.scenarios) else ""
            case = ", ".join(filter(None, (scenario, state.peak)))
            yield from ((case, concern) for concern in _concerns(outcomes, name))


def _concerns(outcomes: Outcomes, name: str) -> Iterator[Concern]:
    state = outcomes.state
    for key, case in outcomes.cases[name].items():
        yield from intersection_concerns(key, case.result)
        if not is_addressable(key) and case.site.int_id:
            text = tr("Another intersection has the same int_id. Give each an id of its own.")
            yield Concern(key, "link", "int_id", text)
    counted = [each.counts for each in state.scenarios.lineage(name) if each.counts]
    yield from link_concerns(state.network(name), counted[-1] if counted else state.peak)
    yield from baseline_concerns(outcomes, name)
    yield from (Concern("", "scenario", text, text) for text in state.warnings(name))


def _item(by_case: Mapping[str, Concern], cases: int, site: IntersectionInputs | None) -> CheckItem:
    case, concern = max(by_case.items(), key=lambda pair: pair[1].weight)
    message = concern.message
    if case and cases > 1 and (len(by_case) < cases or concern.check in _BY_CASE):
        more = len(by_case) - 1
        where = tr("{items} and {count} more", items=case, count=more) if more else case
        message = f"{message} ({where})"
    return CheckItem(
        concern.key,
        site.int_id if site else "",
        intersection_title(site.fields) if site else "",
        site.place if site else "",
        concern.check,
        f"{concern.topic} {concern.figures}".strip(),
        message,
    )
