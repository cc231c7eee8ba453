"""Importing a Synchro model as a study, or into one."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsFeedback, QgsPointXY
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCompleter, QLineEdit

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.common.values import to_number
from .....engines.formats.utdf.file import UtdfFile
from .....engines.formats.utdf.model import node_names
from .....engines.studies.scenarios.by_peak import ONLY_PEAK
from ....scenarios.layer_sync import state_of
from ....storage.study import Study
from ....synchro import Anchor, import_utdf
from ....synchro.adding import add_as_peak, add_as_scenario
from ...command import Command, Section
from ...forms import STUDY_FILTER, FormDialog, chosen_path, saves_to, show_problem
from ...map.degrees_tool import DegreesTool
from ...workspace import Workspace


class ImportDialog(FormDialog):
    """It stays open while the import runs, so that a refusal costs no retyping."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, "import_model")
        self.source.setFilter(_utdf_filter())
        self.source.fileChanged.connect(self._suggest_destination)
        saves_to(self.destination, STUDY_FILTER)
        self.crs.setNotSetText(tr("Choose the CRS"))
        self.crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.by_crs.toggled.connect(self.crs.setEnabled)
        self.by_nodes.toggled.connect(self.anchors.setEnabled)
        self.by_nodes.toggled.connect(self._offer_nodes)
        self.source.fileChanged.connect(self._offer_nodes)
        self.pick_1.clicked.connect(lambda: self._pick(self.longitude_1, self.latitude_1))
        self.pick_2.clicked.connect(lambda: self._pick(self.longitude_2, self.latitude_2))

    def apply(self) -> None:
        source, destination = chosen_path(self.source), chosen_path(self.destination, ".gpkg")
        crs = self.crs.crs() if self.by_crs.isChecked() else None
        if crs is not None and not crs.isValid():
            raise CapacityError(tr("Choose the CRS that the model was drawn in."))
        anchors = self._anchors() if self.by_nodes.isChecked() else []
        self.may_replace(destination)
        workspace = self.workspace

        def work(feedback: QgsFeedback) -> tuple[Study, int, list[str]]:
            model = import_utdf(source, crs, anchors, feedback)
            return model.create_study(destination), len(model.intersections), model.notes

        def done(outcome: tuple[Study, int, list[str]]) -> None:
            study, count, notes = outcome
            workspace.analyze(workspace.open_study(study), quietly=True)
            workspace.tell(tr("Intersections imported: {count}.", count=count), notes)

        self.run_then_close(tr("Import Synchro model"), work, done)

    def _suggest_destination(self, source: str) -> None:
        if Path(source).is_file():
            self.destination.setFilePath(str(Path(source).with_suffix(".gpkg")))

    def _offer_nodes(self) -> None:
        """Typing part of a street's name finds its nodes."""
        if not self.by_nodes.isChecked():
            return
        try:
            names = node_names(UtdfFile(chosen_path(self.source)))
        except CapacityError:  # OK gives the reason
            names = {}
        for box in (self.node_1, self.node_2):
            completer = QCompleter([f"{node}: {name}" for node, name in names.items()], box)
            completer.setFilterMode(Qt.MatchFlag.MatchContains)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            box.setCompleter(completer)

    def _pick(self, longitude: QLineEdit, latitude: QLineEdit) -> None:
        def picked(at: QgsPointXY) -> None:
            longitude.setText(f"{at.x():.6f}")
            latitude.setText(f"{at.y():.6f}")

        try:
            self._tool = DegreesTool(self.workspace.iface.mapCanvas(), self, picked)
        except CapacityError as error:
            show_problem(self.problem, str(error))

    def _anchors(self) -> list[Anchor]:
        rows = (
            (self.node_1, self.longitude_1, self.latitude_1),
            (self.node_2, self.longitude_2, self.latitude_2),
        )
        anchors: list[Anchor] = []
        for node, *position in ([box.text().strip() for box in row] for row in rows):
            if node or any(position) or not anchors:
                longitude, latitude = (to_number(text, thousands=False) for text in position)
                if not node or longitude is None or latitude is None:
                    raise CapacityError(
                        tr("A known node needs its number, longitude and latitude in degrees.")
                    )
                anchors.append(Anchor(node.partition(":")[0], longitude, latitude))
        return anchors


class AddFileDialog(FormDialog):
    """A second file of the same streets, as a peak or a scenario."""

    def __init__(self, workspace: Workspace) -> None:
        intersections = workspace.intersections()
        intersections.require_study()
        state = state_of(intersections)
        super().__init__(workspace, "add_model")
        self._layer = intersections.layer
        self.source.setFilter(_utdf_filter())
        self._is_first = list(state.peak_names) == [ONLY_PEAK]
        self._peak_on_map = state.peak
        self._new_peak = next((name for name in ("PM", "AM") if name not in state.peak_names), "")
        self.peak.addItems([name for name in state.peak_names if name])
        self.present.setText("AM")
        self.scenario.addItems(state.scenarios.names[1:])
        self.scenario.setEditText("")
        for name in state.scenarios.names:
            self.parent_scenario.addItem(state.scenarios.title(name), name)
        self.as_scenario.toggled.connect(self._on_kind)
        self.peak.editTextChanged.connect(self._enable)
        self._on_kind()

    def apply(self) -> None:
        path, peak = chosen_path(self.source), self.peak.currentText().strip()
        present = self.present.text().strip()
        if self.as_scenario.isChecked():
            name, parent = self.scenario.currentText(), self.parent_scenario.currentData()
            notes = add_as_scenario(self._layer, path, name, parent, peak, present)
        else:
            notes = add_as_peak(self._layer, path, peak, present)
        self.workspace.tell(notes[0], notes[1:])

    def _on_kind(self) -> None:
        self.peak.setEditText(self._peak_on_map if self.as_scenario.isChecked() else self._new_peak)
        self._enable()

    def _enable(self) -> None:
        for widget in (self.scenario, self.scenario_label, self.parent_scenario, self.parent_label):
            widget.setEnabled(self.as_scenario.isChecked())
        for widget in (self.present, self.present_label):
            widget.setVisible(self._is_first)
            widget.setEnabled(bool(self.peak.currentText().strip()))


def _utdf_filter() -> str:
    return f"UTDF (*.csv *.txt);;{tr('All files')} (*)"


# fmt: off
COMMANDS = (
    Command("import_model", tr_later("Import Synchro Model…"), Section.START, 40,
            lambda workspace: ImportDialog(workspace).open(), icon="import_model", toolbar=True),
    Command("add_model", tr_later("Add Synchro File to Study…"), Section.NETWORK, 40,
            lambda workspace: AddFileDialog(workspace).open()),
)
# fmt: on
