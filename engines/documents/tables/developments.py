"""A development's tables: trip generation, distribution and paths, and a movement's make-up."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ...common.errors import CapacityError
from ...common.translation import tr, tr_later
from ...common.values import to_text
from ...model.fields import intersection_title
from ...network.paths import steps_text
from ...studies.developments.assignment import Assignment, TripKind
from ...studies.developments.development import Development
from ...studies.developments.generation import Generation, InOut, generate
from ...studies.developments.land_use import LandUse
from ...studies.developments.rates import DAILY
from ...studies.scenarios.make_up import make_up
from ...studies.scenarios.state import StudyState
from ..field_words import in_words
from ..sheet import Column, Sheet, Value

_REDUCTIONS = {
    "internal": tr_later("Less internal trips"),
    "other_modes": tr_later("Less other modes"),
    "pass_by": tr_later("Less pass-by trips"),
    "diverted": tr_later("Less diverted trips"),
}


def period_title(period: str) -> str:
    return tr("Daily") if period == DAILY else period


def generation_sheet(
    development: Development, periods: Sequence[str], *, rates: bool = True
) -> Sheet:
    """The day comes first if every use has a daily rate. A period that fails gets a note."""
    has_day = all(use.rate(DAILY) for use in development.uses)
    found, notes = [], []
    for period in dict.fromkeys([*([DAILY] if has_day else []), *filter(None, periods)]):
        try:
            found.append(generate(development, period))
        except CapacityError as error:
            notes.append(str(error))
    columns = [Column(tr("Land use")), Column(tr("Size"))]
    for each in found:
        headings = [tr("Daily")] if each.period == DAILY else [tr("In"), tr("Out"), tr("Total")]
        columns += [
            Column(h, 0, group="" if each.period == DAILY else each.period) for h in headings
        ]
    rows = []
    for label, size, figures in _lines(found) if found else ():
        row: list[Value] = [label, size]
        for each, trips in zip(found, figures):
            row += [trips.total] if each.period == DAILY else [*trips, trips.total]
        rows.append(row)
    notes += [note for each in found for note in each.notes]
    if any(each.captured for each in found):
        notes.append(tr("Internal trips are by NCHRP Report 684."))
    notes = [*map(in_words, notes)]
    notes += [_basis(use) for use in development.uses if rates]
    return Sheet(tr("Trip generation: {name}", name=development.name), columns, rows, notes)


def _lines(found: Sequence[Generation]) -> Iterator[tuple[str, str, list[InOut]]]:
    uses = [each.use for each in found[0].uses]

    def totals(step: str) -> list[InOut]:
        return [each.total(step) for each in found]

    def taken(figures: Sequence[InOut]) -> list[InOut]:
        return [InOut().less(each) for each in figures]

    for at, use in enumerate(uses):
        if not use.removed:
            yield use.name, size_text(use), [each.uses[at].gross for each in found]
    for step, label in _REDUCTIONS.items():
        if step == "pass_by":
            yield tr("Driveway trips"), "", totals("external")
        if any(each.total for each in totals(step)):
            yield tr(label), "", taken(totals(step))
    for at, use in enumerate(uses):
        if use.removed:
            label = tr("Less {use}, removed", use=use.name)
            yield label, size_text(use), taken([each.uses[at].new for each in found])
    yield tr("Net new trips"), "", [each.net_new for each in found]


def size_text(use: LandUse) -> str:
    """40 of "1,000 sq ft" are "40,000 sq ft"."""
    count, _, name = use.unit.partition(" ")
    if re.fullmatch(r"10+|1(,000)+", count) and name:
        return f"{use.size * int(count.replace(',', '')):,.10g} {name}"
    return f"{to_text(use.size)}{' ×' * use.unit[:1].isdigit()} {use.unit}".strip()


def rates_sheet(development: Development, periods: Sequence[str]) -> Sheet:
    """The rates that ``generation_sheet`` applies, and where they are from."""
    columns = [*map(Column, (tr("Land use"), tr("Unit"), tr("Period"), tr("Rate or equation")))]
    shares = (tr("In"), tr("Pass-by"), tr("Diverted"), tr("Other modes"))
    columns += [Column(f"{title}, %", 1) for title in shares]
    rows: list[list[Value]] = [
        [
            *(use.name, use.unit, period_title(period), str(rate.equation)),
            None if period == DAILY else rate.entering,
            *(rate.pass_by or None, rate.diverted or None, use.other_modes or None),
        ]
        for use in development.uses
        for period in dict.fromkeys([DAILY, *filter(None, periods)])
        if (rate := use.rate(period))
    ]
    sources: dict[str, list[str]] = {}
    for use in development.uses:
        source = tr("Source: {source}.", source=use.source or tr("none given"))
        sources.setdefault(source, []).append(use.name)
    notes = [f"{'; '.join(names)}. " * (len(sources) > 1) + text for text, names in sources.items()]
    return Sheet(tr("Trip rates: {name}", name=development.name), columns, rows, notes)


def _basis(use: LandUse) -> str:
    """The rates of a use, and where they are from."""
    rates = []
    for period, rate in use.rates.items():
        shares = [
            text.format(share=to_text(share))
            for text, share in (
                (tr("{share} % in"), period != DAILY and rate.entering),
                (tr("{share} % pass-by"), rate.pass_by),
                (tr("{share} % diverted"), rate.diverted),
            )
            if share
        ]
        rates.append(", ".join([f"{period_title(period)}: {rate.equation}", *shares]))
    if use.other_modes:
        rates.append(tr("{share} % by other modes", share=to_text(use.other_modes)))
    source = tr("Source: {source}.", source=use.source or tr("none given"))
    return f"{use.name}. {'; '.join(rates)}. {source}"


def distribution_sheet(development: Development) -> Sheet:
    columns = [Column(tr("Gate")), Column(tr("In, %"), 1), Column(tr("Out, %"), 1)]
    rows: list[list[Value]] = [[str(gate), *shares] for gate, shares in development.gates.items()]
    title = tr("Trip distribution: {name}", name=development.name)
    return Sheet(title, columns, rows, frozen_columns=1)


def paths_sheet(assignment: Assignment) -> Sheet:
    """Every path with its trips, so that a reviewer can add up any movement."""
    columns = [
        *(Column(heading) for heading in (tr("Kind"), tr("Gate"), tr("Direction"), tr("Path"))),
        Column(tr("Trips"), 1),
        Column(tr("Rounded"), 0),
    ]
    ways = {True: tr("In"), False: tr("Out"), None: tr("Route that is left")}
    rows: list[list[Value]] = [
        [
            flow.kind.label, str(flow.gate or ""), ways[flow.inbound],
            steps_text(flow.steps), flow.trips, flow.whole,
        ]
        for flow in assignment.flows
    ]  # fmt: skip
    period = assignment.generation.period if assignment.generation else ""
    title = tr("Paths in {period}: {name}", period=period, name=assignment.development.name)
    return Sheet(title, columns, rows, assignment.notes)


def make_up_sheet(state: StudyState, name: str, keys: Sequence[str]) -> Sheet:
    """A row for each movement. With one intersection, the title names it in place of a column."""
    sites = state.sites(name)
    found = [(key, *each) for key in keys for each in make_up(state, name, key).items()]
    headings = {
        tr("Count"): [each.counted for *_, each in found],
        tr("Growth"): [each.growth for *_, each in found],
        tr("Typed trips"): [each.typed_trips for *_, each in found],
        tr("From neighbors"): [each.from_neighbors for *_, each in found],
    }
    figures = {Column(heading, 1): values for heading, values in headings.items()}
    for assignment in state.site_traffic(name).assignments:
        for kind in TripKind:
            own = assignment.development, kind
            figures[Column(kind.label, 1, group=own[0].name)] = [
                sum(part.trips for part in each.developments if part[:2] == own)
                for *_, each in found
            ]
    figures = {column: values for column, values in figures.items() if any(values)}
    rows: list[list[Value]] = [
        [key, to_text(sites[key].fields.get("name")), movement]
        + [values[at] or None for values in figures.values()]
        + [each.volume]
        for at, (key, movement, each) in enumerate(found)
    ]
    columns = [Column("int_id"), Column(tr("Intersection")), Column(tr("Movement")), *figures]
    columns.append(Column(tr("Volume"), 1))
    title = tr(
        "Make-up of volumes: {name}", name=f"{state.scenarios.title(name)} {state.peak}".strip()
    )
    notes = state.site_traffic(name).problems
    if len(keys) != 1:
        return Sheet(title, columns, rows, notes)
    title = f"{title}, {intersection_title(sites[keys[0]].fields)}"
    return Sheet(title, columns[2:], [row[2:] for row in rows], notes, frozen_columns=1)


def study_sheets(state: StudyState, name: str) -> list[Sheet]:
    """All that a reviewer needs to follow a scenario's volumes, in every peak."""
    peaks = [state.at_peak(peak) for peak in state.peak_names]
    sheets = [make_up_sheet(each, name, list(each.sites(name))) for each in peaks]
    for development in state.developments:
        if state.is_open(development, name):
            periods = [each.period_of(name) or development.hour for each in peaks]
            sheets += [generation_sheet(development, periods), distribution_sheet(development)]
    return sheets + [
        paths_sheet(one) for each in peaks for one in each.site_traffic(name).assignments
    ]
