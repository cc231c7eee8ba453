"""A study's peaks in its file. The intersection layer holds one, and a table the others."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ...engines.common.progress import Feedback, tracked
from ...engines.studies.scenarios.by_peak import FieldsById
from ...engines.studies.scenarios.state import ONE_PEAK, StudyPeaks
from .format import PEAK_VALUES, PEAKS, PEAKS_PART
from .geopackage import reading
from .remembering import ReadBefore
from .study import Study

_IDS_AT_ONCE = 60
_read_before: ReadBefore[StudyPeaks] = ReadBefore()


def load_peaks(study: Study) -> StudyPeaks:
    return _read_before.get(study.path, study.revisions()[PEAKS_PART], lambda: _read(study))


def load_peak_names(study: Study) -> StudyPeaks:
    """Without the values of the peaks that are not shown, which take long to read."""
    return _named(study.read(PEAKS))


def save_peak_names(study: Study, names: list[str], shown: str) -> None:
    study.write(PEAKS, [(name, int(name == shown)) for name in names])


def save_peak_values(
    study: Study, peak: str, values: FieldsById, feedback: Feedback | None = None
) -> None:
    """Replace all that these intersections hold for a peak that is not shown."""
    with study.transaction() as database:
        database.delete(PEAK_VALUES.name, {"peak": peak, "int_id": list(values)})
        rows = list(_rows(peak, values))
        database.insert_many(PEAK_VALUES, tracked(rows, len(rows), feedback))


def delete_peak_values(
    study: Study, peak: str, int_ids: Sequence[str], feedback: Feedback | None = None
) -> None:
    """All of a peak's. Those of ``int_ids`` go a few at a time, since a city has thousands."""
    parts = [int_ids[at : at + _IDS_AT_ONCE] for at in range(0, len(int_ids), _IDS_AT_ONCE)]
    with study.transaction() as database:
        for part in tracked(parts, len(parts), feedback):
            database.delete(PEAK_VALUES.name, {"peak": peak, "int_id": part})
        database.delete(PEAK_VALUES.name, {"peak": peak})


def stored_value(value: Any) -> tuple[Any, Any]:
    """The columns ``number`` and ``text``."""
    return (value, None) if isinstance(value, (int, float)) else (None, value)


def _rows(peak: str, values: FieldsById) -> Iterator[tuple[Any, ...]]:
    for int_id, fields in values.items():
        for name, value in fields.items():
            if value is not None:
                yield peak, int_id, name, *stored_value(value)


def _read(study: Study) -> StudyPeaks:
    with reading(study.path) as database:
        peaks, rows = _named(database.rows(PEAKS)), database.many_rows(PEAK_VALUES)
    others: dict[str, dict[str, dict[str, Any]]] = {n: {} for n in peaks.names if n != peaks.own}
    for peak, int_id, field, number, text in rows:
        if peak in others:
            others[peak].setdefault(int_id, {})[field] = text if number is None else number
    return peaks._replace(others=others)


def _named(listed: Sequence[Mapping[str, Any]]) -> StudyPeaks:
    if not listed:
        return ONE_PEAK
    names = [row["name"] for row in listed]
    return StudyPeaks(names, next((row["name"] for row in listed if row["shown"]), names[0]))
