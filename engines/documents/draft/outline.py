"""The sections of a report, and the document that they make."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from string import ascii_uppercase
from typing import NamedTuple

from ...common.errors import CapacityError
from ...common.translation import tr, tr_later
from ...common.values import quoted
from ..document import (
    Block,
    Caption,
    CaptionSeries,
    Contents,
    Document,
    Headline,
    Paragraph,
    Part,
    Voice,
    judgment,
    paragraph,
)
from . import appendices, conditions, opening
from .corridors import corridors
from .material import DraftMaterial, Worksheets
from .mitigation import mitigation
from .queues import queues
from .site_trips import site_trips
from .warrants import warrant_sheets, warrants


class DraftSection(NamedTuple):
    """One that has nothing to say is left out."""

    title: str
    write: Callable[[DraftMaterial], Iterable[Block]]
    plain_title: str = ""  #: where there is no project
    appendix: bool = False


SECTIONS = {
    "summary": DraftSection(tr_later("Executive summary"), opening.summary),
    "area": DraftSection(
        tr_later("Project and study area"), opening.study_area, tr_later("Study area")
    ),
    "methods": DraftSection(tr_later("Methods and criteria"), opening.methods),
    "existing": DraftSection(tr_later("Existing conditions"), conditions.existing),
    "background": DraftSection(
        tr_later("Background traffic"), conditions.background, tr_later("Future conditions")
    ),
    "trips": DraftSection(tr_later("Trip generation and distribution"), site_trips),
    "build": DraftSection(tr_later("Build conditions"), conditions.build),
    "queues": DraftSection(tr_later("Queues"), queues),
    "corridors": DraftSection(tr_later("Corridors"), corridors),
    "warrants": DraftSection(tr_later("Warrants"), warrants),
    "mitigation": DraftSection(tr_later("Mitigation and fair share"), mitigation),
    "conclusions": DraftSection(tr_later("Conclusions"), opening.conclusions),
    "counts": DraftSection(tr_later("Count summaries"), appendices.counts, appendix=True),
    "warrant_sheets": DraftSection(tr_later("Warrant sheets"), warrant_sheets, appendix=True),
    "checks": DraftSection(tr_later("Study check"), appendices.checks, appendix=True),
    "inputs": DraftSection(tr_later("Inputs and notes"), appendices.inputs, appendix=True),
}


def read_sections(text: str) -> frozenset[str]:
    """Keys of ``SECTIONS``, separated by semicolons or commas."""
    keys = [word.strip().lower() for word in text.replace(",", ";").split(";") if word.strip()]
    for key in keys:
        if key not in SECTIONS:
            message = tr(
                "The report has no section {name}. Choose among: {choices}.",
                name=quoted(key),
                choices=", ".join(SECTIONS),
            )
            raise CapacityError(message)
    return frozenset(keys)


def draft(material: DraftMaterial, footer: str, omitted: Collection[str] = ()) -> Document:
    parts: list[Part] = []
    letters, alone = iter(ascii_uppercase), True

    def lettered(title: str) -> str:
        return tr("Appendix {letter}. {title}", letter=next(letters), title=title)

    for key, section in SECTIONS.items():
        if blocks := [] if key in omitted else list(section.write(material)):
            title = tr(
                section.title if material.has_project else section.plain_title or section.title
            )
            heading = Headline(lettered(title) if section.appendix else title)
            if isinstance(blocks[0], Paragraph):
                blocks[0] = blocks[0]._replace(leads=True)
            parts.append(Part([heading, *blocks], new_page=section.appendix or alone))
            alone = key == "summary"
    if material.worksheets is not Worksheets.NONE:
        parts += appendices.worksheet_parts(material, lettered(tr("Worksheets")))
    if not parts:
        raise CapacityError(tr("The report would be empty. Switch on a section or the worksheets."))
    return Document(material.title, footer, [_cover(material), _contents(parts), *parts])


def _cover(material: DraftMaterial) -> Part:
    kind = tr("Traffic impact study") if material.has_project else tr("Capacity analysis")
    lines = [paragraph(f"{label}: {text}") for label, text in material.facts.items() if text]
    if material.empty_peaks:
        task = tr(
            "no intersection has a result in {peaks}, so the report leaves that out. Enter its "
            "volumes if it belongs in the study.",
            peaks=", ".join(material.empty_peaks),
        )
        lines.append(judgment(task))
    return Part([paragraph(material.title, Voice.TITLE), paragraph(kind, Voice.SUBTITLE), *lines])


def _contents(parts: Iterable[Part]) -> Part:
    used = {block.series for part in parts for block in part.blocks if isinstance(block, Caption)}
    blocks: list[Block] = [paragraph(tr("Contents"), Voice.LABEL), Contents()]
    for series, title in (
        (CaptionSeries.TABLE, tr("Tables")),
        (CaptionSeries.FIGURE, tr("Figures")),
    ):
        blocks += [paragraph(title, Voice.LABEL), Contents(series)] if series in used else []
    return Part(blocks)
