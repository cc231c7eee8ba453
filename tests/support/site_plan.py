"""A site plan entered with the mouse and keys, and the one near Rural & Broadway in Tempe.

It works in the tests' window and in the real desktop.
"""

from qgis.core import QgsPointXY, QgsRectangle
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit

from intersection_capacity.engines.network.links import read_leg
from intersection_capacity.plugin.gui.developments.panel import DevelopmentPanel
from intersection_capacity.plugin.layers.intersections import IntersectionLayer
from intersection_capacity.plugin.network.cutting import StudyCut
from intersection_capacity.plugin.network.mapped import network_of
from intersection_capacity.plugin.synchro.adding import add_as_peak
from intersection_capacity.plugin.synchro.importing import import_utdf
from intersection_capacity.plugin.synchro.placement import Anchor
from support.desktop import click, settle

#: Rural & Broadway, and the next signal to the north, west, east and south.
TEMPE_AREA = ("94", "93", "95", "96", "106")
TEMPE_USES = (("Apartments, over 20 an acre", "250"), ("Neighborhood shopping center", "40,000"))
TEMPE_GATES = {"93:SB": "35", "95:EB": "20", "96:WB": "20", "106:NB": ""}
#: Feet east and north of Rural & Broadway.
TEMPE_SITE, TEMPE_DRIVEWAYS = (480, -520), ((560, 0), (0, -640))


class User:
    """Works the panel of developments with a ``Hand``."""

    def __init__(self, hand):
        self.hand, self.desktop = hand, hand.desktop
        self.canvas = self.desktop.workspace.iface.mapCanvas()
        self.panel = DevelopmentPanel.of(self.desktop.workspace)

    def wait(self):
        for _ in range(2):  # the panel follows the map
            settle(self.desktop)

    def click(self, widget, at=None):
        self.hand.click(widget, at)
        self.wait()

    def click_map(self, point):
        self.hand.click_map(point)
        self.wait()

    def click_leg(self, leg):
        self.click(self.canvas.viewport(), self.panel.editor.marks.mark_of(read_leg(leg)).toPoint())

    def finish(self):
        self.hand.done["clicks"] += 1
        QTest.mouseClick(self.canvas.viewport(), Qt.MouseButton.RightButton)
        self.wait()

    def follow_guide(self, text):
        self.click(next(each for each in self.panel.guide.buttons if each.text() == text))

    def choose(self, button, text):
        """An entry of the menu that a button opens."""

        def pick():
            menu = QApplication.activePopupWidget()
            action = next(each for each in menu.actions() if each.text() == text)
            click(menu, menu.actionGeometry(action).center())

        self.hand.done["clicks"] += 1
        QTimer.singleShot(0, pick)  # an open menu may not return until it closes
        self.click(button)

    def type(self, box, text):
        """Over what is selected in a box, or in the open cell of a table. Enter takes it."""
        box = box if isinstance(box, QLineEdit) else box.findChild(QLineEdit)
        self.hand.done["values"] += bool(text)
        QTest.keyClicks(box, text)
        QTest.keyClick(box, Qt.Key.Key_Return)
        self.wait()


def enter_site_plan(hand, site, uses, driveways, gates=None):
    """From the panel as New Impact Study leaves it, to Build on the map. Returns the ``User``.

    ``uses`` pair a library's name with a size. ``gates`` give percentages by leg, where an empty
    one takes the rest; with none, the shares come from the counts.
    """
    user = User(hand)
    panel = user.panel
    user.wait()
    user.click_map(site)
    hand.look("plan-site")
    for at, (name, size) in enumerate(uses):
        user.choose(panel.uses.add if at else panel.guide.buttons[0], name)
        user.type(panel.uses.uses, size)
    hand.look("plan-uses")
    user.follow_guide(panel.gates.driveway.text())
    for point in driveways:
        user.click_map(point)
    hand.look("plan-driveways")
    user.follow_guide((panel.gates.pick if gates else panel.gates.counted).text())
    for leg, share in (gates or {}).items():
        user.click_leg(leg)
        hand.look("plan-gate")
        user.type(panel.editor.box, share)
    if gates:
        user.finish()
    hand.look("plan-build")
    return user


def tempe_area(model, folder):
    """Five signals cut out of the Tempe model. It has one hour, which stands in for AM and PM."""
    anchors = Anchor("43", -111.940009, 33.421935), Anchor("130", -111.909139, 33.392947)
    whole = import_utdf(model, anchors=anchors).create_study(folder / "Tempe.gpkg")
    cut = StudyCut(IntersectionLayer(whole.intersection_layer()), TEMPE_AREA)
    study = cut.write(folder / "Rural and Broadway.gpkg")
    add_as_peak(study.intersection_layer(), model, "PM", "AM")
    return study


def enter_tempe_plan(hand, gates=TEMPE_GATES):
    """250 apartments and 40,000 sq ft of retail on the southeast corner, with two driveways."""
    desktop = hand.desktop
    mapped = network_of(desktop.workspace.intersections())
    center, foot = mapped.points["94"], mapped.units_per_foot

    def at(east, north):
        return QgsPointXY(center.x() + east * foot, center.y() + north * foot)

    canvas = desktop.workspace.iface.mapCanvas()
    canvas.setExtent(QgsRectangle(at(-1950, -2000), at(1750, 1500)))
    canvas.refresh()
    driveways = [at(*each) for each in TEMPE_DRIVEWAYS]
    return enter_site_plan(hand, at(*TEMPE_SITE), TEMPE_USES, driveways, gates)
