"""The page of land uses and their rates."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QLabel,
    QMenu,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ....engines.common.translation import tr
from ....engines.documents.export import table_filter
from ....engines.documents.tables.developments import period_title
from ....engines.studies.developments.capture import UseKind
from ....engines.studies.developments.development import Development
from ....engines.studies.developments.land_use import LandUse, read_size
from ....engines.studies.developments.library import STARTER_SOURCE, starter_library
from ....engines.studies.developments.rates import DAILY, TripRate, read_equation, standard_period
from ...developments.libraries import choose_library, firm_library, save_starter
from .site_editor import SiteEditor, SiteView
from .widgets import CellTable, read_number, row_of, show_text, text_box, tool_button


class UsesPage(QWidget):
    def __init__(self, editor: SiteEditor) -> None:
        super().__init__()
        self._editor, self._periods = editor, [DAILY]
        self.uses = CellTable([tr("Land use"), tr("Size"), tr("Unit")], 0, (0, 1, 2), self._on_use)
        self.uses.currentCellChanged.connect(lambda *_: editor.changed.emit())
        self.add = tool_button(tr("Add a Land Use"))
        self.add.setMenu(QMenu(self))
        self.add.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.add.menu().aboutToShow.connect(self.fill_menu)
        self.remove = tool_button(tr("Delete land use"), self._remove, "/symbologyRemove.svg")
        self.removed = QCheckBox(tr("An existing use that is removed"))
        self.removed.clicked.connect(lambda on: self._set(lambda use: replace(use, removed=on)))
        self._headings = [tr("In, %"), tr("Pass-by, %"), tr("Diverted, %")]
        self.rates = CellTable(["", tr("Rate"), *self._headings], 1, range(1, 5), self._on_rate)
        self.rates.setToolTip(
            "0.51\nT = 0.43 X + 20.5\nLn(T) = 0.76 Ln(X) + 3.95\n8% of daily\n120 trips"
        )
        self.kind = QComboBox()
        self.kind.setToolTip(tr("Kind, for internal capture"))
        self.kind.addItems([kind.label for kind in UseKind])
        self.kind.activated.connect(
            lambda at: self._set(lambda use: replace(use, kind=list(UseKind)[at]))
        )
        self.source = text_box(
            lambda text: self._set(lambda use: replace(use, source=text)), tr("Source")
        )
        labels = {"other_modes": tr("Other modes, %"), "occupancy": tr("Persons per vehicle")}
        self.numbers = {
            name: text_box(partial(self._on_number, name, labels[name])) for name in labels
        }
        layout = QVBoxLayout(self)
        layout.addWidget(self.uses)
        layout.addLayout(row_of(self.add, self.remove, self.removed))
        layout.addWidget(self.rates)
        layout.addLayout(row_of(self.kind, self.source, stretch=self.source))
        parts = [part for name, box in self.numbers.items() for part in (QLabel(labels[name]), box)]
        layout.addLayout(row_of(*parts))
        layout.addStretch()
        for table in (self.uses, self.rates):
            table.fit_rows(2, 5)

    def present(self, view: SiteView) -> None:
        uses = view.development.uses
        self.uses.show_rows([(use.name, use.size, use.unit) for use in uses])
        self.uses.fit_rows(2, 5)
        use = uses[self.uses.currentRow()] if uses else LandUse("")
        for widget in (
            self.remove,
            self.removed,
            self.rates,
            self.kind,
            self.source,
            *self.numbers.values(),
        ):
            widget.setEnabled(bool(uses))
        self._periods = list(
            dict.fromkeys(map(standard_period, (DAILY, *periods_of(view), *use.rates)))
        )
        rates = [use.rate(period) or ("",) * len(TripRate._fields) for period in self._periods]
        self.rates.show_rows([(period_title(p), *rate) for p, rate in zip(self._periods, rates)])
        self.rates.fit_rows(2, 5)
        self.removed.setChecked(use.removed)
        self.kind.setCurrentIndex(list(UseKind).index(use.kind))
        show_text(self.source, use.source)
        for name, box in self.numbers.items():
            show_text(box, getattr(use, name))

    def fill_menu(self) -> None:
        menu, own = self.add.menu(), []
        menu.clear()
        self._editor.stop_asking()
        with self._editor.attempt():
            own = firm_library()
        for title, library in ((tr("Your library"), own), (STARTER_SOURCE, starter_library())):
            if library:
                menu.addAction(title).setEnabled(False)
                for use in library:
                    action = menu.addAction(use.name.replace("&", "&&"))
                    action.triggered.connect(partial(self._add, use))
                menu.addSeparator()
        blank = LandUse(tr("Land use"), 1)
        menu.addAction(tr("Type a Rate or Trips")).triggered.connect(partial(self._add, blank))
        menu.addAction(tr("Choose Your Rate Library…")).triggered.connect(self._choose_library)
        menu.addAction(tr("Save the Starter Library…")).triggered.connect(self._save_starter)

    def _add(self, use: LandUse, _checked: bool = False) -> None:
        self._editor.change(lambda each: replace(each, uses=(*each.uses, use)))
        if view := self._editor.view:
            self.present(view)
            self.uses.setCurrentCell(self.uses.rowCount() - 1, 1)
            self.uses.setFocus()
            self.uses.editItem(self.uses.currentItem())

    def _remove(self) -> None:
        at = self.uses.currentRow()
        self._editor.change(
            lambda each: replace(each, uses=(*each.uses[:at], *each.uses[at + 1 :]))
        )

    def _set(self, change: Callable[[LandUse], LandUse], row: int | None = None) -> None:
        chosen = self.uses.currentRow() if row is None else row

        def changed(each: Development) -> Development:
            uses = (change(use) if at == chosen else use for at, use in enumerate(each.uses))
            return replace(each, uses=tuple(uses))

        self._editor.change(changed)

    def _on_use(self, row: int, column: int, text: str) -> None:
        def changed(use: LandUse) -> LandUse:
            if column == 1:
                return replace(use, size=read_size(text, use.unit))
            return replace(use, unit=text.strip()) if column else replace(use, name=text.strip())

        self._set(changed, row)

    def _on_number(self, name: str, label: str, text: str) -> None:
        def changed(use: LandUse) -> LandUse:
            number: Any = read_number(text, label)
            return replace(use, **{name: number})

        self._set(changed)

    def _on_rate(self, row: int, column: int, text: str) -> None:
        period = self._periods[row]

        def changed(use: LandUse) -> LandUse:
            if column > 1:
                share = read_number(text, self._headings[column - 2])
                return use.with_rate(period, **{TripRate._fields[column - 1]: share})
            if text.strip():
                return use.with_rate(period, equation=read_equation(text))
            return replace(use, rates={k: rate for k, rate in use.rates.items() if k != period})

        self._set(changed)

    def _choose_library(self) -> None:
        kinds = f"{tr('Tables')} (*.xlsx *.xls *.csv *.tsv *.txt)"
        path, _ = QFileDialog.getOpenFileName(self, tr("Rate library"), "", kinds)
        if path:
            with self._editor.attempt():
                count = len(choose_library(path))
                self._editor.workspace.tell(tr("Land uses in the library: {count}.", count=count))

    def _save_starter(self) -> None:
        path, _ = QFileDialog.getSaveFileName(
            self, tr("Rate library"), "rates.xlsx", table_filter()
        )
        if path:
            with self._editor.attempt():
                self._editor.workspace.tell(save_starter(path))


def periods_of(view: SiteView) -> list[str]:
    return [
        name or view.state.period_of(view.scenario) or view.development.hour
        for name in view.state.peak_names
    ]
