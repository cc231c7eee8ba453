"""Finding an intersection by its name or id, and stepping from one to the next."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from typing import Any

from qgis.core import QgsApplication, QgsExpression, QgsFeatureRequest
from qgis.PyQt.QtCore import QModelIndex, Qt, QTimer
from qgis.PyQt.QtGui import QStandardItem, QStandardItemModel
from qgis.PyQt.QtWidgets import QCompleter, QWidget

from ....engines.common.translation import tr
from ....engines.common.values import to_text
from ....engines.model.fields import intersection_title
from ...layers.intersections import IntersectionLayer
from ..forms import load_form
from ..map.framing import bring_into_view
from ..workspace import Workspace

_MOST_MATCHES = 20
_TYPING_PAUSE_MS = 120
_ID = Qt.ItemDataRole.UserRole


class Navigator(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        load_form("navigator", self)
        self._workspace = workspace
        self.matches = QStandardItemModel(self)
        self.completer = QCompleter(self.matches, self)
        self.completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.completer.setWidget(self.search)
        self.completer.activated[QModelIndex].connect(lambda index: self._go(index.data(_ID)))
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._suggest)
        self.search.textEdited.connect(lambda: self._pause.start(_TYPING_PAUSE_MS))
        self.search.returnPressed.connect(self._take_first)
        self.previous.setIcon(QgsApplication.getThemeIcon("/mActionArrowLeft.svg"))
        self.next.setIcon(QgsApplication.getThemeIcon("/mActionArrowRight.svg"))
        self.previous.clicked.connect(lambda: self._step(forward=False))
        self.next.clicked.connect(lambda: self._step(forward=True))

    def _suggest(self) -> None:
        self.matches.clear()
        if self._workspace.layer is None or not self.search.text().strip():
            self.completer.popup().hide()
            return
        with self._workspace.reporting():
            for feature_id, text in _search(self._workspace.intersections(), self.search.text()):
                self.matches.appendRow(item := QStandardItem(text))
                item.setData(feature_id, _ID)
        if not self.matches.rowCount():
            self.matches.appendRow(item := QStandardItem(tr("No intersection has that name or id")))
            item.setEnabled(False)
        self.completer.complete()

    def _take_first(self) -> None:
        if self.search.text().strip() and not self.completer.popup().currentIndex().isValid():
            self._suggest()
            self._go(self.matches.index(0, 0).data(_ID))

    def _step(self, *, forward: bool) -> None:
        """Through the selection, if several intersections are selected; else through the layer."""
        layer, current = self._workspace.layer, self._workspace.feature_id
        if layer is None:
            return
        several = layer.selectedFeatureCount() > 1
        ids = sorted(layer.selectedFeatureIds() if several else layer.allFeatureIds())
        if ids and current is None:
            self._go(ids[0 if forward else -1])
        elif ids and current is not None:
            at = bisect_right(ids, current) if forward else bisect_left(ids, current) - 1
            self._go(ids[at % len(ids)])

    def _go(self, feature_id: Any) -> None:
        layer, canvas = self._workspace.layer, self._workspace.iface.mapCanvas()
        if layer is None or feature_id is None:
            return
        self._pause.stop()
        self.completer.popup().hide()
        self.search.clear()
        self._workspace.use(layer, feature_id)
        bring_into_view(canvas, layer, feature_id)


def _search(intersections: IntersectionLayer, typed: str) -> list[tuple[int, str]]:
    """The intersection with that id first; then those whose name and id hold every word."""
    layer, quoted = intersections.layer, QgsExpression.quotedValue
    columns = {
        name: QgsExpression.quotedColumnRef(layer.fields()[at].name())
        for name, at in intersections.columns.position.items()
        if name in ("int_id", "name")
    }
    if not columns:
        return []
    both = "lower(concat({}))".format(", ' ', ".join(columns.values()))
    tests = [" AND ".join(f"strpos({both}, {quoted(word)}) > 0" for word in typed.lower().split())]
    if "int_id" in columns:
        tests.insert(0, f"{columns['int_id']} = {quoted(typed.strip())}")
    found = {}
    for test in tests:
        request = QgsFeatureRequest().setFilterExpression(test).setLimit(_MOST_MATCHES)
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry).setNoAttributes()
        for feature in intersections.features([match.id() for match in layer.getFeatures(request)]):
            inputs = intersections.inputs(feature)
            number = to_text(inputs.get("int_id")) if inputs.get("name") else ""
            found[feature.id()] = f"{intersection_title(inputs)}{f' ({number})' * bool(number)}"
    return list(found.items())
