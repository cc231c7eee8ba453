"""Long work in the background, with progress and cancel in QGIS's task bar."""

from __future__ import annotations

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable

from qgis.core import QgsFeedback, QgsTask
from qgis.PyQt.QtCore import Qt, QTimer

_BEAT_MS = 10
#: With no beat for so long, the desktop is at work. It is waited for no longer than the second.
_BUSY_SECONDS, _LONGEST_WAIT_SECONDS = 0.025, 1.0

#: How long a task may keep Python's turn from the desktop. Python's own is 5 ms.
_TURN_SECONDS = 0.0002


class _ShortTurns:
    """While any task runs. The desktop gives up its turn in each of its many calls into QGIS."""

    def __init__(self) -> None:
        self._lock, self._running, self._usual = threading.Lock(), 0, sys.getswitchinterval()

    def __enter__(self) -> None:
        with self._lock:
            if not self._running:
                self._usual = sys.getswitchinterval()
                sys.setswitchinterval(_TURN_SECONDS)
            self._running += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._running -= 1
            if not self._running:
                sys.setswitchinterval(self._usual)


_SHORT_TURNS = _ShortTurns()

_wanted = threading.Event()


@contextmanager
def ahead_of_tasks() -> Iterator[None]:
    """For what the user is waiting to see: tasks give way at once, and not after a missed beat."""
    _wanted.set()
    try:
        yield
    finally:
        _wanted.clear()


class _GivingWay(QgsFeedback):
    """Holds a task, whenever it asks about a cancel, while the desktop is at work.

    Python runs one thread at a time, and each call into QGIS hands the turn to a busy task.
    Without this, an edit during a task would take several times as long.
    """

    def __init__(self) -> None:
        super().__init__()
        self._last_beat = 0.0
        self._beaten = threading.Event()
        self._given_up_at: float | None = None
        self.timer = QTimer(self)
        self.timer.timeout.connect(self._beat)
        self.timer.start(_BEAT_MS)

    def isCanceled(self) -> bool:  # noqa: N802
        self._beaten.clear()
        last = self._last_beat
        is_late = _wanted.is_set() or time.monotonic() - last > _BUSY_SECONDS
        is_busy = is_late and last != self._given_up_at
        if is_busy and not (super().isCanceled() or self._beaten.wait(_LONGEST_WAIT_SECONDS)):
            self._given_up_at = last  # the desktop may be waiting for this very task
        return bool(super().isCanceled())

    def cancel(self) -> None:
        super().cancel()
        self._beaten.set()

    def _beat(self) -> None:
        self._last_beat = time.monotonic()
        self._beaten.set()


class Task(QgsTask):
    """Runs ``work`` on another thread, then ``report`` on the main one.

    ``work`` must use only what it was handed as a copy: layers belong to the main thread.
    """

    def __init__(
        self, title: str, work: Callable[[QgsFeedback], Any], report: Callable[[Task], None]
    ) -> None:
        super().__init__(title)
        self.value: Any = None
        self.error: Exception | None = None
        self._work = work
        self._report = report
        self._feedback = _GivingWay()
        self._feedback.progressChanged.connect(self.setProgress, Qt.ConnectionType.DirectConnection)

    def run(self) -> bool:
        try:
            with _SHORT_TURNS:
                self.value = self._work(self._feedback)
        except Exception as error:  # raised again on the main thread
            self.error = error
        return self.error is None

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def finished(self, succeeded: bool) -> None:
        self._feedback.timer.stop()
        self._report(self)
