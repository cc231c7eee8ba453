"""``warrants``."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from datetime import date
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from .....engines.common.errors import CapacityError, InputError
from .....engines.common.translation import tr, tr_later
from .....engines.common.values import quoted, rounded, to_text
from .....engines.documents.palette import LIGHT
from .....engines.model.intersection import Control
from .....engines.model.method_names import read_control
from .....engines.studies.warrants import (
    EDITIONS,
    WarrantOptions,
    Warrants,
    WarrantVerdict,
)
from .....engines.studies.warrants.scenario import scenario_warrants
from .....engines.studies.warrants.signal import point
from .....engines.studies.warrants.stop import street_units
from ....counts.stored import stored_intervals
from ....reports.saved_page import HTML_FILTER, refusal_html, save_page
from ....reports.warrant_page import warrants_html
from ....scenarios.features import geometry_of
from ....storage.schema import Record
from ...base import Algorithm, intersection_source
from ...parameters.choices import Choice
from ...parameters.chosen_sites import ChosenSites, names_of, peaks_parameter, scenario_parameter
from ...parameters.options import number_parameter, optional_number
from ...run_context import RunContext

#: The field of ``OUTPUT`` for each finding. It stays in English, so that a model can test it.
_FINDINGS = {"1": "warrant1", "2": "warrant2", "3": "warrant3", "stop": "multi_stop"}


class CheckWarrants(Algorithm):
    key = "warrants"
    page = "warrants"
    title = tr_later("Signal and stop warrants")
    about = tr_later(
        "Tests MUTCD signal warrants 1, 2 and 3 and the multi-way stop volume criteria on a "
        "study's counts, with a scenario's growth and trips. With no day, the counted weekdays are "
        "averaged. An intersection with no count is tested for the peak-hour warrant alone."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield scenario_parameter()
        yield peaks_parameter()
        yield Choice("EDITION", tr("Edition"), EDITIONS, "2009")
        yield QgsProcessingParameterString("DAY", tr("Day, as 2025-03-18"), optional=True)
        yield number_parameter("FACTOR", tr("Factor"), 0.1, 10, 1.0)
        yield number_parameter("SPEED", tr("Major speed"), 5, 130)
        yield QgsProcessingParameterBoolean(
            "SMALL_TOWN", tr("Isolated community under 10,000"), False
        )
        yield number_parameter("MAJOR_LANES", tr("Major lanes"), 1, 12, whole=True)
        yield number_parameter("MINOR_LANES", tr("Minor lanes"), 1, 12, whole=True)
        yield number_parameter("RIGHT_TURNS", f"{tr('Minor right turns')}, %", 0, 100, 100.0)
        yield number_parameter("STOPPED_DELAY", f"{tr('Stopped delay')}, veh·h", 0, 999)
        yield number_parameter("MINOR_DELAY", f"{tr('Minor-street delay')}, s/veh", 0, 9999)
        yield number_parameter("CRASHES", tr("Crashes"), 0, 99, whole=True)
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Warrants"))
        table = QgsProcessing.SourceType.TypeVector
        yield QgsProcessingParameterFeatureSink(
            "HOURS", tr("Hour by hour"), table, optional=True, createByDefault=False
        )
        yield QgsProcessingParameterFileDestination(
            "REPORT", tr("Report"), HTML_FILTER, optional=True
        )

    def read_layers(self, call: RunContext) -> None:
        call.columns()
        self._chosen = ChosenSites(call, call.get("String", "SCENARIO"))

    def execute(self, call: RunContext) -> dict[str, Any]:
        source, options, chosen = call.source(), _options(call), self._chosen
        counts = stored_intervals(chosen.study) if chosen.study else {}
        records, hours, pages = [], [], []
        for key, site in chosen.each(call):
            fields, names = site.fields, names_of(site)
            own = counts.get(names["int_id"], [])
            if not (own or chosen.scenario or call.given("SCENARIO")) and _has_a_signal(fields):
                continue
            try:
                found = scenario_warrants(
                    chosen.state, chosen.scenario, key, own, options, chosen.peaks
                )
            except InputError as error:
                summary = dict.fromkeys(_FINDINGS.values(), WarrantVerdict.UNKNOWN.value)
                summary["note"] = str(error)
                pages.append(refusal_html(fields, error))
            else:
                summary = _summary(found)
                hours += [Record({"int_id": names["int_id"], **row}) for row in _hours(found)]
                if call.given("REPORT"):
                    pages.append(warrants_html(fields, found, LIGHT))
            records.append(Record({**names, **summary}, geometry_of(site)))
        if not records:
            raise CapacityError(
                tr(
                    "None of these intersections has counts or lacks a signal. Import a count file "
                    "into the study, or name a scenario to test its peak hours."
                )
            )
        table = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
        outputs = {
            "OUTPUT": call.write("OUTPUT", records, source.geometry_type, source.crs),
            "HOURS": call.write("HOURS", hours, *table, always=["int_id"]),
            "REPORT": call.get("FileOutput", "REPORT") if call.given("REPORT") else None,
        }
        if outputs["REPORT"]:
            save_page(outputs["REPORT"], "<br>".join(pages), tr("Warrants"))
        return {name: value for name, value in outputs.items() if value}


def _has_a_signal(fields: Mapping[str, Any]) -> bool:
    with suppress(InputError):  # the warrants report it
        control = read_control(to_text(fields.get("control")))
        return control in (Control.SIGNAL, Control.DIAMOND, Control.SPUI)
    return False


def _options(call: RunContext) -> WarrantOptions:
    day = call.get("String", "DAY").strip()
    try:
        chosen = date.fromisoformat(day) if day else None
    except ValueError:
        cure = tr("Enter a date as 2025-03-18.")
        message = tr("{field} is {value}. {cure}", field="DAY", value=quoted(day), cure=cure)
        raise CapacityError(message) from None
    return WarrantOptions(
        edition=call.key("EDITION"),
        day=chosen,
        factor=call.get("Double", "FACTOR"),
        speed=optional_number(call, "SPEED"),
        small_town=call.get("Boolean", "SMALL_TOWN"),
        major_lanes=optional_number(call, "MAJOR_LANES", "Int"),
        minor_lanes=optional_number(call, "MINOR_LANES", "Int"),
        right_turns=call.get("Double", "RIGHT_TURNS"),
        stopped_delay=optional_number(call, "STOPPED_DELAY"),
        minor_delay=optional_number(call, "MINOR_DELAY"),
        crashes=optional_number(call, "CRASHES", "Int"),
    )


def _summary(warrants: Warrants) -> dict[str, str]:
    cautions = (f"{each.title}: {each.caution}" for each in warrants.findings if each.caution)
    verdicts = {field: warrants[key].verdict.value for key, field in _FINDINGS.items()}
    return {
        **verdicts,
        "note": " ".join([*cautions, *warrants.site.assumptions(), *warrants.left_out]),
    }


def _hours(warrants: Warrants) -> Iterator[dict[str, Any]]:
    site = warrants.site
    for hour in (*warrants.listed_hours(), *site.peaks):
        four, peak = point(site, 2, hour), point(site, 3, hour)
        stop_major, stop_minor = street_units(site, hour)
        yield {
            "hour": hour.label,
            "major_vol": four.major,
            "minor_vol": four.minor,
            "approach": four.approach.name,
            "limit2": rounded(four.limit, 1),
            "limit3": rounded(peak.limit, 1),
            "stop_major": stop_major,
            "stop_minor": stop_minor,
            "counts_for": " ".join(each.key for _, each in warrants.outline() if each.uses(hour)),
            "no_data": " ".join(sorted(hour.missing)),
        }


ALGORITHMS = (CheckWarrants,)
