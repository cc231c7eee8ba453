"""The folder of a SUMO simulation."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from ...common.errors import CapacityError
from ...common.files import replacing
from ...common.translation import tr
from ...model.intersection import Control
from ...model.settings import DEFAULT_SETTINGS, Settings
from ...network.shapes import Position
from ..exported.controls import SignalTiming, major_approaches, on_average, signal_timing
from ..exported.streets import StreetPlan
from ..utdf.model import with_nodes
from .demand import HOUR, WARM_UP, VehicleTrips
from .markup import document, element
from .roads import Roads
from .signals import STEP, program

BUILD_FILE, RUN_FILE = "study.netccfg", "study.sumocfg"
_PLAIN_FILES = {"node": "nod", "edge": "edg", "connection": "con", "tllogic": "tll"}


def how_to_run() -> str:
    return tr(
        "With SUMO installed, start run.bat in the folder, or run.sh on macOS and Linux. It builds "
        "the network and opens the simulation."
    )


def write_sumo(
    folder: Path | str,
    intersections: Mapping[str, Mapping[str, Any]],
    positions: Mapping[str, Position] | None = None,
    settings: Settings = DEFAULT_SETTINGS,
) -> list[str]:
    """Write a simulation, and return notes on what was simplified.

    ``intersections`` has the fields of each by ``int_id``, and ``positions`` their places in feet.
    """
    places = {int_id: complex(*at) for int_id, at in (positions or {}).items()}
    plan = StreetPlan(intersections, settings, places)
    sides = {site.inputs.intersection.mirrored for site in plan.sites.values()}
    if len(sides) > 1:
        raise CapacityError(tr("SUMO needs one driving side for all intersections. Check drive."))
    timings = {
        int_id: on_average(site, timing)
        for int_id, site in plan.sites.items()
        if site.control is Control.SIGNAL and (timing := signal_timing(site))
    }
    roads = Roads(plan, list(timings))
    demand = VehicleTrips(roads)
    files = {
        **_network_files(roads, timings),
        "study.rou.xml": document("routes", demand.elements()),
        **_control_files(left_hand=True in sides),
    }
    _write(Path(folder), files)
    remarks: dict[str, list[str]] = {}
    for int_id in plan.sites:
        for remark in dict.fromkeys(_remarks(plan, int_id, timings.get(int_id))):
            remarks.setdefault(remark, []).append(int_id)
    general = tr(
        "The hourly volumes run for an hour after 15 minutes of warm-up, with no peak hour factor. "
        "Pedestrians, bicycles, buses, parking and grades are left out."
    )
    return [general, *plan.notes, *map(with_nodes, remarks, remarks.values())]


def _network_files(roads: Roads, timings: Mapping[str, SignalTiming]) -> dict[str, str]:
    connections, programs, signaled = list(roads.bay_connections), [], []
    for int_id, site in roads.plan.sites.items():
        own, name = list(roads.connections(int_id)), roads.names[int_id]
        connections += [each.ends for each in own]
        if int_id in timings and own:
            programs.append(program(name, site, timings[int_id], own))
            signaled += [{**each.ends, "tl": name, "linkIndex": at} for at, each in enumerate(own)]
    connections += [{"from": edge} for edge in roads.dead_ends]
    return {
        "study.nod.xml": document("nodes", roads.nodes),
        "study.edg.xml": document("edges", [*roads.edges, *roads.roundabouts]),
        "study.con.xml": document("connections", (element("connection", c) for c in connections)),
        "study.tll.xml": document(
            "tlLogics", [*programs, *(element("connection", c) for c in signaled)]
        ),
    }


def _control_files(*, left_hand: bool) -> dict[str, str]:
    def options(values: Mapping[str, object]) -> str:
        return document(
            "configuration", (element(name, {"value": v}) for name, v in values.items())
        )

    build = {f"{kind}-files": f"study.{suffix}.xml" for kind, suffix in _PLAIN_FILES.items()}
    build |= {"output-file": "study.net.xml", "no-turnarounds": "true"}
    build |= {"offset.disable-normalization": "true", "lefthand": str(left_hand).lower()}
    run = {
        "net-file": "study.net.xml", "route-files": "study.rou.xml",
        "additional-files": "study.add.xml", "step-length": STEP, "end": WARM_UP + HOUR, "seed": 1,
    }  # fmt: skip
    measured = {"id": "hour", "file": "results.xml", "begin": WARM_UP, "end": WARM_UP + HOUR}
    commands = f"netconvert -c {BUILD_FILE} && sumo-gui -c {RUN_FILE}"
    return {
        BUILD_FILE: options(build),
        RUN_FILE: options(run),
        "study.add.xml": document("additional", [element("edgeData", measured)]),
        "run.sh": f'#!/bin/sh\ncd "$(dirname "$0")" && {commands}\n',
        "run.bat": f'@cd /d "%~dp0" && {commands} || pause\r\n',
    }


def _write(folder: Path, files: Mapping[str, str]) -> None:
    """No earlier file is replaced until all are written."""
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        message = tr(
            "The folder {path} could not be made: {cause}.", path=folder, cause=error.strerror
        )
        raise CapacityError(message) from error
    with ExitStack() as stack:
        for name, text in files.items():
            scratch = stack.enter_context(replacing(folder / name))
            scratch.write_bytes(text.encode())
            if name.endswith(".sh"):
                scratch.chmod(scratch.stat().st_mode | 0o100)


def _remarks(plan: StreetPlan, int_id: str, timing: SignalTiming | None) -> Iterator[str]:
    site = plan.sites[int_id]
    if site.control is Control.SIGNAL and timing is None:
        yield tr("Signals with no timing plan were made all-way stops")
    if site.control is not site.inputs.intersection.control:
        yield tr("Interchanges, and intersections with no control, were written as signals")
    if site.control is Control.TWSC and not major_approaches(site):
        yield tr("Where the major street is not known, every approach stops")
    if site.control is not Control.TWSC and not site.inputs.intersection.total:
        yield tr("With no volumes, traffic ends at the intersection and starts again beyond it")
    if timing and timing.proposed:
        yield tr("Signals with no timing of their own were given the proposed timing")
    if timing and timing.controller.mode.value != "pretimed":
        yield tr("Actuated signals run a fixed plan of their average phase durations")
    for name, approach in site.legs.items():
        if any(volume and not approach.lanes_for(turn) for turn, volume in approach.movements):
            yield tr("Volumes with no lane were left out")
        if site.control is Control.ROUNDABOUT and site.inputs.get("right", name) != "none":
            yield tr("A roundabout's bypass lane was made an entry lane")
        if site.inputs.get("mid_d", name) or site.inputs.get("drives", name):
            yield tr("The delay from driveways that are not on the map was left out")
    for fault in site.inputs.intersection.faults.values():
        yield tr("Left out: {reason}", reason=fault)
