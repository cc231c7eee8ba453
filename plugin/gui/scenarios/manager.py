"""The dialog in which scenarios are made, changed and deleted."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QFileDialog, QListWidgetItem, QTreeWidgetItem

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.formats.spreadsheet.delimited import read_rows
from ....engines.model.fields import PERIODS
from ....engines.studies.scenarios.describing import differences_of, summary_of
from ....engines.studies.scenarios.edits import inheriting
from ....engines.studies.scenarios.scenario import (
    BASE,
    GROWTH_LIMITS,
    Growth,
    Scenario,
    Scenarios,
)
from ....engines.studies.scenarios.state import with_counted
from ....engines.studies.scenarios.trip_table import read_additions
from ....engines.studies.scenarios.trips import check_additions, with_additions
from ...scenarios import scenario_of, state_of
from ...scenarios.base import peaks_of
from ...scenarios.store import change_scenarios, load_scenarios
from ..forms import FormDialog, show_problem, theme_of
from ..list_filter import KEYS, ListFilter
from ..workspace import Workspace
from .additions import AdditionsGrid
from .switch import switch_to

_DATA = Qt.ItemDataRole.UserRole


class ScenarioManager(FormDialog):
    """It works on a draft of all the scenarios, which OK stores and Cancel drops."""

    def __init__(self, workspace: Workspace) -> None:
        intersections = workspace.intersections()
        study = intersections.require_study()
        state = copy(state_of(intersections))
        state.peaks = peaks_of(study)  # also those that no scenario uses yet
        super().__init__(workspace, "scenarios")
        self._study, self._state = study, state
        self._draft = self._stored = load_scenarios(study)
        self._name = scenario_of(intersections.layer)
        self.grid = AdditionsGrid()
        self.grid_slot.addWidget(self.grid)
        self.filters = (
            ListFilter.above(workspace, self.grid, self.grid_slot),
            ListFilter.above(workspace, self.differences, self.changes_page.layout()),
        )
        self.counts.addItem(tr("The parent's"), "")
        for period in PERIODS:
            self.counts.addItem(tr("Counted {period} peak hour", period=period), period)
        for name, (low, high) in GROWTH_LIMITS.items():
            getattr(self, name).setRange(low, high)
            getattr(self, name).valueChanged.connect(self._show_multiplier)
        self.linear.toggled.connect(self._show_multiplier)
        for button, image, slot in (
            (self.add, "/symbologyAdd.svg", self._add),
            (self.remove, "/symbologyRemove.svg", self._remove),
            (self.up, "/mActionArrowUp.svg", lambda: self._move(-1)),
            (self.down, "/mActionArrowDown.svg", lambda: self._move(1)),
            (self.from_counts, "", self._add_counted),
            (self.load, "", self._load),
            (self.inherit, "", self._inherit),
        ):
            if image:
                button.setIcon(QgsApplication.getThemeIcon(image))
            button.clicked.connect(slot)
        self.from_counts.setEnabled(any(state.peaks.values()))
        self.list.currentRowChanged.connect(self._choose)
        for box in (self.name, self.base_name):
            box.editingFinished.connect(self._show_name)
        self.notes.setStyleSheet(f"color: {theme_of(self).faint};")
        wanted = QSize(self.fontMetrics().averageCharWidth() * 184, 660)
        self.resize(wanted.boundedTo(self.screen().availableSize() * 0.92))
        self._show()
        if self.differences.topLevelItemCount() and not self._draft[self._name].trips:
            self.tabs.setCurrentWidget(self.changes_page)

    def apply(self) -> None:
        self._take()

        def drafted(stored: Scenarios) -> Scenarios:
            if _differ(stored, self._stored):
                raise CapacityError(
                    tr("The scenarios were changed meanwhile. Cancel, and open again.")
                )
            return self._draft

        if _differ(self._draft, self._stored):
            self._stored = change_scenarios(self._study, drafted)
        switch_to(self.workspace, self._name)

    def import_table(self, path: Path) -> None:
        with self._step():
            old = self._draft[self._name]
            additions = read_additions(read_rows(path), path.name, self._state.ids)
            self._put(with_additions(old, additions, self._draft))
            self.workspace.tell(additions.summary())

    @contextmanager
    def _step(self) -> Iterator[None]:
        """Take in the form, change the draft and show it; after an error, leave all as it is."""
        try:
            self._take()
            yield
        except CapacityError as error:
            show_problem(self.problem, str(error))
        else:
            self._show()

    def _take(self) -> None:
        if self._name == BASE:
            self._draft = self._draft.with_base_name(self.base_name.text().strip() or tr("Base"))
            return
        old = self._draft[self._name]
        scenario = replace(
            old,
            name=self.name.text().strip(),
            parent=self.parent_choice.currentData(),
            counts=self.counts.currentData(),
            growth=self._growth(),
            baseline=None if self.baseline.currentIndex() == 0 else self.baseline.currentData(),
        )
        self._put(self.grid.entered(scenario, self._draft))

    def _put(self, scenario: Scenario) -> None:
        draft = self._draft.replacing(self._name, scenario)
        state = self._state.having(draft)
        live = self._with_unsaved(draft[scenario.name])
        check_additions(state, live, self._draft[self._name])
        self._draft, self._name = draft, scenario.name
        if scenario.baseline is not None:
            self.baseline.setCurrentIndex(self.baseline.findData(scenario.baseline))

    def _with_unsaved(self, scenario: Scenario) -> Scenario:
        """Trips may use a lane or an intersection that is so far only in the layer's edits."""
        live = next((s for s in self._state.scenarios if s.key == scenario.key), None)
        stored = next((s for s in self._stored if s.key == scenario.key), None)
        if live is None or live == stored:
            return scenario
        return replace(scenario, added=live.added, removed=live.removed, changes=live.changes)

    def _choose(self, row: int) -> None:
        with self._step():
            self._name = self._draft.names[row]
        self.list.blockSignals(True)
        self.list.setCurrentRow(self._draft.names.index(self._name))
        self.list.blockSignals(False)

    def _add(self) -> None:
        with self._step():
            baseline = self._draft.baseline_under(self._name)
            name = self._draft.unused_name(tr("New scenario"))
            self._draft = self._draft.adding(Scenario(name, self._name, baseline=baseline))
            self._name = name
        self.name.setFocus()
        self.name.selectAll()

    def _add_counted(self) -> None:
        with self._step():
            self._draft = with_counted(self._draft, self._state.peaks)
            self._name = self._draft.names[-1]

    def _remove(self) -> None:
        try:
            parent = self._draft[self._name].parent
            self._draft, self._name = self._draft.without(self._name), parent
        except CapacityError as error:
            show_problem(self.problem, str(error))
        else:
            self._show()

    def _move(self, steps: int) -> None:
        with self._step():
            self._draft = self._draft.moving(self._name, steps)

    def _load(self) -> None:
        kinds = f"{tr('Tables')} (*.csv *.tsv *.txt)"
        path, _ = QFileDialog.getOpenFileName(self, tr("Import Trips"), "", kinds)
        if path:
            self.import_table(Path(path))

    def _inherit(self) -> None:
        chosen = [tuple(item.data(0, _DATA)) for item in self.differences.selectedItems()]
        with self._step():
            self._put(inheriting(self._draft[self._name], chosen))

    def _show(self) -> None:
        show_problem(self.problem, "")
        self._show_list()
        own = self._name != BASE
        self.pages.setCurrentWidget(self.scenario_page if own else self.base_page)
        for button in (self.remove, self.up, self.down):
            button.setEnabled(own)
        self.base_name.setText(self._draft.title(BASE))
        if own:
            self._show_scenario(self._draft[self._name])

    def _show_list(self) -> None:
        self.list.blockSignals(True)
        for row, name in enumerate(self._draft.names):
            if row == self.list.count():
                item = QListWidgetItem(self.list)
                item.setSizeHint(QSize(0, self.fontMetrics().lineSpacing() * 11 // 4))
            about = (
                summary_of(self._draft[name], self._draft, self._state.developments)
                if name
                else tr("The intersection layer")
            )
            self.list.item(row).setText(f"{self._draft.title(name)}\n    {about}")
        while self.list.count() > len(self._draft.names):
            self.list.takeItem(self.list.count() - 1)
        self.list.setCurrentRow(self._draft.names.index(self._name))
        self.list.blockSignals(False)

    def _show_scenario(self, scenario: Scenario) -> None:
        self.name.setText(scenario.name)
        others = [name for name in self._draft.names if name != scenario.name]
        self.parent_choice.clear()
        self.baseline.clear()
        self.baseline.addItem(tr("Nothing"))
        for name in others:
            self.parent_choice.addItem(self._draft.title(name), name)
            self.baseline.addItem(self._draft.title(name), name)
        self.parent_choice.setCurrentIndex(self.parent_choice.findData(scenario.parent))
        self.baseline.setCurrentIndex(
            others.index(scenario.baseline) + 1 if scenario.baseline in others else 0
        )
        self.counts.setCurrentIndex(self.counts.findData(scenario.counts))
        for name in GROWTH_LIMITS:
            getattr(self, name).setValue(getattr(scenario.growth, name))
        self.linear.setChecked(scenario.growth.linear)
        self._show_multiplier()
        self.differences.clear()
        try:
            state = self._state.having(self._draft)
            self.grid.show_scenario(scenario, state.changed(self._with_unsaved(scenario)))
            self.notes.setText("\n".join(state.warnings(scenario.name)[:4]))
            for difference in differences_of(state, scenario):
                item = QTreeWidgetItem(self.differences, list(difference.texts))
                item.setData(0, _DATA, [difference.int_id, difference.field])
                item.setData(0, KEYS, [difference.int_id])
        except CapacityError as error:  # a parent that was spoilt outside the plugin
            self.grid.show_scenario(scenario, {})
            show_problem(self.problem, str(error))
        self.notes.setVisible(bool(self.notes.text()))
        for at in range(3):
            self.differences.resizeColumnToContents(at)
        for line in self.filters:
            line.apply()

    def _show_name(self) -> None:
        item = self.list.currentItem()
        box = self.base_name if self._name == BASE else self.name
        if item is not None:
            item.setText("\n".join([box.text(), *item.text().split("\n")[1:]]))

    def _show_multiplier(self, *_: Any) -> None:
        self.multiplier.setText(f"= × {self._growth().multiplier:.3f}")

    def _growth(self) -> Growth:
        """A box that only rounds the scenario's figure has not changed it."""
        held = self._draft[self._name].growth if self._name != BASE else Growth()
        values = {}
        for name in GROWTH_LIMITS:
            box, value = getattr(self, name), getattr(held, name)
            same = abs(box.value() - value) <= 0.5 * 10 ** -box.decimals()
            values[name] = value if same else box.value()
        return Growth(**values, linear=self.linear.isChecked())


def _differ(first: Scenarios, second: Scenarios) -> bool:
    return (first.base_name, *first) != (second.base_name, *second)
