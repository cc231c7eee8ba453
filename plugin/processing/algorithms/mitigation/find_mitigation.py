"""``find_mitigation``."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterString,
)

from .....engines.common.progress import check_canceled
from .....engines.common.translation import tr, tr_later
from .....engines.common.values import to_text
from .....engines.methods.result import RESULT_FIELDS
from .....engines.model.fields import intersection_title
from .....engines.model.settings import carried
from .....engines.studies.mitigation import (
    KINDS,
    MOST_MEASURES,
    FinderOptions,
    Mitigation,
    MitigationSite,
    Proposal,
    mitigate,
)
from .....engines.studies.mitigation.in_study import StudySite
from .....engines.studies.mitigation.options import MAX_WEIGHT
from .....engines.studies.scenarios.scenario import Scenario
from ....layers.intersections import IntersectionLayer
from ....layers.reading import values_of
from ....scenarios import load_scenarios, scenario_of
from ....scenarios.features import geometry_of
from ....scenarios.mitigating import add_mitigation, intervals_at
from ....storage.schema import Record
from ...base import Algorithm, intersection_source, method_parameter
from ...parameters.chosen_sites import ChosenSites, peaks_parameter
from ...parameters.options import chosen_target, number_parameter, target_parameter
from ...run_context import RunContext

_FIELDS = ("int_id", "name", *RESULT_FIELDS)


class FindMitigation(Algorithm):
    key = "find_mitigation"
    title = tr_later("Find mitigation")
    about = tr_later(
        "For each intersection that fails the study's criteria, writes the proposals that meet "
        "them in every peak, least costly first. Each row is a whole intersection in one peak. An "
        "intersection with no proposal gets one row with the reason in ic_note. Name a scenario to "
        "keep every intersection's chosen proposal in the study: the first that is not "
        "unwarranted, too close to a signal or harmful to a neighbor."
    )

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("STUDY", tr("Intersections")))
        yield intersection_source()
        yield method_parameter()
        yield target_parameter()
        yield peaks_parameter()
        label = tr("Ruled out: legs such as EB, or {kinds}", kinds=", ".join(KINDS))
        yield QgsProcessingParameterString("RULED_OUT", label, optional=True)
        most, listed = FinderOptions.most, FinderOptions.listed
        yield number_parameter(
            "MOST", tr("Most measures in one proposal"), 1, MOST_MEASURES, most, whole=True
        )
        yield number_parameter("LISTED", tr("Most proposals to list"), 1, 100, listed, whole=True)
        yield QgsProcessingParameterString("SCENARIO", tr("New scenario"), optional=True)
        for key, kind in KINDS.items():
            label = f"{tr('Cost')}: {tr(kind.label)}"
            weight = number_parameter(f"COST_{key.upper()}", label, 0, MAX_WEIGHT, kind.weight)
            weight.setFlags(weight.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
            yield weight
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Proposals"))

    def read_layers(self, call: RunContext) -> None:
        self._columns = call.columns()
        in_study = call.given("PEAKS") or IntersectionLayer(call.layer()).study is not None
        self._chosen = ChosenSites(call) if in_study else None
        self._study_output = {"STUDY": call.layer().id()} if in_study else {}
        self._scenario = call.get("String", "SCENARIO").strip()
        if self._scenario:
            self._study = IntersectionLayer(call.layer()).require_study()
            self._parent = scenario_of(call.layer())
            load_scenarios(self._study).adding(Scenario(self._scenario, self._parent))

    def execute(self, call: RunContext) -> dict[str, Any]:
        source, options = call.source(), _options(call)
        target = chosen_target(call, self._columns.settings) if call.given("TARGET") else None
        pulse = partial(check_canceled, call.feedback)
        records, failing = [], 0
        cheapest: list[Proposal] = []
        for site, geometry in self._sites(call):
            found = mitigate(site, call.key("METHOD"), target, options, pulse)
            if found.is_needed:
                title = intersection_title(next(iter(site.peaks.values())))
                call.log(f"{title}: {text}" for text in found.rejected)
                settings = carried(site.settings)
                records += [Record({**row, **settings}, geometry) for row in _rows(site, found)]
                cheapest += filter(None, [found.recommended])
                failing += bool(found.failures)
        call.feedback.pushInfo(
            tr(
                "Intersections that fail the criteria: {failing}. Mitigation was found for "
                "{count} of them.",
                failing=failing,
                count=len(cheapest),
            )
        )
        output = call.write("OUTPUT", records, source.geometry_type, source.crs, _FIELDS)
        if self._scenario and cheapest:
            add_mitigation(self._study, self._scenario, self._parent, cheapest)
        return {"OUTPUT": output, **self._study_output}

    def _sites(self, call: RunContext) -> Iterator[tuple[MitigationSite, Any]]:
        """The rows of a plain layer stand alone, each with the settings that it carries."""
        chosen = self._chosen
        if chosen is None or chosen.study is None:
            for feature in call.features():
                values = values_of(feature)
                fields, settings = self._columns.inputs(values), self._columns.settings_of(values)
                yield MitigationSite({"": fields}, settings), feature.geometry()
            return
        for key, site in chosen.each(call):
            counts = partial(intervals_at, chosen.study, site.int_id)
            own = StudySite(chosen.state, chosen.scenario, key, counts, chosen.peaks)
            yield own, geometry_of(site)


def _options(call: RunContext) -> FinderOptions:
    words = re.findall(r"[^\s,;]+", call.get("String", "RULED_OUT"))
    return FinderOptions(
        {key: call.get("Double", f"COST_{key.upper()}") for key in KINDS},
        frozenset(word.upper() if len(word) == 2 else word.lower() for word in words),
        call.get("Int", "MOST"),
        call.get("Int", "LISTED"),
    )


def _rows(site: MitigationSite, found: Mitigation) -> Iterator[dict[str, Any]]:
    fields = next(iter(site.peaks.values()))
    names = {name: to_text(fields.get(name)) for name in ("int_id", "name")}
    for rank, each in enumerate(found.proposals, 1):
        about = {"rank": rank, "cost": each.cost, "measures": each.description}
        about["chosen"] = int(each is found.recommended)
        about["cautions"] = " ".join(each.cautions)
        for peak, own in each.peaks.items():
            before = {
                "los_before": found.present[peak].los or "",
                **({"peak": peak} if peak else {}),
            }
            yield {**own.fields, **names, **before, **own.result.fields(), **about}
    if not found.proposals:
        worst = max(result.los or "" for result in found.present.values())
        yield {**names, "los_before": worst, "ic_note": " ".join([found.reason, *found.rejected])}


ALGORITHMS = (FindMitigation,)
