"""Run by the QGIS desktop. Writes its times, in seconds, to seen.json."""

from __future__ import annotations

import json
import os
import time
import traceback
from itertools import count
from pathlib import Path
from statistics import median
from typing import Any, Callable

import qgis.utils
from qgis.core import QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QEvent, QEventLoop, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from support.desktop import click

TRIES = 9
_QUIET_SECONDS = 0.6  # longer than the plugin ever waits before it follows a change
_PATIENCE_SECONDS = 240


def rest(desktop: Any, *actions: Callable[[], object], quiet: float = _QUIET_SECONDS) -> float:
    """Do some things 0.3 s apart, and run until tasks and drawing have ended.

    Returns the longest time without an event.
    """
    beats, loop, timer = [time.perf_counter()], QEventLoop(), QTimer()
    waiting, errors = list(actions), []
    began = active = beats[0]

    def act() -> None:
        try:
            waiting[0]()
        except Exception as error:  # Qt would only show it
            errors.append(error)
        del waiting[0]
        if waiting:
            QTimer.singleShot(300, act)

    def beat() -> None:
        nonlocal active
        beats.append(now := time.perf_counter())
        busy = waiting or desktop.workspace.tasks or qgis.utils.iface.mapCanvas().isDrawing()
        if busy or now - beats[-2] > quiet / 2:  # what follows a long step may not have begun
            active = now
        if now - began > _PATIENCE_SECONDS:
            errors.append(TimeoutError("the desktop did not come to rest"))
        if errors or now - active > quiet:
            loop.quit()

    timer.timeout.connect(beat)
    timer.start(10)
    if waiting:
        QTimer.singleShot(0, act)
    loop.exec()
    timer.stop()
    if errors:
        raise errors[0]
    return max(later - earlier for earlier, later in zip(beats, beats[1:]))


def time_click(desktop: Any, feature: Any) -> tuple[float, float]:
    """Until the popup has drawn its summary, and until it has the whole worksheet."""
    from intersection_capacity.plugin.gui.popup import Popup

    canvas = qgis.utils.iface.mapCanvas()
    pixel = canvas.getCoordinateTransform().transform(feature.geometry().asPoint())
    start = time.perf_counter()
    click(canvas.viewport(), QPoint(round(pixel.x()), round(pixel.y())))
    popup = Popup.of(desktop.workspace)
    popup.repaint()
    summary = time.perf_counter() - start
    QApplication.processEvents()
    whole = time.perf_counter() - start
    if popup.windowTitle() != feature["name"] or "Worksheet" not in popup.page.toPlainText():
        raise RuntimeError("the popup does not show the intersection")
    rest(desktop, quiet=0.2)
    return summary, whole


def time_edit(desktop: Any, volume: int) -> float:
    """From the Enter key until the editor has drawn the new result."""
    editor = desktop.dock.editor
    cell, before = editor.cells["EBT"], editor.subject.result
    cell.setFocus()
    cell.selectAll()
    QTest.keyClicks(cell, str(volume))
    start = time.perf_counter()
    QTest.keyClick(cell, Qt.Key.Key_Return)
    QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
    desktop.dock.repaint()
    took = time.perf_counter() - start
    if editor.subject.fields["EBT"] != volume or editor.subject.result.lanes == before.lanes:
        raise RuntimeError("the result did not change")
    return took


def open_study(desktop: Any, variable: str) -> Any:
    from intersection_capacity.plugin.storage.study import Study

    return desktop.workspace.open_study(Study(os.environ[variable]))


def large_layers(desktop: Any) -> dict[str, float]:
    from intersection_capacity.plugin.gui.popup import Popup

    def look_at_the_middle(layer: Any) -> Any:
        middle, canvas = layer.extent().center(), qgis.utils.iface.mapCanvas()
        canvas.setExtent(QgsRectangle.fromCenterAndSize(middle, 3000, 2000))
        canvas.refresh()
        rest(desktop)
        return middle

    look_at_the_middle(open_study(desktop, "SMALL"))
    seen = {"pause": rest(desktop, desktop.actions["analyze"].trigger)}
    QgsProject.instance().clear()

    layer = open_study(desktop, "LARGE")
    middle = look_at_the_middle(layer)
    desktop.actions["worksheet"].trigger()
    near = list(layer.getFeatures(QgsRectangle.fromCenterAndSize(middle, 1000, 1000)))
    clicks = [time_click(desktop, feature) for feature in near[:TRIES]]
    seen["click"], seen["worksheet"] = map(median, zip(*clicks))
    Popup.of(desktop.workspace).hide()
    rest(desktop, desktop.actions["edit"].trigger)
    edits = []
    for at in range(TRIES):
        edits.append(time_edit(desktop, 2000 + 100 * at))
        rest(desktop, quiet=0.2)
    return {**seen, "edit": median(edits)}


def tempe(desktop: Any) -> dict[str, float]:
    """Each pause is the longest from the user's action until all that follows it has ended."""
    from intersection_capacity.plugin.gui.network.display import LinkDisplay
    from intersection_capacity.plugin.gui.scenarios.switch import switch_peak, switch_to

    workspace, volumes = desktop.workspace, count(900, 70)
    edits: list[float] = []

    def pick() -> None:
        [feature] = workspace.layer.getFeatures("name LIKE 'Rural Road & Broadway%'")
        workspace.use(workspace.layer, feature.id())

    def edit() -> None:
        edits.append(time_edit(desktop, next(volumes)))

    def save() -> None:
        if not workspace.layer.commitChanges(False):
            raise RuntimeError("the edits were not saved")

    seen = {"open": rest(desktop, lambda: open_study(desktop, "TEMPE"), pick)}
    seen["analyze"] = rest(desktop, desktop.actions["analyze_hcm7"].trigger)
    seen["links"] = rest(desktop, LinkDisplay.of(workspace).show)
    seen["editing"] = max(rest(desktop, edit), rest(desktop, *[edit] * TRIES))
    seen["edit"], seen["slowest"] = median(edits), max(edits)
    seen["undo"] = rest(desktop, workspace.layer.undoStack().undo)
    seen["save"] = rest(desktop, edit, save)
    seen["peak"] = rest(desktop, lambda: switch_peak(workspace, "PM"))
    seen["scenario"] = rest(desktop, lambda: switch_to(workspace, "Future"))
    edits.clear()
    seen["in_scenario"] = rest(desktop, *[edit] * 5, save)
    seen["scenario_edit"] = median(edits)
    return seen


def measure() -> dict[str, Any]:
    qgis.utils.loadPlugin("intersection_capacity")
    qgis.utils.startPlugin("intersection_capacity")
    desktop = qgis.utils.plugins["intersection_capacity"].desktop
    qgis.utils.iface.mainWindow().setGeometry(0, 0, 1600, 1000)
    rest(desktop)
    return tempe(desktop) if "TEMPE" in os.environ else large_layers(desktop)


def main() -> None:
    try:
        seen = measure()
    except Exception:
        seen = {"error": traceback.format_exc()}
    Path("seen.json").write_text(json.dumps(seen))
    os._exit(0)


QTimer.singleShot(0, main)
