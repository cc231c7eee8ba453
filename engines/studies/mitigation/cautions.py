"""What a reviewer would ask about a proposal, although it meets the criteria."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import inf
from typing import NamedTuple

from ...common.errors import InputError
from ...common.translation import tr
from ...common.values import printed, some_of
from ...methods.result import Result
from ...model.intersection import Intersection
from ...model.settings import Settings
from ..criteria import length_text, unchecked
from ..warrants import Warrants, WarrantVerdict
from .measures.design import Design
from .search.goal import over_capacity
from .side_effects import UTurnOpening, harms, u_turn_opening
from .site import MitigationSite, PeakOutcome
from .wording import in_peak


class Caution(NamedTuple):
    text: str
    is_grave: bool = False  #: an agency would refuse the proposal for it


def cautions(
    site: MitigationSite,
    today: Intersection,
    design: Design,
    peaks: Mapping[str, PeakOutcome],
    criteria: Settings,
) -> list[Caution]:
    kinds = {step.kind for step in design.steps}
    found: list[Caution] = []
    if kinds & {"signal", "awsc"}:
        lanes = {
            name: value for name, value in next(iter(peaks.values())).fields.items()
            if name.endswith("_lanes")
        }  # fmt: skip
        try:
            warrants = site.warrants({**next(iter(site.peaks.values())), **lanes})
        except InputError as error:
            found.append(Caution(tr("Its warrants could not be tested. {why}", why=error)))
        else:
            found += _signal_warrants(warrants) if "signal" in kinds else _stop_warrant(warrants)
    if "signal" in kinds:
        found += [Caution(text, True) for text in _spacing(site, criteria, today.metric)]
    found += [Caution(text, True) for text in objections(site, design, peaks, criteria)]
    notes = list(_detours(site, design, peaks)) if design.restricted else []
    if design.less_protected:
        notes.append(tr("A left turn loses protection. Check its sight distance and crash record."))
    for peak, own in peaks.items():
        notes += [*_over_capacity(peak, own.result), *unchecked(own.result, criteria)]
    return list(dict.fromkeys([*found, *map(Caution, notes)]))


def _signal_warrants(warrants: Warrants) -> Iterator[Caution]:
    verdicts = [warrants[key].verdict for key in "123"]
    if WarrantVerdict.MET in verdicts[:2]:
        return
    if verdicts[2] is WarrantVerdict.MET:
        yield Caution(tr("Only the peak-hour signal warrant is shown to be met."))
    elif WarrantVerdict.UNKNOWN in verdicts[:2]:
        text = tr(
            "The signal may be unwarranted: the peak-hour warrant is not shown to be met, and "
            "the others need a full count."
        )
        yield Caution(text)
    else:
        yield Caution(tr("The signal is unwarranted: none of Warrants 1 to 3 is met."), True)


def _stop_warrant(warrants: Warrants) -> Iterator[Caution]:
    if warrants["stop"].verdict is WarrantVerdict.NOT_MET:
        yield Caution(tr("The all-way stop is unwarranted: its volume criteria are not met."), True)
    elif warrants["stop"].verdict is WarrantVerdict.UNKNOWN:
        text = tr("The all-way stop may be unwarranted: its volume criteria need a full count.")
        yield Caution(text)


def _spacing(site: MitigationSite, criteria: Settings, metric: bool) -> Iterator[str]:
    nearest, least = site.nearest_signal(), criteria.option("signal_spacing")
    if nearest is None or nearest.distance >= least:
        return
    if nearest.linked:
        text = tr("The signal at {name} is only {distance} away; the least spacing is {least}.")
    else:
        text = tr(
            "The signal at {name} is only {distance} away in a straight line; the least spacing "
            "is {least}."
        )
    distance = length_text(nearest.distance, metric)
    yield text.format(name=nearest.title, distance=distance, least=length_text(least, metric))


def objections(
    site: MitigationSite, design: Design, peaks: Mapping[str, PeakOutcome], criteria: Settings
) -> list[str]:
    """The criteria that a proposal breaks elsewhere. A turn restriction must break none."""
    found = []
    for peak, outcome in peaks.items():
        texts = [
            text
            for opening in _openings(site, design, peak, outcome)
            for text in opening.objections(criteria)
        ]
        for title, before, after in outcome.neighbors:
            if after.los is None and before.los is not None:
                texts.append(f"{title}: {after.note}")
            texts += [
                tr("It makes {name} worse: {problem}", name=title, problem=check.text)
                for check in harms(before, after, criteria)[:1]
            ]
        found += [in_peak(peak, text) for text in texts]
    return found


def _openings(
    site: MitigationSite, design: Design, peak: str, outcome: PeakOutcome
) -> Iterator[UTurnOpening]:
    inputs = outcome.result.inputs
    if inputs is None:
        return
    for place in design.restricted:
        side, volumes = inputs.intersection.approaches[place], site.own_volumes(peak)
        if volume := sum(volumes.get(side.label(turn), 0.0) for turn in "LT"):
            yield u_turn_opening(inputs, place, volume)


def _detours(
    site: MitigationSite, design: Design, peaks: Mapping[str, PeakOutcome]
) -> Iterator[str]:
    openings = [each for peak, own in peaks.items() for each in _openings(site, design, peak, own)]
    for leg in dict.fromkeys(each.leg for each in openings):
        own = [each for each in openings if each.leg == leg and each.result.los]
        if own:
            slowest = max(own, key=lambda each: each.result.measure or 0.0)
            yield slowest._replace(volume=max(each.volume for each in own)).text
    if others := list(dict.fromkeys(name for peak in peaks.values() for name in peak.others)):
        yield tr(
            "Site trips take other routes, with no significant impact at: {list}.",
            list=some_of(others),
        )


def _over_capacity(peak: str, result: Result) -> Iterator[str]:
    """An average delay can meet the target and still hide such a lane group."""
    over = [
        f"{check.place} ({printed(check.figure, 2)})" if check.figure < inf else check.place
        for check in over_capacity(result)
    ]
    if over:
        text = tr("These lane groups are over capacity: {groups}.", groups=", ".join(over))
        yield in_peak(peak, text)
