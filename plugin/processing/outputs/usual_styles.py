"""The styles of the outputs that need nothing but their own fields."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingContext, QgsVectorLayer

from ...storage.connections import hold_for_writing
from ...styles.catalog import apply_style, refresh_style, style_links
from ...styles.findings import style_labeled, style_warrants
from ..run_context import RunContext
from .styling import on_load


def _labeled(lines: str) -> Callable[[QgsVectorLayer], None]:
    return partial(style_labeled, lines=lines)


def _as_study(layer: QgsVectorLayer) -> None:
    hold_for_writing(layer)
    refresh_style(layer)


#: By algorithm and output.
_STYLES: dict[tuple[str, str], Callable[[QgsVectorLayer], None]] = {
    ("create_study", "OUTPUT"): _as_study,
    ("cut_study", "OUTPUT"): _as_study,
    ("import_utdf", "STUDY"): _as_study,
    ("import_utdf", "OUTPUT"): apply_style,
    ("import_utdf", "LINKS"): style_links,
    ("analyze_periods", "OUTPUT"): apply_style,
    ("analyze_scenarios", "OUTPUT"): apply_style,
    ("compare_alternatives", "OUTPUT"): apply_style,
    ("find_mitigation", "OUTPUT"): apply_style,
    ("warrants", "OUTPUT"): partial(
        style_warrants, fields=("warrant1", "warrant2", "warrant3", "multi_stop")
    ),
    ("turn_lane_warrants", "OUTPUT"): partial(style_warrants, fields=("warrant",)),
    ("peak_hours", "OUTPUT"): _labeled("""concat("period", ' ', round("total"))"""),
    ("fair_share", "OUTPUT"): _labeled("""trim(concat("peak", ' ') || "fair" || ' %')"""),
    ("check_study", "OUTPUT"): _labeled(""" "check" """),
}


def style_outputs(call: RunContext, algorithm: str, outputs: Mapping[str, Any]) -> None:
    """Arrange for an algorithm's outputs to be styled, if Processing loads them."""
    for name, destination in outputs.items():
        style, project = _STYLES.get((algorithm, name)), call.context.project()
        if style is None or not destination:
            continue
        if style is _as_study and project is not None:  # QGIS offers to load no output file
            details = QgsProcessingContext.LayerDetails(Path(destination).stem, project, name)
            call.context.addLayerToLoadOnCompletion(destination, details)
        on_load(call, destination, partial(_if_spatial, style))


def _if_spatial(style: Callable[[QgsVectorLayer], None], layer: QgsVectorLayer) -> None:
    if layer.isSpatial():
        style(layer)
