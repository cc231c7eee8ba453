"""Using a layer that was not made by the plugin."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayerProxyModel, QgsVectorLayer
from qgis.PyQt.QtCore import QStringListModel, Qt
from qgis.PyQt.QtWidgets import QComboBox, QHeaderView, QTableWidgetItem

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.common.values import to_text
from .....engines.model.fields import IDENTITY_FIELDS, MOVEMENTS
from .....engines.model.legs import APPROACHES
from .....engines.model.parameters import PARAMETERS
from ....compat import layer_filter
from ....layers.column_matching import ColumnMatcher, set_label
from ....layers.columns import Columns
from ....layers.intersections import IntersectionLayer
from ....layers.new_study import StudyCopy, add_input_fields
from ....storage.connections import can_write
from ....styles.catalog import refresh_style
from ...command import Command, Section
from ...forms import STUDY_FILTER, FormDialog, chosen_path, saves_to
from ...workspace import Workspace

#: Those in the list. Any other field can be typed.
_OFFERED = (
    "",
    *IDENTITY_FIELDS,
    *MOVEMENTS,
    *(f"{approach}_{name}" for name in ("lanes", "street", "peds") for approach in APPROACHES),
    *(name for name, parameter in PARAMETERS.items() if parameter.common and not parameter.narrow),
)
_EXAMPLES = 3
_MOST_DOUBTS = 3


class OwnLayerDialog(FormDialog):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, "own_layer")
        self.choices: dict[str, QComboBox] = {}
        self._matcher: ColumnMatcher | None = None
        self._offered = QStringListModel(_OFFERED, self)
        self.table.setColumnCount(3)
        self.table.setHorizontalHeaderLabels([tr("Your column"), tr("Values"), tr("Holds")])
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().hide()
        saves_to(self.destination, STUDY_FILTER)
        self.to_study.toggled.connect(self.destination.setEnabled)
        self.to_study.toggled.connect(self._show_options)
        filters = QgsMapLayerProxyModel.Filter
        self.source.setFilters(layer_filter(filters.PointLayer | filters.NoGeometry))
        if isinstance(workspace.iface.activeLayer(), QgsVectorLayer):
            self.source.setLayer(workspace.iface.activeLayer())
        self.source.setCurrentIndex(max(0, self.source.currentIndex()))
        self.source.layerChanged.connect(self._show_layer)
        self.sets.activated.connect(self._suggest)
        self._show_layer(self.source.currentLayer())

    def apply(self) -> None:
        layer = self.source.currentLayer()
        if layer is None or self._matcher is None:
            raise CapacityError(tr("Add a layer of points, or a table, to the project first."))
        intersections, mapping = IntersectionLayer(layer), self._matcher.mapping(self._choice())
        if self.to_study.isChecked():
            path = chosen_path(self.destination, ".gpkg")
            self.may_replace(path)
            intersections.mapping = mapping  # for the copy alone
            intersections.refresh_columns()
            study = StudyCopy(intersections).write(path)
            self.workspace.analyze(self.workspace.open_study(study))
            return
        adding = self.add_fields.isEnabled() and self.add_fields.isChecked()
        if not adding:
            columns = Columns(layer.fields().names(), intersections.settings, mapping)
            if not columns.describe_intersections:
                raise CapacityError(tr("Match a column to a volume, or add the input fields."))
        intersections.save_mapping(mapping)
        if adding:
            add_input_fields(layer)
        refresh_style(layer)
        self.workspace.use(None)  # its columns mean something else now
        self.workspace.use(layer)
        if can_write(layer):
            self.workspace.analyze(layer)

    def _choice(self) -> dict[str, str]:
        return {column: box.currentText() for column, box in self.choices.items()}

    def _show_layer(self, layer: QgsVectorLayer | None) -> None:
        self._matcher, self.choices = None, {}
        self.table.setRowCount(0)
        self.sets.clear()
        self.summary.clear()
        if layer is not None:
            with self.workspace.reporting():
                self._show_columns(IntersectionLayer(layer))
            (self.in_place if can_write(layer) else self.to_study).setChecked(True)
        for widget in (self.sets, self.sets_label):
            widget.setVisible(self.sets.count() > 1)
        self._show_options()

    def _show_columns(self, intersections: IntersectionLayer) -> None:
        self._matcher = matcher = ColumnMatcher(intersections)
        self.table.setRowCount(len(matcher.samples))
        for row, (column, values) in enumerate(matcher.samples.items()):
            examples = ", ".join(list(dict.fromkeys(map(to_text, values)))[:_EXAMPLES])
            for at, text in enumerate((column, examples)):
                item = QTableWidgetItem(text)
                item.setFlags(Qt.ItemFlag.ItemIsEnabled)
                self.table.setItem(row, at, item)
            self.choices[column] = box = _FieldBox(self._offered)
            box.currentTextChanged.connect(self._show_summary)
            self.table.setCellWidget(row, 2, box)
        for name in matcher.sets:
            self.sets.addItem(set_label(name), name)
        if intersections.mapping:
            self.sets.setCurrentIndex(self.sets.findData(matcher.current_set()))
            self._show_choice(matcher.current())
        else:
            self._suggest()
        self.add_fields.setChecked(not any(f in MOVEMENTS for f in self._choice().values()))

    def _suggest(self) -> None:
        if self._matcher is not None:
            self._show_choice(self._matcher.suggest(self.sets.currentData()))

    def _show_choice(self, choice: dict[str, str]) -> None:
        for column, field in choice.items():
            box = self.choices[column]
            box.blockSignals(True)
            box.setCurrentIndex(max(0, box.findText(field)))
            box.setEditText(field)
            box.blockSignals(False)
        self._show_summary()

    def _show_summary(self) -> None:
        if self._matcher is not None:
            choice = self._choice()
            matched = tr("Columns matched: {count}.", count=sum(map(bool, choice.values())))
            self.summary.setText(" ".join([matched, *self._matcher.doubts(choice)[:_MOST_DOUBTS]]))

    def _show_options(self) -> None:
        layer = self.source.currentLayer()
        writable = layer is not None and can_write(layer)
        self.add_fields.setEnabled(writable and not self.to_study.isChecked())


class _FieldBox(QComboBox):
    """The wheel scrolls the table, and never changes a match in passing."""

    def __init__(self, offered: QStringListModel) -> None:
        super().__init__()
        self.setEditable(True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.setModel(offered)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.lineEdit().setPlaceholderText(tr("not used"))

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


# fmt: off
COMMANDS = (
    Command("own_layer", tr_later("Use My Own Layer…"), Section.START, 50,
            lambda workspace: OwnLayerDialog(workspace).open()),
)
# fmt: on
