"""A user's mouse and keyboard, which count what they do."""

from collections import Counter
from unittest.mock import patch

from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDialogButtonBox, QFileDialog, QMenu

from .desktop import click, click_map, settle

LEFT, NO_KEY = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class Hand:
    """A drag counts as a click. Choosing a file or folder in its dialog is counted by itself."""

    def __init__(self, desktop, look=lambda name, widget=None: None):
        """``look`` is called wherever a screenshot is worth taking."""
        self.desktop, self.look, self.done = desktop, look, Counter()

    @property
    def dialog(self):
        return QCoreApplication.instance().activeModalWidget()

    def click(self, widget, at=None):
        assert widget.isVisible() and widget.isEnabled()
        self.done["clicks"] += 1
        click(widget, at)
        settle(self.desktop)

    def ok(self, dialog=None):
        self.click((dialog or self.dialog).buttons.button(QDialogButtonBox.StandardButton.Ok))

    def close(self, dialog=None):
        self.click((dialog or self.dialog).buttons.button(QDialogButtonBox.StandardButton.Close))

    def menu(self, key):
        """From the Vector menu down, a click for each level."""
        action = self.desktop.actions[key]
        self.done["clicks"] += 2 + _depth(self.desktop.menu, action)
        action.trigger()
        settle(self.desktop)

    def pick(self, box, text):
        """An entry of a drop-down list takes two clicks."""
        [at] = [at for at in range(box.count()) if box.itemText(at).startswith(text)][:1]
        self.done["clicks"] += 2
        box.setCurrentIndex(at)
        box.activated.emit(at)
        settle(self.desktop)

    def type(self, widget, text, then=Qt.Key.Key_Tab, *, focused=False):
        """Unless the field has the focus already, it is clicked first."""
        assert widget.isVisible() and widget.isEnabled()
        self.done.update(clicks=0 if focused else 1, values=1)
        widget.setFocus()
        widget.selectAll()
        QTest.keyClicks(widget, text)
        QTest.keyClick(widget, then)
        settle(self.desktop)

    def browse(self, button, path):
        """Press a button that opens the system's dialog, and choose there."""
        self.done["files"] += 1
        with (
            patch.object(QFileDialog, "getOpenFileName", return_value=(str(path), "")),
            patch.object(QFileDialog, "getExistingDirectory", return_value=str(path)),
        ):
            self.click(button)

    def file(self, widget, path):
        """The same for a ``QgsFileWidget``, whose dialog Python cannot reach."""
        self.done.update(clicks=1, files=1)
        widget.setFilePath(str(path))
        settle(self.desktop)

    def click_map(self, point):
        self.done["clicks"] += 1
        click_map(self.desktop, point)

    def drag_map(self, start, end):
        self.done["clicks"] += 1
        canvas = self.desktop.workspace.iface.mapCanvas()
        first, last = (canvas.getCoordinateTransform().transform(each) for each in (start, end))
        first, last = (QPoint(round(each.x()), round(each.y())) for each in (first, last))
        QTest.mousePress(canvas.viewport(), LEFT, pos=first)
        move = QMouseEvent(QEvent.Type.MouseMove, QPointF(last), LEFT, LEFT, NO_KEY)
        QCoreApplication.sendEvent(canvas.viewport(), move)
        QTest.mouseRelease(canvas.viewport(), LEFT, pos=last)
        settle(self.desktop)


def _depth(menu: QMenu, action):
    for each in menu.actions():
        if each is action:
            return 1
        if each.menu() and (below := _depth(each.menu(), action)):
            return 1 + below
    return 0
