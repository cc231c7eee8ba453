"""Progress and cancel for long work that has to be on the main thread, such as writing a layer."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsFeedback
from qgis.PyQt.QtCore import QCoreApplication, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QProgressDialog, QWidget

from ...engines.common.translation import tr

PATIENCE_SECONDS = 0.2
_FRAME_SECONDS = 0.05


@contextmanager
def waiting(parent: QWidget, title: str, *, can_cancel: bool = True) -> Iterator[QgsFeedback]:
    """A feedback that keeps the desktop drawn. If the work lasts, a modal dialog appears."""
    feedback = _Feedback()
    dialog = QProgressDialog(title, tr("Cancel"), 0, 100, parent)
    dialog.setWindowTitle(title)
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.setAutoReset(False)
    dialog.reset()  # stops the timer by which it would show itself
    if can_cancel:
        dialog.canceled.connect(feedback.cancel)
    else:
        dialog.setCancelButton(None)
    due = time.monotonic() + PATIENCE_SECONDS

    def draw() -> None:
        nonlocal due
        if time.monotonic() >= due:
            dialog.show()
            dialog.setValue(int(feedback.progress()))
            QCoreApplication.processEvents()
            due = time.monotonic() + _FRAME_SECONDS

    feedback.polled.connect(draw)
    try:
        yield feedback
    finally:
        feedback.polled.disconnect(draw)
        dialog.reset()  # or it would show itself again, should it outlive a few seconds
        dialog.hide()
        dialog.setParent(None)
        dialog.deleteLater()


class _Feedback(QgsFeedback):
    """``progressChanged`` is silent while the figure stands still; this one never is."""

    polled = pyqtSignal()

    def setProgress(self, progress: float) -> None:  # noqa: N802
        super().setProgress(progress)
        self.polled.emit()

    def isCanceled(self) -> bool:  # noqa: N802
        self.polled.emit()
        return bool(super().isCanceled())
