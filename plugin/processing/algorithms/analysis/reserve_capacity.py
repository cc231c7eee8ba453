"""``reserve_capacity``."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from datetime import date
from typing import Any

from qgis.core import QgsProcessingParameterFeatureSink

from .....engines.common.errors import CapacityError
from .....engines.common.progress import check_canceled
from .....engines.common.translation import tr, tr_later
from .....engines.methods.result import RESULT_FIELDS
from ....layers.intersections import IntersectionLayer
from ....layers.reserve import RESERVE_FIELDS, Outlook, reserve_field, reserve_summary
from ....scenarios.years import years_ahead
from ....styles.reserve import style_reserve
from ...base import Algorithm, intersection_source, method_parameter
from ...outputs.copying import ExtendedCopy
from ...outputs.styling import on_load
from ...parameters.options import chosen_target, number_parameter, optional_number, target_parameter
from ...run_context import RunContext


class ReserveCapacity(Algorithm):
    key = "reserve_capacity"
    page = "mitigation"
    title = tr_later("Reserve capacity")
    about = tr_later(
        "Copies a layer of intersections and adds their results and ic_growth: the percent by "
        "which all volumes can grow, or must shrink, to stay within the study's criteria. ic_limit "
        "names the one that fails first. Given a growth rate, ic_year is the year in which it "
        "does. Where there is no figure, ic_note says why."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield method_parameter()
        yield target_parameter()
        yield number_parameter("RATE", tr("Growth, % a year"), 0, 50)
        yield number_parameter("YEAR", tr("Year of the volumes"), 1900, 2200, whole=True)
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Reserve capacity"))

    def read_layers(self, call: RunContext) -> None:
        self._columns = call.columns()
        self._year = optional_number(call, "YEAR", "Int")
        if self._year is None:
            self._year = date.today().year
            with suppress(CapacityError):  # a source that is no layer is no scenario
                self._year += years_ahead(IntersectionLayer(call.layer()))

    def execute(self, call: RunContext) -> dict[str, Any]:
        method, settings = call.key("METHOD"), self._columns.settings
        target = chosen_target(call, settings) if call.given("TARGET") else None
        outlook = Outlook(target, self._year, optional_number(call, "RATE"))
        copy = ExtendedCopy(call, self._columns, [*RESULT_FIELDS, *RESERVE_FIELDS], reserve_field)
        growths, letter = [], outlook.letter(settings)
        for feature, row in copy.rows():
            check_canceled(call.feedback)
            fields = outlook.fields(self._columns.analyze(row, method))
            copy.add(feature, row, list(fields.values()))
            growths.append(fields["ic_growth"])
        call.feedback.pushInfo(reserve_summary(growths, letter))
        destination = copy.close()
        on_load(call, destination, lambda layer: style_reserve(layer, letter))
        return {"OUTPUT": destination}


ALGORITHMS = (ReserveCapacity,)
