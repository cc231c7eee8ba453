"""Exporting and copying the study-area tables."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Callable

from qgis.core import QgsFeedback
from qgis.PyQt.QtGui import QGuiApplication
from qgis.PyQt.QtWidgets import QDialogButtonBox

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.documents.export import export_sheets, table_filter
from .....engines.documents.results import analyze_peaks
from .....engines.documents.sheet import Sheet
from .....engines.documents.tables.catalog import ALL, TABLES, scenario_sheets
from ....layers.ground import Ground
from ....layers.intersections import IntersectionLayer
from ....layers.linked import linked_results
from ....layers.reading import Snapshot
from ....reports.clipboard import clipboard_data
from ....reports.study_table import study_table
from ....scenarios import state_of
from ...command import Command, Section
from ...forms import FormDialog, chosen_path, saves_to, show_problem
from ...scenarios.choices import ScenarioChoices
from ...workspace import Workspace

LAYER = "layer"


class ExportDialog(FormDialog):
    def __init__(self, workspace: Workspace) -> None:
        intersections = workspace.intersections()
        scenarios = state_of(intersections).scenarios
        super().__init__(workspace, "export_table")
        self._layer = intersections.layer
        self.choices = ScenarioChoices(intersections, scenarios)
        self.choices_slot.addWidget(self.choices)
        saves_to(self.destination, table_filter())
        if intersections.study:
            self.destination.setFilePath(str(intersections.study.path.with_suffix(".xlsx")))
        self.table.addItem(tr("Current layer, one row per intersection"), LAYER)
        self.table.addItem(tr("All tables"), ALL)
        for key, kind in TABLES.items():
            self.table.addItem(tr(kind.label), key)
        self.table.currentIndexChanged.connect(self._on_table)
        self.table.setCurrentIndex(self.table.findData(ALL if len(scenarios) else LAYER))
        self.copy = self.buttons.addButton(tr("Copy"), QDialogButtonBox.ButtonRole.ActionRole)
        self.copy.setToolTip(tr("Copy to the clipboard, to paste into a document"))
        self.copy.clicked.connect(self._copy)

    def apply(self) -> None:
        path: Path = chosen_path(self.destination, ".xlsx", ".csv")
        build = self._builder()
        self.may_replace(path)
        self.run_then_close(
            tr("Export study-area table"),
            lambda feedback: export_sheets(path, build(feedback)),
            self.workspace.tell,
        )

    def _copy(self) -> None:
        workspace = self.workspace

        def done(sheets: Sequence[Sheet]) -> None:
            QGuiApplication.clipboard().setMimeData(clipboard_data(sheets))
            workspace.tell(tr("Copied. Paste it into a document."))

        try:
            self.run_then_close(tr("Export study-area table"), self._builder(), done)
        except CapacityError as error:
            show_problem(self.problem, str(error))

    def _builder(self) -> Callable[[QgsFeedback], list[Sheet]]:
        intersections, table = IntersectionLayer(self._layer), self.table.currentData()
        method, scope = self.choices.method.currentData(), self.choices.scope()
        if table == LAYER:
            source, area = Snapshot(self._layer, self.choices.feature_ids()), self.choices.polygon()
            columns, ground = intersections.columns, Ground(self._layer.crs())
            everyone = list(intersections.features()) if columns.has_links else []

            def build(feedback: QgsFeedback) -> list[Sheet]:
                linked = linked_results(columns, ground, everyone, lambda _: method)
                return [study_table(source.features(), columns, method, area, feedback, linked)]

            return build
        state, names = state_of(intersections), self.choices.names()
        return lambda feedback: scenario_sheets(
            *analyze_peaks(state, names, method, scope, feedback), table=table
        )

    def _on_table(self) -> None:
        self.choices.scenarios.setEnabled(self.table.currentData() != LAYER)


# fmt: off
COMMANDS = (
    Command("export_table", tr_later("Export Study-Area Tables…"), Section.EVERYDAY, 50,
            lambda workspace: ExportDialog(workspace).open(), icon="table", toolbar=True),
)
# fmt: on
