"""Choosing the links to balance and the counts to hold, with a preview of every change."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QDialogButtonBox, QHeaderView, QTreeWidget, QTreeWidgetItem

from ....engines.common.translation import tr
from ....engines.common.values import printed, to_text
from ....engines.network.balance import Held, LinkVolumes, balance, link_volumes, require_links
from ....engines.network.linking import title_of
from ....engines.network.links import Leg
from ...layers.adding import start_editing
from ...network.mapped import network_of, store_changes
from ...storage.study import is_scenario_layer
from ...styles.catalog import refresh_style
from ..forms import FormDialog
from ..list_filter import KEYS, ListFilter
from ..workspace import Workspace

_CHECKED, _UNCHECKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked
_TAKES_PART = Qt.ItemDataRole.UserRole


class BalanceDialog(FormDialog):
    """Nothing changes until OK is pressed, and then it is one undo step."""

    def __init__(self, workspace: Workspace) -> None:
        self._intersections = workspace.intersections()
        self._mapped = network_of(self._intersections)
        require_links(self._mapped.network)
        super().__init__(workspace, "balance")
        self.halves.setStretch(0, 3)
        self.halves.setStretch(1, 2)
        self._timer = QTimer(self)  # a click on an intersection changes all its movements
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._preview)
        self.link_rows = self._list_links()
        self.count_rows = self._list_counts()
        self.link_filter = ListFilter.above(workspace, self.links, self.layout_12)
        self.count_filter = ListFilter.above(
            workspace, self.counts, self.layout_14, is_listed=lambda row: row.data(_TAKES_PART)
        )
        for button, rule in (
            (self.choose_all, lambda _: True),
            (self.choose_unbalanced, LinkVolumes.is_unbalanced),
            (self.choose_none, lambda _: False),
        ):
            button.clicked.connect(partial(self._choose, rule))
        self._preview()
        for tree in (self.links, self.counts):
            tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
            tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
            tree.header().setStretchLastSection(False)
            tree.itemChanged.connect(lambda *_: self._timer.start(0))

    def apply(self) -> None:
        self._preview()
        layer, changes = self._intersections.layer, self.balancing.changes
        start_editing(layer)
        fields = self.balancing.fields()
        store_changes(self._intersections, self._mapped, fields, tr("Balance volumes"))
        refresh_style(layer, save=False)
        self.workspace.intersection_changed.emit()
        self.workspace.tell(tr("Movements that were changed: {count}.", count=len(changes)))

    def _list_links(self) -> dict[LinkVolumes, QTreeWidgetItem]:
        """The worst come first. With a selection, only the links within it are chosen."""
        network, selected = self._mapped.network, self._intersections.layer.selectedFeatureIds()
        within = {key for key, fid in self._mapped.feature_ids.items() if fid in selected}
        rows = {}
        for link in sorted(link_volumes(network), key=lambda link: -abs(link.difference)):
            start, end = (title_of(network, leg.int_id) for leg in (link.start, link.end))
            there = tr("from {intersection}", intersection=start)
            rows[link] = row = _row(self.links, f"{link.end.approach}: {end}\n{there}")
            row.setData(0, KEYS, [link.start.int_id, link.end.int_id])
            figures = printed(link.leaving, 0), printed(link.arriving, 0), _signed(link.difference)
            _show(row, *figures, bold=link.is_unbalanced())
            chosen = len(within) < 2 or {link.start.int_id, link.end.int_id} <= within
            row.setCheckState(0, _CHECKED if chosen else _UNCHECKED)
        return rows

    def _list_counts(self) -> dict[Held, QTreeWidgetItem]:
        network, rows = self._mapped.network, {}
        for int_id in network.intersections:
            parent = _row(self.counts, title_of(network, int_id))
            parent.setFlags(parent.flags() | Qt.ItemFlag.ItemIsAutoTristate)
            parent.setData(0, KEYS, [int_id])
            parent.setExpanded(True)
            parent.setFirstColumnSpanned(True)
            for movement in network.movements(int_id):
                if movement.volume:
                    rows[int_id, movement.name] = _row(parent, movement.name)
                    rows[int_id, movement.name].setCheckState(0, _UNCHECKED)
        return rows

    def _choose(self, rule: Callable[[LinkVolumes], bool], *_: Any) -> None:
        """Among the links that the filter shows."""
        for link, row in self.link_rows.items():
            if not row.isHidden():
                row.setCheckState(0, _CHECKED if rule(link) else _UNCHECKED)

    def _preview(self) -> None:
        links = [link for link, row in self.link_rows.items() if row.checkState(0) == _CHECKED]
        held = [count for count, row in self.count_rows.items() if row.checkState(0) == _CHECKED]
        self.balancing = balance(self._mapped.network, [link.end for link in links], held)
        self._show_counts({link.end for link in links}, {link.start for link in links})
        lines = [self.balancing.summary(), *self.balancing.notes]
        if is_scenario_layer(self._intersections.layer):
            lines.append(
                tr(
                    "This is a scenario: balanced volumes will replace its growth and trips. To "
                    "balance the counts, switch to the base."
                )
            )
        self.summary.setText(" ".join(lines))
        ok = self.buttons.button(QDialogButtonBox.StandardButton.Ok)
        ok.setEnabled(bool(self.balancing.changes))
        self._timer.stop()

    def _show_counts(self, entries: set[Leg], exits: set[Leg]) -> None:
        """Only the movements on a chosen link are listed."""
        network, after = self._mapped.network, self.balancing.fields()
        for int_id in network.intersections:
            for movement in network.movements(int_id):
                if movement.volume:
                    row = self.count_rows[int_id, movement.name]
                    new = after.get(int_id, {}).get(movement.name, movement.volume)
                    change = new - movement.volume
                    figures = to_text(movement.volume), to_text(new), _signed(change)
                    _show(row, *figures, bold=bool(change))
                    takes_part = movement.entry in entries or movement.exit in exits
                    row.setData(0, _TAKES_PART, takes_part)
        self.count_filter.apply()


def _row(parent: QTreeWidget | QTreeWidgetItem, text: str) -> QTreeWidgetItem:
    row = QTreeWidgetItem(parent, [text])
    for column in (1, 2, 3):
        row.setTextAlignment(column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    return row


def _show(row: QTreeWidgetItem, *figures: str, bold: bool) -> None:
    for column, figure in enumerate(figures, 1):
        row.setText(column, figure)
    font = row.font(len(figures))
    font.setBold(bold)
    row.setFont(len(figures), font)


def _signed(change: float) -> str:
    return f"{change:+.0f}" if round(change) else ""
