"""Reading a count file by its structure.

The steps: cells (``grids``), tables and what their titles and columns mean (``headings``), which
figures are only sums (``arithmetic``), rows (``times``), then sums by site (``summing``).
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from ...common.collector import collector_paused
from ...common.errors import CanceledError, CapacityError
from ...common.optional_packages import require
from ...common.progress import Feedback, check_canceled
from ...common.translation import tr
from ...common.values import quoted
from ...counts.count import Count
from ...model.headings.vocabulary import CLASSES, RoadUser, words_of
from ..spreadsheet.delimited import decode, read_bytes
from ..spreadsheet.grids import MAX_FILE_BYTES, SUFFIXES, Grid, MisreadError, load_grids
from ..spreadsheet.pdf import is_pdf, pdf_lines
from ..spreadsheet.xlsx import column_letters
from .choices import (
    NO_CHOICES,
    CorrectableError,
    ReadingChoices,
    corrections_text,
    suggest,
)
from .column_uses import SheetView, column_uses
from .headings.blocks import HeadedTable
from .headings.columns import read_columns
from .headings.routes import with_routes
from .headings.tables import find_tables, layout_of, unread_heading
from .headings.tidying import tidied
from .headings.titles import Title, read_cover, read_title
from .notes import Notes
from .printed import is_lined_up, printed_grid
from .untimed import UntimedTables

_COLUMN = re.compile(r"[A-Z]{1,2}")
_OFF_ROAD = (RoadUser.PEDESTRIANS, RoadUser.BICYCLES)
_SHOWN_ROWS = 200
_MOST_RETRIED_ROWS = 3000


@dataclass
class CountReading:
    """A file's counts, or the ``problem`` that it has, and how far it was understood."""

    path: Path
    choices: ReadingChoices
    counts: list[Count] = field(default_factory=list)
    sheets: list[SheetView] = field(default_factory=list)  #: the top of each
    notes: Notes = field(default_factory=Notes)
    problem: str = ""
    layout: str = ""  #: the same for files that have the same headings, whatever their streets

    @property
    def facts(self) -> list[str]:
        """How the file was understood, for a log."""
        return [] if self.problem else [f"{self.path.name}: {fact}" for fact in self.notes.facts]

    @property
    def warnings(self) -> list[str]:
        doubts = [f"{self.path.name}, {doubt}" for doubt in self.notes.doubts]
        return [self.problem] if self.problem else doubts


def read_counts(path: Path | str, choices: ReadingChoices = NO_CHOICES) -> CountReading:
    """The counts of one file. A file that cannot be read raises ``CapacityError``."""
    reading = try_reading(Path(path), choices)
    if reading.problem:
        raise CapacityError(reading.problem)
    return reading


@collector_paused()
def try_reading(
    path: Path, choices: ReadingChoices = NO_CHOICES, feedback: Feedback | None = None
) -> CountReading:
    require("pandas")
    reading = CountReading(path, choices)
    try:
        grids, is_printed = _load(path, feedback)
        reading.layout = layout_of(grids)
        attempt = _Attempt(path.name, grids, choices, feedback)
        try:
            counts = attempt.counts()
            if is_printed:
                attempt.require_totals()
            attempt.offer_hints()
            reading.counts = counts
        except CorrectableError as error:
            raise MisreadError(f"{error} {attempt.advice(error)}") from error
        finally:
            reading.notes, reading.sheets = attempt.summing.notes, attempt.sheets()
    except CanceledError:
        raise
    except MisreadError as error:
        reading.problem = f"{path.name}, {error}"
    except CapacityError as error:
        reading.problem = str(error)
    return reading


def _load(path: Path, feedback: Feedback | None) -> tuple[list[Grid], bool]:
    """The file's cells, and whether they come from a PDF."""
    data = read_bytes(path, MAX_FILE_BYTES)
    if is_pdf(data):
        return [printed_grid(pdf_lines(data, path.name, feedback))], True
    grids = load_grids(path, feedback)
    if len(grids) == 1 and not grids[0].name and is_lined_up(grids[0]):
        return [printed_grid(decode(data, path.name).splitlines())], False
    return grids, False


class _Attempt:
    """One reading of a file's cells, with one set of choices."""

    def __init__(
        self, name: str, grids: Sequence[Grid], choices: ReadingChoices, feedback: Feedback | None
    ) -> None:
        from .summing import Summing  # it needs numpy, which comes with pandas

        self._name, self._grids, self._choices, self._feedback = name, grids, choices, feedback
        self._blocks: list[HeadedTable] = []
        self.summing = Summing(name, choices, feedback)

    def counts(self) -> list[Count]:
        """Hidden sheets are read only if the others need them, or a correction asks."""
        hidden = [
            grid
            for grid in self._grids
            if grid.hidden
            and self._choices.label(grid.name) == grid.name
            and find_tables(grid, self._choices)
        ]
        names = ", ".join(quoted(grid.name) for grid in hidden)
        try:
            counts = self._read([one for one in self._grids if one not in hidden])
            doubt = tr(
                "these hidden sheets were left out: {names}. To count one, show it, or give its "
                "class under “Corrections”.",
                names=names,
            )
        except CanceledError:
            raise
        except CapacityError:
            if not hidden:
                raise
            counts = self._read(self._grids)
            doubt = tr("these hidden sheets were counted: {names}.", names=names)
        if hidden:
            self.summing.notes.doubt("hidden", doubt)
        return counts

    def require_totals(self) -> None:
        """The columns of a PDF are only inferred, so its printed totals must confirm them."""
        doubtful = [one for one in self.summing.used if not (one.confirmed or one.is_off_road)]
        cause = self.summing.notes.contradiction
        if doubtful and not cause:
            place = doubtful[0].table.body[0].place(0)
            cause = tr("{place}: this table prints no total that agrees with it.", place=place)
        if cause:
            rule = tr(
                "A PDF is read only where its totals confirm the reading. Ask for it as a workbook."
            )
            raise MisreadError(f"{cause} {rule}")

    def sheets(self) -> list[SheetView]:
        firsts = {block.table.grid.name: block for block in reversed(self._blocks)}
        views = []
        for grid in self._grids:
            block, top = firsts.get(grid.name), replace(grid, rows=grid.rows[:_SHOWN_ROWS])
            if block is None:
                views.append(SheetView(top, [], 0))
                continue
            uses = column_uses(block, self.summing.movements)
            if self.summing.used and not any(block is one for one in self.summing.used):
                uses = [one._replace(use="", kind="unread") for one in uses]
            if block.table.headings[-1].sideways:
                top = replace(top, rows=block.table.grid.rows[:_SHOWN_ROWS])
            views.append(SheetView(top, uses, block.table.headings[0].number))
        return [view for view in views if view.grid.rows]

    def advice(self, error: CorrectableError) -> str:
        """The corrections that were tried and let the file be read; else how to write one."""
        offers = [dict.fromkeys(self._alike(error.subject), one) for one in error.answers]
        if working := [corrections_text(one) for one in offers if self._trial(one)]:
            return suggest(*working)
        return _how_to_correct(error.subject)

    def offer_hints(self) -> None:
        """End a doubt about a class with its correction, if that is safe and settles it."""
        notes = self.summing.notes
        is_short = sum(len(grid.rows) for grid in self._grids) <= _MOST_RETRIED_ROWS
        for at, (label, answer) in notes.hints.items():
            trial = self._trial({label: answer}) if is_short else None
            if trial and (label, answer) not in trial.hints.values():
                notes.doubts[at] += f" {suggest(f'{label}={answer}')}"
            elif not is_short:
                notes.doubts[at] += f" {_how_to_correct(label)}"

    def _read(self, grids: Sequence[Grid]) -> list[Count]:
        self.summing = replace(self.summing, notes=Notes(), choices=self._scoped(grids))
        self._blocks = list(_blocks(grids, self.summing.choices, self._feedback))
        counts, untimed = (
            self.summing.counts(self._blocks),
            UntimedTables(self._name, self._choices),
        )
        if not self.summing.used and (hours := untimed.grids(grids)):
            self._blocks = list(_blocks(hours, self.summing.choices, self._feedback))
            counts = untimed.completed(self.summing.counts(self._blocks), self.summing.notes)
        if not counts:
            raise _no_counts(self._name, grids)
        return counts

    def _scoped(self, grids: Sequence[Grid]) -> ReadingChoices:
        """A column corrected with no sheet named is that of the sheets where it is a problem.

        If it is one on none of them, the correction is for all.
        """
        corrections = dict(self._choices.corrections)
        bare = {key: corrections.pop(key) for key in list(corrections) if _COLUMN.fullmatch(key)}
        if not bare or len(grids) < 2:
            return self._choices
        plain = replace(self._choices, corrections=corrections)
        columns = [one for block in _blocks(grids, plain, self._feedback) for one in block.columns]
        for letters, new in bare.items():
            odd = [
                one.key
                for one in columns
                if one.letters == letters and one.has_numbers and not one.is_understood
            ]
            corrections = {**dict.fromkeys(odd or [letters], new), **corrections}
        return replace(plain, corrections=corrections)

    def _alike(self, subject: str) -> list[str]:
        """A column that is not understood, and the others that have its heading."""
        columns = [one for block in self._blocks for one in block.columns]
        odd = [one for one in columns if not one.is_understood and one.has_numbers]
        headings = {one.own_heading for one in odd if one.key == subject} - {""}
        return list(dict.fromkeys([subject, *(c.key for c in odd if c.own_heading in headings)]))

    def _trial(self, corrections: dict[str, str]) -> Notes | None:
        """If the file is then read, agrees with its totals and has no bicycles as cars."""
        trial = _Attempt(
            self._name, self._grids, self._choices.corrected(corrections), self._feedback
        )
        try:
            trial.counts()
        except CanceledError:
            raise
        except CapacityError:
            return None
        is_safe = not trial.summing.notes.contradiction and not any(
            CLASSES.get(word) in _OFF_ROAD
            for one in trial.summing.series
            if one.kind not in _OFF_ROAD
            and not any(
                CLASSES.get(word) in (RoadUser.LIGHT, RoadUser.TOTAL, RoadUser.VEHICLES)
                for word in words_of(one.label)
            )
            for word in words_of(one.label)
        )
        return trial.summing.notes if is_safe else None


def _blocks(
    grids: Sequence[Grid], choices: ReadingChoices, feedback: Feedback | None
) -> Iterator[HeadedTable]:
    title = Title()
    for written in grids:
        own = choices.on(written.name)
        grid = tidied(with_routes(written, own), own)
        tables = find_tables(grid, own)
        if not tables and title == Title():
            title = read_cover(grid, own)
        for at, table in enumerate(tables):
            check_canceled(feedback)
            title = read_title(table, title, at > 0, own)
            if not title.meaning.ignored:
                yield HeadedTable(table, title, read_columns(table, own))


def _how_to_correct(subject: str) -> str:
    return tr("Say what it holds under “Corrections”, after {start}", start=f"{subject}=")


def _no_counts(name: str, grids: Sequence[Grid]) -> CapacityError:
    message = tr(
        "{file} has no turning counts that can be read. It needs a column of times, and "
        "headings that name each direction and turn, such as NBL or Northbound over Left.",
        file=name,
    )
    if first := next(filter(None, map(unread_heading, grids)), None):
        row, at = first
        example = tr(
            "The first column of numbers is under {heading} ({place}).",
            heading=quoted(row.text(at)),
            place=row.place(at),
        )
        message += f" {example} {_how_to_correct(column_letters(at))}"
    return CapacityError(message)


def count_files(path: Path) -> list[Path]:
    """The file; or those in the folder and its subfolders that may be counts."""
    if not path.is_dir():
        return [path]
    files = [
        file
        for file in sorted(path.rglob("*"))
        if file.suffix.lower() in SUFFIXES and file.is_file()
        if not any(part.startswith((".", "~$")) for part in file.relative_to(path).parts)
    ]
    if not files:
        raise CapacityError(
            tr("{folder} has no CSV, TSV, XLS, XLSX or PDF files.", folder=path.name)
        )
    return files
