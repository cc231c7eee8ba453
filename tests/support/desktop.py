"""A QGIS window of real widgets, and the mouse to drive it. pytest-qgis's own has no menus."""

import time

from qgis.core import QgsProject
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, Qt, pyqtSignal
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDialogButtonBox, QMainWindow, QVBoxLayout, QWidget


class Iface(QMainWindow):
    currentLayerChanged = pyqtSignal(object)  # noqa: N815

    def __init__(self):
        super().__init__()
        self._active = None
        self._canvas, self._bar = QgsMapCanvas(), QgsMessageBar()
        self._bridge = QgsLayerTreeMapCanvasBridge(
            QgsProject.instance().layerTreeRoot(), self._canvas, self
        )
        self._menu = self.menuBar().addMenu("Vector")
        self.setCentralWidget(QWidget())
        layout = QVBoxLayout(self.centralWidget())
        layout.addWidget(self._bar)
        layout.addWidget(self._canvas, 1)
        self.mainWindow = lambda: self
        self.mapCanvas = lambda: self._canvas
        self.messageBar = lambda: self._bar
        self.vectorMenu = lambda: self._menu
        self.resize(1366, 768)
        self.show()

    def activeLayer(self):
        return QgsProject.instance().mapLayer(self._active or "")

    def setActiveLayer(self, layer):
        self._active = layer.id()
        self.currentLayerChanged.emit(layer)

    def messages(self):
        """Newest first."""
        return [item.text() for item in self._bar.items()]

    def close(self):
        self._canvas.stopRendering()
        self._canvas.waitWhileRendering()
        self.hide()
        self.deleteLater()


def settle(desktop, seconds=120):
    """Let events and background tasks run until there are none."""
    deadline = time.monotonic() + seconds
    QTest.qWait(5)
    quiet = 0
    while quiet < 4:  # a timer that is due fires only in a pass with nothing else to do
        assert time.monotonic() < deadline, "a task did not finish"
        time.sleep(0.005 if desktop.workspace.tasks else 0)
        QCoreApplication.processEvents()
        quiet = 0 if desktop.workspace.tasks else quiet + 1
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def choose(desktop, command):
    """Pick a menu entry. Returns the dialog that it opened, if any."""
    desktop.actions[command].trigger()
    settle(desktop)
    return QCoreApplication.instance().activeModalWidget()


def click(widget, at=None):
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=at or widget.rect().center())


def press_ok(desktop, dialog):
    click(dialog.buttons.button(QDialogButtonBox.StandardButton.Ok))
    settle(desktop)


def click_map(desktop, point):
    """Click the canvas at a point in map coordinates."""
    canvas = desktop.workspace.iface.mapCanvas()
    pixel = canvas.getCoordinateTransform().transform(point)
    click(canvas.viewport(), QPoint(round(pixel.x()), round(pixel.y())))
    settle(desktop)
