"""The path of docs/tutorial.md, taken with the mouse and keys: from files to a Word report.

It works in the tests' window and in the real desktop.
"""

from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import Qt

from intersection_capacity.plugin.gui.command import Section
from intersection_capacity.plugin.gui.commands.output.check_study import CheckDialog
from intersection_capacity.plugin.sample.practice import COUNTS_FOLDER, MODEL_FILE, ROADS_FILE

from .desktop import settle
from .site_plan import enter_site_plan

USES = (("Apartments, over 20 an acre", "250"), ("Neighborhood shopping center", "40,000"))


def take_tutorial(hand, folder, *, from_roads):
    """``folder`` has the tutorial's files."""
    settle(hand.desktop)
    hand.click(hand.desktop.dock.form.do_steps)
    hand.look("start")
    (_from_roads if from_roads else _from_model)(hand, folder)
    _attach_counts(hand, folder)
    _enter_project(hand)
    _analyze(hand)
    _mitigate(hand)
    _report(hand)


def _take(hand, step):
    """The step's button on the toolbar, which must be the one that is marked as next."""
    hand.desktop.guide.refresh()
    assert hand.desktop.guide.next_step is step, hand.desktop.guide.statuses
    hand.click(hand.desktop.step_buttons.buttons[step])


def _from_model(hand, folder):
    _take(hand, Section.NETWORK)
    hand.file(hand.dialog.source, folder / MODEL_FILE)
    hand.look("model", hand.dialog)
    hand.ok()


def _from_roads(hand, folder):
    dock = hand.desktop.dock
    hand.click(dock.steps.rows[Section.NETWORK].buttons[1])
    hand.browse(hand.dialog.open_roads, folder / ROADS_FILE)
    hand.look("roads", hand.dialog)
    hand.ok()
    _take(hand, Section.NETWORK)
    hand.look("guesses")
    while dock.editor.confirm.isVisible():
        if dock.editor.title.text() == "Canal St & Station Ave":
            hand.pick(dock.editor.page.control, "Roundabout")
            _take(hand, Section.NETWORK)
        else:
            hand.click(dock.editor.confirm)


def _attach_counts(hand, folder):
    _take(hand, Section.COUNTS)
    hand.browse(hand.dialog.folder, folder / COUNTS_FOLDER)
    hand.look("counts", hand.dialog)
    hand.ok()
    hand.look("counted")


def _enter_project(hand):
    _take(hand, Section.FUTURE)
    hand.pick(hand.dialog.method, "HCM 7")
    hand.look("years", hand.dialog)
    hand.ok()
    west, east = (place_of(hand, "Canal", street) for street in ("Station", "Harbor"))
    block = east.x() - west.x()

    def at(along, north):
        return QgsPointXY(west.x() + along * block, west.y() + north * block)

    user = enter_site_plan(hand, at(0.62, -0.5), USES, [at(0.5, 0), at(1, -0.25)])
    hand.type(user.panel.header.name, "Canal Wharf", Qt.Key.Key_Return)


def _analyze(hand):
    _take(hand, Section.ANALYSIS)
    hand.look("analysis", hand.dialog)
    hand.close()


def _mitigate(hand):
    guide = hand.desktop.guide
    for _ in range(hand.desktop.workspace.layer.featureCount()):
        guide.refresh()
        if guide.next_step is Section.MITIGATION:
            _take(hand, Section.MITIGATION)
            hand.look("mitigation", hand.dialog)
            hand.click(hand.dialog.here if hand.dialog.here.isDefault() else hand.dialog.keep)


def _report(hand):
    _take(hand, Section.OUTPUT)
    checks = hand.desktop.workspace.window.findChild(CheckDialog)
    hand.look("check", checks)
    hand.click(checks.to_report)
    hand.look("report", hand.dialog)
    hand.dialog.opens.setChecked(False)  # a user would now see it in Word
    hand.ok()
    hand.look("done")


def place_of(hand, *streets):
    features = hand.desktop.workspace.layer.getFeatures()
    named = (each for each in features if all(street in each["name"] for street in streets))
    return next(named).geometry().asPoint()
