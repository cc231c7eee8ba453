"""Turn-lane warrants and storage for the current intersection."""

from __future__ import annotations

from functools import partial

from .....engines.common.translation import tr, tr_later
from .....engines.common.units import Unit
from .....engines.model.field_reader import read_intersection
from .....engines.studies.warrants.scenario import peak_fields
from .....engines.studies.warrants.turn_lanes import TURN_WARRANTS, turn_lane_warrants
from ....reports.turn_lane_page import turn_lanes_html
from ...command import Command, Section
from ...current_site import current_site
from ...page_dialog import PageDialog
from ...workspace import Workspace


class TurnLanesDialog(PageDialog):
    def __init__(self, workspace: Workspace) -> None:
        site = current_site(workspace)
        self._peaks = peak_fields(site.state, site.scenario, site.key)
        fields = next(iter(self._peaks.values()))
        metric = read_intersection(fields, site.state.settings, draft=True).metric
        super().__init__(workspace, "turn_lanes", 125)
        self._site = site
        self.speed.setSuffix(f" {Unit.SPEED.symbol(metric)}")
        for name, choices in TURN_WARRANTS.items():
            box = getattr(self, name)
            for key, label in choices.items():
                box.addItem(tr(label), key)
            box.setCurrentIndex(box.findData(site.state.settings.option(name)))
            box.currentIndexChanged.connect(self.refresh)
        self.speed.valueChanged.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        peaks, site, speed = self._peaks, self._site, self.speed.value() or None
        chosen = {name: getattr(self, name).currentData() for name in TURN_WARRANTS}
        settings = site.state.settings.changed(chosen)
        self.compute(
            tr("Turn-lane warrants"),
            lambda _: turn_lane_warrants(peaks, settings, speed),
            lambda found: self.present(
                partial(turn_lanes_html, self.fields, found, scenario=site.scenario)
            ),
        )


# fmt: off
COMMANDS = (
    Command("turn_lanes", tr_later("Turn-Lane Warrants…"), Section.MITIGATION, 30,
            lambda workspace: TurnLanesDialog(workspace).open()),
)
# fmt: on
