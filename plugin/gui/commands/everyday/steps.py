"""Showing the steps of an impact study, and going to the intersections that need the engineer."""

from __future__ import annotations

from typing import Callable

from .....engines.common.translation import tr_later
from ...command import Command, Section
from ...steps.guide import StepGuide
from ...workspace import Workspace
from ..mitigation.mitigate import MitigateDialog
from .edit import show_editor


def toggle_steps(workspace: Workspace) -> None:
    guide = StepGuide.of(workspace)
    guide.show_steps(not guide.is_shown)
    if guide.is_shown:
        workspace.use(workspace.layer)
        show_editor(workspace)


def _editing(go: Callable[[StepGuide], None]) -> Callable[[Workspace], None]:
    def run(workspace: Workspace) -> None:
        go(StepGuide.of(workspace))
        show_editor(workspace)

    return run


def mitigate_next(workspace: Workspace) -> None:
    guide = StepGuide.of(workspace)
    guide.go_to_impact()
    dialog = MitigateDialog(workspace)
    dialog.finished.connect(lambda _: guide.analyze_again())
    dialog.open()


# fmt: off
COMMANDS = (
    Command("steps", tr_later("Steps of an Impact Study"), Section.EVERYDAY, 90, toggle_steps,
            icon="steps", toolbar=True),
    Command("next_guess", tr_later("Confirm Guessed Inputs"), Section.NETWORK, 25,
            _editing(StepGuide.go_to_guess)),
    Command("next_without_result", tr_later("Go to the Next Without a Result"), Section.ANALYSIS,
            35, _editing(StepGuide.go_to_missing_result)),
    Command("next_impact", tr_later("Mitigate the Next Impact…"), Section.MITIGATION, 5,
            mitigate_next, icon="mitigate"),
)
# fmt: on
