"""Adding, filling, showing, renaming and deleting a study's peaks.

The intersection layer holds the peak that is on the map, so every tool works on that one.
Showing another exchanges the layer's traffic and timing for that peak's, in one transaction.
"""

from __future__ import annotations

from collections.abc import Collection
from contextlib import nullcontext
from dataclasses import replace

from qgis.core import QgsVectorLayer

from ...engines.common.errors import CapacityError
from ...engines.common.progress import Feedback, check_canceled, stage
from ...engines.common.translation import tr
from ...engines.common.values import quoted
from ...engines.counts.peak_fields import busiest_period, peak_changes
from ...engines.model.fields import PERIODS, intersection_title
from ...engines.studies.developments.development import Development, named
from ...engines.studies.developments.rates import standard_period
from ...engines.studies.scenarios.by_peak import (
    ONLY_PEAK,
    FieldsById,
    find_peak,
    is_timing,
    new_peak_name,
    peak_part,
    varies_by_peak,
)
from ...engines.studies.scenarios.intersections import IntersectionsById, is_addressable
from ...engines.studies.scenarios.scenario import PeakDifferences, Scenarios
from ..counts.stored import stored_peaks
from ..layers.editing import change_inputs
from ..layers.intersections import IntersectionLayer
from ..layers.writing import one_action
from ..storage.developments import load_developments, write_development
from ..storage.format import DIFFERENCES, INTERSECTIONS, LINKS, PEAK_VALUES, PEAKS, STUDY_TABLES
from ..storage.peaks import delete_peak_values, load_peaks, save_peak_names, save_peak_values
from ..storage.study import Study
from .features import feature_ids, read_intersections
from .layer_sync import sync_of
from .store import ANNOUNCER, change_scenarios
from .study_wide import settings_owner


def add_peak(layer: QgsVectorLayer, name: str, present: str = "") -> str:
    """Add a peak with the timing of the one on the map, and no traffic. Returns its name.

    The first peak of a study gives the volumes that it already has a name, so with ``present``
    this adds two: that one, and the new one.
    """
    base = _base_of(layer)
    study = base.require_study()
    with one_action(base):
        if list(load_peaks(study).names) == [ONLY_PEAK]:
            first = _name_the_only_peak(study, present or name)
            if not present:
                return first
        peaks = load_peaks(study)
        name = new_peak_name(peaks.names, name)
        save_peak_names(study, [*peaks.names, name], peaks.own)
        sites, _ = _intersections(base)
        save_peak_values(study, name, _timing({key: site.fields for key, site in sites.items()}))
        change_scenarios(study, lambda family: _with_timing_in(family, name))
    return name


def fill_peak(layer: QgsVectorLayer, name: str, values: FieldsById) -> None:
    """Set the base's traffic or timing in one peak, by ``int_id``. None empties a field."""
    base = _base_of(layer)
    study = base.require_study()
    with nullcontext() if base.layer.isEditable() else one_action(base):
        peaks = load_peaks(study)
        name = find_peak(peaks.names, name)
        if name == peaks.own:
            ids = feature_ids(base)
            changes = {ids[key]: peak_part(own) for key, own in values.items() if key in ids}
            change_inputs(base, changes, tr("Fill peak"))
        else:
            held = peaks.others[name]
            merged = {key: {**held.get(key, {}), **peak_part(own)} for key, own in values.items()}
            save_peak_values(study, name, merged)


def show_peak(layer: QgsVectorLayer, name: str, feedback: Feedback | None = None) -> None:
    base = _base_of(layer)
    study = base.require_study()
    if find_peak(load_peaks(study).names, name) == load_peaks(study).own:
        return
    end_edit_sessions(
        layer, tr("{layer} has unsaved edits. Save or discard them before you show another peak.")
    )
    with one_action(base), study.transaction() as database:
        peaks = load_peaks(study)
        name, (sites, ids) = find_peak(peaks.names, name), _intersections(base)
        parts, wanted = {k: peak_part(site.fields) for k, site in sites.items()}, peaks.others[name]
        changes = {
            ids[k]: {**dict.fromkeys(part), **wanted.get(k, {})} for k, part in parts.items()
        }
        check_canceled(feedback)
        delete_peak_values(study, name, list(wanted), stage(feedback, 0, 20))
        save_peak_values(study, peaks.own, parts, stage(feedback, 20, 50))
        save_peak_names(study, list(peaks.names), name)
        change_inputs(base, changes, tr("Show peak"), stage(feedback, 50, 100))
        database.after_commit.append(ANNOUNCER.saved.emit)


def rename_peak(layer: QgsVectorLayer, name: str, new_name: str) -> list[str]:
    """Land uses that have no rate of the new name get a copy of the old one. Returns notes."""
    study = _base_of(layer).require_study()
    with study.transaction() as database:
        peaks = load_peaks(study)
        if list(peaks.names) == [ONLY_PEAK] and not name.strip():
            _name_the_only_peak(study, new_name)
            return []
        old = find_peak(peaks.names, name)
        new = new_peak_name([other for other in peaks.names if other != old], new_name)
        notes = []
        for development in load_developments(study):
            changed, more = _with_rates_for(development, old, new)
            notes += more
            if changed != development:
                write_development(database, changed)
        database.update(PEAKS.name, {"name": new}, {"name": old})
        for table in STUDY_TABLES:
            if "peak" in database.columns_of(table) and table not in (INTERSECTIONS, LINKS):
                database.update(table, {"peak": new}, {"peak": old})
        database.after_commit.append(ANNOUNCER.saved.emit)
    return notes


def delete_peak(layer: QgsVectorLayer, name: str) -> None:
    study = _base_of(layer).require_study()
    with study.transaction() as database:
        peaks = load_peaks(study)
        name = find_peak(peaks.names, name)
        if name == peaks.own:
            message = tr("{name} is on the map. Show another peak first.", name=quoted(name))
            raise CapacityError(message)
        for table in (PEAK_VALUES, DIFFERENCES):
            database.delete(table.name, {"peak": name})
        save_peak_names(study, [other for other in peaks.names if other != name], peaks.own)
        database.after_commit.append(ANNOUNCER.saved.emit)


def fill_from_counts(layer: QgsVectorLayer, int_ids: Collection[str] | None = None) -> list[str]:
    """Give each counted period a peak of its name, with the counted traffic. Returns notes."""
    base = _base_of(layer)
    study = base.require_study()
    findings = stored_peaks(study, only=int_ids)
    counted = {each: {one.site: one for one in findings if one.period == each} for each in PERIODS}
    periods = [period for period, found in counted.items() if any(f.peak for f in found.values())]
    if not periods:
        raise CapacityError(tr("The study has no counts with a peak hour. Import counts first."))
    notes = []
    with nullcontext() if base.layer.isEditable() else one_action(base):
        if list(load_peaks(study).names) == [ONLY_PEAK]:
            first = add_peak(layer, busiest_period(findings))
            notes.append(tr("Volumes that were not counted are taken as {name}.", name=first))
        for period in periods:
            if _peak_of(study, period) is None:
                add_peak(layer, period)
        peaks = load_peaks(study)
        if set(peaks.names) <= set(PERIODS):
            save_peak_names(study, sorted(peaks.names, key=PERIODS.index), peaks.own)
        sites, _ = _intersections(base)
        for period in periods:
            name = _peak_of(study, period) or period
            held = peaks.others.get(name)
            values = {
                key: peak_changes(
                    sites[key].fields if held is None else held.get(key, {}), one.peak
                )
                for key, one in counted[period].items()
                if one.peak and key in sites
            }
            fill_peak(layer, name, values)
            notes += [
                f"{period}, {tr('Intersection {id}', id=key)}: {one.note}"
                for key, one in counted[period].items()
                if one.note
            ]
    return notes


def end_edit_sessions(layer: QgsVectorLayer, refusal: str) -> None:
    """Before a change that no undo step may partly reverse. ``refusal`` names a ``{layer}``."""
    for unsaved in unsaved_layers(layer):
        raise CapacityError(refusal.format(layer=unsaved.name()))
    base = _base_of(layer)
    for each in (base.layer, *sync_of(layer).layers(base.require_study())):
        each.rollBack()


def unsaved_layers(layer: QgsVectorLayer) -> list[QgsVectorLayer]:
    """Those of a layer's study that have edits to save."""
    others = sync_of(layer).layers(IntersectionLayer(layer).require_study())
    return [each for each in dict.fromkeys([layer, *others]) if each.isModified()]


def _base_of(layer: QgsVectorLayer) -> IntersectionLayer:
    return IntersectionLayer(settings_owner(layer))


def _intersections(base: IntersectionLayer) -> tuple[IntersectionsById, dict[str, int]]:
    sites, ids = read_intersections(base.features(), base.columns)
    for key, site in sites.items():
        if not is_addressable(key):
            message = tr(
                "{intersection} has the int_id {id}, which is empty or shared with another "
                "intersection. Peaks go by int_id, so give it one of its own.",
                intersection=intersection_title(site.fields),
                id=quoted(site.int_id),
            )
            raise CapacityError(message)
    return sites, ids


def _name_the_only_peak(study: Study, text: str) -> str:
    name = new_peak_name((), text)
    with study.transaction() as database:
        save_peak_names(study, [name], name)
        fields = [field for [field] in database.select(DIFFERENCES.name, "DISTINCT field")]
        own = [field for field in fields if field and varies_by_peak(field)]
        database.update(DIFFERENCES.name, {"peak": name}, {"field": own})
        database.after_commit.append(ANNOUNCER.saved.emit)
    return name


def _with_rates_for(development: Development, old: str, new: str) -> tuple[Development, list[str]]:
    uses, notes = [], []
    for use in development.uses:
        rate, waiting = use.rate(old), use.rate(new)
        copy = {standard_period(new): rate} if rate and not waiting else {}
        uses.append(replace(use, rates={**use.rates, **copy}))
        if copy:
            notes.append(tr("{use} keeps its {old} rate in {new}.", use=use.name, old=old, new=new))
        elif waiting != rate:
            notes.append(tr("{use} now takes its {new} rate.", use=use.name, new=new))
    return replace(development, uses=tuple(uses)), [named(development, note) for note in notes]


def _peak_of(study: Study, period: str) -> str | None:
    """The peak that stands for a counted period, as "Weekday PM peak" does for PM."""
    names = sorted(load_peaks(study).names, key=lambda name: name.upper() != period)
    return next((name for name in names if standard_period(name) == period), None)


def _timing(by_id: FieldsById) -> FieldsById:
    found = {key: {n: v for n, v in own.items() if is_timing(n)} for key, own in by_id.items()}
    return {key: own for key, own in found.items() if own}


def _with_timing_in(family: Scenarios, peak: str) -> Scenarios:
    return family.having(
        replace(each, other_peaks={**each.other_peaks, peak: PeakDifferences({}, timing)})
        if (timing := _timing(each.changes))
        else each
        for each in family
    )
