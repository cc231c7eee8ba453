"""The links as lines: one for each approach, drawn in its direction of travel."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields, QgsGeometry

from ...engines.common.progress import Feedback, check_canceled
from ...engines.common.units import Unit
from ...engines.common.values import rounded, to_number, to_text
from ...engines.network.balance import link_volumes
from ...engines.network.links import Leg
from ..compat import make_field
from ..layers.columns import Columns
from ..layers.ground import Ground
from ..storage.schema import Record
from .mapped import MappedNetwork

_FIELDS = {
    "from_id": str, "to_id": str, "approach": str, "street": str, "length": float, "one_way": int,
    "leaving": float, "arriving": float, "imbalance": float, "unbalanced": int,
    "queue": float, "share": float, "spillback": int,
}  # fmt: skip
_GATE_FEET = 250.0  # of a leg with no neighbor, unless its queue is longer


def link_fields() -> QgsFields:
    fields = QgsFields()
    for name, kind in _FIELDS.items():
        fields.append(make_field(name, kind))
    return fields


def link_records(
    features: Iterable[QgsFeature],
    columns: Columns,
    crs: QgsCoordinateReferenceSystem,
    ground: Ground,
    feedback: Feedback | None = None,
) -> list[Record]:
    """Queues are those of the stored results, so that the lines agree with the intersections."""
    by_id, rows = {}, {}
    for feature in features:
        by_id[feature.id()], rows[feature.id()] = feature, columns.row(feature)
    mapped = MappedNetwork.of_features(by_id.values(), columns, crs, ground)
    queues: dict[Leg, float] = {}
    for int_id in mapped.sites:
        row = rows[mapped.feature_ids[int_id]]
        for entry in to_text(columns.value(row, "ic_queues")).split():
            approach, _, feet = entry.partition(":")
            queues[Leg(int_id, approach)] = to_number(feet) or 0.0
    mapped.read_network(feedback)
    return list(_records(mapped, queues, feedback))


def _records(
    mapped: MappedNetwork, queues: dict[Leg, float], feedback: Feedback | None
) -> Iterator[Record]:
    network = mapped.network
    counted = {link.end: link for link in link_volumes(network)}

    def shown(feet: float | None) -> float | None:
        return None if feet is None else rounded(Unit.LENGTH.shown(feet, mapped.settings.metric), 0)

    for int_id, intersection in network.intersections.items():
        check_canceled(feedback)
        for leg in filter(network.arriving, network.legs(int_id)):
            far, length, queue = network.far_end.get(leg), network.length(leg), queues.get(leg)
            drawn = length if far else max(_GATE_FEET, queue or 0)
            line = mapped.line(leg) if far else mapped.stub(leg, drawn or 0)
            fields: dict[str, Any] = {
                "from_id": far.int_id if far else None,
                "to_id": int_id,
                "approach": leg.approach,
                "street": intersection.given.get("street", {}).get(leg.approach),
                "length": shown(length),
                "one_way": int(not network.arriving(far) if far else not network.leaving(leg)),
                "arriving": rounded(sum(each.volume for each in network.arriving(leg)), 1),
                "unbalanced": 0,
                "queue": shown(queue),
                "share": rounded(queue / drawn, 4) if queue and drawn else None,
                "spillback": int(bool(queue and length and queue > length)),
            }
            if volumes := counted.get(leg):
                fields["leaving"] = rounded(volumes.leaving, 1)
                fields["imbalance"] = rounded(volumes.difference, 1)
                fields["unbalanced"] = int(volumes.is_unbalanced())
            yield Record(fields, QgsGeometry.fromPolylineXY(line) if line else None)
