"""The window with the worksheet of the current intersection."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QSize, QTimer
from qgis.PyQt.QtWidgets import QDialog

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.documents.markup import page
from ...engines.model.fields import intersection_title
from ...engines.studies.uncertainty import uncertainty_of
from ..reports.result_page import summary_html, worksheet_html
from .forms import load_form, theme_of
from .results.neighbors import shown_result
from .workspace import Workspace


class Popup(QDialog):
    """It follows the current intersection for as long as it is open.

    Laying out a worksheet takes longer than a click should, so the summary is shown first.
    """

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.window)
        self._workspace = workspace
        self._shown: tuple[Any, int | None] | None = None
        self._later = QTimer(self)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._complete)
        load_form("popup", self)
        self.buttons.rejected.connect(self.reject)
        wanted = QSize(self.fontMetrics().horizontalAdvance("0") * 112, 820)
        self.resize(wanted.boundedTo(self.screen().availableSize() * 0.9))
        workspace.intersection_changed.connect(self._follow)
        workspace.layer_changed.connect(self._renew)
        workspace.layer_edited.connect(self._renew)
        workspace.closing.connect(self._remove)

    @classmethod
    def of(cls, workspace: Workspace) -> Popup:
        return workspace.window.findChild(cls) or cls(workspace)

    def present(self) -> None:
        if not self.isVisible():
            self._fill(whole=False)
            self._later.start(0)
        self.show()
        self.raise_()

    def _follow(self) -> None:
        if self.isVisible():
            if self._shown != (self._workspace.layer, self._workspace.feature_id):
                self._try(whole=False)
            self._later.start(0)

    def _renew(self) -> None:
        if self.isVisible():
            self._later.start(0)

    def _complete(self) -> None:
        if self.isVisible():
            self.page.viewport().repaint()
            place = self.page.verticalScrollBar().value()
            self._try(whole=True)
            self.page.verticalScrollBar().setValue(place)

    def _try(self, *, whole: bool) -> None:
        try:
            self._fill(whole=whole)
        except CapacityError:  # its intersection or its layer has gone
            self.hide()

    def _fill(self, *, whole: bool) -> None:
        intersections, feature = self._workspace.intersections(), self._workspace.chosen_feature()
        fields, result, theme = (
            intersections.inputs(feature),
            shown_result(intersections, feature),
            theme_of(self),
        )
        margin = uncertainty_of(result) if whole else None
        pending = tr("Calculating the uncertainty…") if result.los and not whole else ""
        body = summary_html(fields, result, theme, margin.summary() if margin else pending)
        if whole:
            body += worksheet_html(result, [margin.table()] if margin else [])
        self._shown = intersections.layer, feature.id()
        self.setWindowTitle(intersection_title(fields))
        self.page.setStyleSheet(f"QTextBrowser {{ background-color: {theme.paper}; }}")
        self.page.setHtml(page(body, theme))

    def _remove(self) -> None:
        self._later.stop()
        self.setParent(None)
        self.deleteLater()
