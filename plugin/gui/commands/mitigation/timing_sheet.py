"""The timing sheet of the current signal."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtGui import QTextDocument
from qgis.PyQt.QtPrintSupport import QPrintDialog, QPrinter
from qgis.PyQt.QtWidgets import QDialogButtonBox

from .....engines.common.translation import tr, tr_later
from .....engines.documents.markup import page
from .....engines.documents.palette import LIGHT
from .....engines.studies.timing.optimizing import analyze_for_timing, require_a_signal
from .....engines.studies.warrants.scenario import peak_fields
from ....reports.timing_sheet_page import timing_sheet_html
from ...command import Command, Section
from ...current_site import current_site
from ...page_dialog import PageDialog
from ...workspace import Workspace


class TimingSheetDialog(PageDialog):
    def __init__(self, workspace: Workspace) -> None:
        site = current_site(workspace)
        peaks, settings = peak_fields(*site), site.state.settings
        require_a_signal(next(iter(peaks.values())))
        super().__init__(workspace, "timing_sheet", 135)
        role = QDialogButtonBox.ButtonRole.ActionRole
        self.buttons.addButton(tr("Print…"), role).clicked.connect(self._ask_to_print)
        self.compute(
            tr("Timing sheet"),
            lambda _: {
                peak: analyze_for_timing(own, settings=settings) for peak, own in peaks.items()
            },
            lambda found: self.present(
                partial(timing_sheet_html, self.fields, found, scenario=site.scenario)
            ),
        )

    def print_on(self, printer: QPrinter) -> None:
        document = QTextDocument()
        font = document.defaultFont()
        font.setPointSize(9)
        document.setDefaultFont(font)
        document.setHtml(page(self.saved_body(), LIGHT))
        document.print(printer)

    def _ask_to_print(self) -> None:
        printer = QPrinter()
        with self.workspace.reporting(self.show_error):
            if QPrintDialog(printer, self).exec():
                self.print_on(printer)


# fmt: off
COMMANDS = (
    Command("timing_sheet", tr_later("Timing Sheet…"), Section.MITIGATION, 60,
            lambda workspace: TimingSheetDialog(workspace).open()),
)
# fmt: on
