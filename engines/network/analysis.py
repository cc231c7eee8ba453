"""The one way to analyze intersections that may be linked.

An intersection with no link is analyzed on its own. The others are also judged by their links. The
last results are remembered, so after an edit only what it changed is worked out again.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from ..common.errors import InputError
from ..common.values import is_blank, to_text
from ..methods.registry import analyze
from ..methods.result import Result
from ..model.field_reader import as_mapping, read_intersection
from ..model.fields import input_field
from ..model.legs import APPROACHES
from ..model.method_names import AUTO
from ..model.settings import DEFAULT_SETTINGS, Settings
from .keys import keys_for
from .links import Network, default_speed, neighbor_id
from .platoons import with_platoons
from .shapes import Position
from .spillback import with_queues

_NEIGHBORS = tuple(f"{approach}_from" for approach in APPROACHES)
LINK_FIELDS = frozenset([*_NEIGHBORS, *(f"{approach}_dist" for approach in APPROACHES)])
_MOST_REMEMBERED = 1024


class Node(NamedTuple):
    """An intersection's filled inputs, and how it is to be analyzed."""

    fields: Mapping[str, Any]
    method: str
    settings: Settings


def is_linked(fields: Mapping[str, Any]) -> bool:
    return not LINK_FIELDS.isdisjoint(fields)


def linked_keys(nodes: Mapping[str, Node]) -> set[str]:
    """Those that have a link, or that another names."""
    own = {key: node.fields for key, node in nodes.items() if is_linked(node.fields)}
    named = {neighbor_id(fields.get(name), nodes) for fields in own.values() for name in _NEIGHBORS}
    return {*own, *(named & nodes.keys())}


def analyze_network(
    nodes: Mapping[str, Node], positions: Callable[[], Mapping[str, Position]] = dict
) -> Mapping[str, Result]:
    """By ``int_id``. A result is worked out when it is asked for."""
    return _Results(nodes, positions)


class _Results(Mapping[str, Result]):
    def __init__(
        self, nodes: Mapping[str, Node], positions: Callable[[], Mapping[str, Position]]
    ) -> None:
        self._nodes, self._positions = nodes, positions

    def __len__(self) -> int:
        return len(self._nodes)

    def __iter__(self) -> Iterator[str]:
        return iter(self._nodes)

    def __contains__(self, key: object) -> bool:
        return key in self._nodes

    def __getitem__(self, key: str) -> Result:
        return self._together[key] if key in self._linked else analyze(*self._nodes[key])

    @cached_property
    def _linked(self) -> set[str]:
        return linked_keys(self._nodes)

    @cached_property
    def _together(self) -> Mapping[str, Result]:
        nodes = tuple((k, _frozen(node)) for k, node in self._nodes.items() if k in self._linked)
        places = tuple(item for item in self._positions().items() if item[0] in self._linked)
        return _analyze_linked(nodes, places)


class _FrozenNode(NamedTuple):
    items: tuple[tuple[str, Hashable], ...]
    method: str
    settings: Settings


def _frozen(node: Node) -> _FrozenNode:
    items = tuple(
        (name, value if isinstance(value, (str, int, float)) else to_text(value))
        for name, value in sorted(node.fields.items())
    )
    return _FrozenNode(items, node.method, node.settings)


@lru_cache(maxsize=_MOST_REMEMBERED)
def _alone(node: _FrozenNode) -> Result:
    return analyze(dict(node.items), node.method, node.settings)


@lru_cache(maxsize=2)
def _analyze_linked(
    nodes: tuple[tuple[str, _FrozenNode], ...], places: tuple[tuple[str, Position], ...]
) -> dict[str, Result]:
    results = {key: _alone(node) for key, node in nodes}
    intersections, unread = {}, {}
    for key, node in nodes:
        try:
            inputs = results[key].inputs
            intersections[key] = (
                inputs.intersection
                if inputs
                else read_intersection(dict(node.items), node.settings, draft=True)
            )
        except InputError as error:
            unread[key] = error
    network = Network(intersections, dict(places), unread, default_speed(nodes[0][1].settings))
    results.update(with_platoons(network, results))
    for key, result in results.items():
        if result.inputs and not result.error:
            problems = [
                text for text in map(str, network.problems.get(key, ())) if text not in result.note
            ]
            results[key] = with_queues(
                replace(result, notes=(*result.notes, *problems)), key, network
            )
    return results


def analyze_rows(
    rows: Iterable[Mapping[str, Any]], method: str = AUTO, settings: Settings = DEFAULT_SETTINGS
) -> list[Result]:
    """A result for each row of a table of intersections, which may be linked by ``EB_from``."""
    filled = [
        {_standard(name): value for name, value in row.items() if not is_blank(value)}
        for row in map(as_mapping, rows)
    ]
    keys = keys_for(to_text(fields.get("int_id")) for fields in filled)
    nodes = {key: Node(fields, method, settings) for key, fields in zip(keys, filled)}
    return list(analyze_network(nodes).values())


def _standard(name: str) -> str:
    field = input_field(name)
    return field.name if field and field.name in {"int_id", *LINK_FIELDS} else name
