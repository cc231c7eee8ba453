"""``link_intersections``, ``draw_links``, ``balance_volumes`` and ``cut_study``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterVectorLayer,
    QgsWkbTypes,
)

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.common.units import Unit
from .....engines.common.values import quoted
from .....engines.network.balance import balance, read_held, read_links, scale_downstream
from .....engines.network.proposal import LONGEST_LINK
from ....compat import make_field
from ....layers.ground import Ground
from ....layers.intersections import IntersectionLayer
from ....network.cutting import StudyCut
from ....network.drawing import link_fields, link_records
from ....network.proposing import LinkSearch
from ....scenarios import state_of
from ....scenarios.features import geometry_of, keys_of
from ....storage.schema import Record
from ....styles.links import LINK_STYLES, apply_link_style
from ...base import Algorithm, intersection_layer, intersection_source
from ...outputs.revising import RevisedCopy, write_records
from ...outputs.styling import on_load
from ...parameters.choices import Choice
from ...parameters.options import number_parameter, optional_number
from ...parameters.scenarios import area_parameter, chosen_area, text_parameter
from ...run_context import RunContext

_LINES = QgsProcessing.SourceType.TypeVectorLine


class LinkIntersections(Algorithm):
    key = "link_intersections"
    title = tr_later("Link intersections")
    about = tr_later(
        "Copies a layer of intersections and says which one lies at the far end of each leg, in "
        "fields such as EB_from and EB_dist. Links follow the road lines if there are any, and "
        "are otherwise proposed from positions and bearings. Links that are already there stay."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield QgsProcessingParameterVectorLayer("ROADS", tr("Roads"), [_LINES], optional=True)
        yield number_parameter("LONGEST", tr("Longest link, ft or m (empty: a mile)"), 50, 30000)
        label = tr("Replace the links that are already there")
        yield QgsProcessingParameterBoolean("REPLACE", label, False)
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Linked intersections"))

    def read_layers(self, call: RunContext) -> None:
        self._copy = RevisedCopy(call)
        mapped, longest = self._copy.mapped, optional_number(call, "LONGEST")
        self._search = LinkSearch(
            mapped,
            call.layer("ROADS") if call.given("ROADS") else None,
            longest / Unit.LENGTH.shown(1, mapped.settings.metric) if longest else LONGEST_LINK,
            replaced=call.get("Boolean", "REPLACE"),
        )

    def execute(self, call: RunContext) -> dict[str, Any]:
        proposed = self._search.run(call.feedback, lengths=True)
        call.log([proposed.summary], proposed.notes)
        return {"OUTPUT": self._copy.write(call, proposed.changes)}


class DrawLinks(Algorithm):
    key = "draw_links"
    title = tr_later("Draw links")
    about = tr_later(
        "Makes a line for each approach, from its neighbor or its gate, with the volumes at both "
        "ends, their imbalance, and the queue of the stored result."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield Choice(
            "STYLE", tr("Style"), {key: style.label for key, style in LINK_STYLES.items()}, "links"
        )
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Links"), _LINES)

    def read_layers(self, call: RunContext) -> None:
        self._columns, self._ground = call.columns(), Ground(call.source().crs)

    def execute(self, call: RunContext) -> dict[str, Any]:
        crs, style, settings = call.source().crs, call.key("STYLE"), self._columns.settings
        records = link_records(call.features(), self._columns, crs, self._ground)
        output = write_records(
            call, "OUTPUT", link_fields(), records, QgsWkbTypes.Type.LineString, crs
        )
        on_load(call, output or "", lambda layer: apply_link_style(layer, style, settings))
        return {"OUTPUT": output}


class BalanceVolumes(Algorithm):
    key = "balance_volumes"
    title = tr_later("Balance volumes")
    about = tr_later(
        "Copies a layer of linked intersections, with the volumes changed as little as they can "
        "be so that what leaves each intersection arrives at the next. Leave out the links with "
        "driveways that were not counted, and hold the counts that you trust."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield text_parameter("LINKS", tr("Links, by where they arrive: 3:EB; 1:WB (empty: all)"))
        yield text_parameter("HOLD", tr("Counts to hold: 1; 3:EB; 4:NBL"))
        rules = {
            "least": tr("Change all counts as little as possible"),
            "downstream": tr("Scale each approach to the flow sent to it (HCM chapter 30)"),
        }
        rule = Choice("RULE", tr("Rule"), rules, "least")
        rule.setHelp(tr("The manual's rule keeps the counts that enter the network from outside."))
        yield rule
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Balanced intersections"))
        table = QgsProcessing.SourceType.TypeVector
        yield QgsProcessingParameterFeatureSink(
            "CHANGES", tr("Changed volumes"), table, optional=True, createByDefault=False
        )

    def read_layers(self, call: RunContext) -> None:
        self._copy = RevisedCopy(call)

    def execute(self, call: RunContext) -> dict[str, Any]:
        mapped = self._copy.mapped
        links = read_links(mapped.network, call.get("String", "LINKS")) or None
        held = read_held(mapped.network, call.get("String", "HOLD"))
        call.log(warnings=mapped.warnings())
        if call.key("RULE") == "downstream":
            balancing = scale_downstream(mapped.network, links, held)
        else:
            balancing = balance(mapped.network, links, held, call.feedback)
        call.log([balancing.summary()], balancing.notes)
        fields = QgsFields()
        for name, kind in {"int_id": str, "movement": str, "before": float, "after": float}.items():
            fields.append(make_field(name, kind))
        records = [Record(change._asdict()) for change in balancing.changes]
        nowhere = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
        outputs = {"OUTPUT": self._copy.write(call, balancing.fields())}
        changes = write_records(call, "CHANGES", fields, records, *nowhere)
        return outputs if changes is None else {**outputs, "CHANGES": changes}


class CutStudy(Algorithm):
    key = "cut_study"
    title = tr_later("Cut out a study area")
    about = tr_later(
        "Makes a new study of some intersections, with their links, counts, peaks and scenarios. "
        "It takes those that are listed or lie in the study area, or else the selected ones."
    )
    creates_study = True

    def declare(self) -> Iterable[Any]:
        yield intersection_layer()
        yield text_parameter("IDS", tr("Intersections by int_id, separated by ;"))
        yield area_parameter()
        yield QgsProcessingParameterFileDestination("OUTPUT", tr("Study"), "GeoPackage (*.gpkg)")

    def read_layers(self, call: RunContext) -> None:
        intersections = IntersectionLayer(call.layer())
        layer, state = intersections.layer, state_of(intersections)
        keys = {part.strip() for part in call.get("String", "IDS").split(";")} - {""}
        if unknown := keys - state.ids:
            text = tr("IDS names {id}, but no intersection has that id.")
            raise CapacityError(text.format(id=quoted(min(unknown))))
        if (area := chosen_area(call, layer.crs())) is not None:
            sites = (pair for name in state.scenarios.names for pair in state.sites(name).items())
            keys |= {key for key, site in sites if geometry_of(site).intersects(area)}
            if not keys:
                raise CapacityError(tr("No intersection lies in the study area."))
        self._cut = StudyCut(
            intersections, keys or keys_of(intersections, layer.selectedFeatureIds())
        )

    def execute(self, call: RunContext) -> dict[str, Any]:
        study = self._cut.write(call.get("FileOutput", "OUTPUT"))
        call.log([self._cut.summary], self._cut.notes)
        return {"OUTPUT": str(study.path)}


ALGORITHMS = (LinkIntersections, DrawLinks, BalanceVolumes, CutStudy)
