"""The greens that a corridor's traffic meets, and the bands that they leave it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import accumulate
from typing import NamedTuple

from ...common.errors import InputError
from ...common.translation import tr
from ...methods.registry import analyze_intersection
from ...methods.result import Result
from ...methods.signal.timing.phasing import MovementPhases
from ...model.field_reader import with_traffic
from ...model.intersection import Control
from ...model.parameters import PARAMETERS
from ...model.parameters.phases import Barriers
from ...model.revision import InputKey, Revision, revised
from ..links import Movement, Network
from ..platoons.clock import SignalClock, clock_of, in_step, why_no_clock
from ..routes import CorridorDirection, CorridorRoute
from ..segments.equations import travel_time
from ..segments.traffic import calculation_of
from .bandwidth import Stretch, through_band

OFFSET, RINGS = InputKey("offset"), InputKey("rings")


class ShownGreen(NamedTuple):
    """In seconds after the signal's offset."""

    green: Stretch
    clearance: float


def with_revision(result: Result, revision: Revision) -> Result:
    """A stand-alone result with some inputs changed."""
    inputs = result.inputs
    if inputs is None:
        return result
    intersection = revised(inputs.intersection, revision)
    return analyze_intersection(intersection, inputs.method, inputs.settings)


def with_uncounted(
    network: Network, results: Mapping[str, Result], ids: Sequence[str]
) -> dict[str, Result]:
    """A signal with no volumes still bounds a band. One vehicle lets its greens be laid out."""
    known = next((each.inputs for each in results.values() if each.inputs), None)
    found = dict(results)
    for key in ids:
        intersection = network.intersections[key]
        if known and intersection.control is Control.SIGNAL and not intersection.total:
            token = {each.name: 1.0 for each in network.movements(key) if each.name.endswith("T")}
            with suppress(InputError):
                counted = with_traffic(intersection, token)
                result = analyze_intersection(counted, known.method, known.settings)
                found[key] = found[key] if result.error else result
    return found


def with_offsets(results: Mapping[str, Result], ids: Sequence[str]) -> dict[str, Result]:
    """Signals among ``ids`` that lack only an offset get one of 0."""
    lacking = [
        key
        for key in ids
        if why_no_clock(results[key]) and not why_no_clock(results[key], needs_offset=False)
    ]
    return {**results, **{key: with_revision(results[key], {OFFSET: 0.0}) for key in lacking}}


def phases_of(result: Result, label: str) -> MovementPhases | None:
    """The phases that serve a movement of a signal, such as ``EBT``."""
    calculation = calculation_of(result)
    if calculation is None:
        return None
    for approach, phases in zip(calculation.layout.approaches, calculation.layout.phasing):
        for kind, served in phases.items():
            if label in map(approach.given.label, approach.members[kind]):
                return served
    return None


def shown_greens(clock: SignalClock, phases: Sequence[int]) -> list[ShownGreen]:
    return [
        ShownGreen(
            Stretch(span.start - clock.planned_zero, span.end - span.start - span.clearance),
            span.clearance,
        )
        for span in clock.planned.spans(phases)
    ]


def average_greens(result: Result, label: str) -> list[ShownGreen]:
    """Those of a movement of an actuated signal, whose phases may end early."""
    calculation, clock, served = calculation_of(result), clock_of(result), phases_of(result, label)
    if not (calculation and clock and served and calculation.plan.settings):
        return []
    average = clock._replace(
        planned=calculation.operation.schedule, planned_zero=clock.average_zero
    )
    return shown_greens(average, served.phases)


def other_sequence(result: Result, phase: int) -> Barriers | None:
    """The rings with a left turn's phase lagging instead of leading, or the other way round."""
    calculation = calculation_of(result)
    if calculation is None or calculation.layout.inputs.get("ctrl_with"):
        return None
    barriers = calculation.plan.controller.barriers

    def swapped(ring: tuple[int, ...]) -> tuple[int, ...]:
        rest = tuple(each for each in ring if each != phase)
        return ring if rest == ring else (*rest, phase) if ring[0] == phase else (phase, *rest)

    other = tuple(tuple(map(swapped, rings)) for rings in barriers)
    return None if other == barriers else other


class CorridorGreens:
    """``results`` must have every intersection of the route."""

    def __init__(
        self, network: Network, results: Mapping[str, Result], route: CorridorRoute
    ) -> None:
        self.route = route
        self.signals = [
            key for key in route.ids if network.intersections[key].control is Control.SIGNAL
        ]
        clocks = {key: clock for key in self.signals if (clock := clock_of(results[key]))}
        if not clocks:
            reasons = [
                tr("Signal {id}: {reason}.", id=key, reason=why_no_clock(results[key]))
                for key in self.signals
            ]
            raise InputError(
                " ".join([tr("No signal of this corridor can be coordinated."), *reasons])
            )
        cycles = [clock.cycle for clock in clocks.values()]
        usual = max(cycles, key=lambda own: (sum(in_step(own, other) for other in cycles), own))
        self.cycle = max(cycle for cycle in cycles if in_step(cycle, usual))
        #: Those that keep the corridor's cycle, or half of it.
        self.clocks = {key: own for key, own in clocks.items() if in_step(own.cycle, self.cycle)}
        #: Why each of the other signals is left out of the bands.
        self.left_out = {
            key: tr("its cycle is {cycle} s", cycle=f"{clocks[key].cycle:g}")
            if key in clocks
            else why_no_clock(results[key])
            for key in self.signals
            if key not in self.clocks
        }
        #: For each direction and intersection, the seconds at the speed limit from its start.
        self.times = [_times(each) if each else {} for each in route.directions]
        self.greens = [
            dict(self._greens(results, each.movements)) if each else {} for each in route.directions
        ]

    def _greens(
        self, results: Mapping[str, Result], movements: Mapping[str, Movement]
    ) -> Iterator[tuple[str, list[ShownGreen]]]:
        for key, clock in self.clocks.items():
            served = phases_of(results[key], movements[key].name) if key in movements else None
            if served:  # else the signal never stops this movement
                yield key, self.repeated(key, shown_greens(clock, served.phases))

    def repeated(self, key: str, greens: Sequence[ShownGreen]) -> list[ShownGreen]:
        """A signal's greens over the corridor's cycle, in which a half cycle runs twice."""
        repeats = round(self.cycle / self.clocks[key].cycle)
        if any(each.green.length >= self.clocks[key].cycle for each in greens):
            return [ShownGreen(Stretch(0.0, self.cycle), 0.0)]
        return [
            ShownGreen(green.later(at * self.cycle / repeats), clearance)
            for at in range(repeats)
            for green, clearance in greens
        ]

    @property
    def offsets(self) -> dict[str, float]:
        return {key: clock.offset for key, clock in self.clocks.items()}

    def band(self, direction: int, offsets: Mapping[str, float]) -> Stretch:
        """Through the signals of ``offsets``, as times of leaving the direction's start."""
        times = self.times[direction]
        greens = [
            [each.green.later(offsets[key] - times[key]) for each in own]
            for key, own in self.greens[direction].items()
            if key in offsets
        ]
        return through_band(greens, self.cycle)

    def bands(self, offsets: Mapping[str, float]) -> list[float | None]:
        """The outbound and the inbound bandwidth; None for the wrong way of a one-way street."""
        return [
            self.band(at, offsets).length if direction else None
            for at, direction in enumerate(self.route.directions)
        ]


def _times(direction: CorridorDirection) -> dict[str, float]:
    for link in direction.links:
        if not link.length:
            message = tr(
                "The length is unknown. Enter {field} at intersection {id}.",
                field=f"{link.end.approach}_dist",
                id=link.end.int_id,
            )
            raise InputError(message)
    usual = PARAMETERS["speed"].default
    times = [travel_time(link.length or 0.0, link.speed or usual) for link in direction.links]
    ids = [direction.links[0].start.int_id, *(link.end.int_id for link in direction.links)]
    return dict(zip(ids, accumulate(times, initial=0.0)))
