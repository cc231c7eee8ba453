"""Rows of cells, with the keyboard moves of a spreadsheet and errors below them."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from functools import partial
from typing import Callable, NamedTuple

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QWidget

from ....engines.common.errors import CapacityError
from ....engines.documents.palette import Theme
from ....engines.model.field_entry import known_field
from ....engines.model.fields import Role
from ....engines.model.parameters import Kind
from ..forms import plain_label, show_problem
from .cell import Cell
from .editor_state import EditorState
from .pasting import pasted_values
from .rows import EditorRow, choices_for


class Problem(NamedTuple):
    field: str
    message: str


class CellGrid(QWidget):
    """``enter`` stores texts by field, or raises a ``CapacityError`` and stores none."""

    unfold_toggled = pyqtSignal(str)
    cell_focused = pyqtSignal(Cell)
    cell_hovered = pyqtSignal(Cell)

    def __init__(self, enter: Callable[[Mapping[str, str]], None], stretch: Sequence[int]) -> None:
        super().__init__()
        self.cells: dict[str, Cell] = {}
        self._enter = enter
        self._stretch = stretch
        self._rows: list[EditorRow] = []
        self._refusal: Problem | None = None
        self._shown: tuple[EditorState, Theme] | None = None
        self._layout = QGridLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setHorizontalSpacing(2)
        self._layout.setVerticalSpacing(1)
        self.problem = plain_label(self)
        self.problem.hide()

    def show_rows(
        self,
        rows: list[EditorRow],
        subject: EditorState,
        theme: Theme,
        unfolded: Collection[str] = (),
    ) -> bool:
        """Returns whether the cells were made anew."""
        rebuilt = rows != self._rows
        if rebuilt:
            self._build(rows, theme, unfolded)
        self._shown = subject, theme
        self._update()
        return rebuilt

    def forget_typing(self) -> None:
        self._refusal = None
        for cell in self.cells.values():
            if cell.refused or cell.isModified():
                cell.take_back()

    def _update(self) -> None:
        if self._shown is None:
            return
        subject, theme = self._shown
        problem = self._refusal or Problem(subject.error_field, subject.result.note)
        for name, cell in self.cells.items():
            cell.show_state(subject.state(name), theme, faulty=name == problem.field)
        # Below the last row, so that no cell moves when it comes and goes.
        self._layout.addWidget(self.problem, len(self._rows), 0, 1, self._layout.columnCount())
        show_problem(self.problem, problem.message * (problem.field in self.cells))

    def _build(self, rows: list[EditorRow], theme: Theme, unfolded: Collection[str]) -> None:
        """Cells that stay are kept, and with them the focus."""
        old, self.cells, self._rows = self.cells, {}, rows
        wanted = {name for row in rows for name in row.fields}
        for at in reversed(range(self._layout.count())):
            widget = self._layout.takeAt(at).widget()
            if widget is not self.problem and widget.objectName() not in wanted - {""}:
                widget.blockSignals(True)
                widget.hide()
                widget.deleteLater()
        width = max([len(self._stretch) - 1, *(len(row.fields) for row in rows)])
        for column in range(max(width + 1, self._layout.columnCount())):
            share = self._stretch[min(column, len(self._stretch) - 1)]
            self._layout.setColumnStretch(column, share if column <= width else 0)
        for line, row in enumerate(rows):
            self._layout.addWidget(self._label(row, theme, row.unfolds in unfolded), line, 0)
            for column, text in enumerate(row.headings, 1):
                heading = plain_label(self, text, theme.faint, wrap=False)
                heading.setAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom)
                self._layout.addWidget(heading, line, column)
            for column, name in enumerate(row.fields, 1):
                if name:
                    cell = self.cells[name] = old.get(name) or self._cell(name)
                    wide = len(row.fields) == 1 and not _is_numeric(name)
                    self._layout.addWidget(cell, line, column, 1, width if wide else 1)

    def _label(self, row: EditorRow, theme: Theme, unfolded: bool) -> QLabel:
        label = plain_label(self, row.label, theme.faint if row.indented else "")
        label.setWordWrap(" " in row.label or bool(row.unfolds))
        if row.headings:
            label.setStyleSheet("font-weight: bold; margin-top: 3px;")
        if row.indented:
            label.setIndent(label.fontMetrics().height())
        if row.unfolds:
            arrow, link = "▾" if unfolded else "▸", f"color: {theme.ink}; text-decoration: none;"
            label.setTextFormat(Qt.TextFormat.RichText)
            label.setText(f'<a href="{row.unfolds}" style="{link}">{row.label}&nbsp;{arrow}</a>')
            label.linkActivated.connect(self.unfold_toggled)
        return label

    def _cell(self, name: str) -> Cell:
        cell = Cell(name, choices_for(name), numeric=_is_numeric(name))
        cell.entered.connect(partial(self._typed, name))
        cell.pasted.connect(partial(self._pasted, name))
        cell.stepped.connect(partial(self._step, name))
        cell.escaped.connect(partial(self._settle, None))
        cell.focused.connect(partial(self.cell_focused.emit, cell))
        cell.hovered.connect(partial(self.cell_hovered.emit, cell))
        return cell

    def _typed(self, name: str, text: str) -> None:
        cell = self.cells[name]
        cell.refused = False
        try:
            self._enter({name: text})
        except CapacityError as error:
            cell.refused = True
            self._settle(Problem(name, str(error)))
        else:
            self._settle(None)

    def _pasted(self, name: str, text: str) -> None:
        self.forget_typing()
        try:
            self._enter(pasted_values(text, [row.fields for row in self._rows if row.fields], name))
        except CapacityError as error:
            self._settle(Problem(name, str(error)))
        else:
            self._settle(None)

    def _settle(self, refusal: Problem | None) -> None:
        """A refusal stays in view for as long as its text does."""
        earlier = self.cells.get(self._refusal.field) if self._refusal else None
        if refusal or not (earlier and earlier.refused):
            if refusal and earlier and earlier.field != refusal.field:
                earlier.take_back()
            self._refusal = refusal
        self._update()

    def _step(self, name: str, way: str) -> None:
        if way == "next":  # past U-turns, which few intersections have
            later = list(self.cells)[list(self.cells).index(name) + 1 :]
            names = [other for other in later if known_field(other).name[2:] != "U"]
        else:
            lines = [row.fields for row in self._rows if row.fields]
            line = next(at for at, fields in enumerate(lines) if name in fields)
            column = lines[line].index(name)
            others = lines[line + 1 :] if way == "down" else reversed(lines[:line])
            names = [fields[column] for fields in others if any(fields[column : column + 1])]
        self.cells[names[0] if names else name].setFocus(Qt.FocusReason.TabFocusReason)


def _is_numeric(name: str) -> bool:
    field = known_field(name)
    kind = field.parameter and field.parameter.kind
    return field.role is Role.VOLUME or kind in (Kind.NUMBER, Kind.WHOLE)
