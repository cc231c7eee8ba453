"""Giving scenario layers their results without holding up the desktop."""

from __future__ import annotations

import time
from collections.abc import Iterable
from contextlib import AbstractContextManager, suppress
from typing import Any, Callable

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...engines.common.errors import CanceledError, CapacityError
from ...engines.common.translation import tr
from ...engines.network.analysis import NetworkResults
from ..styles.catalog import refresh_style
from .scenario_layer import ScenarioLayer

#: Starts a task: from its title, its work, what to do with its value, a layer, and with an error.
RunTask = Callable[..., Any]

_SLICE_SECONDS = 0.08  # of analysis, between which the desktop responds
#: A network cannot be analyzed in slices, so one with more intersections than this goes to a task.
_AT_ONCE = 30


class ViewResults(QObject):
    """With no desktop, everything is analyzed on the spot."""

    #: A layer has new inputs or results.
    shown = pyqtSignal(object)
    failed = pyqtSignal(str)

    def __init__(
        self,
        parent: QObject,
        views: Callable[[], Iterable[ScenarioLayer]],
        working: Callable[[], AbstractContextManager[None]],
    ) -> None:
        """``views`` gives them all, the most wanted first. Layers change inside ``working``."""
        super().__init__(parent)
        self._run_task: RunTask | None = None
        self._has_desktop = False
        self._views, self._working = views, working
        self._task: Any = None
        self._under_way: NetworkResults | None = None
        self._more = QTimer(self)
        self._more.setSingleShot(True)
        self._more.timeout.connect(self.analyze)

    @property
    def is_busy(self) -> bool:
        return bool(self._more.isActive() or self._under_way is not None)

    def attend(self, run_task: RunTask | None) -> None:
        self._has_desktop, self._run_task = True, run_task

    def stop(self) -> None:
        self._more.stop()
        self._run_task = self._under_way = None

    def takes_long(self, results: NetworkResults) -> bool:
        return bool(self._run_task) and len(results.linked) > _AT_ONCE and not results.is_worked_out

    def analyze(self, views: Iterable[ScenarioLayer] | None = None, *, fully: bool = False) -> None:
        """Some of what is waiting now, and the rest soon. ``fully`` waits for all of it."""
        in_slices = self._has_desktop and not fully
        deadline = time.monotonic() + (_SLICE_SECONDS if in_slices else float("inf"))
        for view in [view for view in views or self._views() if view.waiting]:
            if in_slices and self.takes_long(view.results):
                self._start(view)
                return
            with self._working():
                view.analyze_until(deadline)
                self.show(view)
            if view.waiting:
                self._more.start(0)
                return

    def show(self, view: ScenarioLayer) -> None:
        if not view.waiting:
            with suppress(CapacityError):  # a study that has gone is reported when it is read
                refresh_style(view.layer, save=False)
        view.layer.dataChanged.emit()
        view.layer.triggerRepaint()
        self.shown.emit(view.layer)

    def _start(self, view: ScenarioLayer) -> None:
        """One task at a time, for the layer that is most wanted."""
        results = view.results
        if self._run_task is None or results is self._under_way:
            return
        earlier, self._under_way = self._under_way, results
        if earlier is not None:
            self._task.cancel()

        def ended(error: CapacityError | None) -> None:
            if self._under_way is results:
                self._under_way = None
                if error is None:
                    self.analyze()
                elif not isinstance(error, CanceledError):
                    self.failed.emit(str(error))

        title = tr("Analyze {name}", name=view.name)
        self._task = self._run_task(title, results.work_out, ended, None, ended)
        with self._working():
            self.show(view)  # what has changed has no result meanwhile
