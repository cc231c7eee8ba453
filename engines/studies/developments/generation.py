"""Trip generation: gross − internal − other modes = external = pass-by + diverted + new."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...common.errors import CapacityError
from ...common.translation import tr
from ...common.values import printed, quoted, rounded
from .capture import UNCONSTRAINED_RATES, InternalTrips, UseKind, internal_trips, limited
from .development import Development, naming
from .land_use import LandUse
from .rates import DAILY, RateForm, TripRate, standard_period
from .rounding import largest_remainder

#: No peak hour of a single land use comes near it; a size in square feet, not thousands, does.
MOST_HOURLY_TRIPS = 50_000


class InOut(NamedTuple):
    """Whole vehicle trips."""

    entering: int = 0
    exiting: int = 0

    @property
    def total(self) -> int:
        return self.entering + self.exiting

    def less(self, *others: InOut) -> InOut:
        taken = summed(others)
        return InOut(self.entering - taken.entering, self.exiting - taken.exiting)


def summed(parts: Iterable[InOut]) -> InOut:
    return InOut(*map(sum, zip(*parts)))


class UseTrips(NamedTuple):
    use: LandUse
    rate: TripRate
    gross: InOut
    internal: InOut
    other_modes: InOut
    pass_by: InOut
    diverted: InOut

    @property
    def external(self) -> InOut:
        """What its driveways carry."""
        return self.gross.less(self.internal, self.other_modes)

    @property
    def new(self) -> InOut:
        return self.external.less(self.pass_by, self.diverted)


class Generation(NamedTuple):
    """A development's trips in one period."""

    period: str
    uses: tuple[UseTrips, ...]
    captured: InternalTrips  #: among the proposed uses
    notes: tuple[str, ...]

    def total(self, step: str) -> InOut:
        """One attribute of ``UseTrips``, such as ``"new"``, over the proposed uses."""
        return summed(getattr(each, step) for each in self.uses if not each.use.removed)

    @property
    def credit(self) -> InOut:
        """The new trips that the removed uses made."""
        return summed(each.new for each in self.uses if each.use.removed)

    @property
    def net_new(self) -> InOut:
        return self.total("new").less(self.credit)


def generate(development: Development, period: str) -> Generation:
    """The removed uses capture trips among themselves, but not with the proposed ones."""
    period = standard_period(period)
    notes: list[str] = []
    found: list[UseTrips] = []
    captured: dict[bool, InternalTrips] = {}
    with naming(development):
        for removed in (False, True):
            uses = [use for use in development.uses if use.removed is removed]
            gross = [_gross(use, period, notes) for use in uses]
            captured[removed] = _captured(development, uses, gross, period, notes)
            internal = _internal_by_use(uses, gross, captured[removed])
            found += [_reduced(*each, period, notes) for each in zip(uses, gross, internal)]
    return Generation(period, tuple(found), captured[False], tuple(dict.fromkeys(notes)))


def _rate(use: LandUse, period: str) -> TripRate:
    rate = use.rate(period)
    if rate is None:
        message = tr(
            "{use} has no trip rate for {period}. Enter one, or 0 if it makes no trips then.",
            use=quoted(use.name),
            period=period,
        )
        raise CapacityError(message)
    return rate


def _trip_ends(use: LandUse, period: str, notes: list[str]) -> float:
    equation, daily = _rate(use, period).equation, 0.0
    if equation.form is RateForm.SHARE:
        if period == DAILY:
            message = tr("The daily rate of {use} cannot be a share.", use=quoted(use.name))
            raise CapacityError(message)
        daily = _trip_ends(use, DAILY, notes)
    trips = equation.trips(use.size, daily)
    if trips >= 0:
        return trips
    if equation.fallback is None:
        message = tr(
            "At this size, the {period} line of {use} gives less than no trips. Use the average "
            "rate, or add it after the line: T = 0.43 X - 20 or 0.51.",
            use=quoted(use.name),
            period=period,
        )
        raise CapacityError(message)
    notes.append(
        tr(
            "At this size, the {period} line of {use} gives less than no trips, so its average "
            "rate is used.",
            use=quoted(use.name),
            period=period,
        )
    )
    return equation.fallback * use.size


def _gross(use: LandUse, period: str, notes: list[str]) -> InOut:
    """The total and the entering trips are rounded, and the rest exit."""
    total = _whole(_trip_ends(use, period, notes))
    if period != DAILY and total > MOST_HOURLY_TRIPS:
        message = tr(
            "{use} would make {trips:,} trips in an hour. Check that its size is in this unit: "
            "{unit}.",
            use=quoted(use.name),
            trips=total,
            unit=use.unit or "?",
        )
        raise CapacityError(message)
    entering = _whole(total * _rate(use, period).entering / 100)
    return InOut(entering, total - entering)


def _captured(
    development: Development,
    uses: Sequence[LandUse],
    gross: Sequence[InOut],
    period: str,
    notes: list[str],
) -> InternalTrips:
    kinds = {use.kind for use in uses} - {UseKind.OTHER}
    if len(kinds) < 2 or not development.rules.capture_cap:
        return {}
    if period not in UNCONSTRAINED_RATES:
        text = tr("NCHRP 684 has no rates for {period}, so no trip is internal then.")
        notes.append(text.format(period=tr("a whole day") if period == DAILY else period))
        return {}
    entering, exiting = (
        {kind: sum(_persons(uses, gross, kind, way)) for kind in kinds} for way in (0, 1)
    )
    trips = internal_trips(
        entering, exiting, period, development.walk, round_down=development.rules.round_down
    )
    ends = sum(each.total * use.occupancy for use, each in zip(uses, gross))
    capped = limited(trips, ends * development.rules.capture_cap / 100 / 2)  # a trip has two ends
    if capped != trips:
        notes.append(
            tr(
                "Internal capture of {found} % in {period} is held to the cap of {cap} %.",
                found=printed(200 * sum(trips.values()) / ends, 1),
                period=period,
                cap=f"{development.rules.capture_cap:g}",
            )
        )
    return capped


def _persons(
    uses: Sequence[LandUse], gross: Sequence[InOut], kind: UseKind, way: int
) -> list[float]:
    return [each[way] * use.occupancy * (use.kind is kind) for use, each in zip(uses, gross)]


def _internal_by_use(
    uses: Sequence[LandUse], gross: Sequence[InOut], captured: InternalTrips
) -> list[InOut]:
    """A kind's internal trips go to its uses in proportion, as vehicles."""
    vehicles = [[0, 0] for _ in uses]
    for kind in {use.kind for use in uses}:
        for way, end in ((0, 1), (1, 0)):
            if count := sum(n for pair, n in captured.items() if pair[end] is kind):
                share = count / sum(_persons(uses, gross, kind, way))
                parts = [each[way] * share * (use.kind is kind) for use, each in zip(uses, gross)]
                for own, part in zip(vehicles, largest_remainder(parts)):
                    own[way] += part
    return [InOut(*own) for own in vehicles]


def _reduced(
    use: LandUse, gross: InOut, internal: InOut, period: str, notes: list[str]
) -> UseTrips:
    """A pass-by or diverted driver makes one trip in and one out."""
    rate = _rate(use, period)
    other_modes = InOut(*(_whole(n * use.other_modes / 100) for n in gross.less(internal)))
    external = gross.less(internal, other_modes)
    wanted = [_whole(external.total * share / 200) for share in (rate.pass_by, rate.diverted)]
    pass_by = min(wanted[0], *external)
    diverted = min(wanted[1], min(external) - pass_by)
    if sum(wanted) > pass_by + diverted + 1:  # more than rounding
        notes.append(
            tr(
                "In {period}, {use} has only {count} drivers who both enter and exit, so no more "
                "are pass-by or diverted.",
                period=period,
                use=quoted(use.name),
                count=min(external),
            )
        )
    return UseTrips(
        use, rate, gross, internal, other_modes, InOut(pass_by, pass_by), InOut(diverted, diverted)
    )


def _whole(trips: float) -> int:
    return int(rounded(trips, 0))
