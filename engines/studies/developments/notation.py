"""Legs, gates, paths and streams as text: ``1:EB=60; 3:WB=40`` and ``1 EBT, 2 EBL = 60``."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator

from ...common.errors import CapacityError
from ...common.translation import tr
from ...common.values import quoted, to_text
from ...model.fields import MOVEMENTS
from ...network.links import Leg, read_leg
from ...network.paths import PathFinder, PathStep, Steps
from .development import DrawnPath, GateShare, PassingStream
from .library import read_percent


def read_legs(text: str) -> tuple[Leg, ...]:
    return tuple(dict.fromkeys(map(read_leg, _items(text.replace(",", ";")))))


def read_gates(text: str) -> dict[Leg, GateShare]:
    """``1:EB=60`` is the share both ways, and ``1:EB=60/50`` the shares in and out."""
    gates = {}
    for item in _items(re.sub(r",(?=[^,;=]*:)", ";", text)):  # a comma before a leg is no decimal
        name, equals, shares = item.partition("=")
        gate = read_leg(name)
        if not (equals and shares.partition("/")[0].strip()) or gate in gates:
            message = tr("Give gate {gate} one percentage: {gate}=25.", gate=gate)
            raise CapacityError(message)
        gates[gate] = read_shares(shares, gate)
    return gates


def read_shares(text: str, gate: Leg) -> GateShare:
    inbound, slash, outbound = text.partition("/")
    label = tr("The share of gate {gate}", gate=gate)
    return GateShare(
        read_percent(inbound, label), read_percent(outbound if slash else inbound, label)
    )


def shares_text(shares: GateShare) -> str:
    return " / ".join(map(to_text, dict.fromkeys(shares)))


def read_steps(text: str) -> Steps:
    steps = []
    for part in filter(str.strip, text.split(",")):
        match = re.fullmatch(r"\s*(.+?)\s*[:\s]\s*(\w+)\s*", part)
        if not match or match[2].upper() not in MOVEMENTS:
            message = tr(
                "{value} is not a movement of a path. Write each with its int_id, and put commas "
                "between them: 1 EBT, 2 EBL.",
                value=quoted(part),
            )
            raise CapacityError(message)
        steps.append(PathStep(match[1], match[2].upper()))
    return tuple(steps)


def read_paths(text: str, finder: PathFinder, access: Collection[Leg]) -> tuple[DrawnPath, ...]:
    """A path that starts on an access leg is outbound. One with no share takes all the trips."""
    paths = []
    for way, share in _shared(text):
        steps = read_steps(way)
        end = finder.end_of(finder.completed(steps))
        inbound = steps[0].leg not in access
        gate = finder.outermost(steps[0].leg if inbound else end)
        paths.append(DrawnPath(gate, inbound, share, steps))
    return tuple(paths)


def read_streams(text: str) -> tuple[PassingStream, ...]:
    """``2 EBT = 60``; or with the ways in and out, ``2 EBT > 2 EBL > 2 SBL = 60``."""
    streams = []
    for way, share in _shared(text):
        parts = [read_steps(part) for part in way.split(">", 2)]
        streams.append(PassingStream(share, *parts))
    return tuple(streams)


def _items(text: str) -> list[str]:
    return [item for item in re.split(r"[;\n]", text) if item.strip()]


def _shared(text: str) -> Iterator[tuple[str, float]]:
    for item in _items(text):
        way, equals, share = item.partition("=")
        if not read_steps(way.partition(">")[0]):
            raise CapacityError(tr("{value} names no movement.", value=quoted(item)))
        yield way, read_percent(share, tr("The share of a path")) if equals else 100.0
