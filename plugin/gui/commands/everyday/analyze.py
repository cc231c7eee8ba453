"""Analyzing the current layer, and reading an intersection's worksheet."""

from __future__ import annotations

from functools import partial

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.model.method_names import AUTO, METHODS
from ...command import Command, Section
from ...map.picking import PickTool
from ...popup import Popup
from ...workspace import Workspace


def analyze_all(workspace: Workspace, method: str = AUTO) -> None:
    workspace.analyze(workspace.intersections().layer, method)


def analyze_selected(workspace: Workspace) -> None:
    layer = workspace.intersections().layer
    if not layer.selectedFeatureCount():
        raise CapacityError(tr("No intersection of {layer} is selected.", layer=layer.name()))
    workspace.analyze(layer, AUTO, layer.selectedFeatureIds())


def worksheet_tool(workspace: Workspace) -> PickTool:
    return PickTool(workspace, lambda: Popup.of(workspace).present())


_BY_METHOD = tuple(
    Command(f"analyze_{method}", label, run=partial(analyze_all, method=method))
    for method, label in METHODS.items()
)

# fmt: off
COMMANDS = (
    Command("analyze", tr_later("Analyze"), Section.EVERYDAY, 20, analyze_all,
            icon="analyze", toolbar=True),
    Command("analyze_selected", tr_later("Analyze Selected"), Section.ANALYSIS, 10,
            analyze_selected),
    Command("analyze_by", tr_later("Analyze All by One Method"), Section.ANALYSIS, 20,
            children=_BY_METHOD),
    Command("worksheet", tr_later("Read an Intersection's Worksheet"), Section.EVERYDAY, 40,
            tool=worksheet_tool, icon="worksheet", toolbar=True),
)
# fmt: on
