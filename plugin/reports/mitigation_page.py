"""An intersection's proposals: the list, and one of them in full."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...engines.common.translation import tr
from ...engines.common.values import to_text
from ...engines.documents.markup import cell, element, heading, los_cell, table
from ...engines.documents.palette import Theme
from ...engines.model.fields import intersection_title
from ...engines.studies.mitigation import Mitigation, Proposal
from ...engines.studies.mitigation.wording import in_peak
from ...engines.studies.warrants.forecast import peak_text
from .result_page import headline_text, summary_html

_MOST_FAILURES = 3


def proposal_html(proposal: Proposal, theme: Theme) -> str:
    """Its cautions; then, for each peak, the mitigated intersection and the fields that change."""
    parts = [element("p", text, "warning") for text in proposal.cautions]
    for peak, own in proposal.peaks.items():
        changes = ", ".join(
            f"{field} = {to_text(value) or tr('empty')}" for field, value in own.changes.items()
        )
        parts += [element("h3", peak_text(peak))] if peak else []
        parts += [
            summary_html(own.fields, own.result, theme),
            element("h3", tr("Changed fields")),
            element("p", changes, "faint"),
        ]
    return "".join(parts)


def measures_text(proposal: Proposal) -> str:
    return "\n".join([proposal.description, *(f"⚠ {text}" for text in proposal.cautions)])


def worst_letter(proposal: Proposal) -> str:
    return max(own.result.los or "" for own in proposal.peaks.values())


def outcomes_text(proposal: Proposal) -> str:
    peaks = proposal.peaks.items()
    return "\n".join(in_peak(peak, headline_text(own.result)) for peak, own in peaks)


def status_text(found: Mitigation) -> str:
    """How the intersection stands, and what the search came to."""
    if any(result.error for result in found.present.values()):
        return found.reason
    now = [
        in_peak(peak, tr("Now LOS {los}: {figure}.", los=own.los, figure=headline_text(own)))
        for peak, own in found.present.items()
    ]
    failures = list(found.local_failures[:_MOST_FAILURES])
    if more := len(found.local_failures[_MOST_FAILURES:]):
        failures.append(tr("Other criteria that fail: {count}.", count=more))
    outcome = found.reason or tr("These meet the criteria, least costly first.")
    return " ".join([*now, *failures, outcome, *found.rejected])


def mitigation_html(
    fields: Mapping[str, Any], found: Mitigation, chosen: Proposal | None, theme: Theme
) -> str:
    """The body of a page; ``markup.page`` completes it."""
    rows = [
        [
            cell(measures_text(each), "left", "critical" * (each is chosen)),
            cell(to_text(each.cost)),
            los_cell(worst_letter(each)),
            cell(outcomes_text(each), "left"),
        ]
        for each in found.listed
    ]
    headings = [
        heading(tr("Measures"), "left"),
        heading(tr("Cost")),
        heading(tr("LOS"), "center"),
        heading(tr("Result"), "left"),
    ]
    parts = [element("h2", intersection_title(fields)), element("p", status_text(found))]
    if chosen:
        parts += [table(headings, rows), "<br>", proposal_html(chosen, theme)]
    return "".join(parts)
