"""Points that carry a finding or a figure in place of a level of service."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer, QgsVectorLayerSimpleLabeling

from ...engines.common.translation import tr
from ...engines.documents.palette import LOS_COLORS
from ...engines.studies.warrants.finding import WarrantVerdict
from .expressions import literal
from .los import MARKER_MM, no_result_symbol
from .symbols import disc, labels, rule, rule_renderer


def style_warrants(layer: QgsVectorLayer, fields: Sequence[str]) -> None:
    """By the strongest of the verdicts in ``fields``, which is also drawn on top."""
    columns = ", ".join(f'"{name}"' for name in fields)
    met, unknown, not_met = (
        f"{literal(verdict.value)} IN ({columns})"
        for verdict in (WarrantVerdict.MET, WarrantVerdict.UNKNOWN, WarrantVerdict.NOT_MET)
    )
    strength = f"CASE WHEN {met} THEN 2 WHEN {unknown} THEN 1 WHEN {not_met} THEN 0 ELSE -1 END"
    rules = [
        rule(disc(LOS_COLORS["E"], MARKER_MM), f"{strength} = 2", tr("A warrant is met")),
        rule(disc("#ffffff", 0.6 * MARKER_MM), f"{strength} = 0", tr("No warrant is met")),
        rule(no_result_symbol(), f"abs({strength}) = 1", tr("Not determined")),
    ]
    layer.setRenderer(rule_renderer(rules, strength))


def style_labeled(layer: QgsVectorLayer, lines: str) -> None:
    """One label for an intersection, with what the expression ``lines`` gives for its rows."""
    same_place = 'group_by:="int_id"'
    text = f"concatenate_unique({lines}, {same_place}, concatenator:='\\n')"
    first = f"if($id = minimum($id, {same_place}), {text}, NULL)"
    layer.setRenderer(QgsSingleSymbolRenderer(disc(LOS_COLORS["D"], 0.6 * MARKER_MM)))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels(first, 0.5 * MARKER_MM)))
    layer.setLabelsEnabled(True)
