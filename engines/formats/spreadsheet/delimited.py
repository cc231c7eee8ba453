"""Delimited text as people really save it: the one place that decodes and splits it."""

from __future__ import annotations

import codecs
import csv
import io
import re
import unicodedata
from pathlib import Path

from ...common.errors import CapacityError
from ...common.translation import tr

MAX_FILE_BYTES = 100_000_000
MAX_LINES = 1_000_000
MAX_CELLS = 30_000_000
_DELIMITERS = ",;\t|"
_SAMPLE_LINES = 400
_NOT_UTF8 = re.compile("[\udc80-\udcff]+")


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = b"" if path.stat().st_size > limit else file.read(limit + 1)
            too_large = path.stat().st_size > limit or len(data) > limit
    except OSError as error:
        message = tr("{file} could not be read: {cause}", file=path.name, cause=error.strerror)
        raise CapacityError(message) from error
    if too_large:
        message = tr(
            "{file} is larger than the limit of {limit:g} MB. Split it into smaller files.",
            file=path.name,
            limit=limit / 1e6,
        )
        raise CapacityError(message)
    return data


def decode(data: bytes, name: str) -> str:
    """Text by its byte-order mark; else UTF-16, UTF-8 or, failing those, Windows-1252."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        text = data.decode("utf-32", "replace")
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = data.decode("utf-16", "replace")
    elif data[:200].count(0) * 3 > len(data[:200]):
        little = data[1:200:2].count(0) > data[0:200:2].count(0)
        text = data.decode("utf-16-le" if little else "utf-16-be", "replace")
    else:
        try:
            text = data.decode("utf-8")
        except UnicodeDecodeError:
            text = _NOT_UTF8.sub(_as_windows, data.decode("utf-8", "surrogateescape"))
    text = text.lstrip("\ufeff").rstrip("\0\x1a")
    if "\0" in text:
        raise CapacityError(tr("{file} is not a text file. Save it as CSV.", file=name))
    # macOS stores accents apart from their letters, and web pages have spaces that do not break.
    return unicodedata.normalize("NFC", text).replace("\N{NO-BREAK SPACE}", " ")


def _as_windows(stray: re.Match[str]) -> str:
    """Byte by byte, since one line of a UTF-8 file may have been typed in Windows-1252."""
    return stray[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def split_rows(text: str, name: str, *, padded: bool = False) -> list[list[str]]:
    """A row of trimmed cells per line, without the empty cells at its end unless ``padded``."""
    declared = re.match(r'"?sep=(.)"?[^\r\n]*', text, re.IGNORECASE)
    if declared:
        text = text[declared.end() :]
    delimiter = declared[1] if declared else _likeliest_delimiter(text)
    if max(map(text.count, "\r\n")) > MAX_LINES or text.count(delimiter) > MAX_CELLS:
        message = tr(
            "{file} has more than {lines:,} lines or {cells:,} cells. Split it into smaller files.",
            file=name,
            lines=MAX_LINES,
            cells=MAX_CELLS,
        )
        raise CapacityError(message)
    rows = _plain_rows(text, delimiter)
    if rows is None:
        rows = _parsed_rows(text, delimiter, name)
    for row in () if padded else rows:
        while row and not row[-1]:
            row.pop()
    return rows


def _plain_rows(text: str, delimiter: str) -> list[list[str]] | None:
    """Sooner than by the parser; None if there may be something to unquote, trim or refuse."""
    marks = '"\t\v\f\x1c\x1d\x1e\x1f'.replace(delimiter, "")
    if not (text.isascii() and delimiter in _DELIMITERS) or any(one in text for one in marks):
        return None
    lines = text.splitlines()
    spaced = f"{delimiter}{delimiter.join([line for line in lines if ' ' in line])}{delimiter}"
    if f" {delimiter}" in spaced or f"{delimiter} " in spaced:
        return None
    if max(map(len, lines), default=0) > csv.field_size_limit():
        return None
    return [line.split(delimiter) if line else [] for line in lines]


def _parsed_rows(text: str, delimiter: str, name: str) -> list[list[str]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        return [list(map(str.strip, cells)) for cells in reader]
    except csv.Error as error:
        message = tr(
            "{file}, line {line}, cannot be read ({cause}). Look for a missing quotation mark.",
            file=name,
            line=reader.line_num,
            cause=error,
        )
        raise CapacityError(message) from error


def read_rows(path: Path) -> list[list[str]]:
    return split_rows(decode(read_bytes(path), path.name), path.name)


def _likeliest_delimiter(text: str) -> str:
    """The one on most lines, then the most frequent: decimal commas are on fewer."""
    lines = re.sub(r'"[^"\r\n]*"', "", text[:200_000]).splitlines()[:_SAMPLE_LINES]
    return max(
        _DELIMITERS,
        key=lambda mark: (
            sum(mark in line for line in lines),
            sum(line.count(mark) for line in lines),
        ),
    )
