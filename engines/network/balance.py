"""What leaves one intersection should arrive at the next: finding imbalance, and removing it."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from ..common.errors import CapacityError
from ..common.progress import Feedback
from ..common.translation import tr
from ..common.values import quoted, some_of, to_text
from .least_squares import OUTSIDE, CountedFlow, fitted_volumes, whole_changes
from .linking import FieldChanges, title_of
from .links import Leg, Movement, Network, read_leg
from .proposal import streets_by_position

#: Feet. Beyond half a mile, driveways and side streets explain any difference.
NEIGHBOR_FEET = 2660.0
TOLERANCE_PERCENT = 10.0
#: A smaller difference is chance, whatever its share.
LEAST_VEHICLES = 50
_MOST_PASSES, _SETTLED = 1000, 1e-4

#: A count that is trusted: an ``int_id``, and an approach, a movement or "" for all of them.
Held = tuple[str, str]


class LinkVolumes(NamedTuple):
    """The two counts of one direction of a street, in veh/h."""

    start: Leg
    end: Leg
    leaving: float
    arriving: float

    @property
    def difference(self) -> float:
        """What the link gains on the way."""
        return self.arriving - self.leaving

    @property
    def percent(self) -> float:
        return 100 * abs(self.difference) / max(self.arriving, self.leaving, 1)

    def is_unbalanced(self, tolerance: float = TOLERANCE_PERCENT) -> bool:
        return self.percent > tolerance and abs(self.difference) >= LEAST_VEHICLES

    def text(self, upstream: str, downstream: str) -> str:
        return tr(
            "{leaving:.0f} veh/h leave {upstream}, but {arriving:.0f} arrive {approach} at "
            "{downstream}: a difference of {percent:.0f} %.",
            leaving=self.leaving,
            upstream=upstream,
            arriving=self.arriving,
            approach=self.end.approach,
            downstream=downstream,
            percent=self.percent,
        )


class VolumeChange(NamedTuple):
    int_id: str
    movement: str
    before: float
    after: float


class Balancing(NamedTuple):
    changes: list[VolumeChange]
    balanced: list[LinkVolumes]  #: the links that are now in balance, as they were counted
    notes: list[str]  #: on the links that are not

    def summary(self) -> str:
        largest = max(self.changes, key=lambda each: abs(each.after - each.before), default=None)
        if largest is None:
            return tr("No volume changes.")
        return tr(
            "Links in balance: {links}. Movements that change: {count}. The largest change is "
            "{movement}, from {before} to {after} veh/h.",
            links=len(self.balanced),
            count=len(self.changes),
            movement=f"{largest.int_id}:{largest.movement}",
            before=to_text(largest.before),
            after=to_text(largest.after),
        )

    def fields(self) -> FieldChanges:
        found: FieldChanges = {}
        for change in self.changes:
            found.setdefault(change.int_id, {})[change.movement] = change.after
        return found


def link_volumes(
    network: Network, ends: Iterable[tuple[Leg, Leg]] | None = None
) -> list[LinkVolumes]:
    """Those of each link whose two intersections were both counted."""
    if ends is None:
        ends = ((far, leg) for leg, far in network.far_end.items())
    return [
        LinkVolumes(start, end, _total(network.leaving(start)), _total(network.arriving(end)))
        for start, end in ends
        if network.arriving(end)
        if all(network.intersections[leg.int_id].total for leg in (start, end))
    ]


def imbalances(network: Network, tolerance: float = TOLERANCE_PERCENT) -> list[LinkVolumes]:
    """Where nothing is linked yet, between the intersections that face each other."""
    ends = None
    if not network.far_end:
        streets = streets_by_position(network, network.positions, NEIGHBOR_FEET)
        ends = [pair for one, other, *_ in streets for pair in ((one, other), (other, one))]
    return [link for link in link_volumes(network, ends) if link.is_unbalanced(tolerance)]


def balance(
    network: Network,
    chosen: Collection[Leg] | None = None,
    held: Collection[Held] = (),
    feedback: Feedback | None = None,
) -> Balancing:
    """Balance the links that arrive on the ``chosen`` legs, or all of them.

    Changes are whole vehicles. A movement with no traffic gets none.
    """
    links, notes = _balanceable(network, chosen)
    arriving_on = {link.end: at for at, link in enumerate(links)}
    leaving_by = {link.start: at for at, link in enumerate(links)}
    movements = [
        movement
        for int_id in network.intersections
        for movement in network.movements(int_id)
        if movement.entry in arriving_on or movement.exit in leaving_by
    ]
    trusted = set(held)
    flows = [
        CountedFlow(
            each.volume,
            arriving_on.get(each.entry, OUTSIDE),
            leaving_by.get(each.exit, OUTSIDE),
            _is_held(each, trusted),
        )
        for each in movements
    ]
    steps = whole_changes(flows, len(links), fitted_volumes(flows, len(links), feedback))
    remaining = [link.difference for link in links]
    for flow, step in zip(flows, steps):
        for at, sign in ((flow.comes_from, 1), (flow.goes_to, -1)):
            if at != OUTSIDE:
                remaining[at] += sign * step
    changes = [
        VolumeChange(each.entry.int_id, each.name, each.volume, round(each.volume + step, 6))
        for each, step in zip(movements, steps)
        if step
    ]
    return _balancing(changes, dict(zip(links, remaining)), notes)


def scale_downstream(
    network: Network, chosen: Collection[Leg] | None = None, held: Collection[Held] = ()
) -> Balancing:
    """The volume balance of HCM chapter 30: each approach is scaled to the flow that is sent to it.

    Counts that enter from outside stay. So do those that are held, and the rest make up for them.
    """
    links, notes = _balanceable(network, chosen)
    trusted = set(held)
    volumes = {each: each.volume for link in links for each in network.arriving(link.end)}
    remaining: dict[LinkVolumes, float] = {}
    sides = [(link, network.leaving(link.start), network.arriving(link.end)) for link in links]
    for _ in range(_MOST_PASSES):  # in a grid, what is scaled comes back around the block
        earlier = dict(volumes)
        for link, leaving, arriving in sides:
            free = [each for each in arriving if not _is_held(each, trusted)]
            sent = sum(volumes.get(each, each.volume) for each in leaving)
            wanted, counted = sent - _total(arriving) + _total(free), _total(free)
            if counted:
                volumes.update({each: each.volume * max(0.0, wanted) / counted for each in free})
            remaining[link] = sum(volumes[each] for each in arriving) - sent
        if all(abs(volumes[each] - earlier[each]) < _SETTLED for each in volumes):
            break
    changes = [
        VolumeChange(each.entry.int_id, each.name, each.volume, round(volume, 2))
        for each, volume in volumes.items()
        if abs(volume - each.volume) >= 0.005
    ]
    return _balancing(changes, remaining, notes)


def _balancing(
    changes: list[VolumeChange], remaining: Mapping[LinkVolumes, float], notes: list[str]
) -> Balancing:
    """``remaining`` is what each link still gains on the way."""
    stuck = [f"{link.end} ({left:+.0f})" for link, left in remaining.items() if abs(left) >= 1]
    if stuck:
        text = tr("The counts that are held leave these links out of balance, in veh/h: {links}.")
        notes.append(text.format(links=some_of(stuck)))
    if emptied := [f"{each.int_id}:{each.movement}" for each in changes if each.after < 1]:
        text = tr(
            "These movements lose all their traffic, so check the counts around them: {list}."
        )
        notes.append(text.format(list=some_of(emptied)))
    balanced = [link for link, left in remaining.items() if abs(left) < 1]
    return Balancing(changes, balanced, notes)


def _is_held(movement: Movement, held: Collection[Held]) -> bool:
    return any((movement.entry.int_id, p) in held for p in ("", movement.name[:2], movement.name))


def require_links(network: Network) -> None:
    if not network.far_end:
        raise CapacityError(tr("No intersection is linked. Run Link Intersections first."))


def read_links(network: Network, text: str) -> list[Leg]:
    """From ``3:EB; 1:WB``: each link is named by the approach on which it arrives."""
    legs = [read_leg(part) for part in _parts(text)]
    for leg in legs:
        if leg not in network.far_end or not network.arriving(leg):
            message = tr(
                "No link arrives on {leg}. Name a link by its downstream int_id and approach, "
                "such as 12:EB.",
                leg=leg,
            )
            raise CapacityError(message)
    return legs


def read_held(network: Network, text: str) -> list[Held]:
    """From ``1; 3:EB; 4:NBL``: whole intersections, approaches and movements."""
    held = []
    for part in _parts(text):
        int_id, _, name = (part, "", "") if part in network.intersections else part.rpartition(":")
        int_id, name = int_id.strip(), name.strip().upper()
        movements = network.movements(int_id) if int_id in network.intersections else ()
        if not any(name in ("", each.name[:2], each.name) for each in movements):
            message = tr(
                "{text} cannot be held, because there is no such count. Give an int_id, perhaps "
                "with an approach or a movement: 12, 12:EB or 12:EBL.",
                text=quoted(part),
            )
            raise CapacityError(message)
        held.append((int_id, name))
    return held


def _parts(text: str) -> list[str]:
    return [part.strip() for part in re.split(r"[;,\n]", text) if part.strip()]


def _total(movements: Iterable[Movement]) -> float:
    return sum(movement.volume for movement in movements)


def _balanceable(
    network: Network, chosen: Collection[Leg] | None
) -> tuple[list[LinkVolumes], list[str]]:
    """A zero stays zero, so balancing against one would wipe out the count at the other end."""
    require_links(network)
    wanted = dict.fromkeys(network.far_end if chosen is None else chosen)
    links = [
        link
        for link in link_volumes(network, ((network.far_end[leg], leg) for leg in wanted))
        if bool(link.leaving) == bool(link.arriving)
    ]
    taken = {link.end for link in links}
    left_out = [
        str(leg)
        for leg in wanted
        if leg not in taken
        if _total(network.arriving(leg)) or _total(network.leaving(network.far_end[leg]))
    ]
    notes = []
    if left_out:
        text = tr("These links have traffic at one end only, and were not balanced: {links}.")
        notes.append(text.format(links=some_of(left_out)))
    if network.unread:
        text = tr("These intersections cannot be read, and were left out: {list}.")
        titles = [title_of(network, int_id) for int_id in network.unread]
        notes.append(text.format(list=some_of(titles)))
    return links, notes
