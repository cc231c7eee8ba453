"""Which intersection a count belongs to: by id, by coordinates or by street names."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from pathlib import PurePath
from typing import NamedTuple

from ..common.translation import tr
from ..common.values import to_text
from ..model.legs import APPROACHES
from .count import Count
from .nodes import MapNode, NodeIndex, offset
from .streets import StreetName, streets_in

NEAR_METERS = 60
#: Further off than this, an intersection is another one, whatever its id or its streets.
FAR_METERS = 300


class Match(NamedTuple):
    node: MapNode | None
    reason: str  #: how it was found, or why it was not
    is_new: bool = False  #: the count has a position at which there is no intersection


class CountMatcher:
    def __init__(self, nodes: Sequence[MapNode]) -> None:
        self._index = NodeIndex(nodes)
        self._by_id: dict[str, list[MapNode]] = {}
        self._nodes = nodes
        for node in nodes:
            self._by_id.setdefault(_plain_id(node.int_id), []).append(node)

    @cached_property
    def _by_street(self) -> dict[str, list[tuple[MapNode, set[StreetName]]]]:
        found: dict[str, list[tuple[MapNode, set[StreetName]]]] = {}
        for node in self._nodes:
            streets = node_streets(node)
            for core in {street.core for street in streets}:
                found.setdefault(core, []).append((node, streets))
        return found

    def with_id(self, int_id: str) -> list[MapNode]:
        return self._by_id.get(_plain_id(int_id), []) if int_id else []

    def match(self, count: Count) -> Match:
        stem = PurePath(count.source).stem
        streets = streets_in(count.name, *count.streets.values())
        streets = streets if len({one.core for one in streets}) > 1 else streets_in(stem)
        numbered = re.match(r"(?:int|node|site|tmc)?[\W_]*(\d{1,5})(?:$|[_ -]+[a-z])", stem.lower())
        own_id = count.site_id or (numbered[1] if numbered and not count.name else "")
        found = {
            tr("Matched by id."): self.with_id(own_id) or self.with_id(count.name),
            tr("Matched by coordinates."): self._near(count),
            tr("Matched by street names."): self._on_streets(streets),
        }
        found = {how: [n for n in nodes if not _is_far(count, n)] for how, nodes in found.items()}
        by_id, *others = found.values()
        # A vendor's site code may be another intersection's id by chance.
        if len(by_id) == 1 and _on_other_streets(by_id[0], streets, others):
            by_id.clear()
        for how, nodes in found.items():
            if len(nodes) == 1:
                return Match(nodes[0], how)
        several = next(filter(None, found.values()), [])
        if several:
            names = ", ".join(f"{node.title} ({node.int_id})" for node in several[:4])
            return Match(
                None, tr("Several intersections fit: {intersections}.", intersections=names)
            )
        reason = tr("No intersection has its id, its position or its streets.")
        return Match(None, reason, count.position is not None)

    def _near(self, count: Count) -> list[MapNode]:
        """The nearest intersection, and any that is nearly as close."""
        near = self._index.within(count.position, NEAR_METERS) if count.position else []
        return [one.node for one in near if one.meters <= 2 * near[0].meters]

    def _on_streets(self, streets: set[StreetName]) -> list[MapNode]:
        """Of the intersections on two of these streets, those whose names fit best."""
        cores = {street.core for street in streets}
        if len(cores) < 2:
            return []
        lists = sorted((self._by_street.get(core, []) for core in cores), key=len)
        scores = {}
        for node, own in (one for candidates in lists[:-1] for one in candidates):
            pairs = [(a, b) for a in streets for b in own if a.fits(b)]
            shared = len({a.core for a, _ in pairs})
            if shared > 1:
                sides = len({a.core for a, b in pairs if a.side == b.side})
                scores[node.fid] = (shared, sides), node
        best = max((score for score, _ in scores.values()), default=None)
        return [node for score, node in scores.values() if score == best]


def node_streets(node: MapNode) -> set[StreetName]:
    names = ("name", *(f"{approach}_street" for approach in APPROACHES))
    return streets_in(*(to_text(node.fields[name]) for name in names if name in node.fields))


def _plain_id(text: str) -> str:
    return text.casefold().lstrip("0") or text[:1]


def _is_far(count: Count, node: MapNode) -> bool:
    way = offset(count.position, node) if count.position else None
    return way is not None and way.meters > FAR_METERS


def _on_other_streets(
    node: MapNode, streets: set[StreetName], others: Sequence[Sequence[MapNode]]
) -> bool:
    """Whether the count's position or streets point away from a node."""
    if any(others):
        return all(one.fid != node.fid for nodes in others for one in nodes)
    own, named = ({street.core for street in group} for group in (node_streets(node), streets))
    return len(own) > 1 and len(named) > 1 and own.isdisjoint(named)
