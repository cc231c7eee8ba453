"""The project's share of traffic, and its fair share, at every intersection."""

from __future__ import annotations

from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QGuiApplication
from qgis.PyQt.QtWidgets import QDialogButtonBox, QFileDialog

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.documents.export import export_sheets, table_filter
from .....engines.documents.markup import page
from .....engines.documents.sheet_html import sheet_html
from .....engines.documents.tables.fair_share import fair_share_sheet
from .....engines.studies.fair_share import FORMULAS, project_scenarios
from ....reports.clipboard import clipboard_data
from ....scenarios import scenario_of, state_of
from ...command import Command, Section
from ...forms import FormDialog, show_problem, theme_of
from ...list_filter import FilterLine
from ...workspace import Workspace


class FairShareDialog(FormDialog):
    def __init__(self, workspace: Workspace) -> None:
        intersections = workspace.intersections()
        intersections.require_study()
        state, shown = state_of(intersections), scenario_of(intersections.layer)
        if not len(state.scenarios):
            raise CapacityError(tr("The study has no scenarios yet. Add one under Scenarios."))
        super().__init__(workspace, "fair_share")
        self._state, projects = state, project_scenarios(state)
        self.scenario.addItems(state.scenarios.names[1:])
        self.scenario.setCurrentText(projects[-1] if projects and shown not in projects else shown)
        for key, label in FORMULAS.items():
            self.formula.addItem(tr(label), key)
        self.formula.setCurrentIndex(self.formula.findData(state.settings.option("fair_share")))
        for box in (self.scenario, self.formula):
            box.currentIndexChanged.connect(self.refresh)
        self.filter = FilterLine(workspace)
        self.options.addWidget(self.filter, 1)
        self.filter.changed.connect(self.refresh)
        self.copy = self.buttons.addButton(tr("Copy"), QDialogButtonBox.ButtonRole.ActionRole)
        self.copy.clicked.connect(self._copy)
        self.page.setStyleSheet(f"QTextBrowser {{ background-color: {theme_of(self).paper}; }}")
        wanted = QSize(self.fontMetrics().averageCharWidth() * 160, 560)
        self.resize(wanted.boundedTo(self.screen().availableSize() * 0.94))
        self.refresh()

    def refresh(self) -> None:
        scenario, formula = self.scenario.currentText(), self.formula.currentData()
        keys = {
            key
            for key, site in self._state.sites(scenario).items()
            if self.filter.admits([site.int_id, site.fields.get("name")], [key])
        }
        self.sheet = fair_share_sheet(self._state, scenario, keys, formula=formula)
        theme = theme_of(self)
        room = self.width() // self.fontMetrics().averageCharWidth()
        self.page.setHtml(page(sheet_html(self.sheet, theme, room=room), theme))

    def accept(self) -> None:
        path, kind = QFileDialog.getSaveFileName(self, self.windowTitle(), "", table_filter())
        if path:
            if not path.lower().endswith((".xlsx", ".csv")):
                path += ".csv" if "csv" in kind else ".xlsx"
            with self.workspace.reporting(lambda error: show_problem(self.problem, str(error))):
                self.workspace.tell(export_sheets(path, [self.sheet]))

    def _copy(self) -> None:
        QGuiApplication.clipboard().setMimeData(clipboard_data([self.sheet]))
        self.workspace.tell(tr("Copied. Paste it into a document."))


# fmt: off
COMMANDS = (
    Command("fair_share", tr_later("Fair Share…"), Section.MITIGATION, 40,
            lambda workspace: FairShareDialog(workspace).open()),
)
# fmt: on
