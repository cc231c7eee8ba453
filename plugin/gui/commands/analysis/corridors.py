"""Segment LOS, the time-space diagram and the offset optimizer."""

from __future__ import annotations

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.common.values import to_text
from ....corridors.saved import saved_corridors
from ...command import Command, Section
from ...corridors.optimizer import OffsetsDialog
from ...corridors.segment_map import SegmentMap, SegmentTool
from ...corridors.time_space import TimeSpaceDialog
from ...map.picking import PickTool
from ...workspace import Workspace


def corridor_tool(workspace: Workspace) -> PickTool:
    def picked() -> None:
        int_id = to_text(workspace.intersections().inputs(workspace.chosen_feature()).get("int_id"))
        if not int_id:
            raise CapacityError(tr("That intersection has no int_id, so it cannot be linked."))
        dialog = TimeSpaceDialog.of(workspace)
        dialog.pick(int_id)
        if not dialog.isVisible():
            workspace.tell(tr("Now click the other end of the corridor."))

    return PickTool(workspace, picked)


def open_diagram(workspace: Workspace) -> None:
    """With nothing to show yet, the window would only hide the map."""
    if saved_corridors(workspace.intersections().study):
        TimeSpaceDialog.of(workspace).present()
    else:
        workspace.tell(tr("Click the intersections at the two ends of a corridor on the map."))


# fmt: off
COMMANDS = (
    Command("segments", tr_later("Segment LOS"), Section.ANALYSIS, 80,
            lambda workspace: SegmentMap.of(workspace).analyze(), tool=SegmentTool),
    Command("time_space", tr_later("Time-Space Diagram"), Section.MITIGATION, 70, open_diagram,
            tool=corridor_tool),
    Command("optimize_offsets", tr_later("Optimize Offsets…"), Section.MITIGATION, 80,
            lambda workspace: OffsetsDialog(workspace).open()),
)
# fmt: on
