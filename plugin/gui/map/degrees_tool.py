"""The map tool that gives a dialog one longitude and latitude."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
    QgsProject,
)
from qgis.gui import QgsMapCanvas, QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ...storage.crs import has_crs


class DegreesTool(QgsMapTool):
    """The dialog steps aside until a click, a right click, Esc or another tool."""

    def __init__(
        self, canvas: QgsMapCanvas, dialog: QDialog, picked: Callable[[QgsPointXY], None]
    ) -> None:
        if not has_crs(canvas.mapSettings().destinationCrs()):
            raise CapacityError(tr("The map has no CRS. Add a basemap or a road layer first."))
        super().__init__(canvas)
        self._dialog, self._picked, self._earlier = dialog, picked, canvas.mapTool()
        self.setCursor(Qt.CursorShape.CrossCursor)
        dialog.hide()
        canvas.setMapTool(self)
        canvas.setFocus()

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton and not sip.isdeleted(self._dialog):
            source = self.canvas().mapSettings().destinationCrs()
            degrees = QgsCoordinateReferenceSystem("EPSG:4326")
            to_degrees = QgsCoordinateTransform(source, degrees, QgsProject.instance())
            with suppress(QgsCsException):
                self._picked(to_degrees.transform(event.mapPoint()))
        self._leave()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._leave()

    def deactivate(self) -> None:
        super().deactivate()
        if not sip.isdeleted(self._dialog):
            self._dialog.show()

    def _leave(self) -> None:
        self.canvas().unsetMapTool(self)
        if self._earlier is not None and not sip.isdeleted(self._earlier):
            self.canvas().setMapTool(self._earlier)
