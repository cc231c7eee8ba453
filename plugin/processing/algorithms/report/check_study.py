"""``check_study``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsFields,
    QgsGeometry,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSink,
    QgsWkbTypes,
)

from .....engines.common.translation import tr, tr_later
from ....compat import make_field
from ....network.checking import check_outcomes, check_summary
from ....storage.schema import Record
from ....storage.study import Study
from ...outputs.revising import write_records
from ...parameters.scenarios import StudyAlgorithm
from ...run_context import RunContext


class CheckStudy(StudyAlgorithm):
    key = "check_study"
    page = "check-study"
    title = tr_later("Check study")
    about = tr_later(
        "Lists what a reviewer would find in any scenario or peak: unbalanced links, long queues, "
        "guessed or ignored inputs, unusual counts, short splits, and differences between a "
        "scenario and its baseline. Items that were accepted with a remark are left out."
    )

    def declare(self) -> Iterable[Any]:
        yield from self.study_parameters()
        yield QgsProcessingParameterBoolean("ACCEPTED", tr("List accepted items too"), False)
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Checks"))

    def read_layers(self, call: RunContext) -> None:
        super().read_layers(call)
        self._study, self._is_spatial = Study.of(call.layer()), call.layer().isSpatial()

    def execute(self, call: RunContext) -> dict[str, Any]:
        items = check_outcomes(self._study, self.outcomes_by_peak(call))
        call.log([check_summary(items)])
        with_accepted, fields = call.get("Boolean", "ACCEPTED"), QgsFields()
        for name in ("int_id", "check", "message", *(["remark"] if with_accepted else [])):
            fields.append(make_field(name, str))
        records = [
            Record(item._asdict(), QgsGeometry.fromWkt(item.place).centroid())
            for item in items
            if with_accepted or item.remark is None
        ]
        shape = QgsWkbTypes.Type.Point if self._is_spatial else QgsWkbTypes.Type.NoGeometry
        return {"OUTPUT": write_records(call, "OUTPUT", fields, records, shape, self.crs)}


ALGORITHMS = (CheckStudy,)
