"""The page of a development's options. Those left empty follow the study's settings."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QWidget

from ....engines.common.translation import tr
from ....engines.common.units import Unit
from ....engines.common.values import to_text
from ....engines.studies.developments.development import Development, TripRules
from ....engines.studies.developments.rates import standard_period
from .site_editor import SiteEditor, SiteView
from .widgets import read_number, show_text, text_box


class OptionsPage(QWidget):
    def __init__(self, editor: SiteEditor) -> None:
        super().__init__()
        self._editor, self._metric = editor, False
        self._labels = {
            "capture_cap": tr("Internal capture cap, %"),
            "walk": tr("Walk between uses"),
            "pass_by_cap": tr("Pass-by cap, % of passing traffic"),
            "hour": tr("Rates to use if the study names no peak"),
        }
        self.boxes = {name: text_box(partial(self._on_typed, name)) for name in self._labels}
        self.round_down = QCheckBox(tr("Round internal trips down"))
        self.round_down.clicked.connect(
            lambda on: editor.change(
                lambda each: replace(each, round_down=None if on == each.agency.round_down else on)
            )
        )
        self._form = QFormLayout(self)
        self._form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        for name, box in self.boxes.items():
            self._form.addRow(self._labels[name], box)
        self._form.addRow(self.round_down)

    def present(self, view: SiteView) -> None:
        development, self._metric = view.development, view.state.settings.metric
        for name, box in self.boxes.items():
            value = getattr(development, name)
            show_text(
                box, round(Unit.LENGTH.shown(value, self._metric), 1) if name == "walk" else value
            )
        label = f"{self._labels['walk']}, {Unit.LENGTH.symbol(self._metric)}"
        self._form.labelForField(self.boxes["walk"]).setText(label)
        self.boxes["hour"].setEnabled(not view.state.peak)
        self.round_down.setChecked(development.rules.round_down)
        for name in self.boxes.keys() & TripRules._fields:
            usual = to_text(getattr(development.agency, name))
            self.boxes[name].setPlaceholderText(tr("default: {value}", value=usual))

    def _on_typed(self, name: str, text: str) -> None:
        def changed(each: Development) -> Development:
            if name == "hour":
                return replace(each, hour=standard_period(text) or each.hour)
            number: Any = read_number(text, self._labels[name])
            if name == "walk":
                return replace(
                    each, walk=Unit.LENGTH.from_metric(number) if self._metric else number
                )
            own: Any = number if text.strip() else None
            return replace(each, **{name: own})

        self._editor.change(changed)
