"""Designer forms, and the dialog behavior that they share."""

from __future__ import annotations

from itertools import count
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsFeedback, QgsProject, QgsVectorLayer
from qgis.gui import QgsFileWidget
from qgis.PyQt import sip, uic
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QLabel, QWidget

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.documents.palette import DARK, GRAY, LIGHT, Theme
from ..resources import ROOT
from .workspace import Workspace

STUDY_FILTER = "GeoPackage (*.gpkg)"
_MID_GRAY = 128


def load_form(name: str, widget: QWidget) -> None:
    """Build ``forms/<name>.ui`` on a widget. Its parts become the widget's attributes."""
    uic.loadUi(str(ROOT / "forms" / f"{name}.ui"), widget)


def theme_of(widget: QWidget) -> Theme:
    """By the widget's window: QGIS's themes are style sheets, which skip plain widgets."""
    window = widget.window()
    window.ensurePolished()
    palette, role = window.palette(), QPalette.ColorRole
    if palette.color(role.WindowText).lightness() > _MID_GRAY:
        return DARK
    return LIGHT if palette.color(role.Window).lightness() > _MID_GRAY else GRAY


def show_problem(label: QLabel, text: str) -> None:
    """Put an error beside what caused it; no text hides the label."""
    label.setTextFormat(Qt.TextFormat.PlainText)
    restyle(label, f"color: {theme_of(label.parentWidget()).error};")
    label.setText(text)
    label.setVisible(bool(text))


def plain_label(parent: QWidget, text: str = "", color: str = "", *, wrap: bool = True) -> QLabel:
    """A label in which users' text stays text."""
    label = QLabel(text, parent)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    if color:
        label.setStyleSheet(f"color: {color};")
    return label


def saves_to(widget: QgsFileWidget, file_filter: str) -> None:
    widget.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
    widget.setFilter(file_filter)


def chosen_path(widget: QgsFileWidget, *suffixes: str) -> Path:
    """The file in a file widget; it gets the first suffix if it has none of them."""
    text = widget.lineEdit().text().strip()
    if not text:
        raise CapacityError(tr("Choose a file."))
    if suffixes and not text.lower().endswith(suffixes):
        text += suffixes[0]
    return Path(text)


class FormDialog(QDialog):
    """A form with ``buttons`` and a ``problem`` label. It stays open until ``apply`` succeeds."""

    def __init__(self, workspace: Workspace, form: str) -> None:
        super().__init__(workspace.window)
        self.workspace = workspace
        self._task: Any = None
        load_form(form, self)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.problem.hide()
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        workspace.closing.connect(self.reject)

    def apply(self) -> None:
        """Do the dialog's work, or raise a ``CapacityError``."""

    def showEvent(self, event: Any) -> None:
        """A form's own minimum size must not clip a longer language or a larger font."""
        self.setMinimumSize(self.minimumSize().expandedTo(self.layout().totalMinimumSize()))
        super().showEvent(event)

    def accept(self) -> None:
        try:
            self.apply()
        except CapacityError as error:
            show_problem(self.problem, str(error))
        else:
            if self._task is None:
                super().accept()

    def reject(self) -> None:
        if self._task in self.workspace.tasks:
            self._task.cancel()
        super().reject()

    def run_then_close(
        self,
        title: str,
        work: Callable[[QgsFeedback], Any],
        done: Callable[[Any], None],
        layer: QgsVectorLayer | None = None,
    ) -> None:
        """For ``apply``: ``Workspace.run``, with the dialog open until the work has succeeded."""
        ok = self.buttons.button(QDialogButtonBox.StandardButton.Ok)

        def succeeded(value: Any) -> None:
            done(value)
            if not sip.isdeleted(self):
                QDialog.accept(self)

        def failed(error: CapacityError) -> None:
            if not sip.isdeleted(self):
                self._task = None
                ok.setEnabled(True)
                show_problem(self.problem, str(error))

        ok.setEnabled(False)
        show_problem(self.problem, "")
        self._task = self.workspace.run(title, work, succeeded, layer, failed)

    def may_replace(self, path: Path) -> None:
        """Refuse a file that exists, once: pressing OK again replaces it."""
        self.workspace.require_unused(path)
        if path.exists() and self.property("replacing") != str(path):
            self.setProperty("replacing", str(path))
            raise CapacityError(tr("{file} exists. Press OK again to replace it.", file=path.name))


def unused_path(folder: Path, stem: str, suffix: str = "") -> Path:
    names = (stem if number == 1 else f"{stem} {number}" for number in count(1))
    return next(path for name in names if not (path := folder / f"{name}{suffix}").exists())


def folder_of(file: Path | None) -> Path:
    """With no file, the project's folder, or else the user's."""
    return file.parent if file else Path(QgsProject.instance().homePath() or Path.home())


def suggest_study(widget: QgsFileWidget, beside: Path | None, stem: str) -> None:
    """A file that does not exist yet, beside another."""
    widget.setFilePath(str(unused_path(folder_of(beside), stem, ".gpkg")))


def restyle(widget: QWidget, sheet: str) -> None:
    """Qt works a widget's style out again even for the same sheet, which is slow."""
    if widget.styleSheet() != sheet:
        widget.setStyleSheet(sheet)
