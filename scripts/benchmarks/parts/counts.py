"""Reading, attaching, using and checking counts, at a usual size and at ten times that."""

from __future__ import annotations

import random
import tempfile
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from intersection_capacity.engines.model.fields import MOVEMENTS
from intersection_capacity.plugin.storage.study import Study
from support.counts import count_file
from support.layers import records, run

from .. import Line, processor_time, shown

USUAL_SITES = 5
_DAYS, _PERIODS = 7, 3
_LONG_DAYS, _STORED_SITES = 60, 20
_FLAT = 1.5


def measure(folder: Path) -> Iterator[Line]:
    usual, large = (
        processor_time(partial(_peak_hours, week_of_counts(sites, folder), sites), repeats)
        for sites, repeats in ((USUAL_SITES, 4), (10 * USUAL_SITES, 2))
    )
    work = f"`peak_hours` on a week of quarter hours at {10 * USUAL_SITES} sites"
    yield _growth(work, (usual, large), f"at {USUAL_SITES}", 12)
    yield from _long_count(folder)
    yield from _stored_counts(folder)


def week_of_counts(sites: int, folder: Path) -> Path:
    return _days_of_counts(folder / f"week_{sites}.csv", sites, _DAYS)


def _days_of_counts(path: Path, sites: int, days: int, later: int = 0) -> Path:
    chance, names = random.Random(sites), MOVEMENTS[:16]
    first = datetime(2025, 3, 17) + timedelta(later)
    lines = [f"Site ID,Date,Time,{','.join(names)}"]
    for site in range(1, sites + 1):
        for quarter in range(days * 96):
            counts = ",".join(str(chance.randrange(120)) for _ in names)
            lines.append(
                f"{site},{first + timedelta(minutes=15 * quarter):%Y-%m-%d,%H:%M},{counts}"
            )
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def _peak_hours(path: Path, sites: int) -> None:
    found = run("peak_hours", INPUT=str(path), OUTPUT="memory:")["OUTPUT"].featureCount()
    if found != sites * _DAYS * _PERIODS:
        raise RuntimeError(f"{found} peak hours at {sites} sites")


def _long_count(folder: Path) -> Iterator[Line]:
    for layout, path in _layouts(folder).items():
        studies = [_study(folder, 1) for _ in range(2)]
        seconds = processor_time(partial(_attach_to_each, studies, path), len(studies))
        work = f"`attach_counts` on {_LONG_DAYS} days of quarter hours at one site, {layout}"
        yield Line(work, shown(seconds), target="under 2 s", met=seconds < 2)
    times = []
    for days in (_LONG_DAYS, 10 * _LONG_DAYS):
        layer, last_day = _study(folder, 1), _days_of_counts(folder / "day.csv", 1, 1, days)
        run("attach_counts", INPUT=layer, FILE=str(_days_of_counts(folder / "all.csv", 1, days)))
        times.append(processor_time(partial(run, "attach_counts", INPUT=layer, FILE=str(last_day))))
    work = f"`attach_counts` of one more day, with {10 * _LONG_DAYS} days stored there"
    yield _growth(work, times, f"at {_LONG_DAYS}", _FLAT)


def _attach_to_each(studies: list[QgsVectorLayer], path: Path) -> None:
    run("attach_counts", INPUT=studies.pop(), FILE=str(path))


def _layouts(folder: Path) -> dict[str, Path]:
    """The same count in the three usual layouts."""
    wide = _days_of_counts(folder / "wide.csv", 1, _LONG_DAYS)
    headings, *rows = (line.split(",") for line in wide.read_text(encoding="utf-8").splitlines())
    lines = ["Site ID,Date,Time,Direction,Movement,Volume"] + [
        ",".join([*row[:3], name[:2], name[2:], volume])
        for row in rows
        for name, volume in zip(headings[3:], row[3:])
    ]
    (folder / "long.csv").write_text("\n".join(lines), encoding="utf-8")
    trucks = [[*row[:3], *(int(volume) // 20 for volume in row[3:])] for row in rows]
    return {
        "a column per movement": wide,
        "a row per movement": folder / "long.csv",
        "a sheet per class": count_file(
            folder, {"Cars": [headings, *rows], "Trucks": [headings, *trucks]}
        ),
    }


def _growth(work: str, times: Sequence[float], against: str, limit: float) -> Line:
    usual, large = times
    return Line(
        work, shown(large), f"{shown(usual)}, {against}", f"{large / usual:.1f} times as long",
        f"at most {limit}", large <= limit * usual,
    )  # fmt: skip


def _stored_counts(folder: Path) -> Iterator[Line]:
    """Each intersection has a day of quarter hours."""
    one_more = _days_of_counts(folder / "one_more.csv", 1, 1)
    times = []
    for sites in (_STORED_SITES, 10 * _STORED_SITES):
        layer = _study(folder, sites)
        run("attach_counts", INPUT=layer, FILE=str(_days_of_counts(folder / "all.csv", sites, 1)))
        jobs = (
            partial(run, "attach_counts", INPUT=layer, FILE=str(one_more)),
            partial(run, "use_counts", INPUT=layer, PERIOD="AM"),
            partial(run, "check_counts", INPUT=layer, OUTPUT="memory:"),
        )
        times.append([processor_time(job) for job in jobs])
    names = (
        ("`attach_counts` of one more file", _FLAT),
        ("`use_counts`", 12),
        ("`check_counts`", 12),
    )
    for (name, limit), *pair in zip(names, *times):
        work = f"{name}, with counts stored at {10 * _STORED_SITES} intersections"
        yield _growth(work, pair, f"at {_STORED_SITES}", limit)


def _study(folder: Path, sites: int) -> QgsVectorLayer:
    lanes = {f"{approach}_lanes": "UL T TR" for approach in ("NB", "SB", "EB", "WB")}
    path = Path(tempfile.mkdtemp(dir=folder)) / "study.gpkg"
    crs = QgsCoordinateReferenceSystem("EPSG:32612")
    return Study.create(path, crs, records(*[lanes] * sites)).intersection_layer()
