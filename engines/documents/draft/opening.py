"""The chapters that frame the analysis: summary, study area, methods and conclusions."""

from __future__ import annotations

from collections.abc import Iterator

from ...common.translation import tr
from ...methods.scale import Scale
from ...model.method_names import control_label, method_label
from ...studies.criteria import unchecked
from ...studies.scenarios.comparison import rule_text
from ...studies.scenarios.scenario import BASE
from ..document import Block, Reference, captioned, citing, judgment, paragraph
from ..results import Condition, StudyResults
from ..sheet import Column, Sheet
from ..tables.assumptions import scenarios_sheet
from ..tables.scenarios import intersection_columns
from .findings import bullets, impacts, listed, operations
from .material import DraftMaterial
from .mitigation import mitigation_sentences
from .queues import queue_findings
from .site_trips import trip_sentences


def summary(material: DraftMaterial) -> Iterator[Block]:
    results = material.results
    yield paragraph(" ".join([_scope(results), *trip_sentences(results)]))
    yield from bullets([operations(results, name) for name in results.names])
    yield from _verdicts(results)
    yield judgment(tr("state your recommendation."))


def study_area(material: DraftMaterial) -> Iterator[Block]:
    results = material.results
    if material.has_project:
        yield judgment(tr("describe the project, its access and its opening year."))
    yield citing(
        tr("{table} lists the intersections that were studied."), table=Reference("intersections")
    )
    yield from captioned("intersections", _intersections_sheet(results))
    widest = max(results.names, key=lambda name: len(results.first.cases[name]))
    yield from material.figures.area("area", widest)
    yield judgment(tr("describe the streets, and the service for transit, walking and cycling."))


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
    yield paragraph(" ".join([rule_text(results.settings), *list(dict.fromkeys(untested))[:4]]))
    if scenarios := captioned("scenarios", scenarios_sheet(results.first)):
        yield citing(tr("{table} says how each scenario is made."), table=Reference("scenarios"))
        yield from scenarios
    if assumed := list(_assumptions(results)):
        yield paragraph(tr("These assumptions can move the results:"))
        yield from bullets(assumed)
    yield judgment(tr("confirm the methods and the criteria with the reviewing agency."))


def conclusions(material: DraftMaterial) -> Iterator[Block]:
    results = material.results
    final = results.named(Condition.BUILD, Condition.MITIGATED) or results.names
    yield from bullets([operations(results, name) for name in final])
    yield from bullets([impacts(results, name) for name in final])
    yield from bullets(queue_findings(results, final))
    yield judgment(tr("state your conclusions and recommendations, then sign and seal the study."))


def _scope(results: StudyResults) -> str:
    names = listed([results.title(name) for name in results.names])
    if len(results.keys) == 1:
        subject = results.called(results.keys[0])
    else:
        subject = tr("{count} intersections", count=len(results.keys))
    if list(results.names) == [BASE]:
        text = tr("This study analyzes {subject}.", subject=subject)
    else:
        text = tr("This study analyzes {subject} under {names}.", subject=subject, names=names)
    if any(results.peaks):
        text += " " + tr("It covers the peak hour of {peaks}.", peaks=listed(results.peaks))
    return text


def _verdicts(results: StudyResults) -> Iterator[Block]:
    for name in results.baselines:
        measures = mitigation_sentences(results, name)
        if measures:
            yield paragraph(tr("{name} includes these measures:", name=results.title(name)))
            yield from bullets([f"{results.called(k)}: {text}" for k, text in measures.items()])
        yield paragraph(impacts(results, name))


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
                found[kind][results.called(key)] = None
    yield from (
        sentences[kind].format(list=listed(list(own))) for kind, own in found.items() if own
    )
