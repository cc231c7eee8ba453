"""Checking a study, and keeping the remarks with which its items were accepted."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import date

from ...engines.common.errors import CapacityError
from ...engines.common.progress import Feedback
from ...engines.common.translation import tr
from ...engines.documents.results import analyze_peaks
from ...engines.studies.checks import CheckItem, check_study
from ...engines.studies.checks.count_dates import count_concerns
from ...engines.studies.scenarios.outcomes import Outcomes
from ...engines.studies.scenarios.state import StudyState
from ..counts.stored import stored_intervals, stored_peaks
from ..storage.geopackage import TableSpec
from ..storage.study import Study

REMARKS = TableSpec("check_remarks", {"int_id": str, "kind": str, "subject": str, "remark": str})


def check_outcomes(
    study: Study | None, peaks: Sequence[Outcomes], today: date | None = None
) -> list[CheckItem]:
    """All items, accepted or not, from the outcomes of each peak. Safe in any thread."""
    if study is None:
        return check_study(peaks)
    settings = peaks[0].state.settings
    of_counts = count_concerns(
        stored_intervals(study),
        stored_peaks(study),
        today or date.today(),
        american=not (settings.metric or settings.mirrored),
    )
    remarks = {
        (row["int_id"] or "", row["kind"], row["subject"] or ""): row["remark"] or ""
        for row in study.read(REMARKS)
    }
    return check_study(peaks, of_counts, remarks)


def check_state(
    study: Study | None, state: StudyState, feedback: Feedback | None = None
) -> list[CheckItem]:
    """The same for every scenario and peak, by the methods of the map."""
    return check_outcomes(study, analyze_peaks(state, feedback=feedback))


def check_summary(items: Sequence[CheckItem]) -> str:
    accepted = sum(item.remark is not None for item in items)
    return tr(
        "Items that remain: {count}. Accepted: {accepted}.",
        count=len(items) - accepted,
        accepted=accepted,
    )


def save_remark(study: Study, items: Iterable[CheckItem], remark: str | None) -> None:
    """Accept items with a remark, or with None reopen them."""
    if remark is not None and not remark.strip():
        raise CapacityError(tr("Say why this is acceptable. The remark is kept in the study."))
    with study.transaction() as database:
        for item in items:
            rows = [] if remark is None else [(*item.identity, remark.strip())]
            database.replace(REMARKS, rows, dict(zip(REMARKS.columns, item.identity)))
