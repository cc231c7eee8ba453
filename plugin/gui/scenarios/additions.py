"""The grid in which project trips and intersections' own growth are typed."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.PyQt.QtWidgets import QHeaderView

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.model.fields import MOVEMENTS, intersection_title
from ....engines.studies.scenarios.intersections import (
    IntersectionInputs,
    IntersectionsById,
    is_addressable,
    natural_order,
)
from ....engines.studies.scenarios.scenario import Scenario, Scenarios
from ....engines.studies.scenarios.trip_table import Additions, read_growth, read_trips
from ....engines.studies.scenarios.trips import with_additions
from ..list_filter import KEYS
from .trips_table import TripsTable, has_lane

_GROWTH = ("rate", "factor")


class AdditionsGrid(TripsTable):
    """A row per intersection. A movement with no lane is shaded."""

    def __init__(self) -> None:
        super().__init__()
        self._keys: list[str] = []
        self._titles: list[str] = []
        self._columns: list[str] = []
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)

    def show_scenario(self, scenario: Scenario, sites: IntersectionsById) -> None:
        sites = {
            **{
                key: IntersectionInputs({"int_id": key})
                for key in (*scenario.trips, *scenario.own_growth)
            },
            **{key: site for key, site in sites.items() if is_addressable(key)},
        }
        self._keys = sorted(sites, key=natural_order)
        self._titles = [intersection_title(sites[key].fields) for key in self._keys]
        used = {name for own in scenario.trips.values() for name in own}
        used.update(name for site in sites.values() for name in MOVEMENTS if has_lane(site, name))
        self._columns = [*_GROWTH, *(name for name in MOVEMENTS if name in used)]
        self.clear()
        self.setRowCount(len(self._keys))
        self.setColumnCount(len(self._columns))
        self.setHorizontalHeaderLabels([tr("% a year"), tr("Factor"), *self._columns[2:]])
        self.setVerticalHeaderLabels([f"{k}  {t[:36]}" for k, t in zip(self._keys, self._titles)])
        for row, key in enumerate(self._keys):
            self.verticalHeaderItem(row).setData(KEYS, [key])
            values: dict[str, Any] = dict(scenario.trips.get(key, {}))
            if key in scenario.own_growth:
                rate, _, factor, _ = scenario.own_growth[key]
                values.update(rate=rate or None, factor=None if rate and factor == 1 else factor)
            for at, name in enumerate(self._columns):
                self.put(row, at, values.get(name), name in _GROWTH or has_lane(sites[key], name))
        for at in range(len(self._columns)):
            heading = self.horizontalHeaderItem(at).text()
            self.setColumnWidth(at, self.fontMetrics().horizontalAdvance(f"{heading}00"))

    def entered(self, scenario: Scenario, family: Scenarios) -> Scenario:
        """The scenario with what the grid holds."""
        self.finish_typing()
        additions = Additions({}, {}, [])
        for row, key in enumerate(self._keys):
            rate, factor, *trips = (self.item(row, at).text() for at in range(len(self._columns)))
            try:
                counts = {n: read_trips(text, n) for n, text in zip(self._columns[2:], trips)}
                if rate.strip() or factor.strip():
                    additions.growth[key] = read_growth(rate, factor)
            except CapacityError as error:
                raise CapacityError(f"{self._titles[row]}: {error}") from error
            if any(counts.values()):
                additions.trips[key] = {name: count for name, count in counts.items() if count}
        filled = with_additions(replace(scenario, trips={}, own_growth={}), additions, family)
        return replace(filled, baseline=scenario.baseline) if scenario.trips else filled
