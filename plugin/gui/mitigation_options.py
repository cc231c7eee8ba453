"""The finder's options as widgets. The weights are remembered in the user's QGIS profile."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QBoxLayout, QCheckBox, QDoubleSpinBox, QGridLayout

from ...engines.common.translation import tr
from ...engines.studies.mitigation import KINDS, FinderOptions
from ...engines.studies.mitigation.options import MAX_WEIGHT
from ..resources import PACKAGE


class OptionBoxes(QObject):
    changed = pyqtSignal()

    def __init__(self, kinds: QGridLayout, legs: QBoxLayout, approaches: Sequence[str]) -> None:
        super().__init__(kinds)
        #: By kind of measure or by approach. What is unticked is ruled out.
        self.allowed = {key: QCheckBox(tr(kind.label)) for key, kind in KINDS.items()}
        self.weights = {key: self._weight_box(key) for key in KINDS}
        for row, key in enumerate(KINDS):
            kinds.addWidget(self.allowed[key], row, 0)
            kinds.addWidget(self.weights[key], row, 1)
            self.allowed[key].toggled.connect(self.weights[key].setEnabled)
        kinds.setContentsMargins(0, 0, 0, 0)
        for name in approaches:
            self.allowed[name] = QCheckBox(name)
            legs.addWidget(self.allowed[name])
        for box in self.allowed.values():
            box.setChecked(True)
            box.toggled.connect(self.changed)

    def options(self, most: int) -> FinderOptions:
        weights = {key: box.value() for key, box in self.weights.items()}
        ruled_out = frozenset(key for key, box in self.allowed.items() if not box.isChecked())
        return FinderOptions(weights, ruled_out, most)

    def restore_weights(self) -> None:
        for key, box in self.weights.items():
            box.setValue(KINDS[key].weight)

    def _weight_box(self, key: str) -> QDoubleSpinBox:
        box, setting = QDoubleSpinBox(), f"{PACKAGE}/weights/{key}"
        box.setAccessibleName(tr(KINDS[key].label))
        box.setDecimals(1)
        box.setFixedWidth(box.fontMetrics().horizontalAdvance("0") * 10)
        box.setRange(0, MAX_WEIGHT)
        box.setKeyboardTracking(False)
        box.setValue(QgsSettings().value(setting, float(KINDS[key].weight), float))
        box.valueChanged.connect(lambda weight: QgsSettings().setValue(setting, weight))
        box.valueChanged.connect(self.changed)
        return box
