"""The sample's impact study: Canal Wharf, south of Canal St, and apartments already approved."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from qgis.core import QgsGeometry, QgsPointXY

from ...engines.studies.developments.development import Development
from ...engines.studies.developments.driveways import AccessType
from ...engines.studies.developments.land_use import LandUse
from ...engines.studies.developments.library import find_use, starter_library
from ...engines.studies.developments.notation import read_gates, read_legs, read_streams
from ..developments.changing import add_development, switched
from ..developments.driveways import add_driveway
from ..developments.impact_study import set_up_impact_study
from ..layers.intersections import IntersectionLayer
from ..scenarios import add_scenario, load_scenarios
from ..scenarios.peaks import delete_peak
from ..storage.study import Study

#: Each intersection's neighbors to the west and to the south.
LINKS = {
    "1": {"NB_from": "2"},
    "2": {"NB_from": "6"},
    "3": {"EB_from": "2", "NB_from": "7"},
    "4": {"EB_from": "3", "NB_from": "8"},
    "6": {"EB_from": "5", "NB_from": "10"},
    "7": {"EB_from": "6", "NB_from": "11"},
    "8": {"EB_from": "7", "NB_from": "12"},
    "9": {"EB_from": "8"},
    "11": {"EB_from": "10"},
    "12": {"EB_from": "11"},
}
_OUTLINE = ((900, -385), (1225, -385), (1225, -620), (900, -620))
_DRIVEWAYS = {(1010, -360): AccessType.FULL, (1250, -540): AccessType.THREE_QUARTER}

_NO_BAYS = {"EBL_bay": None, "NBL_bay": None}
WORKS: dict[str, dict[str, str | None]] = {
    "8": {"SB_lanes": "L T R", "EB_lanes": "L T T R"},
    "4": {"control": "roundabout", "EB_lanes": "LR", "NB_lanes": "LT", **_NO_BAYS},
}


def add_impact_study(study: Study, at: Callable[[float, float], QgsPointXY]) -> None:
    """``at`` gives the point so many meters east and north of the town's origin."""
    layer = study.intersection_layer()
    _, no_build, build, _ = set_up_impact_study(layer, 2026, 2036, 1.2)
    delete_peak(layer, "MD")
    approved = Development(
        "Orchard Apartments",
        (_use("Apartments, under 20 an acre", 80),),
        project=False,
        place=QgsGeometry.fromPointXY(at(680, 560)).asWkt(),
        access=read_legs("3:SB"),
        gates=read_gates("5:EB=40; 9:WB=30; 1:SB=30"),
    )
    center = _use("Neighborhood shopping center", 15).with_rate("PM", pass_by=25)
    wharf = Development(
        "Canal Wharf",
        (_use("Office", 90), _use("Apartments, over 20 an acre", 120), center),
        place=QgsGeometry.fromPolygonXY([[at(*corner) for corner in _OUTLINE]]).asWkt(),
        pass_by=read_streams("13 EBT = 20; 13 WBT = 20; 14 SBT = 60"),  # its driveways, below
        gates=read_gates("5:EB=20; 9:WB=25; 4:SB=25; 10:EB=10; 12:NB=20"),
    )
    for development, scenario in ((approved, no_build), (wharf, build)):
        add_development(study, switched(development, load_scenarios(study), scenario, True))
    for place, access in _DRIVEWAYS.items():
        add_driveway(IntersectionLayer(layer), build, at(*place), access, wharf.name)
    add_scenario(study, "Mitigated 2036", build, WORKS)


def _use(name: str, size: float) -> LandUse:
    return replace(find_use(starter_library(), name), size=size)
