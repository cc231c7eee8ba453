"""Platoons, the time-space diagram and the offset optimizer, on Tempe."""

from __future__ import annotations

import time
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from statistics import fmean
from typing import Any

from checkout import ROOT
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QImage, QPainter

from intersection_capacity.engines import read_utdf
from intersection_capacity.engines.documents.palette import LIGHT
from intersection_capacity.engines.methods.result import Result
from intersection_capacity.engines.model.settings import DEFAULT_SETTINGS
from intersection_capacity.engines.network.hcm_result import hcm_result
from intersection_capacity.engines.network.links import Network
from intersection_capacity.engines.network.platoons import with_platoons
from intersection_capacity.engines.network.progression.time_space import (
    SURROUNDING_SIGNALS,
    TimeSpace,
)
from intersection_capacity.engines.network.routes import find_corridor, surroundings
from intersection_capacity.engines.studies.coordination.optimizer import optimize_offsets
from intersection_capacity.plugin.corridors.drawing import paint_time_space

from .. import Line, processor_time, shown

Sites = dict[str, dict[str, Any]]
_RURAL_ROAD = ("147", "3")


def stand_alone(sites: Sites) -> tuple[Network, dict[str, Result]]:
    results = {key: hcm_result(fields, "hcm7", DEFAULT_SETTINGS) for key, fields in sites.items()}
    return Network.of(sites), results


def _copies(sites: Sites, copies: int) -> Sites:
    def renamed(name: str, value: Any, copy: int) -> Any:
        if name in ("int_id", "ctrl_with") or name.endswith("_from"):
            return ", ".join(f"{each}-{copy}" for each in value.split(", "))
        return value

    return {
        f"{key}-{copy}": {name: renamed(name, value, copy) for name, value in fields.items()}
        for copy in range(copies)
        for key, fields in sites.items()
    }


def _up_to_signal(sites: Sites, signals: int) -> list[str]:
    """Rural Road from its south end, as far as so many coordinated signals with volumes."""
    network = Network.of(sites)
    ids = list(find_corridor(network, *_RURAL_ROAD).ids)
    counted = [k for k in ids if "offset" in sites[k] and network.intersections[k].total]
    return ids[: ids.index(counted[signals - 1]) + 1]


def _drag(sites: Sites) -> float:
    ids, network = _up_to_signal(sites, 10), Network.of(sites)
    _, near = stand_alone({k: sites[k] for k in surroundings(network, ids, SURROUNDING_SIGNALS)})
    diagram = TimeSpace(network, near, find_corridor(network, ids[0], ids[-1]))
    image, seconds = QImage(1100, 700, QImage.Format.Format_RGB32), count(7, 7)
    dragged = list(diagram.corridor.clocks)[4]

    def redraw() -> None:
        frame = diagram.frame(diagram.shifted(diagram.corridor.offsets, dragged, next(seconds)))
        painter = QPainter(image)
        paint_time_space(painter, QRectF(image.rect()), diagram, LIGHT, frame, dragged)
        painter.end()

    redraw()  # the diagram is on the screen before it is dragged
    return max(processor_time(redraw, 1) for _ in range(15))


def measure(folder: Path) -> Iterator[Line]:
    path = ROOT.parent / "shared/data/utdf/tempe.csv"
    if not path.exists():
        return
    tempe = {fields["int_id"]: fields for fields in read_utdf(path).intersections}
    once = fmean(processor_time(lambda: with_platoons(*stand_alone(tempe)), 1) for _ in range(3))
    yield Line("All of Tempe by HCM 7, with platoons", shown(once), "", "", "under 3 s", once < 3)
    tenfold = _copies(tempe, 10)
    ten = processor_time(lambda: with_platoons(*stand_alone(tenfold)), 1)
    outcome = f"{ten / once:.1f} times one"
    yield Line("Ten copies of it", shown(ten), "", outcome, "at most 12 times", ten <= 12 * once)
    drag = _drag(tempe)
    work = "A drag in the time-space diagram of 10 signals, the slowest of 15"
    yield Line(work, shown(drag), "", "", "under 50 ms", drag < 0.05)
    twenty = {key: tempe[key] for key in _up_to_signal(tempe, 20)}
    for name, sites, aim in (("20 signals of Rural Road", twenty, 2), ("all of Tempe", tempe, 30)):
        start = time.process_time()
        proposal = optimize_offsets(*stand_alone(sites))
        seconds, (before, after) = time.process_time() - start, (proposal.before, proposal.after)
        yield Line(
            f"Offsets for {name}",
            shown(seconds),
            f"{before.delay:.0f} veh-h/h of control delay as timed",
            f"{100 - 100 * after.delay / before.delay:.1f} % less delay, "
            f"{100 - 100 * after.stops / before.stops:.1f} % fewer stops",
            f"under {aim} s",
            seconds < aim,
        )
