"""Adding, filling, showing, renaming and deleting peaks."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, ClassVar

from qgis.core import QgsProcessingOutputVectorLayer

from .....engines.common.translation import tr, tr_later
from ....scenarios.peaks import add_peak, delete_peak, fill_from_counts, rename_peak, show_peak
from ...base import Algorithm, intersection_layer
from ...parameters.scenarios import text_parameter
from ...run_context import RunContext


class _PeakAlgorithm(Algorithm):
    changes_layers = True
    takes_name: ClassVar[bool] = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))
        yield intersection_layer()
        if self.takes_name:
            yield text_parameter("NAME", tr("Peak"), optional=False)

    def execute(self, call: RunContext) -> dict[str, Any]:
        self.change(call)
        return {"OUTPUT": call.layer().id()}

    def change(self, call: RunContext) -> None:
        raise NotImplementedError


class AddPeak(_PeakAlgorithm):
    key = "add_peak"
    title = tr_later("Add peak")
    about = tr_later(
        "Adds a peak, such as PM, with the timing of the one on the map and no traffic yet. In a "
        "study with no peaks, the first name goes to the volumes that it already has."
    )

    def change(self, call: RunContext) -> None:
        add_peak(call.layer(), call.get("String", "NAME"))


class ShowPeak(_PeakAlgorithm):
    key = "show_peak"
    title = tr_later("Show peak on the map")
    about = tr_later("Puts a peak's traffic, timing and results into the study's layers.")

    def change(self, call: RunContext) -> None:
        show_peak(call.layer(), call.get("String", "NAME"))


class RenamePeak(_PeakAlgorithm):
    key = "rename_peak"
    title = tr_later("Rename peak")
    about = tr_later(
        "Gives a peak another name. Its traffic, trips and timing stay, and a land use that has no "
        "rate of the new name keeps the one that it had."
    )

    def declare(self) -> Iterable[Any]:
        yield from super().declare()
        name = text_parameter("NEW_NAME", tr("New name"), optional=False)
        name.setHelp(tr("The name that the peak is to have, of up to 20 characters."))
        yield name

    def change(self, call: RunContext) -> None:
        names = (call.get("String", name) for name in ("NAME", "NEW_NAME"))
        call.log(warnings=rename_peak(call.layer(), *names))


class DeletePeak(_PeakAlgorithm):
    key = "delete_peak"
    title = tr_later("Delete peak")
    about = tr_later("Deletes a peak's traffic, trips and timing from the base and every scenario.")

    def change(self, call: RunContext) -> None:
        delete_peak(call.layer(), call.get("String", "NAME"))


class PeaksFromCounts(_PeakAlgorithm):
    key = "peaks_from_counts"
    title = tr_later("Fill peaks from counts")
    about = tr_later(
        "Gives the study a peak for each peak hour in its counts (AM, MD and PM), with the counted "
        "traffic."
    )
    takes_name = False

    def change(self, call: RunContext) -> None:
        call.log(warnings=fill_from_counts(call.layer()))


ALGORITHMS = (AddPeak, ShowPeak, RenamePeak, DeletePeak, PeaksFromCounts)
