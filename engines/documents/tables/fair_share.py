"""The project's share of each intersection's traffic, and its fair share."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from itertools import groupby

from ...common.translation import tr
from ...common.values import to_text
from ...studies.fair_share import formula_text, improvement_of, project_shares
from ...studies.scenarios.state import StudyState
from ..sheet import Column, Sheet, Value


def fair_share_sheet(
    state: StudyState,
    scenario: str,
    keys: Collection[str] | None = None,
    peaks: Sequence[str] | None = None,
    formula: str | None = None,
) -> Sheet:
    """A row for each intersection and peak; by default all of them, by the study's formula."""
    peaks, formula = peaks or state.peak_names, formula or state.settings.option("fair_share")
    named, several, by_capacity = any(peaks), len(peaks) > 1, formula == "capacity"
    entering, percent = tr("Entering, veh/h"), tr("The project's share, %")
    columns = [Column(tr("Id")), Column(tr("Intersection")), *[Column(tr("Peak"))] * named]
    figures = {"existing": tr("Existing"), "approved": tr("Approved")} if not by_capacity else {}
    figures.update(project=tr("Project"), total=tr("Total"))
    figures.update({"added": tr("Capacity added")} if by_capacity else {})
    columns += [Column(title, 0, group=entering) for title in figures.values()]
    titles = [tr("Of traffic"), tr("Fair share"), *[tr("Highest peak")] * several]
    columns += [*(Column(title, 1, group=percent) for title in titles), Column(tr("Note"))]
    rows: list[list[Value]] = []
    sites, found = state.sites(scenario), project_shares(state, scenario, peaks, formula, keys)
    for key, group in groupby(found, key=lambda share: share.key):
        shares = list(group)
        highest = max((each.fair for each in shares if each.fair is not None), default=None)
        rows += [
            [
                sites[key].int_id,
                to_text(sites[key].fields.get("name")),
                *[each.peak] * named,
                *(getattr(each, name) for name in figures),
                *(each.of_traffic, each.fair),
                *[highest if each is shares[0] else None] * several,
                each.note,
            ]
            for each in shares
        ]
    basis = tr(
        "Project trips are those that {name} adds to {baseline}, without growth or background "
        "developments.",
        name=scenario,
        baseline=state.scenarios.title(state.scenarios[scenario].reference),
    )
    notes = [basis, formula_text(formula)]
    before, after = improvement_of(state, scenario)
    if by_capacity and before == after:
        notes.append(tr("{name} has no mitigated scenario yet.", name=scenario))
    elif by_capacity:
        notes.append(tr("The improvements are those of {name}.", name=after))
    notes.append(tr("No formula applies to a driveway: a project pays for its own access in full."))
    return Sheet(tr("Fair share, {name}", name=scenario), columns, rows, notes)
