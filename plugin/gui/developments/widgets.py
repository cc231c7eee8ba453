"""The parts that the panel's pages share."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QScrollArea,
    QTableWidget,
    QTableWidgetItem,
    QToolButton,
    QWidget,
)

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.common.values import quoted, to_number, to_text
from ....engines.documents.markup import element


class CellTable(QTableWidget):
    """It is refilled in place, so typing can go on from cell to cell."""

    def __init__(
        self,
        headings: Sequence[str],
        wide: int,
        editable: Collection[int],
        typed: Callable[[int, int, str], None],
    ) -> None:
        super().__init__(0, len(headings))
        self._editable, self._wide = editable, wide
        self.setHorizontalHeaderLabels(list(headings))
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(wide, QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setHighlightSections(False)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setWordWrap(False)
        self.itemChanged.connect(lambda item: typed(item.row(), item.column(), item.text()))

    def sizeHint(self) -> QSize:
        return QSize(0, 4 * self.verticalHeader().defaultSectionSize())

    def show_rows(self, rows: Sequence[Sequence[object]]) -> None:
        self.blockSignals(True)
        self.setRowCount(len(rows))
        for row, values in enumerate(rows):
            for column, value in enumerate(values):
                if self.item(row, column) is None:
                    item = QTableWidgetItem()
                    if column not in self._editable:
                        item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
                    self.setItem(row, column, item)
                self.item(row, column).setText(to_text(value))
                if column == self._wide:  # it may be cut short
                    self.item(row, column).setToolTip(element("p", to_text(value)))
        if rows and self.currentRow() < 0:
            self.setCurrentCell(0, 0)
        self.blockSignals(False)

    def fit_rows(self, least: int, most: int) -> None:
        rows = min(most, max(least, self.rowCount()))
        height = self.verticalHeader().defaultSectionSize() * rows
        self.setFixedHeight(height + self.horizontalHeader().sizeHint().height() + 4)


def tool_button(text: str, slot: Callable[[], None] | None = None, image: str = "") -> QToolButton:
    """With one of QGIS's images, the text is its tip."""
    button = QToolButton()
    button.setText(text)
    button.setAccessibleName(text)
    if image:
        button.setIcon(QgsApplication.getThemeIcon(image))
        button.setToolTip(text)
    if slot:
        button.clicked.connect(lambda: slot())
    return button


def scrolling(body: QWidget, digits_wide: int) -> QScrollArea:
    """So that a panel never makes the window taller than a small screen."""
    area = QScrollArea()
    area.setFrameShape(QScrollArea.Shape.NoFrame)
    area.setWidgetResizable(True)
    area.setWidget(body)
    area.setMinimumWidth(body.fontMetrics().horizontalAdvance("0") * digits_wide)
    return area


def row_of(*widgets: QWidget, stretch: QWidget | None = None) -> QHBoxLayout:
    """``stretch`` takes the spare room; with none, that is left at the end."""
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget, int(widget is stretch))
    if stretch is None:
        row.addStretch()
    return row


def text_box(typed: Callable[[str], None], placeholder: str = "") -> QLineEdit:
    """It reports only a text that the user has changed."""
    box = QLineEdit()
    box.setPlaceholderText(placeholder)

    def finished() -> None:
        if box.isModified():
            box.setModified(False)
            typed(box.text())

    box.editingFinished.connect(finished)
    return box


def show_text(box: QLineEdit, value: Any) -> None:
    """What is being typed stays."""
    if not box.isModified():
        box.setText(to_text(value))
        box.setCursorPosition(0)


def read_number(text: str, label: str) -> float:
    """Empty is 0."""
    number = to_number(text.strip().rstrip("%") or 0)
    if number is None:
        cure = tr("Enter a number.")
        raise CapacityError(
            tr("{field} is {value}. {cure}", field=label, value=quoted(text), cure=cure)
        )
    return number
