"""The chapter on warrants at intersections with stop signs, and their sheets in the appendix."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ...common.errors import InputError
from ...common.translation import tr
from ...model.intersection import Control
from ...studies.criteria import control_of
from ...studies.warrants import Warrants, WarrantVerdict
from ...studies.warrants.scenario import peak_fields, scenario_warrants
from ...studies.warrants.signal import point
from ...studies.warrants.turn_lanes import turn_lane_warrants
from ..document import (
    Block,
    Reference,
    Voice,
    captioned,
    cited,
    citing,
    judgment,
    paragraph,
    uncaptioned,
)
from ..field_words import in_words
from ..results import Condition, StudyResults
from ..sheet import Column, Mark, Marked, Sheet, Value
from ..tables.scenarios import intersection_columns
from .findings import listed
from .material import DraftMaterial

_SIGNAL_WARRANTS = ("1", "2", "3")


def warrants(material: DraftMaterial) -> Iterator[Block]:
    results = material.results
    names = [name for name in results.names if results.condition(name) is not Condition.MITIGATED]
    found = {
        (k, n): _tested(material, n, k)
        for k in results.keys
        for n in names
        if _stops(results, n, k)
    }
    if not found:
        return
    yield citing(
        tr(
            "{table} tests the MUTCD's volume warrants where there are stop signs. Meeting a "
            "warrant does not by itself require a signal or a stop."
        ),
        table=Reference("warrants"),
    )
    meeting: dict[str, list[str]] = {}
    for (key, name), one in found.items():
        if isinstance(one, Warrants) and any(_is_met(one, own) for own in _SIGNAL_WARRANTS):
            meeting.setdefault(key, []).append(results.title(name))
    text = tr("{place} meets a signal warrant in {names}.")
    met = [text.format(place=results.called(k), names=listed(own)) for k, own in meeting.items()]
    yield paragraph(" ".join(met) or tr("No signal warrant was found to be met."))
    yield judgment(tr("weigh the other warrants and the crash record."))
    yield from captioned("warrants", _verdicts_sheet(results, found))
    for name in results.named(Condition.BUILD)[-1:]:
        table = captioned("turn lanes", _turn_lanes_sheet(results, name))
        yield from (
            *cited(table, tr("{it} says which turns from the major street warrant a lane.")),
            *table,
        )


def warrant_sheets(material: DraftMaterial) -> Iterator[Block]:
    """Of the last scenario with the project, or else of the last of all."""
    results = material.results
    name = (results.named(Condition.BUILD) or results.names)[-1]
    for key in (key for key in results.keys if _stops(results, name, key)):
        found = _tested(material, name, key)
        if isinstance(found, Warrants):
            title = f"{results.called(key)} · {results.title(name)} · {found.edition}"
            yield paragraph(title, Voice.LABEL)
            yield from uncaptioned(_findings_sheet(found))
            yield from uncaptioned(_hours_sheet(found))
            for plot in material.warrant_plots(found):
                yield from (plot, paragraph(f"{results.called(key)}. {plot.title}", Voice.NOTE))


def _stops(results: StudyResults, name: str, key: str) -> bool:
    result = results.first.result(name, key)
    return result is not None and control_of(result) in (Control.TWSC, Control.AWSC)


def _tested(material: DraftMaterial, name: str, key: str) -> Warrants | InputError:
    results, counts = material.results, material.counts.get(key, ())
    try:
        return scenario_warrants(results.state, name, key, counts, peaks=results.peaks)
    except InputError as error:
        return error


def _is_met(found: Warrants, key: str) -> bool:
    return found[key].verdict is WarrantVerdict.MET


def _verdict(verdict: WarrantVerdict, caution: str = "") -> Marked:
    return Marked(
        verdict.label + " *" * bool(caution), Mark.IMPACT if verdict is WarrantVerdict.MET else None
    )


def _verdicts_sheet(
    results: StudyResults, found: dict[tuple[str, str], Warrants | InputError]
) -> Sheet:
    titles = {
        "1": tr("Warrant 1, eight hours"),
        "2": tr("Warrant 2, four hours"),
        "3": tr("Warrant 3, peak hour"),
        "stop": tr("Multi-way stop"),
    }
    rows: list[list[Value | Marked]] = []
    notes: dict[str, None] = {}
    for (key, name), one in found.items():
        if isinstance(one, Warrants):
            verdicts = [_verdict(one[own].verdict, one[own].caution) for own in titles]
            if any(one[own].caution for own in titles):
                notes[tr("* marks a near miss, or a finding that rests on an estimate.")] = None
            if not one.days:
                notes[tr("With no count of the day, only the peak hour can be tested.")] = None
        else:
            verdicts = [_verdict(WarrantVerdict.UNKNOWN)] * len(titles)
            notes[f"{results.called(key)}: {in_words(str(one))}"] = None
        rows.append([*results.label(key), results.title(name), *verdicts])
    columns = [*intersection_columns(), Column(tr("Scenario")), *map(Column, titles.values())]
    return Sheet.from_marked(tr("Signal and stop warrants"), columns, rows, list(notes))


def _turn_lanes_sheet(results: StudyResults, name: str) -> Sheet:
    """The turns that do not stop, which are those that the warrants cover."""
    rows: list[list[Value]] = []
    notes: dict[str, Sequence[str]] = {}
    for key in (key for key in results.keys if _stops(results, name, key)):
        try:
            fields = peak_fields(results.state, name, key, results.peaks)
            study = turn_lane_warrants(fields, results.settings)
        except InputError as error:
            rows.append([*results.label(key), None, in_words(str(error))])
            continue
        for movement, lanes in study.by_movement().items():
            if any(lane.verdict for lane in lanes):
                notes[key] = study.notes
                cautions = dict.fromkeys(lane.caution for lane in lanes)
                finding = in_words(
                    " ".join(filter(None, [study.recommendation(movement), *cautions]))
                )
                rows.append([*results.label(key), movement, finding])
    columns = [*intersection_columns(), Column(tr("Movement")), Column(tr("Finding"))]
    return Sheet(f"{tr('Turn-lane warrants')}, {name}", columns, rows, _by_place(results, notes))


def _by_place(results: StudyResults, notes: Mapping[str, Sequence[str]]) -> list[str]:
    """First what holds for all, then the rest, each under its intersection's number."""
    first = next(iter(notes.values()), ())
    shared = [text for text in first if all(text in own for own in notes.values())]
    rest: dict[str, list[str]] = {}
    for key, own in notes.items():
        text = " ".join(text for text in own if text not in shared)
        rest.setdefault(text, []).append(f"#{results.label(key)[0]}")
    named = [f"{', '.join(ids)}: {text}" for text, ids in rest.items() if text]
    return [in_words(text) for text in (*shared, *named)]


def _findings_sheet(found: Warrants) -> Sheet:
    rows: list[list[Value | Marked]] = [
        [
            "– " * depth + finding.title,
            finding.verdict.label if depth else _verdict(finding.verdict),
            in_words(f"{finding.reason} {finding.caution}".strip()),
        ]
        for depth, finding in found.outline()
        if depth < 2
    ]
    columns = [Column(text) for text in (tr("Warrant"), tr("Finding"), tr("Basis"))]
    return Sheet.from_marked("", columns, rows, [*map(in_words, found.notes())])


def _hours_sheet(found: Warrants) -> Sheet:
    site = found.site
    keys = [finding.key for _, finding in found.outline() if finding.key in ("1A", "1B", "2", "3")]
    columns = [Column(tr("Hour")), Column(tr("Major"), 0)]
    columns += [Column(approach.name, 0) for approach in site.minor]
    columns += [Column(tr("Curve {warrant}", warrant=key), 0) for key in ("2", "3B")]
    columns += [Column(key, group=tr("Counts for")) for key in keys]
    used = {key: [own for _, own in found.outline() if own.key.startswith(key)] for key in keys}
    rows: list[list[Value]] = [
        [
            hour.label + " *" * bool(hour.missing),
            site.major_volume(hour),
            *(site.minor_volume(hour, approach) for approach in site.minor),
            *(point(site, number, hour).limit for number in (2, 3)),
            *("●" * any(hour in own.hours for own in used[key]) for key in keys),
        ]
        for hour in (*(found.listed_hours() if found.days else ()), *site.peaks)
    ]
    return Sheet("", columns, rows, [tr("Volumes are in vehicles per hour.")])
