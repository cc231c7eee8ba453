"""Future turning volumes from forecasts of the legs' volumes (NCHRP 255; Furness)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from ...common.errors import CapacityError
from ...common.translation import tr
from ...common.values import printed, some_of
from ...model.legs import leg_label

TOLERANCE = 0.01  #: vehicles
_MOST_ROUNDS = 2000


class TurnForecast(NamedTuple):
    volumes: dict[str, float]  #: by movement
    notes: list[str]


def by_difference(count: float, base: float, future: float) -> float:
    """A model's future volume, corrected by its error in the base year."""
    return future + count - base


def by_ratio(count: float, base: float, future: float) -> float:
    return future * count / base


def fit_turns(
    counted: Mapping[str, float],
    exits: Mapping[str, str],
    inflows: Mapping[str, float],
    outflows: Mapping[str, float],
) -> TurnForecast:
    """Scale the approaches to their inflows and the exits to their outflows, in turn.

    ``exits`` gives the leg by which each movement that has a lane leaves. A leg is named by the
    approach that arrives on it.
    """
    notes = []
    total_in, total_out = sum(inflows.values()), sum(outflows.values())
    if min(total_in, total_out) <= 0 or min(*inflows.values(), *outflows.values()) < 0:
        raise CapacityError(tr("The forecast needs traffic in and out, and no volume below 0."))
    if abs(total_in - total_out) > TOLERANCE:
        mean = (total_in + total_out) / 2
        inflows = {leg: volume * mean / total_in for leg, volume in inflows.items()}
        outflows = {leg: volume * mean / total_out for leg, volume in outflows.items()}
        notes.append(
            tr(
                "{entering} vehicles enter and {leaving} leave, so both are scaled to their mean.",
                entering=printed(total_in, 0),
                leaving=printed(total_out, 0),
            )
        )
    entries = {movement: movement[:2] for movement in exits}
    volumes = _seeds(counted, exits, inflows, outflows, notes)
    for _ in range(_MOST_ROUNDS):
        volumes = _scaled(_scaled(volumes, entries, inflows), exits, outflows)
        missed = [*_missed(volumes, entries, inflows), *_missed(volumes, exits, outflows)]
        if not missed:
            break
    else:
        message = tr(
            "No turning volumes give the forecast on these legs: {list}. Check their volumes, and "
            "the turns that have lanes and counts.",
            list=", ".join(map(leg_label, dict.fromkeys(missed))),
        )
        raise CapacityError(message)
    if lower := [name for name, volume in volumes.items() if volume < counted.get(name, 0) - 0.5]:
        notes.append(tr("These movements fall below their counts: {list}.", list=some_of(lower)))
    return TurnForecast(volumes, notes)


def _seeds(
    counted: Mapping[str, float],
    exits: Mapping[str, str],
    inflows: Mapping[str, float],
    outflows: Mapping[str, float],
    notes: list[str],
) -> dict[str, float]:
    """A zero would stay zero, so a leg with no count is seeded in proportion to the forecast."""
    seeds = {movement: counted.get(movement, 0.0) for movement in exits}
    arriving = _sums(seeds, {movement: movement[:2] for movement in exits})
    leaving, total = _sums(seeds, exits), sum(outflows.values())
    guessed = {
        movement: inflows.get(movement[:2], 0) * outflows.get(leg, 0) / total
        for movement, leg in exits.items()
        if leg != movement[:2] and not (arriving[movement[:2]] and leaving[leg])
    }
    if names := [movement for movement, seed in guessed.items() if seed]:
        notes.append(
            tr(
                "These movements have no count, and start in proportion to the legs' volumes: "
                "{list}.",
                list=some_of(names),
            )
        )
    return {**seeds, **guessed}


def _sums(volumes: Mapping[str, float], legs: Mapping[str, str]) -> dict[str, float]:
    sums: dict[str, float] = defaultdict(float)
    for movement, volume in volumes.items():
        sums[legs[movement]] += volume
    return sums


def _scaled(
    volumes: Mapping[str, float], legs: Mapping[str, str], targets: Mapping[str, float]
) -> dict[str, float]:
    sums = _sums(volumes, legs)
    return {
        movement: volume and volume / sums[legs[movement]] * targets.get(legs[movement], 0)
        for movement, volume in volumes.items()
    }


def _missed(
    volumes: Mapping[str, float], legs: Mapping[str, str], targets: Mapping[str, float]
) -> list[str]:
    sums = _sums(volumes, legs)
    return [leg for leg, target in targets.items() if abs(sums[leg] - target) > TOLERANCE]
