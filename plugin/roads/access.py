"""Which ways, and which of their lanes, are open to general traffic, by OpenStreetMap's tags."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...engines.common.values import to_number

#: From the narrowest to the widest. The first that has a value decides.
_CAR_KEYS = ("motorcar", "motor_vehicle", "vehicle", "access")
_BUS_KEYS, _CYCLE_KEYS = ("psv", "bus"), ("bicycle", "cycleway")
_CLOSED = frozenset(("no", "bus", "psv", "emergency", "agricultural", "forestry", "military"))
_CLOSED_LANE = _CLOSED | {"private", "permit", "taxi"}
_RESERVED = ("designated", "only", "official")
_OUT_OF_USE = ("area", "disused", "abandoned", "proposed", "planned", "construction")
_BUS_LANES = ("busway", "busway:both", "busway:right", "busway:left")
_CYCLE_LANES = ("cycleway", "cycleway:both", "cycleway:right", "cycleway:left")
_WAYS = ("", ":forward", ":backward")
#: Lanes that only some cars may use, or that are reserved at some hours.
_PART_TIME = (
    "hov:lanes{way}", "lanes:hov{way}", "lanes{way}:conditional", "turn:lanes{way}:conditional",
    *(f"{key}:lanes{{way}}:conditional" for key in (*_CAR_KEYS, *_BUS_KEYS)),
)  # fmt: skip

KEYS = (
    *(key + way for key in _CAR_KEYS for way in _WAYS),
    *_OUT_OF_USE,
    *(f"{key}:highway" for key in _OUT_OF_USE),
    *_BUS_LANES,
    *_CYCLE_LANES,
    *(key.format(way=way) for key in _PART_TIME for way in _WAYS),
    *(f"{key}:lanes{way}" for key in (*_CAR_KEYS, *_BUS_KEYS, *_CYCLE_KEYS) for way in _WAYS),
    *(f"lanes:{key}{way}" for key in _BUS_KEYS for way in _WAYS),
)


def car_access(tags: Mapping[str, str]) -> str:
    return next(filter(None, map(tags.get, _CAR_KEYS)), "").lower()


def is_closed(tags: Mapping[str, str]) -> bool:
    if not tags.get("highway") and any(tags.get(f"{key}:highway") for key in _OUT_OF_USE):
        return True
    return _bars_cars(car_access(tags)) or any(tags.get(key) == "yes" for key in _OUT_OF_USE)


def is_closed_toward(tags: Mapping[str, str], way: str) -> bool:
    """Whether cars may not go ``forward`` or ``backward``, as where only buses go against them."""
    return _bars_cars(next(filter(None, (tags.get(f"{key}:{way}") for key in _CAR_KEYS)), ""))


def _bars_cars(value: str) -> bool:
    return all(word.strip() in _CLOSED for word in value.lower().split(";"))


def is_unclear(tags: Mapping[str, str], suffixes: Sequence[str], users: Sequence[str]) -> bool:
    """Whether a lane that is taken for a general one may be reserved, at some hours or for some."""
    if any(tags.get(key.format(way=suffix)) for key in _PART_TIME for suffix in suffixes):
        return True
    texts = (tags.get(f"{key}:lanes{s}", "") for key in (*_BUS_KEYS, "bicycle") for s in suffixes)
    return any(
        user == "car" and word.strip() in _RESERVED
        for text in texts
        for user, word in zip(users, text.lower().split("|"))
    )


def lane_users(tags: Mapping[str, str], suffixes: Sequence[str], counted: int | None) -> list[str]:
    """For each lane from the left: "car", "bus" or "cycle". Empty if no tag goes by lane.

    ``counted`` is the tagged number of lanes, which includes those of buses but not cycle lanes.
    """

    def by_lane(keys: Sequence[str]) -> list[list[str]]:
        texts = (tags.get(f"{key}:lanes{suffix}") for key in keys for suffix in suffixes)
        return [[word.strip() for word in text.lower().split("|")] for text in texts if text]

    cars, buses, cycles = by_lane(_CAR_KEYS), by_lane(_BUS_KEYS), by_lane(_CYCLE_KEYS)
    width = max(map(len, (*cars, *buses, *cycles)), default=0)
    users = []
    for at in range(width):
        car, bus, cycle = (
            next((lanes[at] for lanes in kind if len(lanes) == width and lanes[at]), "")
            for kind in (cars, buses, cycles)
        )
        # A general lane may be marked for bicycles to share, so theirs must be one more.
        is_extra = cycle == "lane" or (cycle == "designated" and width != counted)
        if car in _CLOSED_LANE or (not car and (bus in _RESERVED or is_extra)):
            is_cycle = cycle in ("designated", "lane") and bus not in (*_RESERVED, "yes")
            users.append("cycle" if is_cycle else "bus")
        else:
            users.append("car")
    return users


def bus_lanes(tags: Mapping[str, str], way: str, one_way: bool) -> int:
    """How many of one direction's lanes are for buses, where no tag says which they are."""
    for key in _BUS_KEYS:
        if own := to_number(tags.get(f"lanes:{key}:{way}")):
            return int(own)
        if both := to_number(tags.get(f"lanes:{key}")):
            wider = max(_WAYS[1:], key=lambda one: to_number(tags.get(f"lanes{one}")) or 0)
            has_odd_one = wider == f":{way}" and bool(tags.get(f"lanes{wider}"))
            return int(both if one_way else (both + has_odd_one) // 2)
    beside = {*_beside(tags, _BUS_LANES, way, one_way)} & {"lane"}
    return int(bool(beside) or "share_busway" in _beside(tags, _CYCLE_LANES, way, one_way))


def contraflow_lanes(tags: Mapping[str, str], against: str) -> int:
    """The bus lanes that run against a one-way street, which its ``lanes`` include."""
    numbers = (to_number(tags.get(f"lanes:{key}:{against}")) for key in _BUS_KEYS)
    is_opposite = any(tags.get(key) == "opposite_lane" for key in _BUS_LANES)
    return int(next(filter(None, numbers), is_opposite))


def has_cycle_lane(tags: Mapping[str, str], way: str, one_way: bool) -> bool:
    return "lane" in _beside(tags, _CYCLE_LANES, way, one_way)


def _beside(tags: Mapping[str, str], keys: Sequence[str], way: str, one_way: bool) -> list[str]:
    """The values of a key, and of its ``:both``, ``:right`` and ``:left``, for one direction."""
    other_side = "" if one_way else ":left" if way == "forward" else ":right"
    return [tags.get(key, "") for key in keys if not (other_side and key.endswith(other_side))]
