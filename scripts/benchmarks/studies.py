"""Studies of seeded random signals, all different, on a grid."""

from __future__ import annotations

import shutil
from pathlib import Path
from random import Random

from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from intersection_capacity.plugin.storage.datasets import check
from intersection_capacity.plugin.storage.format import INTERSECTIONS
from intersection_capacity.plugin.storage.geopackage import writing
from intersection_capacity.plugin.storage.schema import Record
from intersection_capacity.plugin.storage.study import Study
from support.intersections import random_intersection

from .processes import apart

SMALL, LARGE = 10_000, 100_000
_SPACING = 200  # meters between nodes
_ROW = 300


def study_of(count: int, folder: Path) -> Path:
    path = folder / f"{count}.gpkg"
    if not path.exists():
        apart(_create, path, count)
    return path


def repeated(count: int, folder: Path) -> Path:
    """A study that holds the small one many times over, which is far quicker to make."""
    path = Path(shutil.copy(study_of(SMALL, folder), folder / f"repeated_{count}.gpkg"))
    with writing(path) as database:
        table = database.dataset.GetLayerByName(INTERSECTIONS)
        features = list(table)
        for at in range(SMALL, count):
            feature, point = features[at % SMALL], ogr.Geometry(ogr.wkbPoint)
            point.AddPoint_2D(*_place(at))
            feature.SetFID(ogr.NullFID)
            feature.SetField("int_id", str(at))
            feature.SetField("name", f"Intersection {at}")
            feature.SetGeometry(point)
            check(table.CreateFeature(feature))
    return path


def _place(at: int) -> tuple[float, float]:
    return 400_000 + _SPACING * (at % _ROW), 3_700_000 + _SPACING * (at // _ROW)


def _create(path: Path, count: int) -> None:
    random = Random(1)
    records = [
        Record(
            {"int_id": str(at), "name": f"Intersection {at}", **random_intersection(random)},
            QgsGeometry.fromPointXY(QgsPointXY(*_place(at))),
        )
        for at in range(count)
    ]
    Study.create(path, QgsCoordinateReferenceSystem("EPSG:32612"), records)
