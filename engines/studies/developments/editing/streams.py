"""Choosing on the map the streams that pass-by and diverted drivers come from."""

from __future__ import annotations

from collections.abc import Sequence

from ....common.errors import CapacityError
from ....common.translation import tr
from ....network.links import Leg
from ....network.paths import PathFinder
from ..development import PassingStream
from ..passing import detours_by_volume, ways_of
from ..rounding import percentages
from ..volumes import FieldsById, volume_of

Streams = tuple[PassingStream, ...]


def streams_by_volume(finder: PathFinder, access: Sequence[Leg], fields: FieldsById) -> Streams:
    """The pass-by streams that apply while none is chosen."""
    detours = detours_by_volume(finder, access, fields, [])
    shares = percentages([each.part for each in detours])
    return tuple(PassingStream(share, *each[1:]) for share, each in zip(shares, detours))


def with_stream(
    finder: PathFinder,
    access: Sequence[Leg],
    streams: Streams,
    ends: tuple[Leg, Leg],
    fields: FieldsById,
) -> Streams:
    """With the traffic from one leg to another. Shares go by volume, until one is typed."""
    steps = finder.shortest(ends[:1], ends[1:])
    if steps is None or set(ends) & set(access):
        message = tr(
            "No traffic can pass from {start} to {end}. Click the leg on which the drivers arrive, "
            "and then the leg by which they leave.",
            start=finder.title(ends[0]),
            end=finder.title(ends[1]),
        )
        raise CapacityError(message)
    if any(each.steps == steps for each in streams):
        return streams
    new = PassingStream(max(0.0, round(100 - sum(each.share for each in streams), 1)), steps)
    ways_of(finder, access, new, [])
    if streams == _by_volume(streams, fields):
        return _by_volume((*streams, new), fields)
    return (*streams, new)


def without_stream(streams: Streams, at: int) -> Streams:
    """The others take its share, in proportion to theirs."""
    kept = (*streams[:at], *streams[at + 1 :])
    return _shared(kept, [each.share for each in kept])


def with_stream_share(streams: Streams, at: int, share: float) -> Streams:
    """Of two streams, the other takes the rest."""
    shares = [round(100 - share, 6) if len(streams) == 2 else each.share for each in streams]
    shares[at] = share
    return tuple(each._replace(share=own) for each, own in zip(streams, shares))


def with_way(
    finder: PathFinder,
    access: Sequence[Leg],
    streams: Streams,
    at: int,
    via: Sequence[str],
    *,
    inbound: bool,
) -> Streams:
    """One stream's way to the site or back from it, through some intersections."""
    stream = streams[at]
    old = finder.completed(stream.steps)
    starts, ends = ([old[0].leg], access) if inbound else (access, [finder.end_of(old)])
    steps = finder.shortest(starts, ends, via)
    if steps is None:
        names = ", ".join(map(finder.name, via))
        raise CapacityError(tr("No way of that stream passes {list} in that order.", list=names))
    changed = stream._replace(way_in=steps) if inbound else stream._replace(way_out=steps)
    return (*streams[:at], changed, *streams[at + 1 :])


def _by_volume(streams: Streams, fields: FieldsById) -> Streams:
    volumes = [min(volume_of(fields, step) for step in each.steps) for each in streams]
    return _shared(streams, volumes)


def _shared(streams: Streams, weights: Sequence[float]) -> Streams:
    shares = percentages(weights if any(weights) else [1] * len(streams))
    return tuple(each._replace(share=share) for each, share in zip(streams, shares))
