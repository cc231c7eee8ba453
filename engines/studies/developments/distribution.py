"""Where a development's new trips come from and go to, and the paths that they take."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import NamedTuple

from ...common.errors import CapacityError
from ...common.translation import tr, tr_later
from ...common.values import to_text
from ...network.links import Leg
from ...network.paths import PathFinder, Steps
from .development import Development, GateShare, named
from .rounding import percentages
from .volumes import FieldsById, arriving, leaving

#: Percentages as people round them, such as three of 33.3, still count as 100.
_SLACK = 0.1 + 1e-9
_NO_ACCESS = tr_later("It has no access. Choose the legs that lead into the site.")
_NO_GATES = tr_later("It has no gates. Choose them, and give each its share of the trips.")


class SitePath(NamedTuple):
    gate: Leg  #: as the development names it
    inbound: bool
    part: float  #: of all the new trips in that direction, from 0 to 1
    steps: Steps


def parts_of(shares: Iterable[float], what: str) -> list[float]:
    """Percentages as parts of one."""
    shares = list(shares)
    if abs(sum(shares) - 100) > _SLACK:
        message = tr(
            "{what} add up to {sum} %. Make them add up to 100.",
            what=what,
            sum=to_text(round(float(sum(shares)), 2)),
        )
        raise CapacityError(message)
    return [share / sum(shares) for share in shares]


def unfinished(development: Development) -> list[str]:
    """The errors which only mean that a development is still being entered."""
    return [named(development, tr(text)) for text in (_NO_ACCESS, _NO_GATES)]


def access_legs(finder: PathFinder, development: Development) -> list[Leg]:
    if not development.access:
        raise CapacityError(tr(_NO_ACCESS))
    return [finder.gate(leg) for leg in development.access]


def site_paths(
    finder: PathFinder, development: Development, *, inbound: bool, notes: list[str]
) -> list[SitePath]:
    """The paths in one direction: those that were drawn, and the shortest for other gates."""
    access = access_legs(finder, development)
    if not development.gates:
        raise CapacityError(tr(_NO_GATES))
    what = tr("The gates' inbound shares") if inbound else tr("The gates' outbound shares")
    shares = [each.inbound if inbound else each.outbound for each in development.gates.values()]
    shortest = finder.paths_to(access) if inbound else finder.paths_from(access)
    paths = []
    for leg, part in zip(development.gates, parts_of(shares, what)):
        gate = finder.gate(leg)
        if gate in access:
            message = tr("{leg} is both an access and a gate. Make it one of them.", leg=leg)
            raise CapacityError(message)
        if not part:
            continue
        default = shortest(gate)
        if default is None:
            raise _unreached(finder, gate, inbound)
        drawn = [
            path
            for path in development.paths
            if path.inbound is inbound and finder.outermost(path.gate) == gate
        ]
        if not drawn:
            paths.append(SitePath(leg, inbound, part, default))
            continue
        ends = ([gate], access) if inbound else (access, [gate])
        what = tr("The shares of the paths of gate {gate}", gate=finder.title(gate))
        for at, own in enumerate(parts_of([path.share for path in drawn], what)):
            try:
                steps = finder.between(*ends, drawn[at].steps)
            except CapacityError as error:
                steps = default
                message = tr(
                    "A path drawn for gate {gate} is broken, so its trips take the shortest path.",
                    gate=finder.title(gate),
                )
                notes.append(f"{message} {error}")
            paths.append(SitePath(leg, inbound, part * own, steps))
    used = {finder.gate(path.gate) for path in paths}
    notes += [
        tr("Gate {gate} has no share, so the path drawn for it is not used.", gate=path.gate)
        for path in development.paths
        if path.inbound is inbound and finder.outermost(path.gate) not in used
    ]
    return paths


def check_gates(finder: PathFinder, development: Development) -> None:
    """For a site with no new trips, whose gates nothing else would look at."""
    for gate in development.gates:
        finder.gate(gate)
    parts_of((each.inbound for each in development.gates.values()), tr("The gates' inbound shares"))


def _unreached(finder: PathFinder, gate: Leg, inbound: bool) -> CapacityError:
    problem = (
        tr("No path leads from gate {gate} to the site.", gate=finder.title(gate))
        if inbound
        else tr("No path leads from the site to gate {gate}.", gate=finder.title(gate))
    )
    cure = tr(
        "Paths use only links, and movements that have a lane. Add what is missing, such as a "
        "U-turn lane (UL), or give its share to another gate."
    )
    if not finder.network.links:
        cure = tr("Trips travel over links, and there are none yet. Choose Link Intersections.")
    return CapacityError(f"{problem} {cure}")


def counted_shares(
    finder: PathFinder, development: Development, fields: FieldsById, gates: Collection[Leg] = ()
) -> dict[Leg, GateShare]:
    """In proportion to the traffic at the gates that a path reaches: ``gates``, or else all."""
    access = access_legs(finder, development)
    gates = gates or [gate for gate in finder.gates if gate not in access]
    columns = []
    for path, volume in ((finder.paths_to(access), arriving), (finder.paths_from(access), leaving)):
        ends = map(finder.gate, gates)
        volumes = [volume(finder, fields, end) if path(end) else 0 for end in ends]
        if sum(volumes) <= 0:
            raise CapacityError(tr("No gate that a path reaches has any counted traffic."))
        columns.append(percentages(volumes))
    return {gate: GateShare(*shares) for gate, *shares in zip(gates, *columns) if any(shares)}
