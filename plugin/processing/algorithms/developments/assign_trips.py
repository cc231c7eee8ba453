"""``assign_trips`` and ``forecast_turns``: future traffic on any layer, as a table."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsWkbTypes,
)

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.common.values import rounded
from .....engines.model.field_reader import MAX_VOLUME
from .....engines.network.paths import PathFinder
from .....engines.studies.developments.assignment import SiteDemand, assign, by_movement
from .....engines.studies.developments.development import Development, TripRules
from .....engines.studies.developments.distribution import check_gates
from .....engines.studies.developments.driveways import driveways_in
from .....engines.studies.developments.notation import (
    read_gates,
    read_legs,
    read_paths,
    read_streams,
)
from .....engines.studies.forecasts.link_forecasts import (
    CORRECTIONS,
    forecast_turns,
    read_forecasts,
)
from .....engines.studies.scenarios.intersections import natural_order
from ....layers.ground import Ground
from ....layers.intersections import IntersectionLayer
from ....layers.reading import values_of
from ....network.mapped import MappedNetwork, network_of
from ....storage.schema import Record
from ....storage.study import Study
from ...base import ANY_VECTOR, Algorithm, intersection_source
from ...parameters.choices import Choice
from ...parameters.options import number_parameter
from ...parameters.scenarios import text_parameter
from ...parameters.site_parameters import SITE_LABELS
from ...run_context import RunContext


class _NetworkAlgorithm(Algorithm):
    def read_layers(self, call: RunContext) -> None:
        """Paths need all of a study, whatever its layer's filter hides."""
        self._whole: MappedNetwork | None = None
        layer = None
        with suppress(CapacityError):  # a source that is no layer
            layer = call.layer()
        if layer is not None and layer.subsetString() and Study.of(layer):
            self._whole = network_of(IntersectionLayer(layer))
        else:
            self._columns, self._ground = call.columns(), Ground(call.source().crs)

    def mapped(self, call: RunContext) -> MappedNetwork:
        crs = call.source().crs
        return self._whole or MappedNetwork.of_features(
            call.features(), self._columns, crs, self._ground
        )

    def write(
        self, call: RunContext, rows: Iterable[dict[str, Any]], *always: str
    ) -> dict[str, Any]:
        records = [
            Record(row) for row in sorted(rows, key=lambda row: natural_order(row["int_id"]))
        ]
        nowhere = QgsWkbTypes.Type.NoGeometry
        return {"OUTPUT": call.write("OUTPUT", records, nowhere, call.source().crs, always)}


class AssignTrips(_NetworkAlgorithm):
    key = "assign_trips"
    title = tr_later("Assign a site's trips")
    about = tr_later(
        "Puts a site's trips on the movements of linked intersections, by the shortest paths that "
        "have lanes. A leg is an int_id and the approach that arrives on it. Pass-by drivers come "
        "from the traffic that passes the access legs. Add scenario takes the table as its trips."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        for name in ("ACCESS", "GATES"):
            yield text_parameter(name, tr(SITE_LABELS[name]), optional=False)
        yield number_parameter("TRIPS_IN", tr("New trips in"), 0, MAX_VOLUME, 0)
        yield number_parameter("TRIPS_OUT", tr("New trips out"), 0, MAX_VOLUME, 0)
        yield number_parameter("PASS_BY", tr("Pass-by drivers"), 0, MAX_VOLUME)
        yield number_parameter("DIVERTED", tr("Diverted drivers"), 0, MAX_VOLUME)
        for name in ("PATHS", "PASS_BY_FROM", "DIVERTED_FROM"):
            yield text_parameter(name, tr(SITE_LABELS[name]))
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Trips"), *ANY_VECTOR)

    def execute(self, call: RunContext) -> dict[str, Any]:
        mapped = self.mapped(call)
        fields = {int_id: site.fields for int_id, site in mapped.sites.items()}
        finder = PathFinder(mapped.network, driveways_in(fields))
        call.log(warnings=[*mapped.warnings(), *finder.doubts()])
        access = read_legs(call.get("String", "ACCESS"))
        site = Development(
            "",
            access=access,
            gates=read_gates(call.get("String", "GATES")),
            paths=read_paths(call.get("String", "PATHS"), finder, access),
            pass_by=read_streams(call.get("String", "PASS_BY_FROM")),
            diverted=read_streams(call.get("String", "DIVERTED_FROM")),
            agency=TripRules.of(mapped.settings),
        )
        site.check_values()
        names = ("TRIPS_IN", "TRIPS_OUT", "PASS_BY", "DIVERTED")
        demand = SiteDemand(*(call.get("Double", name) for name in names))
        if (site.pass_by and not demand.pass_by) or (site.diverted and not demand.diverted):
            call.log(warnings=[tr("Streams were named for no drivers, so they are not used.")])
        if not (demand.entering or demand.exiting):
            check_gates(finder, site)
        assignment = assign(finder, site, demand, fields)
        call.log(warnings=assignment.notes)
        rows = [
            {"int_id": int_id, "movement": movement, "trips": round(count, 6)}
            for int_id, trips in by_movement(assignment.flows).items()
            for movement, count in sorted(trips.items())
        ]
        return self.write(call, rows, "int_id", "movement", "trips")


class ForecastTurns(_NetworkAlgorithm):
    key = "forecast_turns"
    title = tr_later("Forecast turns from link volumes")
    about = tr_later(
        "Fits the counted turns to future hourly volumes on each leg, by the Furness method. The "
        "table has int_id, leg (EB for the west leg), in and out. With a model's base year in "
        "base_in and base_out, its error against the count is corrected first. Add scenario takes "
        "the result as its changed inputs."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield QgsProcessingParameterFeatureSource("FORECASTS", tr("Forecasts by leg"), ANY_VECTOR)
        corrections = {key: tr(label) for key, label in CORRECTIONS.items()}
        yield Choice("CORRECTION", tr("Correction of a model"), corrections, "difference")
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Turning volumes"), *ANY_VECTOR)

    def execute(self, call: RunContext) -> dict[str, Any]:
        network, table = self.mapped(call).network, call.source("FORECASTS")
        cells = [table.fields.names(), *(values_of(f) for f in call.features("FORECASTS"))]
        forecasts = read_forecasts(cells, table.name, network)
        rows = []
        for int_id, (volumes, notes) in forecast_turns(
            network, forecasts, call.key("CORRECTION")
        ).items():
            place = tr("Intersection {id}", id=int_id)
            call.log(warnings=[f"{place}: {note}" for note in notes])
            rows.append({"int_id": int_id, **{name: rounded(n, 1) for name, n in volumes.items()}})
        return self.write(call, rows, "int_id")


ALGORITHMS = (AssignTrips, ForecastTurns)
