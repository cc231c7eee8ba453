"""Turning volumes as arrows and numbers on each approach, at close zoom."""

from __future__ import annotations

import base64
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsExpression, QgsFeature, QgsRuleBasedRenderer, QgsSvgMarkerSymbolLayer
from qgis.PyQt.QtCore import QLineF
from qgis.PyQt.QtGui import QColor, QTransform

from ...engines.common.translation import tr
from ...engines.documents.palette import LIGHT
from ...engines.model.lanes import TURNS
from ...engines.model.legs import APPROACHES, HEADINGS
from ..layers.intersections import IntersectionLayer
from .expressions import bearing, keeps_left, literal, number, text
from .legend import Legend
from .los import CAPITAL_RISE, heading_rules, los_rules
from .symbols import NO_TEXT, driven, lettering, on_map_only, rule, rule_renderer, stacked

CLOSE_SCALE = 15000  #: the figures of intersections 350 m apart then clear each other
#: They shrink beyond 1:8,000, as far as they can still be read.
_ZOOM = "coalesce(clamp(0.8, sqrt(8000 / @map_scale), 1), 1)"

# Millimeters.
_PITCH = 3.1  # between neighboring movements
_ARROW = 4.0
_ARROW_OUT = 5.6
_NUMBER = 2.7
_NUMBER_OUT = 8.1
_HALO = 0.8
_BLOCK = 12.0  # across the figures of one approach, with room to spare
_SHARPEST = 28  # degrees between two legs, for which room is made
#: Font markers turn with the map only since QGIS 3.40.6 and 3.42.2.
_MISSED_ROTATION = (
    "if(@qgis_version_no < 34006 OR @qgis_version_no IN (34200, 34201), "
    "coalesce(@map_rotation, 0), 0)"
)
#: Pitches to the right of the center line, in right-hand and in left-hand traffic.
_SLOTS = {
    "U": (-0.4, 0.4), "L2": (-0.4, -3.6), "L": (0.6, -2.6), "T": (1.6, -1.6), "R": (2.6, -0.6),
    "R2": (3.6, 0.4),
}  # fmt: skip
#: Shaft and head of each arrow in a 20 by 20 box, for traffic that goes up.
_ARROWS = {
    "U": ("M14 18V7a4 4 0 0 0-8 0v4", "M6 17l-3.4-6.5h6.8z"),
    "L": ("M14 18v-8q0-4-4-4H8", "M2.5 6L9 2.6v6.8z"),
    "L2": ("M15 18V6q0-4-3-1L8.5 9", "M4 14l2-7.2 5 4.6z"),
    "T": ("M10 18V8", "M10 1.5L6.6 8h6.8z"),
}


def volumes_renderer(intersections: IntersectionLayer, legend: Legend) -> QgsRuleBasedRenderer:
    movements = _movements(intersections)
    layers = [layer for movement in movements for layer in _movement(intersections, *movement)]
    volumes = rule(stacked(layers), "", tr("Volumes, veh/h"))
    volumes.setMinimumScale(CLOSE_SCALE + 1)
    rules = [volumes, *heading_rules(legend.headings), *los_rules(intersections, legend)]
    return rule_renderer(rules, text(intersections, "ic_los"))


def movement_marks(
    intersections: IntersectionLayer, feature: QgsFeature, scale: float
) -> dict[str, QLineF]:
    """Where each arrow and its number lie: in mm from the intersection, on a map with north up."""
    context, marks = intersections.layer.createExpressionContext(), {}
    context.lastScope().setVariable("map_scale", scale)
    context.setFeature(feature)
    for approach, turn in _movements(intersections):
        if approach + turn in intersections.columns.position:
            volume = _volume(intersections, approach + turn)
            digits = QgsExpression(f"length(nullif({volume}, '0'))").evaluate(context)
            if digits:
                across, heading, further = _place(intersections, approach, turn)
                values = (
                    QgsExpression(e).evaluate(context) for e in (across, heading, further, _ZOOM)
                )
                aside, angle, out, zoom = map(float, values)
                ends = _ARROW_OUT - _ARROW / 3, _NUMBER_OUT + 0.6 * _NUMBER * digits
                line = QLineF(aside, out + ends[0], aside, out + ends[1])
                marks[approach + turn] = QTransform().rotate(angle).scale(zoom, zoom).map(line)
    return marks


def _movements(intersections: IntersectionLayer) -> list[tuple[str, str]]:
    return [*((name, turn) for name in APPROACHES for turn in TURNS), *second_turns(intersections)]


def second_turns(intersections: IntersectionLayer) -> list[tuple[str, str]]:
    """They are rare, so the style has only those that the layer has fields for."""
    position = intersections.columns.position
    return [(name, turn) for name in APPROACHES for turn in ("L2", "R2") if name + turn in position]


def _volume(intersections: IntersectionLayer, field: str) -> str:
    """A value that is no plain number is shown as it was typed."""
    whole = f"to_string(round({number(intersections, field)}))"
    return f"coalesce({whole}, {text(intersections, field)})"


def _place(intersections: IntersectionLayer, approach: str, turn: str) -> tuple[str, str, str]:
    """How far a movement lies beside the center line, its heading, and how much further out."""
    left_hand = keeps_left(intersections)
    right, left = (round(slot * _PITCH, 2) for slot in _SLOTS[turn])
    across = f"if({left_hand}, {left}, {right})"
    if turn == "U" and any(name == approach for name, _ in second_turns(intersections)):
        sharp = [number(intersections, approach + each) for each in ("R2", "L2")]
        aside = f"if({left_hand}, if({sharp[0]} > 0, 1, 0), if({sharp[1]} > 0, -1, 0))"
        across = f"({across} + {aside} * {_PITCH})"
    return across, bearing(intersections, approach), _further_out(intersections, approach)


def _movement(intersections: IntersectionLayer, approach: str, turn: str) -> Iterator[Any]:
    volume, left_hand = _volume(intersections, approach + turn), keeps_left(intersections)
    has_volume = f"coalesce({volume}, '0') <> '0'"
    across, heading, further = _place(intersections, approach, turn)

    arrow = QgsSvgMarkerSymbolLayer(_arrow(turn.replace("R", "L"), turn[0] == "R"), 0)
    offset = f"array({across} * {_ZOOM}, ({_ARROW_OUT} + {further}) * {_ZOOM})"
    on_map_only(arrow, has_volume, offset, Angle=heading, Size=f"{_ARROW} * {_ZOOM}")
    if turn == "U":
        driven(arrow, Name=f"if({left_hand}, {literal(_arrow(turn, True))}, NULL)")
    yield arrow
    # Numbers lie along their leg, turned so that none is upside down.
    forward = f"({heading} + coalesce(@map_rotation, 0) + 740) % 360 < 180"
    way, rise = f"if({forward}, 1, -1)", round(_NUMBER * CAPITAL_RISE, 2)
    for halo in (True, False):
        figure = lettering(NO_TEXT, _NUMBER, LIGHT.paper if halo else LIGHT.ink)
        if halo:
            figure.setStrokeColor(QColor(LIGHT.paper))
            figure.setStrokeWidth(_HALO)
        yield on_map_only(
            figure,
            has_volume,
            f"array(-{way} * ({_NUMBER_OUT} + {further}) * {_ZOOM}, "
            f"({way} * {across} - {rise}) * {_ZOOM})",
            Size=f"{_NUMBER} * {_ZOOM}",
            Character=volume,
            Angle=f"{heading} - 90 * {way} + {_MISSED_ROTATION}",
            HorizontalAnchor=f"if({forward}, 'right', 'left')",
        )


def _further_out(intersections: IntersectionLayer, approach: str) -> str:
    """How far an approach's figures must move out to clear a leg at a sharp angle beside them."""

    def sharpest(side: int) -> str:
        own = bearing(intersections, approach)
        angles = (
            f"if({text(intersections, f'{other}_lanes')} IS NULL, 90, "
            f"({side} * ({own} - {bearing(intersections, other)}) + 720) % 360)"
            for other in APPROACHES
            if side * (HEADINGS[approach] - HEADINGS[other]) % 360 in (45, 90)
        )
        return f"min({', '.join(angles)})"

    angle = (
        f"clamp({_SHARPEST}, if({keeps_left(intersections)}, {sharpest(-1)}, {sharpest(1)}), 89)"
    )
    return f"max(0, {_BLOCK} / tan(radians({angle})) - {_ARROW_OUT - _ARROW / 2:.1f})"


def _arrow(turn: str, flipped: bool) -> str:
    """An SVG inside the style, so that it needs no file."""
    shaft, head = _ARROWS[turn]
    strokes = "".join(
        f'<g stroke="{color}"><path d="{shaft}" fill="none" stroke-width="{width + 1.8}"/>'
        f'<path d="{head}" fill="{color}" stroke-width="{width}"/></g>'
        for color, width in ((LIGHT.paper, 2.4), (LIGHT.ink, 0.1))
    )
    flip = ' transform="matrix(-1 0 0 1 20 0)"' if flipped else ""
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20" viewBox="0 0 20 20">'
        f'<g stroke-linejoin="round"{flip}>{strokes}</g></svg>'
    )
    return f"base64:{base64.b64encode(svg.encode()).decode()}"
