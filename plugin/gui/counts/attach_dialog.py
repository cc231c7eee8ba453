"""Attaching a count file or a folder, with a preview of each count."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsFeedback
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import (
    QCompleter,
    QDialogButtonBox,
    QFileDialog,
    QHeaderView,
    QTreeWidgetItem,
)

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.counts.matching import Match
from ....engines.counts.nodes import MapNode
from ....engines.counts.peak_fields import BUSIEST
from ....engines.counts.peak_options import (
    DEFAULT_OPTIONS,
    PeakOptions,
    read_days,
    read_window,
    window_text,
)
from ....engines.documents.markup import element, page
from ....engines.formats.count_files.reading import try_reading
from ....engines.formats.spreadsheet.grids import count_filter
from ....engines.model.fields import PERIODS
from ...counts.attaching import AttachPlan, attach, plan_attaching
from ...counts.layer_nodes import read_nodes
from ...counts.preview import Entry, Preview
from ...counts.saved_corrections import save_choices
from ...layers.intersections import IntersectionLayer
from ...reports.count_page import count_html
from ...scenarios.peaks import fill_from_counts
from ...styles.catalog import refresh_style
from ..forms import FormDialog, show_problem, theme_of
from ..list_filter import KEYS, ListFilter
from ..workspace import Workspace
from .choices_panel import ChoicesPanel

_STREET_SCALE = 5000
_SHORT_LIST = 10  # counts, which need no filter
_LEAVE_OUT, _CREATE, _FIRST_NODE = range(3)  # the rows of the intersection box


class AttachDialog(FormDialog):
    def __init__(self, workspace: Workspace) -> None:
        intersections = workspace.intersections()
        preview = Preview(intersections)
        super().__init__(workspace, "attach_counts")
        self._layer, self._preview = intersections.layer, preview
        self._reading_task: Any = None
        self._windows = (self.window_am, self.window_md, self.window_pm)
        self.panel = ChoicesPanel(self)
        self.choices_layout.addWidget(self.panel)
        self.filter = ListFilter.above(workspace, self.counts, self.halves.itemAt(0).layout())
        self._lay_out()
        self._offer_choices()
        self.source.fileChanged.connect(self._open)
        self.folder.clicked.connect(self._choose_folder)
        self.counts.currentItemChanged.connect(self._show_entry)
        self.intersection.activated.connect(self._rematch)
        self.rotation.activated.connect(self._rotate)
        self.panel.changed.connect(self._read_again)
        for edit in (*self._windows, self.days):
            edit.editingFinished.connect(self._show_page)
        for signal in (self.factor.valueChanged, self.common.toggled, self.replace.toggled):
            signal.connect(self._show_page)
        self._list()

    def apply(self) -> None:
        intersections = self._intersections()
        work = partial(
            plan_attaching,
            intersections.study,
            read_nodes(intersections),
            intersections.settings,
            self._preview.attachments(),
            self._options(),
            self.period.currentData(),
            replace=self.replace.isChecked(),
        )
        self.run_then_close(tr("Attach counts"), lambda _: work(), self._attach, self._layer)

    def _intersections(self) -> IntersectionLayer:
        if sip.isdeleted(self._layer) or self.workspace.layer is not self._layer:
            raise CapacityError(tr("Canceled. Nothing was changed."))
        return self.workspace.intersections()

    def _attach(self, plan: AttachPlan) -> None:
        workspace, remember = self.workspace, self.remember.isChecked()
        outcome = attach(self._intersections(), plan, fill_from_counts, remember=remember)
        for reading in self._preview.corrected_readings() if remember else ():
            save_choices(reading)
        refresh_style(self._layer)
        workspace.intersection_changed.emit()
        problems = [one.problem for one in self._preview.readings if one.problem]
        notes = [*problems, *outcome.notes]
        if notes:
            more = tr("Items to check: {count}.", count=len(notes))
            workspace.warn(f"{outcome.summary()} {more}", notes)
        else:
            workspace.tell(outcome.summary())
        if not self._preview.nodes:  # the map was empty, and may be anywhere
            canvas = workspace.iface.mapCanvas()
            canvas.zoomScale(_STREET_SCALE)
            canvas.zoomToFeatureIds(self._layer, self._layer.allFeatureIds())

    def reject(self) -> None:
        self._stop_reading()
        super().reject()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):  # those confirm an entry
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        wanted = QSize(self.fontMetrics().averageCharWidth() * 175, 720)
        self.resize(wanted.boundedTo(self.screen().availableSize() * 0.92))
        self.halves.setStretch(0, 2)
        self.halves.setStretch(1, 3)
        self.source.setFilter(count_filter())
        self.page.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.page.setStyleSheet(f"QTextBrowser {{ background-color: {theme_of(self).paper}; }}")
        self.counts.setHeaderLabels([tr("Count"), tr("Intersection")])
        self.counts.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)

    def _offer_choices(self) -> None:
        titles = [_node_text(node) for node in self._preview.nodes]
        self.intersection.addItems([tr("Do not attach"), tr("New intersection"), *titles])
        self.intersection.completer().setFilterMode(Qt.MatchFlag.MatchContains)
        self.intersection.completer().setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
        for degrees in range(0, 360, 45):
            self.rotation.addItem(f"{degrees}°", degrees)
        self.period.addItem(tr("The busiest peak hour"), BUSIEST)
        for period in PERIODS:
            self.period.addItem(tr("The {period} peak hour", period=period), period)
        self.period.addItem(tr("Nothing: only keep the counts"), "")
        for period, edit, window in zip(PERIODS, self._windows, DEFAULT_OPTIONS.windows):
            edit.setText(window_text(window))
            edit.setToolTip(tr("{period} window", period=period))

    def _options(self) -> PeakOptions:
        windows = tuple(read_window(p, edit.text()) for p, edit in zip(PERIODS, self._windows))
        days = read_days(self.days.text())
        return PeakOptions(windows, days, self.factor.value(), self.common.isChecked())

    def _choose_folder(self) -> None:
        folder = QFileDialog.getExistingDirectory(self, tr("Folder of count files"))
        if folder:
            self.source.setFilePath(folder)

    def _open(self) -> None:
        text = self.source.lineEdit().text().strip()
        self._stop_reading()
        self._preview.load([])
        self._list()
        if text and Path(text).exists():
            self._read(partial(self._preview.read, Path(text)), self._preview.load)

    def _read_again(self) -> None:
        entry = self._entry()
        with self.workspace.reporting(self._show_error):
            if entry is not None:
                work = partial(try_reading, entry.reading.path, self.panel.choices())
                self._read(work, self._preview.reload)

    def _read(self, work: Callable[[QgsFeedback], Any], keep: Callable[[Any], None]) -> None:
        """Read in the background. Only the latest reading counts."""

        def is_wanted() -> bool:
            return not sip.isdeleted(self) and task is self._reading_task

        def done(value: Any) -> None:
            if is_wanted():
                row, self._reading_task = self._row(), None
                keep(value)
                self._list(max(0, row))

        def failed(error: CapacityError) -> None:
            if is_wanted():
                self._reading_task = None
                self._show_entry()
                self._show_error(error)

        self._stop_reading()
        task = self._reading_task = self.workspace.run(tr("Read counts"), work, done, None, failed)
        self._enable()
        self._present(element("p", tr("Reading…"), "faint"))

    def _stop_reading(self) -> None:
        task, self._reading_task = self._reading_task, None
        if task in self.workspace.tasks:
            task.cancel()

    def _row(self) -> int:
        return int(self.counts.currentIndex().row())

    def _entry(self) -> Entry | None:
        row = self._row()
        return self._preview.entries[row] if 0 <= row < len(self._preview.entries) else None

    def _list(self, row: int = 0) -> None:
        self.counts.blockSignals(True)
        self.counts.clear()
        self.counts.addTopLevelItems([_item(entry) for entry in self._preview.entries])
        self.counts.setCurrentItem(
            self.counts.topLevelItem(min(row, self.counts.topLevelItemCount() - 1))
        )
        self.counts.blockSignals(False)
        self.filter.setVisible(self.counts.topLevelItemCount() > _SHORT_LIST)
        self.filter.apply()
        self._show_entry()

    def _enable(self) -> None:
        entry, idle = self._entry(), self._reading_task is None and self._task is None
        ready = idle and any(one.is_placed for one in self._preview.attachments())
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(ready)
        self.panel.setEnabled(entry is not None)
        for box in (self.intersection, self.rotation):
            box.setEnabled(idle and entry is not None and entry.attachment is not None)

    def _show_entry(self) -> None:
        entry = self._entry()
        if entry is not None:
            self.panel.present(entry.reading)
        attachment = entry.attachment if entry else None
        row = _CREATE if attachment and attachment.match.is_new else _LEAVE_OUT
        if attachment and attachment.match.node:
            row = _FIRST_NODE + self._preview.nodes.index(attachment.match.node)
        self.intersection.setCurrentIndex(row)
        self.intersection.lineEdit().setCursorPosition(0)
        self.intersection.model().item(_CREATE).setEnabled(
            bool(attachment and attachment.count.position)
        )
        self.rotation.setCurrentIndex(
            self.rotation.findData(attachment.rotation if attachment else 0)
        )
        self._enable()
        self._show_page()

    def _show_page(self) -> None:
        entry = self._entry()
        show_problem(self.problem, entry.reading.problem if entry else "")
        if entry is None:
            self._present(element("p", tr("Choose a count file or a folder."), "faint"))
        elif entry.attachment is None:
            advice = tr(
                "This file will be left out unless you correct it under Columns and choices."
            )
            self._present(element("h2", entry.reading.path.name) + element("p", advice))
        else:
            with self.workspace.reporting(self._show_error):
                view = self._preview.view(
                    entry.attachment, self._options(), self.replace.isChecked()
                )
                width = self.tabs.width() - 70
                self._present(count_html(view, entry.reading.notes, theme_of(self), width))

    def _present(self, body: str) -> None:
        self.page.setHtml(page(body, theme_of(self)))

    def _show_error(self, error: CapacityError) -> None:
        show_problem(self.problem, str(error))

    def _rematch(self, row: int) -> None:
        node = self._preview.nodes[row - _FIRST_NODE] if row >= _FIRST_NODE else None
        self._correct(match=Match(node, tr("Chosen by you."), row == _CREATE))

    def _rotate(self) -> None:
        self._correct(rotation=self.rotation.currentData())

    def _correct(self, **changes: Any) -> None:
        entry = self._entry()
        if entry and entry.attachment:
            vars(entry.attachment).update(changes, corrected=True)
            self._list(self._row())


def _node_text(node: MapNode) -> str:
    return f"{node.int_id}: {node.title}" if node.int_id else node.title


def _item(entry: Entry) -> QTreeWidgetItem:
    attachment, sound = entry.attachment, False
    if attachment is None:
        texts = [entry.reading.path.name, tr("Cannot be read")]
    else:
        node, _, is_new = attachment.match
        target = (
            _node_text(node) if node else tr("New intersection") if is_new else tr("Do not attach")
        )
        texts = [attachment.count.title, target]
        sound = attachment.is_placed and not (entry.reading.notes.doubts or entry.faults)
    item = QTreeWidgetItem(texts)
    if attachment and attachment.match.node:
        item.setData(0, KEYS, [attachment.match.node.int_id])
    icon = "Success" if sound else "Warning" if attachment else "Critical"
    item.setIcon(0, QgsApplication.getThemeIcon(f"/mIcon{icon}.svg"))
    return item
