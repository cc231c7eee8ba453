"""Study Settings: default methods, targets, study-wide parameters and agency profiles."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Callable

from qgis.PyQt.QtWidgets import (
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QLabel,
    QMenu,
    QTreeWidgetItem,
)

from .....engines.common.errors import CapacityError, InputError
from .....engines.common.translation import tr, tr_later
from .....engines.common.units import Unit
from .....engines.formats.profile_text import (
    NAME,
    checked_settings,
    defaults_of,
    in_units,
    named_truly,
    study_parameters,
    with_profile,
)
from .....engines.formats.profiles import PRESETS, profile_filter, read_profile, write_profile
from .....engines.methods.registry import methods_for
from .....engines.model.intersection import Control
from .....engines.model.method_names import DEFAULT_METHODS, METHODS, method_label
from .....engines.model.parameters import PARAMETERS, Parameter
from .....engines.model.settings import (
    DEFAULT_SETTINGS,
    LIMITS,
    OPTIONS,
    REMEDIES,
    SITE_TRIPS,
    UNCERTAINTY,
    Settings,
)
from .....engines.studies.fair_share import FORMULAS
from .....engines.studies.warrants.turn_lanes import TURN_WARRANTS
from ....layers.settings import change_settings
from ....scenarios.study_wide import settings_owner
from ...command import Command, Section
from ...forms import FormDialog, show_problem
from ...setting_boxes import Box, ChoiceBox, TextBox, box_for, defaults_text, label_of
from ...workspace import Workspace

_LIMIT_HEADINGS = {
    "target": tr_later("Intersection LOS"),
    "target_approach": tr_later("Approach LOS"),
    "target_movement": tr_later("Lane group LOS"),
    "max_vc": tr_later("Highest v/c"),
}
_WORDED = {
    "if_failing": {
        "threshold": tr_later("Allow a small rise"),
        "noworse": tr_later("No worse than No-Build"),
        "sameletter": tr_later("Keep the same letter"),
        "meet": tr_later("Meet the criteria anyway"),
    },
    "mitigate_to": {
        "": "",
        "criteria": tr_later("Meet the criteria"),
        "baseline": tr_later("Remove the significant impact"),
    },
    "fair_share": FORMULAS,
    **TURN_WARRANTS,
}


class SettingsDialog(FormDialog):
    """It edits a draft of the settings as text. Only OK stores them."""

    def __init__(self, workspace: Workspace) -> None:
        intersections = workspace.intersections()
        super().__init__(workspace, "settings")
        self._layer = intersections.layer
        self._stored = self._loaded = intersections.settings
        self._draft = dict(self._stored.values)
        self._fixed: list[tuple[Box, str]] = []  #: with the default of each
        self._lengths: list[tuple[Parameter, QLabel, Box]] = []  #: whose unit follows the draft
        self._build_options()
        self._build_profile_buttons()
        for method in ("", *METHODS):
            self.scope.addItem("", method)
        self.scope.activated.connect(self._show_parameters)
        self.search.textChanged.connect(self._filter)
        restore = self.buttons.addButton(QDialogButtonBox.StandardButton.RestoreDefaults)
        restore.clicked.connect(lambda: self._take(lambda: DEFAULT_SETTINGS))
        self._show_first_scope()

    def apply(self) -> None:
        settings, workspace = self._settings(), self.workspace
        if settings != self._stored:
            layer = settings_owner(self._layer)
            for warning in change_settings(layer, settings, partial(workspace.analyze, layer)):
                workspace.warn(warning)
            workspace.layer_changed.emit()

    def load_profile(self, path: Path) -> None:
        self._take(lambda: read_profile(path))

    def save_profile(self, path: Path) -> None:
        with self.workspace.reporting(self._complain):
            if not self._draft.get(NAME):
                self._draft[NAME] = path.stem
            settings = self._settings()
            write_profile(path, settings)
            self._loaded, self._draft = settings, dict(settings.values)
            self._show()
            self.workspace.tell(tr("Saved {path}.", path=path))

    def _build_options(self) -> None:
        self._add(self.name_form, tr("Agency profile"), TextBox(NAME), "")
        for control in Control:
            methods = [(method, method_label(method)) for method in methods_for(control)]
            box = ChoiceBox(f"method.{control.value}", methods)
            self._add(self.methods_form, control.label, box, DEFAULT_METHODS[control])
        sites = {
            "units": (("us", tr("Feet and mi/h")), ("metric", tr("Meters and km/h"))),
            "drive": (("right", tr("Keep right")), ("left", tr("Keep left"))),
        }
        for key, choices in sites.items():
            site = PARAMETERS[key]
            self._add(self.site_form, tr(site.label), ChoiceBox(key, choices, site), site.default)
        for key, option in OPTIONS.items():
            if key != NAME and key.partition(".")[0] not in _LIMIT_HEADINGS:
                self._add_option(option)
        self._build_limits()

    def _add_option(self, option: Parameter) -> None:
        key, box = option.name, box_for(option.name, option)
        default = defaults_text(option, [option.default], False)
        if key in _WORDED:
            box = ChoiceBox(
                key, ((value, tr(text)) for value, text in _WORDED[key].items()), option
            )
            default = option.default or ""
        if option.group == UNCERTAINTY:
            form = self.uncertainty_form
        elif option.group == SITE_TRIPS:
            form = self.trips_form
        elif option.group == REMEDIES:
            form = self.remedies_form
        else:
            form = self.target_form if key.startswith("impact_") else self.rules_form
        least = box.sizeHint().width() if key in _WORDED else 0
        box.setMinimumWidth(max(least, 8 * self.fontMetrics().averageCharWidth()))
        self._add(form, label_of(option, False), box, default)
        if option.unit is Unit.LENGTH:
            self._lengths.append((option, form.labelForField(box), box))

    def _build_limits(self) -> None:
        """Control types down, and limits across. An empty box takes the first row's value."""
        grid = self.limits_grid
        for row, control in enumerate((None, *Control), 1):
            title = control.label if control else tr("All controls")
            grid.addWidget(QLabel(title), row, 0)
            for column, limit in enumerate(LIMITS, 1):
                key = f"{limit.name}.{control.value}" if control else limit.name
                option, box = OPTIONS[key], box_for(key, limit)
                if limit.choices:
                    letters = [(one, one.upper()) for one in limit.choices]
                    empty = [] if option.default else [("", "")]
                    box = ChoiceBox(key, (*empty, *letters), option)
                    box.empty_text = "–"
                box.setAccessibleName(f"{title}: {tr(limit.label)}")
                grid.addWidget(box, row, column)
                box.edited.connect(self._edit)
                self._fixed.append((box, option.default or ""))
        for column, limit in enumerate(LIMITS, 1):
            grid.addWidget(QLabel(tr(_LIMIT_HEADINGS[limit.name])), 0, column)
            grid.setColumnStretch(column, 1)

    def _add(self, form: QFormLayout, label: str, box: Box, default: str) -> None:
        form.addRow(label, box)
        box.edited.connect(self._edit)
        self._fixed.append((box, default))

    def _build_profile_buttons(self) -> None:
        menu = QMenu(self)
        for name, path in sorted((read_profile(p).option(NAME), p) for p in PRESETS.values()):
            menu.addAction(name).triggered.connect(lambda _, path=path: self.load_profile(path))
        self.presets.setMenu(menu)
        self.load.clicked.connect(self._ask_to_load)
        self.save.clicked.connect(self._ask_to_save)

    def _ask_to_load(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self, tr("Agency profile"), "", profile_filter())
        if path:
            self.load_profile(Path(path))

    def _ask_to_save(self) -> None:
        title = tr("Agency profile")
        path, _ = QFileDialog.getSaveFileName(self, title, "profile.txt", profile_filter())
        if path:
            self.save_profile(Path(path))

    def _take(self, profile: Callable[[], Settings]) -> None:
        with self.workspace.reporting(self._complain):
            site = Settings({key: self._draft.get(key) for key in ("units", "drive")})
            self._loaded = with_profile(site, profile())
            self._draft = dict(self._loaded.values)
            self._show_first_scope()

    def _edit(self, key: str, text: str) -> None:
        show_problem(self.problem, "")
        if key != "units":
            self._draft[key] = text
            self._count_overrides()
            return
        try:
            self._draft = dict(in_units(self._checked(), text == "metric").values)
        except InputError as error:
            self._show_fixed()
            self._complain(error)
        else:
            self._show()

    def _settings(self) -> Settings:
        return named_truly(self._loaded, self._checked())

    def _checked(self) -> Settings:
        try:
            return checked_settings(self._draft)
        except InputError as error:
            self._go_to(error.field)
            raise

    def _complain(self, error: CapacityError) -> None:
        show_problem(self.problem, str(error))

    @property
    def _metric(self) -> bool:
        return Settings({"units": self._draft.get("units")}).metric

    def _show_first_scope(self) -> None:
        """Start the parameters on a method that has values of its own."""
        methods = [key.rpartition(".")[0] for key in self._draft]
        first = next((method for method in methods if method in METHODS), "")
        self.scope.setCurrentIndex(self.scope.findData(first))
        self._show()

    def _show(self) -> None:
        show_problem(self.problem, "")
        self.units_note.setVisible(self._metric != self._stored.metric)
        self._show_fixed()
        self._count_overrides()
        self._show_parameters()

    def _show_fixed(self) -> None:
        for box, default in self._fixed:
            box.show_value(self._draft.get(box.key, ""), default)
        for option, label, box in self._lengths:
            label.setText(label_of(option, self._metric))
            default = defaults_text(option, [option.default], self._metric)
            box.show_value(self._draft.get(box.key, ""), default)

    def _count_overrides(self) -> None:
        keys = [key.rpartition(".") for key, text in self._draft.items() if text.strip()]
        settable = {parameter.name for parameter in study_parameters()}
        for at in range(self.scope.count()):
            method = self.scope.itemData(at)
            label = method_label(method) if method else tr("All methods")
            count = sum(prefix == method and name in settable for prefix, _, name in keys)
            self.scope.setItemText(at, f"{label} ({count})" if count else label)

    def _show_parameters(self) -> None:
        method, metric, tree = self.scope.currentData(), self._metric, self.parameters
        tree.clear()
        tree.setColumnCount(2)
        groups: dict[str, QTreeWidgetItem] = {}
        for parameter in study_parameters(method):
            if parameter.group not in groups:
                groups[parameter.group] = heading = QTreeWidgetItem(tree, [tr(parameter.group)])
                font = heading.font(0)
                font.setBold(True)
                heading.setFont(0, font)
            key = f"{method}.{parameter.name}" if method else parameter.name
            box = box_for(key, parameter)
            inherited = self._draft.get(parameter.name, "").strip() if method else ""
            default = inherited or defaults_text(parameter, defaults_of(parameter, method), metric)
            box.show_value(self._draft.get(key, ""), default)
            box.edited.connect(self._edit)
            item = QTreeWidgetItem(groups[parameter.group], [label_of(parameter, metric)])
            item.setToolTip(0, box.toolTip())
            tree.setItemWidget(item, 1, box)
        tree.expandAll()
        tree.resizeColumnToContents(0)
        self._filter()

    def _filter(self) -> None:
        wanted, tree = self.search.text().strip().lower(), self.parameters
        for group in map(tree.topLevelItem, range(tree.topLevelItemCount())):
            items = [group.child(at) for at in range(group.childCount())]
            for item in items:
                key = tree.itemWidget(item, 1).key.rpartition(".")[2]
                item.setHidden(wanted not in f"{item.text(0)} {key}".lower())
            group.setHidden(all(item.isHidden() for item in items))

    def _go_to(self, key: str) -> None:
        """Bring the box of a refused setting into view."""
        boxes = [box for box, _ in self._fixed if box.key == key]
        if not boxes:
            self.search.clear()
            self.scope.setCurrentIndex(max(0, self.scope.findData(key.rpartition(".")[0])))
            self._show_parameters()
            tree = self.parameters
            for group in map(tree.topLevelItem, range(tree.topLevelItemCount())):
                for item in map(group.child, range(group.childCount())):
                    if tree.itemWidget(item, 1).key == key:
                        boxes.append(tree.itemWidget(item, 1))
                        tree.scrollToItem(item)
        for box in boxes:
            for page in map(self.tabs.widget, range(self.tabs.count())):
                if page.isAncestorOf(box):
                    self.tabs.setCurrentWidget(page)
            box.setFocus()


# fmt: off
COMMANDS = (
    Command("settings", tr_later("Study Settings…"), Section.EVERYDAY, 60,
            lambda workspace: SettingsDialog(workspace).open(), icon="settings", toolbar=True),
)
# fmt: on
