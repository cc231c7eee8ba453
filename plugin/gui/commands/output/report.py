"""Writing the report."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from qgis.core import QgsFeedback, QgsProject, QgsSettings
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QCheckBox

from .....engines.common.errors import CapacityError
from .....engines.common.progress import stage
from .....engines.common.translation import tr, tr_later
from .....engines.documents.document import PAPERS
from .....engines.documents.draft import SECTIONS, Worksheets
from .....engines.documents.results import StudyResults, analyze_peaks
from .....engines.studies.scenarios.outcomes import analyze_scenarios
from ....layers.cover import save_cover, stored_cover
from ....layers.intersections import IntersectionLayer
from ....reports.report import (
    Cover,
    default_paper,
    gather,
    map_layout,
    report_filter,
    report_title,
    template_for,
    write_report,
)
from ....reports.report.writing import SUFFIXES
from ....resources import PACKAGE
from ....scenarios import scenario_of, state_of
from ....scenarios.switching import show_scenario
from ....storage.connections import file_of
from ...callouts_dialog import CalloutsDialog
from ...command import Command, Section
from ...forms import FormDialog, chosen_path, folder_of, saves_to, show_problem, unused_path
from ...scenarios.choices import ScenarioChoices
from ...waiting import waiting
from ...workspace import Workspace

_TEMPLATE = f"{PACKAGE}/word_template"
_AUTHOR = f"{PACKAGE}/report_author"
_OPENS = f"{PACKAGE}/open_report"
_FORMATS = {".docx": "Word", ".pdf": "PDF", ".html": "HTML"}


class ReportDialog(FormDialog):
    def __init__(self, workspace: Workspace) -> None:
        intersections = workspace.intersections()
        state, cover, kept = state_of(intersections), stored_cover(intersections), QgsSettings()
        super().__init__(workspace, "report")
        self._layer = intersections.layer
        self.choices = ScenarioChoices(intersections, state.scenarios)
        self.choices_slot.addWidget(self.choices)
        self.title.setText(report_title(cover, state))
        self.client.setText(cover.client)
        self.author.setText(cover.author or kept.value(_AUTHOR, "", str))
        self.opens.setChecked(kept.value(_OPENS, True, bool))
        self.paper.addItems(list(PAPERS))
        self.paper.setCurrentText(default_paper(intersections.settings))
        saves_to(self.destination, report_filter())
        self.destination.setFilePath(str(_new_file(intersections)))
        for suffix, label in _FORMATS.items():
            self.file_format.addItem(label, suffix)
        self.file_format.activated.connect(self._change_suffix)
        self.edit_map.clicked.connect(self._edit_map)
        self.arrange.clicked.connect(self._arrange)
        self.arrange.setEnabled(intersections.study is not None)
        self._sections = {key: QCheckBox(tr(own.title)) for key, own in SECTIONS.items()}
        for at, box in enumerate(self._sections.values()):
            box.setChecked(True)
            self.sections.addWidget(box, *reversed(divmod(at, (len(SECTIONS) + 1) // 2)))
        for label, kind in (
            (tr("One page for each intersection, scenario and peak"), Worksheets.ONE_PAGE),
            (tr("Full worksheets, of several pages each"), Worksheets.FULL),
            (tr("None"), Worksheets.NONE),
        ):
            self.worksheets.addItem(label, kind.value)
        self.template.setFilter("Word (*.docx *.dotx)")
        self.template.lineEdit().setPlaceholderText(tr("Optional: your firm's styles and header"))
        self.template.setFilePath(kept.value(_TEMPLATE, "", str))
        for widget in (self.destination, self.template):
            widget.lineEdit().textChanged.connect(self._on_format)
        self._on_format()

    def apply(self) -> None:
        path, intersections = (
            chosen_path(self.destination, self.file_format.currentData(), *SUFFIXES),
            IntersectionLayer(self._layer),
        )
        state, choices = state_of(intersections), self.choices
        names, method, scope = choices.names(), choices.method.currentData(), choices.scope()
        self.may_replace(path)
        cover = self._cover()
        worksheets, paper = Worksheets(self.worksheets.currentData()), self.paper.currentText()
        omitted = [key for key, box in self._sections.items() if not box.isChecked()]
        template = template_for(path, self._template())
        if self.template.isEnabled():
            QgsSettings().setValue(_TEMPLATE, self._template())
        QgsSettings().setValue(_AUTHOR, cover.author)
        QgsSettings().setValue(_OPENS, opens := self.opens.isChecked())
        figures = path.with_name(tr("{name} figures", name=path.stem))
        workspace = self.workspace
        with waiting(self, tr("Write report")) as feedback:  # a layout needs the main thread
            by_peak = analyze_peaks(state, names, method, scope, stage(feedback, 0, 30))
            drawing = stage(feedback, 30, 100)
            material = gather(
                QgsProject.instance(), intersections, by_peak, cover, worksheets, None, drawing
            )

        folder = figures if self.figures.isChecked() else None

        def work(feedback: QgsFeedback) -> None:
            write_report(
                path,
                material,
                omitted=omitted,
                paper=paper,
                template=template,
                figures=folder,
                feedback=feedback,
            )

        def done(_: None) -> None:
            workspace.tell(tr("Saved {path}.", path=path))
            workspace.reported.emit(str(path))
            if opens and not QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))):
                QDesktopServices.openUrl(QUrl.fromLocalFile(str(path.parent)))

        self.run_then_close(tr("Write report"), work, done)

    def _change_suffix(self) -> None:
        if text := self.destination.lineEdit().text().strip():
            known = text.lower().endswith(SUFFIXES)
            stem = text.rpartition(".")[0] if known else text
            self.destination.setFilePath(stem + self.file_format.currentData())
        self._on_format()

    def _template(self) -> str:
        return self.template.lineEdit().text().strip() if self.template.isEnabled() else ""

    def _on_format(self) -> None:
        """Only a Word report has a template, which brings its own paper."""
        suffix = Path(self.destination.lineEdit().text().strip()).suffix.lower()
        if suffix in SUFFIXES:
            self.file_format.setCurrentIndex(
                self.file_format.findData(suffix if suffix in _FORMATS else ".html")
            )
        self.template.setEnabled(self.file_format.currentData() == ".docx")
        self.paper.setEnabled(not self._template())

    def _arrange(self) -> None:
        with self.workspace.reporting(lambda error: show_problem(self.problem, str(error))):
            intersections, choices = IntersectionLayer(self._layer), self.choices
            with waiting(self, tr("Write report")) as feedback:
                outcomes = analyze_scenarios(
                    state_of(intersections), choices.names(), None, choices.scope(), feedback
                )
            CalloutsDialog(self, intersections, StudyResults([outcomes])).open()

    def _cover(self) -> Cover:
        """As typed, and kept for the next report."""
        intersections = IntersectionLayer(self._layer)
        stored = stored_cover(intersections)
        title, client, author = (b.text().strip() for b in (self.title, self.client, self.author))
        cover = Cover(title or stored.title, client, author, stored.source)
        if cover != stored:
            with suppress(CapacityError):  # a read-only study still gets its report
                save_cover(intersections, cover)
        return cover

    def _edit_map(self) -> None:
        with self.workspace.reporting(lambda error: show_problem(self.problem, str(error))):
            self._cover()
            project, intersections = QgsProject.instance(), IntersectionLayer(self._layer)
            layout = map_layout(project, intersections)
            if intersections.study:  # and not a comparison, which the report's maps do not show
                show_scenario(project, intersections.study, scenario_of(self._layer))
            self.reject()
            self.workspace.iface.openLayoutDesigner(layout)


def _new_file(intersections: IntersectionLayer) -> Path:
    """Never an earlier report, which the engineer may have gone on writing."""
    source = intersections.study.path if intersections.study else file_of(intersections.layer)
    return unused_path(folder_of(source), source.stem if source else tr("Report"), ".docx")


# fmt: off
COMMANDS = (
    Command("report", tr_later("Write Report…"), Section.OUTPUT, 20,
            lambda workspace: ReportDialog(workspace).open(), icon="report"),
)
# fmt: on
