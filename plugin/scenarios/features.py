"""A layer's features as the plain data on which scenarios work."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from qgis.core import QgsFeature, QgsGeometry

from ...engines.common.values import to_text
from ...engines.model.method_names import AUTO, METHODS
from ...engines.network.keys import keys_for
from ...engines.studies.scenarios.intersections import (
    IntersectionInputs,
    IntersectionsById,
)
from ...engines.studies.scenarios.outcomes import StudyArea
from ..compat import plain
from ..layers.columns import Columns
from ..layers.intersections import IntersectionLayer
from ..layers.reading import in_order, read_field


def read_intersections(
    features: Iterable[QgsFeature], columns: Columns
) -> tuple[IntersectionsById, dict[str, int]]:
    """The intersections, each with the method of its stored result, and their feature ids."""
    sites = {feature.id(): inputs_of(feature, columns) for feature in in_order(features)}
    ids = dict(zip(keys_for(site.int_id for site in sites.values()), sites))
    return {key: sites[fid] for key, fid in ids.items()}, ids


def inputs_of(feature: QgsFeature, columns: Columns) -> IntersectionInputs:
    row = columns.row(feature)
    method = columns.value(row, "ic_method")
    place = "" if feature.geometry().isEmpty() else feature.geometry().asWkt()
    return IntersectionInputs(columns.inputs(row), place, method if method in METHODS else AUTO)


def feature_ids(intersections: IntersectionLayer) -> dict[str, int]:
    """By the keys of ``read_intersections``, of which it needs only one field."""
    at = intersections.columns.position.get("int_id")
    features = in_order([*read_field(intersections.layer, at or 0), *intersections.hidden()])
    int_ids = plain(None if at is None else feature.attribute(at) for feature in features)
    return dict(zip(keys_for(map(to_text, int_ids)), (feature.id() for feature in features)))


def keys_of(intersections: IntersectionLayer, ids: Iterable[int]) -> set[str]:
    wanted = set(ids)
    return {key for key, fid in feature_ids(intersections).items() if fid in wanted}


def geometry_of(site: IntersectionInputs) -> QgsGeometry:
    return QgsGeometry.fromWkt(site.place)


def scope_of(keys: Collection[str] | None, area: QgsGeometry | None) -> StudyArea:
    """``area`` is in the intersections' CRS."""
    if area is None:
        return StudyArea(keys)
    return StudyArea(keys, lambda site: bool(geometry_of(site).intersects(area)))
