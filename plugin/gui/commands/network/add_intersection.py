"""The map tool that adds an intersection, from the roads under the click or from a template."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeedback,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
)
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtWidgets import QMenu

from .....engines.common.errors import CanceledError, CapacityError
from .....engines.common.translation import tr, tr_later
from ....layers.adding import add_numbered, require_addable, start_editing
from ....layers.intersections import IntersectionLayer
from ....roads.merging import merge
from ....roads.search import Found, Place, RoadOptions, RoadSearch, has_options, is_line_layer
from ....roads.templates import TEMPLATES
from ....storage.schema import Record
from ...command import Command, Section
from ...workspace import Workspace


class AddIntersectionTool(QgsMapTool):
    """A left click asks the visible road layers first. A right click offers the templates."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.iface.mapCanvas())
        self._workspace = workspace
        self._clicked = QgsPointXY()
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.menu = QMenu(workspace.window)
        workspace.closing.connect(self.menu.deleteLater)
        for key, template in TEMPLATES.items():
            if key in ("t_north", "diamond"):
                self.menu.addSeparator()
            action = self.menu.addAction(template.label)
            action.setObjectName(key)
            action.triggered.connect(partial(self._add_template, key))

    def deactivate(self) -> None:
        self.menu.close()
        super().deactivate()

    def canvasReleaseEvent(self, event: Any) -> None:
        with self._workspace.reporting():
            intersections = self._workspace.intersections()
            require_addable(intersections.layer)
            point, spot = event.mapPoint(), self.canvas().mapToGlobal(event.pixelPoint())
            if event.button() == Qt.MouseButton.RightButton:
                self._offer_templates(point, spot)
            elif event.button() == Qt.MouseButton.LeftButton:
                self._ask_roads(intersections, point, spot)

    def _ask_roads(self, intersections: IntersectionLayer, point: QgsPointXY, spot: QPoint) -> None:
        place = Place(QgsGeometry.fromPointXY(point), self.canvas().mapSettings().destinationCrs())
        searches: list[RoadSearch] = []
        problems: list[str] = []
        for roads in road_layers(self.canvas().layers()):
            with self._workspace.reporting(lambda error: problems.append(str(error))):
                options, settings = RoadOptions.of(roads), intersections.settings
                searches.append(
                    RoadSearch(
                        roads, options, place, mirrored=settings.mirrored, metric=settings.metric
                    )
                )

        def done(answer: tuple[str, Found] | None) -> None:
            if answer:
                self._add_found(IntersectionLayer(intersections.layer), *answer)
                return
            for problem in dict.fromkeys(problems):
                self._workspace.warn(problem)
            self._offer_templates(point, spot)

        if searches:
            work = partial(_first_answer, searches, problems)
            self._workspace.run(tr("Add intersection"), work, done, intersections.layer)
        else:
            done(None)

    def _add_found(self, intersections: IntersectionLayer, roads: str, found: Found) -> None:
        start_editing(intersections.layer)
        outcome = merge(intersections, found, restore=True)
        self._workspace.use(intersections.layer, outcome.ids[0])
        if outcome.kept:
            self._workspace.tell(tr("This intersection is already there."))
        else:
            text = tr(
                "Legs and lanes are from {layer}. Check what is marked as guessed.", layer=roads
            )
            self._workspace.tell(text, found.notes)

    def _offer_templates(self, point: QgsPointXY, spot: QPoint) -> None:
        self._clicked = point
        if self.isActive():
            self.menu.popup(spot)

    def _add_template(self, key: str, _checked: bool = False) -> None:
        with self._workspace.reporting():
            intersections = self._workspace.intersections()
            layer = intersections.layer
            crs = self.canvas().mapSettings().destinationCrs()
            point = QgsGeometry.fromPointXY(self._clicked)
            try:
                point.transform(QgsCoordinateTransform(crs, layer.crs(), QgsProject.instance()))
            except QgsCsException as error:
                message = tr("That point lies outside the CRS of {layer}.", layer=layer.name())
                raise CapacityError(message) from error
            start_editing(layer)
            record = Record(TEMPLATES[key].fields(intersections.settings.mirrored), point)
            [feature_id] = add_numbered(intersections, [record], tr("Add intersection"))
            self._workspace.use(layer, feature_id)


def road_layers(layers: Sequence[Any]) -> list[Any]:
    """The line layers, with those that are known to be roads, or look most like them, first."""
    return sorted(
        filter(is_line_layer, layers),
        key=lambda layer: (not has_options(layer), -len(RoadOptions.of(layer).columns)),
    )


def _first_answer(
    searches: Sequence[RoadSearch], problems: list[str], feedback: QgsFeedback
) -> tuple[str, Found] | None:
    for search in searches:
        try:
            found = search.run(feedback)
        except CanceledError:
            raise
        except CapacityError as error:  # the next layer or a template may still do
            problems.append(str(error))
        else:
            if found.intersections:
                return search.name, found
    return None


# fmt: off
COMMANDS = (
    Command("add_junction", tr_later("Add an Intersection"), Section.NETWORK, 10,
            run=lambda workspace: require_addable(workspace.intersections().layer),
            tool=AddIntersectionTool, icon="add_intersection"),
)
# fmt: on
