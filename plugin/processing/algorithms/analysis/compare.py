"""``compare_alternatives``."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from qgis.core import QgsProcessingParameterFeatureSink, QgsProcessingParameterFileDestination

from .....engines.common.errors import InputError
from .....engines.common.progress import check_canceled
from .....engines.common.translation import tr, tr_later
from .....engines.common.values import to_text
from .....engines.documents.palette import LIGHT
from .....engines.methods.result import RESULT_FIELDS
from .....engines.studies.alternatives import Alternatives, alternatives
from ....layers.reading import values_of
from ....reports.alternatives_page import alternatives_html, assumptions
from ....reports.saved_page import HTML_FILTER, refusal_html, save_page
from ....storage.schema import Record
from ...base import Algorithm, intersection_source, method_parameter
from ...run_context import RunContext

_FIELDS = ("int_id", "name", "control", *RESULT_FIELDS, "varied", "assumed")


class CompareAlternatives(Algorithm):
    key = "compare_alternatives"
    page = "mitigation"
    title = tr_later("Compare methods and controls")
    about = tr_later(
        "Writes a row for each intersection under every method that applies, and as a signal, "
        "two-way stop, all-way stop and roundabout, with what was assumed for each."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield method_parameter()
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Alternatives"))
        yield QgsProcessingParameterFileDestination(
            "REPORT", tr("Report"), HTML_FILTER, optional=True, createByDefault=False
        )

    def read_layers(self, call: RunContext) -> None:
        self._columns = call.columns()

    def execute(self, call: RunContext) -> dict[str, Any]:
        source, records, pages = call.source(), [], []
        for feature in call.features():
            check_canceled(call.feedback)
            values = values_of(feature)
            fields = self._columns.inputs(values)
            names = {name: to_text(fields.get(name)) for name in ("int_id", "name")}
            rows: Iterable[Mapping[str, Any]]
            try:
                found = alternatives(fields, call.key("METHOD"), self._columns.settings_of(values))
            except InputError as error:
                rows = [{"ic_note": str(error)}]
                pages.append(refusal_html(fields, error))
            else:
                rows = _rows(found)
                if call.given("REPORT"):
                    pages.append(alternatives_html(fields, found, LIGHT))
            records += [Record({**names, **row}, feature.geometry()) for row in rows]
        outputs = {}
        if call.given("REPORT"):
            outputs["REPORT"] = call.get("FileOutput", "REPORT")
            save_page(outputs["REPORT"], "<br>".join(pages), tr(self.title))
        output = call.write("OUTPUT", records, source.geometry_type, source.crs, _FIELDS)
        return {**outputs, "OUTPUT": output}


def _rows(found: Alternatives) -> Iterator[dict[str, Any]]:
    for varied, group in (("method", found.methods), ("control", found.controls)):
        for each in group:
            yield {
                "control": to_text(each.fields.get("control")),
                **each.result.fields(),
                "varied": varied,
                "assumed": " ".join(assumptions(each)),
            }


ALGORITHMS = (CompareAlternatives,)
