"""The window with the results of all scenarios."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Callable

from qgis.core import QgsFeedback
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QGuiApplication
from qgis.PyQt.QtWidgets import QDialogButtonBox, QFileDialog

from ....engines.common.errors import CanceledError, CapacityError
from ....engines.common.translation import tr
from ....engines.common.values import some_of, to_text
from ....engines.documents.export import export_sheets, table_filter
from ....engines.documents.markup import element, page
from ....engines.documents.results import StudyResults, analyze_peaks
from ....engines.documents.sheet import Marked, Sheet
from ....engines.documents.sheet_html import in_parts, sheet_html
from ....engines.documents.tables.catalog import of_each_peak
from ....engines.documents.tables.scenarios import notes_sheet, summary_sheet
from ....engines.studies.scenarios.findings import Findings
from ....engines.studies.scenarios.outcomes import Outcomes
from ...reports.clipboard import clipboard_data
from ...scenarios import state_of
from ..forms import FormDialog, show_problem, theme_of
from ..list_filter import FilterLine
from ..page_dialog import offer_methods
from ..workspace import Workspace

_MOST_ROWS = 400  # more would take Qt seconds to lay out
_MOST_COLUMNS = 18


class ResultsDialog(FormDialog):
    """Every scenario's results in every peak, from one run."""

    def __init__(self, workspace: Workspace, title: str = "") -> None:
        intersections = workspace.intersections()
        intersections.require_study()
        state = state_of(intersections)
        if not len(state.scenarios):
            raise CapacityError(tr("The study has no scenarios yet. Add one under Scenarios."))
        super().__init__(workspace, "scenario_results")
        self.setWindowTitle(title or tr("All Scenarios"))
        self._layer, self._state = intersections.layer, state
        self._by_peak: Sequence[Outcomes] = ()
        self._sheets: list[Sheet] = []
        offer_methods(self.method)
        self.method.activated.connect(self.run)
        self.filter = FilterLine(workspace)
        self.filter.changed.connect(self._show_sheets)
        self.layout().insertWidget(1, self.filter)
        role = QDialogButtonBox.ButtonRole.ActionRole
        self.copy = self.buttons.addButton(tr("Copy"), role)
        self.save = self.buttons.addButton(tr("Save…"), role)
        self.copy.clicked.connect(self._copy)
        self.save.clicked.connect(self._save)
        self._needing_results = [self.copy, self.save]
        self.page.setStyleSheet(f"QTextBrowser {{ background-color: {theme_of(self).paper}; }}")
        wanted = QSize(self.fontMetrics().averageCharWidth() * 210, 640)
        self.resize(wanted.boundedTo(self.screen().availableSize() * 0.94))
        self.prepare()
        self.run()

    def prepare(self) -> None:
        self.pair.hide()

    def analysis(self, method: str | None) -> Callable[[QgsFeedback], list[Outcomes]]:
        """The work for the background."""
        state = self._state
        return lambda feedback: analyze_peaks(state, None, method, feedback=feedback)

    def sheets(self, by_peak: Sequence[Outcomes]) -> list[Sheet]:
        """Called in the background, so it must touch no widget."""
        sheets = of_each_peak(
            StudyResults(by_peak), lambda own: [summary_sheet(own), notes_sheet(own)]
        )
        return [sheet for sheet in sheets if sheet.rows]

    def verdict(self, by_peak: Sequence[Outcomes]) -> str:
        """The sentence above the tables. It too is made in the background."""
        findings, results = Findings.of(by_peak), StudyResults(by_peak)
        named = [results.called(each.key) for each in findings.no_result or findings.impacts]
        return f"{findings.summary()} {some_of(named, 4)}".strip() if results.baselines else ""

    def announce(self) -> None:
        if not self.method.currentIndex():
            self.workspace.analyzed.emit(self._by_peak)

    def run(self, *_: Any) -> None:
        if self._task in self.workspace.tasks:
            self._task.cancel()
        self._present((), [], "")
        try:
            analysis = self.analysis(self.method.currentData())
        except CapacityError as error:
            show_problem(self.problem, str(error))
            return

        def work(feedback: QgsFeedback) -> tuple[list[Outcomes], list[Sheet], str]:
            by_peak = analysis(feedback)
            return by_peak, self.sheets(by_peak), self.verdict(by_peak)

        def done(found: tuple[list[Outcomes], list[Sheet], str]) -> None:
            if not sip.isdeleted(self) and self._task is task:
                self._present(*found)
                self.announce()

        def failed(error: CapacityError) -> None:
            if not sip.isdeleted(self) and self._task is task:
                self.page.clear()
                show_problem(self.problem, "" if isinstance(error, CanceledError) else str(error))

        self.page.setPlainText(tr("Analyzing…"))
        self._task = task = self.workspace.run(self.windowTitle(), work, done, None, failed)

    def _present(self, by_peak: Sequence[Outcomes], sheets: list[Sheet], verdict: str) -> None:
        self._by_peak, self._sheets, self._verdict = by_peak, sheets, verdict
        for widget in (*self._needing_results, self.filter):
            widget.setEnabled(bool(sheets))
        show_problem(self.problem, "")
        self._show_sheets()

    def _show_sheets(self) -> None:
        theme, room = theme_of(self), self.width() // self.fontMetrics().averageCharWidth()
        parts = [element("h3", self._verdict)] if self._verdict else []
        for sheet in self._filtered():
            parts.append(element("h3", sheet.title))
            if len(sheet.rows) > _MOST_ROWS:
                text = tr(
                    "Only the first {count} rows are shown. Save or copy to get all.",
                    count=_MOST_ROWS,
                )
                parts.append(element("p", text, "warning"))
            short = replace(sheet, rows=sheet.rows[:_MOST_ROWS])
            parts.append(
                "<p>&nbsp;</p>".join(
                    sheet_html(p, theme, room=room) for p in in_parts(short, _MOST_COLUMNS)
                )
            )
        self.page.setHtml(page("".join(parts), theme))

    def _filtered(self) -> list[Sheet]:
        """What is shown is also what is copied and saved. Each row starts with its ``int_id``."""
        found = []
        for sheet in self._sheets:
            rows = [
                [Marked(cell, sheet.marks.get((at, column))) for column, cell in enumerate(row)]
                for at, row in enumerate(sheet.rows)
                if self.filter.admits(row[:2], [to_text(row[0])])
            ]
            if rows:
                found.append(
                    Sheet.from_marked(
                        sheet.title, sheet.columns, rows, sheet.notes, sheet.frozen_columns
                    )
                )
        return found

    def _copy(self) -> None:
        QGuiApplication.clipboard().setMimeData(
            clipboard_data(self._filtered()[: len(self._by_peak)])
        )
        self.workspace.tell(tr("Copied. Paste it into a document."))

    def _save(self) -> None:
        path, kind = QFileDialog.getSaveFileName(self, self.windowTitle(), "", table_filter())
        if path:
            if not path.lower().endswith((".xlsx", ".csv")):
                path += ".csv" if "csv" in kind else ".xlsx"
            with self.workspace.reporting(lambda error: show_problem(self.problem, str(error))):
                self.workspace.tell(export_sheets(path, self._filtered()))
