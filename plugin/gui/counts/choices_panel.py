"""Where the user sees how a file's columns were read, and corrects them."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QComboBox, QTabBar, QTableWidgetItem, QWidget

from ....engines.common.translation import tr, tr_later
from ....engines.common.values import quoted
from ....engines.counts.count import clock_text
from ....engines.documents.markup import element
from ....engines.formats.count_files.choices import (
    AUTO,
    QUESTIONS,
    ReadingChoices,
    corrections_text,
    on_sheet,
    read_corrections,
)
from ....engines.formats.count_files.column_uses import USE_KINDS, SheetView
from ....engines.formats.count_files.reading import CountReading
from ....engines.formats.count_files.times.clock import is_day_fraction, numeric_stamps
from ....engines.formats.spreadsheet.xlsx import column_letters
from ....engines.model.fields import MOVEMENTS
from ....engines.model.legs import APPROACHES
from ..forms import load_form

#: The corrections on offer besides the movements, with their labels.
_USES = {
    "ignore": tr_later("Not read"),
    "pedestrians": tr_later("Pedestrians"),
    "bicycles": tr_later("Bicycles"),
    "start time": tr_later("Start of interval"),
    "end time": tr_later("End of interval"),
    "date": tr_later("Date"),
    "site": tr_later("Site"),
    "movement": tr_later("Movement"),
    "class": tr_later("Vehicle class"),
    "volume": tr_later("Volume"),
}
_MOST_COLUMNS = 200
_HEADING_ROWS = 2
_WIDEST_COLUMN = 14  # letters
#: Red, green and blue of each of ``USE_KINDS``. They are laid thinly over a light or a dark theme.
_TINTS = {
    "vehicles": (0, 114, 178), "crossing": (0, 158, 115), "label": (230, 159, 0),
    "total": (170, 100, 200), "unknown": (255, 0, 0), "unread": (128, 128, 128),
}  # fmt: skip
_OPACITY = 60


class ChoicesPanel(QWidget):
    changed = pyqtSignal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        load_form("count_choices", self)
        self.answers = {name: QComboBox(self) for name in QUESTIONS}
        for at, (name, box) in enumerate(self.answers.items()):
            label, answers = QUESTIONS[name]
            box.addItem(tr("Automatic"), AUTO)
            for key, text in answers.items():
                box.addItem(tr(text), key)
            box.activated.connect(self.changed)
            (self.more_questions if at % 2 else self.questions).addRow(tr(label), box)
        self._views: list[SheetView] = []
        self._choices = ReadingChoices()
        self.sheets = QTabBar(self)
        self.sheets.setExpanding(False)
        self.layout().insertWidget(0, self.sheets)
        self.key.setText(" ".join(map(_swatch, USE_KINDS)))
        self.sheets.currentChanged.connect(self._show_sheet)
        self.cells.itemSelectionChanged.connect(self._offer_uses)
        self.use.activated.connect(self._reassign)
        self.corrections.editingFinished.connect(self._on_typed)

    def choices(self) -> ReadingChoices:
        answers = {name: box.currentData() for name, box in self.answers.items()}
        return ReadingChoices(**answers, corrections=read_corrections(self.corrections.text()))

    def present(self, reading: CountReading) -> None:
        for name, box in self.answers.items():
            box.setCurrentIndex(box.findData(getattr(reading.choices, name)))
        self.corrections.setText(corrections_text(reading.choices.corrections))
        names = [view.grid.name for view in reading.sheets]
        is_same = names == [view.grid.name for view in self._views]
        at = self.sheets.currentIndex() if is_same else _first_to_see(reading)
        self._views, self._choices = reading.sheets, reading.choices
        self.sheets.blockSignals(True)
        while self.sheets.count():
            self.sheets.removeTab(0)
        for name in names:
            self.sheets.addTab(name.replace("&", "&&"))
        self.sheets.setCurrentIndex(at)
        self.sheets.blockSignals(False)
        for widget in (self.sheets, self.every_sheet):
            widget.setVisible(len(names) > 1)
        self._show_sheet()

    def _show_sheet(self) -> None:
        table, chosen = self.cells, self._column()
        table.clear()
        view = self._views[self.sheets.currentIndex()] if self._views else None
        rows = view.grid.rows if view else []
        uses = {one.at: one for one in view.columns} if view else {}
        width = min(_MOST_COLUMNS, max((len(row.cells) for row in rows), default=0))
        table.setRowCount(len(rows))
        table.setColumnCount(width)
        table.setVerticalHeaderLabels([str(row.number) for row in rows])
        for at in range(width):
            use = uses.get(at)
            said = (use.use or tr(USE_KINDS[use.kind])) if use else ""
            table.setHorizontalHeaderItem(at, QTableWidgetItem(f"{column_letters(at)}\n{said}"))
            if use:
                table.horizontalHeaderItem(at).setToolTip(element("p", use.heading))
            clocks = _clocks([row.text(at) for row in rows]) if use and use.kind == "label" else {}
            for line, row in enumerate(rows):
                text = row.text(at)
                item = QTableWidgetItem(clocks.get(text) or text)
                item.setToolTip(element("p", text) if len(text) > 4 else "")
                if view and use and (row.sideways or row.number >= view.first_row):
                    item.setBackground(QColor(*_TINTS[use.kind], _OPACITY))
                if text.isdecimal():
                    item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
                table.setItem(line, at, item)
        table.resizeColumnsToContents()
        table.resizeRowsToContents()
        widest = self.fontMetrics().averageCharWidth() * _WIDEST_COLUMN
        for at in range(width):
            least = table.horizontalHeader().sectionSizeHint(at)
            table.setColumnWidth(at, max(least, min(widest, table.columnWidth(at))))
        if chosen is not None and chosen < width:
            table.selectColumn(chosen)
        if view and rows and width:  # to the last headings, past any title rows
            first = sum(row.number < view.first_row for row in rows)
            table.scrollToItem(
                table.item(max(0, first - _HEADING_ROWS), min(chosen or 0, width - 1)),
                QAbstractItemView.ScrollHint.PositionAtTop,
            )
        self._offer_uses()

    def _column(self) -> int | None:
        return next((index.column() for index in self.cells.selectedIndexes()), None)

    def _offer_uses(self) -> None:
        at = self._column()
        self.use.clear()
        self.use.setEnabled(at is not None)
        if at is None:
            self.use_label.setText(tr("Click a column to change what it holds."))
            return
        self.use_label.setText(tr("Read column {column} as", column=column_letters(at)))
        current = self._choices.on(self._views[self.sheets.currentIndex()].grid.name).column(at)
        uses = {
            current: current,
            "": tr("As read"),
            **{use: tr(text) for use, text in _USES.items()},
            **{name: name for name in (*MOVEMENTS, *APPROACHES)},
        }
        for use, label in uses.items():
            self.use.addItem(label, use)
        self.use.setCurrentIndex(self.use.findData(current))

    def _reassign(self) -> None:
        at, shown = self._column(), self._views[self.sheets.currentIndex()]
        if at is None:
            return

        def heading(view: SheetView) -> str | None:
            return next((one.heading for one in view.columns if one.at == at), None)

        alike = [view for view in self._views if heading(view) == heading(shown)]
        corrections = dict(self._choices.corrections)
        if not self.use.currentData():
            corrections.pop(column_letters(at), None)
        for view in alike if self.every_sheet.isChecked() else [shown]:
            sheet = view.grid.name if len(self._views) > 1 else ""
            corrections[on_sheet(sheet, column_letters(at))] = self.use.currentData()
        self.corrections.setText(corrections_text({k: v for k, v in corrections.items() if v}))
        self.changed.emit()

    def _on_typed(self) -> None:
        if self.corrections.isModified():
            self.corrections.setModified(False)
            self.changed.emit()


def _swatch(kind: str) -> str:
    color = "rgba({}, {}, {}, {})".format(*_TINTS[kind], _OPACITY)
    label = escape(tr(USE_KINDS[kind])).replace(" ", "&nbsp;")
    return f'<span style="background-color: {color}">&nbsp;{label}&nbsp;</span>'


def _first_to_see(reading: CountReading) -> int:
    """The sheet that the problem names, or else the first that has a table."""
    named = [
        at for at, view in enumerate(reading.sheets) if quoted(view.grid.name) in reading.problem
    ]
    return next(iter(named or [at for at, view in enumerate(reading.sheets) if view.columns]), 0)


def _clocks(cells: list[str]) -> dict[str, str]:
    """A workbook's fractions of a day, as the spreadsheet shows them."""
    stamps = numeric_stamps(set(filter(is_day_fraction, cells)))
    return {text: clock_text(stamp.minute) for text, stamp in stamps.items()}
