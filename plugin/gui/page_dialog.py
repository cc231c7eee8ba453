"""A dialog that shows a page about the current intersection, and can save it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable

from qgis.core import QgsFeedback
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.documents.markup import element, page
from ...engines.documents.palette import LIGHT, Theme
from ...engines.methods.scale import LETTERS
from ...engines.model.fields import intersection_title
from ...engines.model.method_names import METHODS, method_label
from ..layers.adding import start_editing
from ..layers.editing import change_inputs
from ..layers.intersections import IntersectionLayer
from ..reports.saved_page import HTML_FILTER, save_page
from ..styles.catalog import refresh_style
from .forms import FormDialog, show_problem, theme_of
from .workspace import Workspace


class PageDialog(FormDialog):
    """Its form has a ``page``, and a Save button among its ``buttons``."""

    def __init__(self, workspace: Workspace, form: str, columns: int) -> None:
        """``columns`` is the width in characters."""
        intersections, feature = workspace.intersections(), workspace.chosen_feature()
        super().__init__(workspace, form)
        self.intersections, self.fields = intersections, intersections.inputs(feature)
        self.result_on_map = intersections.result(feature)
        self._feature_id = feature.id()
        self._body: Callable[[Theme], str] | None = None
        self.setWindowTitle(f"{self.windowTitle()}: {intersection_title(self.fields)}")
        wanted = QSize(self.fontMetrics().averageCharWidth() * columns, 800)
        self.resize(wanted.boundedTo(self.screen().availableSize() * 0.92))
        self.page.setStyleSheet(f"QTextBrowser {{ background-color: {theme_of(self).paper}; }}")
        self.page.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter confirms a number; it does not go on to press Save."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def change_intersection(self, changes: Mapping[str, Any], title: str) -> None:
        """One undo step, in an edit session that stays open."""
        layer = self.intersections.layer
        start_editing(layer)
        change_inputs(IntersectionLayer(layer), {self._feature_id: changes}, title)
        refresh_style(layer, save=False)
        self.workspace.intersection_changed.emit()

    def present(self, body: Callable[[Theme], str]) -> None:
        self._body, theme = body, theme_of(self)
        scrolled = self.page.verticalScrollBar().value()
        self.page.setHtml(page(body(theme), theme))
        self.page.verticalScrollBar().setValue(scrolled)
        show_problem(self.problem, "")

    def present_text(self, text: str, css: str = "faint") -> None:
        """A line in place of the page, which leaves nothing to save."""
        self.present(lambda _: element("p", text, css))
        self._body = None

    def compute(
        self, title: str, work: Callable[[QgsFeedback], Any], done: Callable[[Any], None]
    ) -> None:
        """Work in the background. Only the latest work reports, and only to an open dialog."""

        def if_wanted(report: Callable[[Any], None]) -> Callable[[Any], None]:
            return (
                lambda value: report(value)
                if self._task is task and not sip.isdeleted(self)
                else None
            )

        self.abandon()
        self.present_text(tr("Working…"))
        self._task = task = self.workspace.run(
            title, work, if_wanted(done), failed=if_wanted(self.present_error)
        )

    def abandon(self) -> None:
        task, self._task = self._task, None
        if task in self.workspace.tasks:
            task.cancel()

    def saved_body(self) -> str:
        if self._body is None:
            raise CapacityError(tr("There is nothing to save yet."))
        return self._body(LIGHT)

    def accept(self) -> None:
        with self.workspace.reporting(self.show_error):
            body = self.saved_body()
            path, _ = QFileDialog.getSaveFileName(self, self.windowTitle(), "", HTML_FILTER)
            if path:
                path += "" if path.lower().endswith((".html", ".htm")) else ".html"
                save_page(path, body, self.windowTitle())
                self.workspace.tell(tr("Saved {path}.", path=path))

    def present_error(self, error: CapacityError) -> None:
        self.present_text(str(error), "error")

    def show_error(self, error: CapacityError) -> None:
        show_problem(self.problem, str(error))


def offer_methods(box: QComboBox) -> None:
    """The first choice, None, is the method of each intersection's result on the map."""
    box.addItem(tr("As on the map"), None)
    for method in METHODS:
        box.addItem(method_label(method), method)


def offer_targets(box: QComboBox) -> None:
    """The first choice, None, leaves the study's criteria as they are."""
    box.addItem(tr("As in the criteria"), None)
    for letter in LETTERS:
        box.addItem(letter, letter)
