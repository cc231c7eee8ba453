"""Keeping the steps up to date, and going to the intersections that they ask for."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.documents.results import analyze_peaks
from ....engines.studies.scenarios.findings import Finding, Findings
from ....engines.studies.scenarios.outcomes import Outcomes
from ....engines.studies.scenarios.scenario import BASE
from ....engines.studies.scenarios.state import StudyState
from ...counts.stored import stored_sources
from ...resources import PACKAGE
from ...scenarios import scenario_of, state_of
from ...scenarios.features import feature_ids
from ...scenarios.store import ANNOUNCER
from ..command import Section
from ..map.framing import bring_into_view
from ..scenarios.switch import switch_peak, switch_to
from ..workspace import Workspace
from .record import StepRecord, load_record, update_record
from .status import StepStatus, guessed_keys, step_statuses, too_large, without_a_network

_SHOWN = f"{PACKAGE}/show_steps"
_PAUSE_MS = 300
#: Intersections. A larger layer is not read for the sake of its steps.
_MOST_READ = 1000


class StepGuide(QObject):
    """While the steps are hidden, it only notes each analysis, check and report."""

    #: The steps were shown or hidden, or their statuses changed.
    changed = pyqtSignal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self.is_shown: bool = QgsSettings().value(_SHOWN, False, bool)
        self.statuses: dict[Section, StepStatus] = {}
        self._later = QTimer(self)
        self._later.setSingleShot(True)
        self._connections = (
            (self._later.timeout, self.refresh),
            (workspace.layer_changed, self._refresh_soon),
            (workspace.layer_edited, self._refresh_soon),
            (ANNOUNCER.saved, self._refresh_soon),
            (workspace.analyzed, self._on_analyzed),
            (workspace.checked, self._on_checked),
            (workspace.reported, self._on_reported),
            (workspace.closing, self._close),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self.refresh()

    @classmethod
    def of(cls, workspace: Workspace) -> StepGuide:
        return workspace.findChild(cls) or cls(workspace)

    @property
    def next_step(self) -> Section | None:
        return next((step for step, status in self.statuses.items() if not status.is_done), None)

    def show_steps(self, shown: bool) -> None:
        self.is_shown = shown
        QgsSettings().setValue(_SHOWN, shown)
        self.refresh()

    def refresh(self) -> None:
        self._later.stop()
        layer = self._workspace.layer
        if layer is not None and layer.isEditCommandActive():
            self._refresh_soon()
            return
        try:
            statuses = self._read() if self.is_shown else {}
        except CapacityError as error:
            statuses = without_a_network(str(error))
        if statuses != self.statuses:
            self.statuses = statuses
            self.changed.emit()

    def go_to_guess(self) -> None:
        state = self._state()
        found = [Finding(key, BASE, state.peak) for key in guessed_keys(state)]
        self._go(found, tr("No input is marked as guessed."))

    def go_to_missing_result(self) -> None:
        self._go(self._findings().no_result, tr("Every intersection with traffic has a result."))

    def go_to_impact(self) -> None:
        self._go(self._findings().unmitigated, tr("No significant impact is left to mitigate."))

    def after_confirming(self) -> None:
        """On to the next intersection with guesses, and after the last one back to the steps."""
        workspace = self._workspace
        if self.is_shown and scenario_of(workspace.layer) == BASE:
            with workspace.reporting():
                if guessed_keys(self._state()):
                    self.go_to_guess()
                else:
                    workspace.use(workspace.layer)
            self.refresh()

    def analyze_again(self) -> None:
        """In the background, if the findings are out of date."""
        workspace = self._workspace
        with workspace.reporting():
            state = self._state()
            if self._record(state).findings is None:
                workspace.run(
                    tr("Analyze all scenarios"),
                    lambda feedback: analyze_peaks(state, feedback=feedback),
                    workspace.analyzed.emit,
                )

    def _read(self) -> dict[Section, StepStatus]:
        layer = self._workspace.layer
        if layer is None:
            text = tr("Start from a Synchro model, or from a layer of roads.")
            return without_a_network(text, "import_model", "from_roads")
        if layer.featureCount() > _MOST_READ:
            status = too_large(layer.featureCount())
            return without_a_network(status.text, *status.commands)
        state, study = self._state(), self._workspace.intersections().study
        has_counts = bool(study and stored_sources(study))
        return step_statuses(state, self._record(state), has_counts=has_counts)

    def _state(self) -> StudyState:
        return state_of(self._workspace.intersections())

    def _file(self) -> Path | None:
        """Of the current study, if its steps are followed."""
        layer = self._workspace.layer
        if layer is None or layer.featureCount() > _MOST_READ:
            return None
        study = self._workspace.intersections().study
        return study.path if study else None

    def _record(self, state: StudyState) -> StepRecord:
        file = self._file()
        return load_record(file, state) if file else StepRecord()

    def _findings(self) -> Findings:
        findings = self._record(self._state()).findings
        if findings is None:
            raise CapacityError(
                tr("The study has changed since its analysis. Choose Analyze All Scenarios first.")
            )
        return findings

    def _go(self, found: Sequence[Finding], why_none: str) -> None:
        """To the one after the current intersection, so that any can be passed over."""
        if not found:
            raise CapacityError(why_none)
        workspace = self._workspace
        ids = feature_ids(workspace.intersections())
        here = [
            at for at, each in enumerate(found) if ids.get(each.key, "") == workspace.feature_id
        ]
        key, scenario, peak = found[(here[0] + 1) % len(found) if here else 0]
        if scenario != scenario_of(workspace.layer):
            switch_to(workspace, scenario)
        if peak != self._state().peak:
            switch_peak(workspace, peak)
        intersections = workspace.intersections()
        feature_id = feature_ids(intersections)[key]
        workspace.use(intersections.layer, feature_id)
        bring_into_view(workspace.iface.mapCanvas(), intersections.layer, feature_id)

    def _on_analyzed(self, by_peak: Sequence[Outcomes]) -> None:
        self._note(by_peak[0].state, findings=Findings.of(by_peak))

    def _on_checked(self, state: StudyState, open_items: int) -> None:
        self._note(state, open_items=open_items)

    def _on_reported(self, path: str) -> None:
        self._note(None, report=path)

    def _note(self, state: StudyState | None, **done: Any) -> None:
        with self._workspace.reporting():
            if file := self._file():
                update_record(file, state or self._state(), **done)
        self.refresh()

    def _refresh_soon(self, *_: Any) -> None:
        if self.is_shown:
            self._later.start(_PAUSE_MS)

    def _close(self) -> None:
        self._later.stop()
        for signal, slot in self._connections:
            signal.disconnect(slot)
