"""Linking intersections, balancing their volumes, and cutting out a study area."""

from __future__ import annotations

from qgis.core import QgsMapLayerProxyModel, QgsProject, QgsVectorLayer

from .....engines.common.translation import tr, tr_later
from .....engines.common.units import Unit
from .....engines.network.proposal import LONGEST_LINK
from ....layers.adding import require_addable, start_editing
from ....layers.intersections import IntersectionLayer
from ....network.cutting import StudyCut
from ....network.mapped import network_of, store_changes
from ....network.proposing import LinkSearch, ProposedLinks
from ....roads.search import has_options
from ....storage.connections import file_of
from ...command import Command, Section
from ...forms import STUDY_FILTER, FormDialog, chosen_path, saves_to, suggest_study
from ...network.area_tool import AreaTool
from ...network.balance_dialog import BalanceDialog
from ...network.display import LinkDisplay
from ...network.link_tool import LinkTool
from ...workspace import Workspace
from .add_intersection import road_layers


class LinkDialog(FormDialog):
    def __init__(self, workspace: Workspace) -> None:
        metric = workspace.intersections().settings.metric
        super().__init__(workspace, "link_intersections")
        self._per_foot = Unit.LENGTH.shown(1, metric)
        self.longest.setSuffix(f" {Unit.LENGTH.symbol(metric)}")
        self.longest.setValue(int(round(LONGEST_LINK * self._per_foot, -2)))
        self.roads.setFilters(QgsMapLayerProxyModel.Filter.LineLayer)
        self.roads.setAllowEmptyLayer(True, tr("None: by positions and bearings"))
        if own := LinkDisplay.of(workspace).layer:
            self.roads.setExceptedLayerList([own])
        used = filter(has_options, road_layers(list(QgsProject.instance().mapLayers().values())))
        self.roads.setLayer(next(used, None))
        self.roads.setCurrentIndex(max(self.roads.currentIndex(), 0))

    def apply(self) -> None:
        intersections = self.workspace.intersections()
        layer, mapped = intersections.layer, network_of(intersections)
        longest, replaced = self.longest.value() / self._per_foot, self.replace.isChecked()
        search = LinkSearch(mapped, self.roads.currentLayer(), longest, replaced=replaced)

        def done(proposed: ProposedLinks) -> None:
            if proposed.changes:
                start_editing(layer)
                title = tr("Link intersections")
                store_changes(IntersectionLayer(layer), mapped, proposed.changes, title)
                self.workspace.intersection_changed.emit()
            LinkDisplay.of(self.workspace).show("links")
            self.workspace.tell(proposed.summary, proposed.notes)

        self.run_then_close(tr("Link intersections"), search.run, done, layer)


class CutDialog(FormDialog):
    def __init__(self, workspace: Workspace) -> None:
        intersections = workspace.intersections()
        self._cut = StudyCut.of_selection(intersections)
        super().__init__(workspace, "cut_study")
        saves_to(self.destination, STUDY_FILTER)
        source = intersections.study.path if intersections.study else file_of(intersections.layer)
        suggest_study(self.destination, source, tr("Study area"))
        self._layer = intersections.layer
        self.summary.setText(" ".join([self._cut.summary, *self._cut.notes]))

    def apply(self) -> None:
        path = chosen_path(self.destination, ".gpkg")
        self.may_replace(path)
        study = self._cut.write(path)
        _hide_study(self._layer)
        self.workspace.analyze(self.workspace.open_study(study), None)


def cut_study(workspace: Workspace) -> None:
    if workspace.intersections().layer.selectedFeatureCount():
        CutDialog(workspace).open()
    else:
        AreaTool(workspace, lambda: CutDialog(workspace).open())
        workspace.tell(tr("Drag a box around the intersections of the study area."))


def _hide_study(layer: QgsVectorLayer) -> None:
    """The larger network's letters would show through those of the study area."""
    node = QgsProject.instance().layerTreeRoot().findLayer(layer)
    if node is not None:
        node.setItemVisibilityChecked(False)
        node.setExpanded(False)


def edit_links(workspace: Workspace) -> None:
    require_addable(workspace.intersections().layer)
    LinkDisplay.of(workspace).show("links")
    workspace.tell(
        tr(
            "Click two intersections to link them. Drag a link to bend it or to move its end, and "
            "right-click it to remove it."
        )
    )


# fmt: off
COMMANDS = (
    Command("network", tr_later("Links"), Section.NETWORK, 30, children=(
        Command("link_intersections", tr_later("Link Intersections…"),
                run=lambda workspace: LinkDialog(workspace).open()),
        Command("edit_links", tr_later("Edit Links on the Map"), run=edit_links, tool=LinkTool,
                icon="links"),
        Command("balance_volumes", tr_later("Balance Volumes…"),
                run=lambda workspace: BalanceDialog(workspace).open()),
    )),
    Command("cut_study", tr_later("Cut Out a Study Area…"), Section.NETWORK, 50, cut_study),
)
# fmt: on
