"""Optimizing the timing of the current signal."""

from __future__ import annotations

from functools import partial
from math import ceil, floor

from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox

from .....engines.common.translation import tr, tr_later
from .....engines.methods.signal.editions import EDITIONS
from .....engines.model.field_changes import with_changes
from .....engines.model.fields import intersection_title
from .....engines.model.method_names import method_label
from .....engines.studies.timing.limits import TimingLimits
from .....engines.studies.timing.optimizing import (
    FALLBACK_METHOD,
    TimingProposal,
    optimize_timing,
    require_a_signal,
    usual_choices,
)
from ....corridors.results import SignalTimer
from ....network.mapped import network_of
from ....reports.timing_page import timing_html
from ...command import Command, Section
from ...page_dialog import PageDialog
from ...workspace import Workspace


class TimingDialog(PageDialog):
    def __init__(self, workspace: Workspace) -> None:
        feature = workspace.chosen_feature()
        fields = workspace.intersections().inputs(feature)
        require_a_signal(fields)
        super().__init__(workspace, "optimize_timing", 125)
        self.use = self.buttons.addButton(
            tr("Use This Timing"), QDialogButtonBox.ButtonRole.ApplyRole
        )
        self.buttons.button(QDialogButtonBox.StandardButton.Save).setText(tr("Save Page…"))
        self.use.clicked.connect(self.store)
        mapped = network_of(self.intersections)
        self._timer = SignalTimer(mapped)
        self._key = next((k for k, fid in mapped.feature_ids.items() if fid == feature.id()), "")
        self._offer_choices()
        self.method.currentIndexChanged.connect(self.refresh)
        for box in (self.keep_cycle, self.storage, self.enforce, self.intervals):
            box.toggled.connect(self.refresh)
        for box in (self.min_cycle, self.max_cycle, self.max_vc):
            box.valueChanged.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        keep = self.keep_cycle.isChecked()
        self.min_cycle.setMaximum(self.max_cycle.value())
        for box in (self.min_cycle, self.max_cycle):
            box.setEnabled(not keep)
        limits = {"min_cycle": self.min_cycle.value(), "max_cycle": self.max_cycle.value()}
        fields, method = with_changes(self.fields, limits), self.method.currentData()
        caps = TimingLimits(self.max_vc.value(), self.storage.isChecked(), self.enforce.isChecked())
        settings, intervals = self.intersections.settings, self.intervals.isChecked()
        work = partial(optimize_timing, fields, method, settings, keep, caps, intervals)
        self.use.setEnabled(False)
        timer, key = self._timer, self._key
        self.compute(
            tr("Optimize timing"),
            lambda feedback: timer.optimize({key: work}, method, feedback, trade=True)[key],
            self._show,
        )

    def _show(self, proposal: TimingProposal) -> None:
        self.proposal = proposal
        self.present(partial(timing_html, self.fields, proposal))
        self.use.setEnabled(bool(proposal.changes))

    def store(self) -> None:
        with self.workspace.reporting(self.show_error):
            self.change_intersection(self.proposal.changes, tr("Optimize timing"))
            message = tr(
                "{intersection} has its new timing.", intersection=intersection_title(self.fields)
            )
            if self.result_on_map.method not in EDITIONS:
                method = method_label(self.result_on_map.method)
                message += " " + tr("The map shows {method}, not delay.", method=method)
            self.workspace.tell(message)
            QDialog.accept(self)

    def _offer_choices(self) -> None:
        limits = TimingLimits.of(self.intersections.settings)
        self.max_vc.setValue(limits.max_vc)
        self.storage.setChecked(limits.storage)
        self.enforce.setChecked(limits.enforce)
        for method in EDITIONS:
            self.method.addItem(method_label(method), method)
        own = self.result_on_map.method
        self.method.setCurrentIndex(
            self.method.findData(own if own in EDITIONS else FALLBACK_METHOD)
        )
        usual = usual_choices(self.fields, self.method.currentData(), self.intersections.settings)
        if usual:
            keep, (shortest, longest) = usual
            self.keep_cycle.setChecked(keep)
            self.min_cycle.setValue(floor(shortest))
            self.max_cycle.setValue(ceil(longest))


# fmt: off
COMMANDS = (
    Command("optimize_timing", tr_later("Optimize Timing…"), Section.MITIGATION, 50,
            lambda workspace: TimingDialog(workspace).open()),
)
# fmt: on
