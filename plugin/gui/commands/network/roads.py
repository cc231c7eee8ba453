"""Adding the intersections of a road layer, or of a part of it."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsFeedback,
    QgsGeometry,
    QgsMapLayerProxyModel,
    QgsPointXY,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import QFileDialog

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.model.settings import Settings
from ....layers.adding import numbered, require_addable, start_editing
from ....layers.area import area_of
from ....layers.intersections import IntersectionLayer
from ....network.mapped import network_of, store_changes
from ....network.proposing import LinkSearch, ProposedLinks
from ....roads.history import RUNS, run_of, run_rows
from ....roads.merging import merge
from ....roads.search import KINDS, Found, Place, RoadOptions, RoadSearch, is_line_layer
from ....roads.tags import TAGS
from ....storage.connections import file_of
from ....storage.study import Study
from ...command import Command, Section
from ...forms import STUDY_FILTER, FormDialog, chosen_path, saves_to, show_problem, suggest_study
from ...network.display import LinkDisplay
from ...steps.guide import StepGuide
from ...waiting import waiting
from ...workspace import Workspace
from .add_intersection import road_layers


class RoadsDialog(FormDialog):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, "roads")
        self._suggested = ""  #: the destination, for as long as the user has not chosen one
        self.columns = {key: QgsFieldComboBox() for key in TAGS}
        for key, box in self.columns.items():
            box.setAllowEmptyFieldName(True)
            self.field_rows.addRow(tr(TAGS[key].label), box)
        self.signs, self.restrictions = QgsMapLayerComboBox(), QgsMapLayerComboBox()
        for box, label, kinds in (
            (self.signs, tr("Signals and signs"), QgsMapLayerProxyModel.Filter.PointLayer),
            (self.restrictions, tr("Turn restrictions"), QgsMapLayerProxyModel.Filter.VectorLayer),
        ):
            box.setFilters(kinds)
            box.setAllowEmptyLayer(True)
            box.setLayer(None)
            self.field_rows.addRow(label, box)
        for key, label in KINDS.items():
            self.kind.addItem(tr(label), key)
        self.roads.setFilters(QgsMapLayerProxyModel.Filter.LineLayer)
        self.area.setFilters(QgsMapLayerProxyModel.Filter.PolygonLayer)
        self.in_area.setEnabled(self.area.count() > 0)
        self.in_area.toggled.connect(self.area.setEnabled)
        saves_to(self.destination, STUDY_FILTER)
        self.to_layer.toggled.connect(self._show_destination)
        self.to_layer.setEnabled(workspace.layer is not None)
        (self.to_study if workspace.layer is None else self.to_layer).setChecked(True)
        if workspace.layer is not None:
            name = workspace.layer.name().replace("&", "&&")
            self.to_layer.setText(tr("The layer {layer}", layer=name))
        self._show_destination()
        for likeliest in road_layers(list(QgsProject.instance().mapLayers().values()))[:1]:
            self.roads.setLayer(likeliest)
        self.roads.layerChanged.connect(self._show_roads)
        self._show_roads(self.roads.currentLayer())
        self.link.setChecked(StepGuide.of(workspace).is_shown)
        self.open_roads.clicked.connect(self._ask_for_roads)

    def apply(self) -> None:
        roads = self.roads.currentLayer()
        if roads is None:
            raise CapacityError(tr("Add a layer of road lines to the project first."))
        if self.to_layer.isChecked():
            self._add_to_layer(roads, self.workspace.intersections())
        else:
            self._make_study(roads)

    def _add_to_layer(self, roads: QgsVectorLayer, intersections: IntersectionLayer) -> None:
        workspace, layer = self.workspace, intersections.layer
        refresh, restore = self.refresh.isChecked(), self.restore.isChecked()
        require_addable(layer)
        search, title = (
            self._search(roads, intersections.settings),
            tr("Add intersections from roads"),
        )

        def done(found: Found) -> None:
            start_editing(layer)
            with waiting(workspace.window, title) as feedback:
                outcome = merge(
                    IntersectionLayer(layer),
                    found,
                    refresh=refresh,
                    restore=restore,
                    feedback=feedback,
                )
            workspace.tell(outcome.summary(), found.notes)

        self.run_then_close(title, lambda feedback: _find(search, feedback), done, layer)

    def _make_study(self, roads: QgsVectorLayer) -> None:
        workspace, path, crs = self.workspace, chosen_path(self.destination, ".gpkg"), roads.crs()
        self.may_replace(path)
        chosen = (("drive", "left", self.left_hand), ("units", "metric", self.metric))
        settings = Settings({name: value for name, value, box in chosen if box.isChecked()})
        search, linking = self._search(roads, settings), self.link.isChecked()

        def work(feedback: QgsFeedback) -> tuple[Study, Found]:
            found = _find(search, feedback)
            records = numbered(found.records(crs))
            study = Study.create(path, crs, records, (), settings)
            study.write(RUNS, run_rows([run_of(records)]))
            return study, found

        def done(outcome: tuple[Study, Found]) -> None:
            study, found = outcome
            workspace.open_study(study)
            if linking and len(found.intersections) > 1:
                _link(workspace, roads)
            workspace.tell(
                tr("Intersections added: {count}.", count=len(found.intersections)), found.notes
            )

        self.run_then_close(tr("Add intersections from roads"), work, done)

    def _search(self, roads: QgsVectorLayer, settings: Settings) -> RoadSearch:
        columns = {key: box.currentField() for key, box in self.columns.items()}
        options = RoadOptions(
            {key: column for key, column in columns.items() if column},
            self.service.isChecked(),
            self.median.value(),
            self.offset.value(),
        )
        options.save(roads)
        return RoadSearch(
            roads,
            options,
            self._place(roads),
            selected=self.on_selected.isChecked(),
            kind=self.kind.currentData(),
            mirrored=settings.mirrored,
            metric=settings.metric,
            signs=[
                layer
                for box in (self.signs, self.restrictions)
                if (layer := box.currentLayer()) is not None
            ],
        )

    def _place(self, roads: QgsVectorLayer) -> Place | None:
        if self.in_view.isChecked():
            view = self.workspace.iface.mapCanvas().mapSettings()
            corners = [QgsPointXY(corner) for corner in view.visiblePolygon()]
            return Place(QgsGeometry.fromPolygonXY([corners]), view.destinationCrs())
        if self.in_area.isChecked():
            area = self.area.currentLayer()
            polygons = [] if area is None else area.selectedFeatures() or area.getFeatures()
            crs, context = roads.crs(), QgsProject.instance().transformContext()
            return Place(area_of(polygons, crs if area is None else area.crs(), crs, context), crs)
        return None

    def _ask_for_roads(self) -> None:
        kinds = QgsProviderRegistry.instance().fileVectorFilters()
        path, _ = QFileDialog.getOpenFileName(self, tr("Roads"), "", kinds)
        if not path:
            return
        parts = QgsProviderRegistry.instance().querySublayers(path)
        lines = QgsWkbTypes.GeometryType.LineGeometry
        parts.sort(key=lambda part: QgsWkbTypes.geometryType(part.wkbType()) != lines)
        roads = QgsVectorLayer(parts[0].uri() if parts else path, Path(path).stem, "ogr")
        if is_line_layer(roads):
            self.roads.setLayer(QgsProject.instance().addMapLayer(roads))
            self.everywhere.setChecked(True)
        text = tr("{file} has no lines that can be read.", file=Path(path).name)
        show_problem(self.problem, "" if is_line_layer(roads) else text)

    def _show_roads(self, roads: QgsVectorLayer | None) -> None:
        if self.destination.filePath() == self._suggested:
            suggest_study(self.destination, None if roads is None else file_of(roads), tr("Study"))
            self._suggested = self.destination.filePath()
        options = RoadOptions({}) if roads is None else RoadOptions.of(roads)
        for key, box in self.columns.items():
            box.setLayer(roads)
            box.setField(options.columns.get(key, ""))
        self.service.setChecked(options.service)
        self.median.setValue(round(options.median))
        self.offset.setValue(round(options.offset))
        selected = roads is not None and roads.selectedFeatureCount() > 0
        self.on_selected.setEnabled(selected)
        if selected or self.on_selected.isChecked():
            (self.on_selected if selected else self.in_view).setChecked(True)

    def _show_destination(self) -> None:
        for widget in (self.refresh, self.restore):
            widget.setEnabled(self.to_layer.isChecked())
        for widget in (self.destination, self.left_hand, self.metric, self.link):
            widget.setEnabled(not self.to_layer.isChecked())


def _find(search: RoadSearch, feedback: QgsFeedback) -> Found:
    found = search.run(feedback)
    if not found.intersections:
        message = tr(
            "No intersection was found in {layer} there. Choose a wider area, or all "
            "intersections.",
            layer=search.name,
        )
        raise CapacityError(message)
    return found


def _link(workspace: Workspace, roads: QgsVectorLayer) -> None:
    """The study is new, so its links go straight to the file."""
    intersections, title = workspace.intersections(), tr("Link intersections")
    layer, mapped = intersections.layer, network_of(intersections)

    def done(proposed: ProposedLinks) -> None:
        store_changes(IntersectionLayer(layer), mapped, proposed.changes, title)
        LinkDisplay.of(workspace).show("links")
        workspace.tell(proposed.summary, proposed.notes)

    workspace.run(title, LinkSearch(mapped, roads).run, done, layer)


# fmt: off
COMMANDS = (
    Command("from_roads", tr_later("Add Intersections from Roads…"), Section.NETWORK, 20,
            lambda workspace: RoadsDialog(workspace).open(), icon="roads"),
)
# fmt: on
