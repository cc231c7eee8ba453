"""Whether stored results still follow from their inputs."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from qgis.core import QgsFeature

from ...engines.common.progress import Feedback, stage, tracked
from ...engines.common.values import to_number, to_text
from ...engines.methods.result import RESULT_FIELDS, Result
from .columns import Columns
from .linked import LayerNetwork
from .reading import values_of

#: Words depend on the language, so only these tell that a result is out of date.
_COMPARED = (
    "ic_los",
    "ic_spill",
    *(name for name, decimals in RESULT_FIELDS.items() if decimals is not None),
)


def has_result(columns: Columns, row: Sequence[Any]) -> bool:
    """Whether the intersection was analyzed, with a letter or a reason."""
    return bool(columns.value(row, "ic_los") or columns.value(row, "ic_note"))


def was_linked(columns: Columns, row: Sequence[Any]) -> bool:
    """Whether the stored result may owe something to a neighbor: only then has it queues."""
    return bool(columns.value(row, "ic_queues"))


def is_stale(columns: Columns, row: Sequence[Any], result: Result) -> bool:
    fresh = result.fields()
    return has_result(columns, row) and any(
        _plainly(columns.value(row, name)) != fresh[name]
        for name in _COMPARED
        if name in columns.position
    )


def stale_ids(columns: Columns, features: Iterable[QgsFeature]) -> list[int]:
    """Of intersections with no links, those whose stored results differ from fresh ones."""
    stale = []
    for feature in features:
        row = values_of(feature)
        if has_result(columns, row) and is_stale(columns, row, columns.analyze(row, None)):
            stale.append(feature.id())
    return stale


class Outdated(NamedTuple):
    changes: dict[int, dict[str, Any]]  #: by feature id, all that a full analysis would write
    stale: list[int]  #: those in which that is more than words


def outdated_in(
    network: LayerNetwork, earlier: LayerNetwork | None, feedback: Feedback | None = None
) -> Outdated:
    """What a linked layer's stored results lack. One on its own is not checked a second time."""
    columns, found = network.columns, Outdated({}, [])
    linked = network.linked_results(stage(feedback, 0, 90))
    checked = {}
    if earlier is not None and earlier.columns is columns:
        checked = {fid: row for fid, row in earlier.rows.items() if not earlier.is_linked(fid)}
    for fid, row in tracked(network.rows.items(), len(network.rows), stage(feedback, 90, 100)):
        if has_result(columns, row) and (fid in linked or checked.get(fid) != row):
            result = linked.get(fid) or columns.analyze(row, None)
            if changes := changed_results(columns, row, result.values()):
                found.changes[fid] = changes
                if is_stale(columns, row, result):
                    found.stale.append(fid)
    return found


def changed_results(columns: Columns, row: Sequence[Any], values: Iterable[Any]) -> dict[str, Any]:
    """Those of a result's values that the row does not hold yet. A CSV file holds them as text."""
    return {
        name: value
        for name, value in columns.stamped(dict(zip(RESULT_FIELDS, values))).items()
        if (stored := columns.value(row, name)) != value
        if stored is None or to_text(stored) != to_text(value)
    }


def _plainly(value: Any) -> str | float | None:
    """A CSV layer gives its numbers back as text."""
    number = to_number(value, thousands=False)
    return to_text(value) or None if number is None else number
