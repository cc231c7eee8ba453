"""Putting counts into a study: the raw intervals, and one peak hour in the volume fields."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from itertools import count as numbers_from
from typing import Any, NamedTuple

from qgis.core import QgsGeometry, QgsVectorLayer

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.counts.checks import check_intervals, check_orientation, check_peak_lanes
from ...engines.counts.count import Count, Interval, days_text, merged
from ...engines.counts.matching import NEAR_METERS
from ...engines.counts.nodes import MapNode, offset
from ...engines.counts.peak_fields import BUSIEST, busiest_period, peak_changes
from ...engines.counts.peak_options import DEFAULT_OPTIONS, PeakOptions
from ...engines.counts.peaks import Peak, PeakFinding, find_peaks
from ...engines.model.fields import PERIODS
from ...engines.model.settings import Settings
from ...engines.network.count_balance import imbalances_around
from ..layers.editing import change_inputs, create_intersections
from ..layers.intersections import IntersectionLayer
from ..layers.writing import one_action, undo_step
from ..storage.peaks import load_peaks
from ..storage.schema import Record
from ..storage.study import Study
from .layer_nodes import from_degrees
from .proposal import Attachment
from .saved_corrections import SavedMatch, save_matches, site_key
from .stored import store_intervals, stored_sources, with_stored_days


class AttachSummary(NamedTuple):
    attached: int
    created: int
    period: str  #: whose peak hour is in the fields; empty if none is
    notes: Sequence[str]

    def summary(self) -> str:
        parts = (
            tr("Counts attached: {count}.", count=self.attached),
            self.created and tr("New intersections: {count}.", count=self.created),
            self.period and tr("Volumes: {period} peak hour.", period=self.period),
        )
        return " ".join(part for part in parts if part)


@dataclass
class _Target:
    """An intersection, and all that is attached to it."""

    node: MapNode
    is_new: bool
    changes: dict[str, Any]
    intervals: list[Interval] = field(default_factory=list)
    attachments: list[Attachment] = field(default_factory=list)


class AttachPlan(NamedTuple):
    """All that attaching will write."""

    targets: Mapping[str, _Target]
    period: str
    notes: Sequence[str]
    options: PeakOptions
    sources: Mapping[str, str]
    replace: bool = False  #: the targets' earlier counts are removed
    by_peak: bool = False  #: every counted period goes to the peak of its name


def plan_attaching(
    study: Study | None,
    nodes: Sequence[MapNode],
    settings: Settings,
    attachments: Sequence[Attachment],
    options: PeakOptions = DEFAULT_OPTIONS,
    period: str = BUSIEST,
    *,
    replace: bool = False,
) -> AttachPlan:
    """The slow half, which changes nothing and may run in a task.

    An intersection's earlier counts stay where the new ones do not overlap. With no ``period``, no
    field is filled.
    """
    notes: list[str] = []
    targets = _targets(attachments, nodes, study.used_ids() if study else set(), notes)
    if not targets:
        raise CapacityError(" ".join([tr("No count has an intersection to go to."), *notes[:3]]))
    stored = stored_sources(study, targets) if study and not replace else {}
    counts = {key: one.intervals for key, one in targets.items()}
    if study:
        counts.update({key: with_stored_days(study, key, counts[key], options) for key in stored})
    findings = find_peaks(counts, options)
    # A peak with a name of its own, such as Saturday, takes the period that is asked for.
    own = load_peaks(study).own if study else ""
    by_peak = bool(own and period and busiest_period(findings)) and (
        period == BUSIEST or own.upper() in PERIODS
    )
    if by_peak:
        period = own.upper() if any(f.peak and f.period == own.upper() for f in findings) else ""
    period = busiest_period(findings) if period == BUSIEST else period
    for finding in findings:
        target = targets[finding.site]
        if finding.peak and finding.period == period:
            target.changes.update(peak_changes(target.node.fields, finding.peak))
            notes += _earlier_days(target, finding.peak)
        is_wanted = finding.period == period or (finding.counted and not period)
        if finding.note and is_wanted and not by_peak:
            notes.append(f"{target.node.title}: {finding.note}")
    notes += _checks(targets, findings, settings)
    notes += map(str, imbalances_around(_changed(nodes, targets.values()), targets, settings))
    if study is None:
        plain = tr("This is a plain layer, so the raw counts were not kept. A study keeps them.")
        return AttachPlan(targets, period, [*notes, plain], options, {})
    sources = {key: _sources(one, stored.get(key, "")) for key, one in targets.items()}
    return AttachPlan(targets, period, notes, options, sources, replace, by_peak)


def attach(
    intersections: IntersectionLayer,
    plan: AttachPlan,
    fill_peaks: Callable[[QgsVectorLayer, Collection[str]], list[str]],
    *,
    remember: bool = False,
) -> AttachSummary:
    """All of it or none. ``remember`` saves the matches that were corrected.

    ``fill_peaks`` gives each counted period to the peak of its name, in a study that has peaks.
    """
    study, targets = intersections.study, plan.targets
    corrected = {
        site_key(one.count): SavedMatch(key, one.rotation)
        for key, target in targets.items()
        for one in target.attachments
        if one.corrected
    }
    with one_action(intersections):
        if study:
            counts = {key: one.intervals for key, one in targets.items()}
            store_intervals(study, counts, plan.options, plan.sources, replace=plan.replace)
            if remember and corrected:
                save_matches(study, corrected)
        _write_fields(intersections, list(targets.values()))
        notes = fill_peaks(intersections.layer, list(targets)) if plan.by_peak else []
    created = sum(one.is_new for one in targets.values())
    return AttachSummary(len(targets), created, plan.period, [*plan.notes, *notes])


def _targets(
    attachments: Sequence[Attachment],
    nodes: Sequence[MapNode],
    used: Collection[str],
    notes: list[str],
) -> dict[str, _Target]:
    """By ``int_id``. An intersection that has none, or one that is ``used``, is given a new one."""
    present = {node.fid: node for node in nodes}
    owners = {node.int_id: node.fid for node in reversed(nodes)}
    free = (
        str(number)
        for number in numbers_from(1)
        if str(number) not in owners and str(number) not in used
    )
    targets: dict[int, _Target] = {}
    for attachment in attachments:
        count, match = attachment.count.rotated(attachment.rotation), attachment.match
        node = present.get(match.node.fid) if match.node else None
        if node is None and not match.is_new:
            notes.append(
                tr("{count} was not attached. {reason}", count=count.label, reason=match.reason)
            )
            continue
        node = node or _new_node(count, targets, min([0, *present, *targets]) - 1)
        if node.fid not in targets:
            changes = {} if node.fid in present else dict(node.fields)
            retired = node.fid not in present and node.int_id in used
            if not node.int_id or retired or owners.setdefault(node.int_id, node.fid) != node.fid:
                changes["int_id"] = next(free)
                node = node._replace(fields={**node.fields, **changes})
                owners[node.int_id] = node.fid
            targets[node.fid] = _Target(node, node.fid not in present, changes)
        _add(targets[node.fid], attachment, count, notes)
    return {target.node.int_id: target for target in targets.values()}


def _new_node(count: Count, targets: Mapping[int, _Target], fid: int) -> MapNode:
    """An intersection at the count's position: the same one for all the counts that are there."""
    for target in targets.values():
        way = offset(count.position, target.node) if target.is_new and count.position else None
        if way and way.meters <= NEAR_METERS / 2:
            return target.node
    streets = {f"{approach}_street": street for approach, street in count.streets.items()}
    name = count.name or " & ".join(dict.fromkeys(count.streets.values()))
    return MapNode(fid, {"int_id": count.site_id, "name": name or None, **streets}, count.position)


def _add(target: _Target, attachment: Attachment, count: Count, notes: list[str]) -> None:
    """Two files may continue or repeat each other, but not disagree."""
    joined = merged(target.intervals, count.intervals)
    now = {one.start: one[:3] for one in joined} if target.intervals else {}
    if any(now.get(one.start) != one[:3] for one in target.intervals):
        reason = tr(
            "{other} has different counts for the same intersection and times.",
            other=target.attachments[0].count.source,
        )
        notes.append(tr("{count} was not attached. {reason}", count=count.label, reason=reason))
    else:
        target.intervals = joined
        target.attachments.append(attachment)


def _earlier_days(target: _Target, peak: Peak) -> Iterator[str]:
    if {one.start.date() for one in target.intervals}.isdisjoint(peak.days):
        note = tr(
            "The volumes are those of {days}, which were attached earlier. To use the new count, "
            "choose its days or replace the earlier counts.",
            days=days_text(peak.days),
        )
        yield f"{target.node.title}: {note}"


def _changed(nodes: Sequence[MapNode], targets: Iterable[_Target]) -> list[MapNode]:
    """The intersections as attaching will leave them."""
    after = {node.fid: node for node in nodes}
    for one in targets:
        fields = {**one.node.fields, **one.changes}
        filled = {name: value for name, value in fields.items() if value is not None}
        after[one.node.fid] = one.node._replace(fields=filled)
    return list(after.values())


def _sources(target: _Target, earlier: str) -> str:
    names = [*earlier.split("; "), *(one.count.source for one in target.attachments)]
    return "; ".join(filter(None, dict.fromkeys(names)))


def _write_fields(intersections: IntersectionLayer, targets: Sequence[_Target]) -> None:
    layer, title = intersections.layer, tr("Attach counts")
    records = [
        Record(one.changes, QgsGeometry.fromPointXY(from_degrees(one.node.position, layer.crs())))
        for one in targets
        if one.is_new and one.node.position
    ]
    changes = {one.node.fid: one.changes for one in targets if one.changes and not one.is_new}
    with undo_step(layer, title), ExitStack() as undo:
        if records:
            before = set(layer.allFeatureIds())
            create_intersections(intersections, records, title)
            if not (layer.isEditable() or intersections.study):  # no transaction undoes it
                added = list(set(layer.allFeatureIds()) - before)
                undo.callback(layer.dataProvider().deleteFeatures, added)
        if changes:
            change_inputs(intersections, changes, title)
        undo.pop_all()


def _checks(
    targets: Mapping[str, _Target], findings: Sequence[PeakFinding], settings: Settings
) -> Iterator[str]:
    by_site: dict[str, list[PeakFinding]] = {}
    for finding in findings:
        by_site.setdefault(finding.site, []).append(finding)
    for key, target in targets.items():
        fields = target.node.fields
        found = check_intervals(target.intervals)
        found += check_peak_lanes(by_site[key], fields, settings)
        for one in target.attachments:
            found += check_orientation(one.count.rotated(one.rotation), fields)
        yield from (f"{target.node.title}: {text}" for text in found)
