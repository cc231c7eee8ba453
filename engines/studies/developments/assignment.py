"""Putting a development's trips on the movements of a network."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from ...common.errors import CapacityError
from ...common.translation import tr, tr_later
from ...common.values import printed
from ...network.links import Leg
from ...network.paths import PathFinder, PathStep, Steps
from .development import Development, named, naming
from .distribution import SitePath, access_legs, site_paths
from .generation import Generation
from .passing import Detour, chosen_detours, detours_by_volume, passing_traffic
from .rounding import largest_remainder
from .volumes import FieldsById, TripsById, volume_of

_NOISE = 1e-6
_TOO_MANY_DRIVERS = tr_later(
    "{count} pass-by or diverted drivers would come from {movement} at {intersection}, "
    "which has only {volume} veh/h. Take fewer, or take them from other streams."
)
_TOO_MUCH_CREDIT = tr_later(
    "The credit for removed uses would take {count} veh/h from {movement} at "
    "{intersection}, which has only {volume}. Lower the credit, or change the gates."
)


class TripKind(Enum):
    NEW = "new"
    PASS_BY = "pass_by"  # noqa: S105  # nosec
    DIVERTED = "diverted"
    CREDIT = "credit"  #: for the uses that are removed

    @property
    def label(self) -> str:
        return tr(_LABELS[self])


_LABELS = {
    TripKind.NEW: tr_later("New trips"),
    TripKind.PASS_BY: tr_later("Pass-by trips"),
    TripKind.DIVERTED: tr_later("Diverted trips"),
    TripKind.CREDIT: tr_later("Credit for removed uses"),
}


class SiteDemand(NamedTuple):
    """Vehicles per hour."""

    entering: float = 0.0  #: new trips, like ``exiting``
    exiting: float = 0.0
    pass_by: float = 0.0  #: drivers, each of whom makes a trip in and a trip out
    diverted: float = 0.0
    credit_entering: float = 0.0
    credit_exiting: float = 0.0

    @classmethod
    def of(cls, generation: Generation) -> SiteDemand:
        pass_by, diverted = (generation.total(step).entering for step in ("pass_by", "diverted"))
        return cls(*generation.total("new"), pass_by, diverted, *generation.credit)


class PathFlow(NamedTuple):
    """Trips on one path. They are negative where traffic is taken off it."""

    kind: TripKind
    trips: float
    whole: int  #: rounded by path, not by movement, so that links still balance in print
    steps: Steps
    gate: Leg | None = None
    inbound: bool | None = None  #: None for the path that a passing driver leaves


class Assignment(NamedTuple):
    development: Development
    flows: tuple[PathFlow, ...]
    notes: tuple[str, ...]
    generation: Generation | None = None


def by_movement(
    flows: Iterable[PathFlow], kinds: Collection[TripKind] = tuple(TripKind), *, whole: bool = False
) -> TripsById:
    sums: dict[PathStep, float] = defaultdict(float)
    for flow in flows:
        count = flow.whole if whole else flow.trips
        for step in flow.steps if flow.kind in kinds else ():
            sums[step] += count
    trips: TripsById = {}
    for step, count in sums.items():
        if abs(count) > _NOISE:
            trips.setdefault(step.int_id, {})[step.movement] = count
    return trips


def assign(
    finder: PathFinder, development: Development, demand: SiteDemand, fields: FieldsById
) -> Assignment:
    """Every trip, or an error. ``fields`` have the volumes without this development."""
    flows: list[PathFlow] = []
    notes: list[str] = []
    with naming(development):
        for inbound, new, credit in (
            (True, demand.entering, demand.credit_entering),
            (False, demand.exiting, demand.credit_exiting),
        ):
            if new or credit:
                paths = site_paths(finder, development, inbound=inbound, notes=notes)
                flows += _along(paths, TripKind.NEW, new)
                flows += _credited(finder, paths, credit, notes)
        passing = [
            *_passing_by(finder, development, demand.pass_by, fields, notes),
            *_diverting(finder, development, demand.diverted, notes),
        ]
        _require_volume(
            finder, [flow for flow in passing if flow.trips < 0], fields, _TOO_MANY_DRIVERS
        )
        flows += passing
        if demand.credit_entering or demand.credit_exiting:
            _require_volume(finder, flows, fields, _TOO_MUCH_CREDIT)
    said = tuple(named(development, note) for note in dict.fromkeys(notes))
    return Assignment(development, tuple(flows), said)


def _along(paths: Sequence[SitePath], kind: TripKind, trips: float) -> Iterator[PathFlow]:
    sign = -1 if kind is TripKind.CREDIT else 1
    parts = [path.part * trips for path in paths]
    for path, part, whole in zip(paths, parts, largest_remainder(parts)):
        if part:
            yield PathFlow(kind, sign * part, sign * whole, path.steps, path.gate, path.inbound)


def _credited(
    finder: PathFinder, paths: Sequence[SitePath], credit: float, notes: list[str]
) -> Iterator[PathFlow]:
    """The removed uses never turned at a new driveway, which carries all the site's trips."""
    for flow in _along(paths, TripKind.CREDIT, credit):
        at_site = flow.steps[-1 if flow.inbound else 0]
        if at_site.int_id in finder.driveways:
            notes.append(tr("The credit for removed uses is not taken at its new driveways."))
            yield flow._replace(steps=flow.steps[:-1] if flow.inbound else flow.steps[1:])
        else:
            yield flow


def _passing_by(
    finder: PathFinder,
    development: Development,
    drivers: float,
    fields: FieldsById,
    notes: list[str],
) -> Iterator[PathFlow]:
    if not drivers:
        return
    access = access_legs(finder, development)
    if development.pass_by:
        what = tr("The shares of the pass-by streams")
        detours = chosen_detours(finder, access, development.pass_by, what, notes)
    else:
        detours = detours_by_volume(finder, access, fields, notes)
    passing = sum(passing_traffic(finder, access, fields).values())
    if 2 * drivers > passing * development.rules.pass_by_cap / 100 + _NOISE:
        notes.append(
            tr(
                "Its {trips} pass-by trips, in plus out, are more than {cap} % of the {passing} "
                "veh/h that pass the site.",
                trips=printed(2 * drivers, 0),
                cap=f"{development.rules.pass_by_cap:g}",
                passing=printed(passing, 0),
            )
        )
    yield from _detoured(detours, TripKind.PASS_BY, drivers)


def _diverting(
    finder: PathFinder, development: Development, drivers: float, notes: list[str]
) -> Iterator[PathFlow]:
    if not drivers:
        return
    if not development.diverted:
        raise CapacityError(tr("It has diverted trips. Name the streams that they come from."))
    access, what = access_legs(finder, development), tr("The shares of the diverted streams")
    detours = chosen_detours(finder, access, development.diverted, what, notes)
    yield from _detoured(detours, TripKind.DIVERTED, drivers)


def _detoured(detours: Sequence[Detour], kind: TripKind, drivers: float) -> Iterator[PathFlow]:
    parts = [detour.part * drivers for detour in detours]
    for detour, part, whole in zip(detours, parts, largest_remainder(parts)):
        yield PathFlow(kind, -part, -whole, detour.old)
        yield PathFlow(kind, part, whole, detour.way_in, inbound=True)
        yield PathFlow(kind, part, whole, detour.way_out, inbound=False)


def _require_volume(
    finder: PathFinder, flows: Sequence[PathFlow], fields: FieldsById, problem: str
) -> None:
    """No movement may go below zero."""
    for int_id, trips in by_movement(flows).items():
        for movement, count in trips.items():
            volume = volume_of(fields, PathStep(int_id, movement))
            if count < 0 and volume + count < -_NOISE:
                message = tr(
                    problem,
                    count=printed(-count, 1),
                    movement=movement,
                    intersection=finder.name(int_id),
                    volume=printed(volume, 1),
                )
                raise CapacityError(message)
