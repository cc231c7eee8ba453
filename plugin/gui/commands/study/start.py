"""Ways to get a study: the sample, a new one, or one from a file."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsMapLayerProxyModel,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QFileDialog

from .....engines.common.translation import tr, tr_later
from ....compat import layer_filter
from ....layers.intersections import IntersectionLayer
from ....layers.new_study import StudyCopy
from ....resources import PACKAGE
from ....sample import IMPACT_SAMPLE_FILE, create_impact_sample
from ....sample.practice import write_practice_files
from ....storage.crs import has_crs
from ....storage.study import Study
from ...command import Command, Section
from ...forms import STUDY_FILTER, FormDialog, chosen_path, saves_to, unused_path
from ...workspace import Workspace


class NewStudyDialog(FormDialog):
    def __init__(self, workspace: Workspace, source: QgsVectorLayer | None = None) -> None:
        super().__init__(workspace, "new_study")
        saves_to(self.destination, STUDY_FILTER)
        filters = QgsMapLayerProxyModel.Filter
        self.source.setFilters(layer_filter(filters.PointLayer | filters.NoGeometry))
        self.source.setAllowEmptyLayer(True, tr("Nothing: start empty"))
        self.source.layerChanged.connect(lambda layer: self.crs.setEnabled(layer is None))
        self.source.setLayer(source)
        self.crs.setEnabled(source is None)
        crs = QgsProject.instance().crs()
        self.crs.setCrs(crs if has_crs(crs) else QgsCoordinateReferenceSystem("EPSG:4326"))

    def apply(self) -> None:
        path, source = chosen_path(self.destination, ".gpkg"), self.source.currentLayer()
        self.may_replace(path)
        if source is None:
            self.workspace.open_study(Study.create(path, self.crs.crs()))
            return
        copy = StudyCopy(IntersectionLayer(source))
        layer = self.workspace.open_study(copy.write(path))
        self.workspace.analyze(layer, None)
        for note in copy.notes:
            self.workspace.warn(note)


def open_study(workspace: Workspace) -> None:
    path, _ = QFileDialog.getOpenFileName(workspace.window, tr("Open Study"), "", STUDY_FILTER)
    if path:
        workspace.open_study(Study(path))


def open_sample(workspace: Workspace) -> None:
    """The sample lives in the user's profile, so changes to it are kept."""
    path = Path(QgsApplication.qgisSettingsDirPath()) / PACKAGE / IMPACT_SAMPLE_FILE
    path.parent.mkdir(parents=True, exist_ok=True)
    workspace.analyze(
        workspace.open_study(Study(path) if path.exists() else create_impact_sample(path))
    )


def save_practice_files(workspace: Workspace) -> None:
    chosen = QFileDialog.getExistingDirectory(workspace.window, tr("Where to save the files"))
    if chosen:
        folder = unused_path(Path(chosen), tr("Tutorial (invented)"))
        write_practice_files(folder)
        workspace.tell(tr("Saved {path}.", path=folder))


# fmt: off
COMMANDS = (
    Command("new_study", tr_later("New Study…"), Section.START, 10,
            lambda workspace: NewStudyDialog(workspace).open(), icon="new_study", toolbar=True),
    Command("copy_layer", tr_later("Copy the Layer into a New Study…"), Section.START, 60,
            lambda workspace: NewStudyDialog(workspace, workspace.intersections().layer).open()),
    Command("open_study", tr_later("Open Study…"), Section.START, 30, open_study,
            icon="open_study", toolbar=True),
    Command("open_sample", tr_later("Open the Sample Study"), Section.START, 80, open_sample),
    Command("practice_files", tr_later("Save the Tutorial's Files…"), Section.START, 90,
            save_practice_files),
)
# fmt: on
