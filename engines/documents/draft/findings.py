"""Results as sentences. They state only what was computed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...common.translation import tr
from ...methods.result import Result
from ...studies.criteria import shortfalls
from ...studies.scenarios.comparison import ImpactVerdict
from ..document import Paragraph, Voice, paragraph
from ..results import StudyResults

_MOST_NAMED = 8


def listed(items: Sequence[str]) -> str:
    """``A, B and C``; past a few, how many more there are."""
    if len(items) > _MOST_NAMED:
        items = [*items[: _MOST_NAMED - 2], tr("{count} more", count=len(items) - _MOST_NAMED + 2)]
    if len(items) < 2:
        return "".join(items)
    separator = "; " if any("," in item for item in items) else ", "
    return tr("{most} and {last}", most=separator.join(items[:-1]), last=items[-1])


def bullets(sentences: Sequence[str]) -> list[Paragraph]:
    return [paragraph(text, Voice.BULLET) for text in sentences if text]


def operations(results: StudyResults, name: str) -> str:
    """Which intersections fall short in a scenario, and which have no result."""
    failing, missing, graded = [], [], 0
    for key in results.keys:
        own = {one.peak: results.result(one, key) for one in results.periods([name])}
        found = {peak: result for peak, result in own.items() if result}
        graded += any(result.los for result in found.values())
        if without := [peak for peak, result in found.items() if result.los is None]:
            missing.append(in_peaks(results.called(key), without))
        short = [text for peak, one in found.items() if (text := _shortfall(results, one, peak))]
        if short:
            failing.append(
                tr("{place} at {what}", place=results.called(key), what=", ".join(short))
            )
    sentences = []
    if failing:
        sentences.append(tr("The criteria are not met by {list}.", list=listed(failing)))
    elif graded and missing:
        sentences.append(tr("Every result meets the criteria."))
    elif graded:
        sentences.append(tr("Every intersection meets the criteria."))
    if missing:
        sentences.append(tr("There is no result for {list}.", list=listed(missing)))
    return f"{results.title(name)}: {' '.join(sentences)}" if sentences else ""


def impacts(results: StudyResults, name: str) -> str:
    if name not in results.baselines:
        return ""
    words = {"name": results.title(name), "baseline": results.title(results.baselines[name])}
    significant = list(_with_verdict(results, name, ImpactVerdict.SIGNIFICANT))
    unknown = list(_with_verdict(results, name, ImpactVerdict.UNKNOWN))
    if significant:
        text = tr(
            "Against {baseline}, {name} has a significant impact at {list}.",
            list=listed(significant),
            **words,
        )
    else:
        text = tr("Against {baseline}, no significant impact was found in {name}.", **words)
    if unknown:
        text += " " + tr("The impact cannot be determined at {list}.", list=listed(unknown))
    return text


def _with_verdict(results: StudyResults, name: str, verdict: ImpactVerdict) -> Iterator[str]:
    changes = {peak: outcomes.changes(name) for peak, outcomes in results.by_peak.items()}
    for key in results.keys:
        peaks = [p for p, own in changes.items() if key in own and own[key].verdict is verdict]
        if peaks:
            yield in_peaks(results.called(key), peaks)


def in_peaks(text: str, peaks: Sequence[str]) -> str:
    return tr("{what} in {peaks}", what=text, peaks=listed(peaks)) if any(peaks) else text


def _shortfall(results: StudyResults, result: Result, peak: str) -> str:
    short = shortfalls(result, results.settings)
    if not short or result.scale is None:
        return ""
    figure = tr("no capacity") if result.measure is None else result.scale.text(result.measure)
    if short[0].kind != "intersection":
        places = ", ".join(dict.fromkeys(check.place for check in short))
        figure = tr("{figure}; short on {places}", figure=figure, places=places)
    return in_peaks(f"{tr('LOS {letter}', letter=result.los)} ({figure})", [peak])
