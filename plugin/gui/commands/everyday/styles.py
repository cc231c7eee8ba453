"""The map styles, one click each."""

from __future__ import annotations

from functools import partial

from .....engines.common.translation import tr, tr_later
from .....engines.common.values import is_blank
from .....engines.model.legs import APPROACHES
from ....compat import plain
from ....layers.adding import require_points
from ....layers.intersections import IntersectionLayer
from ....styles.catalog import STYLES, apply_style
from ....styles.links import LINK_STYLES
from ....styles.volumes import CLOSE_SCALE
from ...command import Command, Section
from ...network.display import LinkDisplay
from ...workspace import Workspace

#: The result field without which a style has nothing to show.
_NEEDS = {"delay": "ic_wdelay", "approaches": "ic_arms"}


def show_style(workspace: Workspace, style: str) -> None:
    intersections = workspace.intersections()
    require_points(intersections.layer)
    apply_style(intersections.layer, style)
    if hint := _hint(intersections, style, workspace.iface.mapCanvas().scale()):
        workspace.tell(hint)


def show_link_style(workspace: Workspace, style: str) -> None:
    intersections = workspace.intersections()
    require_points(intersections.layer)
    LinkDisplay.of(workspace).show(style)
    if style == "queues" and not _values(intersections, "ic_queues"):
        workspace.tell(tr("Analyze by an HCM method to fill this map."))
    elif not any(_values(intersections, f"{approach}_from") for approach in APPROACHES):
        workspace.tell(tr("No intersection is linked. Run Link Intersections first."))


def _hint(intersections: IntersectionLayer, style: str, scale: float) -> str:
    """Why the map may show less than was hoped for."""
    if style == "volumes":
        zoom_in = tr("Zoom in to 1:{scale} to see the volumes.", scale=CLOSE_SCALE)
        return zoom_in if round(scale) > CLOSE_SCALE else ""
    letters, target = _values(intersections, "ic_los"), min(intersections.settings.targets.values())
    if not letters:
        return tr("No intersection has a result yet. Press Analyze.")
    if style == "failing" and max(letters) <= target:
        return tr("No intersection with a result is worse than LOS {target}.", target=target)
    if style == "failing" and len(letters) < len(_values(intersections, "ic_los", blank=True)):
        return tr("Intersections with no result are hidden too.")
    if style in _NEEDS and not _values(intersections, _NEEDS[style]):
        return tr("Analyze by an HCM method to fill this map.")
    return ""


def _values(intersections: IntersectionLayer, name: str, *, blank: bool = False) -> list[str]:
    at = intersections.columns.position.get(name)
    values = [] if at is None else plain(intersections.layer.uniqueValues(at))
    return [str(value) for value in values if blank or not is_blank(value)]


_STYLES = tuple(
    Command(f"style_{key}", style.label, run=partial(show_style, style=key))
    for key, style in STYLES.items()
) + tuple(
    Command(f"style_{key}", style.label, run=partial(show_link_style, style=key))
    for key, style in LINK_STYLES.items()
)

# fmt: off
COMMANDS = (
    Command("styles", tr_later("Map Style"), Section.EVERYDAY, 30, children=_STYLES,
            icon="styles", toolbar=True),
)
# fmt: on
