"""Offsets against SUMO, on our own export. It has no rows where SUMO is not installed."""

from __future__ import annotations

import shutil
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np
from checkout import ROOT

from intersection_capacity.engines.formats.sumo.demand import HOUR, WARM_UP
from intersection_capacity.engines.formats.sumo.export import BUILD_FILE, RUN_FILE, write_sumo
from intersection_capacity.engines.network.links import Network
from intersection_capacity.engines.network.platoons.arrivals import LinkedAnalysis
from intersection_capacity.engines.network.routes import find_corridor
from intersection_capacity.engines.studies.coordination.optimizer import optimize_offsets
from support.utdf import sites_of

from .. import Line
from .corridors import Sites, stand_alone

#: The two ends, and the seconds that are simulated after the warm-up.
_CORRIDORS = {"Rural Road": ("193", "147", 1200), "Apache Boulevard": ("73", "522", HOUR)}
_SIGNAL = {
    "control": "signal", "method": "hcm7", "phf": 1, "hv": 0, "speed": 35, "cycle": 100,
    "EB_lanes": "T T", "EBT": 1000, "EBT_prot": 2, "p2_split": 50,
    "NB_lanes": "T", "NBT": 150, "NBT_prot": 4, "p4_split": 50,
}  # fmt: skip


def _program(name: str) -> str:
    return shutil.which(name, path=Path(sys.executable).parent) or shutil.which(name) or ""


def _time_loss(folder: Path, sites: Sites, positions: Mapping[str, Any], seconds: int) -> float:
    """Of all vehicles that are due after the warm-up, with their wait to enter, in veh-h/h."""
    write_sumo(folder, sites, positions)
    trips = ["--tripinfo-output", "trips.xml", "--tripinfo-output.write-undeparted"]
    for name, *options in (
        ("netconvert", "-c", BUILD_FILE),
        ("sumo", "-c", RUN_FILE, "--end", str(WARM_UP + seconds), "--no-step-log", *trips),
    ):
        subprocess.run([_program(name), *options], cwd=folder, capture_output=True, check=True)
    loss = 0.0
    for trip in ElementTree.parse(folder / "trips.xml").iter("tripinfo"):  # noqa: S314
        entered, waited, lost = (
            float(trip.attrib[n]) for n in ("depart", "departDelay", "timeLoss")
        )
        if entered < 0 or entered - waited >= WARM_UP:
            loss += waited + lost
    return loss / seconds


def _time_losses(
    folder: Path, plans: Sequence[Sites], positions: Mapping[str, Any], seconds: int
) -> list[float]:
    """The same vehicles drive under each plan."""
    with ThreadPoolExecutor(2) as pool:
        runs = [
            pool.submit(_time_loss, folder / f"simulation{at}", sites, positions, seconds)
            for at, sites in enumerate(plans)
        ]
    return [run.result() for run in runs]


def _sweep(folder: Path) -> Line:
    plans: list[Sites] = [
        {
            "1": {**_SIGNAL, "int_id": "1", "offset": 0},
            "2": {**_SIGNAL, "int_id": "2", "offset": offset, "EB_from": "1", "EB_dist": 1800},
        }
        for offset in range(0, 100, 10)
    ]
    losses = _time_losses(folder, plans, {"1": (0, 0), "2": (1800, 0)}, HOUR)
    analyses = [LinkedAnalysis(*stand_alone(sites)) for sites in plans]
    on_profiles = [each.systems[0].state.queues.mean(axis=1).sum() for each in analyses]
    by_manual = [each.results["2"].delay for each in analyses]
    _, profile, manual = np.corrcoef(np.array([losses, on_profiles, by_manual]))[0]
    return Line(
        "Delay on the profiles over ten offsets of two signals, against SUMO's time loss",
        f"a correlation of {profile:.3f}",
        f"{manual:.3f} for the manual's control delay",
        f"least at {10 * np.argmin(on_profiles)} s, and in SUMO at {10 * np.argmin(losses)} s",
        "0.95 or better",
        profile >= 0.95,
    )


def measure(folder: Path) -> Iterator[Line]:
    path = ROOT.parent / "shared/data/utdf/tempe.csv"
    if not (_program("sumo") and path.exists()):
        return
    yield _sweep(folder)
    tempe, positions = sites_of(path)
    for name, (first, last, seconds) in _CORRIDORS.items():
        sites = {key: tempe[key] for key in find_corridor(Network.of(tempe), first, last).ids}
        proposal = optimize_offsets(*stand_alone(sites))
        retimed = {key: {**own, **proposal.changes.get(key, {})} for key, own in sites.items()}
        before, after = _time_losses(folder, [sites, retimed], positions, seconds)
        yield Line(
            f"Optimized offsets on {name}, {first} to {last}",
            f"{proposal.before.delay:.1f} to {proposal.after.delay:.1f} veh-h/h of control delay",
            f"{before:.1f} to {after:.1f} veh-h/h of SUMO's time loss, over {seconds // 60} min",
            f"{100 - 100 * after / before:.1f} % less in SUMO",
            "lower in SUMO too",
            after < before,
        )
