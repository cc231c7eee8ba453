"""Searching a road layer for intersections: snapshot on the main thread, then run on any."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engines.common.collector import collector_paused
from ...engines.common.errors import CapacityError
from ...engines.common.optional_packages import require
from ...engines.common.progress import Feedback, tracked
from ...engines.common.translation import tr, tr_later
from ..layers.ground import has_crs
from ..layers.reading import Snapshot, values_of
from ..resources import PACKAGE
from ..storage.schema import Record
from .fields.proposal import main_streets, propose
from .fields.signs import SignLayer, place_signs
from .graph.clusters import MEDIAN, NodeCluster, find_sites
from .graph.legs import RoadLeg, legs_of
from .graph.noding import Line, build_network
from .graph.offsets import OFFSET, join_offsets
from .plane import Plane
from .tags import TagReader, suggest_columns

#: Which intersections to keep. The position of each is the number of main roads that it needs.
KINDS = {
    "all": tr_later("All intersections"),
    "on_main": tr_later("Intersections on main roads"),
    "main": tr_later("Intersections of two main roads"),
}
CLICK_REACH = 40.0  # meters
_MARGIN = 400.0  # meters of road around an area, for the legs of the intersections at its edge
_ROW = 50.0  # meters; intersections are listed in rows from north to south, as on a page
_OPTIONS_PROPERTY = f"{PACKAGE}/roads"


class RoadOptions(NamedTuple):
    columns: Mapping[str, str]  #: the layer's column for each of ``TAGS`` that it has
    service: bool = False  #: driveways and alleys count as roads
    median: float = MEDIAN
    offset: float = OFFSET

    @classmethod
    def of(cls, roads: QgsVectorLayer) -> RoadOptions:
        """Those last used with a layer, or else the ones that its fields suggest."""
        names = roads.fields().names()
        if not has_options(roads):
            return cls(suggest_columns(names))
        options = cls(**json.loads(roads.customProperty(_OPTIONS_PROPERTY)))
        return options._replace(columns={k: c for k, c in options.columns.items() if c in names})

    def save(self, roads: QgsVectorLayer) -> None:
        roads.setCustomProperty(_OPTIONS_PROPERTY, json.dumps(self._asdict()))


class Place(NamedTuple):
    """Where to search: polygons, or a point for the one intersection nearest to it."""

    geometry: QgsGeometry
    crs: QgsCoordinateReferenceSystem


class Found(NamedTuple):
    plane: Plane
    intersections: list[tuple[NodeCluster, dict[str, Any]]]
    others: list[complex]  #: the centers of the intersections that were seen but not asked for
    notes: list[str]

    def records(self, crs: QgsCoordinateReferenceSystem) -> list[Record]:
        transform = self.plane.transform_to(crs)
        return [
            Record(fields, self.plane.take(_point(site.center), transform))
            for site, fields in self.intersections
        ]


def has_options(roads: QgsVectorLayer) -> bool:
    return bool(roads.customProperty(_OPTIONS_PROPERTY))


def is_line_layer(layer: Any) -> bool:
    lines = QgsWkbTypes.GeometryType.LineGeometry
    return isinstance(layer, QgsVectorLayer) and layer.isValid() and layer.geometryType() == lines


class RoadSearch:
    """With ``selected``, only the intersections on the selected roads, with all their legs.

    ``signs`` are layers of signals, signs and turn restrictions.
    """

    def __init__(
        self,
        roads: QgsVectorLayer,
        options: RoadOptions,
        place: Place | None = None,
        *,
        selected: bool = False,
        kind: str = "all",
        mirrored: bool = False,
        metric: bool = False,
        signs: Sequence[QgsVectorLayer] = (),
    ) -> None:
        require("shapely")
        self.name = roads.name()
        self._check(roads, selected)
        self._options, self._mirrored, self._metric = options, mirrored, metric
        self._main_roads = list(KINDS).index(kind)
        self._tags = TagReader(self.name, roads.fields().names(), options.columns)
        self._selected = set(roads.selectedFeatureIds()) if selected else set()
        extent = roads.boundingBoxOfSelected() if selected else roads.extent()
        around = place or Place(QgsGeometry.fromRect(extent), roads.crs())
        if not (has_crs(roads.crs()) and has_crs(around.crs)):
            around = around._replace(crs=roads.crs())
        self._plane = plane = Plane(around.crs, around.geometry.boundingBox().center(), self.name)
        self._to_plane = plane.transform_from(roads.crs())
        self._place, ids = None, None
        if place or selected:
            area = plane.take(around.geometry, plane.transform_from(around.crs))
            box = area.boundingBox()
            box.grow(_MARGIN)
            request = QgsFeatureRequest(plane.box_in(box, roads.crs())).setNoAttributes()
            ids = [feature.id() for feature in roads.getFeatures(request)]
            self._place = area if place else None
        self._roads = Snapshot(roads, ids)
        self._signs = [SignLayer(layer, plane) for layer in signs]

    @collector_paused()
    def run(self, feedback: Feedback | None = None) -> Found:
        lines = list(self._lines(feedback))
        notes = self._tags.finish()
        if not self._plane.crs.isValid():
            notes.append(
                tr("{layer} has no CRS, so its units were taken as meters.", layer=self.name)
            )
        network = build_network(lines, feedback)
        sites = find_sites(network, self._options.median)
        sites = join_offsets(sites, network, self._options.offset)
        legs = {site: legs_of(site, network) for site in tracked(sites, len(sites), feedback)}
        sites = [site for site in sites if _is_intersection(legs[site])]
        wanted = [site for site in sites if self._covers(site) and self._wants(legs[site])]
        if self._is_click:
            wanted = sorted(wanted, key=self._distance)[:1]
        wanted.sort(key=lambda site: (-round(site.center.imag / _ROW), site.center.real))
        signs = place_signs(self._signs, {site: legs[site] for site in sites}, feedback)
        intersections = [
            (site, propose(site, legs[site], self._mirrored, self._metric, signs.get(site)))
            for site in tracked(wanted, len(wanted), feedback)
        ]
        others = [site.center for site in set(sites).difference(wanted)]
        return Found(self._plane, intersections, others, notes)

    def _check(self, roads: QgsVectorLayer, selected: bool) -> None:
        if not is_line_layer(roads):
            raise CapacityError(tr("{layer} is not a layer of lines.", layer=self.name))
        if selected and not roads.selectedFeatureCount():
            raise CapacityError(tr("No road of {layer} is selected.", layer=self.name))
        if (
            not has_crs(roads.crs())
            and 0 < max(roads.extent().width(), roads.extent().height()) < 5
        ):
            message = tr(
                "{layer} has no CRS, and seems to be in degrees. Set its CRS in its properties.",
                layer=self.name,
            )
            raise CapacityError(message)

    def _lines(self, feedback: Feedback | None) -> Iterator[Line]:
        for feature in self._roads.features(feedback):
            road = self._tags.read(values_of(feature)) if feature.hasGeometry() else None
            if road is None or (road.service and not self._options.service):
                continue
            road = road._replace(selected=feature.id() in self._selected)
            geometry = self._plane.take(feature.geometry(), self._to_plane)
            geometry.convertToStraightSegment()
            geometry.convertToMultiType()
            for part in geometry.asMultiPolyline():
                points = [complex(round(point.x(), 2), round(point.y(), 2)) for point in part]
                points = [p for at, p in enumerate(points) if not at or p != points[at - 1]]
                if len(points) > 1:
                    yield Line(road, points)

    @property
    def _is_click(self) -> bool:
        point = QgsWkbTypes.GeometryType.PointGeometry
        return self._place is not None and self._place.type() == point

    def _distance(self, site: NodeCluster) -> float:
        points = [site.center, *site.nodes] if self._is_click else [site.center]
        return min(_point(point).distance(self._place) for point in points)

    def _covers(self, site: NodeCluster) -> bool:
        return self._place is None or self._distance(site) <= CLICK_REACH * self._is_click

    def _wants(self, legs: list[RoadLeg]) -> bool:
        on_selection = not self._selected or any(leg.selected for leg in legs)
        return on_selection and main_streets(legs) >= self._main_roads


def _is_intersection(legs: list[RoadLeg]) -> bool:
    at_grade = not all(leg.freeway for leg in legs)
    return len(legs) > 2 and at_grade and any(leg.arrives for leg in legs)


def _point(at: complex) -> QgsGeometry:
    return QgsGeometry.fromPointXY(QgsPointXY(at.real, at.imag))
