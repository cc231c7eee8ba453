"""The map tool that opens an intersection in the editor."""

from __future__ import annotations

from .....engines.common.translation import tr_later
from ...command import Command, Section
from ...editor.dock import Dock
from ...map.picking import PickTool
from ...workspace import Workspace


def show_editor(workspace: Workspace) -> None:
    workspace.window.findChild(Dock).setUserVisible(True)


def edit_tool(workspace: Workspace) -> PickTool:
    return PickTool(workspace, lambda: show_editor(workspace))


# fmt: off
COMMANDS = (
    Command("edit", tr_later("Edit an Intersection"), Section.EVERYDAY, 10, show_editor,
            tool=edit_tool, icon="edit", toolbar=True),
)
# fmt: on
