"""A library of trip rates: a table with a row for each land use and period."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...common.errors import CapacityError
from ...common.translation import tr
from ...common.values import quoted, some_of, to_number, to_text, to_word
from .capture import UseKind
from .land_use import LandUse
from .rates import DAILY, RateForm, TripRate, read_equation, standard_period

HEADINGS = ("use", "unit", "kind", "period", "trips", "in", "pass_by", "diverted", "source")
_NEEDED = ("use", "period", "trips", "source")
_SHARES = ("in", "pass_by", "diverted")
_SYNONYMS = {
    **{to_word(heading): heading for heading in HEADINGS},
    "landuse": "use", "name": "use", "units": "unit", "category": "kind", "peak": "period",
    "rate": "trips", "triprate": "trips", "equation": "trips", "entering": "in", "inbound": "in",
}  # fmt: skip
_KINDS = {
    **{kind.value: kind for kind in UseKind},
    "": UseKind.OTHER, "homes": UseKind.RESIDENTIAL, "entertainment": UseKind.CINEMA,
}  # fmt: skip
_TITLE_LINES = 30
_NOTHING = frozenset({"-", "–", "—", "n/a", "na"})

STARTER_SOURCE = "City of San Diego Trip Generation Manual (2003)"
_HOMES, _KSF = "dwellings", "1,000 sq ft"
#: The daily trips; then for AM and PM, the percent of the day and the percent that enters.
_STARTER = (
    ("Houses, urbanized area", _HOMES, UseKind.RESIDENTIAL, "9", (8, 20), (10, 70)),
    ("Apartments, under 20 an acre", _HOMES, UseKind.RESIDENTIAL, "8", (8, 20), (10, 70)),
    ("Apartments, over 20 an acre", _HOMES, UseKind.RESIDENTIAL, "6", (8, 20), (9, 70)),
    ("Office", _KSF, UseKind.OFFICE, "Ln(T) = 0.756 Ln(X) + 3.95", (13, 90), (14, 20)),
    ("Office, one tenant", _KSF, UseKind.OFFICE, "10", (15, 90), (15, 10)),
    ("Neighborhood shopping center", _KSF, UseKind.RETAIL, "120", (4, 60), (11, 50)),
    ("Strip retail", _KSF, UseKind.RETAIL, "40", (3, 60), (9, 50)),
    ("Supermarket", _KSF, UseKind.RETAIL, "150", (4, 70), (10, 50)),
)


def starter_library() -> list[LandUse]:
    """One city's weekday driveway rates: a place to start, with no pass-by shares."""
    library = []
    for name, unit, kind, daily, *peaks in _STARTER:
        rates = {DAILY: TripRate(read_equation(daily))}
        for period, (share, entering) in zip(("AM", "PM"), peaks):
            rates[period] = TripRate(read_equation(f"{share}%"), entering)
        library.append(LandUse(name, 0, unit, kind, rates, STARTER_SOURCE))
    return library


def find_use(library: Sequence[LandUse], name: str) -> LandUse:
    for use in library:
        if to_word(use.name) == to_word(name):
            return use
    message = tr(
        "The rate library has no land use {name}. Choose one of: {choices}.",
        name=quoted(name),
        choices=some_of([quoted(use.name) for use in library]),
    )
    raise CapacityError(message)


def library_rows(library: Iterable[LandUse]) -> Iterator[list[Any]]:
    """The rows under ``HEADINGS``."""
    for use in library:
        for period, (equation, *shares) in use.rates.items():
            trips = equation.a if equation.form is RateForm.RATE else str(equation)
            yield [use.name, use.unit, use.kind.value, period, trips, *shares, use.source]


def read_library(lines: Sequence[tuple[int, Sequence[Any]]], file: str) -> list[LandUse]:
    """``lines`` are numbered rows, with any titles. A row with no use continues the one above."""
    records = _records(lines, file)
    # A spreadsheet keeps a cell that shows 70% as 0.7.
    fractions = {
        column: all((to_number(record[column] or 0) or 0) <= 1 for _, record in records)
        for column in _SHARES
    }
    uses: dict[str, LandUse] = {}
    name = ""
    for number, record in records:
        name = record["use"] or name
        try:
            uses[to_word(name)] = _with_row(
                uses.get(to_word(name), LandUse(name)), record, fractions
            )
        except CapacityError as error:
            place = tr("{file}, row {row}", file=file, row=number)
            raise CapacityError(f"{place}: {error}") from error
    if not uses:
        raise CapacityError(tr("{file} has no trip rates under its headings.", file=file))
    return list(uses.values())


def has_headings(lines: Sequence[tuple[int, Sequence[Any]]]) -> bool:
    return any(set(_NEEDED) <= set(_columns(cells)) for _, cells in lines[:_TITLE_LINES])


def _columns(cells: Sequence[Any]) -> list[str]:
    return [_SYNONYMS.get(to_word(cell), "") for cell in cells]


def _records(
    lines: Sequence[tuple[int, Sequence[Any]]], file: str
) -> list[tuple[int, dict[str, str]]]:
    top = next((at for at in range(len(lines[:_TITLE_LINES])) if has_headings([lines[at]])), None)
    columns = [] if top is None else _columns(lines[top][1])
    if top is None or any(columns.count(heading) > 1 for heading in HEADINGS):
        message = tr(
            "{file} needs a row with each of these headings once: {headings}.",
            file=file,
            headings=", ".join(HEADINGS),
        )
        raise CapacityError(message)
    records = []
    for number, cells in lines[top + 1 :]:
        texts = ["" if to_text(cell).lower() in _NOTHING else to_text(cell) for cell in cells]
        if any(texts[len(columns) :]):
            message = tr(
                "{file}, row {row}, has {cells} cells, but there are {headings} headings. Look for "
                "a comma inside a number or a name, and remove it or put the cell in quotes.",
                file=file, row=number, cells=len(cells), headings=len(columns),
            )  # fmt: skip
            raise CapacityError(message)
        if sum(map(bool, texts)) > 1 and _columns(cells) != columns:  # else a caption or a footer
            records.append((number, {**dict.fromkeys(HEADINGS, ""), **dict(zip(columns, texts))}))
    return records


def _with_row(use: LandUse, record: Mapping[str, str], fractions: Mapping[str, bool]) -> LandUse:
    period = standard_period(record["period"])
    filled = {
        "use": use.name,
        "period": period,
        "source": record["source"] or use.source,
        "in": record["in"] or period == DAILY,
    }
    for column, value in filled.items():
        if not value:
            raise CapacityError(tr("The column {column} is empty. Fill it in.", column=column))
    kind = _KINDS.get(to_word(record["kind"]))
    if kind is None:
        cure = tr("Enter one of: {choices}.", choices=", ".join(each.value for each in UseKind))
        raise CapacityError(
            tr("{field} is {value}. {cure}", field="kind", value=quoted(record["kind"]), cure=cure)
        )
    units = {to_word(unit) for unit in (use.unit, record["unit"]) if unit}
    if use.rate(period) or len(units) > 1:
        message = tr(
            "{use} already has a row for {period}, or another unit. Give this row its own name.",
            use=quoted(use.name),
            period=period,
        )
        raise CapacityError(message)
    entering, pass_by, diverted = (
        read_percent(record[column], column, fraction=fractions[column]) for column in _SHARES
    )
    rate = TripRate(
        read_equation(record["trips"]), entering if record["in"] else 50, pass_by, diverted
    )
    is_known = record["source"] in use.source
    use = replace(
        use,
        unit=use.unit or record["unit"],
        kind=kind if use.kind is UseKind.OTHER else use.kind,
        rates={**use.rates, period: rate},
        source=use.source if is_known else "; ".join(filter(None, (use.source, record["source"]))),
    )
    use.check()
    return use


def read_percent(text: str, label: str, *, fraction: bool = False) -> float:
    """Empty is 0. With ``fraction``, a number with no percent sign is a part of one."""
    number = to_number(text.strip().rstrip("%") or 0, thousands=False)
    if number is None:
        cure = tr("Enter a number from {low} to {high}.", low=0, high=100)
        raise CapacityError(
            tr("{field} is {value}. {cure}", field=label, value=quoted(text), cure=cure)
        )
    return round(number * 100, 6) if fraction and "%" not in text else number
