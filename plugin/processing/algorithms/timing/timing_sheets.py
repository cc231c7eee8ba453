"""``timing_sheets``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsProcessingParameterFileDestination

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.documents.palette import LIGHT
from .....engines.studies.timing.optimizing import analyze_for_timing, is_a_signal
from .....engines.studies.warrants.scenario import peak_fields
from ....reports.saved_page import HTML_FILTER, save_page
from ....reports.timing_sheet_page import timing_sheet_html
from ...base import Algorithm, intersection_source
from ...parameters.chosen_sites import ChosenSites, peaks_parameter, scenario_parameter
from ...run_context import RunContext

_NEW_PAGE = '<div style="break-after: page;"></div>'


class TimingSheets(Algorithm):
    key = "timing_sheets"
    page = "methods/signal-timing"
    title = tr_later("Timing sheets")
    about = tr_later(
        "Writes a page to print for each signal: its timing in every peak, and its computed "
        "yellow, all-red and pedestrian times."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield scenario_parameter()
        yield peaks_parameter()
        yield QgsProcessingParameterFileDestination("OUTPUT", tr("Timing sheets"), HTML_FILTER)

    def read_layers(self, call: RunContext) -> None:
        call.columns()
        self._chosen = ChosenSites(call, call.get("String", "SCENARIO"))

    def execute(self, call: RunContext) -> dict[str, Any]:
        chosen, pages = self._chosen, []
        for key, site in chosen.each(call):
            if is_a_signal(site.fields):
                peaks = peak_fields(chosen.state, chosen.scenario, key, chosen.peaks)
                results = {
                    peak: analyze_for_timing(fields, settings=chosen.state.settings)
                    for peak, fields in peaks.items()
                }
                pages.append(timing_sheet_html(site.fields, results, LIGHT, chosen.scenario))
        if not pages:
            raise CapacityError(tr("None of these intersections is a signal."))
        path = call.get("FileOutput", "OUTPUT")
        save_page(path, _NEW_PAGE.join(pages), tr(self.title))
        return {"OUTPUT": path}


ALGORITHMS = (TimingSheets,)
