"""``attach_counts``, ``use_counts``, ``check_counts`` and ``remove_counts``."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.common.values import quoted
from .....engines.counts.matching import CountMatcher, Match
from .....engines.counts.peak_fields import BUSIEST
from .....engines.formats.spreadsheet.grids import count_filter
from .....engines.network.balance import TOLERANCE_PERCENT
from ....counts.attaching import attach, plan_attaching
from ....counts.layer_nodes import read_nodes
from ....counts.proposal import Attachment, propose, read_files
from ....counts.saved_corrections import save_choices, saved_matches
from ....counts.stored import stored_peaks
from ....counts.study_counts import check_study, remove_counts, use_peak_hour
from ....layers.intersections import IntersectionLayer
from ....scenarios.peaks import fill_from_counts
from ....storage.schema import Record
from ...base import Algorithm, intersection_layer
from ...count_options import (
    peak_options,
    peak_parameters,
    reading_choices,
    reading_parameters,
    show_period,
)
from ...parameters.choices import Choice, period_labels
from ...parameters.options import number_parameter
from ...run_context import RunContext

_NO_PERIOD = "none"


class AttachCounts(Algorithm):
    key = "attach_counts"
    title = tr_later("Attach counts")
    about = tr_later(
        "Reads a count file, or a folder of them, and matches each count to an intersection by id, "
        "coordinates or street names. The study keeps the raw counts, and the intersections get "
        "the volumes of one peak hour. A file that cannot be read does not stop the others."
    )
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))
        self.addOutput(QgsProcessingOutputNumber("ATTACHED", tr("Intersections with new counts")))
        yield intersection_layer()
        yield QgsProcessingParameterFile(
            "FILE", tr("Count file"), optional=True, fileFilter=count_filter()
        )
        periods = {
            BUSIEST: tr("The busiest peak hour"),
            **period_labels(),
            _NO_PERIOD: tr("Nothing: only keep the counts"),
        }
        folder = QgsProcessingParameterFile.Behavior.Folder
        yield QgsProcessingParameterFile(
            "FOLDER", tr("Folder of count files"), folder, optional=True
        )
        yield Choice("PERIOD", tr("Fill volumes from"), periods, BUSIEST)
        yield from peak_parameters()
        yield QgsProcessingParameterString("JUNCTION", tr("Attach to this int_id"), optional=True)
        yield Choice(
            "ROTATION",
            tr("Rotate the legs clockwise"),
            {str(n): f"{n}°" for n in range(0, 360, 45)},
            "0",
        )
        yield QgsProcessingParameterBoolean(
            "CREATE", tr("Create intersections for counts with coordinates"), True
        )
        yield QgsProcessingParameterBoolean(
            "REPLACE", tr("Replace the intersections' earlier counts"), False
        )
        yield QgsProcessingParameterBoolean(
            "REMEMBER", tr("Save my corrections for such files"), False
        )
        yield from reading_parameters()

    def execute(self, call: RunContext) -> dict[str, Any]:
        if call.given("FILE") == call.given("FOLDER"):
            raise CapacityError(tr("Choose a count file or a folder."))
        intersections, options = IntersectionLayer(call.layer()), peak_options(call)
        path = Path(call.get("File", "FILE" if call.given("FILE") else "FOLDER"))
        readings = read_files(path, reading_choices(call), call.feedback)
        if all(reading.problem for reading in readings):
            raise CapacityError(" ".join(reading.problem for reading in readings))
        for reading in readings:
            call.log(reading.facts, reading.warnings)
        nodes = read_nodes(intersections)
        matcher, counts = CountMatcher(nodes), [count for one in readings for count in one.counts]
        attachments = propose(counts, matcher, saved_matches(intersections.study))
        for attachment in attachments:
            _correct(call, attachment, matcher)
            node, reason, _ = attachment.match
            if node:
                call.feedback.pushInfo(f"{attachment.count.label} → {node.title}. {reason}")
        period = call.key("PERIOD").replace(_NO_PERIOD, "")
        replace, remember = (call.get("Boolean", name) for name in ("REPLACE", "REMEMBER"))
        into = intersections.study, nodes, intersections.settings
        plan = plan_attaching(*into, attachments, options, period, replace=replace)
        outcome = attach(intersections, plan, fill_from_counts, remember=remember)
        for reading in readings:
            if remember and not reading.problem:
                save_choices(reading)
        for note in outcome.notes:
            call.feedback.pushWarning(note)
        call.feedback.pushInfo(outcome.summary())
        return {"OUTPUT": intersections.layer.id(), "ATTACHED": outcome.attached}


def _correct(call: RunContext, attachment: Attachment, matcher: CountMatcher) -> None:
    if not call.get("Boolean", "CREATE"):
        attachment.match = attachment.match._replace(is_new=False)
    if call.given("JUNCTION"):
        int_id = call.get("String", "JUNCTION").strip()
        nodes = matcher.with_id(int_id)
        if len(nodes) != 1:
            raise CapacityError(
                tr("{value} is not the int_id of one intersection.", value=quoted(int_id))
            )
        attachment.match, attachment.corrected = Match(nodes[0], tr("Chosen by you.")), True
    if call.key("ROTATION") != "0":
        attachment.rotation, attachment.corrected = int(call.key("ROTATION")), True


class UseCounts(Algorithm):
    key = "use_counts"
    title = tr_later("Use counted peak hour")
    about = tr_later("Fills the intersections' volumes from one peak hour of the study's counts.")
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))
        yield intersection_layer()
        yield Choice("PERIOD", tr("Period"), period_labels(), "PM")

    def execute(self, call: RunContext) -> dict[str, Any]:
        layer = call.layer()
        intersections = IntersectionLayer(layer)
        peaks = stored_peaks(intersections.require_study(), [call.key("PERIOD")])
        show_period(layer, peaks)
        intersections = IntersectionLayer(layer)
        for note in use_peak_hour(intersections, peaks)[1]:
            call.feedback.pushWarning(note)
        return {"OUTPUT": layer.id()}


class CheckCounts(Algorithm):
    key = "check_counts"
    title = tr_later("Check counts")
    about = tr_later(
        "Lists missing intervals, approaches whose counts drop to zero, volume on a movement with "
        "no lane, and imbalance between neighboring intersections."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_layer()
        yield number_parameter(
            "TOLERANCE", f"{tr('Imbalance allowed')}, %", 0, 100, TOLERANCE_PERCENT
        )
        table = QgsProcessing.SourceType.TypeVector
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Checks"), table)

    def read_layers(self, call: RunContext) -> None:
        intersections = IntersectionLayer(call.layer())
        self._checked = intersections.study, read_nodes(intersections), intersections.settings

    def execute(self, call: RunContext) -> dict[str, Any]:
        names = ("int_id", "name", "check", "note")
        records = [
            Record(dict(zip(names, (node.int_id, node.title, check, text))))
            for node, check, text in check_study(
                *self._checked, call.get("Double", "TOLERANCE"), call.feedback
            )
        ]
        table = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
        return {"OUTPUT": call.write("OUTPUT", records, *table, always=names)}


class RemoveCounts(Algorithm):
    key = "remove_counts"
    title = tr_later("Remove counts")
    about = tr_later("Removes an intersection's raw counts from the study. Its volumes stay.")

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputNumber("REMOVED", tr("Intersections")))
        yield intersection_layer()
        yield QgsProcessingParameterString("JUNCTION", tr("The intersection's int_id"))

    def read_layers(self, call: RunContext) -> None:
        self._study = IntersectionLayer(call.layer()).require_study()

    def execute(self, call: RunContext) -> dict[str, Any]:
        return {"REMOVED": remove_counts(self._study, [call.get("String", "JUNCTION").strip()])}


ALGORITHMS = (AttachCounts, UseCounts, CheckCounts, RemoveCounts)
