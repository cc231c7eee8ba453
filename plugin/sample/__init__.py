"""The sample study: twelve intersections of an invented town, with invented figures."""

from __future__ import annotations

from cmath import rect
from collections.abc import Mapping
from math import radians
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ...engines.model.legs import HEADINGS
from ..counts.stored import store_intervals
from ..layers.cover import COVER
from ..storage.schema import Record
from ..storage.study import Study
from .impact_study import LINKS, add_impact_study
from .town import CRS, ORIGIN, STUB, town_intersections
from .traffic import invented_count

IMPACT_SAMPLE_FILE = "Sample impact study (invented).gpkg"


def create_impact_sample(path: Path | str) -> Study:
    """The town as an impact study: linked, with peaks, developments and driveways."""
    study = create_town(path, LINKS)
    add_impact_study(study, lambda east, north: _point(ORIGIN + complex(east, north)))
    return study


def create_town(path: Path | str, linked: Mapping[str, Mapping[str, str]]) -> Study:
    """With its counts, but no peaks or scenarios. ``linked`` has link fields by ``int_id``."""
    intersections, links = [], []
    for fields, at in town_intersections():
        fields.update(linked.get(fields["int_id"], {}))
        intersections.append(Record(fields, QgsGeometry.fromPointXY(_point(at))))
        for approach, heading in HEADINGS.items():
            if f"{approach}_lanes" in fields:
                start = at - rect(STUB, radians(90 - heading))
                line = QgsGeometry.fromPolylineXY([_point(start), _point(at)])
                links.append(Record({"name": fields[f"{approach}_street"]}, line))
    study = Study.create(path, QgsCoordinateReferenceSystem(CRS), intersections, links)
    counts = {fields["int_id"]: invented_count(fields) for fields, _ in intersections}
    store_intervals(study, counts, sources=dict.fromkeys(counts, "invented"))
    study.write(COVER, [("Canal Wharf impact study (invented)", "", "")])
    return study


def _point(at: complex) -> QgsPointXY:
    return QgsPointXY(at.real, at.imag)
