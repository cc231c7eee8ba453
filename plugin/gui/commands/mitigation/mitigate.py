"""Finding what would mitigate the current intersection, and keeping it as a scenario."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsFeedback
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSlot
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QHeaderView, QTableWidgetItem

from .....engines.common.errors import CapacityError
from .....engines.common.progress import check_canceled
from .....engines.common.translation import tr, tr_later
from .....engines.common.values import quoted, to_text
from .....engines.documents.palette import LIGHT, LOS_COLORS, ink_on
from .....engines.methods.registry import analyze
from .....engines.model.fields import intersection_title
from .....engines.model.method_names import AUTO
from .....engines.studies.fair_share import is_mitigation
from .....engines.studies.mitigation import (
    MOST_MEASURES,
    FinderOptions,
    Mitigation,
    Proposal,
    mitigate,
)
from .....engines.studies.mitigation.in_study import StudySite
from .....engines.studies.scenarios.by_peak import peak_part
from ....reports.mitigation_page import (
    measures_text,
    mitigation_html,
    outcomes_text,
    proposal_html,
    status_text,
    worst_letter,
)
from ....scenarios import load_scenarios, scenario_of
from ....scenarios.mitigating import add_mitigation, extend_mitigation, intervals_at
from ...command import Command, Section
from ...current_site import current_site
from ...mitigation_options import OptionBoxes
from ...page_dialog import PageDialog, offer_methods, offer_targets
from ...scenarios.switch import switch_to
from ...workspace import Workspace

_PAUSE_MS = 250  # after a change of the options, before the search starts again


class MitigateDialog(PageDialog):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, "mitigate", 175)
        self.found: Mitigation | None = None
        inputs = self.result_on_map.inputs
        legs = [approach.name for approach in inputs.intersection.entries] if inputs else []
        self.boxes = OptionBoxes(self.kinds, self.legs, legs)
        offer_methods(self.method)
        self._site = current_site(workspace)
        offer_targets(self.target)
        self.most.setRange(1, MOST_MEASURES)
        self.most.setValue(FinderOptions.most)
        self._name_scenario()
        self._arrange()
        self._choose_default()
        pause = QTimer(self, singleShot=True, interval=_PAUSE_MS, timeout=self.search)
        for signal in (
            self.boxes.changed,
            self.method.currentIndexChanged,
            self.target.currentIndexChanged,
            self.most.valueChanged,
        ):
            signal.connect(self._clear)
            signal.connect(lambda *_: pause.start())
        self.restore.clicked.connect(self.boxes.restore_weights)
        self.proposals.itemSelectionChanged.connect(self._show_chosen)
        self.keep.clicked.connect(self._keep)
        self.here.clicked.connect(self._apply_here)
        self.search()

    def search(self) -> None:
        site, study = self._site, self.intersections.study
        counts = partial(intervals_at, study, to_text(self.fields.get("int_id")))
        target = self.target.currentData()
        method, options = self._method(), self.boxes.options(self.most.value())

        def work(feedback: QgsFeedback) -> Mitigation:
            pulse, progress = partial(check_canceled, feedback), feedback.setProgress
            return mitigate(StudySite(*site, counts), method, target, options, pulse, progress)

        self._clear()
        self.compute(tr("Find mitigation"), work, self._list)
        self._task.progressChanged.connect(self._show_progress)

    @pyqtSlot(float)
    def _show_progress(self, percent: float) -> None:
        if self.found is None and self.sender() is self._task:
            self.status.setText(f"{tr('Working…')} {percent:.0f} %")

    def saved_body(self) -> str:
        if self.found is None:
            return super().saved_body()
        return mitigation_html(self.fields, self.found, self._chosen(), LIGHT)

    def present_error(self, error: CapacityError) -> None:
        self.status.clear()
        super().present_error(error)

    def _chosen(self) -> Proposal | None:
        row = self.proposals.currentRow()
        return self.found.listed[row] if self.found and row >= 0 else None

    def _name_scenario(self) -> None:
        study, parent = self.intersections.study, scenario_of(self.intersections.layer)
        wanted = tr("{name} mitigated", name=parent or intersection_title(self.fields))
        self.scenario.setText(load_scenarios(study).unused_name(wanted) if study else wanted)

    def _choose_default(self) -> None:
        """A scenario that already mitigates its parent gathers the other intersections too."""
        gathers = is_mitigation(self._site.state, self._site.scenario)
        (self.here if gathers or self.intersections.study is None else self.keep).setDefault(True)

    def _arrange(self) -> None:
        self.columns.setStretch(1, 1)
        bar = self.kinds_scroll.verticalScrollBar().sizeHint().width()
        self.kinds_scroll.setMinimumWidth(self.kinds_page.sizeHint().width() + bar)
        self.splitter.setSizes([1400, 1600])
        self.proposals.setHorizontalHeaderLabels(
            [tr("Measures"), tr("Cost"), tr("LOS"), tr("Result")]
        )
        header = self.proposals.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        queued = Qt.ConnectionType.QueuedConnection  # once the columns have their widths
        header.sectionResized.connect(self.proposals.resizeRowsToContents, queued)
        self.proposals.setTextElideMode(Qt.TextElideMode.ElideNone)

    def _method(self) -> str:
        """The map's method counts as a choice only where it is not the intersection's own."""
        shown = self.result_on_map.method
        own = analyze(self.fields, AUTO, self.intersections.settings).method
        return str(self.method.currentData() or (AUTO if shown in ("", own) else shown))

    def _clear(self) -> None:
        self.abandon()
        self.found = None
        self.proposals.setRowCount(0)
        self._show_chosen()
        self.status.setText(tr("Working…"))

    def _list(self, found: Mitigation) -> None:
        self.found = found
        self.status.setText(status_text(found))
        self._show_chosen()
        self.proposals.setRowCount(len(found.listed))
        for row, each in enumerate(found.listed):
            letter = worst_letter(each)
            texts = (measures_text(each), to_text(each.cost), letter, outcomes_text(each))
            items = [QTableWidgetItem(text) for text in texts]
            for item in items[1:3]:
                item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
            items[2].setBackground(QColor(LOS_COLORS[letter]))
            items[2].setForeground(QColor(ink_on(letter)))
            for column, item in enumerate(items):
                self.proposals.setItem(row, column, item)
        self.proposals.resizeRowsToContents()
        self.proposals.selectRow(found.listed.index(found.recommended) if found.recommended else 0)

    def _show_chosen(self) -> None:
        chosen = self._chosen()
        for button in (self.keep, self.here):
            button.setEnabled(chosen is not None)
        if chosen:
            self.present(partial(proposal_html, chosen))
        else:
            self.present_text("")

    def _keep(self) -> None:
        name = self.scenario.text().strip()
        with self.workspace.reporting(self.show_error):
            study, parent = (
                self.intersections.require_study(),
                scenario_of(self.intersections.layer),
            )
            add_mitigation(study, name, parent, filter(None, [self._chosen()]))
            switch_to(self.workspace, name)
            self.workspace.tell(tr("The scenario {name} was added.", name=quoted(name)))
            self.reject()

    def _apply_here(self) -> None:
        """This is how one scenario comes to mitigate several intersections."""
        chosen = self._chosen()
        if chosen is None:
            return
        with self.workspace.reporting(self.show_error):
            if _is_one_edit(chosen):
                # Naming the method lets go of the one by which the map was last drawn.
                changes = {"method": chosen.fields.get("method"), **chosen.changes}
                self.change_intersection(changes, tr("Find mitigation"))
            elif self._site.scenario:
                study = self.intersections.require_study()
                extend_mitigation(study, self._site.scenario, chosen)
            elif self.intersections.study is None:
                self.change_intersection(chosen.changes, tr("Find mitigation"))
            else:
                raise CapacityError(
                    tr("This proposal changes volumes or another peak. Apply it as a scenario.")
                )
            name = intersection_title(self.fields)
            self.workspace.tell(
                tr("The proposal was applied to {intersection}.", intersection=name)
            )
            self.reject()


def _is_one_edit(proposal: Proposal) -> bool:
    """Whether editing the layer, which shows one peak, is all that it takes."""
    _, *others = proposal.peaks.values()
    reroutes = any(step.kind == "restriction" for step in proposal.steps)
    return not reroutes and not any(peak_part(each.changes) for each in others)


# fmt: off
COMMANDS = (
    Command("mitigate", tr_later("Find Mitigation…"), Section.MITIGATION, 10,
            lambda workspace: MitigateDialog(workspace).open(), icon="mitigate"),
)
# fmt: on
