"""The dock in which a study's developments are entered."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QAbstractButton, QDockWidget, QTabWidget, QVBoxLayout, QWidget

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.network.links import Leg
from ....engines.studies.developments.assignment import TripKind
from ....engines.studies.developments.distribution import unfinished
from ....engines.studies.developments.notation import shares_text
from ....engines.studies.scenarios.state import StudyState
from ...layers.intersections import IntersectionLayer
from ...network.mapped import MappedNetwork
from ...resources import PACKAGE
from ...scenarios import scenario_of, state_of
from ...scenarios.features import keys_of
from ...scenarios.store import ANNOUNCER
from ...styles.catalog import STYLE_PROPERTY
from ..forms import plain_label, show_problem
from ..workspace import Workspace
from .gates_page import GatesPage
from .guide import NextStepBox
from .header import Header
from .marks import SiteScene
from .options_page import OptionsPage
from .paths_page import PathsPage
from .results import ResultTabs
from .site_editor import SiteEditor, SiteView
from .streams_page import StreamsPage
from .uses_page import UsesPage
from .widgets import scrolling, tool_button

_DIGITS_WIDE = 56
_LARGE_STUDY = 60  # intersections
_Step = tuple[str, list[QAbstractButton]]


class DevelopmentPanel(QgsDockWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(tr("Developments"), workspace.window)
        self.setObjectName(f"{PACKAGE}_developments")
        self._workspace = workspace
        self._mapped: tuple[object, MappedNetwork] | None = None
        self._shown: object = None  #: all outside the panel that it was last shown for
        self.editor = SiteEditor(workspace, self)
        self._later = QTimer(self)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._follow)
        self._build()
        outside = (
            ANNOUNCER.saved, workspace.layer_changed, workspace.layer_edited,
            workspace.intersection_changed,
        )  # fmt: skip
        self._connections = (
            *((signal, self._follow_soon) for signal in outside),
            (self.editor.changed, self._refresh_soon),
            (self.visibilityChanged, self._refresh_soon),
            (self.tabs.currentChanged, lambda _: self.refresh()),
            (self.results.currentChanged, lambda _: self.refresh()),
            (workspace.closing, self._close),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self._dock()

    @classmethod
    def of(cls, workspace: Workspace) -> DevelopmentPanel:
        panel: DevelopmentPanel = workspace.window.findChild(cls) or cls(workspace)
        return panel

    def _dock(self) -> None:
        """As a tab beside the Layers panel, since a laptop has no room for one above the other."""
        window, left = self._workspace.window, Qt.DockWidgetArea.LeftDockWidgetArea
        self._workspace.iface.addDockWidget(left, self)
        layers = window.findChild(QDockWidget, "Layers")
        if layers and layers.isVisible() and window.dockWidgetArea(layers) == left:
            window.tabifyDockWidget(layers, self)
            window.resizeDocks([self], [window.height()], Qt.Orientation.Vertical)

    def _build(self) -> None:
        editor, body = self.editor, QWidget()
        self.header, self.guide, self.problem = Header(editor), NextStepBox(), plain_label(body)
        self.uses, self.gates = UsesPage(editor), GatesPage(editor)
        self.paths, self.streams = PathsPage(editor), StreamsPage(editor)
        self.options, self.tabs, self.results = OptionsPage(editor), QTabWidget(), ResultTabs()
        for page, title in (
            (self.uses, tr("Uses")),
            (self.gates, tr("Access and Gates")),
            (self.paths, tr("Paths")),
            (self.streams, tr("Pass-By")),
            (self.options, tr("Options")),
        ):
            page.layout().setContentsMargins(4, 4, 4, 4)
            page.layout().setSpacing(4)
            self.tabs.addTab(page, title)
        self.tabs.setUsesScrollButtons(False)
        self.tabs.setElideMode(Qt.TextElideMode.ElideRight)
        self._done = tool_button(tr("Done"), editor.finish)
        self._add_use = tool_button(self.uses.add.text(), self._offer_uses)
        self._add_driveways = tool_button(self.gates.driveway.text(), self.gates.ask_driveways)
        for button in (self.gates.driveway, self.gates.legs, self.gates.counted, self.gates.pick):
            button.clicked.connect(lambda: self.tabs.setCurrentWidget(self.gates))
        self.header.add.clicked.connect(lambda: self.tabs.setCurrentWidget(self.uses))
        layout = QVBoxLayout(body)
        layout.setContentsMargins(4, 4, 4, 0)
        layout.setSpacing(4)
        for widget in (self.header, self.guide, self.problem, self.tabs, self.results):
            layout.addWidget(widget, int(isinstance(widget, QTabWidget)))
        self.setWidget(scrolling(body, _DIGITS_WIDE))

    def event(self, event: Any) -> bool:
        """While the panel has the focus, undo and redo are its own and not the layer's."""
        if event.type() == QEvent.Type.ShortcutOverride and (
            event.matches(QKeySequence.StandardKey.Undo)
            or event.matches(QKeySequence.StandardKey.Redo)
        ):
            event.accept()
            return True
        if event.type() == QEvent.Type.KeyPress and self.editor.press(event):
            return True
        return bool(super().event(event))

    def refresh(self) -> None:
        self._shown = None
        self._follow()

    def _follow(self) -> None:
        """Show the study, unless that is as it was."""
        self._later.stop()
        editor, scene, problem = self.editor, None, ""
        step: _Step = "", []
        can_go = False, False
        if self.isUserVisible():
            try:
                intersections = self._workspace.intersections()
                intersections.require_study()
                state = state_of(intersections)
                shown = state, intersections.layer.id(), self._workspace.feature_id
                if shown == self._shown:
                    return
                editor.view, self._shown = self._read(intersections, state), shown
                step, problem = self._present(editor.view)
                scene = self._scene(intersections, state)
                can_go = bool(editor.history.done), bool(editor.history.undone)
            except CapacityError as error:
                editor.view, self._shown, problem = None, None, str(error)
        else:
            editor.stop_asking()
            editor.view, self._shown = None, None
        self.header.present(editor.view)
        self.header.undo.setEnabled(can_go[0])
        self.header.redo.setEnabled(can_go[1])
        self.tabs.setEnabled(editor.view is not None)
        self.results.show_generation(editor.view)
        self.guide.present(*step)
        show_problem(self.problem, editor.refusal or problem)
        editor.marks.present(scene)

    def _read(self, intersections: IntersectionLayer, state: StudyState) -> SiteView | None:
        scenario, fid = scenario_of(intersections.layer), self._workspace.feature_id
        if self.results.currentWidget() is self.results.make_up:
            keys = keys_of(intersections, [] if fid is None else [fid])
            self.results.show_make_up(state, scenario, list(keys & state.sites(scenario).keys()))
        if not state.developments:
            return None
        chosen = [each for each in state.developments if each.key == self.editor.key]
        return SiteView(state, scenario, (chosen or state.developments)[0], state.finder(scenario))

    def _present(self, view: SiteView | None) -> tuple[_Step, str]:
        """Returns what to do next, and what is wrong. A step still to come is not an error."""
        question, problem = self.editor.question, ""
        if view:
            self.tabs.currentWidget().present(view)
            problem = next(iter(view.state.site_traffic(view.scenario).problems), "")
        text, buttons = self._next_step(view)
        if buttons and view and problem in unfinished(view.development):
            problem = ""
        if question is None:
            return (text, buttons), problem
        if view and sum(own.inbound for own in view.development.gates.values()) < 100:
            problem = ""  # the gates are still being clicked
        if question.is_open_ended and view and view.development.access and buttons:
            return (f"{question.prompt} {text}", buttons), problem
        return (question.prompt, [self._done] if view else []), problem

    def _next_step(self, view: SiteView | None) -> _Step:
        if view is None:
            return tr("Add a development to begin."), [self.header.add, self._add_driveways]
        state, scenario, development, _ = view
        if not state.is_open(development, scenario):
            name = state.scenarios.title(scenario)
            return tr("It is not open in {name}, the scenario on the map.", name=name), []
        if not development.uses:
            return tr("Next, add its land uses."), [self._add_use]
        if not development.access:
            return tr("After the land uses, show how traffic gets in."), [
                self.gates.driveway,
                self.gates.legs,
            ]
        if not development.gates:
            text = tr("Next, say where the trips come from.")
            if len(state.sites(scenario)) > _LARGE_STUDY:
                text += " " + tr(
                    "Gates lie at the edge of the study. For nearer ones, use Cut Out a Study Area."
                )
            return text, [self.gates.counted, self.gates.pick]
        for each in state.site_traffic(scenario).assignments:
            if each.development.key == development.key and each.generation:
                trips = each.generation.total("external")
                text = tr(
                    "{name}: {entering} trips in and {exiting} out are on the map.",
                    name=f"{scenario}, {each.generation.period}",
                    entering=trips.entering,
                    exiting=trips.exiting,
                )
                return text, []
        return "", []

    def _offer_uses(self) -> None:
        self.tabs.setCurrentWidget(self.uses)
        button = self.guide.buttons[0]
        self.uses.add.menu().popup(button.mapToGlobal(button.rect().bottomLeft()))

    def _scene(self, intersections: IntersectionLayer, state: StudyState) -> SiteScene:
        editor = self.editor
        background = state.background(scenario_of(intersections.layer))
        if self._mapped is None or self._mapped[0] is not background:
            self._mapped = (
                background,
                MappedNetwork(background, intersections.layer.crs(), state.settings),
            )
        if editor.view is None:
            return SiteScene(self._mapped[1], sketch=editor.sketch)
        _, scenario, development, finder = editor.view
        loads: dict[Leg, float] = defaultdict(float)
        for each in state.site_traffic(scenario).assignments:
            for flow in each.flows if each.development.key == development.key else ():
                if flow.kind is TripKind.NEW:
                    for leg in (flow.steps[0].leg, *(finder.end_of([step]) for step in flow.steps)):
                        loads[leg] += flow.trips
        offered = editor.question and editor.question.offered
        page = self.tabs.currentWidget()
        return SiteScene(
            self._mapped[1],
            development.name,
            development.place,
            [finder.outermost(leg) for leg in development.access],
            {finder.outermost(k): f"{shares_text(own)} %" for k, own in development.gates.items()},
            loads,
            page.steps if page in (self.paths, self.streams) else (),
            editor.marked,
            offered(finder) if offered else (),
            editor.sketch,
            intersections.layer.customProperty(STYLE_PROPERTY) == "volumes",
        )

    def _follow_soon(self, *_: Any) -> None:
        self._later.start(0)

    def _refresh_soon(self, *_: Any) -> None:
        self._shown = None
        self._later.start(0)

    def _close(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self._later.stop()
        self.editor.close()
        self._workspace.iface.removeDockWidget(self)
        self.setParent(None)
        self.deleteLater()
