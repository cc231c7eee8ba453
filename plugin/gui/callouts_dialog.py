"""Moving the callouts of the report's figures, by dragging them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTabWidget, QVBoxLayout, QWidget

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.documents.drawing import WHITE, Stroke, box
from ...engines.documents.figures.callout import SIZE, Callout
from ...engines.documents.figures.callout_sheets import CalloutSheet
from ...engines.documents.palette import ACCENT
from ...engines.documents.results import StudyResults
from ..layers.intersections import IntersectionLayer
from ..reports.report.gathering import moved_callouts, save_callouts, study_figures
from ..reports.report.painting import FINE, Typesetter
from .forms import plain_label, show_problem


class CalloutsView(QWidget):
    """One sheet. A callout that is dropped on another changes places with it."""

    moved = pyqtSignal()

    def __init__(self, sheet: CalloutSheet, callouts: Mapping[str, Callout]) -> None:
        super().__init__()
        self.sheet, self._callouts, self._setter = sheet, callouts, Typesetter()
        self._held: int | None = None
        self._over: int | None = None
        self.setCursor(Qt.CursorShape.OpenHandCursor)

    def sizeHint(self) -> QSize:
        drawing = self.sheet.draw(self._callouts)
        return QSize(round(drawing.width), round(drawing.height)) * 1.15

    @property
    def scale(self) -> float:
        """Pixels in a point."""
        drawing = self.sheet.draw(self._callouts)
        return float(min(self.width() / drawing.width, self.height() / drawing.height))

    def paintEvent(self, event: Any) -> None:
        shapes = list(self.sheet.draw(self._callouts).shapes)
        for cell in {self._held, self._over} & set(self.sheet.cells):
            corners = box(self.sheet.corner(cell or 0), SIZE).points
            shapes.append(Stroke((*corners, corners[0]), 2, ACCENT))
        painter = QPainter(self)
        try:
            painter.fillRect(self.rect(), QColor(WHITE))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(*[self.scale / FINE] * 2)
            self._setter.paint(painter, shapes)
        finally:
            painter.end()

    def mousePressEvent(self, event: Any) -> None:
        cell = self._cell_at(event)
        self._held = cell if cell in self.sheet.cell_of.values() else None
        self.update()

    def mouseMoveEvent(self, event: Any) -> None:
        self._over = None if self._held is None else self._cell_at(event)
        self.update()

    def mouseReleaseEvent(self, event: Any) -> None:
        start, end = self._held, self._cell_at(event)
        if start is not None and end is not None and start != end:
            swap = {start: end, end: start}
            self.sheet.cell_of = {key: swap.get(at, at) for key, at in self.sheet.cell_of.items()}
            self.moved.emit()
        self._held = self._over = None
        self.update()

    def _cell_at(self, event: Any) -> int | None:
        point = complex(event.pos().x(), event.pos().y()) / self.scale
        for cell in self.sheet.cells:
            inside = point - self.sheet.corner(cell)
            if 0 <= inside.real <= SIZE.real and 0 <= inside.imag <= SIZE.imag:
                return cell
        return None


class CalloutsDialog(QDialog):
    def __init__(
        self, parent: QWidget, intersections: IntersectionLayer, results: StudyResults
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Arrange the Callouts"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._intersections, self._results = intersections, results
        self._moved = moved_callouts(intersections)
        self.sheets, self._problem = QTabWidget(), plain_label(self)
        self.sheets.setTabBarAutoHide(True)
        kinds = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel | kinds.RestoreDefaults)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.buttons.button(kinds.RestoreDefaults).clicked.connect(self._reset)
        layout = QVBoxLayout(self)
        hint = tr("Drag a callout to another place. Every figure of volumes or lanes follows.")
        for widget in (plain_label(self, hint), self.sheets, self._problem, self.buttons):
            layout.addWidget(widget, widget is self.sheets)
        show_problem(self._problem, "")
        self._fill()
        # Left to itself, Qt gives a dialog two thirds of the screen at most.
        self.resize(self.sizeHint().boundedTo(self.screen().availableSize() * 0.92))

    def accept(self) -> None:
        try:
            save_callouts(self._intersections, self._moved)
        except CapacityError as error:
            show_problem(self._problem, str(error))
        else:
            super().accept()

    def _fill(self) -> None:
        results = self._results
        figures = study_figures(self._intersections, results, self._moved)
        callouts: dict[str, Callout] = {}
        for name in reversed(results.names):
            callouts.update(figures.lane_callouts(name))
        self.sheets.clear()
        for number, sheet in enumerate(figures.sheets(), 1):
            view = CalloutsView(sheet, callouts)
            view.moved.connect(lambda own=sheet: self._moved.update(own.cell_of))
            self.sheets.addTab(view, tr("Sheet {number}", number=number))

    def _reset(self) -> None:
        self._moved = {}
        self._fill()
