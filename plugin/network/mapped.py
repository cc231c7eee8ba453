"""A network with its place on the map."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsPointXY

from ...engines.common.progress import Feedback
from ...engines.common.translation import tr
from ...engines.common.units import METERS_PER_FOOT
from ...engines.common.values import some_of, to_text
from ...engines.model.fields import intersection_title
from ...engines.model.settings import Settings
from ...engines.network.linking import FieldChanges, title_of
from ...engines.network.links import Leg, Network
from ...engines.network.shapes import Position, line_of
from ...engines.studies.scenarios.intersections import IntersectionsById, is_addressable
from ..layers.columns import Columns
from ..layers.editing import change_inputs
from ..layers.ground import Ground
from ..layers.intersections import IntersectionLayer
from ..scenarios.features import read_intersections


class MappedNetwork:
    """It holds no layer, so any thread may use it. Points and lines are in ``crs``."""

    def __init__(
        self,
        sites: IntersectionsById,
        crs: QgsCoordinateReferenceSystem,
        settings: Settings,
        feature_ids: Mapping[str, int] | None = None,
        ground: Ground | None = None,
    ) -> None:
        """Off the main thread, give it a ``ground`` that was made there."""
        self.crs, self.settings, self.feature_ids = crs, settings, feature_ids or {}
        self.sites = {key: site for key, site in sites.items() if is_addressable(key)}
        self._all_sites, self._ground = sites, ground or Ground(crs)
        self._measured = self._ground.positions({k: s.place for k, s in self.sites.items()})

    @classmethod
    def of_features(
        cls,
        features: Iterable[QgsFeature],
        columns: Columns,
        crs: QgsCoordinateReferenceSystem,
        ground: Ground | None = None,
    ) -> MappedNetwork:
        sites, feature_ids = read_intersections(features, columns)
        return cls(sites, crs, columns.settings, feature_ids, ground)

    @cached_property
    def network(self) -> Network:
        return self.read_network()

    def read_network(self, feedback: Feedback | None = None) -> Network:
        """For a task: ``network``, in a way that can be canceled."""
        fields = {int_id: site.fields for int_id, site in self.sites.items()}
        self.network = Network.of(fields, self.settings, self._measured, feedback)
        return self.network

    @cached_property
    def points(self) -> dict[str, QgsPointXY]:
        centers = {k: QgsGeometry.fromWkt(site.place).centroid() for k, site in self.sites.items()}
        return {int_id: at.asPoint() for int_id, at in centers.items() if not at.isEmpty()}

    @property
    def is_measured(self) -> bool:
        """Whether lengths can be taken from the map."""
        return bool(self._measured)

    @cached_property
    def positions(self) -> Mapping[str, Position]:
        """In feet. With no CRS, coordinates are taken to be in the study's unit of length."""
        if self.is_measured:
            return self._measured
        unit = 1 / METERS_PER_FOOT if self.settings.metric else 1.0
        return {int_id: (at.x() * unit, at.y() * unit) for int_id, at in self.points.items()}

    def having(self, changes: Mapping[str, Mapping[str, Any]]) -> MappedNetwork:
        """The same with some fields changed."""
        sites = dict(self._all_sites)
        for int_id, own in changes.items():
            fields = {**sites[int_id].fields, **own}
            filled = {name: value for name, value in fields.items() if value is not None}
            sites[int_id] = sites[int_id]._replace(fields=filled)
        return MappedNetwork(sites, self.crs, self.settings, self.feature_ids, self._ground)

    def line(self, leg: Leg) -> list[QgsPointXY] | None:
        """From the far end of a linked leg to its intersection; None if either is nowhere."""
        start, end = (self.points.get(each.int_id) for each in (self.network.far_end[leg], leg))
        if start is None or end is None:
            return None
        squeeze = self._squeeze(end)
        first, last = self.flattened([start, end])
        inner = line_of(first, last, self.network.bends(leg))[1:-1]
        return [start, *(QgsPointXY(x / squeeze, y) for x, y in inner), end]

    def stub(self, leg: Leg, feet: float) -> list[QgsPointXY] | None:
        """A straight piece of a leg, toward its intersection."""
        end = self.points.get(leg.int_id)
        if end is None:
            return None
        size, way = feet * self.units_per_foot, math.radians(self.network.heading(leg))
        east, north = size * math.sin(way) / self._squeeze(end), size * math.cos(way)
        return [QgsPointXY(end.x() - east, end.y() - north), end]

    def flattened(self, line: Sequence[QgsPointXY]) -> list[Position]:
        """A line on a plane where its angles are true."""
        squeeze = self._squeeze(line[-1])
        return [(point.x() * squeeze, point.y()) for point in line]

    def differing(self, changes: Mapping[str, Mapping[str, Any]]) -> FieldChanges:
        """The changes that change something."""
        found = {
            int_id: {
                name: value
                for name, value in own.items()
                if to_text(value) != to_text(self.sites[int_id].fields.get(name))
            }
            for int_id, own in changes.items()
        }
        return {int_id: own for int_id, own in found.items() if own}

    def warnings(self) -> list[str]:
        """The faults of links, and the intersections that cannot have any."""
        found = [
            f"{title_of(self.network, int_id)}: {problem}"
            for int_id, problems in self.network.problems.items()
            for problem in problems
        ]
        unnamed = [
            intersection_title(site.fields)
            for key, site in self._all_sites.items()
            if key not in self.sites
        ]
        if unnamed:
            text = tr("These intersections need an int_id of their own to be linked: {list}.")
            found.append(text.format(list=some_of(unnamed)))
        return found

    def _squeeze(self, near: QgsPointXY) -> float:
        """A degree of longitude is shorter than one of latitude."""
        in_degrees = self.is_measured and self.crs.isGeographic()
        return max(math.cos(math.radians(near.y())), 0.01) if in_degrees else 1.0

    @cached_property
    def units_per_foot(self) -> float:
        """Northward, at the first intersection."""
        at = next((self.points[int_id] for int_id in self._measured), None)
        if at is None:
            return METERS_PER_FOOT if self.settings.metric else 1.0
        step = 1e-4 if self.crs.isGeographic() else 10.0
        ends = {"here": at.asWkt(), "north": QgsPointXY(at.x(), at.y() + step).asWkt()}
        found = list(self._ground.positions(ends).values())
        return step / (math.dist(found[0], found[-1]) or step)


def network_of(intersections: IntersectionLayer) -> MappedNetwork:
    """A layer's network as the user sees it, unsaved edits and all. For the main thread."""
    crs = intersections.layer.crs()
    return MappedNetwork.of_features(intersections.features(), intersections.columns, crs)


def store_changes(
    intersections: IntersectionLayer, mapped: MappedNetwork, changes: FieldChanges, title: str
) -> None:
    """Write changes to the layer that ``mapped`` was read from, as one undo step."""
    by_feature = {mapped.feature_ids[key]: own for key, own in mapped.differing(changes).items()}
    if by_feature:
        change_inputs(intersections, by_feature, title)
