"""The sizes and spacing of a report's text, in points. The PDF and Word share them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from .document import Voice
from .palette import HEADING_INK, LIGHT

#: Points that a figure leaves free on its page.
CAPTION_AND_NOTE = 62.0
RULE_WIDTH = 0.5


class Look(NamedTuple):
    """Between two paragraphs, the larger of their spaces counts."""

    size: float
    before: float
    after: float
    ink: str = ""
    bold: bool = False  #: and so it stays with what follows
    indent: float = 0.0
    fill: str = ""

    @property
    def line(self) -> float:
        return round(2.6 * self.size) / 2


HEADING_LOOKS = {1: Look(16, 16, 6, HEADING_INK, True), 2: Look(12, 8, 3, HEADING_INK, True)}
CONTENTS_LOOKS = {1: Look(10, 0, 0), 2: Look(10, 0, 0, indent=14)}
CAPTION_LOOK = Look(10, 10, 3, HEADING_INK, True)
VOICE_LOOKS = {
    Voice.TITLE: Look(26, 150, 10, HEADING_INK, True),
    Voice.SUBTITLE: Look(14, 0, 40, LIGHT.faint),
    Voice.BODY: Look(10.5, 6, 6),
    Voice.BULLET: Look(10.5, 0, 3, indent=18),
    Voice.NOTE: Look(8, 3, 6, LIGHT.faint),
    Voice.LABEL: HEADING_LOOKS[2],
    Voice.JUDGMENT: Look(10.5, 6, 8, fill=LIGHT.warning),
}


class Pagination(NamedTuple):
    """Where things fall on pages of one size."""

    numbers: Mapping[str, int]  #: of the pages, by anchor
    scales: Mapping[int, float]  #: of the figures, by the ``id`` of their pictures
