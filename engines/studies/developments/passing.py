"""The traffic that passes a site, and the detours of the drivers who stop there."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...common.errors import CapacityError
from ...common.translation import tr
from ...common.values import some_of
from ...network.links import Leg
from ...network.paths import PathFinder, PathStep, Steps, steps_text
from .development import PassingStream
from .distribution import parts_of
from .volumes import FieldsById, volume_of


class Detour(NamedTuple):
    """Its drivers are taken off the old path, and put on the ways in and out."""

    part: float  #: of the drivers, from 0 to 1
    old: Steps
    way_in: Steps
    way_out: Steps


def passing_traffic(
    finder: PathFinder, access: Sequence[Leg], fields: FieldsById
) -> dict[Steps, float]:
    """Each stream past the access legs, with its volume. One that passes several counts once."""
    steps = [
        step
        for int_id in dict.fromkeys(leg.int_id for leg in access)
        for step in finder.steps_at(int_id)
        if step.leg not in access and finder.end_of((step,)) not in access
    ]
    through = {step.leg: step for step in steps if step.is_through}
    following = {
        step: through[onward]
        for step in through.values()
        if (onward := finder.far_end(finder.end_of((step,)))) in through
    }
    streams, left = {}, dict.fromkeys(sorted(steps, key=lambda step: step in following.values()))
    while left:
        chain, step = [], next(iter(left))
        while step in left:
            del left[step]
            chain.append(step)
            step = following.get(step, step)
        streams[tuple(chain)] = min(volume_of(fields, step) for step in chain)
    return {chain: volume for chain, volume in streams.items() if volume > 0}


def detours_by_volume(
    finder: PathFinder, access: Sequence[Leg], fields: FieldsById, notes: list[str]
) -> list[Detour]:
    """Drivers come from the streams that can turn in, and out again the way they were going."""
    streams = passing_traffic(finder, access, fields)
    if not streams:
        message = tr(
            "No counted traffic passes {list}. Enter the through volumes there, or take no "
            "pass-by trips.",
            list=some_of([finder.title(leg) for leg in access]),
        )
        raise CapacityError(message)
    ways = {chain: _direct_ways(finder, access, chain) for chain in streams}
    total = sum(volume for chain, volume in streams.items() if ways[chain])
    if not total:
        message = tr(
            "No traffic that passes {list} can turn in and then go on its way. Name the streams "
            "that pass-by drivers come from, or take no pass-by trips.",
            list=some_of([finder.title(leg) for leg in access]),
        )
        raise CapacityError(message)
    if barred := [steps_text(chain) for chain in streams if not ways[chain]]:
        notes.append(
            tr(
                "No pass-by driver comes from traffic that cannot turn in and then go on its way: "
                "{list}.",
                list="; ".join(barred),
            )
        )
    return [
        Detour(volume / total / len(ways[chain]), *way)
        for chain, volume in streams.items()
        for way in ways[chain]
    ]


def _direct_ways(
    finder: PathFinder, access: Sequence[Leg], chain: Steps
) -> list[tuple[Steps, Steps, Steps]]:
    """In and out at one intersection if that can be; else in at one, and out at a later one."""

    def turns_in(step: PathStep) -> Iterator[PathStep]:
        return (turn for turn in finder.steps_from(step.leg) if finder.end_of((turn,)) in access)

    def turns_out(step: PathStep) -> Iterator[PathStep]:
        return (turn for turn in finder.steps_into(finder.end_of((step,))) if turn.leg in access)

    ways: list[tuple[Steps, Steps, Steps]] = [
        (chain[first : last + 1], (turn_in,), (turn_out,))
        for first in range(len(chain))
        for last in range(first, len(chain))
        for turn_in in turns_in(chain[first])
        for turn_out in turns_out(chain[last])
    ]
    return [way for way in ways if len(way[0]) == min(len(other[0]) for other in ways)]


def chosen_detours(
    finder: PathFinder,
    access: Sequence[Leg],
    streams: Sequence[PassingStream],
    what: str,
    notes: list[str],
) -> list[Detour]:
    """``what`` names the streams' shares in a message."""
    parts = parts_of((each.share for each in streams), what)
    return [
        Detour(part, *ways_of(finder, access, stream, notes))
        for stream, part in zip(streams, parts)
    ]


def ways_of(
    finder: PathFinder, access: Sequence[Leg], stream: PassingStream, notes: list[str]
) -> tuple[Steps, Steps, Steps]:
    """The path that a stream's drivers leave, their way in and their way out."""
    old = finder.completed(stream.steps)
    way_in = _way(finder, [old[0].leg], access, stream.way_in, notes)
    way_out = _way(finder, access, [finder.end_of(old)], stream.way_out, notes)
    if not (way_in and way_out):
        message = tr(
            "No path takes the drivers of {stream} to the site and back to their route.",
            stream=steps_text(old),
        )
        raise CapacityError(message)
    return old, way_in, way_out


def _way(
    finder: PathFinder, starts: Sequence[Leg], ends: Sequence[Leg], drawn: Steps, notes: list[str]
) -> Steps | None:
    if drawn:
        try:
            return finder.between(starts, ends, drawn)
        except CapacityError as error:
            message = tr(
                "The detour {path} is broken, so its drivers take the shortest path.",
                path=steps_text(drawn),
            )
            notes.append(f"{message} {error}")
    return finder.shortest(starts, ends)
