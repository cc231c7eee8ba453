"""Scenarios and their comparison."""

from __future__ import annotations

from .....engines.common.translation import tr_later
from ...command import Command, Section
from ...scenarios.comparison import ComparisonDialog
from ...scenarios.manager import ScenarioManager
from ...scenarios.results import ResultsDialog

# fmt: off
COMMANDS = (
    Command("scenarios", tr_later("Scenarios…"), Section.FUTURE, 10,
            lambda workspace: ScenarioManager(workspace).open(), icon="scenarios"),
    Command("analyze_scenarios", tr_later("Analyze All Scenarios…"), Section.ANALYSIS, 30,
            lambda workspace: ResultsDialog(workspace).open()),
    Command("compare_scenarios", tr_later("Compare Scenarios…"), Section.ANALYSIS, 40,
            lambda workspace: ComparisonDialog(workspace).open()),
)
# fmt: on
