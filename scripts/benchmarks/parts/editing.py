"""Working on Tempe with platoons, in the real desktop, by the clock.

The study has two peaks and a scenario, and its links are on the map. It is opened with its style
and with results by HCM 6, so that opening it and analyzing it by HCM 7 each work out the network.
"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from checkout import ROOT
from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from intersection_capacity.engines.model.fields import MOVEMENTS
from intersection_capacity.engines.studies.scenarios.by_peak import peak_part
from intersection_capacity.engines.studies.scenarios.scenario import Growth
from intersection_capacity.plugin.layers.analysis import analyze_layer
from intersection_capacity.plugin.scenarios import add_scenario
from intersection_capacity.plugin.scenarios.peaks import add_peak, fill_peak
from intersection_capacity.plugin.styles.catalog import refresh_style
from intersection_capacity.plugin.styles.project import add_study
from intersection_capacity.plugin.synchro.importing import import_utdf

from .. import Line, shown
from ..processes import apart, seen_in_the_desktop

_MODEL = ROOT.parent / "shared/data/utdf/tempe.csv"
_EDITS = {
    "edit": "An edit on Tempe with platoons, until it shows its own result",
    "scenario_edit": "The same in a scenario",
}
_PAUSES = {
    "open": "opening it and the first click",
    "analyze": "Analyze",
    "links": "drawing the links",
    "editing": "edits, until the neighbors have followed",
    "undo": "undo",
    "save": "saving right after an edit",
    "peak": "showing another peak",
    "scenario": "showing a scenario",
    "in_scenario": "editing and saving that scenario",
}


def measure(folder: Path) -> Iterator[Line]:
    if not _MODEL.exists():
        return
    path = folder / "tempe.gpkg"
    apart(create, path)
    seen = seen_in_the_desktop(folder, TEMPE=path)
    for key, work in _EDITS.items():
        slowest = f"{shown(seen['slowest'])}, the slowest" if key == "edit" else ""
        yield Line(work, shown(seen[key]), slowest, "", "under 100 ms", seen[key] < 0.1)
    for key, work in _PAUSES.items():
        title = f"The desktop's longest pause on Tempe: {work}"
        yield Line(title, shown(seen[key]), "", "", "at most 0.5 s", seen[key] <= 0.5)


def create(path: Path) -> None:
    model = import_utdf(_MODEL, QgsCoordinateReferenceSystem("EPSG:2223"))
    study = model.create_study(path)
    layer = add_study(QgsProject.instance(), study)
    add_peak(layer, "PM", "AM")
    lighter = {
        fields["int_id"]: {
            name: round(0.9 * value) if name in MOVEMENTS else value
            for name, value in peak_part(fields).items()
        }
        for fields, _ in model.intersections
    }
    fill_peak(layer, "PM", lighter)
    add_scenario(study, "Future", growth=Growth(factor=1.1))
    analyze_layer(layer, "hcm6")
    refresh_style(layer)
    QgsProject.instance().clear()
