"""The chapter on mitigation and the project's fair share."""

from __future__ import annotations

from collections.abc import Iterator

from ...common.translation import tr
from ..document import Block, captioned, cited, judgment
from ..results import Condition, StudyResults
from ..tables.fair_share import fair_share_sheet
from ..tables.standard import measures_by_intersection, measures_sheet
from .conditions import analysis
from .material import DraftMaterial


def mitigation_sentences(results: StudyResults, name: str) -> dict[str, str]:
    mitigates = results.condition(name) is Condition.MITIGATED
    return measures_by_intersection(results, name) if mitigates else {}


def mitigation(material: DraftMaterial) -> Iterator[Block]:
    results = material.results
    if names := results.named(Condition.MITIGATED):
        measures = captioned("measures", measures_sheet(results, names))
        yield from cited(measures, tr("{it} lists the measures that were tested."))
        yield judgment(tr("confirm that each measure can be built, and say by whom and when."))
        yield from measures
        yield from analysis(material, "mitigated", names, tr("Level of service with mitigation"))
    elif material.has_project:
        yield judgment(tr("no scenario has mitigation. Propose it, or say why none is needed."))
    for name in results.named(Condition.BUILD):
        table = captioned(
            f"share:{name}", fair_share_sheet(results.state, name, results.keys, results.peaks)
        )
        text = tr("{it} gives the project's share of the traffic in {name}.")
        yield from (*cited(table, text, name=name), *table)
