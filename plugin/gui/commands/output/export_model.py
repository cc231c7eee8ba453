"""Exporting a scenario and peak to Synchro or SUMO."""

from __future__ import annotations

from pathlib import Path

from qgis.gui import QgsFileWidget

from .....engines.common.translation import tr, tr_later
from .....engines.formats.sumo.export import RUN_FILE, how_to_run
from ....layers.intersections import IntersectionLayer
from ....scenarios.layer_sync import state_of
from ....scenarios.scenario_layer import scenario_of
from ....synchro.exporting import ModelExport
from ...command import Command, Section
from ...forms import FormDialog, chosen_path, saves_to
from ...workspace import Workspace


class _ExportDialog(FormDialog):
    def __init__(self, workspace: Workspace, ending: str) -> None:
        intersections = workspace.intersections()
        state, self._layer = state_of(intersections), intersections.layer
        super().__init__(workspace, "export_model")
        for name in state.scenarios.names:
            self.scenario.addItem(state.scenarios.title(name), name)
        self.scenario.setCurrentIndex(self.scenario.findData(scenario_of(self._layer)))
        self.peak.addItems(list(state.peak_names))
        self.peak.setCurrentText(state.peak)
        for box, label in ((self.scenario, self.scenario_label), (self.peak, self.peak_label)):
            box.setVisible(box.count() > 1)
            label.setVisible(box.count() > 1)
        self.selected.setEnabled(bool(self._layer.selectedFeatureCount()))
        if intersections.study:
            path = intersections.study.path
            self.destination.setFilePath(str(path.with_name(path.stem + ending)))

    def export(self) -> ModelExport:
        return ModelExport(
            IntersectionLayer(self._layer),
            self.scenario.currentData(),
            self.peak.currentText(),
            selected=self.selected.isChecked(),
        )

    def report(self, path: Path, notes: list[str], advice: str = "") -> None:
        written = tr("{file} was written.", file=path.name)
        listed = tr("The details list what was left out or assumed.") if notes else ""
        self.workspace.tell(" ".join(filter(None, (written, advice, listed))), notes)


class SynchroDialog(_ExportDialog):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, "_utdf.csv")
        saves_to(self.destination, "UTDF (*.csv)")
        self.about.setText(tr("In Synchro, read the file as UTDF from the Transfer menu."))

    def apply(self) -> None:
        path, export = chosen_path(self.destination, ".csv"), self.export()
        self.may_replace(path)
        self.run_then_close(
            tr("Export to Synchro"),
            lambda _: export.write_utdf(path),
            lambda notes: self.report(path, notes),
        )


class SumoDialog(_ExportDialog):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, "_sumo")
        self.setWindowTitle(tr("Export to SUMO"))
        self.destination_label.setText(tr("Folder"))
        self.destination.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.about.setText(how_to_run())

    def apply(self) -> None:
        folder, export = chosen_path(self.destination), self.export()
        self.may_replace(folder / RUN_FILE)
        self.run_then_close(
            tr("Export to SUMO"),
            lambda _: export.write_sumo(folder),
            lambda notes: self.report(folder, notes),
        )


# fmt: off
COMMANDS = (
    Command("export_utdf", tr_later("Export to Synchro…"), Section.OUTPUT, 30,
            lambda workspace: SynchroDialog(workspace).open()),
    Command("export_sumo", tr_later("Export to SUMO…"), Section.OUTPUT, 40,
            lambda workspace: SumoDialog(workspace).open()),
)
# fmt: on
