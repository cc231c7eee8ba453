"""The chapters on existing, background and Build conditions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...common.translation import tr
from ...common.values import printed
from ...counts.count import days_text
from ...studies.scenarios.describing import growth_text
from ...studies.scenarios.scenario import BASE
from ..document import (
    Block,
    captioned,
    cited,
    illustrated,
    joined,
    judgment,
    paragraph,
)
from ..results import Condition, StudyResults
from ..tables.standard import (
    differing,
    los_sheet,
    significance_sheet,
    trip_rates_sheet,
    trips_sheet,
)
from .findings import impacts, listed, operations
from .material import DraftMaterial
from .site_trips import approved_trips


def existing(material: DraftMaterial) -> Iterator[Block]:
    results = material.results
    if names := results.named(Condition.EXISTING):
        found = (one.peak for one in material.counted_peaks if one.site in results.keys)
        if days := sorted({day for peak in found if peak for day in peak.days}):
            yield paragraph(tr("Dates of the counts: {days}.", days=days_text(days)))
        yield from analysis(material, "existing", names, tr("Level of service, existing"))


def background(material: DraftMaterial) -> Iterator[Block]:
    results = material.results
    if names := results.named(Condition.BACKGROUND):
        others = [
            block
            for development, _ in results.developments(names, project=False)
            for kind, make in (("trips", trips_sheet), ("rates", trip_rates_sheet))
            for block in captioned(f"other {kind}:{development.key}", make(results, development))
        ]
        yield from joined(
            [
                *(paragraph(text) for name in names for text in _growth(results, name)),
                *cited(others, tr("The trips and rates of the other projects are in {them}.")),
            ]
        )
        yield judgment(tr("give the source of the growth rate, and name any approved projects."))
        yield from others
        trips = [block for name in names for block in approved_trips(material, name)]
        title = tr("Level of service, background")
        yield from analysis(material, "background", names, title, trips)


def build(material: DraftMaterial) -> Iterator[Block]:
    if names := material.results.named(Condition.BUILD):
        yield from analysis(material, "build", names, tr("Level of service with the project"))


def analysis(
    material: DraftMaterial, key: str, names: Sequence[str], title: str, trips: Sequence[Block] = ()
) -> Iterator[Block]:
    """Findings, then the table with each scenario beside its baseline, then the figures.

    Mitigation changes no volume, and its table has only the intersections whose results change.
    """
    results, figures = material.results, material.figures
    mitigated = results.condition(names[0]) is Condition.MITIGATED
    shown = [own for name in names for own in (*_compared(results, name), name)]
    keys = (mitigated and differing(results, names)) or results.keys
    sheet = los_sheet(results, shown, title, keys)
    if len(keys) < len(results.keys):
        same = tr("The measures do not change the results of the other intersections.")
        sheet = replace(sheet, notes=[same, *sheet.notes])
    table = captioned(f"los:{key}", sheet)
    judged = captioned(f"impacts:{key}", significance_sheet(results, names))
    lanes: list[Block] = []
    volumes: list[Block] = []
    for name in names:
        parent = results.names[0] if name == BASE else results.state.scenarios[name].parent
        lanes += figures.lanes(f"lanes:{name}", name, None if name == results.names[0] else parent)
        volumes += [] if mitigated else figures.total_volumes(f"volumes:{name}", name)
    maps = [
        block
        for period in results.periods(names)
        if period in material.maps
        for picture, note in [material.maps[period]]
        for block in illustrated(f"map:{period.name}:{period.peak}", [picture], note)
    ]
    yield from joined(
        [
            *cited(table, tr("The results are in {them}.")),
            *cited(judged, tr("{it} compares them with the criteria.")),
            *cited(lanes, tr("Lanes and control are shown in {them}.")),
            *cited(trips, tr("The added trips are shown in {them}.")),
            *cited(volumes, tr("Peak-hour volumes are shown in {them}.")),
            *cited(maps, tr("The level of service is mapped in {them}.")),
        ]
    )
    for name in names:
        yield from operations(results, name)
        yield from impacts(results, name)
    yield from (*table, *judged, *lanes, *trips, *volumes, *maps)


def _compared(results: StudyResults, name: str) -> list[str]:
    """A mitigation stands beside what it mitigates, too."""
    others = [results.baselines[name]] if name in results.baselines else []
    if results.condition(name) is Condition.MITIGATED:
        others.append(results.state.scenarios[name].parent)
    return [other for other in others if other in results.first.cases]


def _growth(results: StudyResults, name: str) -> Iterator[str]:
    scenario = results.state.scenarios[name]
    if scenario.growth.multiplier != 1:
        yield tr(
            "In {name}, the volumes of {parent} grow by a factor of {factor} ({growth}).",
            name=name,
            parent=results.title(scenario.parent),
            factor=printed(scenario.growth.multiplier, 3),
            growth=growth_text(scenario.growth),
        )
    if scenario.own_growth:
        yield tr("In {name}, some intersections have a growth of their own.", name=name)
    if opened := [development.name for development in results.opened(name)]:
        yield tr("{name} includes the trips of {projects}.", name=name, projects=listed(opened))
    if results.has_typed_trips(name):
        yield tr("{name} includes the trips of other projects.", name=name)
