"""``turn_lane_warrants``."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import inf
from typing import Any

from qgis.core import QgsProcessingParameterFeatureSink, QgsProcessingParameterFileDestination

from .....engines.common.errors import InputError
from .....engines.common.translation import tr, tr_later
from .....engines.common.units import Unit
from .....engines.common.values import rounded
from .....engines.documents.palette import LIGHT
from .....engines.model.settings import OPTIONS
from .....engines.studies.warrants.scenario import peak_fields
from .....engines.studies.warrants.turn_lanes import (
    TURN_WARRANTS,
    TurnLaneStudy,
    turn_lane_warrants,
)
from ....reports.saved_page import HTML_FILTER, refusal_html, save_page
from ....reports.turn_lane_page import turn_lanes_html
from ....scenarios.features import geometry_of
from ....storage.schema import Record
from ...base import Algorithm, intersection_source
from ...parameters.choices import Choice
from ...parameters.chosen_sites import ChosenSites, names_of, peaks_parameter, scenario_parameter
from ...parameters.options import number_parameter, optional_number
from ...run_context import RunContext

_FIELDS = ("int_id", "name", "movement", "peak", "warrant", "finding", "note")


class CheckTurnLanes(Algorithm):
    key = "turn_lane_warrants"
    page = "turn-lanes"
    title = tr_later("Turn-lane warrants")
    about = tr_later(
        "Writes a row for each left and right turn in each peak: whether it warrants a lane of its "
        "own, and the storage that the lane needs."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield scenario_parameter()
        yield peaks_parameter()
        yield number_parameter("SPEED", tr("Major speed"), 5, 130)
        for name, choices in TURN_WARRANTS.items():
            choice = Choice(name.upper(), tr(OPTIONS[name].label), choices, None)
            choice.setHelp(
                tr("The published limits to use. If empty, those of the study's profile.")
            )
            yield choice
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Turn-lane warrants"))
        yield QgsProcessingParameterFileDestination(
            "REPORT", tr("Report"), HTML_FILTER, optional=True, createByDefault=False
        )

    def read_layers(self, call: RunContext) -> None:
        call.columns()
        self._chosen = ChosenSites(call, call.get("String", "SCENARIO"))

    def execute(self, call: RunContext) -> dict[str, Any]:
        chosen, source, records, pages = self._chosen, call.source(), [], []
        settings = chosen.state.settings.changed(
            {name: call.key(name.upper()) for name in TURN_WARRANTS if call.given(name.upper())}
        )
        for key, site in chosen.each(call):
            peaks = peak_fields(chosen.state, chosen.scenario, key, chosen.peaks)
            rows: Iterable[dict[str, Any]]
            try:
                found = turn_lane_warrants(peaks, settings, optional_number(call, "SPEED"))
            except InputError as error:
                rows = [{"note": str(error)}]
                pages.append(refusal_html(site.fields, error))
            else:
                rows = _rows(found)
                if call.given("REPORT"):
                    pages.append(turn_lanes_html(site.fields, found, LIGHT, chosen.scenario))
            records += [Record({**names_of(site), **row}, geometry_of(site)) for row in rows]
        outputs = {}
        if call.given("REPORT"):
            outputs["REPORT"] = call.get("FileOutput", "REPORT")
            save_page(outputs["REPORT"], "<br>".join(pages), tr(self.title))
        output = call.write("OUTPUT", records, source.geometry_type, source.crs, _FIELDS)
        return {**outputs, "OUTPUT": output}


def _rows(found: TurnLaneStudy) -> Iterator[dict[str, Any]]:
    for lane in found.lanes:
        limit = lane.chart.limit if lane.chart else inf
        notes = (lane.reason, lane.caution, lane.storage_basis, *found.notes)
        yield {
            "movement": lane.movement,
            "peak": lane.peak,
            "volume": lane.volume,
            "warrant": lane.verdict.value if lane.verdict else None,
            "threshold": None if limit == inf else rounded(limit, 1),
            "storage": lane.storage and rounded(Unit.LENGTH.shown(lane.storage, found.metric), 0),
            "finding": found.recommendation(lane.movement),
            "note": " ".join(filter(None, notes)),
        }


ALGORITHMS = (CheckTurnLanes,)
