"""An intersection's fields, from its legs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ....engines.common.units import KILOMETERS_PER_MILE
from ....engines.model.fields import parameter_field
from ....engines.model.intersection import Control
from ....engines.model.legs import APPROACHES, HEADINGS, angle_between
from ....engines.model.parameters import PARAMETERS
from ..graph.clusters import NodeCluster
from ..graph.legs import RoadLeg
from ..graph.network import angle, turn
from ..tags import MAIN_ROAD, SpeedLimit
from .lanes import propose_lanes, with_second_turns, without_turns
from .naming import approach_names, facing, main_road, turns_from
from .signs import Signs

GUESSED = "guessed"
_MAJOR_ORDER = ("NB", "SB", "EB", "WB", *APPROACHES[4:])
_SLIP_FIT = 50  # degrees between a slip lane and the leg from which it starts


def propose(
    site: NodeCluster,
    legs: Sequence[RoadLeg],
    mirrored: bool,
    metric: bool = False,
    signs: Signs | None = None,
) -> dict[str, Any]:
    """``legs`` are three or more, in clockwise order."""
    fields: dict[str, Any] = {}
    signs = signs or Signs()
    if len(legs) > 4:
        fields["legs"] = len(legs)
        legs = legs[: len(APPROACHES)]
    names = approach_names(legs)
    major = _major_legs(site, legs, names)
    streets = [legs[at].street for at in (*major, *range(len(legs)))]
    fields["name"] = " & ".join(_distinct_streets(streets)) or None
    control, is_known = _control(site, legs, signs)
    fields["control"] = control.value
    guessed = [] if is_known else ["control"]
    free = [at for at, leg in enumerate(legs) if leg.arrives and at not in signs.by_leg]
    is_signed = control is Control.TWSC and bool(signs.by_leg) and len(free) <= 2
    if control is not Control.ROUNDABOUT and (
        control is not Control.SIGNAL or len(legs) == 3 or site.spine
    ):
        arriving = {names[at] for at in (free if is_signed and free else major) if legs[at].arrives}
        fields["major"] = " ".join(name for name in _MAJOR_ORDER if name in arriving) or None
        guessed += ["major"] if arriving and not (is_signed and free) else []
    bypassed = _bypassed(site, legs, mirrored)
    turns = [turns_from(legs, names, at) for at in range(len(legs))]
    banned = _banned(legs, turns, signs)
    for at, (name, leg) in enumerate(zip(names, legs)):
        fields[parameter_field("street", name)] = leg.street or None
        fields[parameter_field("bearing", name)] = float(round(leg.bearing) % 360)
        exits = [to for to in turns[at] if legs[to].leaves and (at, to) not in banned]
        if site.kind == Control.SPUI and leg.freeway:
            exits = [to for to in exits if not legs[to].freeway]
        if not leg.arrives or not exits:
            continue
        allowed = [turns[at][to] for to in exits]
        sides = "".join(turn[0] for turn in allowed)
        forbidden = {turns[at][to][0] for origin, to in banned if origin == at}.difference(sides)
        slip = at in bypassed and ("L" if mirrored else "R") in sides
        lanes, is_guess = propose_lanes(without_turns(leg.lanes, forbidden), sides, slip, mirrored)
        fields[f"{name}_lanes"] = with_second_turns(lanes, allowed)
        guessed += [f"{name}_lanes"] if is_guess or len(legs) > 4 else []
        if slip:
            guessed.append(parameter_field("right", name))
            fields[guessed[-1]] = "yield"
        if control is Control.TWSC and signs.by_leg.get(at) == "yield":
            fields[parameter_field("sign", name)] = "yield"
        if leg.lanes.speed and (speed := _speed(leg.lanes.speed, metric)):
            fields[parameter_field("speed", name)] = speed
            is_sure = not leg.lanes.speed.is_bare or (metric and leg.lanes.speed.unit == "km/h")
            guessed += [] if is_sure else [parameter_field("speed", name)]
    fields[GUESSED] = " ".join(guessed) or None
    return {name: value for name, value in fields.items() if value is not None}


def main_streets(legs: Sequence[RoadLeg]) -> int:
    """How many main roads meet: 0, 1, or 2 for two or more."""
    main = {at for at, leg in enumerate(legs) if leg.rank is None or leg.rank >= MAIN_ROAD}
    streets = [*facing(legs), *filter(None, [main_road(legs)])]
    return 0 if not main else 1 if any(main <= set(pair) for pair in streets) else 2


def _speed(limit: SpeedLimit, metric: bool) -> float | None:
    """In the study's units; None if it is out of the parameter's range."""
    unit = limit.unit or ("km/h" if metric else "mph")
    mph = limit.value / KILOMETERS_PER_MILE if unit == "km/h" else limit.value
    if not PARAMETERS["speed"].low <= mph <= PARAMETERS["speed"].high:
        return None
    return float(round(mph * KILOMETERS_PER_MILE if metric else mph))


def _banned(
    legs: Sequence[RoadLeg], turns: Sequence[Mapping[int, str]], signs: Signs
) -> set[tuple[int, int]]:
    """Pairs of legs. Traffic comes from the way of a restriction that makes its turn."""
    banned = set()
    for only, turn_name, pair in signs.restrictions:
        fitting = [
            (origin, to)
            for origin, to in (pair, pair[::-1])
            if legs[origin].arrives and turns[origin].get(to, "")[:1] == turn_name
        ]
        for origin, to in fitting[:1]:
            banned |= {(origin, other) for other in turns[origin] if (other != to) == only}
    return banned


def _control(site: NodeCluster, legs: Sequence[RoadLeg], signs: Signs) -> tuple[Control, bool]:
    """The control, and whether the data states it."""
    if site.kind:
        return Control(site.kind), not site.drawn_only
    stops = all(signs.by_leg.get(at) == "stop" for at, leg in enumerate(legs) if leg.arrives)
    if signs.signal:
        return Control.SIGNAL, True
    if signs.circle:
        return Control.ROUNDABOUT, True
    if signs.all_way or stops or signs.unplaced_stop:
        return Control.AWSC, signs.all_way or stops
    if signs.by_leg:
        free = sum(leg.arrives for leg in legs) - len(signs.by_leg)
        return Control.TWSC, free == 2
    return _likely_control(site, legs), False


def _major_legs(
    site: NodeCluster, legs: Sequence[RoadLeg], names: Sequence[str]
) -> tuple[int, int]:
    def importance(pair: tuple[int, int]) -> tuple[float, ...]:
        first, second = (legs[at] for at in pair)
        return (
            not (first.freeway or second.freeway),
            bool(site.spine) and abs(angle(site.spine, first.outward) - 90) > 45,
            (first.rank or 0) + (second.rank or 0),
            sum(len(leg.lanes.markings) or leg.lanes.number or 1 for leg in (first, second)),
            first.street == second.street,
            round(abs(first.outward.real), 1),  # all else being equal, the east-west street
        )

    bend = None if site.kind or site.spine else main_road(legs)
    # The model takes major approaches that are more than a right angle apart to face each other.
    if bend and angle_between(*(HEADINGS[names[at]] for at in bend)) <= 90:
        return bend
    return max(facing(legs), key=importance)


def _likely_control(site: NodeCluster, legs: Sequence[RoadLeg]) -> Control:
    if all(leg.rank is None for leg in legs):
        signal = len(legs) > 3 and not site.spine
    else:
        signal = main_streets(legs) == 2
    return Control.SIGNAL if signal else Control.TWSC


def _bypassed(site: NodeCluster, legs: Sequence[RoadLeg], mirrored: bool) -> set[int]:
    """The legs whose curbside turn has a slip lane."""
    found = set()
    for slip in site.slips:
        if (turn(slip.arrives, slip.leaves) > 0) == mirrored:
            origin = -slip.arrives
        elif slip.one_way:
            continue
        else:
            origin = slip.leaves
        misfit, at = min((angle(leg.outward, origin), at) for at, leg in enumerate(legs))
        if misfit <= _SLIP_FIT:
            found.add(at)
    return found


def _distinct_streets(streets: Sequence[str]) -> list[str]:
    """East 5th Street and West 5th Street are one street, and it is called 5th Street."""
    spellings: dict[str, set[str]] = {}
    for street in filter(None, streets):
        first, _, rest = street.partition(" ")
        prefixed = first.lower().rstrip(".") in ("north", "south", "east", "west", *"nsew")
        spellings.setdefault(rest if prefixed and " " in rest else street, set()).add(street)
    return [stem if len(full) > 1 else min(full) for stem, full in spellings.items()]
