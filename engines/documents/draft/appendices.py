"""Counts, inputs and notes, and a worksheet for each intersection, scenario and peak."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ...common.translation import tr
from ...common.values import printed
from ...methods.result import Result
from ...studies.scenarios.intersections import natural_order
from ...studies.scenarios.outcomes import Case
from ...studies.uncertainty import uncertainty_of
from ..document import (
    Block,
    Deferred,
    Headline,
    Part,
    Voice,
    captioned,
    judgment,
    paragraph,
    uncaptioned,
)
from ..field_words import in_words
from ..results import ScenarioPeak
from ..sheet import Column, Sheet
from ..tables.assumptions import assumption_sheets, counts_sheet
from ..tables.catalog import of_each_peak
from ..tables.details import crossings_sheet, lanes_sheet, loads_sheet
from ..tables.inputs import inputs_used
from ..tables.one_page import worksheet_grid
from ..tables.scenarios import intersection_columns, notes_sheet
from .material import DraftMaterial, Worksheets


def counts(material: DraftMaterial) -> Iterator[Block]:
    yield from captioned("counts", counts_sheet(material.results.first, material.counted_peaks))


def checks(material: DraftMaterial) -> Iterator[Block]:
    """What Check Study finds: first the items that remain, then those that were accepted."""
    columns = [*intersection_columns(), Column(tr("Check")), Column(tr("Finding"))]
    items = sorted(material.checks(), key=lambda item: natural_order(item.int_id))
    rows = [
        ([one.int_id, one.title, one.label, in_words(one.message)], one.remark) for one in items
    ]
    remaining = [row for row, remark in rows if remark is None]
    accepted = [[*row, remark] for row, remark in rows if remark is not None]
    if remaining:
        yield judgment(tr("resolve these items, or accept each with a remark in Check Study."))
    yield from captioned("checks", Sheet(tr("Items that remain"), columns, remaining))
    columns = [*columns, Column(tr("Remark"))]
    yield from captioned("accepted", Sheet(tr("Items that were accepted"), columns, accepted))


def inputs(material: DraftMaterial) -> Iterator[Block]:
    """What the worksheets show is not repeated here."""
    results, alone = material.results, material.worksheets is Worksheets.NONE
    sheets = assumption_sheets(results)
    makers = [lanes_sheet, loads_sheet, crossings_sheet] if alone else [crossings_sheet]
    sheets += of_each_peak(results, lambda own: [make(own) for make in makers])
    sheets += of_each_peak(results, lambda own: [notes_sheet(own, warnings=alone)])
    for at, sheet in enumerate(sheets):
        yield from captioned(f"inputs:{at}", sheet)


def worksheet_parts(material: DraftMaterial, title: str) -> list[Part]:
    parts: list[Part] = []
    last = None
    for key, period, case in material.results.each():
        blocks: list[Block] = [] if parts else [Headline(title)]
        name = material.results.called(key)
        blocks.append(paragraph(name, Voice.LABEL) if key == last else Headline(name, 2))
        blocks.append(Deferred(partial(_worksheet, material, period, case)))
        parts.append(Part(blocks, one_page=material.worksheets is Worksheets.ONE_PAGE))
        last = key
    return parts


def _worksheet(material: DraftMaterial, period: ScenarioPeak, case: Case) -> Iterator[Block]:
    result, full = case.result, material.worksheets is Worksheets.FULL
    yield paragraph(" · ".join(filter(None, (period.title, result.title, _headline(result)))))
    if result.inputs is None or result.error:
        yield paragraph(in_words(result.note))
        return
    yield worksheet_grid(result, full=full)
    notes = [*result.notes, tr("Shaded cells govern the result.")]
    if result.inputs.intersection.mirrored:
        notes.append(tr("Traffic keeps left: in the labels, “left” is the turn across traffic."))
    if not full:
        notes.append(tr("Factors of 1 and some intermediate lines are in the full worksheet."))
    # An HCM signal's plus-or-minus takes a dozen more analyses.
    elif not result.details.phases and (uncertainty := uncertainty_of(result)):
        notes.append(uncertainty.summary())
    yield paragraph(in_words(" ".join(notes)), Voice.NOTE)
    if full:
        rows = [
            [label, text, tr(source.value)]
            for label, text, source in inputs_used(result.inputs, codes=False)
        ]
        columns = [Column(text) for text in (tr("Parameter"), tr("Value"), tr("From"))]
        yield paragraph(tr("Parameters used"), Voice.LABEL)
        yield from uncaptioned(Sheet("", columns, rows))


def _headline(result: Result) -> str:
    if result.scale is None or result.los is None:
        return tr("No result")
    figure = tr("no capacity") if result.measure is None else result.scale.text(result.measure)
    parts = [tr("LOS {letter}", letter=result.los), f"{result.scale.label} {figure}"]
    if result.details.cycle and result.details.phases:
        parts.append(f"{tr('Cycle')} {printed(result.details.cycle, 0)} s")
    return " · ".join(parts)
