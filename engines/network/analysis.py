"""The one way to analyze intersections that may be linked.

An intersection with no link is analyzed on its own. The others are also judged by their links. The
last results are remembered, so after an edit only what it changed is worked out again.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from ..common.collector import collector_paused
from ..common.errors import InputError
from ..common.progress import Feedback, check_canceled, stage, tracked
from ..common.values import is_blank, to_text
from ..methods.registry import analyze, analyze_intersection
from ..methods.result import Result
from ..model.field_reader import as_mapping, read_intersection
from ..model.fields import input_field
from ..model.intersection import Intersection
from ..model.legs import APPROACHES
from ..model.method_names import AUTO
from ..model.settings import DEFAULT_SETTINGS, Settings
from .keys import keys_for
from .links import Network, default_speed, neighbor_id
from .platoons import with_platoons
from .recently_used import RecentlyUsed
from .shapes import Position
from .spillback import with_queues

_NEIGHBORS = tuple(f"{approach}_from" for approach in APPROACHES)
LINK_FIELDS = frozenset([*_NEIGHBORS, *(f"{approach}_dist" for approach in APPROACHES)])
#: Typing one of these also takes the place of a value that the neighbors give.
_TYPED_AS = {"rp": ("arrive",), "up_vc": ("filt_i",)}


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
) -> NetworkResults:
    """By ``int_id``. A result is worked out when it is asked for."""
    return NetworkResults(nodes, positions)


class NetworkResults(Mapping[str, Result]):
    """Asking for one linked intersection works out all of them."""

    def __init__(
        self, nodes: Mapping[str, Node], positions: Callable[[], Mapping[str, Position]]
    ) -> None:
        self.nodes, self._positions = nodes, positions
        self._together: _Together | None = None

    def __len__(self) -> int:
        return len(self.nodes)

    def __iter__(self) -> Iterator[str]:
        return iter(self.nodes)

    def __contains__(self, key: object) -> bool:
        return key in self.nodes

    def __getitem__(self, key: str) -> Result:
        return self._worked().results[key] if key in self.linked else analyze(*self.nodes[key])

    @cached_property
    def linked(self) -> set[str]:
        return linked_keys(self.nodes)

    @property
    def is_worked_out(self) -> bool:
        """Whether the linked intersections' results are at hand, here or from an earlier run."""
        if self.linked and self._together is None:
            self._together = _networks.get(self._frozen)
        return not self.linked or self._together is not None

    def work_out(self, feedback: Feedback | None = None) -> None:
        """Do now what asking for a linked intersection would, with progress and cancel."""
        if self.linked:
            self._worked(feedback)

    def with_arrivals_kept(self, key: str, node: Node) -> Result:
        """A quick result for a changed intersection, as if its neighbors sent what they did."""
        network = self._worked().network if key in self.linked else None
        earlier = self[key].inputs if network else None
        try:
            intersection = read_intersection(node.fields, node.settings)
        except InputError:
            return analyze(*node)
        if network is None or earlier is None:
            return analyze_intersection(intersection, node.method, node.settings)
        arrivals = _still_computed(earlier.intersection.computed, intersection)
        result = analyze_intersection(
            replace(intersection, computed=arrivals), node.method, node.settings
        )
        return analyze(*node) if result.error else with_queues(result, key, network)

    @cached_property
    def _frozen(self) -> _FrozenNetwork:
        nodes = tuple((k, _frozen(node)) for k, node in self.nodes.items() if k in self.linked)
        places = tuple(item for item in self._positions().items() if item[0] in self.linked)
        return _FrozenNetwork(nodes, places)

    def _worked(self, feedback: Feedback | None = None) -> _Together:
        if self._together is None:
            with _networks.turn(self._frozen, feedback):
                self._together = _networks.get(self._frozen) or _remember(self._frozen, feedback)
        return self._together


def _still_computed(
    computed: Mapping[str, Mapping[str, Any]], intersection: Intersection
) -> dict[str, Mapping[str, Any]]:
    """Without the values that the user has typed since, for the same place or a wider one."""
    found: dict[str, Mapping[str, Any]] = {}
    for name, own in computed.items():
        names = (name, *_TYPED_AS.get(name, ()))
        typed = tuple(place for each in names for place in intersection.given.get(each, ()))
        if kept := {place: value for place, value in own.items() if not place.startswith(typed)}:
            found[name] = kept
    return found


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


class _FrozenNetwork(NamedTuple):
    nodes: tuple[tuple[str, _FrozenNode], ...]
    places: tuple[tuple[str, Position], ...]


class _Together(NamedTuple):
    network: Network
    results: Mapping[str, Result]


_alone: RecentlyUsed[Result] = RecentlyUsed(1024)
#: Enough to go back and forth between a few peaks and scenarios.
_networks: RecentlyUsed[_Together] = RecentlyUsed(8)


def _as_stored(node: _FrozenNode, result: Result) -> _FrozenNode:
    """A layer stores the method that was used, and asks for that one the next time."""
    return node._replace(method=result.method or node.method)


def _analyze_alone(node: _FrozenNode) -> Result:
    result = _alone.get(node)
    if result is None:
        result = analyze(dict(node.items), node.method, node.settings)
        _alone.put(result, node, _as_stored(node, result))
    return result


def _remember(frozen: _FrozenNetwork, feedback: Feedback | None) -> _Together:
    with collector_paused():
        together = _analyze_linked(frozen, feedback)
    stored = tuple((key, _as_stored(node, together.results[key])) for key, node in frozen.nodes)
    _networks.put(together, frozen, frozen._replace(nodes=stored))
    return together


def _analyze_linked(frozen: _FrozenNetwork, feedback: Feedback | None) -> _Together:
    nodes, places = frozen
    each = tracked(nodes, len(nodes), stage(feedback, 0, 30))
    results = {key: _analyze_alone(node) for key, node in each}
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
            unread[key] = error.with_traceback(None)
    network = Network(intersections, dict(places), unread, default_speed(nodes[0][1].settings))
    check_canceled(feedback)
    results.update(with_platoons(network, results, stage(feedback, 30, 90)))
    for key, result in tracked(results.items(), len(results), stage(feedback, 90, 100)):
        if result.inputs and not result.error:
            problems = [
                text for text in map(str, network.problems.get(key, ())) if text not in result.note
            ]
            results[key] = with_queues(
                replace(result, notes=(*result.notes, *problems)), key, network
            )
    return _Together(network, results)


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
