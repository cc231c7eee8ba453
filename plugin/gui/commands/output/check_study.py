"""The list of what a reviewer would find. It stays open while the user corrects the study."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import groupby
from typing import Any

from qgis.core import QgsGeometry
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QModelIndex, QSize, Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QDialogButtonBox, QStyledItemDelegate, QTreeWidget, QTreeWidgetItem

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.studies.checks import CheckItem
from ....network.checking import check_state, check_summary, save_remark
from ....scenarios import state_of
from ....scenarios.features import feature_ids
from ...command import Command, Section
from ...forms import FormDialog, show_problem, theme_of
from ...list_filter import KEYS, ListFilter
from ...workspace import Workspace
from .report import ReportDialog

_POSITION = Qt.ItemDataRole.UserRole
_CLOSE_SCALE = 8000


class WrappingDelegate(QStyledItemDelegate):
    """Rows as tall as their text, which a tree does not give by itself."""

    def __init__(self, tree: QTreeWidget) -> None:
        super().__init__(tree)
        self._tree = tree
        tree.setWordWrap(True)
        tree.header().sectionResized.connect(self._fit)

    def sizeHint(self, option: Any, index: QModelIndex) -> QSize:
        size, metrics = super().sizeHint(option, index), option.fontMetrics
        if index.column():
            room = self._tree.columnWidth(index.column()) - metrics.height()
            text = metrics.boundingRect(0, 0, room, 0, Qt.TextFlag.TextWordWrap, index.data() or "")
            size.setHeight(text.height() + metrics.height() // 3)
        return size

    def _fit(self, *_: Any) -> None:
        self._tree.scheduleDelayedItemsLayout()


class CheckDialog(FormDialog):
    def __init__(self, workspace: Workspace) -> None:
        self._intersections = workspace.intersections()
        super().__init__(workspace, "check_study")
        self.found: list[CheckItem] = []
        self.rows: list[QTreeWidgetItem] = []
        letter = self.fontMetrics().averageCharWidth()
        self.resize(QSize(120 * letter, 600).boundedTo(self.screen().availableSize() * 0.92))
        self.items.setColumnWidth(0, 36 * letter)
        self.items.setItemDelegate(WrappingDelegate(self.items))
        self.filter = ListFilter.above(workspace, self.items, self.layout())
        self.to_report = self.buttons.addButton(
            tr("Write Report…"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self.to_report.clicked.connect(self._write_report)
        self.items.itemSelectionChanged.connect(self._on_selection)
        self.items.currentItemChanged.connect(self._zoom)
        self.accept_item.clicked.connect(self._accept_items)
        self.remark.returnPressed.connect(self._accept_items)
        self.reopen_item.clicked.connect(lambda: self._save(None))
        self.check_again.clicked.connect(self._check)
        workspace.layer_changed.connect(self._on_other_layer)
        self._check()

    def keyPressEvent(self, event: Any) -> None:
        """Enter confirms a remark; it does not go on to close the list."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def _on_other_layer(self) -> None:
        """Another scenario of the same study has the same list."""
        layer, study = self.workspace.layer, self._intersections.study
        other = None if layer is None else self.workspace.intersections()
        if other and study and other.study and other.study.path.resolve() == study.path.resolve():
            self._intersections = other
        else:
            self.reject()

    def _check(self) -> None:
        with self.workspace.reporting(self._fail):
            self._intersections = intersections = self.workspace.intersections()
            self._state = state_of(intersections)
            work = partial(check_state, intersections.study, self._state)
            self._list([])
            self.summary.setText(tr("Working…"))
            self.check_again.setEnabled(False)
            self._task = self.workspace.run(tr("Check study"), work, self._done, failed=self._fail)

    def _fail(self, error: CapacityError) -> None:
        if not sip.isdeleted(self):
            self.check_again.setEnabled(True)
            self.summary.setText(check_summary(self.found) if self.found else "")
            show_problem(self.problem, str(error))

    def _done(self, found: Sequence[CheckItem]) -> None:
        if not sip.isdeleted(self):
            self._list(found)
            self._announce()

    def _announce(self) -> None:
        self.workspace.checked.emit(self._state, sum(each.remark is None for each in self.found))

    def _write_report(self) -> None:
        with self.workspace.reporting(self._fail):
            ReportDialog(self.workspace).open()
            self.reject()

    def _list(self, found: Sequence[CheckItem]) -> None:
        self.items.clear()
        self.found, self.rows = list(found), []
        for _, items in groupby(found, key=lambda item: item.check):
            heading = QTreeWidgetItem(self.items)
            font = heading.font(0)
            font.setBold(True)
            heading.setFont(0, font)
            heading.setFirstColumnSpanned(True)
            heading.setExpanded(True)
            for item in items:
                row = QTreeWidgetItem(heading, [item.title or tr("Whole study")])
                row.setData(0, _POSITION, len(self.rows))
                row.setData(0, KEYS, [item.key])
                self.rows.append(row)
        self.check_again.setEnabled(True)
        self._show_remarks()

    def _show_remarks(self) -> None:
        theme = theme_of(self)
        for row, item in zip(self.rows, self.found):
            is_open = item.remark is None
            row.setText(1, item.message if is_open else f"✓ {item.remark}")
            for column in (0, 1):
                row.setForeground(column, QColor(theme.ink if is_open else theme.faint))
        for at in range(self.items.topLevelItemCount()):
            heading = self.items.topLevelItem(at)
            items = [self.found[position] for position in _positions(heading)]
            heading.setText(0, f"{items[0].label} ({sum(each.remark is None for each in items)})")
        self.filter.apply()
        self.summary.setText(check_summary(self.found))
        show_problem(self.problem, "")
        self._on_selection()

    def _chosen(self) -> list[int]:
        """A heading stands for all its items that the filter shows."""
        chosen = (at for row in self.items.selectedItems() for at in _positions(row))
        return [at for at in chosen if not self.rows[at].isHidden()]

    def _on_selection(self) -> None:
        items = [self.found[at] for at in self._chosen()]
        self.accept_item.setEnabled(bool(items))
        self.remark.setEnabled(bool(items))
        self.reopen_item.setEnabled(any(item.remark is not None for item in items))
        self.detail.setPlainText("\n".join(dict.fromkeys(item.message for item in items)))
        self.remark.setText(items[0].remark or "" if len(items) == 1 else "")

    def _zoom(self, row: QTreeWidgetItem | None, *_: Any) -> None:
        if row is None or row.parent() is None:
            return
        item, layer = self.found[row.data(0, _POSITION)], self._intersections.layer
        canvas, place = self.workspace.iface.mapCanvas(), QgsGeometry.fromWkt(item.place)
        with self.workspace.reporting(self._fail):
            if not place.isEmpty():
                point = place.centroid().asPoint()
                canvas.setCenter(canvas.mapSettings().layerToMapCoordinates(layer, point))
                canvas.zoomScale(min(canvas.scale(), _CLOSE_SCALE))
                canvas.flashGeometries([place], layer.crs())
            feature_id = feature_ids(self.workspace.intersections()).get(item.key)
            if feature_id is not None:
                self.workspace.use(layer, feature_id)

    def _accept_items(self) -> None:
        self._save(self.remark.text().strip())

    def _save(self, remark: str | None) -> None:
        with self.workspace.reporting(self._fail):
            study, chosen = self._intersections.require_study(), self._chosen()
            save_remark(study, [self.found[at] for at in chosen], remark)
            for at in chosen:
                self.found[at] = self.found[at]._replace(remark=remark)
            self._show_remarks()
            self._announce()


def _positions(row: QTreeWidgetItem) -> list[int]:
    rows = [row.child(at) for at in range(row.childCount())] or [row]
    return [each.data(0, _POSITION) for each in rows]


def show_checks(workspace: Workspace) -> None:
    for earlier in workspace.window.findChildren(CheckDialog):
        earlier.reject()
    CheckDialog(workspace).show()


# fmt: off
COMMANDS = (
    Command("check_study", tr_later("Check Study…"), Section.OUTPUT, 10, show_checks),
)
# fmt: on
