"""Signal and multi-way stop warrants for the current intersection."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import combinations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale
from qgis.PyQt.QtWidgets import QComboBox, QDoubleSpinBox, QGroupBox

from .....engines.common.translation import tr, tr_later
from .....engines.common.units import Unit
from .....engines.counts.count import Interval, day_text, is_dated
from .....engines.model.field_reader import read_intersection
from .....engines.studies.warrants import EDITIONS, WarrantOptions, counted_days
from .....engines.studies.warrants.scenario import scenario_warrants
from .....engines.studies.warrants.streets import lanes_text
from ....reports.warrant_page import warrants_html
from ....scenarios.mitigating import intervals_at
from ...command import Command, Section
from ...current_site import current_site
from ...page_dialog import PageDialog
from ...workspace import Workspace


class WarrantsDialog(PageDialog):
    def __init__(self, workspace: Workspace) -> None:
        site = current_site(workspace)
        fields = site.state.sites(site.scenario)[site.key].fields
        intersection = read_intersection(fields, site.state.settings, draft=True)
        super().__init__(workspace, "warrants", 175)
        self._site, self._approaches = site, [each.name for each in intersection.entries]
        self.columns.setStretch(1, 1)
        self.speed.setSuffix(f" {Unit.SPEED.symbol(intersection.metric)}")
        self._enable_options(False)
        study = self.intersections.study
        self.compute(
            tr("Warrants"),
            lambda _: intervals_at(study, intersection.int_id),
            self._begin,
        )

    def _enable_options(self, enabled: bool) -> None:
        for group in self.findChildren(QGroupBox):
            group.setEnabled(enabled)

    def _begin(self, counts: Sequence[Interval]) -> None:
        self._counts, self._days = counts, counted_days(counts)
        self._enable_options(True)
        self._offer_choices()
        for box in self.findChildren(QComboBox):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            box.currentIndexChanged.connect(self.refresh)
        for box in self.findChildren(QDoubleSpinBox):
            box.valueChanged.connect(self.refresh)
        self.small_town.toggled.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        options = self._options()
        for box in (self.minor_delay, self.crashes):
            box.setEnabled(options.edition == "2009" and bool(self._counts))
        with self.workspace.reporting(self.present_error):
            warrants = scenario_warrants(*self._site, self._counts, options)
            self.present(partial(warrants_html, self.fields, warrants))

    def _offer_choices(self) -> None:
        for key, label in EDITIONS.items():
            self.edition.addItem(tr(label), key)
        if len(self._days) > 1:
            self.day.addItem(tr("Average weekday"), None)
        for at, day in enumerate(self._days):
            weekday = QLocale(QgsApplication.locale()).dayName(day.isoweekday()) * is_dated(day)
            self.day.addItem(f"{day_text(day)} {weekday}", at)
        self.day.setEnabled(bool(self._days))
        self.major.addItem(tr("Intersection's own"), "")
        for pair in map(" ".join, combinations(self._approaches, 2)):
            self.major.addItem(pair, pair)
        for box in (self.major_lanes, self.minor_lanes):
            box.addItem(tr("Intersection's own"), None)
            for lanes in (1, 2):
                box.addItem(lanes_text(lanes), lanes)

    def _options(self) -> WarrantOptions:
        day, crashes = self.day.currentData(), int(self.crashes.value())
        return WarrantOptions(
            edition=self.edition.currentData(),
            day=None if day is None else self._days[day],
            factor=self.factor.value(),
            speed=self.speed.value() or None,
            small_town=self.small_town.isChecked(),
            major_lanes=self.major_lanes.currentData(),
            minor_lanes=self.minor_lanes.currentData(),
            right_turns=self.right_turns.value(),
            stopped_delay=self.stopped_delay.value() or None,
            minor_delay=self.minor_delay.value() or None,
            crashes=None if crashes < 0 else crashes,
            major=tuple(self.major.currentData().split()),
        )


# fmt: off
COMMANDS = (
    Command("warrants", tr_later("Signal and Stop Warrants…"), Section.MITIGATION, 20,
            lambda workspace: WarrantsDialog(workspace).open()),
)
# fmt: on
