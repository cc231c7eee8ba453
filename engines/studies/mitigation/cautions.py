"""What a reviewer would ask about a proposal, although it meets the criteria."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ...common.errors import InputError
from ...common.translation import tr
from ...common.values import printed, some_of
from ...model.intersection import Intersection
from ...model.settings import Settings
from ..criteria import length_text, unchecked
from ..warrants import Warrants, WarrantVerdict
from .measures.design import Design
from .site import MitigationSite, PeakOutcome


def cautions(
    site: MitigationSite,
    today: Intersection,
    design: Design,
    peaks: Mapping[str, PeakOutcome],
    criteria: Settings,
) -> tuple[str, ...]:
    kinds, found = {step.kind for step in design.steps}, []
    if kinds & {"signal", "awsc"}:
        lanes = {
            name: value for name, value in next(iter(peaks.values())).fields.items()
            if name.endswith("_lanes")
        }  # fmt: skip
        try:
            warrants = site.warrants({**next(iter(site.peaks.values())), **lanes})
        except InputError as error:
            found.append(tr("Its warrants could not be tested. {why}", why=error))
        else:
            found += _signal_warrants(warrants) if "signal" in kinds else _stop_warrant(warrants)
    if "signal" in kinds:
        found += _spacing(site, criteria, today.metric)
    if design.restricted:
        found += _detours(site, today, design.restricted, peaks)
    found += [text for peak in peaks.values() for text in unchecked(peak.result, criteria)]
    return tuple(dict.fromkeys(found))


def _signal_warrants(warrants: Warrants) -> Iterator[str]:
    verdicts = [warrants[key].verdict for key in "123"]
    if WarrantVerdict.MET in verdicts[:2]:
        return
    if verdicts[2] is WarrantVerdict.MET:
        yield tr("Only the peak-hour signal warrant is shown to be met.")
    elif WarrantVerdict.UNKNOWN in verdicts[:2]:
        yield tr(
            "The signal may be unwarranted: the peak-hour warrant is not shown to be met, and "
            "the others need a full count."
        )
    else:
        yield tr("The signal is unwarranted: none of Warrants 1 to 3 is met.")


def _stop_warrant(warrants: Warrants) -> Iterator[str]:
    if warrants["stop"].verdict is WarrantVerdict.NOT_MET:
        yield tr("The all-way stop is unwarranted: its volume criteria are not met.")
    elif warrants["stop"].verdict is WarrantVerdict.UNKNOWN:
        yield tr("The all-way stop may be unwarranted: its volume criteria need a full count.")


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


def _detours(
    site: MitigationSite,
    today: Intersection,
    places: Sequence[int],
    peaks: Mapping[str, PeakOutcome],
) -> Iterator[str]:
    names = [today.approaches[place].label(turn) for place in places for turn in "LT"]
    most = max(sum(site.own_volumes(peak).get(name, 0.0) for name in names) for peak in peaks)
    if most:
        yield tr(
            "Up to {volume} veh/h turn right and come back by a U-turn at a new median opening. "
            "That opening and the extra travel are not analyzed.",
            volume=printed(most, 0),
        )
    if others := sorted({key for peak in peaks.values() for key in peak.others}):
        yield tr(
            "Site trips take other routes, so check these intersections too: {list}.",
            list=some_of(others),
        )
