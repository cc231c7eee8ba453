"""One intersection's inputs and live result."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Callable

from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.common.values import to_text
from ....engines.documents.palette import LOS_COLORS, NO_RESULT, Theme, ink_on
from ....engines.methods.registry import methods_for
from ....engines.methods.signal.analysis import plan_of
from ....engines.model.adding_legs import with_leg
from ....engines.model.field_entry import guessed_fields
from ....engines.model.fields import intersection_title
from ....engines.model.intersection import Control
from ....engines.model.method_names import method_label
from ...reports.result_page import headline_text, other_figures
from ..forms import load_form, restyle, show_problem, theme_of
from .cell import Cell
from .choice_lines import ChoiceLines
from .editor_state import EditorState
from .grid import CellGrid
from .intersection_view import IntersectionView
from .rings_view import RingsView
from .rows import identity_rows, movement_rows, sections

_LINES_OF_NOTES = 4

Enter = Callable[[Mapping[str, str]], None]


class Editor(QWidget):
    """It shows a ``EditorState`` and hands what is typed to ``enter``. It knows no layer."""

    hinted = pyqtSignal(str)

    def __init__(self, enter: Enter, add_leg: Callable[[str], bool] = lambda _: False) -> None:
        """``add_leg`` may deal with a new leg itself, and says whether it did."""
        super().__init__()
        load_form("editor", self)
        self.page = page = QWidget()
        load_form("editor_page", page)
        self.scroll.setWidget(page)
        self.headline.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 2)  # no jumps
        self.headline.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.choices = (page.control, page.method, page.major)
        self.choice_lines = ChoiceLines(self.choices)
        page.choices_slot.addWidget(self.choice_lines)
        self.folds = {"rare": page.more, "rare_timing": page.more_timing}
        self.subject: EditorState | None = None
        self._enter, self._add_leg_elsewhere = enter, add_leg
        self._editable = True
        self._unfolded: set[str] = set()
        self.diagram, self.rings = IntersectionView(), RingsView()
        self.grids = {
            "identity": CellGrid(enter, (6, 20, 5)),
            "movements": CellGrid(enter, (3, 10, 5)),
            "timing": CellGrid(enter, (13, 5)),
            "rare_timing": CellGrid(enter, (13, 5)),
            "common": CellGrid(enter, (13, 5)),
            "rare": CellGrid(enter, (13, 5)),
        }
        self.page.diagram_slot.addWidget(self.diagram)
        self.page.rings_slot.addWidget(self.rings)
        for name, grid in self.grids.items():
            getattr(page, f"{name}_slot").addWidget(grid)
            grid.unfold_toggled.connect(self._toggle)
            grid.cell_focused.connect(self._on_focus)
        for group in self.folds.values():
            group.setCollapsed(True)
            group.collapsedStateChanged.connect(self._redraw)
        for box in self.choices:
            box.activated.connect(self._on_choice)
            box.installEventFilter(self)
        self.diagram.lanes_chosen.connect(lambda field, text: self._try({field: text}))
        self.diagram.leg_chosen.connect(self._add_leg)
        self.rings.split_dragged.connect(
            lambda number, split: self._try({f"p{number}_split": to_text(round(split, 3))})
        )
        self.rings.phase_clicked.connect(lambda number: self.focus_on(f"p{number}_split"))
        self.confirm.clicked.connect(lambda: self._try({"guessed": ""}))

    @property
    def cells(self) -> dict[str, Cell]:
        return {name: cell for grid in self.grids.values() for name, cell in grid.cells.items()}

    def show_subject(self, subject: EditorState, *, editable: bool, another: bool) -> None:
        """``another``: it is not the intersection that was shown before."""
        corrected = self.subject is None or self.subject.error_field != subject.error_field
        self.subject, self._editable = subject, editable
        if another:
            self._unfolded = set()
            for grid in self.grids.values():
                grid.forget_typing()
        if another or corrected:
            self._reveal(subject)
        self._redraw()

    def finish_typing(self) -> None:
        for cell in self.cells.values():
            cell.offer()

    def focus_on(self, field: str) -> None:
        if field in self.cells:
            self.cells[field].setFocus(Qt.FocusReason.TabFocusReason)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self.diagram.fit(self.height())
        self._fit_notes()

    def eventFilter(self, watched: QObject, event: Any) -> bool:
        """The wheel scrolls the page. It must not change the control or method on its way."""
        if event.type() == QEvent.Type.Wheel:
            event.ignore()
            return True
        return False

    def _reveal(self, subject: EditorState) -> None:
        """Unfold whatever hides the field that is at fault."""
        parameter = subject.error_parameter
        if parameter is None:
            return
        if subject.error_field[2:3].isalpha():
            self._unfolded.add(parameter.name)
        rows = sections(subject, self._unfolded)
        for name, group in self.folds.items():
            if any(subject.error_field in row.fields for row in rows[name]):
                group.setCollapsed(False)

    def _redraw(self) -> None:
        subject, theme = self.subject, theme_of(self)
        if subject is None:
            return
        rows = sections(subject, self._unfolded)
        rows.update(movements=movement_rows(subject), identity=identity_rows())
        self.page.timing_box.setVisible(bool(rows["timing"]))
        self.page.more_timing.setVisible(bool(rows["rare_timing"]))
        for name, group in self.folds.items():
            rows[name] = [] if group.isCollapsed() else rows[name]
        rebuilt = [
            grid.show_rows(rows[name], subject, theme, self._unfolded)
            for name, grid in self.grids.items()
        ]
        cells = list(self.cells.values())
        named = len(self.grids["identity"].cells)
        order = [*cells[:named], *self.choices, *cells[named:]]
        for before, after in zip(order, order[1:]) if any(rebuilt) else ():
            QWidget.setTabOrder(before, after)
        for cell in cells:
            cell.setReadOnly(not self._editable)
            if cell.hasFocus():
                self.hinted.emit(cell.state.hint)
        self.diagram.editable = self._editable
        self.diagram.show_subject(subject, theme)
        self.diagram.fit(self.height())
        plan = plan_of(subject.result) if self._editable else None
        fixed = plan.controller.splits if plan and plan.controller.mode.has_fixed_cycle else {}
        self.rings.show_detail(subject.result.details, theme, fixed)
        self._show_choices(subject, theme)
        self._show_headline(subject, theme)

    def _show_headline(self, subject: EditorState, theme: Theme) -> None:
        result, letter = subject.result, subject.result.los or "?"
        self.badge.setText(letter)
        restyle(
            self.badge,
            f"background-color: {LOS_COLORS.get(letter, NO_RESULT)}; color: {ink_on(letter)}; "
            "border-radius: 6px; font-size: 20pt; font-weight: bold;",
        )
        self.title.setText(intersection_title(subject.fields))
        beside_its_field = subject.error_field in self.cells
        if beside_its_field:
            self.headline.setText(tr("No result: see {field}", field=subject.error_field))
        else:
            figures = [headline_text(result), *other_figures(result)]
            half = (len(figures) + 1) // 2
            lines = (" · ".join(part) for part in (figures[:half], figures[half:]) if part)
            self.headline.setText("\n".join(lines))
        self.headline.setToolTip(result.title)
        show_problem(self.problem, result.note * bool(result.error and not beside_its_field))
        self.notes.setText("\n".join(result.notes))
        restyle(self.notes, f"background-color: {theme.warning}; padding: 4px;")
        self.notes_scroll.setVisible(bool(result.notes))
        self._fit_notes()
        guessed = guessed_fields(subject.fields)
        self.confirm.setVisible(self._editable and bool(guessed))
        self.confirm.setText(_confirming(guessed))

    def _fit_notes(self) -> None:
        """Messages are at the foot, where they move no cell. Long ones scroll."""
        most = _LINES_OF_NOTES * self.fontMetrics().lineSpacing() + 8
        self.notes_scroll.setFixedHeight(min(most, max(0, self.notes.heightForWidth(self.width()))))

    def _show_choices(self, subject: EditorState, theme: Theme) -> None:
        intersection, result = subject.intersection, subject.result
        control = intersection.control or Control.SIGNAL
        controls = {choice.value: choice.label for choice in Control}
        own = intersection.control.value if intersection.control else subject.fields.get("control")
        self._fill(self.page.control, controls, to_text(own), tr("Choose the control…"))

        methods = {"": tr("{method} (default)", method=method_label(subject.usual_method))}
        methods.update({method: method_label(method) for method in methods_for(control)})
        chosen = intersection.method or to_text(subject.fields.get("method"))
        self._fill(
            self.page.method, methods, result.method if subject.method_is_borrowed else chosen
        )

        pairs = () if intersection.layout else intersection.streets
        names = [" ".join(approach.name for approach in street) for street in pairs]
        same = [name for name in names if set(name.split()) == set(intersection.major)]
        major = same[0] if same else to_text(subject.fields.get("major"))
        streets = {name: tr("Major street: {names}", names=name) for name in names}
        self._fill(self.page.major, {"": tr("Major street: not set"), **streets}, major)
        needed = control in (Control.TWSC, Control.DIAMOND, Control.SPUI)
        self.page.major.setVisible(needed or subject.error_field == "major")
        for box in self.choices:
            faulty = subject.error_field == box.objectName()
            guessed = box.objectName() in guessed_fields(subject.fields)
            restyle(
                box,
                f"QComboBox {{ color: {theme.error}; }}" * faulty
                + f"QComboBox {{ background-color: {theme.warning}; }}" * guessed,
            )
        self.choice_lines.arrange()

    def _fill(self, box: QComboBox, choices: Mapping[str, str], own: str, empty: str = "") -> None:
        box.clear()
        for key, label in {**choices, own: choices.get(own, own or empty)}.items():
            box.addItem(label, key)
        box.setCurrentIndex(box.findData(own))
        box.setEnabled(self._editable)

    def _on_choice(self) -> None:
        box = self.sender()
        self._try({box.objectName(): box.currentData()})

    def _try(self, texts: Mapping[str, str]) -> None:
        try:
            self._enter(texts)
        except CapacityError as error:
            self._redraw()
            show_problem(self.problem, str(error))

    def _add_leg(self, name: str) -> None:
        if self.subject and not self._add_leg_elsewhere(name):
            changes = with_leg(self.subject.fields, self.subject.intersection, name)
            self._try({field: to_text(value) for field, value in changes.items()})

    def _toggle(self, parameter: str) -> None:
        self._unfolded ^= {parameter}
        self._redraw()

    def _on_focus(self, cell: Cell) -> None:
        self.hinted.emit(cell.state.hint)
        self.scroll.ensureWidgetVisible(cell, 0, 2 * cell.height())


def _confirming(guessed: Sequence[str]) -> str:
    kinds = {"control" if name == "major" else name.rpartition("_")[2] for name in guessed}
    if kinds == {"control"}:
        return tr("Confirm the guessed control")
    if kinds == {"lanes"}:
        return tr("Confirm the guessed lanes")
    if kinds == {"control", "lanes"}:
        return tr("Confirm the guessed lanes and control")
    return tr("Confirm the guessed values")
