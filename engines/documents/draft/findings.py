"""Results as sentences. They state only what was computed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...common.translation import tr
from ...methods.result import Result
from ...studies.criteria import shortfalls
from ...studies.scenarios.comparison import ImpactVerdict
from ..document import Block, Paragraph, Voice, paragraph
from ..results import StudyResults

_MOST_NAMED = 8
_MOST_BULLETS = 15


def listed(items: Sequence[str]) -> str:
    """``A, B and C``; past a few, how many more there are."""
    if len(items) > _MOST_NAMED:
        items = [*items[: _MOST_NAMED - 2], tr("{count} more", count=len(items) - _MOST_NAMED + 2)]
    if len(items) < 2:
        return "".join(items)
    separator = "; " if any("," in item for item in items) else ", "
    return tr("{most} and {last}", most=separator.join(items[:-1]), last=items[-1])


def places(results: StudyResults, keys: Sequence[str]) -> str:
    """A few by name, and more by number."""
    if len(keys) == len(results.keys) > 1:
        return tr("every intersection")
    ids = [results.label(key)[0] for key in keys]
    if len(keys) > 3 and all(ids):
        return tr("intersections {ids}", ids=listed(ids))
    return listed([results.called(key) for key in keys])


def peak_hours(peaks: Sequence[str]) -> str:
    if len(peaks) == 1:
        return tr("the {peak} peak hour", peak=peaks[0])
    return tr("the {peaks} peak hours", peaks=listed(peaks))


def bullets(sentences: Sequence[str], lead: str = "") -> list[Paragraph]:
    """``lead`` opens the list, if there is one."""
    texts = [text for text in sentences if text]
    opening = [Paragraph((lead,), leads=True)] if lead and texts else []
    return [*opening, *(paragraph(text, Voice.BULLET) for text in texts)]


def first_few(sentences: Sequence[str]) -> list[str]:
    """For a list of intersections that a table gives in full."""
    if len(sentences) <= _MOST_BULLETS:
        return list(sentences)
    rest = len(sentences) - _MOST_BULLETS + 2
    return [*sentences[:-rest], tr("{count} more intersections.", count=rest)]


def operations(results: StudyResults, name: str) -> Iterator[Block]:
    """Which intersections fall short in a scenario, and which have no result."""
    failing, missing, graded = [], [], 0
    for key in results.keys:
        own = {one.peak: results.result(one, key) for one in results.periods([name])}
        found = {peak: result for peak, result in own.items() if result}
        graded += any(result.los for result in found.values())
        if without := [peak for peak, result in found.items() if result.los is None]:
            missing.append(_in_peaks(results, results.called(key), without))
        short = [text for peak, one in found.items() if (text := _shortfall(results, one, peak))]
        if short:
            failing.append(f"{results.called(key)}: {listed(short)}.")
    if len(failing) > 1:
        text = tr("Under {name} conditions, {count} intersections do not meet the criteria:")
    elif failing:
        text = tr("Under {name} conditions, one intersection does not meet the criteria:")
    elif missing:
        text = tr("Under {name} conditions, every result meets the criteria.")
    else:
        text = tr("Under {name} conditions, every intersection meets the criteria.")
    if graded:
        lead = text.format(name=results.title(name), count=len(failing))
        yield from bullets(first_few(failing), lead) or [paragraph(lead)]
    if missing:
        text = tr("Under {name} conditions, there is no result for {list}.")
        yield paragraph(text.format(name=results.title(name), list=listed(missing)))


def impacts(results: StudyResults, name: str) -> Iterator[Block]:
    if name not in results.baselines:
        return
    words = {"name": results.title(name), "baseline": results.title(results.baselines[name])}
    first, *others = _with_verdict(results, name, ImpactVerdict.SIGNIFICANT) or [""]
    if first:
        text = tr("Compared with {baseline}, {name} has a significant impact at {list}.")
    else:
        text = tr("Compared with {baseline}, no significant impact was found in {name}.")
    sentences = [text.format(list=first, **words)]
    sentences += [tr("It also has one at {list}.", list=own) for own in others]
    sentences += [
        tr("The impact cannot be determined at {list}.", list=own)
        for own in _with_verdict(results, name, ImpactVerdict.UNKNOWN)
    ]
    yield paragraph(" ".join(sentences))


def _with_verdict(results: StudyResults, name: str, verdict: ImpactVerdict) -> list[str]:
    """The intersections, grouped by the peaks in which they have it."""
    changes = {peak: outcomes.changes(name) for peak, outcomes in results.by_peak.items()}
    found: dict[tuple[str, ...], list[str]] = {}
    for key in results.keys:
        if peaks := [p for p, own in changes.items() if key in own and own[key].verdict is verdict]:
            found.setdefault(tuple(peaks), []).append(results.called(key))
    return [_in_peaks(results, listed(own), peaks) for peaks, own in found.items()]


def _in_peaks(results: StudyResults, text: str, peaks: Sequence[str]) -> str:
    if len(results.peaks) == 1:
        return text
    return tr("{what} in {peaks}", what=text, peaks=peak_hours(peaks))


def _shortfall(results: StudyResults, result: Result, peak: str) -> str:
    short = shortfalls(result, results.settings)
    if not short or result.scale is None:
        return ""
    figure = tr("no capacity") if result.measure is None else result.scale.text(result.measure)
    if result.icu is not None:
        figure = f"ICU {figure}"
    if short[0].kind != "intersection":
        where = ", ".join(dict.fromkeys(check.place for check in short))
        figure = tr("{figure}; short on {places}", figure=figure, places=where)
    return _in_peaks(results, f"{tr('LOS {letter}', letter=result.los)} ({figure})", [peak])
