"""Whether an intersection's turns warrant lanes of their own, and how long those should be."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial
from math import inf
from operator import ge, gt
from typing import Any, Callable, NamedTuple

from ...common.errors import InputError
from ...common.translation import tr, tr_later
from ...common.units import Unit
from ...common.values import printed, rounded
from ...methods.registry import analyze_revised
from ...methods.result import Result
from ...model.field_reader import read_intersection
from ...model.intersection import Approach, Control, Intersection
from ...model.parameters import PARAMETERS
from ...model.revision import InputKey
from ...model.settings import DEFAULT_SETTINGS, Settings
from ..alternatives import depends_on_control
from ..criteria import length_text
from ..mitigation.measures.lanes import with_lane_for
from . import turn_lane_limits as limits
from .finding import NEAR, WarrantVerdict, near_the_table
from .major_street import given_speed, major_street

_CONTROLS = (Control.TWSC, Control.AWSC, Control.SIGNAL)
_CYCLES_OF_ARRIVALS = (1.5, 2.0)
#: The choices of each of two settings.
TURN_WARRANTS = {
    "left_warrant": {
        "nchrp457": tr_later("NCHRP 457"),
        "urban745": tr_later("NCHRP 745, urban or suburban"),
        "rural745": tr_later("NCHRP 745, rural"),
    },
    "right_warrant": {"nchrp457": tr_later("NCHRP 457"), "nchrp279": tr_later("NCHRP 279")},
}


class TurnLaneChart(NamedTuple):
    """A volume against its limit, which depends on another volume."""

    across: str  #: what each axis shows
    up: str
    x: float
    y: float
    limit_at: Callable[[float], float]

    @property
    def limit(self) -> float:
        return self.limit_at(self.x)


class TurnLane(NamedTuple):
    """One turn in one peak. Lengths are feet."""

    movement: str
    peak: str
    volume: float
    exists: bool  #: it has a lane of its own
    verdict: WarrantVerdict | None  #: None on an approach that stops, where no warrant applies
    reason: str
    caution: str = ""
    chart: TurnLaneChart | None = None
    storage: float | None = None  #: recommended, in each lane
    storage_basis: str = ""
    bay: float | None = None  #: the storage that it has
    taper: bool = False  #: it warrants a taper, but no full lane


class TurnLaneStudy(NamedTuple):
    lanes: tuple[TurnLane, ...]
    notes: tuple[str, ...]
    metric: bool

    def by_movement(self) -> dict[str, list[TurnLane]]:
        found: dict[str, list[TurnLane]] = {}
        for lane in self.lanes:
            found.setdefault(lane.movement, []).append(lane)
        return found

    def recommendation(self, movement: str) -> str:
        """One answer for all the peaks."""
        peaks = self.by_movement()[movement]
        exists, bay = peaks[0].exists, peaks[0].bay
        if not exists and all(each.verdict is not WarrantVerdict.MET for each in peaks):
            if any(each.verdict is WarrantVerdict.UNKNOWN for each in peaks):
                return tr("It cannot be determined whether a lane is warranted.")
            if any(each.taper for each in peaks):
                return tr("Add a taper. No full lane is warranted.")
            return tr("No lane is warranted.")
        storage = max(each.storage or 0.0 for each in peaks)
        if not storage:
            return tr("It has a lane.") if exists else tr("Add a lane.")
        lengths = {"storage": length_text(storage, self.metric)}
        if not exists:
            return tr("Add a lane with {storage} of storage.", **lengths)
        if bay is None:
            return tr("Its lane needs {storage} of storage.", **lengths)
        lengths["bay"] = length_text(bay, self.metric)
        if bay < storage - 0.5:
            return tr("Lengthen its storage from {bay} to {storage}.", **lengths)
        return tr("Its {bay} of storage is enough: it needs {storage}.", **lengths)


def turn_lane_warrants(
    peaks: Mapping[str, Mapping[str, Any]],
    settings: Settings = DEFAULT_SETTINGS,
    speed: float | None = None,
) -> TurnLaneStudy:
    """``peaks`` are one intersection's fields by peak. Bad input raises ``InputError``.

    ``speed`` is in the intersection's units, and replaces that of its major street.
    """
    read = {peak: read_intersection(fields, settings) for peak, fields in peaks.items()}
    first = next(iter(read.values()))
    first.require_four_legs(tr("The turn-lane warrants"))
    if first.control not in _CONTROLS:
        message = tr("Turn-lane warrants apply where control is signal, twsc or awsc.")
        raise InputError(message, "control")
    notes, speeds = [], {}
    if speed is not None:
        speed = PARAMETERS["speed"].read(speed, "speed", first.metric)
    for approach in _unstopped(list(read.values())):
        own = speed or given_speed(first, [approach], settings)
        speeds[approach.name] = own or PARAMETERS["speed"].default
        shown = printed(Unit.SPEED.shown(speeds[approach.name], first.metric), 0)
        words = {"approach": approach.name, "speed": f"{shown} {Unit.SPEED.symbol(first.metric)}"}
        if own:
            notes.append(tr("{approach} does not stop, and travels at {speed}.", **words))
        else:
            notes.append(
                tr("{approach} does not stop. With no speed given, {speed} is assumed.", **words)
            )
    if speeds:
        notes += _sources(settings)
    if first.control is Control.SIGNAL:
        notes.append(tr("At a signal these volumes are a guide. Capacity and safety decide."))
    notes.append(
        tr("Volumes are hourly, with no peak hour factor. Taper and deceleration are extra.")
    )
    lanes = (lane for peak, each in read.items() for lane in _turns(each, peak, speeds, settings))
    return TurnLaneStudy(tuple(lanes), tuple(notes), first.metric)


def _sources(settings: Settings) -> Iterator[str]:
    chosen = {name: settings.option(name) for name in TURN_WARRANTS}
    left, right = (tr(TURN_WARRANTS[name][key]) for name, key in chosen.items())
    yield tr("Left turns: {left}. Right turns: {right}.", left=left, right=right)
    if set(chosen.values()) != {"nchrp457"}:
        yield tr(
            "The limits of NCHRP 745 and 279 are not confirmed against those reports. Check each "
            "finding against the agency's printed table."
        )


def _unstopped(peaks: list[Intersection]) -> tuple[Approach, ...]:
    first = peaks[0]
    if first.control is not Control.TWSC:
        return ()
    traffic = [
        {a.label(turn): volume for a in each.approaches for turn, volume in a.movements}
        for each in peaks
    ]
    major = major_street(first, traffic)
    if len(major) == 2 and first.opposite(major[0]) != major[1]:
        message = tr("The turn-lane warrants are for a major street that runs straight through.")
        raise InputError(message, "major")
    return major


def _turns(
    intersection: Intersection, peak: str, speeds: Mapping[str, float], settings: Settings
) -> Iterator[TurnLane]:
    present = _analyzed(intersection, {}, settings)
    for approach in intersection.entries:
        for turn in "LR":
            volume = approach.right if turn == "R" else approach.left + approach.u_turn
            own = sum(_is_only_for(lane, turn) for lane in approach.lanes)
            alone = own == len(approach.lanes)
            if not volume or alone:
                continue
            lane = TurnLane(approach.label(turn), peak, volume, own > 0, None, "")
            source = settings.option("left_warrant" if turn == "L" else "right_warrant")
            if approach.name in speeds:
                speed = speeds[approach.name]
                lane = _unstopped_turn(lane, intersection, approach, turn, speed, source)
            elif intersection.control is Control.SIGNAL:
                lane = _signal_turn(lane, turn)
            elif own:
                lane = lane._replace(reason=tr("No warrant applies to an approach that stops."))
            else:
                continue
            if turn == "R" and approach.name in speeds:
                basis = tr("The turn does not stop, so it needs length only to slow down.")
                lane = lane._replace(storage_basis=basis)
            elif own:
                lane = _with_storage(lane, present, turn, own)
            elif lane.verdict is WarrantVerdict.MET:
                wider = {InputKey("lanes", approach.name): with_lane_for(approach.lanes, turn)}
                lane = _with_storage(lane, _analyzed(intersection, wider, settings), turn, 1)
            yield lane


def _is_only_for(lane: str, turn: str) -> bool:
    return turn in lane and not lane.strip("UL" if turn == "L" else "R")


def _unstopped_turn(
    lane: TurnLane,
    intersection: Intersection,
    approach: Approach,
    turn: str,
    speed: float,
    source: str,
) -> TurnLane:
    through, opposing = len(approach.lanes_for("T")), intersection.opposite(approach).total
    if lane.volume >= approach.total:
        reason = tr("All of the approach's traffic turns, so the turn holds up none.")
        return lane._replace(verdict=WarrantVerdict.NOT_MET, reason=reason)
    if source.endswith("745"):
        return _by_benefit_and_cost(lane, intersection, approach, rural=source == "rural745")
    if source == "nchrp279" and through < 2:
        return _lane_or_taper(lane, approach)
    labels = tr("Opposing volume, veh/h"), tr("Approach volume, veh/h"), tr("Turning volume, veh/h")
    cautions = [tr("The chart is for four lanes, and this road is wider.")] if through > 2 else []
    if source == "nchrp279":
        cautions.append(tr("NCHRP 279 is used for two-lane roads only, so this is by NCHRP 457."))
    limit: Callable[[float], float]
    if turn == "R":
        limit = partial(limits.right_turn_limit, speed=speed, road_lanes=4 if through > 1 else 2)
        chart = TurnLaneChart(labels[1], labels[2], approach.total, lane.volume, limit)
        text = tr("With {x} veh/h on the approach, the limit is {limit} turns; there are {y}.")
    elif through > 1:
        chart = TurnLaneChart(
            labels[0], labels[2], opposing, lane.volume, limits.four_lane_left_limit
        )
        text = tr("Against {x} veh/h, the limit is {limit} turns; there are {y}.")
    else:
        share = lane.volume / approach.total
        limit = partial(limits.two_lane_left_limit, left_share=share, speed=speed)
        chart = TurnLaneChart(labels[0], labels[1], opposing, approach.total, limit)
        text = tr(
            "Against {x} veh/h and with {share} % turning, the limit is {limit} veh/h on the "
            "approach; it has {y}."
        )
        if opposing > limits.MOST_OPPOSING:
            cautions.append(tr("The opposing volume is beyond the published chart."))
    if turn == "L" and through > 1 and max(opposing, approach.total) < limits.LEAST_ON_FOUR_LANES:
        reason = tr("Both directions of the four-lane road carry under 400 veh/h.")
        return lane._replace(verdict=WarrantVerdict.NOT_MET, reason=reason)
    reason = text.format(
        x=printed(chart.x, 0),
        y=printed(chart.y, 0),
        limit=printed(chart.limit, 1),
        share=printed(100 * lane.volume / approach.total, 1),
    )
    if turn == "R" and chart.limit > approach.total:
        reason = tr("At this speed and volume no number of turns warrants a lane.")
    return _judged(lane, chart, reason, cautions)


def _by_benefit_and_cost(
    lane: TurnLane, intersection: Intersection, approach: Approach, *, rural: bool
) -> TurnLane:
    street = approach, intersection.opposite(approach)
    lanes = [max(1, len(each.lanes_for("T"))) for each in street if each.lanes]
    per_lane = sum(each.total for each in street) / sum(lanes)
    # The turn's own exit is one side street. The other is the one that a right turn would take.
    four_legs = bool(intersection.from_right(approach).lanes or approach.lanes_for("R"))
    limit = partial(
        limits.benefit_cost_left_limit, rural=rural, four_lanes=max(lanes) > 1, four_legs=four_legs
    )
    labels = tr("Major-street volume, veh/h per lane"), tr("Turning volume, veh/h")
    chart = TurnLaneChart(*labels, per_lane, lane.volume, limit)
    words = {"x": printed(per_lane, 0), "y": printed(lane.volume, 0), "legs": 3 + four_legs}
    if chart.limit < inf:
        text = tr(
            "With {legs} legs and {x} veh/h per lane, a lane is warranted from {limit} turns; "
            "there are {y}."
        )
        return _judged(lane, chart, text.format(limit=printed(chart.limit, 0), **words), [], ge)
    if four_legs and lane.volume >= limit(limits.LEAST_TABULATED):
        reason = tr("With four legs, the limits under 50 veh/h per lane are not known here.")
        return lane._replace(verdict=WarrantVerdict.UNKNOWN, reason=reason)
    text = tr("With {legs} legs and {x} veh/h per lane, {y} turns warrant no lane.", **words)
    return _judged(lane, chart, text, [], ge)


def _lane_or_taper(lane: TurnLane, approach: Approach) -> TurnLane:
    labels = tr("Approach volume, veh/h"), tr("Turning volume, veh/h")
    chart = TurnLaneChart(*labels, approach.total, lane.volume, limits.full_right_lane_limit)
    taper = limits.right_taper_limit(approach.total)
    reason = tr(
        "With {x} veh/h on the approach, the limit is {taper} turns for a taper and {limit} for a "
        "lane; there are {y}.",
        x=printed(chart.x, 0),
        y=printed(chart.y, 0),
        taper=printed(taper, 1),
        limit=printed(chart.limit, 1),
    )
    return _judged(lane, chart, reason, [])._replace(taper=taper < chart.y <= chart.limit)


def _judged(
    lane: TurnLane,
    chart: TurnLaneChart,
    reason: str,
    cautions: list[str],
    passes: Callable[[float, float], bool] = gt,
) -> TurnLane:
    met, *nearby = (
        passes(chart.y * more, chart.limit_at(chart.x * more)) for more in (1, 1 - NEAR, 1 + NEAR)
    )
    if any(each != met for each in nearby):
        cautions = [*cautions, near_the_table()]
    return lane._replace(
        verdict=_verdict(met), reason=reason, caution=" ".join(cautions), chart=chart
    )


def _signal_turn(lane: TurnLane, turn: str) -> TurnLane:
    least = limits.AT_A_SIGNAL[turn]
    reason = tr("At a signal, consider a lane from {limit:g} turns an hour.", limit=least)
    if turn == "L" and lane.volume >= limits.TWO_LEFT_LANES:
        reason += " " + tr("From {limit:g}, consider two.", limit=limits.TWO_LEFT_LANES)
    return lane._replace(verdict=_verdict(lane.volume >= least), reason=reason)


def _verdict(met: bool) -> WarrantVerdict:
    return WarrantVerdict.MET if met else WarrantVerdict.NOT_MET


def _analyzed(
    intersection: Intersection, changes: Mapping[InputKey, Any], settings: Settings
) -> Result:
    """By an HCM method, since the others give no queues."""
    control = intersection.control or Control.SIGNAL
    method = intersection.method or settings.methods[control]
    method = method if depends_on_control(method, control) else "hcm7"
    return analyze_revised(intersection, changes, method, settings)


def _with_storage(lane: TurnLane, result: Result, turn: str, lanes: int) -> TurnLane:
    """The longer of the rule of thumb and the 95th-percentile queue."""
    if result.inputs is None:
        return lane._replace(storage_basis=result.note)
    intersection, each = result.inputs.intersection, lane.volume / lanes
    length = partial(length_text, metric=intersection.metric)
    if intersection.control is not Control.SIGNAL:
        rule = limits.unsignalized_storage(each)
        basis = [tr("Two minutes' arrivals: {length}.", length=length(rule))]
    elif cycle := result.details.cycle or result.inputs.get("cycle"):
        rule, longer = (limits.signal_storage(each, cycle, n) for n in _CYCLES_OF_ARRIVALS)
        text = tr(
            "1.5 to 2 times the arrivals in a cycle of {cycle} s: {low} to {high}.",
            cycle=printed(cycle, 0),
            low=length(rule),
            high=length(longer),
        )
        basis = [text]
    else:
        return lane._replace(storage_basis=tr("The cycle is not known. {why}", why=result.note))
    name = lane.movement[:2]
    groups = [g for g in result.lanes if g.approach.name == name and _is_only_for(g.turns, turn)]
    queue = max((rounded(group.queue_length or 0.0, 0) for group in groups), default=0.0)
    if queue:
        basis.append(tr("95th-percentile queue: {length}.", length=length(queue)))
    if result.error:
        basis.append(tr("The queue is not known. {why}", why=result.note))
    elif any(group.vc is None or group.vc > 1 for group in groups):
        basis.append(tr("The lane is over capacity, so its queue keeps growing."))
    return lane._replace(
        storage=max(rule, limits.whole_vehicles(queue)),
        storage_basis=" ".join(basis),
        bay=result.inputs.get("bay", name, turn) if lane.exists else None,
    )
