"""A document as headings, paragraphs, tables and figures. Each format lays it out its own way."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum
from functools import partial
from string import Formatter
from typing import NamedTuple, Union

from ..common.translation import tr, tr_later
from .drawing import Drawing
from .printed_table import PrintedTable, printed_table
from .sheet import Sheet
from .sheet_html import in_parts

#: Width and height in points.
PAPERS = {"Letter": (612.0, 792.0), "A4": (595.3, 841.9)}
MARGIN = 54.0
_MOST_COLUMNS = 12  # of cases, across a page


class Voice(Enum):
    """What a paragraph is for."""

    TITLE = "title"
    SUBTITLE = "subtitle"
    BODY = "body"
    BULLET = "bullet"
    NOTE = "note"  #: small print under a table or a figure
    LABEL = "label"  #: a heading that the contents do not list
    JUDGMENT = "judgment"  #: a place that the engineer must fill in


class CaptionSeries(Enum):
    TABLE = tr_later("Table")
    FIGURE = tr_later("Figure")


class Reference(NamedTuple):
    """To a caption. It reads "Table 3"."""

    key: str


class Headline(NamedTuple):
    text: str
    level: int = 1


class Paragraph(NamedTuple):
    runs: Sequence[str | Reference]
    voice: Voice = Voice.BODY
    leads: bool = False  #: to what follows, from which no page break may part it


class Caption(NamedTuple):
    """It stands above the table or the figure that follows it."""

    series: CaptionSeries
    key: str
    text: str


class Picture(NamedTuple):
    title: str
    draw: Callable[[], Drawing]  #: called when it is written, so that few are in memory


class Contents(NamedTuple):
    series: CaptionSeries | None = None  #: None lists the headings


class Deferred(NamedTuple):
    """Blocks that are made as they are written. They hold no heading or caption."""

    make: Callable[[], Iterable[Block]]


Block = Union[Headline, Paragraph, Caption, PrintedTable, Picture, Contents, Deferred]


class Part(NamedTuple):
    """A chapter, or a worksheet."""

    blocks: Sequence[Block]
    new_page: bool = True
    one_page: bool = False  #: it is printed smaller, if need be, to fit that page


class ListedPlace(NamedTuple):
    """A heading or a caption, to which the contents and the references point."""

    anchor: str
    text: str  #: as the contents list it
    level: int = 1
    series: CaptionSeries | None = None
    number: int = 0

    @property
    def label(self) -> str:
        return f"{tr(self.series.value)} {self.number}" if self.series else self.text


class Document:
    """The first part is the cover."""

    def __init__(self, title: str, footer: str, parts: Sequence[Part]) -> None:
        self.title, self.footer, self.parts = title, footer, parts
        self._targets: dict[int, ListedPlace] = {}  # by the block's identity: two may read alike
        self._by_key: dict[str, ListedPlace] = {}
        numbers: Counter[CaptionSeries] = Counter()
        for block in (block for part in parts for block in part.blocks):
            anchor = f"_Toc{9_000_000 + len(self._targets)}"  # Word hides bookmarks so named
            if isinstance(block, Headline):
                self._targets[id(block)] = ListedPlace(anchor, block.text, block.level)
            elif isinstance(block, Caption):
                numbers[block.series] += 1
                target = ListedPlace(anchor, "", 1, block.series, numbers[block.series])
                target = target._replace(text=f"{target.label}. {block.text}")
                self._targets[id(block)] = self._by_key[block.key] = target

    def target(self, block: Headline | Caption | Reference) -> ListedPlace:
        return self._by_key[block.key] if isinstance(block, Reference) else self._targets[id(block)]

    def listed(self, contents: Contents) -> list[ListedPlace]:
        return [target for target in self._targets.values() if target.series is contents.series]

    def text(self, paragraph: Paragraph) -> str:
        runs = paragraph.runs
        return "".join(run if isinstance(run, str) else self.target(run).label for run in runs)


def expanded(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, Deferred):
            yield from expanded(block.make())
        else:
            yield block


def paragraph(text: str, voice: Voice = Voice.BODY) -> Paragraph:
    return Paragraph((text,), voice)


def citing(template: str, **values: str | Reference | Paragraph) -> Paragraph:
    """A paragraph from a translated text whose placeholders may be references."""
    runs: list[str | Reference] = []
    for literal, name, _, _ in Formatter().parse(template):
        value = values[name] if name else ""
        runs += [literal, *value.runs] if isinstance(value, Paragraph) else [literal, value]
    return Paragraph([run for run in runs if run])


def judgment(text: str) -> Paragraph:
    return paragraph(tr("[For the engineer: {task}]", task=text), Voice.JUDGMENT)


def captioned(key: str, sheet: Sheet) -> list[Block]:
    """A numbered table with its notes; several, if it is too wide. ``key`` refers to the first."""
    parts = in_parts(sheet.without_empty_columns(), _MOST_COLUMNS) if sheet.rows else []
    blocks: list[Block] = []
    for at, part in enumerate(parts):
        title = of_several(sheet.title, at, len(parts))
        blocks.append(Caption(CaptionSeries.TABLE, f"{key}/{at}" if at else key, title))
        blocks += uncaptioned(part)
    return blocks


def uncaptioned(sheet: Sheet) -> list[Block]:
    return [Deferred(partial(_printed, sheet)), paragraph(" ".join(sheet.notes), Voice.NOTE)]


def _printed(sheet: Sheet) -> list[Block]:
    return [printed_table(sheet)]


def illustrated(key: str, pictures: Sequence[Picture], note: str = "") -> list[Block]:
    """Numbered figures. ``key`` refers to the first."""
    blocks: list[Block] = []
    for at, picture in enumerate(pictures):
        blocks += [
            Caption(CaptionSeries.FIGURE, f"{key}/{at}" if at else key, picture.title),
            picture,
        ]
        blocks.append(paragraph(note, Voice.NOTE))
    return blocks


def cited(blocks: Sequence[Block], template: str, **values: str) -> list[Block]:
    """A sentence about some tables or figures, if there are any.

    ``{it}`` is the first of them, and ``{them}`` all.
    """
    found = [Reference(block.key) for block in blocks if isinstance(block, Caption)]
    if not found:
        return []
    several = tr("{most} and {last}") if len(found) == 2 else tr("{most} through {last}")
    them = citing(several, most=found[0], last=found[-1]) if len(found) > 1 else found[0]
    return [citing(template, it=found[0], them=them, **values)._replace(leads=True)]


def joined(blocks: Iterable[Block]) -> list[Block]:
    """Sentences as one paragraph."""
    sentences = [one.runs for one in blocks if isinstance(one, Paragraph) and any(one.runs)]
    return [Paragraph([run for own in sentences for run in (" ", *own)][1:])] if sentences else []


def of_several(title: str, at: int, count: int) -> str:
    if count == 1:
        return title
    return tr("{title} ({number} of {count})", title=title, number=at + 1, count=count)
