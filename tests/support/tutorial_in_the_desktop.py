"""What ``scripts/tutorial`` runs inside QGIS."""

import os
import sys
import time
import traceback
from itertools import count
from pathlib import Path

import qgis.utils
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QLineEdit, QToolBar

PACKAGE = "intersection_capacity"


def start_plugin(window):
    qgis.utils.updateAvailablePlugins()
    qgis.utils.loadPlugin(PACKAGE)
    qgis.utils.startPlugin(PACKAGE)
    window.findChild(QDockWidget, "Browser").hide()
    for toolbar in window.findChildren(QToolBar):
        if toolbar.parent() is window:
            toolbar.setVisible(toolbar.objectName() in ("mFileToolBar", "mMapNavToolBar", PACKAGE))
    window.showNormal()
    window.setGeometry(window.screen().geometry())
    QTest.qWait(500)
    return qgis.utils.plugins[PACKAGE].desktop


def without_paths(widget):
    """A picture in which files are named from the home folder on."""
    home = f"{Path.home()}/"
    texts = {box: box.text() for box in widget.findChildren(QLineEdit) if home in box.text()}
    for box, text in texts.items():
        box.blockSignals(True)
        box.setText(text.replace(home, ""))
    picture = widget.grab()
    for box, text in texts.items():
        box.setText(text)
        box.blockSignals(False)
    return picture


def take():
    iface = qgis.utils.iface
    desktop, numbers, posing = start_plugin(iface.mainWindow()), count(1), []
    sys.path.insert(0, os.environ["TESTS"])
    from intersection_capacity.plugin.sample.practice import write_practice_files
    from support.hand import Hand
    from support.tutorial import take_tutorial

    def look(name, widget=None):
        began = time.monotonic()
        desktop.guide.refresh()
        if name != "done":
            iface.messageBar().clearWidgets()
        QTest.qWait(600)
        iface.mapCanvas().waitWhileRendering()
        picture = without_paths(widget or iface.mainWindow())
        picture.save(f"{os.environ['PICTURES']}/{next(numbers):02}-{name}.png")
        posing.append(time.monotonic() - began)

    folder, hand = Path.home() / "Tutorial", Hand(desktop, look)
    write_practice_files(folder)
    began = time.monotonic()
    take_tutorial(hand, folder, from_roads=os.environ["START"] == "roads")
    [report] = folder.glob("*.docx")
    Path(os.environ["PICTURES"], report.name).write_bytes(report.read_bytes())
    waited = time.monotonic() - began - sum(posing)
    return f"{dict(hand.done)}, and {waited:.0f} s of waiting for the computer"


def main():
    errors = []
    sys.excepthook = lambda *error: errors.extend(traceback.format_exception(*error))
    try:
        outcome = take()
    except Exception:
        outcome = ""
        errors.append(traceback.format_exc())
    (Path.home() / "outcome.txt").write_text(outcome, encoding="utf-8")
    print(*errors, file=sys.stderr, flush=True)
    os._exit(bool(errors))


QTimer.singleShot(0, main)
