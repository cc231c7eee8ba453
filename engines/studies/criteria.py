"""An agency's criteria, tested on a result: letters, v/c, and queues against storage."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from ..common.translation import tr
from ..common.units import Unit
from ..common.values import printed, rounded, to_text
from ..methods.result import LaneResult, Result
from ..methods.scale import Scale
from ..model.intersection import Control
from ..model.method_names import method_label
from ..model.settings import Settings


class CriterionCheck(NamedTuple):
    """One criterion at one place. Figures are rounded as they are printed."""

    kind: str  #: "intersection", "approach", "movement", "vc" or "queue"
    place: str  #: "EB" or "EBTR"; empty for the whole intersection
    figure: float  #: infinite where there is no capacity
    limit: float
    letter: str = ""
    target: str = ""
    lane: LaneResult | None = None
    metric: bool = False

    @property
    def meets(self) -> bool:
        """A lane over capacity is at LOS F whatever its delay, so letters come before figures."""
        return self.letter <= self.target if self.target else self.figure <= self.limit

    @property
    def text(self) -> str:
        if self.kind == "queue":
            return tr(
                "The {place} queue is {queue}, and its storage {storage}.",
                place=self.place,
                queue=length_text(self.figure, self.metric),
                storage=length_text(self.limit, self.metric),
            )
        if self.kind == "vc" and self.figure == inf:
            return tr("{place} has no capacity.", place=self.place)
        if self.kind == "vc":
            return tr(
                "{place} has a v/c of {vc}, and the limit is {limit}.",
                place=self.place,
                vc=printed(self.figure, 2),
                limit=printed(self.limit, 2),
            )
        letters = {"los": self.letter, "target": self.target}
        if self.kind == "intersection":
            return tr("The intersection is at LOS {los}, and its target is {target}.", **letters)
        if self.kind == "approach":
            return tr(
                "The {place} approach is at LOS {los}, and its target is {target}.",
                place=self.place,
                **letters,
            )
        return tr(
            "{place} is at LOS {los}, and its target is {target}.", place=self.place, **letters
        )

    def covers(self, other: CriterionCheck) -> bool:
        """Whether both are about the same traffic, even if its lanes differ."""
        if self.kind != other.kind or self.lane is None or other.lane is None:
            return (self.kind, self.place) == (other.kind, other.place)
        return self.lane.approach.name == other.lane.approach.name and not set(
            self.lane.turns
        ).isdisjoint(other.lane.turns)


def length_text(feet: float, metric: bool) -> str:
    return f"{printed(Unit.LENGTH.shown(feet, metric), 0)} {Unit.LENGTH.symbol(metric)}"


def control_of(result: Result) -> Control | None:
    return result.inputs.intersection.control if result.inputs else None


def target_of(result: Result, settings: Settings) -> str:
    """The worst letter that is acceptable for an intersection with this one's control."""
    return settings.target_for(control_of(result))


def criterion_checks(result: Result, settings: Settings) -> list[CriterionCheck]:
    """Every test that the result's method allows, the intersection's own letter first."""
    if result.los is None or result.scale is None or result.inputs is None:
        return []
    control, scale = control_of(result), result.scale
    checks = [
        _graded("intersection", "", result.measure, result.los, target_of(result, settings), scale)
    ]
    if target := settings.criterion("target_approach", control):
        checks += [
            _graded("approach", each.name, each.delay, each.los, target.upper(), scale)
            for each in result.approaches
            if each.los and each.flow
        ]
    return [*checks, *_lane_checks(result, scale, settings)]


def shortfalls(result: Result, settings: Settings) -> list[CriterionCheck]:
    """The criteria that a result does not meet."""
    return [check for check in criterion_checks(result, settings) if not check.meets]


def unchecked(result: Result, settings: Settings) -> list[str]:
    """A sentence for each criterion that applies here but could not be tested."""
    if result.los is None:
        return []
    control, method = control_of(result), method_label(result.method)
    tested = {check.kind for check in criterion_checks(result, settings)}
    found = [
        tr("{method} gives no figure for the {criterion}.", method=method, criterion=label)
        for kind, name, label in (
            ("approach", "target_approach", tr("approach target")),
            ("movement", "target_movement", tr("movement target")),
            ("vc", "max_vc", tr("v/c limit")),
        )
        if settings.criterion(name, control) is not None and kind not in tested
    ]
    if settings.option("queues_fit"):
        queued = [lane for lane in result.lanes if lane.queue_length]
        bays = [lane.label for lane in queued if lane.storage is None and _is_a_bay(lane)]
        if all(lane.queue_length is None for lane in result.lanes):
            found.append(tr("{method} gives no queues to test against storage.", method=method))
        elif bays:
            names = ", ".join(dict.fromkeys(bays))
            found.append(tr("No storage length is given for {lanes}.", lanes=names))
    return found


def tolerated_figure(
    check: CriterionCheck, baseline: Sequence[CriterionCheck], result: Result, settings: Settings
) -> float | None:
    """How high a figure may be where the baseline fails the same test; None where it does not."""
    rule = settings.option("if_failing")
    failed = [other for other in baseline if not other.meets and other.covers(check)]
    if not failed or rule == "meet" or result.scale is None:
        return None
    if check.kind == "queue":  # a longer bay holds that much more
        before = check.limit + max(other.figure - other.limit for other in failed)
    else:
        before = max(other.figure for other in failed)
    if rule == "noworse":
        return before
    letter = max(other.letter for other in failed)
    if rule == "sameletter" and letter and letter != result.scale.letters[-1]:
        return _upper_limit(letter, result.scale)
    return round(before + _threshold(check, result, settings), 6)


def is_tolerated(check: CriterionCheck, most: float, baseline: Sequence[CriterionCheck]) -> bool:
    """Against its ``tolerated_figure``. Going over capacity is a worse letter at any delay."""
    letter = max((other.letter for other in baseline if other.covers(check)), default="")
    newly_over = check.lane is not None and (check.lane.vc or 0) > 1 and check.letter > letter
    return check.figure <= most and check.figure < inf and not newly_over


def criteria_sentences(settings: Settings) -> list[str]:
    """The criteria in words, for a report."""
    limits = (
        ("target", tr("Intersections must operate at LOS {limit} or better.")),
        ("target_approach", tr("Each approach must operate at LOS {limit} or better.")),
        ("target_movement", tr("Each lane group must operate at LOS {limit} or better.")),
        ("max_vc", tr("No lane group may have a v/c above {limit}.")),
    )
    found = []
    for name, sentence in limits:
        for control in (None, *Control):
            value = settings.option(f"{name}.{control.value}" if control else name)
            if value is not None:
                limit = value.upper() if isinstance(value, str) else printed(value, 2)
                text = sentence.format(limit=limit)
                found.append(f"{control.label}: {text}" if control else text)
    if settings.option("queues_fit"):
        found.append(tr("Each 95th-percentile queue must fit in its storage."))
    return found


def sole_target(settings: Settings) -> str:
    """The target letter, if that is all there is to the criteria; otherwise empty."""
    return settings.target if len(criteria_sentences(settings)) == 1 else ""


def failing_rule_text(settings: Settings) -> str:
    """What is allowed where the baseline already fails."""
    rule = settings.option("if_failing")
    if rule == "meet":
        return tr("Any failure is a significant impact, even where the baseline fails too.")
    if rule == "noworse":
        return tr(
            "An impact is significant if it makes a criterion fail, or if one that fails in the "
            "baseline gets any worse."
        )
    rises = {name: to_text(settings.option(f"impact_{name}")) for name in ("icu", "clv", "delay")}
    if rule == "sameletter":
        text = tr(
            "An impact is significant if it makes a criterion fail, or if one that fails in the "
            "baseline drops a letter. At the worst letter it may rise by {icu} points of ICU, "
            "{clv} veh/h of critical volume or {delay} s/veh of delay.",
            **rises,
        )
    else:
        text = tr(
            "An impact is significant if it makes a criterion fail, or if one that fails in the "
            "baseline rises by more than {icu} points of ICU, {clv} veh/h of critical volume or "
            "{delay} s/veh of delay, whichever its method grades.",
            **rises,
        )
    if any(settings.criterion("max_vc", control) is not None for control in Control):
        rise = to_text(settings.option("impact_vc"))
        text += " " + tr("A v/c over its limit may rise by {rise}.", rise=rise)
    if settings.option("queues_fit"):
        rise = length_text(settings.option("impact_queue"), settings.metric)
        text += " " + tr("A queue past its storage may grow by {rise}.", rise=rise)
    return text


def _lane_checks(result: Result, scale: Scale, settings: Settings) -> Iterator[CriterionCheck]:
    """Lane rows are worked out only if a criterion asks for them."""
    control = control_of(result)
    target, most = (settings.criterion(name, control) for name in ("target_movement", "max_vc"))
    queues = settings.option("queues_fit")
    metric = bool(result.inputs and result.inputs.intersection.metric)
    for lane in result.lanes if target or queues or most is not None else ():
        if not lane.flow:
            continue
        if target and lane.los:
            check = _graded("movement", lane.label, lane.delay, lane.los, target.upper(), scale)
            yield check._replace(lane=lane)
        if most is not None and (lane.vc is not None or lane.capacity == 0):
            ratio = inf if lane.vc is None or lane.vc == inf else rounded(lane.vc, 2)
            yield CriterionCheck("vc", lane.label, ratio, most, lane=lane)
        if queues and lane.storage is not None and (lane.queue_length or lane.capacity == 0):
            length = rounded(lane.queue_length, 0) if lane.queue_length else inf
            if length == inf:
                yield CriterionCheck("vc", lane.label, inf, 1.0, lane=lane)
            else:
                yield CriterionCheck(
                    "queue", lane.label, length, lane.storage, lane=lane, metric=metric
                )


def _graded(
    kind: str, place: str, figure: float | None, letter: str, target: str, scale: Scale
) -> CriterionCheck:
    shown = inf if figure is None or figure == inf else rounded(figure, scale.decimals)
    return CriterionCheck(kind, place, shown, _upper_limit(target, scale), letter, target)


def _upper_limit(letter: str, scale: Scale) -> float:
    at = ord(letter) - ord("A")
    return scale.limits[at] if at < len(scale.limits) else inf


def _threshold(check: CriterionCheck, result: Result, settings: Settings) -> float:
    if not check.target:
        return float(settings.option(f"impact_{check.kind}"))
    if check.kind == "intersection" and result.icu is not None and result.scale:
        points = float(settings.option("impact_icu"))
        return points if result.scale.unit is Unit.PERCENT else points / 100
    volume = check.kind == "intersection" and result.clv is not None
    return float(settings.option("impact_clv" if volume else "impact_delay"))


def _is_a_bay(lane: LaneResult) -> bool:
    return "T" not in lane.turns and bool(lane.approach.lanes_for("T"))
