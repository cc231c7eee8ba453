"""A scenario's traffic as hours: its peaks, and a count with its growth and trips."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...common.translation import tr
from ...common.values import printed, rounded
from ...counts.count import has_turns
from ..developments.rates import standard_period
from ..volume_parts import VolumeParts
from .hours import HOUR, Hour

_DAY = 24 * HOUR
#: An hour takes the trips of the peak that is nearest its middle. Minutes after midnight.
_USUAL_TIMES = {"AM": 7.5 * HOUR, "MD": 12 * HOUR, "PM": 16.5 * HOUR}


class TrafficForecast(NamedTuple):
    """An intersection's traffic in one scenario."""

    scenario: str
    peaks: Mapping[str, VolumeParts]

    @property
    def growth(self) -> float:
        return max((parts.growth for parts in self.peaks.values()), default=1.0)

    @property
    def differs_from_the_count(self) -> bool:
        return self.growth != 1 or any(parts.added for parts in self.peaks.values())

    def peak_hours(self, factor: float) -> list[Hour]:
        """``factor`` is on counted traffic only. They lie past midnight, apart from any count."""
        hours = []
        for at, (peak, parts) in enumerate(self.peaks.items()):
            more = (factor - 1) * parts.growth
            volumes = {
                name: max(0.0, rounded(volume + more * parts.existing.get(name, 0.0), 0))
                for name, volume in parts.volumes.items()
            }
            start = _DAY + at * HOUR
            if any(volumes.values()):
                hours.append(
                    Hour(start, start + HOUR, volumes, {}, {}, frozenset(), peak_text(peak))
                )
        return hours

    def spread_over(self, counted: Sequence[Hour]) -> list[Hour]:
        """Each hour grown, plus its peak's trips in proportion to the traffic counted in it."""
        peaks = [self._peak_for(hour) for hour in counted]
        busiest = {
            peak: max(hour.total for hour, own in zip(counted, peaks) if own == peak)
            for peak in peaks
        }
        hours = []
        for hour, peak in zip(counted, peaks):
            parts, share = self.peaks[peak], hour.total / (busiest[peak] or 1)
            volumes = {name: volume * parts.growth for name, volume in hour.volumes.items()}
            for name, trips in parts.added.items():
                own = name if has_turns(hour.volumes) else name[:2]
                volumes[own] = volumes.get(own, 0.0) + trips * share
            whole = {name: max(0.0, rounded(volume, 0)) for name, volume in volumes.items()}
            hours.append(hour._replace(volumes=whole))
        return hours

    def how_spread(self, counted: Sequence[Hour]) -> list[str]:
        found = []
        if self.growth != 1:
            growth = printed(self.growth, 3)
            found.append(
                tr("Counted vehicles are multiplied by {growth} for growth.", growth=growth)
            )
        if not any(parts.added for parts in self.peaks.values()):
            return found
        for peak in dict.fromkeys(map(self._peak_for, counted)):
            own = [hour for hour in counted if self._peak_for(hour) == peak]
            text = tr(
                "In the hours from {span}, the added trips are those of the {peak} ({trips} veh/h "
                "entering), times each hour's counted traffic over that of the busiest of them.",
                span=own[0]._replace(end=own[-1].end).label,
                peak=peak_text(peak),
                trips=printed(sum(self.peaks[peak].added.values()), 0),
            )
            found.append(text)
        return [*found, tr("A land use with hours of its own may spread its trips otherwise.")]

    def _peak_for(self, hour: Hour) -> str:
        """Where no peak is named for a time of day, the one with the most trips serves all day."""
        periods = {name: standard_period(name) for name in self.peaks}
        times = {name: _USUAL_TIMES[own] for name, own in periods.items() if own in _USUAL_TIMES}
        if times:
            return min(times, key=lambda name: abs(times[name] - (hour.start + hour.end) / 2))
        return max(self.peaks, key=lambda name: sum(self.peaks[name].added.values()))


def peak_text(peak: str) -> str:
    if "peak" in peak.casefold():
        return peak
    return tr("{peak} peak", peak=peak) if peak else tr("peak hour")
