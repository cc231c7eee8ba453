"""The dialog that optimizes offsets, and shows before and after until it is accepted."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QDialogButtonBox, QListWidgetItem

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.documents.markup import element, page
from ....engines.model.intersection import Control
from ....engines.model.legs import APPROACHES
from ....engines.network.routes import find_corridor
from ....engines.studies.coordination.options import BAND, DELAY, OffsetOptions
from ...corridors.pages import offsets_html, offsets_verdict, title_with_id
from ...corridors.results import propose_timing
from ...corridors.saved import saved_corridors
from ...layers.adding import start_editing
from ...layers.intersections import IntersectionLayer
from ...network.mapped import MappedNetwork, network_of, store_changes
from ...styles.catalog import refresh_style
from ..forms import FormDialog, show_problem, theme_of
from ..list_filter import KEYS, ListFilter
from ..workspace import Workspace

if TYPE_CHECKING:
    from ....engines.studies.coordination.optimizer import OffsetProposal

_ID = Qt.ItemDataRole.UserRole


def store_timing(
    workspace: Workspace,
    mapped: MappedNetwork,
    changes: Mapping[str, Mapping[str, Any]],
    title: str,
) -> None:
    """One undo step, in an edit session that stays open."""
    layer = workspace.intersections().layer
    start_editing(layer)
    store_changes(IntersectionLayer(layer), mapped, {k: dict(v) for k, v in changes.items()}, title)
    refresh_style(layer, save=False)
    workspace.intersection_changed.emit()


class OffsetsDialog(FormDialog):
    def __init__(self, workspace: Workspace, ends: tuple[str, str] | None = None) -> None:
        intersections = workspace.intersections()
        self._mapped = network_of(intersections)
        if not self._mapped.network.links:
            raise CapacityError(
                tr("Offsets need linked intersections. Choose Link Intersections first.")
            )
        super().__init__(workspace, "optimize_offsets")
        self.proposal: OffsetProposal | None = None
        self._scopes = {each[1:]: each.name for each in saved_corridors(intersections.study)}
        if ends:
            self._scopes.setdefault(
                ends, tr("Corridor from {first} to {last}", first=ends[0], last=ends[1])
            )
        self.scope.addItems([tr("Whole network"), *self._scopes.values()])
        self.scope.setCurrentIndex(list(self._scopes).index(ends) + 1 if ends else 0)
        self.objective.addItem(tr("Least delay and stops"), DELAY)
        self.objective.addItem(tr("Widest band"), BAND)
        self.use = self.buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.use.setText(tr("Use This Timing"))
        self.page.setStyleSheet(f"QTextBrowser {{ background-color: {theme_of(self).paper}; }}")
        self.use.setAutoDefault(False)
        self.resize(QSize(1080, 640).boundedTo(self.screen().availableSize() * 0.92))
        self.page.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.page.setMinimumWidth(self.fontMetrics().averageCharWidth() * 60)
        self._filter = ListFilter.above(workspace, self.locked, self.choices)
        self.progress.hide()
        self._offer_scope()
        self.scope.currentIndexChanged.connect(self._offer_scope)
        self.search.clicked.connect(self._search)
        for signal in (
            *(box.currentIndexChanged for box in (self.objective, self.direction)),
            *(
                box.valueChanged
                for box in (self.weight, self.stop_seconds, self.min_cycle, self.max_cycle)
            ),
            *(box.toggled for box in (self.common_cycle, self.splits, self.left_turns)),
            self.locked.itemChanged,
        ):
            signal.connect(self._outdate)

    def _ends(self) -> tuple[str, str] | None:
        return [None, *self._scopes][self.scope.currentIndex()]

    def _offer_scope(self) -> None:
        network, ends = self._mapped.network, self._ends()
        ids = list(network.intersections)
        names = [name for name in APPROACHES if any(leg.approach == name for leg in network.links)]
        show_problem(self.problem, "")
        with self.workspace.reporting(self._show_error):
            if ends:
                route = find_corridor(network, *ends)
                ids, names = list(route.ids), [each.name for each in route.directions if each]
        self.direction.clear()
        for name in ("", *names):
            self.direction.addItem(name or tr("Neither"), name)
        self.locked.clear()
        for key in ids:
            if network.intersections[key].control is Control.SIGNAL:
                item = QListWidgetItem(title_with_id(network, key))
                item.setData(_ID, key)
                item.setData(KEYS, [key])
                item.setCheckState(Qt.CheckState.Unchecked)
                self.locked.addItem(item)
        self._filter.apply()
        self.objective.setEnabled(ends is not None)
        self.objective.setToolTip(
            "" if ends else tr("For the widest band, pick a corridor in the Time-Space Diagram.")
        )
        if ends is None:
            self.objective.setCurrentIndex(0)
        self._outdate()

    def _options(self) -> OffsetOptions:
        items = map(self.locked.item, range(self.locked.count()))
        cycles = self.min_cycle.value(), self.max_cycle.value()
        return OffsetOptions(
            objective=self.objective.currentData(),
            ends=self._ends(),
            locked=frozenset(e.data(_ID) for e in items if e.checkState() == Qt.CheckState.Checked),
            direction=self.direction.currentData() or "",
            weight=self.weight.value(),
            stop_seconds=self.stop_seconds.value(),
            cycles=cycles if self.common_cycle.isChecked() else None,
            splits=self.splits.isChecked(),
            left_turns=self.left_turns.isChecked(),
        )

    def _outdate(self, *_: object) -> None:
        task, self._task = self._task, None
        if task in self.workspace.tasks:
            task.cancel()
        self.weight.setEnabled(bool(self.direction.currentData()))
        self.stop_seconds.setEnabled(self.objective.currentData() == DELAY)
        for box in (self.min_cycle, self.max_cycle):
            box.setEnabled(self.common_cycle.isChecked())
        self._present(None, tr("Press Optimize. Nothing changes until you use the timing."))

    def _search(self) -> None:
        def if_wanted(report: Any, value: Any) -> None:
            if not sip.isdeleted(self) and self._task is task:
                self._task = None
                report(value)

        self._outdate()
        self._present(None, tr("Working…"))
        show_problem(self.problem, "")
        work = partial(propose_timing, self._mapped, self._options(), None)
        self._task = task = self.workspace.run(
            tr("Optimize offsets"),
            work,
            partial(if_wanted, self._present),
            failed=partial(if_wanted, self._show_error),
        )
        self.progress.setValue(0)
        self.progress.show()
        task.progressChanged.connect(self._show_progress)

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(round(percent))

    def _present(self, proposal: OffsetProposal | None, text: str = "") -> None:
        self.proposal = proposal
        self.progress.hide()
        body = (
            offsets_html(self._mapped.network, proposal)
            if proposal
            else element("p", text, "faint")
        )
        self.page.setHtml(page(body, theme_of(self)))
        self.use.setEnabled(bool(proposal and proposal.changes))

    def _show_error(self, error: CapacityError) -> None:
        self._present(None)
        show_problem(self.problem, str(error))

    def apply(self) -> None:
        if self.proposal:
            store_timing(
                self.workspace, self._mapped, self.proposal.changes, tr("Optimize offsets")
            )
            self.workspace.tell(offsets_verdict(self.proposal))
