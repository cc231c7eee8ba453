"""The page of access legs and gates."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtWidgets import QComboBox, QVBoxLayout, QWidget

from ....engines.common.translation import tr
from ....engines.common.values import to_text
from ....engines.model.legs import leg_label
from ....engines.network.links import Leg
from ....engines.network.paths import PathFinder
from ....engines.studies.developments.development import Development, GateShare
from ....engines.studies.developments.distribution import counted_shares
from ....engines.studies.developments.driveways import AccessType, access_of
from ....engines.studies.developments.editing.paths import shares_at, toggling_access, with_gate
from ....engines.studies.developments.notation import read_shares, shares_text
from ...developments.changing import change_development, new_development, opening_scenario
from ...developments.driveways import (
    add_driveway,
    change_access,
    delete_driveway,
    own_driveways,
    site_beside,
)
from ...scenarios import scenario_of, state_of
from ..forms import plain_label
from ..scenarios.switch import switch_to
from .site_editor import MapQuestion, SiteEditor, SiteView
from .widgets import CellTable, read_number, row_of, tool_button


class GatesPage(QWidget):
    def __init__(self, editor: SiteEditor) -> None:
        super().__init__()
        self._editor = editor
        headings = [tr("Access leg"), "", tr("Turns allowed")]
        self.access = CellTable(headings, 1, (), lambda *_: None)
        self.driveway = tool_button(tr("Add Driveways"), self.ask_driveways)
        self.legs = tool_button(tr("Use an Existing Leg"), self._ask_access)
        self.remove = tool_button(
            tr("Remove the access, and its driveway"), self._remove, "/symbologyRemove.svg"
        )
        self.gates = CellTable(
            [tr("Gate"), "", tr("In, %"), tr("Out, %")], 1, (2, 3), self._on_share
        )
        self.counted = tool_button(tr("Shares from Counts"), self._count)
        self.counted.setToolTip(
            tr("In proportion to the traffic at the gates that you chose, or else at all of them")
        )
        self.pick = tool_button(tr("Click Gates"), self._ask_gates)
        self.drop = tool_button(tr("Remove the gate"), self._drop, "/symbologyRemove.svg")
        self.total = plain_label(self, wrap=False)
        layout = QVBoxLayout(self)
        layout.addWidget(self.access)
        layout.addLayout(row_of(self.driveway, self.legs, self.remove))
        layout.addWidget(self.gates, 1)
        layout.addLayout(row_of(self.counted, self.pick, self.drop, self.total))

    def present(self, view: SiteView) -> None:
        sites, gates = view.state.background(view.scenario), view.development.gates

        def named(leg: Leg) -> tuple[str, str]:
            fields = sites[leg.int_id].fields if leg.int_id in sites else {}
            street = to_text(fields.get(f"{leg.approach}_street")) or view.finder.name(leg.int_id)
            return str(leg), f"{street}, {leg_label(leg.approach)}"

        self.access.show_rows([(*named(leg), "") for leg in view.development.access])
        self.access.fit_rows(2, 3)
        for row, leg in enumerate(view.development.access):
            self._show_type(row, access_of(view.finder, leg))
        self.remove.setEnabled(bool(view.development.access))
        self.gates.show_rows([(*named(gate), *shares) for gate, shares in gates.items()])
        self.drop.setEnabled(bool(gates))
        sums = (round(float(sum(each[way] for each in gates.values())), 2) for way in (0, 1))
        self.total.setText(f"Σ {shares_text(GateShare(*sums))} %" if gates else "")

    def ask_driveways(self) -> None:
        prompt = tr("Click the street at each driveway.")
        if not (self._editor.view and self._editor.view.development.place):
            prompt = tr("Click beside the street at each driveway, on the side of the site.")
        self._editor.ask(MapQuestion(prompt, self._add_driveway, is_open_ended=True))

    def _add_driveway(self, point: QgsPointXY) -> None:
        """Where the development is open. With none yet, the driveway starts one."""
        editor = self._editor
        layer = editor.workspace.intersections()
        study, state = layer.require_study(), state_of(layer)
        development = editor.view and editor.view.development
        scenario = opening_scenario(state, scenario_of(layer.layer), development)
        if development:
            leg = add_driveway(layer, scenario, point, development=development.name)
        else:
            leg = add_driveway(layer, scenario, point)
            development = new_development(study, scenario, access=(leg,))
            editor.key = development.key
        if not development.place:
            place = QgsGeometry.fromPointXY(site_beside(layer, scenario, leg)).asWkt()
            change_development(study, development.name, lambda each: replace(each, place=place))
        if scenario != scenario_of(layer.layer):
            switch_to(editor.workspace, scenario)

    def _show_type(self, row: int, kind: AccessType | None) -> None:
        if kind is None:
            self.access.removeCellWidget(row, 2)
            return
        box = self.access.cellWidget(row, 2)
        if box is None:
            box = QComboBox()
            box.setAccessibleName(tr("Turns allowed"))
            box.addItems([each.label for each in AccessType])
            box.activated.connect(partial(self._on_type, row))
            self.access.setCellWidget(row, 2, box)
            self.access.resizeColumnToContents(2)
        box.setCurrentIndex(list(AccessType).index(kind))

    def _on_type(self, row: int, at: int) -> None:
        if view := self._editor.view:
            with self._editor.attempt():
                layer = self._editor.workspace.intersections()
                change_access(layer, view.development.access[row], list(AccessType)[at])

    def _ask_access(self) -> None:
        def clicked(point: QgsPointXY) -> None:
            leg = self._editor.leg_at(point)
            self._editor.change_on_streets(lambda finder, each: toggling_access(finder, each, leg))

        prompt = tr("Click the circle of each leg that leads into the site, and again to drop it.")
        self._editor.ask(MapQuestion(prompt, clicked, offered=_gates, is_open_ended=True))

    def _ask_gates(self) -> None:
        editor = self._editor

        def clicked(point: QgsPointXY) -> None:
            leg = editor.leg_at(point)
            if (view := editor.view) and (at := editor.marks.mark_of(leg)) is not None:
                shares = shares_text(shares_at(view.finder, view.development, leg))
                editor.box.ask(at.toPoint(), shares, partial(self._set_gate, leg))

        prompt = tr(
            "Click a gate and type its percentage, or 60/50 for in and out. Leave it empty to "
            "drop the gate."
        )
        editor.ask(MapQuestion(prompt, clicked, offered=_gates))

    def _set_gate(self, leg: Leg, text: str) -> None:
        def changed(finder: PathFinder, each: Development) -> Development:
            return with_gate(finder, each, leg, read_shares(text, leg) if text.strip() else None)

        self._editor.change_on_streets(changed)

    def _drop(self) -> None:
        if view := self._editor.view:
            gate = list(view.development.gates)[self.gates.currentRow()]
            self._set_gate(view.finder.outermost(gate), "")

    def _remove(self) -> None:
        view, at = self._editor.view, self.access.currentRow()
        if view is None:
            return
        leg = view.development.access[at]
        if leg.int_id in own_driveways(view.state, view.development):
            with self._editor.attempt():
                delete_driveway(self._editor.workspace.intersections(), leg.int_id)
        else:
            self._editor.change(
                lambda each: replace(each, access=tuple(a for a in each.access if a != leg))
            )

    def _on_share(self, row: int, column: int, text: str) -> None:
        """The outbound share follows the inbound one, until it is given its own."""

        def changed(each: Development) -> Development:
            gate, old = list(each.gates.items())[row]
            share = read_number(text, tr("The share of gate {gate}", gate=gate))
            if column == 3:
                new = old._replace(outbound=share)
            else:
                new = GateShare(share, share if old.inbound == old.outbound else old.outbound)
            return replace(each, gates={**each.gates, gate: new})

        self._editor.change(changed)

    def _count(self) -> None:
        self._editor.stop_asking()
        if view := self._editor.view:
            fields = view.state.street_volumes(view.scenario)
            self._editor.change(
                lambda each: replace(
                    each, gates=counted_shares(view.finder, each, fields, list(each.gates))
                )
            )


def _gates(finder: PathFinder) -> list[Leg]:
    return finder.gates
