"""Points colored by reserve capacity, labeled with the growth and the year."""

from __future__ import annotations

from qgis.core import QgsVectorLayer, QgsVectorLayerSimpleLabeling

from ...engines.common.translation import tr
from ...engines.documents.palette import LOS_COLORS
from .los import MARKER_MM, no_result_symbol
from .symbols import disc, labels, rule, rule_renderer

#: The lower limit of each class in percent, and the LOS letter whose color it borrows.
_CLASSES = ((0, "E"), (10, "D"), (25, "B"), (50, "A"))
_GROWTH = 'to_real("ic_growth")'
_LABEL = (
    f"if({_GROWTH} < 0, '−', '+') || to_string(abs(floor({_GROWTH}))) || ' %'"
    f" || if({_GROWTH} < 0, '', coalesce('\\n' || \"ic_year\", ''))"
)
_SIZE_MM = MARKER_MM + 0.4  # hides the intersection's own marker


def style_reserve(layer: QgsVectorLayer, target: str) -> None:
    """Style a layer that has the reserve's fields. ``target`` is empty if more than LOS counts."""
    if not layer.isSpatial():
        return
    failing = tr("Already worse than LOS {target}") if target else tr("Already fails the criteria")
    rules = [("F", f"{_GROWTH} < 0", failing.format(target=target))]
    for (low, letter), (high, _) in zip(_CLASSES, _CLASSES[1:]):
        label = tr("Can grow {low} to {high} %", low=low, high=high)
        rules.append((letter, f"{_GROWTH} >= {low} AND {_GROWTH} < {high}", label))
    low, letter = _CLASSES[-1]
    rules.append((letter, f"{_GROWTH} >= {low}", tr("Can grow {low} % or more", low=low)))
    hopeless = f"{_GROWTH} IS NULL AND coalesce(\"ic_limit\", '') <> ''"
    rules.insert(0, ("H", hopeless, tr("No reduction is enough")))

    classes = [rule(disc(LOS_COLORS[letter], _SIZE_MM), *rest) for letter, *rest in rules]
    classes.append(rule(no_result_symbol(), "ELSE", tr("No result")))
    layer.setRenderer(rule_renderer(classes, f"-{_GROWTH}"))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels(_LABEL, _SIZE_MM / 2 + 0.8)))
    layer.setLabelsEnabled(True)
    layer.triggerRepaint()
