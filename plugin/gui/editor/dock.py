"""The dock: the current intersection, or else the ways to start or the steps of a study."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape
from typing import Any

from qgis.core import QgsApplication, QgsFeature, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QAbstractButton, QAction, QMenu, QWidget

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ...developments.movements import make_up_hint
from ...layers.freshness import is_stale
from ...layers.intersections import IntersectionLayer
from ...layers.reading import values_of
from ...resources import NAME, PACKAGE, icon
from ...scenarios import inherited_fields
from ...storage.connections import can_write
from ..forms import load_form, restyle, show_problem, theme_of
from ..popup import Popup
from ..results.neighbors import shown_result
from ..results.watcher import Watchers
from ..scenarios.new_leg import add_leg_everywhere
from ..scenarios.peak_bar import PeakBar
from ..scenarios.scenario_bar import ScenarioBar
from ..steps.guide import StepGuide
from ..steps.page import StepsPage
from ..tasks import ahead_of_tasks
from ..workspace import Workspace
from .cell import Cell
from .editor import Editor
from .editor_state import EditorState
from .marker import Marker
from .navigator import Navigator
from .storing import can_be_shared, store_on_selection, store_one

_DIGITS_WIDE = 45
_AFTER_DRAWING_MS = 30
_MORE = ("optimize_timing", "mitigate", "analyze_periods", "warrants")


class Dock(QgsDockWidget):
    """A button that is named after a command, as ``do_new_study``, triggers it."""

    def __init__(
        self,
        workspace: Workspace,
        actions: Mapping[str, QAction],
        watchers: Watchers,
        steps: StepsPage,
    ) -> None:
        super().__init__(NAME, workspace.window)
        self.setObjectName(f"{PACKAGE}_editor")
        self._workspace, self._watchers = workspace, watchers
        self._layer: QgsVectorLayer | None = None
        self._feature: QgsFeature | None = None  #: the one that the editor shows
        self._is_entering = False  #: the editor's own edit is being shown
        self._marker = Marker(workspace.iface.mapCanvas())
        self._later = QTimer(self)
        self._later.setSingleShot(True)
        self.form = form = QWidget()
        load_form("dock", form)
        form.setMinimumWidth(form.fontMetrics().horizontalAdvance("0") * _DIGITS_WIDE)
        self.setWidget(form)
        self.navigator, self.editor = Navigator(workspace), Editor(self._enter, self._add_leg)
        self.scenario_bar = ScenarioBar(workspace)
        self.peak_bar = PeakBar(workspace)
        form.scenario_slot.addWidget(self.scenario_bar)
        form.scenario_slot.addWidget(self.peak_bar)
        form.navigator_slot.addWidget(self.navigator)
        form.editor_slot.addWidget(self.editor)
        self.steps, self._guide = steps, StepGuide.of(workspace)
        form.pages.addWidget(steps)
        self.navigator.to_steps.setIcon(icon("steps"))
        self.navigator.to_steps.clicked.connect(self._back_to_steps)
        self.editor.confirm.clicked.connect(self._guide.after_confirming)
        self._guide.changed.connect(self._on_steps)
        for button in self.findChildren(QAbstractButton):
            if button.objectName().startswith("do_"):
                _bind(button, actions.get(button.objectName()[3:].rstrip("_")))
        form.more.setMenu(QMenu(form))
        form.more.menu().addActions([actions[key] for key in _MORE if key in actions])
        form.save.setIcon(QgsApplication.getThemeIcon("/mActionSaveAllEdits.svg"))
        form.save.clicked.connect(self._save)
        form.worksheet.clicked.connect(self._open_worksheet)
        self.editor.hinted.connect(self._hint)
        self.editor.grids["movements"].cell_hovered.connect(self._explain)
        self._later.timeout.connect(self.refresh)
        self.visibilityChanged.connect(self._refresh_soon)
        workspace.layer_changed.connect(self._on_layer)
        workspace.layer_edited.connect(self._refresh_soon)
        workspace.intersection_changed.connect(self._on_intersection)
        workspace.closing.connect(self._close)
        self._on_layer()

    def refresh(self) -> None:
        self._later.stop()
        layer, feature_id, form = self._layer, self._workspace.feature_id, self.form
        self._marker.hide()
        shown, self._feature = self._feature, None
        if layer is not None and feature_id is not None and self.isVisible():
            feature = layer.getFeature(feature_id)
            self._feature = feature if feature.isValid() else None
        page = form.welcome if layer is None else form.unchosen
        page = self.steps if self._guide.is_shown else page
        self.navigator.to_steps.setVisible(self._guide.is_shown)
        self.navigator.do_add_junction.setVisible(not self._guide.is_shown)  # one fits, not both
        show_problem(form.problem, "")
        if layer is not None and self._feature is not None:
            with self._workspace.reporting(lambda error: show_problem(form.problem, str(error))):
                another = shown is None or shown.id() != feature_id
                self._show(layer, self._feature, another=another)
                page = form.editing
        form.pages.setCurrentWidget(page)
        self.navigator.setVisible(layer is not None)
        selected = layer.selectedFeatureCount() if layer is not None else 0
        writable = layer is not None and can_write(layer)
        form.read_only.setVisible(layer is not None and not writable)
        form.save.setEnabled(layer is not None and layer.isModified())
        form.on_selection.setVisible(writable and selected > 1)
        form.on_selection.setChecked(form.on_selection.isChecked() and selected > 1)
        form.on_selection.setText(tr("Set parameters on all {count} selected", count=selected))

    def changeEvent(self, event: Any) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange) and self.widget():
            self._refresh_soon()

    def keyPressEvent(self, event: Any) -> None:
        """Undo and redo, where the desktop's own shortcuts do not reach."""
        stack = None if self._layer is None else self._layer.undoStack()
        if stack is not None and event.matches(QKeySequence.StandardKey.Undo):
            stack.undo()
        elif stack is not None and event.matches(QKeySequence.StandardKey.Redo):
            stack.redo()
        else:
            super().keyPressEvent(event)

    def _show(self, layer: QgsVectorLayer, feature: QgsFeature, *, another: bool) -> None:
        intersections = IntersectionLayer(layer)
        fields, result = intersections.inputs(feature), shown_result(intersections, feature)
        if is_stale(intersections.columns, values_of(feature), result):
            self._watchers.doubt(layer)
        if another:
            self._hint(
                tr(
                    "Click a lane to change it.\nTab and Enter go to the next cell. You can paste "
                    "rows."
                )
            )
        inherited = inherited_fields(intersections, fields.get("int_id"))
        subject = EditorState(fields, result, intersections.settings, inherited)
        if self._is_entering and not another and self.editor.subject:
            subject.borrow_defaults(self.editor.subject)
            self._later.start(_AFTER_DRAWING_MS)
        self.editor.show_subject(subject, editable=can_write(layer), another=another)
        self._marker.show(layer, feature.geometry())

    @ahead_of_tasks()
    def _enter(self, texts: Mapping[str, str]) -> None:
        layer, feature, subject = self._layer, self._feature, self.editor.subject
        if layer is None or feature is None or subject is None:
            return
        if self._workspace.iface.activeLayer() is not layer:
            self._workspace.iface.setActiveLayer(layer)  # so that the desktop's Undo is this one's
        if self.form.on_selection.isChecked() and all(map(can_be_shared, texts)):
            store_on_selection(self._workspace, layer, subject, texts)
        else:
            store_one(layer, feature.id(), subject, texts)
            self._is_entering = True
            try:
                self._workspace.intersection_changed.emit()
            finally:
                self._is_entering = False

    def _add_leg(self, name: str) -> bool:
        with self._workspace.reporting():
            return add_leg_everywhere(self._workspace, name)
        return True

    def _back_to_steps(self) -> None:
        self._workspace.use(self._layer)
        self._guide.refresh()

    def _on_steps(self) -> None:
        if self.navigator.to_steps.isHidden() == self._guide.is_shown:  # they came or went
            self.refresh()

    def _on_intersection(self) -> None:
        if self._feature is not None and self._feature.id() != self._workspace.feature_id:
            self.editor.finish_typing()
        self.refresh()

    def _on_layer(self) -> None:
        if self._workspace.layer is not self._layer:
            self._follow(self._workspace.layer)
        self._refresh_soon()

    def _follow(self, layer: QgsVectorLayer | None) -> None:
        for signal, slot in self._connections():
            signal.disconnect(slot)
        self._layer, self._feature = layer, None
        for signal, slot in self._connections():
            signal.connect(slot)

    def _connections(self) -> list[tuple[Any, Any]]:
        layer = self._layer
        if layer is None:
            return []
        return [
            (layer.selectionChanged, self._on_selection),
            (layer.committedFeaturesAdded, self._on_saved),
        ]

    def _refresh_soon(self, *_: Any) -> None:
        self._later.start(0)

    def _on_selection(self, *_: Any) -> None:
        ids = self._layer.selectedFeatureIds() if self._layer is not None else []
        if ids and self._workspace.feature_id not in ids:
            self._workspace.use(self._layer, min(ids))
        self._refresh_soon()

    def _on_saved(self, _: str, added: list[QgsFeature]) -> None:
        """Saving gives a new intersection its lasting id."""
        shown = self._feature
        for feature in added if shown is not None and shown.id() < 0 else ():
            if shown is not None and feature.geometry().asWkb() == shown.geometry().asWkb():
                self._workspace.feature_id = feature.id()
                shown.setId(
                    feature.id()
                )  # it is the same intersection, so what is being typed stays

    def _save(self) -> None:
        self.editor.finish_typing()
        layer = self._layer
        with self._workspace.reporting():
            if layer is not None and layer.isEditable() and not layer.commitChanges(False):
                message = tr(
                    "{layer} could not be saved, and your changes are kept. {cause}",
                    layer=layer.name(),
                    cause=" ".join(line.strip() for line in layer.commitErrors()),
                )
                raise CapacityError(message)

    def _open_worksheet(self) -> None:
        with self._workspace.reporting():
            Popup.of(self._workspace).present()

    def _explain(self, cell: Cell) -> None:
        """A scenario's volume shows its make-up."""
        if self._layer is not None and self._feature is not None:
            intersections = IntersectionLayer(self._layer)
            cell.setToolTip(make_up_hint(intersections, self._feature.id(), cell.field))

    def _hint(self, text: str) -> None:
        """Two lines at the foot; all of it on hover."""
        label = self.form.hint
        metrics = label.fontMetrics()
        room = self.width() - metrics.height()
        lines = [
            metrics.elidedText(line, Qt.TextElideMode.ElideRight, room) for line in text.split("\n")
        ]
        label.setToolTip(f"<p>{escape(text)}</p>")
        restyle(label, f"color: {theme_of(self).faint};")
        label.setText("\n".join(lines[:2]))
        label.setFixedHeight(2 * metrics.lineSpacing())

    def _close(self) -> None:
        self.visibilityChanged.disconnect(self._refresh_soon)
        self._follow(None)
        self._later.stop()
        self._marker.hide()


def _bind(button: QAbstractButton, action: QAction | None) -> None:
    button.setVisible(action is not None)
    if action is not None:
        button.setIcon(action.icon())
        button.setToolTip(action.text().rstrip("…"))
        button.clicked.connect(action.trigger)
