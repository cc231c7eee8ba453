"""The peak hours of count files as a table, with a row for each site, date and period."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

from ...common.errors import CapacityError
from ...common.progress import Feedback, tracked
from ...counts.checks import check_intervals
from ...counts.count import UNDATED, Count, clock_text, day_text, has_turns
from ...counts.peak_options import DEFAULT_OPTIONS, PeakOptions
from ...counts.peaks import Peak, find_peaks
from ...model.fields import MOVEMENTS, PERIODS
from ...model.legs import APPROACHES
from .choices import NO_CHOICES, ReadingChoices
from .reading import count_files, try_reading

_SQUARE_MOVEMENTS = MOVEMENTS[:16]
_CROSSINGS = [f"{approach}_{what}" for what in ("peds", "bikes") for approach in APPROACHES]


class PeakRow(NamedTuple):
    fields: dict[str, Any]
    position: tuple[float, float] | None  #: longitude and latitude


class PeakTable(NamedTuple):
    rows: list[PeakRow]
    facts: list[str]  #: how the files were understood, and which periods were not counted
    warnings: list[str]

    @property
    def columns(self) -> dict[str, type]:
        """The fields that the rows use, in order, each with its type."""
        used = {name for row in self.rows for name in row.fields}.union(_SQUARE_MOVEMENTS)
        return {
            **dict.fromkeys(("int_id", "name", "date", "period", "start"), str),
            **{"total": int, "phf": float, "hv": float},
            **{name: int for name in (*MOVEMENTS, *APPROACHES, *_CROSSINGS) if name in used},
            "note": str,
        }


def peak_hours(
    path: Path | str,
    options: PeakOptions = DEFAULT_OPTIONS,
    choices: ReadingChoices = NO_CHOICES,
    *,
    average: bool = False,
    feedback: Feedback | None = None,
) -> PeakTable:
    """Of a count file or a folder of them. With ``average``, of the mean of each site's days."""
    files = count_files(Path(path))
    within = feedback if len(files) == 1 else None
    readings = [try_reading(one, choices, within) for one in tracked(files, len(files), feedback)]
    if all(reading.problem for reading in readings):
        raise CapacityError(" ".join(reading.problem for reading in readings))
    table = PeakTable([], [], [])
    counts: dict[str, Count] = {}
    remarks = {}
    for reading in readings:
        table.facts.extend(reading.facts)
        table.warnings.extend(reading.warnings)
        for count in reading.counts:
            site, faults = str(len(counts)), check_intervals(count.intervals)
            counts[site], remarks[site] = count, [*reading.notes.doubts, *faults]
            table.warnings.extend(f"{count.title}: {fault}" for fault in faults)
    sites = {site: count.intervals for site, count in counts.items()}
    rows = {}
    for site, period, peak, note, counted in find_peaks(sites, options, each_day=not average):
        if note:
            (table.warnings if counted else table.facts).append(f"{counts[site].title}: {note}")
        if peak:
            day = peak.days[0] if len(peak.days) == 1 else UNDATED
            row = _row(counts[site], peak, " ".join([note, *remarks[site]]).strip())
            rows[int(site), day, PERIODS.index(period)] = row
    table.rows.extend(rows[key] for key in sorted(rows))
    return table


def _row(count: Count, peak: Peak, note: str) -> PeakRow:
    """A movement that the file does not have is 0; one for which it has no data is empty."""
    fields = {
        "int_id": count.site_id or count.name or Path(count.source).stem,
        "name": count.name or " & ".join(dict.fromkeys(count.streets.values())) or None,
        "date": " ".join(map(day_text, peak.days)) if peak.days != (UNDATED,) else None,
        "period": peak.period,
        "start": None if count.is_untimed else clock_text(peak.start),
        "total": peak.total,
        **dict.fromkeys(_SQUARE_MOVEMENTS, 0 if has_turns(peak.volumes) else None),
        **peak.volumes,
        **peak.fields(),
        "note": note or None,
    }
    return PeakRow(fields, count.position)
