"""What the panel's pages work on: one development, in the scenario that is on the map."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsCsException, QgsPointXY
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.network.links import Leg
from ....engines.network.paths import PathFinder
from ....engines.studies.developments.development import Development
from ....engines.studies.scenarios.state import StudyState
from ...developments.changing import change_development
from ...developments.history import History
from ..workspace import Workspace
from .map_input import ClickTool, MapBox
from .marks import SiteMarks


class SiteView(NamedTuple):
    state: StudyState
    scenario: str
    development: Development
    finder: PathFinder


class MapQuestion(NamedTuple):
    """What the panel is asking the user to click."""

    prompt: str
    clicked: Callable[[QgsPointXY], None]  #: in the layer's CRS
    finished: Callable[[], None] | None = None
    offered: Callable[[PathFinder], Sequence[Leg]] | None = None  #: the legs that can be clicked
    is_open_ended: bool = False  #: any other step ends it, so the panel goes on offering the next


class SiteEditor(QObject):
    """Every change is stored at once, and can be undone."""

    #: The panel is to be shown anew.
    changed = pyqtSignal()

    def __init__(self, workspace: Workspace, parent: QObject) -> None:
        super().__init__(parent)
        self.workspace = workspace
        self.view: SiteView | None = None
        self.key = ""  #: of the development that is chosen
        self.refusal = ""  #: why the last change was not made
        self.question: MapQuestion | None = None
        self.sketch: list[QgsPointXY] = []
        self.marked: list[Leg] = []
        self._histories: dict[Path, History] = {}
        self._is_recording = False
        self._tool_before: Any = None
        self._canvas = workspace.iface.mapCanvas()
        self.marks = SiteMarks(self._canvas)
        self._tool = ClickTool(self._canvas, self._on_click, self.finish, self._on_key)
        self.box = MapBox(self._canvas)
        self._canvas.extentsChanged.connect(self.box.take)
        self._tool.deactivated.connect(self._forget_question)

    def close(self) -> None:
        self.stop_asking()
        self._tool.deleteLater()
        self._canvas.extentsChanged.disconnect(self.box.take)
        self.box.deleteLater()
        self._canvas.scene().removeItem(self.marks)

    @property
    def history(self) -> History:
        study = self.workspace.intersections().require_study()
        return self._histories.setdefault(study.path.resolve(), History(study))

    @contextmanager
    def attempt(self) -> Iterator[None]:
        """One step to undo. The panel shows why it failed, if it does."""
        was_recording, self._is_recording = self._is_recording, True
        with self._reporting(), ExitStack() as recording:
            recording.callback(setattr, self, "_is_recording", was_recording)
            with suppress(CapacityError):  # the step itself says what is wrong with the study
                if not was_recording:
                    recording.enter_context(self.history.recording())
            yield

    def step(self, *, back: bool) -> None:
        """Undo or redo."""
        with self._reporting():
            self.key = (self.history.undo() if back else self.history.redo()) or self.key

    def press(self, event: Any) -> bool:
        """Undo or redo, if these are their keys."""
        back = bool(event.matches(QKeySequence.StandardKey.Undo))
        if is_ours := back or bool(event.matches(QKeySequence.StandardKey.Redo)):
            self.step(back=back)
        return is_ours

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        self.refusal = ""
        try:
            yield
        except CapacityError as error:
            self.refusal = str(error)
        self.changed.emit()

    def change(self, change: Callable[[Development], Development]) -> None:
        if self.view is not None:
            with self.attempt():
                study = self.workspace.intersections().require_study()
                stored = change_development(study, self.view.development.name, change)
                self.view = self.view._replace(development=stored)

    def change_on_streets(self, change: Callable[[PathFinder, Development], Development]) -> None:
        if view := self.view:
            self.change(lambda development: change(view.finder, development))

    def ask(self, question: MapQuestion) -> None:
        self.box.take()
        if self._canvas.mapTool() is not self._tool:
            self._tool_before = self._canvas.mapTool()
        self._canvas.setMapTool(self._tool)
        self._canvas.setFocus()
        self.question, self.sketch, self.marked, self.refusal = question, [], [], ""
        self.changed.emit()

    def ask_via(self, chosen: Callable[[list[str]], None]) -> None:
        """For the intersections that a path must pass."""
        via: list[str] = []

        def clicked(point: QgsPointXY) -> None:
            int_id, scene = self.marks.intersection_at(point), self.marks.scene_shown
            if int_id is None or scene is None:
                raise CapacityError(tr("Click an intersection on the map first."))
            via.append(int_id)
            self.sketch.append(scene.mapped.points[int_id])

        prompt = tr("Click intersections that the path must pass, in order. Right-click to finish.")
        self.ask(MapQuestion(prompt, clicked, lambda: chosen(via) if via else None))

    def leg_at(self, point: QgsPointXY) -> Leg:
        leg = self.marks.leg_at(point)
        if leg is None:
            raise CapacityError(tr("Click one of the circles at the ends of the legs."))
        return leg

    def finish(self) -> None:
        if self.question and self.question.finished:
            self.question.finished()
        self.stop_asking()

    def stop_asking(self) -> None:
        """The map gets back the tool that it had."""
        if self._canvas.mapTool() is self._tool:
            self._canvas.unsetMapTool(self._tool)
            if self._tool_before is not None and not sip.isdeleted(self._tool_before):
                self._canvas.setMapTool(self._tool_before)

    def _on_key(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.stop_asking()
        else:
            self.press(event)

    def _forget_question(self) -> None:
        self.box.take()
        self.question, self.sketch, self.marked = None, [], []
        self.changed.emit()

    def _on_click(self, point: QgsPointXY) -> None:
        self.box.take()
        with self.attempt():
            layer = self.workspace.intersections().layer
            try:
                point = self._tool.toLayerCoordinates(layer, point)
            except QgsCsException as error:
                message = tr("That point lies outside the CRS of {layer}.", layer=layer.name())
                raise CapacityError(message) from error
            if self.question:
                self.question.clicked(point)
