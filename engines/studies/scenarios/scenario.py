"""What a scenario holds, and the rules of a study's family of scenarios."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple
from uuid import uuid4

from ...common.errors import CapacityError
from ...common.translation import tr, tr_later
from ...common.values import quoted, to_text
from ...model.fields import PERIODS
from .by_peak import FieldsById, peak_part, with_peak_part

#: The name of the intersection layer itself, from which every scenario descends.
BASE = ""
MAX_SCENARIOS = 100
MAX_NAME = 60
GROWTH_LIMITS = {"rate": (-50.0, 50.0), "years": (0.0, 100.0), "factor": (0.01, 100.0)}
GROWTH_LABELS = {
    "rate": tr_later("Growth, % a year"),
    "years": tr_later("Years"),
    "factor": tr_later("Factor"),
}


class Growth(NamedTuple):
    rate: float = 0.0  #: percent a year
    years: float = 0.0
    factor: float = 1.0
    linear: bool = False  #: each year adds the same volume, in place of compounding

    @property
    def multiplier(self) -> float:
        if self.linear:
            return self.factor * (1 + self.rate / 100 * self.years)
        return float(self.factor * (1 + self.rate / 100) ** self.years)

    def over(self, other: Growth) -> Growth:
        """An intersection's own rate and factor, over the years and by the rule of its scenario."""
        return self._replace(years=other.years, linear=other.linear)

    def check(self, place: str) -> None:
        for name, (low, high) in GROWTH_LIMITS.items():
            value = getattr(self, name)
            if not low <= value <= high:
                cure = tr("Enter a number from {low} to {high}.", low=f"{low:g}", high=f"{high:g}")
                problem = tr(
                    "{field} is {value}. {cure}",
                    field=tr(GROWTH_LABELS[name]),
                    value=quoted(value),
                    cure=cure,
                )
                raise CapacityError(f"{place}: {problem}")
        if self.multiplier <= 0:
            message = tr("{place}: that linear decline would leave no traffic.", place=place)
            raise CapacityError(message)
        if self.rate and not self.years:
            message = tr(
                "{place}: growth of {rate} % a year needs a number of years.",
                place=place,
                rate=to_text(self.rate),
            )
            raise CapacityError(message)


class PeakDifferences(NamedTuple):
    """What a scenario says of one peak alone."""

    trips: FieldsById
    changes: FieldsById


@dataclass(frozen=True)
class Scenario:
    """The differences apply in the order of these fields. Mappings go by ``int_id``.

    It is seen at one peak: ``trips``, and the volumes and timing in ``changes``, are that peak's.
    """

    name: str
    parent: str = BASE
    removed: frozenset[str] = frozenset()
    added: frozenset[str] = frozenset()
    counts: str = ""  #: one of ``PERIODS``, to take the volumes from the study's counts
    growth: Growth = field(default_factory=Growth)
    own_growth: Mapping[str, Growth] = field(default_factory=dict)  #: in place of ``growth``
    trips: Mapping[str, Mapping[str, float]] = field(default_factory=dict)  #: by movement
    changes: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)  #: None empties a field
    places: Mapping[str, str] = field(default_factory=dict)  #: WKT of added and moved intersections
    baseline: str | None = None  #: the scenario against which its impacts are judged
    key: str = field(default_factory=lambda: uuid4().hex, compare=False)  #: outlives a renaming
    other_peaks: Mapping[str, PeakDifferences] = field(default_factory=dict)

    def at_peak(self, own: str, wanted: str) -> Scenario:
        """Seen at the peak ``wanted`` in place of ``own``."""
        if own == wanted:
            return self
        others = dict(self.other_peaks)
        trips, parts = others.pop(wanted, ({}, {}))
        left = {key: part for key, fields in self.changes.items() if (part := peak_part(fields))}
        if left or self.trips:
            others[own] = PeakDifferences(self.trips, left)
        changes = {
            key: fields
            for key in {**self.changes, **parts}
            if (fields := with_peak_part(self.changes.get(key, {}), parts.get(key, {})))
        }
        return replace(self, trips=trips, changes=changes, other_peaks=others)

    @property
    def reference(self) -> str:
        """What it is compared with unless the user says otherwise."""
        return self.parent if self.baseline is None else self.baseline

    @property
    def intersections(self) -> set[str]:
        """The intersections of which it says something, and which must therefore exist."""
        return {*self.own_growth, *self.trips, *self.changes, *self.places}


class Scenarios:
    """A study's scenarios in their order. Every change gives a new, checked family."""

    def __init__(self, scenarios: Iterable[Scenario] = (), base_name: str = "") -> None:
        """``base_name`` is what the user calls the base. Its name here is always ``BASE``."""
        self.base_name = base_name
        self._all = tuple(scenarios)
        self._by_name = {scenario.name: scenario for scenario in self._all}

    def __iter__(self) -> Iterator[Scenario]:
        return iter(self._all)

    def __len__(self) -> int:
        return len(self._all)

    def __getitem__(self, name: str) -> Scenario:
        if name not in self._by_name:
            message = tr(
                "The study has no scenario {name}. Choose one of: {choices}.",
                name=quoted(name),
                choices=", ".join(map(self.title, self.names)),
            )
            raise CapacityError(message)
        return self._by_name[name]

    @property
    def names(self) -> list[str]:
        """With the base first."""
        return [BASE, *self._by_name]

    @property
    def reported(self) -> list[str]:
        """What tables show unless told otherwise: all, but a base that is only a template.

        It is one if its children all have counted volumes, or repeat it under a better name.
        """
        children = self.children(BASE)
        unused = children and all(c.counts or c == Scenario(c.name) for c in children)
        return self.names[1:] if unused else self.names

    def title(self, name: str) -> str:
        """A scenario's name as the user reads it."""
        return name or self.base_name or tr("Base")

    def having(self, scenarios: Iterable[Scenario]) -> Scenarios:
        """Other scenarios on the same base, unchecked."""
        return Scenarios(scenarios, self.base_name)

    def with_base_name(self, text: str) -> Scenarios:
        """It still answers to "Base", so scripts keep working."""
        name = text.strip()
        _check_name(name, {scenario.name.casefold() for scenario in self})
        return Scenarios(self, "" if name == tr("Base") else name)

    def find(self, text: str) -> str:
        """The name of the scenario that a user typed, in any letter case."""
        wanted = text.strip().casefold()
        if wanted in self._base_words:
            return BASE
        return self[next((s.name for s in self if s.name.casefold() == wanted), text)].name

    def find_all(self, text: str) -> list[str]:
        """Names separated by semicolons, which a name may also hold."""
        known = {name.casefold() for name in self.names} | self._base_words
        words, found = text.split(";"), []
        while words:
            sizes = range(len(words), 1, -1)
            size = next((n for n in sizes if ";".join(words[:n]).strip().casefold() in known), 1)
            found.append(";".join(words[:size]))
            del words[:size]
        return [self.find(name) for name in found if name.strip()]

    def at_peak(self, own: str, wanted: str) -> Scenarios:
        return self if own == wanted else self.having(each.at_peak(own, wanted) for each in self)

    def children(self, name: str) -> list[Scenario]:
        return [scenario for scenario in self if scenario.parent == name]

    def baseline_under(self, parent: str) -> str | None:
        """That of a new child with no trips: mitigation is judged as its parent is."""
        return None if parent == BASE else self[parent].baseline

    def lineage(self, name: str) -> list[Scenario]:
        """From the child of the base down to the scenario itself."""
        names: list[str] = []
        while name != BASE:
            if name in names:
                message = tr(
                    "The parents would form a loop: {loop}. Choose a parent that does not descend "
                    "from {name}.",
                    loop=" → ".join([*names[names.index(name) :], name]),
                    name=quoted(name),
                )
                raise CapacityError(message)
            names.append(name)
            name = self[name].parent
        return [self[name] for name in reversed(names)]

    def adding(self, scenario: Scenario) -> Scenarios:
        if len(self) >= MAX_SCENARIOS:
            message = tr(
                "A study holds {limit} scenarios at most. Delete one, or start another study.",
                limit=MAX_SCENARIOS,
            )
            raise CapacityError(message)
        return self.having([*self, scenario])._checked(scenario)

    def replacing(self, name: str, scenario: Scenario) -> Scenarios:
        """If the name changes, its children and comparisons follow."""
        old, new = self[name], scenario.name

        def following(other: Scenario) -> Scenario:
            if new == name or name not in (other.parent, other.baseline):
                return other
            parent = new if other.parent == name else other.parent
            return replace(
                other, parent=parent, baseline=new if other.baseline == name else other.baseline
            )

        scenario = following(replace(scenario, key=old.key))
        family = self.having(scenario if other is old else following(other) for other in self)
        return family._checked(scenario)

    def without(self, name: str) -> Scenarios:
        gone, children = self[name], self.children(name)
        if children:
            message = tr(
                "{name} is the parent of {children}. Delete those first, or give them another "
                "parent.",
                name=quoted(name),
                children=", ".join(quoted(child.name) for child in children),
            )
            raise CapacityError(message)
        return self.having(
            replace(other, baseline=None) if other.baseline == name else other
            for other in self
            if other is not gone
        )

    def moving(self, name: str, steps: int) -> Scenarios:
        """With one scenario earlier or later in lists and tables."""
        order = list(self)
        at = order.index(self[name])
        order.insert(max(0, at + steps), order.pop(at))
        return self.having(order)

    def unused_name(self, wanted: str) -> str:
        """``wanted``, shortened and numbered if need be."""
        taken = {name.casefold() for name in self.names} | self._base_words
        stem = wanted[: MAX_NAME - 4].strip()
        names = (wanted[:MAX_NAME].strip(), *(f"{stem} {n}" for n in range(2, len(taken) + 2)))
        return next(name for name in names if name.casefold() not in taken)

    @property
    def _base_words(self) -> set[str]:
        return {BASE, "base", tr("Base").casefold(), self.base_name.casefold()}

    def _checked(self, scenario: Scenario) -> Scenarios:
        name = scenario.name
        others = {other.name.casefold() for other in self if other is not scenario}
        _check_name(name, others | self._base_words)
        self.lineage(name)
        if scenario.baseline == name:
            raise CapacityError(tr("Choose two different scenarios to compare."))
        self.lineage(scenario.baseline or BASE)
        check_values(scenario)
        return self


def _check_name(name: str, taken: set[str]) -> None:
    if not 0 < len(name) <= MAX_NAME or any(letter < " " for letter in name):
        message = tr(
            "A scenario needs a name of 1 to {limit} characters, on one line.", limit=MAX_NAME
        )
        raise CapacityError(message)
    if name.casefold() in taken:
        raise CapacityError(
            tr("There is already a scenario {name}. Choose another name.", name=quoted(name))
        )


def check_values(scenario: Scenario) -> None:
    if scenario.counts not in ("", *PERIODS):
        cure = tr("Enter one of: {choices}.", choices=", ".join(PERIODS))
        problem = tr(
            "{field} is {value}. {cure}", field="counts", value=quoted(scenario.counts), cure=cure
        )
        raise CapacityError(f"{scenario.name}: {problem}")
    scenario.growth.check(scenario.name)
    for int_id, growth in scenario.own_growth.items():
        growth.check(f"{scenario.name}, {tr('Intersection {id}', id=int_id)}")


def differing_ids(first: Scenario, second: Scenario) -> set[str]:
    """The intersections of which two versions of a scenario say different things."""
    ids = {*(first.removed ^ second.removed), *(first.added ^ second.added)}
    names = "own_growth", "trips", "changes", "places"
    pairs = [(getattr(first, name), getattr(second, name)) for name in names]
    for peak in {**first.other_peaks, **second.other_peaks}:
        pairs += zip(*(each.other_peaks.get(peak, ({}, {})) for each in (first, second)))
    for old, new in pairs:
        if old is not new:
            ids.update(key for key in {**old, **new} if old.get(key) != new.get(key))
    return ids
