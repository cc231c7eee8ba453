"""The tutorial's files: what a study of six of the town's intersections would start from."""

from __future__ import annotations

import csv
import json
from cmath import rect
from collections.abc import Iterator, Mapping
from math import radians
from pathlib import Path
from typing import Any

from ...engines.common.files import replacing
from ...engines.common.units import METERS_PER_FOOT
from ...engines.formats.utdf.writing.export import write_utdf
from ...engines.model.legs import HEADINGS
from .impact_study import LINKS
from .town import CRS, ORIGIN, STUB, town_intersections
from .traffic import invented_count

MODEL_FILE, ROADS_FILE, COUNTS_FOLDER = "Synchro model.csv", "Roads.geojson", "Counts"
_STUDY_AREA = ("6", "7", "8", "10", "11", "12")
_COUNTED_HOURS = (7, 8, 16, 17)
#: OpenStreetMap's class and speed limit of each street.
_STREETS = {
    "Market St": ("primary", "35 mph"),
    "Mill Ave": ("secondary", "35 mph"),
    "Harbor Rd": ("secondary", "35 mph"),
    "Station Ave": ("tertiary", "25 mph"),
    "Canal St": ("tertiary", "25 mph"),
}
Town = Mapping[str, tuple[dict[str, Any], complex]]


def write_practice_files(folder: Path) -> None:
    town = {f["int_id"]: (f, at) for f, at in town_intersections() if f["int_id"] in _STUDY_AREA}
    (folder / COUNTS_FOLDER).mkdir(parents=True, exist_ok=True)
    for fields, _ in town.values():
        _write_count(folder / COUNTS_FOLDER / f"{fields['name']}.csv", fields)
    _write_model(folder / MODEL_FILE, town)
    roads = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": CRS}},
        "features": list(_roads(town)),
    }
    with replacing(folder / ROADS_FILE) as scratch:
        scratch.write_text(json.dumps(roads), encoding="utf-8")


def _write_count(path: Path, fields: Mapping[str, Any]) -> None:
    intervals = [each for each in invented_count(fields) if each.start.hour in _COUNTED_HOURS]
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(
            [
                ["Intersection:", fields["name"]],
                ["Date:", f"{intervals[0].start:%Y-%m-%d}"],
                ["Time", *intervals[0].volumes],
                *([f"{each.start:%H:%M}", *each.volumes.values()] for each in intervals),
            ]
        )


def _write_model(path: Path, town: Town) -> None:
    linked = {
        key: {**fields, **{name: far for name, far in LINKS.get(key, {}).items() if far in town}}
        for key, (fields, _) in town.items()
    }
    feet = {key: (at - ORIGIN) / METERS_PER_FOOT for key, (_, at) in town.items()}
    write_utdf(path, linked, {key: (at.real, at.imag) for key, at in feet.items()})


def _roads(town: Town) -> Iterator[dict[str, Any]]:
    """A line for each approach, from the middle of its block, with its turn lanes."""
    for fields, at in town.values():
        for approach, heading in HEADINGS.items():
            if f"{approach}_lanes" in fields:
                back = -rect(1, radians(90 - heading))
                ahead = ((other - at) / back for _, other in town.values())
                blocks = [each.real for each in ahead if each.real > 1 and abs(each.imag) < 1]
                start = at + back * (min(blocks) / 2 if blocks else STUB)
                name = fields[f"{approach}_street"]
                tags = dict(zip(("highway", "maxspeed"), _STREETS[name]))
                line = [[round(each.real), round(each.imag)] for each in (start, at)]
                yield {
                    "type": "Feature",
                    "properties": {
                        "name": name,
                        **tags,
                        "turn:lanes:forward": fields[f"{approach}_lanes"],
                    },
                    "geometry": {"type": "LineString", "coordinates": line},
                }
