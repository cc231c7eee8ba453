"""A line above a long list of intersections that narrows it."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Any, Callable

from qgis.PyQt.QtCore import QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QLineEdit,
    QListView,
    QTableView,
    QTreeView,
    QWidget,
)

from ...engines.common.translation import tr
from ..scenarios.features import keys_of
from .workspace import Workspace

#: The role under which a row's first column, or a table's row heading, lists its intersections.
KEYS = Qt.ItemDataRole.UserRole + 100


class FilterLine(QWidget):
    """A box for words that a row must have, and "Selected only"."""

    changed = pyqtSignal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.words: list[str] = []
        self.keys: Collection[str] | None = None  #: None lets every intersection through
        self.search, self.selected_only = QLineEdit(self), QCheckBox(tr("Selected only"), self)
        self.search.setPlaceholderText(tr("Filter"))
        self.search.setAccessibleName(tr("Filter"))
        self.search.setClearButtonEnabled(True)
        self.selected_only.setToolTip(tr("Only the intersections that are selected on the map"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.search, 1)
        layout.addWidget(self.selected_only)
        self.search.textChanged.connect(self._read)
        self.selected_only.toggled.connect(self._read)
        if workspace.layer is not None:
            workspace.layer.selectionChanged.connect(self._read)
        self._read()

    def admits(self, texts: Iterable[object], keys: Iterable[str]) -> bool:
        text = " ".join(str(each or "") for each in texts).casefold()
        is_chosen = self.keys is None or any(key in self.keys for key in keys)
        return is_chosen and all(word in text for word in self.words)

    def keyPressEvent(self, event: Any) -> None:
        """Enter must not go on to press the dialog's OK."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def _read(self, *_: Any) -> None:
        layer = self._workspace.layer
        ids = [] if layer is None else layer.selectedFeatureIds()
        self.selected_only.setEnabled(bool(ids))
        self.words, self.keys = self.search.text().casefold().split(), None
        if ids and self.selected_only.isChecked():
            self.keys = keys_of(self._workspace.intersections(), ids)
        self.changed.emit()


class ListFilter(FilterLine):
    """It only hides rows, so a hidden row keeps its check mark. Call ``apply`` after filling."""

    def __init__(
        self,
        workspace: Workspace,
        view: QListView | QTableView | QTreeView,
        is_listed: Callable[[QModelIndex], bool] = lambda _: True,
    ) -> None:
        """``is_listed`` says which rows the view shows with no filter."""
        super().__init__(workspace)
        self._view, self._is_listed = view, is_listed
        self.changed.connect(self.apply)

    @classmethod
    def above(cls, workspace: Workspace, view: Any, layout: Any, **options: Any) -> ListFilter:
        line = cls(workspace, view, **options)
        layout.insertWidget(layout.indexOf(view), line)
        return line

    def apply(self) -> None:
        view, model, down = self._view, self._view.model(), Qt.Orientation.Vertical
        if isinstance(view, QTableView):
            for row in range(model.rowCount()):
                title, keys = model.headerData(row, down), model.headerData(row, down, KEYS)
                view.setRowHidden(row, not self.admits([title], keys or ()))
        else:
            self._narrow(QModelIndex(), [], [])

    def _narrow(self, parent: QModelIndex, headings: list[object], keys: list[str]) -> bool:
        """Whether any row is left. A row has the words and intersections of its heading too."""
        view, model, any_left = self._view, self._view.model(), False
        is_tree = isinstance(view, QTreeView)
        columns = range(model.columnCount(parent) if is_tree else 1)
        for row in range(model.rowCount(parent)):
            index = model.index(row, 0, parent)
            texts = [*headings, *(model.index(row, at, parent).data() for at in columns)]
            own = [*keys, *(index.data(KEYS) or ())]
            if is_tree and model.rowCount(index):
                stays = self._narrow(index, texts, own)
            else:
                stays = self._is_listed(index) and self.admits(texts, own)
            view.setRowHidden(*((row, parent) if is_tree else (row,)), not stays)
            any_left |= stays
        return any_left
