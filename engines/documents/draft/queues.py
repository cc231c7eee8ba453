"""The chapter on queues."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...common.translation import tr
from ..document import Block, Reference, captioned, citing, judgment
from ..results import StudyResults
from ..tables.standard import queue_rows, storage_sheet
from .findings import bullets, listed
from .material import DraftMaterial


def queues(material: DraftMaterial) -> Iterator[Block]:
    results = material.results
    if rows := queue_rows(results, results.names):
        yield citing(
            tr(
                "{table} compares queues with their storage, and with the distance to the next "
                "intersection, where those are known."
            ),
            table=Reference("queues"),
        )
        found = queue_findings(results, results.names)
        known = any(row.storage or row.link for row in rows)
        fine = tr("No queue is longer than a known storage or link.")
        yield from bullets(found or [fine if known else tr("No storage or link length is known.")])
        yield from captioned("queues", storage_sheet(results, results.names, rows))
        if found:
            yield judgment(tr("say whether these queues block other traffic."))


def queue_findings(results: StudyResults, names: Sequence[str]) -> list[str]:
    rows, found = queue_rows(results, names), []
    for name in names:
        over: dict[str, dict[str, None]] = {}
        spilling: dict[str, dict[str, None]] = {}
        for row in rows:
            for period, lane in row.queues.items():
                if period.name == name and lane.overflows:
                    over.setdefault(row.key, {})[lane.label] = None
                if period.name == name and row.spills(period):
                    spilling.setdefault(row.key, {})[lane.label] = None
        sentences = [
            text.format(list=_places(results, own))
            for text, own in (
                (tr("The queue is longer than the storage for {list}."), over),
                (tr("The queue spills back past the next intersection for {list}."), spilling),
            )
            if own
        ]
        found += [f"{results.title(name)}: {' '.join(sentences)}"] if sentences else []
    return found


def _places(results: StudyResults, lanes: dict[str, dict[str, None]]) -> str:
    return listed(
        [
            tr("{place} at {what}", place=", ".join(own), what=results.called(key))
            for key, own in lanes.items()
        ]
    )
