"""The window with the time-space diagram of a corridor."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsWkbTypes
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QSize, QTimer
from qgis.PyQt.QtGui import QColor, QKeySequence
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QPushButton

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.common.values import printed
from ....engines.documents.palette import ACCENT
from ....engines.methods.result import Result
from ....engines.model.parameters.phases import rings_text
from ....engines.network.linking import title_of
from ....engines.network.routes import CorridorRoute
from ...corridors.export import FIGURE_FILTER, export_diagram
from ...corridors.results import time_space_of
from ...corridors.saved import SavedCorridor, delete_corridor, save_corridor, saved_corridors
from ...network.mapped import network_of
from ..forms import load_form, show_problem
from ..workspace import Workspace
from .diagram_view import DiagramView
from .optimizer import OffsetsDialog, store_timing


class TimeSpaceDialog(QDialog):
    """It follows the current layer, so an edit or an undo elsewhere shows here too."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.window)
        load_form("time_space", self)
        self._workspace = workspace
        self._ends: tuple[str, str] | None = None
        self._first_end = ""
        self._known: dict[str, tuple[object, Result]] = {}
        self._highlight: QgsRubberBand | None = None
        self.view = DiagramView(self)
        self.layout().insertWidget(1, self.view, 1)
        self.problem.hide()
        font = self.chosen.font()
        font.setBold(True)
        self.chosen.setFont(font)
        self._later = QTimer(self)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._draw)
        self._connect()
        self.resize(QSize(1040, 720).boundedTo(self.screen().availableSize() * 0.9))

    @classmethod
    def of(cls, workspace: Workspace) -> TimeSpaceDialog:
        return workspace.window.findChild(cls) or cls(workspace)

    def _connect(self) -> None:
        role = QDialogButtonBox.ButtonRole.ActionRole
        self.undo = self.buttons.addButton(tr("Undo"), QDialogButtonBox.ButtonRole.ResetRole)
        self.optimize = self.buttons.addButton(tr("Optimize…"), role)
        self.export = self.buttons.addButton(tr("Export Figure…"), role)
        for button, act in (
            (self.undo, self._undo),
            (self.optimize, self._optimize),
            (self.export, self._export),
            (self.save, self._save),
            (self.remove, self._remove),
            (self.outbound_left, partial(self._swap, 0)),
            (self.inbound_left, partial(self._swap, 1)),
        ):
            button.clicked.connect(partial(self._attempt, act))
        for button in self.findChildren(QPushButton):
            button.setAutoDefault(False)
        self.buttons.rejected.connect(self.reject)
        self.corridors.activated.connect(self._open_saved)
        self.offset.valueChanged.connect(self._type_offset)
        self.view.changed.connect(self._show_chosen)
        self.view.moved.connect(partial(self._attempt, self._keep_offsets))
        self._workspace.layer_changed.connect(self._renew)
        self._workspace.layer_edited.connect(self._renew)
        self._workspace.closing.connect(self._close_for_good)

    def present(self) -> None:
        saved = saved_corridors(self._workspace.intersections().study)
        if self._ends is None and saved and not self._first_end:
            self._ends = saved[0][1:]
            self.name.setText(saved[0].name)
        self.show()
        self.raise_()
        self._draw()

    def pick(self, int_id: str) -> None:
        """One end of a corridor, and then the other."""
        self.view.flush()
        if self._first_end:
            self._ends, self._first_end = (self._first_end, int_id), ""
        else:
            self._ends, self._first_end = None, int_id
        self.name.clear()
        if self._ends or self.isVisible():
            self.present()

    def keyPressEvent(self, event: Any) -> None:
        """The main window's Undo does not reach a dialog."""
        layer, keys = self._workspace.layer, QKeySequence.StandardKey
        if layer is not None and event.matches(keys.Undo):
            self._undo()
        elif layer is not None and event.matches(keys.Redo):
            layer.undoStack().redo()
        else:
            super().keyPressEvent(event)

    def reject(self) -> None:
        self.view.flush()
        self._mark_on_map(None)
        super().reject()

    def _undo(self) -> None:
        self.view.flush()
        if (layer := self._workspace.layer) is not None:
            layer.undoStack().undo()

    def _mark_on_map(self, route: CorridorRoute | None) -> None:
        canvas = self._workspace.iface.mapCanvas()
        if self._highlight is not None:
            canvas.scene().removeItem(self._highlight)
            self._highlight = None
        direction = next(filter(None, route.directions), None) if route else None
        if direction and self.isVisible():
            lines = [line for link in direction.links if (line := self._mapped.line(link.end))]
            color = QColor(ACCENT)
            color.setAlpha(60)
            self._highlight = band = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.LineGeometry)
            band.setColor(color)
            band.setWidth(10)
            band.setToGeometry(QgsGeometry.fromMultiPolylineXY(lines), self._workspace.layer)

    def _attempt(self, act: Any, *_: object) -> None:
        show_problem(self.problem, "")
        with self._workspace.reporting(lambda error: show_problem(self.problem, str(error))):
            act()

    def _renew(self) -> None:
        if self.isVisible():
            self._later.start(0)

    def _draw(self) -> None:
        self._later.stop()
        diagram, study = None, None
        hint = tr("Click the intersections at the two ends of a corridor on the map.")
        if self._first_end:
            hint = tr("Now click the other end of the corridor.")
        try:
            intersections = self._workspace.intersections()
            study = intersections.study
            if self._ends:
                self._mapped = network_of(intersections)
                diagram = time_space_of(self._mapped, *self._ends, self._known)
        except CapacityError as error:
            hint = str(error)
        self.view.present(diagram, hint)
        self._mark_on_map(diagram.route if diagram else None)
        usage = tr("Drag a signal left or right to change its offset.")
        self.notes.setText(" ".join([usage, *diagram.notes]) if diagram else "")
        layer = self._workspace.layer
        self.undo.setEnabled(layer is not None and layer.undoStack().canUndo())
        self.undo.setToolTip("" if layer is None else layer.undoStack().undoText())
        self.notes.setVisible(bool(self.notes.text()))
        for widget in (self.optimize, self.export, self.save, self.name):
            widget.setEnabled(diagram is not None)
        self._list(saved_corridors(study))

    def _list(self, saved: list[SavedCorridor]) -> None:
        self._saved = saved
        self.corridors.clear()
        self.corridors.addItems([each.name for each in saved])
        same = [at for at, each in enumerate(saved) if each[1:] == self._ends]
        named = [at for at in same if saved[at].name == self.name.text().strip()]
        self.corridors.setCurrentIndex(next(iter(named + same), -1))
        self.corridors.setEnabled(bool(saved))
        self.remove.setEnabled(bool(same))

    def _open_saved(self, at: int) -> None:
        self.view.flush()
        self._ends, self._first_end = self._saved[at][1:], ""
        self.name.setText(self._saved[at].name)
        self._draw()

    def _save(self) -> None:
        study = self._workspace.intersections().require_study()
        if self._ends:
            save_corridor(study, SavedCorridor(self.name.text(), *self._ends))
            self._list(saved_corridors(study))

    def _remove(self) -> None:
        study = self._workspace.intersections().require_study()
        delete_corridor(study, self.corridors.currentText())
        self._list(saved_corridors(study))

    def _show_chosen(self) -> None:
        diagram, frame, key = self.view.diagram, self.view.frame, self.view.chosen
        self.controls.setVisible(diagram is not None)
        if diagram is None or frame is None:
            return
        self.chosen.setText(title_of(self._mapped.network, key))
        self.offset.blockSignals(True)
        cycle = diagram.corridor.clocks[key].cycle
        self.offset.setMaximum(cycle)
        self.offset.setValue(frame.offsets[key] % cycle)
        self.offset.blockSignals(False)
        shares = [
            f"{direction.name} {printed(100 * streams[key].on_green, 0)} %"
            for direction, streams in zip(diagram.route.directions, frame.streams)
            if direction and key in streams
        ]
        self.on_green.setText(
            tr("Arriving on green: {shares}", shares=", ".join(shares)) if shares else ""
        )
        for button, arrows in zip((self.outbound_left, self.inbound_left), diagram.arrows):
            arrow = arrows.get(key)
            button.setVisible(bool(arrow and arrow.other_sequence))
            if arrow:
                text = tr("Make {movement} Lag") if arrow.leads else tr("Make {movement} Lead")
                button.setText(text.format(movement=arrow.label))

    def _type_offset(self, seconds: float) -> None:
        if self.view.frame:
            self.view.nudge(seconds - self.view.frame.offsets[self.view.chosen])

    def _offset_changes(self) -> dict[str, dict[str, object]]:
        diagram, frame = self.view.diagram, self.view.frame
        if diagram is None or frame is None:
            return {}
        return {key: {"offset": own} for key, own in diagram.offset_changes(frame).items()}

    def _keep_offsets(self) -> None:
        self._store(self._offset_changes(), tr("Change an offset"))

    def _swap(self, direction: int) -> None:
        diagram, key = self.view.diagram, self.view.chosen
        if diagram and (rings := diagram.arrows[direction][key].other_sequence):
            changes, before = self._offset_changes(), diagram.analysis.alone[key].notes
            changes[key] = {**changes.get(key, {}), "rings": rings_text(rings)}
            after = diagram.with_sequence(key, rings)
            if after.error:
                raise after.error
            self._store(changes, tr("Change the order of a left turn"))
            show_problem(self.problem, " ".join(each for each in after.notes if each not in before))

    def _store(self, changes: Mapping[str, Mapping[str, object]], title: str) -> None:
        try:
            store_timing(self._workspace, self._mapped, changes, title)
        finally:
            self._draw()

    def _optimize(self) -> None:
        self.view.flush()
        OffsetsDialog(self._workspace, self._ends).open()

    def _export(self) -> None:
        self.view.flush()
        name, chosen = QFileDialog.getSaveFileName(self, self.windowTitle(), "", FIGURE_FILTER)
        if name and self.view.diagram:
            if not name.lower().endswith((".svg", ".pdf")):
                name += ".pdf" if "pdf" in chosen else ".svg"
            export_diagram(Path(name), self.view.diagram, self.name.text() or self.windowTitle())
            self._workspace.tell(tr("Saved {path}.", path=name))

    def _close_for_good(self) -> None:
        self._later.stop()
        self.view.present(None)
        self._mark_on_map(None)
        self.setParent(None)
        self.deleteLater()
