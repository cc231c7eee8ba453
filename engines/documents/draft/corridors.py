"""The chapter on the corridors that a study has saved."""

from __future__ import annotations

from collections.abc import Iterator

from ...common.translation import tr
from ..document import Block, captioned, cited, joined
from ..tables.arterials import corridors_sheet
from .material import DraftMaterial


def corridors(material: DraftMaterial) -> Iterator[Block]:
    if material.corridors:
        table = captioned("arterials", corridors_sheet(material.results, material.corridors))
        diagrams = material.time_space
        yield from joined(
            [
                *cited(table, tr("Travel speeds and their levels of service are in {them}.")),
                *cited(diagrams, tr("Greens, bands and queues over time are shown in {them}.")),
            ]
        )
        yield from (*table, *diagrams)
