"""The line in the dock that switches peak, and shows the intersection's letter in each."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QHBoxLayout, QTabBar, QWidget

from ....engines.common.errors import CapacityError
from ....engines.common.progress import Feedback
from ....engines.common.translation import tr
from ....engines.studies.scenarios.state import ONE_PEAK, StudyState
from ...layers.intersections import IntersectionLayer
from ...scenarios.features import keys_of
from ...scenarios.layer_sync import state_of
from ...scenarios.scenario_layer import scenario_of
from ...scenarios.store import ANNOUNCER
from ...storage.peaks import load_peak_names, load_peaks
from ...storage.study import Study
from ..results.neighbors import is_being_updated
from ..workspace import Workspace
from .switch import switch_peak

_OTHERS_AFTER_MS = 150
#: A letter takes the whole network, so with more linked intersections it is found in a task.
_AT_ONCE = 12
_READ_AHEAD_FROM = 100  # intersections


class PeakBar(QWidget):
    """Hidden until the study has named a peak."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._task: Any = None
        self._reading: Any = None
        self._lettered: object = None  #: the layer and the feature whose letters the tabs show
        self.tabs = QTabBar(self)
        self.tabs.setAccessibleName(tr("Peak"))
        self.tabs.setDrawBase(False)
        self.tabs.setExpanding(True)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.tabs)
        self._later = QTimer(self)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self.show_letters)
        self._first = QTimer(self)
        self._first.setSingleShot(True)
        self._first.timeout.connect(self._read_peaks)
        self.tabs.currentChanged.connect(self._switch)
        self._connections = (
            (workspace.layer_changed, self._fill),
            (workspace.intersection_changed, self._letters_soon),
            (workspace.layer_edited, self._letters_soon),
            (workspace.closing, self._close),
            (ANNOUNCER.saved, self._fill),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self._fill()

    def show_letters(self) -> None:
        """After the editor has shown its own result, so that typing is not held up."""
        workspace = self._workspace
        layer, fid = workspace.layer, workspace.feature_id
        if self._task in workspace.tasks:
            self._task.cancel()
        if self._lettered != (layer, fid):
            self._lettered = layer, fid
            self._write({})
        if layer is None or fid is None or not self.tabs.count():
            return
        if is_being_updated(layer) or self._reading in workspace.tasks:
            self._letters_soon()
            return
        with suppress(CapacityError):  # whatever uses the study next says what is wrong
            intersections = IntersectionLayer(layer)
            for key in keys_of(intersections, [fid]):
                work = partial(_letters, state_of(intersections), scenario_of(layer), key)
                if intersections.columns.has_links and layer.featureCount() > _AT_ONCE:
                    title = tr("Analyze the other peaks")
                    self._task = workspace.run(title, work, self._write, layer, lambda _: None)
                else:
                    self._write(work(None))

    def _read_peaks(self) -> None:
        """A city's are read ahead in a task, so that the desktop need not wait for them later."""
        workspace, layer = self._workspace, self._workspace.layer
        if (
            layer is None
            or layer.featureCount() < _READ_AHEAD_FROM
            or self._reading in workspace.tasks
        ):
            return
        with suppress(CapacityError):  # whatever uses the study next says what is wrong
            if study := Study.of(layer):
                title, ignore = tr("Analyze the other peaks"), lambda _: None
                self._reading = workspace.run(
                    title, lambda _: load_peaks(study), ignore, layer, ignore
                )

    def _write(self, letters: Mapping[str, str]) -> None:
        for at in range(self.tabs.count()):
            name = self.tabs.tabData(at)
            text = f"{name} · {letters[name]}" if name in letters else name
            self.tabs.setTabText(at, text.replace("&", "&&"))

    def _letters_soon(self) -> None:
        self._later.start(_OTHERS_AFTER_MS)

    def _fill(self) -> None:
        layer, peaks = self._workspace.layer, ONE_PEAK
        with suppress(CapacityError):
            study = None if layer is None else Study.of(layer)
            peaks = load_peak_names(study) if study else ONE_PEAK
        names = [name for name in peaks.names if name]
        self.tabs.blockSignals(True)
        if names != [self.tabs.tabData(at) for at in range(self.tabs.count())]:
            while self.tabs.count():
                self.tabs.removeTab(0)
            for name in names:
                self.tabs.setTabData(self.tabs.addTab(name.replace("&", "&&")), name)
        self.tabs.setCurrentIndex(list(peaks.names).index(peaks.own))
        self.tabs.blockSignals(False)
        if self.parent() is not None or not names:  # it must not show as a window of its own
            self.setVisible(bool(names))
        if len(names) > 1:
            self._first.start(_OTHERS_AFTER_MS // 2)
        self._letters_soon()

    def _switch(self, at: int) -> None:
        with self._workspace.reporting():
            switch_peak(self._workspace, self.tabs.tabData(at))
        self._fill()

    def _close(self) -> None:
        self._first.stop()
        self._later.stop()
        for signal, slot in self._connections:
            signal.disconnect(slot)


def _letters(
    state: StudyState, scenario: str, key: str, feedback: Feedback | None
) -> dict[str, str]:
    """By peak."""
    found = {}
    for name in state.peak_names:
        own = state.at_peak(name)
        if key in own.sites(scenario):
            results = own.results_of(own.sites(scenario))
            if key in results.linked:
                results.work_out(feedback)
            los = results[key].los
            found[name] = tr("LOS {los}", los=los) if los else tr("no result")
    return found
