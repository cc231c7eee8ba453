"""Reading a study as the user sees it: the base layer may have unsaved edits."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer

from ...engines.model.fields import PERIODS
from ...engines.studies.scenarios.intersections import IntersectionsById
from ...engines.studies.scenarios.state import Peaks
from ..counts.stored import stored_peaks
from ..layers.intersections import IntersectionLayer, is_intersection_layer
from ..storage.connections import file_of, reload_file, table_of
from ..storage.format import COUNTS_PART, INTERSECTIONS
from ..storage.geopackage import reading
from ..storage.remembering import ReadBefore
from ..storage.study import Study
from .features import read_intersections

_peaks: ReadBefore[Peaks] = ReadBefore()


def base_layers(project: QgsProject, path: Path) -> list[QgsVectorLayer]:
    """The project's layers of a study's base, those with unsaved edits first."""
    found = [layer for layer in project.mapLayers().values() if is_base(layer, path)]
    return sorted(found, key=lambda layer: not layer.isModified())


def is_base(layer: QgsMapLayer, path: Path) -> bool:
    source = file_of(layer) if layer.providerType() == "ogr" else None
    if source is None or source.resolve() != path.resolve() or not is_intersection_layer(layer):
        return False
    return table_of(layer) in ("", INTERSECTIONS)


def read_base(
    study: Study, layer: QgsVectorLayer | None, earlier: IntersectionsById
) -> IntersectionsById:
    """All of the base, through the user's layer if there is one.

    An intersection that has not changed is the same object as in ``earlier``.
    """
    if layer is None:
        layer = study.intersection_layer()
    elif not layer.isEditable() and _is_behind(layer, study):
        reload_file(layer)
    base = IntersectionLayer(layer)
    found, _ = read_intersections(base.features(), base.columns)
    if found == earlier:
        return earlier
    return {key: earlier[key] if earlier.get(key) == site else site for key, site in found.items()}


def _is_behind(layer: QgsVectorLayer, study: Study) -> bool:
    """Whether another program has added fields or intersections that the layer does not know."""
    with reading(study.path) as database:
        columns = database.columns_of(INTERSECTIONS)
        [[count]] = database.select(INTERSECTIONS, "count(*)")
    if not layer.subsetString() and count != layer.featureCount():
        return True
    return len(columns) != len(layer.dataProvider().fields()) + 1  # with the geometry


def peaks_of(study: Study) -> Peaks:
    def read() -> Peaks:
        found = stored_peaks(study)
        return {each: {one.site: one for one in found if one.period == each} for each in PERIODS}

    return _peaks.get(study.path, study.revisions()[COUNTS_PART], read)
