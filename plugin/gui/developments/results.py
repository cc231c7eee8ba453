"""The tables under the panel's pages: trip generation, and the make-up of volumes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.PyQt.QtWidgets import QSizePolicy, QTabWidget, QTextBrowser

from ....engines.common.translation import tr
from ....engines.documents.markup import cell, element, heading, page, table
from ....engines.documents.sheet import Sheet
from ....engines.documents.tables.developments import generation_sheet, make_up_sheet
from ....engines.studies.scenarios.state import StudyState
from ..forms import theme_of
from .site_editor import SiteView
from .uses_page import periods_of


class ResultTabs(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.summary, self.make_up = QTextBrowser(), QTextBrowser()
        self.addTab(self.summary, tr("Trip Generation"))
        self.addTab(self.make_up, tr("Make-Up of Volumes"))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        self.setMinimumHeight(7 * self.fontMetrics().height())
        self._shown: dict[QTextBrowser, str] = {}

    def show_generation(self, view: SiteView | None) -> None:
        if view is None or not view.development.uses:
            self._fill(self.summary, "")
            return
        sheet = generation_sheet(view.development, periods_of(view))
        # The sizes are in the table above, and the peaks' totals would not fit.
        kept = [
            at for at, each in enumerate(sheet.columns) if at != 1 and each.heading != tr("Total")
        ]
        rows = [[row[at] for at in kept] for row in sheet.rows]
        sheet = replace(sheet, columns=[sheet.columns[at] for at in kept], rows=rows)
        warnings = [
            element("p", note, "warning")
            for each in view.state.site_traffic(view.scenario).assignments
            if each.development.key == view.development.key
            for note in each.notes
        ]
        self._fill(self.summary, "".join(warnings) + _compact(sheet, 35))

    def show_make_up(self, state: StudyState, scenario: str, keys: Sequence[str]) -> None:
        body = element("p", tr("Click an intersection on the map first."), "faint")
        if keys:
            sheet = make_up_sheet(state, scenario, keys)
            body = element("p", sheet.title) + _compact(sheet)
        self._fill(self.make_up, body)

    def _fill(self, browser: QTextBrowser, body: str) -> None:
        scrolled, theme = browser.verticalScrollBar().value(), theme_of(self)
        html = page(body, theme)
        if self._shown.get(browser) != html:
            if browser.styleSheet() != (
                style := f"QTextBrowser {{ background-color: {theme.paper}; }}"
            ):
                browser.setStyleSheet(style)
            browser.setHtml(html)
            browser.verticalScrollBar().setValue(scrolled)
            self._shown[browser] = html


def _compact(sheet: Sheet, first: int = 20) -> str:
    """For a narrow dock. ``first`` is the first column's percent of the width."""
    others = (100 - first) // max(1, len(sheet.columns) - 1)
    headings = [
        heading(
            f"{column.group} {column.heading}".strip(),
            "right" if at else "left",
            f' width="{others if at else first}%"',
        )
        for at, column in enumerate(sheet.columns)
    ]
    rows = [
        [cell(text, "right" if at else "left") for at, text in enumerate(sheet.texts(row))]
        for row in sheet.rows
    ]
    return table(headings, rows) + "".join(element("p", note, "faint") for note in sheet.notes)
