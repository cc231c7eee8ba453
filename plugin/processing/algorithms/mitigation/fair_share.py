"""``fair_share``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsProcessingParameterFeatureSink

from .....engines.common.translation import tr, tr_later
from .....engines.common.values import rounded
from .....engines.model.settings import OPTIONS
from .....engines.studies.fair_share import formula_text, project_shares
from ....scenarios.features import geometry_of
from ....storage.schema import Record
from ...base import Algorithm, intersection_source, key_parameter
from ...parameters.chosen_sites import ChosenSites, names_of, peaks_parameter, scenario_parameter
from ...run_context import RunContext

_FIGURES = ("existing", "approved", "project", "total", "of_traffic", "fair")


class FairShare(Algorithm):
    key = "fair_share"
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
        yield key_parameter("FORMULA", label, OPTIONS["fair_share"].choices, None)
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Fair share"))

    def read_layers(self, call: RunContext) -> None:
        call.columns()
        self._chosen = ChosenSites(call, call.get("String", "SCENARIO"))

    def execute(self, call: RunContext) -> dict[str, Any]:
        chosen, source = self._chosen, call.source()
        settings, sites = chosen.state.settings, dict(chosen.each(call))
        if call.given("FORMULA"):
            settings = settings.changed({"fair_share": call.key("FORMULA")})
        call.log([formula_text(settings)])
        records, formula = [], settings.option("fair_share")
        for share in project_shares(chosen.state, chosen.scenario, chosen.peaks, formula):
            if site := sites.get(share.key):
                figures = {name: getattr(share, name) for name in _FIGURES}
                row = {name: value and rounded(value, 1) for name, value in figures.items()}
                fields = {**names_of(site), "peak": share.peak, **row, "note": share.note}
                records.append(Record(fields, geometry_of(site)))
        always = ("int_id", "name", "peak", *_FIGURES, "note")
        return {"OUTPUT": call.write("OUTPUT", records, source.geometry_type, source.crs, always)}


ALGORITHMS = (FairShare,)
