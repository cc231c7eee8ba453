"""Street names, compared as people would: ``N Mill Avenue`` is ``MILL AVE``."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from ..model.headings.vocabulary import COMPASS, STREET_TYPES, words_of

_BETWEEN = re.compile(r"[&@/\\|+;,]|\b(?:and|at|y|x)\b(?=\W+\w)|\s-\s|(?<=[a-z])-(?=[A-Z])")
_NUMBERING = re.compile(r"^\W*\d+\s*[):.]\s*|^(?:\d{4,}[\s_]+)+|\(.*?\)")
_ORDINALS = re.compile(r"(?<=\d)(st|nd|rd|th)\b", re.IGNORECASE)
# fmt: off
_SPELLINGS = {
    "street": "st", "road": "rd", "avenue": "ave", "av": "ave", "boulevard": "blvd", "drive": "dr",
    "lane": "ln", "parkway": "pkwy", "highway": "hwy", "court": "ct", "place": "pl",
    "terrace": "ter", "circle": "cir", "trail": "trl", "freeway": "fwy", "crescent": "cres",
    "saint": "st", "mount": "mt", "first": "1", "second": "2", "third": "3", "fourth": "4",
    "fifth": "5", "sixth": "6", "seventh": "7", "eighth": "8", "ninth": "9", "tenth": "10",
}
# fmt: on


class StreetName(NamedTuple):
    core: str
    kind: str  #: ``st``, ``ave``; empty if it is not given
    side: str  #: ``N`` of N Mill Ave; empty if it is not given

    def fits(self, other: StreetName) -> bool:
        return self.core == other.core and (
            self.kind == other.kind or not self.kind or not other.kind
        )


def streets_in(*names: str) -> set[StreetName]:
    """The streets of names such as ``Mill Ave & 5th St``."""
    parts = (
        part
        for name in names
        for part in _BETWEEN.split(
            re.sub(r" (AND|AT|And|At) ", "&", _NUMBERING.sub("", name).replace("_", " "))
        )
    )
    return {street for part in parts if (street := _street(part))}


@lru_cache(maxsize=4096)
def _street(name: str) -> StreetName | None:
    words = [_SPELLINGS.get(word, word) for word in words_of(_ORDINALS.sub("", name))]
    side = kind = ""
    if len(words) > 2 and words[-1] in COMPASS:
        side = COMPASS[words.pop()]
    if len(words) > 1 and words[-1] in STREET_TYPES:
        kind = words.pop()
    if len(words) > 1 and words[0] in COMPASS:
        side = COMPASS[words.pop(0)]
    return StreetName("".join(words), kind, side) if words else None
