"""The published limits for turn lanes, and their storage. Volumes are veh/h and speeds mi/h."""

from __future__ import annotations

from math import ceil, exp, inf, log, sqrt

from ...common.units import SECONDS_PER_HOUR

#: Harmelink's chart for two-lane roads ends at this opposing volume.
MOST_OPPOSING = 800.0
#: On a four-lane road no left-turn lane is warranted if both directions carry less than this.
LEAST_ON_FOUR_LANES = 400.0
#: At a signal, the volumes from which to consider a lane (DeBaie, 2004).
AT_A_SIGNAL = {"L": 100.0, "R": 300.0}
#: At a signal, the left turns from which to consider two lanes. Unconfirmed.
TWO_LEFT_LANES = 300.0
VEHICLE_LENGTH = 25.0  #: ft

#: NCHRP 457: by the road's lanes, the coefficients of speed in the constant and in the slope.
_RIGHT_TURN = {
    2: ((113.618402, -2.08793501, 0.01005465636), (-15.8472608, 0.298284458, -0.00144633896)),
    4: ((71.4292789, -1.10669912, 0.0045996481), (-9.257194, 0.150316326, -0.000641991101)),
}
#: NCHRP 745, by whether it is rural, of four lanes and of four legs: each row's left turns, and
#: the least major-road volume per lane at which they warrant a lane. Unconfirmed.
_URBAN_TEE = ((5, 450), (10, 300), (15, 250), (20, 200), (30, 150), (50, 100))
_BENEFIT_COST = {
    (False, False, False): _URBAN_TEE,
    (False, True, False): _URBAN_TEE,
    (True, False, False): ((5, 200), (10, 100), (20, 50)),
    (True, True, False): ((5, 75), (15, 50)),
    (True, False, True): ((5, 150), (10, 50)),
}
#: In its other tables of four legs, the limit is this volume per lane or less.
LEAST_TABULATED = 50.0


def two_lane_left_limit(opposing: float, left_share: float, speed: float) -> float:
    """The approach volume above which a left-turn lane is warranted (Harmelink; NCHRP 457)."""
    if not 0 < left_share < 1:
        return inf
    rate = opposing / SECONDS_PER_HOUR
    wait, service = 0.0, 1200.0
    if rate:
        wait = (exp(5 * rate) - 1) / rate - 5
        service = opposing * exp(-0.79 * 5 * rate) / (1 - exp(-3 * rate))
    tolerated = max(0.0, 0.04 - 0.0005 * speed)
    return sqrt(2400 * service * tolerated / (left_share * (1 - left_share) * (wait + 1.9)))


def four_lane_left_limit(opposing: float) -> float:
    """The left turns above which a lane is warranted on a four-lane road (NCHRP 457)."""
    rate = opposing / SECONDS_PER_HOUR
    service = opposing * exp(-0.79 * 3.3 * rate) / (1 - exp(-4 * rate)) if rate else 900.0
    return 0.03 * service * max(0.0, 1 - 1.35 * rate) ** 2


def right_turn_limit(approach: float, speed: float, road_lanes: int) -> float:
    """The right turns above which a lane is warranted, on a road of 2 or 4 lanes (NCHRP 457)."""
    if approach <= 0:
        return inf
    metric = min(1.609 * speed, 100)
    constant, slope = (a + b * metric + c * metric**2 for a, b, c in _RIGHT_TURN[road_lanes])
    return exp(constant + slope * log(approach))


def benefit_cost_left_limit(
    per_lane: float, rural: bool, four_lanes: bool, four_legs: bool
) -> float:
    """The left turns from which a lane is warranted (NCHRP 745), with no interpolation."""
    rows = _BENEFIT_COST.get((rural, four_lanes, four_legs), ((5, LEAST_TABULATED),))
    return next((lefts for lefts, least in rows if per_lane >= least), inf)


def full_right_lane_limit(approach: float) -> float:
    """The right turns above which a two-lane road needs a full lane (NCHRP 279). Unconfirmed."""
    return max(40.0, 120 - 80 * approach / 600)


def right_taper_limit(approach: float) -> float:
    """The same for a taper."""
    return max(20.0, 70 - 50 * approach / 500)


def unsignalized_storage(volume: float) -> float:
    """Feet for two minutes' arrivals, and for at least two vehicles."""
    return whole_vehicles(max(2.0, volume / 30) * VEHICLE_LENGTH)


def signal_storage(volume: float, cycle: float, factor: float) -> float:
    """Feet for ``factor`` times the arrivals in a cycle, and for at least two vehicles."""
    return whole_vehicles(max(2.0, factor * volume * cycle / SECONDS_PER_HOUR) * VEHICLE_LENGTH)


def whole_vehicles(length: float) -> float:
    """A length in feet, rounded up to the next 25."""
    return VEHICLE_LENGTH * ceil(length / VEHICLE_LENGTH - 1e-9)
