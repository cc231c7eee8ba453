"""The rows above the panel's pages, which choose, add, name and place a development."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog, QMenu, QToolButton, QVBoxLayout, QWidget

from ....engines.common.translation import tr
from ....engines.documents.export import export_sheets, table_filter
from ....engines.documents.tables.developments import study_sheets
from ...developments.changing import delete_development, new_development, opening_scenario
from ...developments.driveways import delete_driveway, open_development, own_driveways
from ...scenarios import scenario_of, state_of
from ..scenarios.switch import switch_to
from .site_editor import MapQuestion, SiteEditor, SiteView
from .widgets import row_of, show_text, text_box, tool_button


class Header(QWidget):
    def __init__(self, editor: SiteEditor) -> None:
        super().__init__()
        self._editor = editor
        self.choice, self.role = QComboBox(), QComboBox()
        self.choice.setAccessibleName(tr("Development"))
        self.choice.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.choice.activated.connect(self._choose)
        self.add = tool_button(tr("Add development"), self.ask_new, "/symbologyAdd.svg")
        self.remove = tool_button(tr("Delete development"), self._remove, "/symbologyRemove.svg")
        self.move_site = tool_button(
            tr("Draw its point or outline"), self._ask_place, "/mActionCapturePolygon.svg"
        )
        self.export = tool_button(
            tr("Export developments' trips"), self._export, "/mActionFileSave.svg"
        )
        self.undo = tool_button(tr("Undo"), partial(editor.step, back=True), "/mActionUndo.svg")
        self.redo = tool_button(tr("Redo"), partial(editor.step, back=False), "/mActionRedo.svg")
        self.name = text_box(lambda text: editor.change(lambda each: replace(each, name=text)))
        self.name.setAccessibleName(tr("New name"))
        self.role.addItems([tr("The project"), tr("Background traffic")])
        self.role.activated.connect(self._set_role)
        self.open_in = tool_button(tr("Open In"))
        self.open_in.setMenu(QMenu(self))
        self.open_in.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.open_in.menu().aboutToShow.connect(self._fill_scenarios)
        self.open_in.menu().triggered.connect(self._switch)
        buttons = self.add, self.remove, self.move_site, self.export, self.undo, self.redo
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(row_of(self.choice, *buttons, stretch=self.choice))
        layout.addLayout(row_of(self.name, self.role, self.open_in, stretch=self.name))

    def present(self, view: SiteView | None) -> None:
        self.choice.clear()
        for each in view.state.developments if view else ():
            self.choice.addItem(each.name, each.key)
        show_text(self.name, view and view.development.name)
        if view:
            self.choice.setCurrentIndex(self.choice.findData(view.development.key))
            self.role.setCurrentIndex(int(not view.development.project))
        own = self.choice, self.remove, self.move_site, self.export, self.name, self.role
        for widget in (*own, self.open_in):
            widget.setEnabled(view is not None)

    def ask_new(self) -> None:
        editor = self._editor

        def scenario() -> str:
            intersections = editor.workspace.intersections()
            return opening_scenario(state_of(intersections), scenario_of(intersections.layer))

        def clicked(point: QgsPointXY) -> None:
            study, name = editor.workspace.intersections().require_study(), scenario()
            place = QgsGeometry.fromPointXY(point).asWkt()
            editor.key = new_development(study, name, place=place).key
            editor.stop_asking()
            switch_to(editor.workspace, name)

        with editor.attempt():
            scenario()
            editor.ask(MapQuestion(tr("Click the site on the map."), clicked))

    def _choose(self, at: int) -> None:
        self._editor.stop_asking()
        self._editor.key, self._editor.refusal = self.choice.itemData(at), ""
        self._editor.changed.emit()

    def _set_role(self, at: int) -> None:
        """Background traffic also belongs in what the scenario on the map is judged against."""
        editor, view = self._editor, self._editor.view
        with editor.attempt():
            editor.change(lambda each: replace(each, project=not at))
            if view and at and view.state.is_open(view.development, view.scenario):
                baseline = view.state.scenarios[view.scenario].baseline
                if baseline and not view.state.is_open(view.development, baseline):
                    self._open(view, baseline, True)
                    text = tr("As background traffic, it now opens in {name} too.", name=baseline)
                    editor.workspace.tell(text)

    def _fill_scenarios(self) -> None:
        menu, view = self.open_in.menu(), self._editor.view
        menu.clear()
        for name in view.state.scenarios.names[1:] if view else ():
            action = menu.addAction(name.replace("&", "&&"))
            action.setData(name)
            action.setCheckable(True)
            action.setChecked(bool(view and view.state.is_open(view.development, name)))

    def _switch(self, action: Any) -> None:
        if view := self._editor.view:
            with self._editor.attempt():
                self._open(view, action.data(), action.isChecked())

    def _open(self, view: SiteView, scenario: str, on: bool) -> None:
        open_development(
            self._editor.workspace.intersections(), view.development.name, scenario, on
        )

    def _ask_place(self) -> None:
        def finished() -> None:
            if points := self._editor.sketch:
                is_outline = len(points) > 2
                place = (
                    QgsGeometry.fromPolygonXY([points])
                    if is_outline
                    else QgsGeometry.fromPointXY(points[-1])
                )
                self._editor.change(lambda each: replace(each, place=place.asWkt()))

        prompt = tr("Click the site, or each of its corners. Right-click to finish.")
        self._editor.ask(
            MapQuestion(prompt, lambda point: self._editor.sketch.append(point), finished)
        )

    def _export(self) -> None:
        path, _ = QFileDialog.getSaveFileName(
            self, self.export.text(), "trips.xlsx", table_filter()
        )
        if path and (view := self._editor.view):
            with self._editor.attempt():
                self._editor.workspace.tell(
                    export_sheets(path, study_sheets(view.state, view.scenario))
                )

    def _remove(self) -> None:
        """With the driveways that serve it alone."""
        if view := self._editor.view:
            with self._editor.attempt():
                intersections = self._editor.workspace.intersections()
                for int_id in own_driveways(view.state, view.development):
                    delete_driveway(intersections, int_id)
                delete_development(intersections.require_study(), view.development.name)
