"""The results of a layer's intersections that are linked to others."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, Callable

from qgis.core import QgsFeature

from ...engines.common.errors import InputError
from ...engines.common.progress import Feedback, check_canceled
from ...engines.common.translation import tr
from ...engines.common.values import to_text
from ...engines.methods.result import Result
from ...engines.network.analysis import Node, analyze_network
from ...engines.network.keys import keys_for
from .columns import Columns
from .ground import Ground
from .reading import in_order


class LayerNetwork:
    """A layer's intersections at one moment. Safe in any thread."""

    def __init__(
        self,
        columns: Columns,
        ground: Ground,
        features: Iterable[QgsFeature],
        method_of: Callable[[int], str | None] = lambda _: None,
        changes: Mapping[int, Mapping[str, Any]] | None = None,
        feedback: Feedback | None = None,
    ) -> None:
        """``features`` are all of the layer's, with geometry.

        A method of None is that of the stored result. ``changes`` are inputs not stored yet.
        """
        self.columns = columns
        self.rows: dict[int, list[Any]] = {}
        self._nodes: dict[int, Node] = {}
        self._revised: tuple[int, Node, Result] | None = None  #: an edit asks for it twice
        wkt, by_id = {}, self._nodes
        for feature in in_order(features):
            check_canceled(feedback)
            fid = feature.id()
            row = self.rows[fid] = columns.row(feature)
            with suppress(InputError):  # its settings are damaged, which its own result says
                by_id[fid] = columns.node(row, method_of(fid), (changes or {}).get(fid))
            if feature.hasGeometry():
                wkt[fid] = feature.geometry().asWkt()
        int_ids = (to_text(node.fields.get("int_id")) for node in by_id.values())
        self._keys = dict(zip(by_id, keys_for(int_ids)))
        places = {key: wkt[fid] for fid, key in self._keys.items() if fid in wkt}
        nodes = {key: by_id[fid] for fid, key in self._keys.items()}
        self._results = analyze_network(nodes, lambda: ground.positions(places))

    def is_linked(self, fid: int) -> bool:
        return self._keys.get(fid) in self._results.linked

    def linked_results(self, feedback: Feedback | None = None) -> dict[int, Result]:
        """By feature id."""
        self._results.work_out(feedback)
        return {fid: self._results[key] for fid, key in self._keys.items() if self.is_linked(fid)}

    def holds(self, fid: int, node: Node) -> bool:
        """Whether an intersection's inputs, method and settings were these."""
        return self._nodes.get(fid) == node

    def result_of(self, fid: int, node: Node) -> Result:
        """That of a linked intersection; if it has changed since, with the arrivals it had."""
        if self.holds(fid, node):
            return self._results[self._keys[fid]]
        if self._revised is None or self._revised[:2] != (fid, node):
            result = self._results.with_arrivals_kept(self._keys[fid], node)
            self._revised = fid, node, provisional(result)
        return self._revised[2]


def provisional(result: Result) -> Result:
    """Say that the neighbors may still change a result. They change none that has no delays."""
    if result.error or all(lane.delay is None for lane in result.lanes):
        return result
    return replace(result, notes=(*result.notes, pending_note()))


def pending_note() -> str:
    return tr("The arrivals from upstream are being worked out.")


def linked_results(
    columns: Columns,
    ground: Ground,
    features: Iterable[QgsFeature],
    method_of: Callable[[int], str | None] = lambda _: None,
    changes: Mapping[int, Mapping[str, Any]] | None = None,
    feedback: Feedback | None = None,
) -> dict[int, Result]:
    """Those of a ``LayerNetwork``."""
    network = LayerNetwork(columns, ground, features, method_of, changes, feedback)
    return network.linked_results(feedback)
