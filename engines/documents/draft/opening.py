"""The chapters that frame the analysis: summary, study area, methods and conclusions."""

from __future__ import annotations

from collections.abc import Iterator

from ...common.translation import tr
from ...methods.scale import Scale
from ...model.method_names import control_label, method_label
from ...studies.criteria import unchecked
from ...studies.scenarios.comparison import rule_text
from ...studies.scenarios.scenario import BASE
from ..document import Block, Reference, captioned, cited, citing, joined, judgment, paragraph
from ..field_words import in_words
from ..results import Condition, StudyResults
from ..sheet import Column, Sheet
from ..tables.assumptions import scenarios_sheet
from ..tables.developments import size_text
from ..tables.scenarios import intersection_columns
from ..tables.standard import letters_sheet
from .findings import bullets, impacts, listed, operations, peak_hours, places
from .material import DraftMaterial
from .mitigation import mitigation_sentences
from .queues import queue_conclusions
from .site_trips import trip_sentences


def summary(material: DraftMaterial) -> Iterator[Block]:
    results = material.results
    letters = captioned("letters", letters_sheet(results))
    opening = [_scope(results), *_projects(results), *trip_sentences(results)]
    yield from joined(
        [
            *map(paragraph, opening),
            *cited(letters, tr("The level of service (LOS) is summarized in {them}.")),
        ]
    )
    for name in results.names:
        yield from _findings(results, name)
    yield judgment(tr("state your recommendation."))
    yield from letters


def study_area(material: DraftMaterial) -> Iterator[Block]:
    results = material.results
    if material.has_project:
        yield from joined(map(paragraph, [*_projects(results), *_accesses(results)]))
        yield judgment(tr("describe the project, its access and its opening year."))
    table = captioned("intersections", _intersections_sheet(results))
    figure = material.figures.area("area", results.widest)
    yield from joined(
        [
            *cited(table, tr("{it} lists the intersections that were studied.")),
            *cited(figure, tr("{it} shows where they are.")),
        ]
    )
    yield judgment(tr("describe the streets, and the service for transit, walking and cycling."))
    yield from (*table, *figure)


def methods(material: DraftMaterial) -> Iterator[Block]:
    results = material.results
    graded = [case.result for *_, case in results.each() if case.result.los]
    if graded:
        yield citing(
            tr(
                "Capacity and level of service (LOS) were computed with {software}, by {methods}. "
                "{table} gives the limits of each letter."
            ),
            software=material.software,
            methods=listed(sorted({method_label(result.method) for result in graded})),
            table=Reference("limits"),
        )
        scales = {(one.title, one.scale): None for one in graded if one.scale}
        yield from captioned("limits", _limits_sheet(sorted(scales, key=lambda pair: pair[0])))
    untested = (text for result in graded for text in unchecked(result, results.settings))
    yield paragraph(
        in_words(" ".join([rule_text(results.settings), *list(dict.fromkeys(untested))[:4]]))
    )
    scenarios = captioned("scenarios", scenarios_sheet(results))
    yield from (*cited(scenarios, tr("{it} says how each scenario is made.")), *scenarios)
    yield from bullets(list(_assumptions(results)), tr("These assumptions can move the results:"))
    yield judgment(tr("confirm the methods and the criteria with the reviewing agency."))


def conclusions(material: DraftMaterial) -> Iterator[Block]:
    results = material.results
    final = results.named(Condition.BUILD, Condition.MITIGATED) or results.names
    for name in final:
        yield from _findings(results, name)
    yield from queue_conclusions(results, final)
    yield judgment(tr("state your conclusions and recommendations, then sign and seal the study."))


def _scope(results: StudyResults) -> str:
    if len(results.keys) == 1:
        subject = results.called(results.keys[0])
    else:
        subject = tr("{count} intersections", count=len(results.keys))
    if any(results.peaks):
        subject = tr("{what} in {peaks}", what=subject, peaks=peak_hours(results.peaks))
    if list(results.names) == [BASE]:
        return tr("This study analyzes {subject}.", subject=subject)
    names = listed([results.title(name) for name in results.names])
    return tr(
        "This study analyzes {subject}, under {names} conditions.", subject=subject, names=names
    )


def _projects(results: StudyResults) -> Iterator[str]:
    for development, _ in results.developments(results.names, project=True):
        for removed, text in (
            (False, tr("{name} consists of {uses}.")),
            (True, tr("{name} replaces {uses}.")),
        ):
            uses = [use for use in development.uses if use.removed is removed]
            if uses:
                sizes = listed([f"{size_text(use)} ({use.name})" for use in uses])
                yield text.format(name=development.name, uses=sizes)


def _accesses(results: StudyResults) -> Iterator[str]:
    for development, _ in results.developments(results.names, project=True):
        keys = dict.fromkeys(leg.int_id for leg in development.access)
        if keys and keys.keys() <= set(results.keys):
            access = listed([results.called(key) for key in keys])
            yield tr("The access to {name} is at {list}.", name=development.name, list=access)


def _findings(results: StudyResults, name: str) -> Iterator[Block]:
    measures = mitigation_sentences(results, name)
    yield from bullets(
        [f"{results.called(key)}: {text}" for key, text in measures.items()],
        tr("{name} includes these measures:", name=results.title(name)),
    )
    yield from operations(results, name)
    yield from impacts(results, name)


def _intersections_sheet(results: StudyResults) -> Sheet:
    controls: dict[str, dict[str, None]] = {}
    methods: dict[str, dict[str, None]] = {}
    for key, _, (site, result) in results.each():
        controls.setdefault(key, {})[control_label(site.fields.get("control"))] = None
        methods.setdefault(key, {}).update(
            {method_label(result.method): None} if result.los else {}
        )
    rows = [
        [*results.label(key), " → ".join(controls[key]), " → ".join(methods[key])]
        for key in controls
    ]
    columns = [*intersection_columns(), Column(tr("Control")), Column(tr("Method"))]
    return Sheet(tr("Study intersections"), columns, rows)


def _limits_sheet(scales: list[tuple[str, Scale]]) -> Sheet:
    letters = max((scale.letters for _, scale in scales), key=len)
    columns = [Column(tr("Method")), Column(tr("Measure"))]
    columns += [Column(letter, group=tr("LOS")) for letter in letters]
    rows = [
        [
            title,
            f"{scale.label}, {scale.unit.symbol()}".rstrip(", "),
            *(scale.band(letter) if letter in scale.letters else None for letter in letters),
        ]
        for title, scale in scales
    ]
    return Sheet(tr("Limits of the levels of service"), columns, rows)


def _assumptions(results: StudyResults) -> Iterator[str]:
    sentences = {
        "proposed": tr(
            "No signal timing was given for {list}. The program proposed a timing for each case, "
            "so the results may be better than those of the timing in the field."
        ),
        "progression": tr(
            "Favorable progression is assumed for the coordinated movements at {list}. It lowers "
            "their delay."
        ),
        "computed": tr("Arrivals at {list} were computed from the signals upstream."),
        "guessed": tr("Some inputs of {list} were guessed from road data, and are not confirmed."),
        "phf": tr("No peak hour factor was given for {list}, so the method's default applies."),
    }
    found: dict[str, dict[str, None]] = {kind: {} for kind in sentences}
    for key, _, (_, result) in results.each():
        if inputs := result.los and result.inputs:
            given = inputs.intersection.given
            holds = {
                "proposed": result.details.proposed,
                "progression": result.details.progression_assumed,
                "computed": inputs.intersection.computed,
                "guessed": "guessed" in given,
                "phf": result.approaches and "phf" not in given and not inputs.is_set("phf"),
            }
            for kind in (kind for kind in holds if holds[kind]):
                found[kind][key] = None
    yield from (
        sentences[kind].format(list=places(results, list(own)))
        for kind, own in found.items()
        if own
    )
