"""Mapping how far each intersection's traffic can grow."""

from __future__ import annotations

from datetime import date

from qgis.core import QgsFeedback, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject

from .....engines.common.translation import tr, tr_later
from ....layers.reading import Snapshot
from ....layers.reserve import Outlook, reserve_layer, reserve_records, reserve_summary
from ....scenarios.years import years_ahead
from ....storage.schema import Record
from ....styles.reserve import style_reserve
from ...command import Command, Section
from ...forms import FormDialog
from ...page_dialog import offer_methods, offer_targets
from ...workspace import Workspace


class _Cover(QObject):
    """The reserve layer covers the intersections, so it is hidden once it is out of date."""

    def __init__(
        self, reserve: QgsVectorLayer, source: QgsVectorLayer, workspace: Workspace
    ) -> None:
        super().__init__(reserve)
        self._name = reserve.name()
        source.layerModified.connect(self._outdate)
        source.dataChanged.connect(self._outdate)
        workspace.layer_changed.connect(self._hide)
        workspace.closing.connect(self.deleteLater)

    def _hide(self) -> None:
        if node := QgsProject.instance().layerTreeRoot().findLayer(self.parent().id()):
            node.setItemVisibilityChecked(False)

    def _outdate(self) -> None:
        if self.parent().name() == self._name:
            self.parent().setName(tr("{layer} (out of date)", layer=self._name))
            self._hide()


class ReserveDialog(FormDialog):
    def __init__(self, workspace: Workspace) -> None:
        intersections = workspace.intersections()
        super().__init__(workspace, "reserve_capacity")
        offer_methods(self.method)
        offer_targets(self.target)
        self.base_year.setValue(date.today().year + years_ahead(intersections))

    def apply(self) -> None:
        workspace, intersections = self.workspace, self.workspace.intersections()
        layer, columns, method = (
            intersections.layer,
            intersections.columns,
            self.method.currentData(),
        )
        outlook = Outlook(self.target.currentData(), self.base_year.value(), self.rate.value())
        snapshot, letter = Snapshot(layer), outlook.letter(intersections.settings)

        def work(feedback: QgsFeedback) -> list[Record]:
            return reserve_records(snapshot, columns, method, outlook, feedback)

        def done(records: list[Record]) -> None:
            reserve = reserve_layer(layer, records, letter)
            style_reserve(reserve, letter)
            QgsProject.instance().addMapLayer(reserve, False)
            QgsProject.instance().layerTreeRoot().insertLayer(0, reserve)
            _Cover(reserve, layer, workspace)
            growths = [record.fields["ic_growth"] for record in records]
            workspace.tell(reserve_summary(growths, letter))

        self.run_then_close(tr("Reserve capacity"), work, done, layer)


# fmt: off
COMMANDS = (
    Command("reserve_capacity", tr_later("Reserve Capacity…"), Section.ANALYSIS, 70,
            lambda workspace: ReserveDialog(workspace).open()),
)
# fmt: on
