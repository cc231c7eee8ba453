"""The chapter on queues."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...common.translation import tr
from ..document import Block, Reference, captioned, citing, judgment, paragraph
from ..results import StudyResults
from ..tables.storage import queue_rows, storage_sheet
from .findings import bullets, first_few, listed, places
from .material import DraftMaterial


class _LongQueue(NamedTuple):
    key: str
    spills: bool  #: past its link, and not only its storage
    lanes: str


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
        if found := _long_queues(results):
            lead = tr("These 95th-percentile queues do not fit:")
            yield from bullets(_sentences(results, found), lead)
            yield judgment(tr("say whether these queues block other traffic."))
        elif any(row.storage or row.links for row in rows):
            yield paragraph(tr("No queue is longer than a known storage or link."))
        else:
            yield paragraph(tr("No storage or link length is known."))
        yield from captioned("queues", storage_sheet(results, results.names, rows))


def queue_conclusions(results: StudyResults, names: Sequence[str]) -> Iterator[Block]:
    """The queues that do not fit in those scenarios, apart from any that fail in the baseline."""
    new, old = {}, {}
    for queue, having in _long_queues(results).items():
        own = [name for name in having if name in names]
        if added := [name for name in own if results.baselines.get(name) not in having]:
            new[queue] = added
        elif own:
            old[queue.key] = True
    if any(name in results.baselines for name in names):
        lead = tr("These queues do not fit, and were not too long in the baseline:")
    else:
        lead = tr("These 95th-percentile queues do not fit:")
    yield from bullets(_sentences(results, new), lead)
    if old:
        text = tr("At {list}, some queues are too long both with the project and without it.")
        yield paragraph(text.format(list=places(results, list(old))))


def _long_queues(results: StudyResults) -> dict[_LongQueue, list[str]]:
    """Each with the scenarios in which it is too long, in any peak."""
    found: dict[_LongQueue, set[str]] = {}
    for row in queue_rows(results, results.names):
        for period, lane in row.queues.items():
            if lane.overflows:
                found.setdefault(_LongQueue(row.key, False, lane.label), set()).add(period.name)
            if row.spills(period):
                found.setdefault(_LongQueue(row.key, True, row.approach), set()).add(period.name)
    return {one: [name for name in results.names if name in own] for one, own in found.items()}


def _sentences(results: StudyResults, found: dict[_LongQueue, list[str]]) -> list[str]:
    grouped: dict[str, dict[tuple[bool, str], list[str]]] = {}
    for queue, names in found.items():
        when = listed([results.title(name) for name in names])
        when = tr("every scenario") if len(names) == len(results.names) > 1 else when
        grouped.setdefault(queue.key, {}).setdefault((queue.spills, when), []).append(queue.lanes)
    texts = (
        tr("The storage is too short for {lanes} in {names}."),
        tr("{lanes} traffic backs up past the next intersection in {names}."),
    )
    return first_few(
        [
            f"{results.called(key)}: "
            + " ".join(
                texts[spills].format(lanes=listed(lanes), names=when)
                for (spills, when), lanes in sorted(own.items(), key=lambda pair: pair[0][0])
            )
            for key, own in grouped.items()
        ]
    )
