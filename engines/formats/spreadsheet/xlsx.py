"""The cells of an XLSX workbook, by the standard library: openpyxl has crashed QGIS."""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, partial
from typing import Any, NamedTuple
from xml.parsers import expat

from ...common.errors import CapacityError
from ...common.translation import tr
from ...common.values import to_text

MAX_UNPACKED_BYTES = 150_000_000

#: The text of a cell whose formula was never worked out.
UNCALCULATED = "=?"
_CHUNK = 1 << 16
_TAGS_PER_CELL = 4  # <c><v></v></c>
_DEEPEST = 100
_COLUMNS = 16_384
_ESCAPE = re.compile(r"_x(00[01][0-9A-Fa-f])_")
_MOST_PLAIN_BYTES = 20_000_000
_PLAIN_ROW = re.compile(r' r="(\d{1,7})"')
_ANY_CELL = re.compile(r"<c[\s>/]")
_VALUE = re.compile(r"<[vt]>([^<]*)")
_PLAIN_CELL = re.compile(
    r'<c r="([A-Z]{1,3})\d+"(?: s="\d+")?(?: t="(\w+)")?(?: ?/>|>'
    r"(?:<(f)(?: [^<>]*)?(?:/>|>[^<]*</f>))?"
    r"(?:<v ?/>|(?:<v>|<is><t>)([^<&\r]*)(?:</v>|</t></is>))?</c>)"
)
#: A row's number; and each cell's column letters, type, mark of a formula and text, or "".
_WrittenRow = tuple[int, Iterable[tuple[str, str, str, str]]]
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, expat.ExpatError, LookupError, ValueError, EOFError,
    RuntimeError, OSError,
)  # fmt: skip


class _Element(NamedTuple):
    tag: str
    attributes: dict[str, str]
    text: str  #: of the values and strings inside it


class SheetCells(NamedTuple):
    name: str
    lines: Iterable[tuple[int, list[str]]]  #: each row's number, from 1, and its cells
    from_1904: bool = False  #: the workbook counts its dates from 1904
    hidden: bool = False


def read_xlsx(data: bytes, name: str) -> Iterator[SheetCells]:
    """Dates and times stay the numbers that they are in the file."""

    def rows(part: str) -> Iterator[tuple[int, list[str]]]:
        try:
            yield from _rows(archive, part, strings, stale)
        except _DAMAGE as error:
            raise _damaged(name) from error

    try:
        archive = _opened(data, name)
        links = {
            link.attributes["Id"]: link.attributes
            for link in _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
        }
        strings = [
            string.text
            for part in {_part(link) for link in links.values() if _is(link, "sharedStrings")}
            for string in _elements(archive, part, "si")
        ]
        from_1904, stale, sheets = False, False, {}
        wanted = ("sheet", "workbookPr", "calcPr")
        for tag, attributes, _ in _elements(archive, "xl/workbook.xml", *wanted):
            if tag != "sheet":
                stale |= attributes.get("fullCalcOnLoad") in ("1", "true")
                from_1904 |= attributes.get("date1904") in ("1", "true")
                continue
            [link] = [links[value] for key, value in attributes.items() if key.endswith(":id")]
            if _is(link, "worksheet"):
                sheets[_part(link)] = attributes["name"], attributes.get("state", "visible")
    except _DAMAGE as error:
        raise _damaged(name) from error
    for part, (title, state) in sheets.items():
        yield SheetCells(title, rows(part), from_1904, state != "visible")


def count_cells(data: bytes, name: str) -> int:
    """About how many values a workbook has, in a small part of the time that parsing takes."""
    counts = [0]
    try:
        archive = _opened(data, name)
        for member in archive.infolist():
            with archive.open(member) as file:
                chunks = iter(partial(file.read, _CHUNK), b"")
                counts.append(sum(chunk.count(b"<") for chunk in chunks))
    except _DAMAGE as error:
        raise _damaged(name) from error
    return sum(counts) // _TAGS_PER_CELL


def column_letters(column: int) -> str:
    """``A`` for 0, ``AA`` for 26."""
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


@lru_cache(maxsize=1024)
def column_number(letters: str) -> int:
    return sum(26**at * (ord(c) - ord("A") + 1) for at, c in enumerate(reversed(letters))) - 1


def _opened(data: bytes, name: str) -> zipfile.ZipFile:
    """``zipfile`` unpacks no more of a member than its stated size, so a false one is harmless."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    members = archive.infolist()
    if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members):
        raise ValueError("not packed as a workbook is")
    if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        message = tr(
            "{file} unpacks to more than the limit of {limit:g} MB. Split it into smaller files.",
            file=name,
            limit=MAX_UNPACKED_BYTES / 1e6,
        )
        raise CapacityError(message)
    return archive


def _is(link: dict[str, str], kind: str) -> bool:
    return link["Type"].endswith(f"/{kind}")


def _part(link: dict[str, str]) -> str:
    return posixpath.normpath(posixpath.join("/xl", link["Target"])).lstrip("/")


def _rows(
    archive: zipfile.ZipFile, part: str, strings: Sequence[str], stale: bool
) -> Iterator[tuple[int, list[str]]]:
    """In a ``stale`` workbook, the program that wrote it put 0 for the value of each formula."""
    for number, written in _plain_rows(archive, part) or _parsed_rows(archive, part):
        cells: list[str] = []
        column = -1
        for letters, kind, formula, text in written:
            column = column_number(letters) if letters else column + 1
            if not len(cells) <= column < _COLUMNS:
                raise ValueError("cells out of order")
            if kind in ("", "n"):
                if formula and (not text or (stale and text == "0")):
                    text = UNCALCULATED
                elif text and not (text.isdecimal() and len(text) < 10):
                    text = to_text(float(text))
            elif text and kind == "s":
                text = strings[int(text)]
            elif text and kind == "b":
                text = "TRUE" if text == "1" else "FALSE"
            elif text:
                text = (_ESCAPE.sub(" ", text) if "_x" in text else text).strip()
            if text:
                if column > len(cells):
                    cells += [""] * (column - len(cells))
                cells.append(text)
        yield number, cells


def _plain_rows(archive: zipfile.ZipFile, part: str) -> Sequence[_WrittenRow]:
    """The rows of a sheet that is written in the usual way, far sooner than by the parser.

    None of them, unless the patterns account for every row and cell. Most rows differ from an
    earlier one only in their digits, and then only their values are read.
    """
    if archive.getinfo(part).file_size > _MOST_PLAIN_BYTES:
        return []
    data = archive.read(part)
    if not data.isascii() and "\N{REPLACEMENT CHARACTER}" in data.decode("utf-8", "replace"):
        return []
    top, *lines = data.split(b"<row")
    if not _is_plain(top.decode(), 0) or data.rfind(b"</sheetData>") < 0:
        return []
    rows: list[_WrittenRow] = []
    #: By a row's markup without its digits: the letters, types and formulas of its cells.
    shapes: dict[bytes, list[tuple[str, ...]]] = {}
    for line in lines:
        row, shape = line.decode(), line.translate(None, b"0123456789")
        numbered = _PLAIN_ROW.match(row)
        if numbered and shape in shapes:
            letters, kinds, formulas = shapes[shape]
            rows.append((int(numbered[1]), zip(letters, kinds, formulas, _VALUE.findall(row))))
            continue
        cells = _PLAIN_CELL.findall(row) if numbered else []
        if not _is_plain(row, len(cells)):
            return []
        if numbered:
            rows.append((int(numbered[1]), cells))
        if cells and len(cells) == len(_VALUE.findall(row)) and all(cell[-1] for cell in cells):
            shapes[shape] = list(zip(*cells))[:-1]
    return rows


def _is_plain(markup: str, cells: int) -> bool:
    """Whether it has no comment, and just as many cells as were read."""
    return "<!" not in markup and len(_ANY_CELL.findall(markup)) == cells


def _parsed_rows(archive: zipfile.ZipFile, part: str) -> Iterator[_WrittenRow]:
    number, formula = 0, ""
    cells: list[tuple[str, str, str, str]] = []
    for tag, attributes, text in _elements(archive, part, "c", "f", "row"):
        if tag == "f":
            formula = tag
        elif tag == "row":
            number = int(attributes.get("r", number + 1))
            yield number, cells
            cells = []
        elif len(cells) == _COLUMNS:
            raise ValueError("too many cells")
        else:
            letters = attributes.get("r", "").rstrip("0123456789")[:4]
            cells.append((letters, attributes.get("t", ""), formula, text))
            formula = ""


def _elements(archive: zipfile.ZipFile, part: str, *wanted: str) -> Iterator[_Element]:
    """The wanted elements of a part as they close, without holding the whole of it."""
    found: list[_Element] = []
    opened: list[tuple[str, dict[str, str]]] = []
    pieces: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        opened.append((tag.rpartition(":")[2] if ":" in tag else tag, attributes))
        if len(opened) > _DEEPEST:
            raise ValueError("nested too deeply")

    def characters(text: str) -> None:
        if opened[-1][0] in ("v", "t") and opened[-2][0] != "rPh":  # rPh is a phonetic guide
            pieces.append(text)

    def end(_: str) -> None:
        tag, attributes = opened.pop()
        if tag in wanted:
            text = "".join(pieces)
            text = _ESCAPE.sub(" ", text) if "_x" in text else text
            found.append(_Element(tag, attributes, text.strip()))
            pieces.clear()

    def refuse(*_: Any) -> None:
        raise ValueError("a workbook has no document type, and so no entities to expand")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = characters, refuse
    with archive.open(part) as file:
        while chunk := file.read(_CHUNK):
            parser.Parse(chunk)
            yield from found
            found.clear()
    parser.Parse(b"", True)
    yield from found


def _damaged(name: str) -> CapacityError:
    message = tr(
        "{file} is damaged or is not an XLSX workbook. Open it in a spreadsheet and save it as "
        "XLSX or CSV.",
        file=name,
    )
    return CapacityError(message)
