"""Putting found intersections into a layer without undoing anyone's work."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable, NamedTuple

from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle, QgsSpatialIndex

from ...engines.common.progress import Feedback, tracked
from ...engines.common.translation import tr
from ...engines.common.values import to_text
from ..layers.adding import add_numbered, require_addable
from ..layers.editing import change_inputs
from ..layers.intersections import IntersectionLayer
from ..layers.writing import one_action, undo_step
from .fields.proposal import GUESSED
from .history import Run, run_of, save_runs, stored_runs
from .plane import Plane
from .search import CLICK_REACH, Found

_UNMOVED = 0.05  # meters
_SAME_SITE = 10.0  # meters by which a center may shift when the roads or the options change


class MergeSummary(NamedTuple):
    added: int
    changed: int
    kept: int
    ids: list[int]  #: of the features that were matched, and of those added in an edit session
    deleted: int = 0  #: found again, and left out

    def summary(self) -> str:
        text = tr("Intersections added: {count}.", count=self.added)
        if self.changed or self.kept:
            text += " " + tr(
                "Of the intersections already in the layer, {kept} were left as they were and "
                "{changed} were filled in.",
                kept=self.kept,
                changed=self.changed,
            )
        if self.deleted:
            text += " " + tr(
                "Intersections that you deleted earlier were not added again: {count}.",
                count=self.deleted,
            )
        return text


def merge(
    intersections: IntersectionLayer,
    found: Found,
    *,
    refresh: bool = False,
    restore: bool = False,
    feedback: Feedback | None = None,
) -> MergeSummary:
    """Add the intersections that are new, and give lanes to those that have none.

    ``refresh`` also replaces the values that are still marked as guessed, and ``restore``
    adds again the intersections that were deleted since an earlier run.
    """
    layer = intersections.layer
    require_addable(layer)
    place = _placer(intersections, found.plane)
    nodes = _Points(
        {
            f.id(): place(f.geometry())
            for f in intersections.features()
            if not f.geometry().isEmpty()
        }
    )
    records, matches = found.records(layer.crs()), _match(nodes, found, feedback)
    inputs = {f.id(): intersections.inputs(f) for f in intersections.features(matches.values())}
    changes = {
        feature_id: changed
        for at, feature_id in matches.items()
        if (changed := _changes(inputs[feature_id], records[at].fields, refresh))
    }
    runs, earlier = _lasting_runs(intersections, nodes, place)
    new = [
        record
        for at, (record, (site, _)) in enumerate(zip(records, found.intersections))
        if at not in matches and (restore or not earlier.near(site.center, _SAME_SITE))
    ]
    ids, title = list(matches.values()), tr("Add intersections from roads")
    if new or changes:
        with one_action(intersections), undo_step(layer, title):
            if new:
                save_runs(intersections, [*runs, run_of(new)])
                ids += add_numbered(intersections, new, title)
            if changes:
                change_inputs(intersections, changes, title)
    deleted = len(records) - len(matches) - len(new)
    return MergeSummary(len(new), len(changes), len(matches) - len(changes), ids, deleted)


class _Points:
    """Points of the plane, by any whole-numbered key."""

    def __init__(self, points: Mapping[int, complex]) -> None:
        self._points, self._index = points, QgsSpatialIndex()
        for key, point in points.items():
            self._index.addFeature(key, _around(point, 0))

    def near(self, center: complex, reach: float) -> list[tuple[float, int]]:
        """The distance and key of each point within reach."""
        keys = self._index.intersects(_around(center, reach))
        return [(gap, key) for key in keys if (gap := abs(self._points[key] - center)) <= reach]


def _around(point: complex, reach: float) -> QgsRectangle:
    x, y = point.real, point.imag
    return QgsRectangle(x - reach, y - reach, x + reach, y + reach)


def _placer(intersections: IntersectionLayer, plane: Plane) -> Callable[[QgsGeometry], complex]:
    transform = plane.transform_from(intersections.layer.crs())

    def place(geometry: QgsGeometry) -> complex:
        point = plane.take(geometry.centroid(), transform).asPoint()
        return complex(point.x(), point.y())

    return place


def _match(nodes: _Points, found: Found, feedback: Feedback | None) -> dict[int, int]:
    """For each found intersection that the layer has, its feature. The nearest pairs go first."""
    # A search of a part of the roads must not take an intersection's neighbor for it.
    centers = [site.center for site, _ in found.intersections] + found.others
    pairs = [
        (distance, at, feature_id)
        for at, center in tracked(enumerate(centers), len(centers), feedback)
        for distance, feature_id in nodes.near(center, CLICK_REACH)
    ]
    matches: dict[int, int] = {}
    taken = set()
    for _, at, feature_id in sorted(pairs):
        if at not in matches and feature_id not in taken:
            matches[at] = feature_id
            taken.add(feature_id)
    return {at: feature_id for at, feature_id in matches.items() if at < len(found.intersections)}


def _lasting_runs(
    intersections: IntersectionLayer, nodes: _Points, place: Callable[[QgsGeometry], complex]
) -> tuple[list[Run], _Points]:
    """The earlier runs, and their points. One that has no intersection left was undone."""
    runs, points = [], []
    for run in stored_runs(intersections):
        own = [place(QgsGeometry.fromPointXY(QgsPointXY(*point))) for point in run]
        if any(nodes.near(point, _UNMOVED) for point in own):
            runs.append(run)
            points += own
    return runs, _Points(dict(enumerate(points)))


def _changes(own: Mapping[str, Any], proposed: Mapping[str, Any], refresh: bool) -> dict[str, Any]:
    guessed = to_text(own.get(GUESSED)).split()
    if not any(name.endswith("_lanes") for name in own):
        open_fields = [name for name in proposed if name not in own and name != GUESSED]
    else:
        open_fields = guessed if refresh else []
    still_guessed = to_text(proposed.get(GUESSED)).split()
    marks = [name for name in guessed if name not in open_fields]
    marks += [name for name in still_guessed if name in open_fields]
    changes = {name: proposed.get(name) for name in open_fields}
    if set(marks) != set(guessed):
        changes[GUESSED] = " ".join(marks) or None
    return {name: value for name, value in changes.items() if value != own.get(name)}
