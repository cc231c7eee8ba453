"""Raw counts kept in a study. Nothing here needs pandas."""

from __future__ import annotations

import json
import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from functools import lru_cache

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.counts.count import (
    Figures,
    Interval,
    clock_text,
    counted_movements,
    merged,
    overlap_test,
)
from ...engines.counts.peak_options import DEFAULT_OPTIONS, PeakOptions, Window
from ...engines.counts.peaks import PeakFinding, find_peaks, first_survey_day, survey_start
from ...engines.model.fields import PERIODS
from ..storage.format import FIGURES, INTERVALS, SITES
from ..storage.geopackage import Database, TableSpec, literal, reading
from ..storage.study import Study

_ROWS_AT_ONCE = 400


def store_intervals(
    study: Study,
    counts: Mapping[str, Sequence[Interval]],
    options: PeakOptions = DEFAULT_OPTIONS,
    sources: Mapping[str, str] | None = None,
    *,
    replace: bool = True,
) -> None:
    """Replace the counts of these intersections, all or none. An empty count removes one.

    Without ``replace``, only the stored intervals that the new ones overlap are replaced.
    """
    intervals = [
        (int_id, start.isoformat(" ", "minutes"), minutes, *map(_to_json, figures))
        for int_id, count in counts.items()
        for start, minutes, *figures in count
    ]
    sites = [(key, (sources or {}).get(key), options.to_json()) for key in counts if counts[key]]
    with study.transaction() as database:
        if replace:
            database.delete(INTERVALS.name, {"int_id": list(counts)})
        else:
            for int_id in stored_sources(study, counts):
                _delete_overlapped(study, database, int_id, counts[int_id])
        _insert(database, intervals)
        database.replace(SITES, sites, {"int_id": list(counts)})


def _insert(database: Database, rows: Sequence[Sequence[object]]) -> None:
    """Many rows to a statement, which is several times as fast as a feature for each."""
    database.create(INTERVALS)
    columns = ", ".join(INTERVALS.columns)
    for first in range(0, len(rows), _ROWS_AT_ONCE):
        values = "), (".join(
            ", ".join(map(literal, row)) for row in rows[first : first + _ROWS_AT_ONCE]
        )
        database.query(f"INSERT INTO {INTERVALS.name} ({columns}) VALUES ({values})")  # noqa: S608  # nosec


def _delete_overlapped(
    study: Study, database: Database, int_id: str, count: Sequence[Interval]
) -> None:
    days, overlaps = [one.start.date() for one in count], overlap_test(count)
    earlier = _read(study, [int_id], min(days), max(days) + timedelta(1)).get(int_id, ())
    if starts := [one.start.isoformat(" ", "minutes") for one in earlier if overlaps(one)]:
        database.delete(INTERVALS.name, {"int_id": int_id, "start": starts})


def stored_intervals(
    study: Study, only: Collection[str] | None = None
) -> dict[str, list[Interval]]:
    """Each intersection's intervals in order of time, as counted: no seasonal factor is applied.

    A count with no date starts on ``model.UNDATED``.
    """
    return _read(study, only)


def with_stored_days(
    study: Study, int_id: str, new: Sequence[Interval], options: PeakOptions
) -> list[Interval]:
    """A new count, with those of its intersection's stored days that bear on the peak hours."""
    if options.days:
        return merged(_read(study, [int_id]).get(int_id, ()), new)
    count, since = list(new), date.max
    while True:
        starts = [survey_start(count, window) for window in options.windows]
        # A movement that has no data here makes hours incomplete, if earlier days counted it.
        if {name for one in count for name in one.volumes} - counted_movements(count):
            starts.append(date.min)
        for start, window in zip(starts[:], options.windows):
            if not start and (last := _last_day(study, int_id, window, since)):
                starts.append(first_survey_day(last))
        first = min(filter(None, starts), default=since)
        earlier = _read(study, [int_id], first, since).get(int_id) if first < since else None
        if not earlier:
            return count
        count, since = merged(earlier, count), first


def _last_day(study: Study, int_id: str, window: Window, before: date) -> date | None:
    """The latest on which an interval starts within a window."""
    first, last = map(clock_text, window)
    within = f"substr(start, 12) >= '{first}' AND substr(start, 12) < '{last}'"
    tests = f"{_tests([int_id], date.min, before)} AND {within}"
    with _readable(study, INTERVALS), reading(study.path) as database:
        found = database.query(f"SELECT max(start) FROM {INTERVALS.name} WHERE {tests}")  # noqa: S608  # nosec
        return datetime.fromisoformat(found[0][0]).date() if found and found[0][0] else None


def _tests(only: Collection[str] | None, since: date, before: date) -> str:
    tests = [] if only is None else [f"int_id IN ({', '.join(map(literal, only))})"]
    tests += [f"start >= '{since}'"] if since > date.min else []
    tests += [f"start < '{before}'"] if before < date.max else []
    return " AND ".join(tests) or "1"


def _read(
    study: Study, only: Collection[str] | None, since: date = date.min, before: date = date.max
) -> dict[str, list[Interval]]:
    """SQLite joins an intersection's rows into one JSON text: fetching each cell is far slower."""
    with _readable(study, INTERVALS), reading(study.path) as database:
        present = database.columns_of(INTERVALS.name)
        if not present:
            return {}
        cells = [
            f"coalesce(nullif({name}, ''), '{{}}')" if name in present else "'{}'"
            for name in FIGURES
        ]
        row = " || ',' || ".join(
            ["""'["' || coalesce(start, '') || '"'""", "coalesce(minutes, 'null')", *cells]
        )
        rows = database.query(
            f"SELECT int_id, group_concat({row} || ']') FROM {INTERVALS.name} "  # noqa: S608  # nosec
            f"WHERE {_tests(only, since, before)} GROUP BY int_id ORDER BY min(rowid)"
        )
        return {int_id: _from_json(text) for int_id, text in rows}


def stored_options(study: Study) -> dict[str, PeakOptions]:
    """The windows, days and seasonal factor with which each intersection's count was attached."""
    with _readable(study, SITES):
        return {row["int_id"]: PeakOptions.from_json(row["options"]) for row in study.read(SITES)}


def stored_sources(study: Study, only: Collection[str] | None = None) -> dict[str, str]:
    rows = study.read(SITES, None if only is None else {"int_id": list(only)})
    return {row["int_id"]: row["source"] or "" for row in rows}


def stored_peaks(
    study: Study, periods: Sequence[str] = PERIODS, only: Collection[str] | None = None
) -> list[PeakFinding]:
    """Each intersection's peak hours, by the options with which its count was attached."""
    options = stored_options(study)
    shares_hour = only is None or any(options.get(key, DEFAULT_OPTIONS).common for key in only)
    groups: dict[PeakOptions, dict[str, list[Interval]]] = {}
    for int_id, count in stored_intervals(study, None if shares_hour else only).items():
        groups.setdefault(options.get(int_id, DEFAULT_OPTIONS), {})[int_id] = count
    return [
        found
        for own, sites in groups.items()
        for found in find_peaks(sites, own, periods)
        if only is None or found.site in only
    ]


def _to_json(figures: Figures) -> str | None:
    """Whole numbers are written without ``.0``."""
    if not figures:
        return None
    return _template(tuple(figures)) % tuple(map(_number, figures.values()))


@lru_cache(maxsize=4096)
def _number(value: float | None) -> str:
    return "null" if value is None or math.isnan(value) else f"{value:.12g}"


@lru_cache(maxsize=64)
def _template(names: tuple[str, ...]) -> str:
    return "{" + ",".join(f'"{name}":%s' for name in names) + "}"


def _from_json(rows: str) -> list[Interval]:
    count = [
        Interval(datetime.fromisoformat(start), int(minutes), *figures)
        for start, minutes, *figures in json.loads(f"[{rows}]", parse_int=float)
    ]
    if not all(one.total >= 0 for one in count):
        raise ValueError("a negative count")
    return sorted(count, key=lambda one: one.start)


@contextmanager
def _readable(study: Study, table: TableSpec) -> Iterator[None]:
    try:
        yield
    except (ValueError, TypeError, KeyError, AttributeError) as error:
        message = tr(
            "The table {table} of {file} is damaged ({cause}). Delete it, and attach the counts "
            "again.",
            table=table.name,
            file=study.path.name,
            cause=error,
        )
        raise CapacityError(message) from error
