"""The chapters on existing, background and Build conditions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...common.translation import tr
from ...common.values import printed
from ...counts.count import days_text
from ...studies.scenarios.describing import growth_text
from ...studies.scenarios.scenario import BASE
from ..document import Block, Reference, captioned, citing, illustrated, judgment, paragraph
from ..results import Condition, StudyResults
from ..tables.standard import los_sheet, significance_sheet, trips_sheet
from .findings import bullets, impacts, listed, operations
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
        if made := " ".join(text for name in names for text in _growth(results, name)):
            yield paragraph(made)
        yield judgment(tr("give the source of the growth rate, and name any approved projects."))
        for development, _ in results.developments(names, project=False):
            yield from captioned(f"other:{development.key}", trips_sheet(results, development))
        for name in names:
            yield from approved_trips(material, name)
        yield from analysis(material, "background", names, tr("Level of service, background"))


def build(material: DraftMaterial) -> Iterator[Block]:
    if names := material.results.named(Condition.BUILD):
        yield from analysis(material, "build", names, tr("Level of service with the project"))


def analysis(
    material: DraftMaterial, key: str, names: Sequence[str], title: str, *, volumes: bool = True
) -> Iterator[Block]:
    """Findings, then the table with each scenario beside its baseline, then the figures."""
    results = material.results
    shown = [own for name in names for own in (*_compared(results, name), name)]
    yield citing(tr("{table} gives the results."), table=Reference(f"los:{key}"))
    yield from bullets([operations(results, name) for name in names])
    yield from bullets([impacts(results, name) for name in names])
    yield from captioned(f"los:{key}", los_sheet(results, shown, title))
    yield from captioned(f"impacts:{key}", significance_sheet(results, names))
    for name in names:
        if name == results.names[0]:
            yield from material.figures.lanes(f"lanes:{name}", name)
        else:
            against = results.names[0] if name == BASE else results.state.scenarios[name].parent
            yield from material.figures.lanes(f"lanes:{name}", name, against)
    for name in names if volumes else ():
        yield from material.figures.total_volumes(f"volumes:{name}", name)
    maps = [material.maps[one] for one in results.periods(names) if one in material.maps]
    yield from illustrated(f"maps:{key}", maps)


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
            "{name} multiplies the volumes of {parent} by {factor} ({growth}).",
            name=name,
            parent=results.title(scenario.parent),
            factor=printed(scenario.growth.multiplier, 3),
            growth=growth_text(scenario.growth),
        )
    if scenario.own_growth:
        yield tr("In {name}, some intersections have a growth of their own.", name=name)
    if opened := [development.name for development in results.opened(name)]:
        yield tr("{name} adds the trips of {projects}.", name=name, projects=listed(opened))
    if results.has_typed_trips(name):
        yield tr("{name} adds the trips of other projects.", name=name)
