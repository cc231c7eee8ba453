"""The dialog that fits turning volumes to forecasts for the legs."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtWidgets import QDialogButtonBox, QFileDialog

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.common.values import printed, rounded
from ....engines.documents.markup import cell, element, heading, page, table
from ....engines.formats.spreadsheet.grids import load_grids
from ....engines.model.legs import leg_label
from ....engines.studies.developments.editing.scenarios import with_changes
from ....engines.studies.forecasts.link_forecasts import (
    CORRECTIONS,
    LegForecasts,
    forecast_turns,
    read_forecasts,
    read_leg_volume,
)
from ....engines.studies.scenarios.intersections import natural_order
from ....engines.studies.scenarios.scenario import BASE, Scenario, Scenarios
from ...scenarios import scenario_of, state_of
from ...scenarios.features import keys_of
from ...scenarios.store import change_scenarios
from ..forms import FormDialog, show_problem, theme_of
from ..scenarios.switch import switch_to
from ..workspace import Workspace
from .widgets import CellTable

#: By column of the table.
_FIGURES = {4: "in", 5: "out", 6: "base_in", 7: "base_out"}


class ForecastDialog(FormDialog):
    """An intersection whose rows are left empty stays as it is."""

    def __init__(self, workspace: Workspace) -> None:
        intersections = workspace.intersections()
        self._study, self._state = intersections.require_study(), state_of(intersections)
        super().__init__(workspace, "forecast_turns")
        self._finder = self._state.finder(BASE)
        network = self._finder.network
        ids = sorted(network.intersections, key=natural_order)
        self._legs = [leg for int_id in ids for leg in network.legs(int_id)]
        self._forecasts: LegForecasts = {}
        headings = [
            tr("Intersection"), tr("Leg"), tr("Count in"), tr("Count out"), tr("Future in"),
            tr("Future out"), tr("Base in"), tr("Base out"),
        ]  # fmt: skip
        self.legs = CellTable(headings, 0, _FIGURES, self._on_typed)
        tip = tr("Optional: a travel model's base year, by which its error is corrected")
        for column in (6, 7):
            self.legs.horizontalHeaderItem(column).setToolTip(tip)
        self.body.insertWidget(1, self.legs, 3)
        self.body.setStretchFactor(self.turns, 1)
        self.turns.setMaximumHeight(8 * self.fontMetrics().height())
        for key, label in CORRECTIONS.items():
            self.correction.addItem(tr(label), key)
        family, shown = self._state.scenarios, scenario_of(intersections.layer)
        self.scenario.addItems(family.names[1:])
        is_future = shown != BASE and family[shown].parent != BASE
        self.scenario.setCurrentText(
            (family[shown].baseline or shown) if is_future else tr("Forecast")
        )
        self.load = self.buttons.addButton(
            tr("Load a Table…"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self.load.clicked.connect(self._load)
        self._show_legs()
        current = keys_of(
            intersections, [] if workspace.feature_id is None else [workspace.feature_id]
        )
        self.legs.setCurrentCell(
            next((n for n, leg in enumerate(self._legs) if leg.int_id in current), 0), 4
        )
        self.legs.currentCellChanged.connect(self._show_turns)
        self.correction.currentIndexChanged.connect(self._show_turns)
        self._show_turns()
        self.legs.setFocus()

    def apply(self) -> None:
        typed = {leg: own for leg, own in self._forecasts.items() if own}
        if not typed:
            raise CapacityError(tr("Type the future volumes of an intersection's legs first."))
        found = forecast_turns(self._finder.network, typed, self.correction.currentData())
        changes = {
            int_id: {name: rounded(volume, 1) for name, volume in each.volumes.items()}
            for int_id, each in found.items()
        }
        name = " ".join(self.scenario.currentText().split())

        def changed(family: Scenarios) -> Scenarios:
            known = family if name in family.names[1:] else family.adding(Scenario(name))
            return with_changes(self._state, known, name, changes)

        change_scenarios(self._study, changed)
        switch_to(self.workspace, name)
        notes = [
            f"{self._finder.name(k)}: {note}" for k, each in found.items() for note in each.notes
        ]
        text = tr(
            "Intersections with forecast turns in {name}: {count}.", name=name, count=len(found)
        )
        self.workspace.tell(text, notes)

    def _show_legs(self) -> None:
        network = self._finder.network
        self.legs.show_rows(
            [
                (
                    self._finder.name(leg.int_id),
                    leg_label(leg.approach),
                    *(
                        sum(each.volume for each in way(leg))
                        for way in (network.arriving, network.leaving)
                    ),
                    *map(self._forecasts.get(leg, {}).get, _FIGURES.values()),
                )
                for leg in self._legs
            ]
        )

    def _on_typed(self, row: int, column: int, text: str) -> None:
        own, name = self._forecasts.setdefault(self._legs[row], {}), _FIGURES[column]
        show_problem(self.problem, "")
        try:
            if text.strip():
                own[name] = read_leg_volume(text, self.legs.horizontalHeaderItem(column).text())
            else:
                own.pop(name, None)
        except CapacityError as error:
            show_problem(self.problem, str(error))
            self._show_legs()
        self._show_turns()

    def _show_turns(self, *_: object) -> None:
        """Of the intersection of the current row."""
        int_id = self._legs[self.legs.currentRow()].int_id if self._legs else ""
        typed = {leg: own for leg, own in self._forecasts.items() if own and leg.int_id == int_id}
        network, body = self._finder.network, ""
        self.correction.setEnabled(any(len(own) > 2 for own in self._forecasts.values()))
        try:
            for volumes, notes in forecast_turns(
                network, typed, self.correction.currentData()
            ).values():
                counted = {each.name: each.volume for each in network.movements(int_id)}
                rows = [
                    [cell(label, "left"), *(cell(printed(own[name], 0)) for name in volumes)]
                    for label, own in ((tr("Count"), counted), (tr("Forecast"), volumes))
                ]
                body = table(map(heading, ["", *volumes]), rows)
                body += "".join(element("p", note, "warning") for note in notes)
        except CapacityError as error:
            body = element("p", str(error), "faint")
        self.turns.setHtml(page(body, theme_of(self)))

    def _load(self) -> None:
        kinds = f"{tr('Tables')} (*.xlsx *.xls *.csv *.tsv *.txt)"
        path, _ = QFileDialog.getOpenFileName(self, tr("Forecasts by leg"), "", kinds)
        if path:
            show_problem(self.problem, "")
            with self.workspace.reporting(lambda error: show_problem(self.problem, str(error))):
                grids = load_grids(Path(path))
                lines = {row.number: row.cells for grid in grids[:1] for row in grid.rows}
                rows = [lines.get(number, ()) for number in range(1, max(lines, default=0) + 1)]
                loaded = read_forecasts(rows, Path(path).name, self._finder.network)
                for leg in loaded:
                    self._finder.require_leg(leg)
                self._forecasts.update(loaded)
            self._show_legs()
            self._show_turns()
