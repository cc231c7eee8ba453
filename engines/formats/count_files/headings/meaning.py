"""What a heading or a label says about the numbers that it stands over."""

from __future__ import annotations

import re
from collections.abc import Sequence
from difflib import get_close_matches
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

from ....model.headings.vocabulary import (
    CLASSES,
    COMPASS,
    CROSSWALKS,
    FILLERS,
    LEGS,
    NOT_COUNTS,
    PARTS,
    SKEWS,
    STREET_TYPES,
    TURNS,
    RoadUser,
    heading_to,
    travel_of,
    words_of,
)
from ....model.legs import HEADINGS, turned

GENERAL = (
    None,
    RoadUser.TOTAL,
    RoadUser.VEHICLES,
    RoadUser.UNKNOWN,
)  #: kinds that a class makes more exact

_KNOWN = frozenset((*CLASSES, *CROSSWALKS, *FILLERS, *LEGS, *NOT_COUNTS, *PARTS, *SKEWS, *TURNS))
_SHORT_MOVEMENT = re.compile(r"(NE|NW|SE|SW|[NSEW])([ULTR])")
_BRACKETED = re.compile(r"([^()]+) \((\w+)\)")
_FHWA = re.compile(r"fhwa (?:class )?(\d\d?)")
_LAST_LIGHT_FHWA_CLASS = 3
_BANK = re.compile(r"bank (\d)")
_ABBREVIATED = (
    "heavy", "vehicles", "trucks", "bicycles", "bikes", "pedestrians", "students", "children",
    "adults", "totals", "motorcycles", "articulated", "passenger", "through", "crosswalk",
)  # fmt: skip
_MISSPELLED = ("heavy", "trucks", "bicycles", "pedestrians", "motorcycles")
_STREET_FIRST = re.compile(r"(.{3,80}?)[ ,_(-]+(?:[NSEW]B[ULTR]?|\w+bound)\b", re.IGNORECASE)
_SKEW_OF_ANGLE = {45: "bear", 315: "bear", 135: "hard", 225: "hard"}


class Meaning(NamedTuple):
    approach: str = ""  #: the direction of travel
    compass: str = ""  #: a point that may be the leg or the direction of travel
    exit: str = ""  #: the point of the leg by which it leaves
    turn: str = ""
    kind: RoadUser | None = None
    group: str = ""  #: the class in the file's words
    part: str = ""  #: what tells apart columns that add up
    crosswalk: bool = False
    ignored: bool = False
    other: str = ""  #: words that are none of these, such as a street's name
    skew: str = ""  #: what tells it from another turn to the same side: a value of ``SKEWS``

    @property
    def has_direction(self) -> bool:
        return bool(self.approach or self.compass)

    @property
    def is_class(self) -> bool:
        """Whether it names one class, or all of them together."""
        return self.kind not in (None, RoadUser.VEHICLES, RoadUser.UNKNOWN)

    @property
    def describes(self) -> bool:
        return self.has_direction or bool(self.turn) or self.is_class

    def under(self, wider: Meaning) -> Meaning:
        """This meaning, with what it leaves open taken from a wider heading."""
        own_class = self.kind not in GENERAL or (
            wider.kind in GENERAL and self.kind is RoadUser.TOTAL
        )
        classed = self if own_class or wider.kind is None else wider
        if wider.kind is RoadUser.BICYCLES and wider.crosswalk:  # vendors head these "Peds" too
            classed = wider
        part = wider.group if classed is self and self.kind is RoadUser.PEDESTRIANS else ""
        return Meaning(
            self.approach or wider.approach,
            self.compass or wider.compass,
            self.exit or wider.exit,
            self.turn or wider.turn,
            classed.kind,
            f"{part} {classed.group}".strip(),
            f"{wider.part} {self.part}".strip(),
            self.crosswalk or wider.crosswalk,
            self.ignored or wider.ignored,
            self.other,
            self.skew if self.turn else wider.skew,
        )

    def by_leg(self) -> Meaning:
        """With its point of the compass taken as the leg: the north leg is southbound."""
        if self.approach or not self.compass:
            return self
        return self._replace(approach=turned(heading_to(self.compass), 180), compass="")

    def by_travel(self) -> Meaning:
        return self._replace(approach=self.approach or heading_to(self.compass), compass="")

    def with_turn(self) -> Meaning:
        """With the turn that leads to its exit."""
        if self.turn or not (self.exit and self.approach):
            return self
        angle = (HEADINGS[heading_to(self.exit)] - HEADINGS[self.approach]) % 360
        turn = {0: "T", 180: "U"}.get(angle, "R" if angle < 180 else "L")
        return self._replace(turn=turn, skew=_SKEW_OF_ANGLE.get(angle, ""))


@lru_cache(maxsize=4096)
def meaning_of(text: str) -> Meaning:
    short = _SHORT_MOVEMENT.fullmatch(text.upper())
    if short and (len(text) == 3 or text.isupper() or text.islower()):
        named = Meaning(compass=short[1], turn=short[2])
        return named.by_travel() if len(text) == 3 else named
    street = _BRACKETED.fullmatch(text)
    if street and street[2].lower() in COMPASS and meaning_of(street[1]).other:
        return Meaning(compass=COMPASS[street[2].lower()], other=street[1])
    lines = [line for line in text.splitlines() if line.strip()]
    if len(lines) > 1 and (last := _from_words(words_of(lines[-1]))).approach and not last.other:
        first = meaning_of(" ".join(lines[:-1]))
        return last._replace(other=first.other) if first.other else last.under(first)
    return _from_words(words_of(text))


def class_in(text: str) -> Meaning:
    """The class that a sheet's name mentions, whatever else it says."""
    words = [_respelled(_spelled_out(word)) for word in words_of(text)]
    following = (*words[1:], "")
    named = [w for w, after in zip(words, following) if after not in STREET_TYPES and len(w) > 1]
    return _class_of(named)


def _respelled(word: str) -> str:
    """The class of which this is a slip of the pen: ``heavey``, ``truks``."""
    is_odd = len(word) > 4 and word not in _KNOWN
    return next(iter(get_close_matches(word, _MISSPELLED, 1, 0.9)), word) if is_odd else word


def street_before(text: str, beside: Sequence[str]) -> str:
    """From ``Mill Ave NB Left``; or from ``Mill NB``, if no heading ``beside`` it has a turn."""
    found = _STREET_FIRST.match(text)
    if not found or not STREET_TYPES.isdisjoint(words_of(found[1])[1:]):
        return found[1] if found else ""
    is_name = meaning_of(found[1]).other and class_in(found[1]).kind is None
    return found[1] if is_name and not any(meaning_of(one).turn for one in beside) else ""


def is_bank(text: str) -> bool:
    """Whether a label is that of a count board's bank of buttons, which may hold any class."""
    return bool(_BANK.fullmatch(" ".join(words_of(text))))


@lru_cache(maxsize=4096)
def _spelled_out(word: str) -> str:
    """The word of which this is the start or the consonants: ``pedest``, ``hvy``, ``stdt``."""
    if len(word) < 3 or word in _KNOWN or word in STREET_TYPES or travel_of(word):
        return word
    if set(word[1:]).isdisjoint("aeiou"):
        fitting = [one for one in _ABBREVIATED if re.match(".*".join(word), one)]
    else:
        fitting = [one for one in _ABBREVIATED if len(word) > 4 and one.startswith(word)]
    is_clear = len({CLASSES.get(one, one) for one in fitting}) == 1 and word != "cross"
    return fitting[0] if is_clear else word


def _from_words(words: Sequence[str]) -> Meaning:
    words = tuple(map(_spelled_out, words))
    if bank := _BANK.fullmatch(" ".join(words)):  # bank 0 is the unshifted one
        return Meaning(kind=RoadUser.LIGHT if bank[1] == "0" else RoadUser.UNKNOWN, group=bank[0])
    fhwa = _FHWA.fullmatch(" ".join(words))
    if fhwa:
        light = int(fhwa[1]) <= _LAST_LIGHT_FHWA_CLASS
        return Meaning(kind=RoadUser.LIGHT if light else RoadUser.HEAVY, group=fhwa[0])
    direction, start, stop = _direction_in(words)
    before, after = list(words[:start]), list(words[stop:])
    other = []
    for side in (before, after):
        if not all(word in _KNOWN or word.isdecimal() for word in side):
            is_end = side is after and direction.approach and len(side[-1]) > 3
            kept = [side.pop()] if is_end and side[-1] in TURNS else []
            other += side
            side[:] = kept
    if other and not direction.approach:
        ignored = bool(NOT_COUNTS.intersection(words)) and STREET_TYPES.isdisjoint(words)
        return Meaning(other=" ".join(words), ignored=ignored)
    rest = [*before, *after]
    turns = {TURNS[word] for word in rest if word in TURNS}
    if len(turns) > 1:  # a shared lane, or "left total of right"
        other, turns = list(words), set()
    elif (
        turns
        and other
        and (STREET_TYPES.intersection(other) or words[start:] == (*words[start:stop], *after))
    ):
        other = []  # a street before the direction, or between it and the turn
    classed = _class_of(rest)
    numbered = [word for word in rest if word in PARTS or (word.isdecimal() and len(word) == 1)]
    meaning = direction._replace(
        turn="".join(turns),
        kind=classed.kind,
        group=classed.group,
        part=" ".join(numbered) if turns or classed.kind not in GENERAL or not classed.kind else "",
        crosswalk=classed.crosswalk,
        ignored=bool(NOT_COUNTS.intersection(rest if turns else words)),
        other=" ".join(other),
        skew=next((SKEWS[word] for word in rest if word in SKEWS and turns & {"L", "R"}), ""),
    )
    on_foot = meaning.kind is RoadUser.PEDESTRIANS or meaning.crosswalk
    return meaning.by_leg() if on_foot or LEGS.intersection(rest) else meaning


def _direction_in(words: Sequence[str]) -> tuple[Meaning, int, int]:
    """The clearest statement of direction, and the words that it takes up."""
    padded = ("", *words, "", "")
    found = []
    for at, word in enumerate(words):
        before, after, point = padded[at], padded[at + 2], COMPASS.get(word, "")
        leg = Meaning(compass=point).by_leg()
        if point and after == "to" and padded[at + 3] in COMPASS:
            found.append((5, at, leg._replace(exit=COMPASS[padded[at + 3]]), at + 3))
        elif point and before == "from" and after not in STREET_TYPES:
            found.append((4, at - 1, leg, at + 1))
        elif point and before == "to":
            found.append((0, at - 1, Meaning(exit=point), at + 1))
        elif point and after in LEGS and after != "side":
            found.append((3, at, leg, at + 2))
        elif travel_of(word):
            found.append((2 if len(word) > 3 else 1, at, Meaning(travel_of(word)), at + 1))
        elif point and after == "on" and not (CROSSWALKS | set(CLASSES)) & set(words):
            found.append((1, at, Meaning(heading_to(point)), at + 1))
        elif point:
            found.append((0, at, Meaning(compass=point), at + 1))
    if not found:
        return Meaning(), 0, 0
    _, start, meaning, stop = max(found, key=lambda one: (one[0], -one[1]))
    return meaning, start, stop


def _class_of(words: Sequence[str]) -> Meaning:
    named = [word for word in words if word in CLASSES]
    kinds = {CLASSES[word] for word in named}
    crosswalk = not CROSSWALKS.isdisjoint(words)
    if {RoadUser.LIGHT, RoadUser.HEAVY} <= kinds:
        return Meaning(kind=RoadUser.TOTAL, group=" ".join(named))
    main = list(takewhile(lambda word: not word.startswith("incl"), words))
    if len(main) < len(words) and RoadUser.BICYCLES in kinds:
        if _class_of(main).kind in (RoadUser.BICYCLES, RoadUser.PEDESTRIANS):
            return _class_of([*main, "bicycles"])
        return Meaning(kind=RoadUser.TOTAL, group=" ".join(named))
    if RoadUser.BICYCLES in kinds and kinds & {RoadUser.LIGHT, RoadUser.HEAVY}:
        return Meaning(kind=RoadUser.UNKNOWN, group=" ".join(named))
    if {"vehicle", "vehicles"}.intersection(named) and {"class", "type"}.isdisjoint(words):
        kinds -= {RoadUser.PEDESTRIANS, RoadUser.BICYCLES}  # its columns say which those are
    for kind in (RoadUser.LIGHT, RoadUser.HEAVY, RoadUser.BICYCLES, RoadUser.PEDESTRIANS):
        if kind in kinds:
            own = [w for w in words if CLASSES.get(w) is kind or w in ("single", "large", "school")]
            only = crosswalk and RoadUser.PEDESTRIANS not in kinds
            return Meaning(kind=kind, group=" ".join(own + ["crosswalk"] * only), crosswalk=only)
    if crosswalk:
        return Meaning(kind=RoadUser.PEDESTRIANS, group="crosswalk")
    general = RoadUser.TOTAL if RoadUser.TOTAL in kinds else RoadUser.VEHICLES if kinds else None
    return Meaning(kind=general, group=" ".join(named))
