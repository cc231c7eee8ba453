"""What a road layer's attributes say about a road."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from qgis.core import QgsHstoreUtils

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr, tr_later
from ...engines.common.values import quoted, to_flag, to_number, to_text, to_word
from ...engines.model.lanes import MAX_LANES
from . import access


class Tag(NamedTuple):
    label: str
    synonyms: tuple[str, ...] = ()  #: other usual column names, without punctuation


#: By OpenStreetMap key.
TAGS = {
    "name": Tag(
        tr_later("Street name"),
        ("fullname", "streetname", "stname", "street", "roadname", "rdname", "nombre"),
    ),
    "highway": Tag(tr_later("Road class"), ("fclass", "roadclass", "class")),
    "oneway": Tag(tr_later("One-way"), ("dirtravel",)),
    "bridge": Tag(tr_later("Bridge")),
    "tunnel": Tag(tr_later("Tunnel")),
    "layer": Tag(tr_later("Level"), ("zlevel", "level")),
    "junction": Tag(tr_later("Roundabout"), ("roundabout",)),
    "lanes": Tag(tr_later("Lanes, both directions"), ("numlanes", "nlanes", "lanecount")),
    "lanes:forward": Tag(tr_later("Lanes, forward"), ("ablanes", "ftlanes", "lanesforw")),
    "lanes:backward": Tag(tr_later("Lanes, backward"), ("balanes", "tflanes", "lanesback")),
    "turn:lanes": Tag(tr_later("Turn lanes, one-way")),
    "turn:lanes:forward": Tag(tr_later("Turn lanes, forward")),
    "turn:lanes:backward": Tag(tr_later("Turn lanes, backward")),
    "maxspeed": Tag(tr_later("Speed limit"), ("speedlimit", "speedlim", "postedspeed", "speed")),
}
_CENTER_LANE = ("centre_turn_lane", "center_turn_lane")
#: Read from columns of these very names.
_MORE_KEYS = (
    *access.KEYS, "lanes:both_ways", "turn:lanes:both_ways", *_CENTER_LANE,
    "maxspeed:forward", "maxspeed:backward", "turn", "turn:forward", "turn:backward",
)  # fmt: skip
_KEYS = frozenset((*TAGS, *_MORE_KEYS))
MAIN_ROAD = 2  #: the lowest rank of a main road

_RANKS = {
    "motorway": 6, "freeway": 6, "interstate": 6, "trunk": 5, "primary": 4, "secondary": 3,
    "arterial": 3, "tertiary": 2, "collector": 2, "service": 0, "driveway": 0, "alley": 0,
}  # fmt: skip
_FREEWAY, _LOCAL = 6, 1
_NOT_FOR_CARS = re.compile(
    "footway|path|cycleway|pedestrian|steps|bridleway|corridor|platform|elevator|proposed|"
    r"construction|abandoned|raceway|sidewalk|trail|track(grade\d)?|busway|busguideway|busstop|"
    "planned|disused|razed|demolished|removed|closed|no|escape|emergencybay|restarea|services|"
    "viaferrata|ladder"
)
_FLOWS = {
    **dict.fromkeys(("yes", "y", "true", "1", "ft", "f", "forward", "oneway"), 1),
    **dict.fromkeys(("-1", "tf", "t", "reverse", "backward"), -1),
    **dict.fromkeys(("", "no", "n", "false", "0", "b", "both", "twoway"), 0),
    **dict.fromkeys(("reversible", "alternating"), 0),
}
_MARKINGS = {
    "reverse": "U", "sharp_left": "L", "left": "L", "slight_left": "L", "through": "T",
    "slight_right": "R", "right": "R", "sharp_right": "R",
    "": "", "none": "", "merge_to_left": "", "merge_to_right": "",
}  # fmt: skip
_SPEED = re.compile(r"(\d+(?:\.\d+)?) ?(mph|km/?h|kph)?")
_PACKED = "other_tags"  # GDAL's OSM driver keeps most tags in this one column


class SpeedLimit(NamedTuple):
    value: float
    unit: str  #: "mph" or "km/h"; empty for a bare number in a column that is not OpenStreetMap's
    is_bare: bool  #: the unit is not written


class Lanes(NamedTuple):
    """The lanes of one direction, as far as they are known."""

    number: int | None = None
    markings: tuple[str, ...] = ()  #: each lane's turns from left to right; "" if unmarked
    center: bool = False  #: the road also has a lane that belongs to neither direction
    center_turn: bool = False  #: that lane is tagged as one for turning
    doubtful: bool = False  #: its tags disagree, or do not say which lane is for buses
    speed: SpeedLimit | None = None


class Road(NamedTuple):
    name: str = ""
    rank: int | None = None  #: higher for a more important class; None if there is no class
    link: bool = False  #: a ramp or a slip lane
    flow: int = 0  #: 1 one-way as drawn, -1 one-way against it, 0 two-way
    level: float = 0.0
    junction: str = (
        ""  #: the OpenStreetMap tag: "roundabout", "circular" or "spui", if it is part of one
    )
    forward: Lanes = Lanes()
    backward: Lanes = Lanes()
    selected: bool = False

    @property
    def freeway(self) -> bool:
        """A freeway or one of its ramps."""
        return self.rank == _FREEWAY

    @property
    def service(self) -> bool:
        return self.rank == 0


def suggest_columns(names: Sequence[str]) -> dict[str, str]:
    """The column that seems to hold each of ``TAGS``."""
    by_word = {to_word(name): name for name in reversed(names)}
    found = {}
    for key, tag in TAGS.items():
        word = next((word for word in (to_word(key), *tag.synonyms) if word in by_word), None)
        if word:
            found[key] = by_word[word]
    return found


class TagColumns:
    """A row's tags: ``keys`` from columns named so, ``chosen`` ones, and all in ``other_tags``."""

    def __init__(
        self, names: Sequence[str], keys: Sequence[str], chosen: Mapping[str, str] | None = None
    ) -> None:
        by_word = {to_word(name): at for at, name in enumerate(names)}
        self._at = {key: by_word[to_word(key)] for key in keys if to_word(key) in by_word}
        self._at.update({key: names.index(column) for key, column in (chosen or {}).items()})
        self.packed = names.index(_PACKED) if _PACKED in names else None

    def read(self, row: Sequence[Any]) -> dict[str, str]:
        tags: dict[str, str] = {}
        if self.packed is not None:
            tags = QgsHstoreUtils.parse(to_text(row[self.packed]))
        tags.update({key: to_text(row[at]) for key, at in self._at.items()})
        return tags


class TagReader:
    """Reads the rows of one layer. ``columns`` goes from keys of ``TAGS`` to its columns."""

    def __init__(self, layer: str, names: Sequence[str], columns: Mapping[str, str]) -> None:
        for column in columns.values():
            if column not in names:
                raise CapacityError(
                    tr("{layer} has no field {field}.", layer=layer, field=quoted(column))
                )
        self._layer = layer
        self._columns = columns
        self._tags = TagColumns(names, _MORE_KEYS, columns)
        self._speed_unit = (
            "km/h" if to_word(columns.get("maxspeed", "maxspeed")) == "maxspeed" else ""
        )
        self._flows_seen = {"b"} if "fclass" in names else set()  # Geofabrik's F, T and B
        self._garbled = ""
        self._unread: dict[str, Counter[str]] = {}
        self._skipped: dict[str, str] = {}
        #: Most lines differ only in their names. By their other tags: the road and what it skipped.
        self._known: dict[object, tuple[Road | None, dict[str, str]]] = {}

    def read(self, row: Sequence[Any]) -> Road | None:
        """None for a line that cars do not use."""
        tags = {key: text for key, text in self._tags.read(row).items() if text and key in _KEYS}
        name, alike = " ".join(tags.pop("name", "").split()), frozenset(tags.items())
        if alike not in self._known:
            self._skipped = {}
            self._known[alike] = self._road(tags), self._skipped
        road, skipped = self._known[alike]
        for key, text in skipped.items():
            self._unread.setdefault(key, Counter())[text] += 1
        if road and "\N{REPLACEMENT CHARACTER}" in name:
            self._garbled = name
        return road and road._replace(name=name)

    def _road(self, tags: Mapping[str, str]) -> Road | None:
        kind = to_word(tags.get("highway", ""))
        is_no_road = not kind and self._tags.packed is not None
        if is_no_road or _NOT_FOR_CARS.fullmatch(kind) or access.is_closed(tags):
            return None
        junction = self._junction(tags.get("junction", ""))
        implied = junction in ("roundabout", "circular") or kind == "motorway"
        flow = self._flow(tags.get("oneway") or ("yes" if implied else ""))
        forward_closed, backward_closed = (
            access.is_closed_toward(tags, way) for way in ("forward", "backward")
        )
        if (forward_closed or flow < 0) and (backward_closed or flow > 0):
            return None
        base = re.sub("^(major|minor|principal)|link$", "", kind)
        total = self._count(tags, "lanes")
        ways = [
            self._lanes(tags, "forward", total, flow > 0),
            self._lanes(tags, "backward", total, flow < 0),
        ]
        center = not flow and (total or 0) > sum(counted for _, counted in ways)
        turning = not flow and _has_center_turn_lane(tags)
        forward, backward = (
            way._replace(center=center or turning, center_turn=turning) for way, _ in ways
        )
        rank = _RANKS.get(base, _LOCAL) if kind else None
        return Road(
            "",
            0 if access.car_access(tags) == "private" else rank,
            kind.endswith("link") or kind == "ramp",
            flow or backward_closed - forward_closed,
            _level(tags),
            junction,
            forward,
            backward,
        )

    def finish(self) -> list[str]:
        """Notes on the values that were not understood. Refuses a column that is ambiguous."""
        if self._flows_seen & {"t", "f"} and "b" not in self._flows_seen:
            message = tr(
                "In {layer}, T and F in {field} could mean true and false, or directions. Use "
                "yes, no and -1, or choose no one-way field.",
                layer=self._layer,
                field=self._columns.get("oneway", "oneway"),
            )
            raise CapacityError(message)
        notes = [
            tr(
                "Values of {field} that were not understood, and were taken as empty: {count}, "
                "such as {value}.",
                field=self._columns.get(key, key),
                count=sum(values.values()),
                value=quoted(values.most_common(1)[0][0]),
            )
            for key, values in self._unread.items()
        ]
        if self._garbled:
            note = tr(
                "Names such as {value} are garbled. Set the encoding in the properties of {layer}.",
                value=quoted(self._garbled),
                layer=self._layer,
            )
            notes.append(note)
        return notes

    def _skip(self, key: str, text: str) -> None:
        self._skipped[key] = text

    @staticmethod
    def _junction(text: str) -> str:
        if text.lower() in ("roundabout", "circular", "spui"):
            return text.lower()
        return "roundabout" if to_flag(text) else ""

    def _flow(self, text: str) -> int:
        word = "-1" if to_number(text) == -1 else "1" if to_number(text) == 1 else to_word(text)
        self._flows_seen.add(word)
        if word not in _FLOWS:
            self._skip("oneway", text)
        return _FLOWS.get(word, 0)

    def _lanes(
        self, tags: Mapping[str, str], way: str, total: int | None, only: bool
    ) -> tuple[Lanes, int]:
        """One direction's general lanes, and how many of ``total`` are that direction's."""
        other_way = "backward" if way == "forward" else "forward"
        suffixes = [f":{way}", *[""] * only]
        key = "turn:lanes" if only and tags.get("turn:lanes") else f"turn:lanes:{way}"
        markings = self._markings(key, tags.get(key, ""))
        number = self._count(tags, f"lanes:{way}")
        is_stated = number is not None or (only and total is not None)
        if number is None and total is not None:
            number = _share_of(total, tags, other_way, only)
        if not markings and number == 1:  # a single lane's arrows need no ":lanes"
            key = next((f"turn{one}" for one in suffixes if tags.get(f"turn{one}")), "turn")
            markings = self._markings(key, tags.get(key, "")) if only or key != "turn" else ()
        users = access.lane_users(tags, suffixes, number)
        counted = len(markings) - users.count("cycle") if markings else number or 0
        if "car" in users and len(markings) in (0, len(users)):
            markings = tuple(lane for lane, user in zip(markings, users) if user == "car")
            number, doubtful = users.count("car"), False
        elif buses := max(access.bus_lanes(tags, way, only), users.count("bus")):
            markings, number = _without_lanes(markings, buses), max(1, (number or 0) - buses)
            doubtful = True
        else:
            doubtful = bool(markings) and is_stated and len(markings) != number
            if is_stated and len(markings) - 1 == number and access.has_cycle_lane(tags, way, only):
                markings, counted = _without_lanes(markings, 1), counted - 1
        doubtful |= access.is_unclear(tags, suffixes, users)
        return Lanes(number, markings, doubtful=doubtful, speed=self._speed(tags, way)), counted

    def _speed(self, tags: Mapping[str, str], way: str) -> SpeedLimit | None:
        text = tags.get(f"maxspeed:{way}", "") or tags.get("maxspeed", "")
        speed = _SPEED.fullmatch(text.lower())
        if text and not speed:
            self._skip("maxspeed", text)
        if not speed or not float(speed[1]):
            return None
        unit = self._speed_unit if not speed[2] else "mph" if speed[2] == "mph" else "km/h"
        return SpeedLimit(float(speed[1]), unit, not speed[2])

    def _count(self, tags: Mapping[str, str], key: str) -> int | None:
        text = tags.get(key, "")
        number = to_number(text)
        if number is not None and number.is_integer() and 0 <= number <= 2 * MAX_LANES:
            return int(number) or None
        if text:
            self._skip(key, text)
        return None

    def _markings(self, key: str, text: str) -> tuple[str, ...]:
        if re.fullmatch(r"[ULTR]+( +[ULTR]+)*", text.upper()):  # our own lane codes
            return tuple(text.upper().split())
        lanes = [[word.strip() for word in lane.split(";")] for lane in text.lower().split("|")]
        if any(word not in _MARKINGS for lane in lanes for word in lane):
            self._skip(key, text)
            return ()
        return tuple("".join(_MARKINGS[word] for word in lane) for lane in lanes) if text else ()


def _share_of(total: int, tags: Mapping[str, str], other_way: str, one_way: bool) -> int:
    """The lanes that are left for one direction."""
    opposing = to_number(tags.get(f"lanes:{other_way}"))
    if one_way:
        return max(1, total - access.contraflow_lanes(tags, other_way))
    center = to_number(tags.get("lanes:both_ways"))
    if not center:  # an even number of lanes leaves the center one out
        center = _has_center_turn_lane(tags) and (opposing is not None or total % 2)
    shared = int(total - center)
    return max(1, shared // 2 if opposing is None else int(shared - opposing))


def _without_lanes(markings: tuple[str, ...], count: int) -> tuple[str, ...]:
    """Where no tag says which is reserved: the last lane, or the one beside the right turns."""
    kept = list(markings)
    for _ in range(min(count, len(kept))):
        spare = [at for at, lane in enumerate(kept) if lane in ("", "T")]
        goes_on = sum(lane == "" or "T" in lane for lane in kept) > 1
        is_curb_lane = not spare or not goes_on or set(kept[spare[-1] + 1 :]) - {"R"}
        kept.pop(-1 if is_curb_lane else spare[-1])
    return tuple(kept)


def _has_center_turn_lane(tags: Mapping[str, str]) -> bool:
    marking = tags.get("turn:lanes:both_ways", "")
    if marking:
        return "left" in marking or "right" in marking
    flags = (to_flag(tags.get(key, "")) for key in _CENTER_LANE)
    return bool(to_number(tags.get("lanes:both_ways"))) or any(flags)


def _level(tags: Mapping[str, str]) -> float:
    def says_so(key: str) -> bool:  # "viaduct" is a bridge too
        return bool(tags.get(key)) and to_flag(tags[key]) is not False

    return to_number(tags.get("layer")) or float(says_so("bridge") - says_so("tunnel"))
