"""The chapter on the project's trips: how many, where they go, and on which movements."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ...common.translation import tr
from ...common.values import printed
from ...studies.developments.assignment import TripKind
from ...studies.developments.volumes import TripsById
from ..document import Block, captioned, cited, joined, judgment, paragraph
from ..results import Condition, StudyResults
from ..tables.standard import gates_sheet, trip_rates_sheet, trips_sheet
from .findings import listed
from .material import DraftMaterial


def trip_sentences(results: StudyResults) -> list[str]:
    """The net new trips of each of the project's developments, in each period."""
    found: dict[str, dict[str, None]] = {}
    for period in results.periods(results.named(Condition.BUILD)):
        for each in results.by_peak[period.peak].state.site_traffic(period.name).assignments:
            if each.development.project and each.generation:
                trips, own = each.generation.net_new, found.setdefault(each.development.name, {})
                text = tr(
                    "{total} in the {period} peak hour ({entering} in, {exiting} out)",
                    period=each.generation.period,
                    total=printed(trips.total, 0),
                    entering=printed(trips.entering, 0),
                    exiting=printed(trips.exiting, 0),
                )
                own[text] = None
    text = tr("The net new trips of {name} are {trips}.")
    return [text.format(name=name, trips=listed(list(own))) for name, own in found.items()]


def site_trips(material: DraftMaterial) -> Iterator[Block]:
    results, builds = material.results, material.results.named(Condition.BUILD)
    text: list[Block] = [*map(paragraph, trip_sentences(results))]
    tables: list[Block] = []
    figures: list[Block] = []
    for development, name in results.developments(builds, project=True):
        for kind, make, sentence in (
            ("generation", trips_sheet, tr("{it} gives the trips of {name}.")),
            ("rates", trip_rates_sheet, tr("{it} gives their rates.")),
            ("gates", gates_sheet, tr("{it} says where they come from and go to.")),
        ):
            table = captioned(f"{kind}:{development.key}", make(results, development))
            text += cited(table, sentence, name=development.name)
            tables += table
        figure = material.figures.distribution(f"distribution:{development.key}", name, development)
        text += cited(figure, tr("{it} shows that distribution."))
        figures += figure
    shown: list[object] = []
    for name in builds:
        for kinds, title, sentence in (
            (
                (TripKind.PASS_BY, TripKind.DIVERTED),
                tr("Pass-by trips, {name}", name=name),
                tr("The pass-by trips are shown in {them}."),
            ),
            (
                (TripKind.NEW, TripKind.CREDIT),
                tr("Net new site trips, {name}", name=name),
                tr("The new trips on each movement are shown in {them}."),
            ),
        ):
            trips = {peak: assigned(results, name, peak, kinds=kinds) for peak in results.peaks}
            if any(trips.values()) and trips not in shown:
                shown.append(trips)
                figure = material.figures.trips(
                    f"trips:{name}:{len(shown)}", title, name, trips.__getitem__
                )
                text += cited(figure, sentence)
                figures += figure
        typed = list(typed_trips(material, name))
        text += cited(typed, tr("The trips that {name} adds are shown in {them}."), name=name)
        figures += typed
    yield from joined(text)
    if tables:
        yield judgment(tr("justify the rates, the reductions and the distribution."))
    yield from (*tables, *figures)


def approved_trips(material: DraftMaterial, name: str) -> Iterator[Block]:
    """Those of other projects, where a background scenario opens some."""
    results = material.results
    if any(not each.project for each in results.opened(name)):
        title = tr("Trips of other projects, {name}", name=name)
        trips = partial(assigned, results, name, project=False)
        yield from material.figures.trips(f"approved:{name}", title, name, trips)
    yield from typed_trips(material, name)


def typed_trips(material: DraftMaterial, name: str) -> Iterator[Block]:
    by_peak = material.results.by_peak
    typed = {peak: own.state.scenarios[name].trips for peak, own in by_peak.items()}
    if any(typed.values()):
        title = tr("Trips entered by movement, {name}", name=name)
        yield from material.figures.trips(f"typed:{name}", title, name, typed.__getitem__)
        yield judgment(tr("give the source of the trips of {name}.", name=name))


def assigned(
    results: StudyResults,
    name: str,
    peak: str,
    *,
    project: bool = True,
    kinds: tuple[TripKind, ...] = tuple(TripKind),
) -> TripsById:
    return results.by_peak[peak].state.site_traffic(name).trips(project, kinds, whole=True)
