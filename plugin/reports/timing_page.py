"""A signal's timing before and after it is optimized."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...engines.common.translation import tr
from ...engines.common.values import printed, rounded
from ...engines.documents.markup import cell, element, heading, los_cell, table, worksheet_table
from ...engines.documents.palette import Theme
from ...engines.methods.result import LaneResult, Result
from ...engines.model.fields import intersection_title
from ...engines.studies.timing.optimizing import (
    TimingProposal,
    adopted_timing,
    cautions,
    plan_of,
    splits_of,
)
from ...engines.studies.timing.sheet import phase_table
from .diagram import picture, rings_image
from .timing_sheet_page import intervals_html

_RINGS_WIDTH = 720


def timing_html(fields: Mapping[str, Any], proposal: TimingProposal, theme: Theme) -> str:
    before, after = proposal.before, proposal.after
    parts = [element("h2", intersection_title(fields))]
    if after.error:
        return parts[0] + element("p", proposal.note, "error")
    parts += [f"<p>{element('b', verdict(proposal))}</p>", element("p", after.title, "faint")]
    warnings = [before.note * bool(before.error), proposal.note * bool(proposal.changes)]
    warnings += [proposal.neighbors, " ".join(proposal.unmet)]
    parts += [element("p", warning, "warning") for warning in warnings if warning]
    shown = [(tr("Present"), before)] * (not before.error and not adopted_timing(before))
    shown += [(tr("Optimized"), after)] * bool(proposal.changes)
    shown = shown or [(tr("Proposed"), before)]
    parts += [_headlines(shown), *(element("p", text, "faint") for text in cautions(after))]
    for title, result in shown:
        parts += [element("h3", title), picture(rings_image(result.details, theme, _RINGS_WIDTH))]
    parts += [element("h3", tr("Splits")), _splits(shown)]
    parts += [element("h3", tr("Lane groups")), _lanes(shown)]
    if (plan := plan_of(after)) and any(key.name == "yellow" for key in proposal.revision):
        parts += [worksheet_table(phase_table(plan), False), intervals_html(plan)]
    return "".join(parts + [element("p", note, "faint") for note in after.notes])


def verdict(proposal: TimingProposal) -> str:
    if not proposal.changes:
        return proposal.note
    if proposal.gain is None or adopted_timing(proposal.before):
        delay = printed(proposal.after.delay or 0.0, 1)
        return tr("This timing gives a delay of {delay} s/veh.", delay=delay)
    before, after = (rounded(each.delay or 0.0, 1) for each in (proposal.before, proposal.after))
    change = printed(abs(before - after), 1)  # so that it agrees with the table
    if proposal.gain < 0:
        return tr("This timing adds {change} s of delay per vehicle.", change=change)
    return tr("This timing saves {change} s per vehicle.", change=change)


_Shown = Sequence[tuple[str, Result]]


def _figure(value: float | None, decimals: int, css: str = "") -> str:
    return cell("" if value is None else printed(value, decimals), css=css)


def _headlines(shown: _Shown) -> str:
    titles = ("", tr("Cycle, s"), tr("Critical v/c"), tr("Delay, s/veh"))
    rows = [
        [
            cell(title, "left"),
            _figure(result.details.cycle, 0),
            _figure(result.vc, 2),
            _figure(result.delay, 1),
            los_cell(result.los),
        ]
        for title, result in shown
    ]
    return table([*map(heading, titles), heading(tr("LOS"), "center")], rows)


def _splits(shown: _Shown) -> str:
    """As the controller is set: an actuated phase runs for less on average."""
    splits = [splits_of(result) for _, result in shown]
    phases = sorted(splits[-1])
    rows = [
        [
            cell(f"{title}, s", "left"),
            *(
                _figure(own.get(p), 1, "critical" * (own.get(p) != splits[0].get(p)))
                for p in phases
            ),
        ]
        for (title, _), own in zip(shown, splits)
    ]
    return table([heading(""), *(heading(f"φ{phase}") for phase in phases)], rows)


def _lanes(shown: _Shown) -> str:
    def figures(lane: LaneResult | None) -> list[str]:
        if lane is None:
            return [cell("")] * 4
        queue = _figure(lane.queue95, 1, "error" * lane.overflows)
        return [_figure(lane.vc, 2), _figure(lane.delay, 1), queue, los_cell(lane.los)]

    lanes = [
        {(lane.approach.place, lane.positions): lane for lane in result.lanes if lane.capacity}
        for _, result in shown
    ]
    every = {key: lane for own in lanes for key, lane in own.items()}
    titles = [heading(text) for text in (tr("v/c"), tr("Delay, s/veh"), tr("95th queue, veh"))]
    rows = [[heading(tr("Lanes"), "left"), *[*titles, heading(tr("LOS"), "center")] * len(shown)]]
    for key, lane in sorted(every.items(), key=lambda item: item[0]):
        cells = [each for own in lanes for each in figures(own.get(key))]
        rows.append([cell(f"{lane.approach.name}  {lane.lanes}", "left"), *cells])
    return table([heading(""), *(heading(t, "center", 'colspan="4"') for t, _ in shown)], rows)
