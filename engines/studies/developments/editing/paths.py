"""The small changes that a click on the map makes to a development."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....common.errors import CapacityError
from ....common.translation import tr
from ....network.links import Leg
from ....network.paths import PathFinder
from ..development import Development, DrawnPath, GateShare
from ..distribution import access_legs


def toggling_access(finder: PathFinder, development: Development, leg: Leg) -> Development:
    kept = tuple(each for each in development.access if finder.outermost(each) != leg)
    if kept != development.access:
        return replace(development, access=kept)
    return replace(_without_gate(finder, development, leg), access=(*kept, leg))


def shares_at(finder: PathFinder, development: Development, leg: Leg) -> GateShare:
    """Those of the gate on a leg; or for a new gate, whatever the others leave."""
    if leg in map(finder.outermost, development.access):
        message = tr("{leg} is both an access and a gate. Make it one of them.", leg=leg)
        raise CapacityError(message)
    for gate, own in development.gates.items():
        if finder.outermost(gate) == leg:
            return own
    shares = development.gates.values()
    return GateShare(
        *(max(0.0, round(100 - sum(each[way] for each in shares), 1)) for way in (0, 1))
    )


def with_gate(
    finder: PathFinder, development: Development, leg: Leg, shares: GateShare | None
) -> Development:
    """None drops the gate on that leg."""
    if shares is None:
        return _without_gate(finder, development, leg)
    gate = next((gate for gate in development.gates if finder.outermost(gate) == leg), leg)
    return replace(development, gates={**development.gates, gate: shares})


def _without_gate(finder: PathFinder, development: Development, leg: Leg) -> Development:
    return replace(
        development,
        gates={k: own for k, own in development.gates.items() if finder.outermost(k) != leg},
        paths=tuple(path for path in development.paths if finder.outermost(path.gate) != leg),
    )


def paths_in_use(finder: PathFinder, development: Development) -> list[DrawnPath]:
    """For each gate and direction with a share: those drawn, or else the shortest, if any."""
    access = access_legs(finder, development)
    shortest = {True: finder.paths_to(access), False: finder.paths_from(access)}
    paths = []
    for gate, shares in development.gates.items():
        end = finder.gate(gate)
        for inbound, share in zip((True, False), shares):
            drawn = [path for path in development.paths if _serves(finder, path, gate, inbound)]
            default = DrawnPath(gate, inbound, 100.0, shortest[inbound](end) or ())
            paths += drawn or [default] * bool(share)
    return paths


def with_paths(
    finder: PathFinder, development: Development, like: DrawnPath, paths: Sequence[DrawnPath]
) -> Development:
    """``paths`` in place of all for the gate and direction of ``like``. None gives the shortest."""
    others = [p for p in development.paths if not _serves(finder, p, like.gate, like.inbound)]
    return replace(development, paths=(*others, *paths))


def alternatives(finder: PathFinder, development: Development, path: DrawnPath) -> list[DrawnPath]:
    """The other drawn paths of its gate and direction."""
    found = [p for p in development.paths if _serves(finder, p, path.gate, path.inbound)]
    if path in found:
        found.remove(path)
    return found


def with_share(
    finder: PathFinder, development: Development, path: DrawnPath, share: float
) -> Development:
    """Of two paths, the other takes the rest."""
    others = alternatives(finder, development, path)
    if len(others) == 1:
        others = [others[0]._replace(share=round(100 - share, 6))]
    paths = sorted([path._replace(share=share), *others], key=lambda each: each.steps)
    return with_paths(finder, development, path, paths)


def rerouted(
    finder: PathFinder,
    development: Development,
    path: DrawnPath,
    via: Sequence[str],
    *,
    split: bool,
) -> Development:
    """Through some intersections, in the order of travel. A split keeps half on the old path."""
    ends = [finder.gate(path.gate)], access_legs(finder, development)
    steps = finder.shortest(*(ends if path.inbound else ends[::-1]), via=via)
    if steps is None:
        message = tr(
            "No path of gate {gate} passes {list} in that order.",
            gate=path.gate,
            list=", ".join(map(finder.name, via)),
        )
        raise CapacityError(message)
    old = path._replace(share=path.share / 2) if split and steps != path.steps else None
    paths = [*([old] if old else []), (old or path)._replace(steps=steps)]
    others = alternatives(finder, development, path)
    return with_paths(finder, development, path, [*others, *paths])


def _serves(finder: PathFinder, path: DrawnPath, gate: Leg, inbound: bool) -> bool:
    return path.inbound is inbound and finder.outermost(path.gate) == finder.outermost(gate)
