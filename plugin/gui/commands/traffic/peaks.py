"""Adding peaks, filling them from counts, renaming and deleting them."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QInputDialog

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.studies.scenarios.by_peak import ONLY_PEAK, new_peak_name
from ....resources import NAME
from ....scenarios.peaks import add_peak, delete_peak, fill_from_counts, rename_peak
from ....storage.peaks import load_peaks
from ...command import Command, Section
from ...forms import FormDialog
from ...scenarios.switch import switch_peak
from ...workspace import Workspace


class AddPeakDialog(FormDialog):
    def __init__(self, workspace: Workspace) -> None:
        intersections = workspace.intersections()
        names = load_peaks(intersections.require_study()).names
        super().__init__(workspace, "peaks")
        self._layer, self._is_first = intersections.layer, list(names) == [ONLY_PEAK]
        self.present.setText("AM")
        self.present.setVisible(self._is_first)
        self.present_label.setVisible(self._is_first)
        self.peak.setText(next((name for name in ("PM", "AM", "MD") if name not in names), ""))

    def apply(self) -> None:
        present = new_peak_name((), self.present.text()) if self._is_first else ""
        switch_peak(self.workspace, add_peak(self._layer, self.peak.text(), present))


def _from_counts(workspace: Workspace) -> None:
    intersections = workspace.intersections()
    notes = fill_from_counts(intersections.layer)
    names = ", ".join(load_peaks(intersections.require_study()).names)
    workspace.tell(tr("The study has the peaks {names}.", names=names), notes)


def _rename(workspace: Workspace) -> None:
    intersections = workspace.intersections()
    shown = load_peaks(intersections.require_study()).own
    label = tr("The name of the peak on the map:")
    name, chosen = QInputDialog.getText(workspace.window, NAME, label, text=shown)
    if chosen and name != shown:
        notes = rename_peak(intersections.layer, shown, name)
        workspace.tell(tr("The peak is now called {name}.", name=name.strip()), notes)


def _delete(workspace: Workspace) -> None:
    intersections = workspace.intersections()
    others = list(load_peaks(intersections.require_study()).others)
    if not others:
        raise CapacityError(tr("The study has no peak but the one on the map."))
    label = tr("Delete the traffic, trips and timing of this peak for good:")
    name, chosen = QInputDialog.getItem(workspace.window, NAME, label, others, 0, False)
    if chosen:
        delete_peak(intersections.layer, name)


# fmt: off
COMMANDS = (
    Command("peaks", tr_later("Peaks"), Section.COUNTS, 30, children=(
        Command("peaks_from_counts", tr_later("Fill Peaks from Counts"), run=_from_counts),
        Command("add_peak", tr_later("Add Peak…"),
                run=lambda workspace: AddPeakDialog(workspace).open()),
        Command("rename_peak", tr_later("Rename Peak…"), run=_rename),
        Command("delete_peak", tr_later("Delete Peak…"), run=_delete),
    )),
)
# fmt: on
