"""Cutting out a study area: some intersections become a study of their own."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsProject

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.common.values import some_of, to_text
from ...engines.methods.result import Result
from ...engines.model.fields import intersection_title
from ...engines.model.legs import APPROACHES
from ...engines.network.linking import cutting_off
from ...engines.network.links import Leg
from ...engines.studies.scenarios.scenario import BASE
from ...engines.studies.scenarios.site_changes import with_inputs
from ...engines.studies.study_area import extract, with_driveways
from ..layers.csv_files import require_whole_csv
from ..layers.ground import Ground
from ..layers.intersections import IntersectionLayer, filter_notes
from ..layers.new_study import copy_records
from ..scenarios import state_of
from ..scenarios.base import base_layers
from ..scenarios.features import feature_ids, geometry_of, keys_of
from ..scenarios.store import save_scenarios
from ..storage.datasets import check
from ..storage.developments import erase_development
from ..storage.format import INTERSECTIONS, LINKS
from ..storage.geopackage import Database
from ..storage.schema import Record
from ..storage.study import Study, is_scenario_layer
from .mapped import MappedNetwork

_ID_COLUMNS = ("int_id", "from_id", "to_id")
_STREET_FEET = 150  # around the intersections, within which a street line is kept


class StudyCut:
    """Make it on the main thread, and ``write`` it on any. The source is not changed."""

    def __init__(self, intersections: IntersectionLayer, keys: Collection[str]) -> None:
        """``keys`` may include intersections that only a scenario has."""
        require_whole_csv(intersections.layer)
        self._source, self._state = intersections.study, state_of(intersections)
        base, sites = _base_of(intersections), self._state.sites(BASE)
        if not any(key in sites for key in keys):
            raise CapacityError(tr("Select the intersections of the study area first."))
        self._crs, self._kept = base.layer.crs(), with_driveways(self._state, keys)
        mapped = MappedNetwork(sites, self._crs, self._state.settings)
        gates = cutting_off(mapped.network, self._kept)
        results = self._state.results_of(
            {k: with_inputs(s, gates.get(k, {})) for k, s in sites.items() if k in self._kept}
        )
        by_feature = {fid: key for key, fid in feature_ids(base).items()}
        self._records = [
            _revised(record, gates.get(key, {}), results[key])
            for feature, record in zip(base.features(), copy_records(base))
            if (key := by_feature[feature.id()]) in self._kept
        ]
        self._extract = extract(self._state, self._kept, gates, Ground(self._crs).positions)
        self._near = _surroundings(mapped, self._kept)
        self.summary = tr(
            "The new study has {count} of the {total} intersections, with their links, counts, "
            "peaks and scenarios.",
            count=len(self._records),
            total=len(sites),
        )
        self.notes = [*filter_notes(intersections), *self._losses(gates)]

    @classmethod
    def of_selection(cls, intersections: IntersectionLayer) -> StudyCut:
        return cls(intersections, keys_of(intersections, intersections.layer.selectedFeatureIds()))

    def write(self, path: Path | str) -> Study:
        fill = self._fill if self._source else None
        return Study.create(path, self._crs, self._records, (), self._state.settings, fill)

    def _losses(self, gates: Mapping[str, Mapping[str, Any]]) -> list[str]:
        notes = []
        legs = [
            str(Leg(int_id, approach))
            for int_id, own in gates.items()
            for approach in APPROACHES
            if f"{approach}_from" in own
        ]
        if legs:
            text = tr(
                "These legs become gates, and keep their lengths: {list}. Signals beyond them no "
                "longer affect the results."
            )
            notes.append(text.format(list=some_of(legs)))
        added = [
            intersection_title(self._state.sites(scenario.name)[key].fields)
            for scenario in self._state.scenarios
            for key in sorted(scenario.added - self._kept)
        ]
        if added:
            text = tr("These intersections, which scenarios add, are left out: {list}.")
            notes.append(text.format(list=some_of(added)))
        if self._extract.dropped:
            text = tr(
                "These developments reach beyond the study area, so they are left out, and their "
                "trips within it become typed trips of the scenarios: {list}."
            )
            notes.append(text.format(list=some_of([each.name for each in self._extract.dropped])))
        if self._extract.changed:
            text = tr("These scenarios do not have all the volumes that they had: {list}.")
            notes.append(text.format(list=some_of(self._extract.changed)))
        return notes

    def _fill(self, target: Database) -> None:
        if self._source is None:
            return
        self._source.copy_tables(target, scenarios=True)
        for [table] in target.select("gpkg_contents", "table_name"):
            columns = () if table in (INTERSECTIONS, LINKS) else target.columns_of(table)
            for column in (name for name in _ID_COLUMNS if name in columns):
                held = [row[0] for row in target.select(table, f"DISTINCT {column}")]
                outside = [key for key in held if key and to_text(key) not in self._kept]
                target.delete(table, {column: outside})
        for development in self._extract.dropped:
            erase_development(target, development.key)
        save_scenarios(Study(target.dataset.GetDescription()), self._extract.scenarios)
        _drop_streets(target, self._near)


def _base_of(intersections: IntersectionLayer) -> IntersectionLayer:
    layer, study = intersections.layer, intersections.study
    if study is None or not is_scenario_layer(layer):
        return intersections
    shown = base_layers(layer.project() or QgsProject.instance(), study.path)
    return IntersectionLayer(shown[0] if shown else study.intersection_layer())


def _revised(record: Record, gates: Mapping[str, Any], result: Result) -> Record:
    """A result that it holds may have depended on a neighbor that is left out."""
    analyzed = record.fields.get("ic_los") or record.fields.get("ic_note")
    return record._replace(
        fields={**record.fields, **gates, **(result.fields() if analyzed else {})}
    )


def _surroundings(mapped: MappedNetwork, kept: Collection[str]) -> QgsGeometry:
    """The area that the intersections enclose, with a margin."""
    placed = [key for key in kept if key in mapped.points]
    area = QgsGeometry.collectGeometry([geometry_of(mapped.sites[key]) for key in placed])
    return area.convexHull().buffer(_STREET_FEET * mapped.units_per_foot, 4)


def _drop_streets(target: Database, near: QgsGeometry) -> None:
    streets = target.dataset.GetLayerByName(LINKS)
    if streets is not None:
        lines = {
            street.GetFID(): street.GetGeometryRef().ExportToWkt()
            for street in streets
            if street.GetGeometryRef()
        }
        for fid, line in lines.items():
            if not QgsGeometry.fromWkt(line).intersects(near):
                check(streets.DeleteFeature(fid))
        target.query(f"RECOMPUTE EXTENT ON {LINKS}")  # or the map opens on the whole model
