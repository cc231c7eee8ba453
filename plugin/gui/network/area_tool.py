"""The map tool that selects the intersections of a study area."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsRectangle
from qgis.gui import QgsMapToolExtent
from qgis.PyQt import sip

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ..workspace import Workspace


class AreaTool(QgsMapToolExtent):
    """A dragged box selects the intersections in it. Then the earlier tool comes back."""

    def __init__(self, workspace: Workspace, selected: Callable[[], None]) -> None:
        canvas = workspace.iface.mapCanvas()
        super().__init__(canvas)
        self.setParent(workspace)  # the canvas does not keep a tool alive for Python
        self._workspace, self._selected, self._earlier = workspace, selected, canvas.mapTool()
        self.extentChanged.connect(self._select)
        self.deactivated.connect(self.deleteLater)
        workspace.closing.connect(self._leave)
        canvas.setMapTool(self)

    def _select(self, box: QgsRectangle) -> None:
        self.clearRubberBand()
        with self._workspace.reporting():
            layer = self._workspace.intersections().layer
            layer.selectByRect(self.toLayerCoordinates(layer, box))
            if box.isEmpty() or not layer.selectedFeatureCount():
                raise CapacityError(tr("There is no intersection in that box. Drag another."))
            self._leave()
            self._selected()

    def _leave(self) -> None:
        self.canvas().unsetMapTool(self)
        if self._earlier is not None and not sip.isdeleted(self._earlier):
            self.canvas().setMapTool(self._earlier)
