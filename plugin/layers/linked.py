"""The results of a layer's intersections that are linked to others."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any, Callable

from qgis.core import QgsFeature

from ...engines.common.errors import InputError
from ...engines.common.values import to_text
from ...engines.methods.result import Result
from ...engines.network.analysis import analyze_network, linked_keys
from ...engines.network.keys import keys_for
from ..compat import plain
from .columns import Columns
from .ground import Ground
from .reading import in_order


def linked_results(
    columns: Columns,
    ground: Ground,
    features: Iterable[QgsFeature],
    method_of: Callable[[int], str | None] = lambda _: None,
    changes: Mapping[int, Mapping[str, Any]] | None = None,
) -> dict[int, Result]:
    """By feature id. ``features`` are all of the layer's, with geometry. Safe in any thread.

    A method of None is that of the stored result. ``changes`` are inputs that are not stored yet.
    """
    by_id, wkt = {}, {}
    for feature in in_order(features):
        fid, row = feature.id(), plain(feature.attributes())
        with suppress(InputError):  # its settings are damaged, which its own result says
            by_id[fid] = columns.node(row, method_of(fid), (changes or {}).get(fid))
        if feature.hasGeometry():
            wkt[fid] = feature.geometry().asWkt()
    ids = dict(zip(keys_for(to_text(node.fields.get("int_id")) for node in by_id.values()), by_id))
    nodes = {key: by_id[fid] for key, fid in ids.items()}
    places = {key: wkt[fid] for key, fid in ids.items() if fid in wkt}
    results = analyze_network(nodes, lambda: ground.positions(places))
    return {ids[key]: results[key] for key in linked_keys(nodes)}
