"""Keeping remembered networks out of the way of Python's cycle collector.

A city's network is some 100,000 objects. The collector walks all of them from time to time, and
stops the desktop meanwhile: for over half a second once a few peaks and scenarios were shown.
"""

from __future__ import annotations

import gc
import sys

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QObject, QTimer

from ..workspace import Workspace

#: Blocks of memory, a few for each object. Listing the objects instead would break a tuple that
#: a task is just building.
_MOST_GROWTH = 300_000


class LongLived(QObject):
    """After a task has left many objects, they are exempt until the project is closed.

    An exempt object is still freed as usual, unless it is part of a cycle.
    """

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._has_frozen = False
        self._blocks = self._at_first = sys.getallocatedblocks()
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._connections = (
            (self._timer.timeout, self._exempt),
            (QgsApplication.taskManager().countActiveTasksChanged, self._soon),
            (QgsProject.instance().cleared, self._release),
            (workspace.closing, self._close),
        )
        for signal, slot in self._connections:
            signal.connect(slot)

    def _soon(self, _: int) -> None:
        self._timer.start(20)

    def _exempt(self) -> None:
        if sys.getallocatedblocks() - self._blocks > _MOST_GROWTH:
            gc.collect()
            gc.freeze()
            self._has_frozen, self._blocks = True, sys.getallocatedblocks()

    def _release(self) -> None:
        if self._has_frozen:
            gc.unfreeze()
        self._has_frozen, self._blocks = False, self._at_first

    def _close(self) -> None:
        self._timer.stop()
        self._release()
        for signal, slot in self._connections:
            signal.disconnect(slot)
