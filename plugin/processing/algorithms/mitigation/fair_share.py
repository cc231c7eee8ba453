"""``fair_share``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsProcessingParameterFeatureSink

from .....engines.common.translation import tr, tr_later
from .....engines.common.values import rounded
from .....engines.studies.fair_share import FORMULAS, formula_text, project_shares
from ....scenarios.features import geometry_of
from ....storage.schema import Record
from ...base import Algorithm, intersection_source
from ...parameters.choices import Choice
from ...parameters.chosen_sites import ChosenSites, names_of, peaks_parameter, scenario_parameter
from ...run_context import RunContext

_FIGURES = ("existing", "approved", "project", "total", "added", "of_traffic", "fair")


class FairShare(Algorithm):
    key = "fair_share"
    page = "criteria"
    title = tr_later("Fair share")
    about = tr_later(
        "Writes, for each intersection and peak, the trips that a scenario adds to its baseline, "
        "their share of the entering traffic, and the project's fair share, both in percent."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield scenario_parameter()
        yield peaks_parameter()
        label = tr("Formula (empty: the study's)")
        yield Choice("FORMULA", label, FORMULAS, None)
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Fair share"))

    def read_layers(self, call: RunContext) -> None:
        call.columns()
        self._chosen = ChosenSites(call, call.get("String", "SCENARIO"))

    def execute(self, call: RunContext) -> dict[str, Any]:
        chosen, source = self._chosen, call.source()
        state, sites, records = chosen.state, dict(chosen.each(call)), []
        own = state.settings.option("fair_share")
        formula = call.key("FORMULA") if call.given("FORMULA") else own
        call.log([formula_text(formula)])
        for share in project_shares(state, chosen.scenario, chosen.peaks, formula, sites):
            if site := sites.get(share.key):
                figures = {name: getattr(share, name) for name in _FIGURES}
                row = {name: value and rounded(value, 1) for name, value in figures.items()}
                fields = {**names_of(site), "peak": share.peak, **row, "note": share.note}
                records.append(Record(fields, geometry_of(site)))
        always = ("int_id", "name", "peak", *_FIGURES, "note")
        return {"OUTPUT": call.write("OUTPUT", records, source.geometry_type, source.crs, always)}


ALGORITHMS = (FairShare,)
