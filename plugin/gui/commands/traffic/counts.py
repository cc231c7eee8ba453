"""Attaching counts, and working with those that a study has."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsFeedback
from qgis.PyQt.QtWidgets import QMessageBox

from .....engines.common.translation import tr, tr_later
from .....engines.common.values import to_text
from .....engines.counts.peaks import PeakFinding
from ....counts.layer_nodes import read_nodes
from ....counts.stored import stored_peaks
from ....counts.study_counts import Remark, check_study, remove_counts, use_peak_hour
from ....layers.intersections import IntersectionLayer
from ....processing.count_options import show_period
from ....styles.catalog import refresh_style
from ...command import Command, Section
from ...counts.attach_dialog import AttachDialog
from ...counts.periods_dialog import PeriodsDialog
from ...workspace import Workspace


def use_peak(period: str, workspace: Workspace) -> None:
    intersections = workspace.intersections()
    study = intersections.require_study()

    def done(peaks: list[PeakFinding]) -> None:
        show_period(intersections.layer, peaks)
        changed, notes = use_peak_hour(IntersectionLayer(intersections.layer), peaks)
        refresh_style(intersections.layer)
        workspace.intersection_changed.emit()
        text = tr(
            "Intersections that now have their {period} peak hour: {count}.",
            period=period,
            count=changed,
        )
        (workspace.warn if notes else workspace.tell)(text, notes)

    title = tr("Use counted peak hour")
    workspace.run(title, lambda _: stored_peaks(study, [period]), done, intersections.layer)


def check(workspace: Workspace) -> None:
    intersections = workspace.intersections()
    checked = intersections.study, read_nodes(intersections), intersections.settings

    def work(feedback: QgsFeedback) -> list[Remark]:
        return list(check_study(*checked, feedback=feedback))

    def done(remarks: list[Remark]) -> None:
        details = [f"{remark.node.title}: {remark.text}" for remark in remarks]
        text = tr("Items to check: {count}.", count=len(details))
        (workspace.warn if details else workspace.tell)(text, details)

    workspace.run(tr("Check counts"), work, done)


def remove(workspace: Workspace) -> None:
    intersections = workspace.intersections()
    study, fields = intersections.require_study(), intersections.inputs(workspace.chosen_feature())
    question = tr("Remove this intersection's raw counts from the study? This cannot be undone.")
    answer = QMessageBox.question(workspace.window, tr("Remove counts"), question)
    if answer == QMessageBox.StandardButton.Yes:
        remove_counts(study, [to_text(fields.get("int_id"))])
        workspace.tell(tr("The counts were removed. The intersection keeps its volumes."))


# fmt: off
COMMANDS = (
    Command("attach_counts", tr_later("Attach Counts…"), Section.COUNTS, 10,
            lambda workspace: AttachDialog(workspace).open(), icon="counts"),
    Command("counts", tr_later("Counts in the Study"), Section.COUNTS, 20, children=(
        Command("use_am", tr_later("Use the AM Peak Hour"), run=partial(use_peak, "AM")),
        Command("use_md", tr_later("Use the Midday Peak Hour"), run=partial(use_peak, "MD")),
        Command("use_pm", tr_later("Use the PM Peak Hour"), run=partial(use_peak, "PM")),
        Command("check_counts", tr_later("Check Counts"), run=check),
        Command("remove_counts", tr_later("Remove This Intersection's Counts…"), run=remove),
    )),
    Command("analyze_periods", tr_later("Multi-Period Analysis…"), Section.ANALYSIS, 60,
            lambda workspace: PeriodsDialog(workspace).open()),
)
# fmt: on
