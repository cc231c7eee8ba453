"""A table in which trips are typed or pasted."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QGuiApplication, QKeySequence
from qgis.PyQt.QtWidgets import QTableWidget, QTableWidgetItem

from ....engines.common.values import to_text
from ....engines.model.lanes import turns_of
from ....engines.studies.scenarios.intersections import IntersectionInputs
from ..forms import theme_of


class TripsTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)

    def put(self, row: int, column: int, value: object, usable: bool) -> None:
        """A cell that is not ``usable`` is shaded."""
        item = QTableWidgetItem(to_text(value))
        item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if not usable:
            item.setBackground(QColor(theme_of(self).band))
        self.setItem(row, column, item)

    def finish_typing(self) -> None:
        self.setCurrentCell(-1, -1)

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self._paste(QGuiApplication.clipboard().text())
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            for item in self.selectedItems():
                item.setText("")
        else:
            super().keyPressEvent(event)

    def _paste(self, text: str) -> None:
        """A block copied from a spreadsheet, from the current cell on."""
        rows = range(self.currentRow(), self.rowCount())
        for row, line in zip((row for row in rows if not self.isRowHidden(row)), text.splitlines()):
            for at, cell in enumerate(line.split("\t"), self.currentColumn()):
                if self.item(row, at) is not None:
                    self.item(row, at).setText(cell.strip())


def has_lane(site: IntersectionInputs, movement: str) -> bool:
    """A U-turn counts where it has traffic, or a lane that names it."""
    lanes = to_text(site.fields.get(f"{movement[:2]}_lanes")).upper()
    return movement[2:] in turns_of("".join(lanes.split())) or bool(site.fields.get(movement))
