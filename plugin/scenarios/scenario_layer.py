"""A scenario on the map: a memory layer that is a view of the study.

The study fills its provider. The only way back is its edit buffer, which says exactly what the
user changed, so nothing is ever stored because the layer lacks a feature or differs from a copy.
"""

from __future__ import annotations

import time
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsMapLayer,
    QgsVectorLayer,
)

from ...engines.common.translation import tr
from ...engines.common.values import is_blank
from ...engines.methods.result import RESULT_FIELDS
from ...engines.model.fields import CHOOSE_THE_METHOD
from ...engines.model.method_names import AUTO
from ...engines.model.settings import DEFAULT_SETTINGS, Settings, carried
from ...engines.network.analysis import NetworkResults, analyze_network, is_linked
from ...engines.network.keys import key_for
from ...engines.studies.scenarios.edits import Edit
from ...engines.studies.scenarios.intersections import (
    IntersectionInputs,
    IntersectionsById,
)
from ...engines.studies.scenarios.scenario import BASE, Scenario
from ...engines.studies.scenarios.site_changes import with_inputs
from ...engines.studies.scenarios.state import StudyState
from ..compat import is_whole, plain
from ..layers.columns import Columns
from ..layers.editing import change_inputs, create_intersections
from ..layers.intersections import IntersectionLayer
from ..layers.linked import pending_note
from ..layers.reading import unfiltered, values_of, without_filter
from ..layers.writing import set_aliases, undo_step, write
from ..resources import PACKAGE
from ..storage.schema import BASIC_FIELDS, Record, fields_for, to_features
from ..storage.study import STUDY_PROPERTY
from .features import geometry_of, inputs_of, read_intersections

_NAME_PROPERTY = f"{PACKAGE}/scenario"
_KEY_PROPERTY = f"{PACKAGE}/scenario_key"


def scenario_of(layer: QgsMapLayer | None) -> str:
    """The name of the scenario that a layer shows; "" for the base or a plain layer."""
    if layer is None or layer.providerType() != "memory":
        return BASE
    return str(layer.customProperty(_NAME_PROPERTY) or BASE)


def scenario_key(layer: QgsMapLayer) -> str:
    return str(layer.customProperty(_KEY_PROPERTY) or "")


class ScenarioLayer:
    def __init__(self, layer: QgsVectorLayer, path: Path) -> None:
        self.layer = layer
        self.path = path
        self.name, self.key = scenario_of(layer), scenario_key(layer)
        #: Saved edits that the study did not take. They become unsaved ones again.
        self.refused: dict[str, Edit] = {}
        self.waiting: dict[str, None] = {}  #: keys of the intersections that have no result yet
        self._shown: IntersectionsById = {}  #: what the provider holds
        self._ids: dict[str, int] = {}
        self._outdated: set[str] = set()  #: to be written again, even if their inputs are the same
        self._settings: Settings | None = None
        self.results = analyze_network({})
        layer.setCustomProperty(STUDY_PROPERTY, str(path))
        layer.dataProvider().truncate()  # a duplicated layer comes with features

    @classmethod
    def create(
        cls, crs: QgsCoordinateReferenceSystem, path: Path, scenario: Scenario
    ) -> ScenarioLayer:
        options = QgsVectorLayer.LayerOptions()
        options.skipCrsValidation = True
        layer = QgsVectorLayer("Point", scenario.name, "memory", options)
        layer.setCrs(crs)
        view = cls(layer, path)
        view.label(scenario)
        return view

    def label(self, scenario: Scenario) -> None:
        """Record in the layer, and so in the project, what it shows."""
        layer = self.layer
        if (self.name, self.key) == (scenario.name, scenario.key):
            return
        if layer.name() == self.name:
            layer.setName(scenario.name)
        self.name, self.key = scenario.name, scenario.key
        layer.setCustomProperty(_NAME_PROPERTY, self.name)
        layer.setCustomProperty(_KEY_PROPERTY, self.key)
        layer.setCustomProperty("skipMemoryLayersCheck", 1)  # closing the project loses nothing

    def edits(self) -> dict[str, Edit]:
        """What the user has changed and not saved."""
        layer = self.layer
        buffer = layer.editBuffer() if layer.isModified() else None
        if buffer is None:
            return dict(self.refused)
        columns = Columns(layer.fields().names(), DEFAULT_SETTINGS)
        keys = {fid: key for key, fid in self._ids.items()}
        values, places = buffer.changedAttributeValues(), buffer.changedGeometries()
        deleted = [keys[fid] for fid in buffer.deletedFeatureIds() if fid in keys]
        edits = {key: Edit(self._shown[key], None) for key in deleted}
        added = sorted(buffer.addedFeatures().items(), reverse=True)
        arrivals = [inputs_of(feature, columns) for _, feature in added]
        for fid in sorted({*values, *places} & keys.keys()):
            key, own = keys[fid], values.get(fid, {})
            before = self._shown[key]
            changes = {
                columns.names[at]: None if is_blank(value) else value
                for at, value in zip(own, plain(own.values()))
                if at in columns.input_positions
            }
            after = with_inputs(before, changes)
            if fid in places:
                after = after._replace(place="" if places[fid].isEmpty() else places[fid].asWkt())
            if key in edits:
                continue
            if after.int_id != before.int_id:
                edits[key] = Edit(before, None)
                arrivals.append(after)
            elif (edit := Edit(before, after)).fields or edit.place is not None:
                edits[key] = edit
        for number, site in enumerate(arrivals, len(keys) + 1):
            key = site.int_id
            if key in edits and edits[key].after is None:  # cut and pasted
                edits[key] = edits[key]._replace(after=site)
            else:
                is_free = key and key not in self._shown and key not in edits
                edits[key if is_free else key_for(key, number)] = Edit(None, site)
        return {**self.refused, **edits}

    def touched_keys(self) -> set[str]:
        """Those of the features that have any unsaved change, even of a result."""
        buffer = self.layer.editBuffer()
        fids = (
            ()
            if buffer is None
            else {*buffer.changedAttributeValues(), *buffer.changedGeometries()}
        )
        return {key for key, fid in self._ids.items() if fid in fids}

    def committed(self, edits: Mapping[str, Edit], touched: Iterable[str]) -> None:
        """The provider has taken the edits. The next ``fill`` replaces them with the study's."""
        self._outdated.update(edits, touched)
        shown = {**self._shown, **{key: edit.after for key, edit in edits.items()}}
        self._shown = {key: site for key, site in shown.items() if site is not None}
        if any(None in edit for edit in edits.values()) or self._has_other_features():
            columns = Columns(self.layer.dataProvider().fields().names(), DEFAULT_SETTINGS)
            _, self._ids = read_intersections(unfiltered(self.layer, QgsFeatureRequest()), columns)
            for key in self._ids.keys() - self._shown.keys():
                self._shown[key] = IntersectionInputs({})
        self._shown = {key: site for key, site in self._shown.items() if key in self._ids}

    def foreign_fields(self) -> list[str]:
        """Fields that a user added, and that the study will not keep."""
        names = self.layer.dataProvider().fields().names()
        meanings = Columns(names, DEFAULT_SETTINGS).names
        inherited = {name for site in self._shown.values() for name in site.fields}
        return [
            name
            for name, ours in zip(names, meanings)
            if not (ours or name.startswith("ic_") or name in inherited)
        ]

    def fill(
        self,
        sites: IntersectionsById,
        state: StudyState,
        takes_long: Callable[[NetworkResults], bool],
    ) -> bool:
        """Show these intersections; those that changed lose their results. Says if any did.

        Unsaved edits are made again on top, as one undo step: the earlier steps hold results
        that are no longer true. If their results would take long, they get them later.
        """
        shown, layer, settings = self._shown, self.layer, state.settings
        if sites is shown and settings == self._settings and not (self._outdated or self.refused):
            return False
        afresh = settings != self._settings
        changed = [
            key
            for key, site in sites.items()
            if afresh
            or key in self._outdated
            or (shown.get(key) is not site and shown.get(key) != site)
        ]
        gone = [fid for key, fid in self._ids.items() if key not in sites]
        if not (changed or gone or afresh or self.refused):
            self._shown, self._outdated = sites, set()
            return False
        unsaved, editing = self.edits(), layer.isEditable()
        if editing and (layer.isModified() or layer.undoStack().count() > 0):
            layer.rollBack()
        self._shown, self._settings, self._outdated, self.refused = sites, settings, set(), {}
        self.results = state.results_of(sites)
        self._write(changed, gone)
        if any(is_linked(site.fields) for site in (*sites.values(), *shown.values())):
            self.waiting.update(dict.fromkeys(sites))  # a change reaches the neighbors
        later = bool(unsaved) and takes_long(self.results)
        self._analyze([] if later else [key for key in unsaved if key in sites])
        if not layer.isEditable() and (editing or unsaved):
            layer.startEditing()
        if unsaved:
            self._redo(unsaved, later=later)
        return True

    def analyze_until(self, deadline: float) -> None:
        """Analyze the waiting intersections, until ``time.monotonic`` passes the deadline."""
        while self.waiting:
            self._analyze([next(iter(self.waiting))])
            if time.monotonic() > deadline:
                break

    def _has_other_features(self) -> bool:
        with without_filter(self.layer) as provider:
            return {feature.id() for feature in provider.getFeatures()} != set(self._ids.values())

    def _write(self, changed: Sequence[str], gone: Sequence[int]) -> None:
        sites, provider = self._shown, self.layer.dataProvider()
        setup = carried(self._settings or DEFAULT_SETTINGS)

        def records(keys: Iterable[str]) -> list[Record]:
            """With the method, by which the editor shows one that has no result yet."""
            return [
                Record(
                    {
                        **site.fields,
                        **setup,
                        "ic_method": None if site.method == AUTO else site.method,
                    },
                    geometry_of(site),
                )
                for site in (sites[key] for key in keys)
            ]

        rows = records(changed)
        if self._fit_fields(rows, every_row=lambda: records(sites)):
            changed, rows = list(sites), records(sites)
        features = dict(zip(changed, to_features(rows, provider.fields())))
        self._ids = {key: fid for key, fid in self._ids.items() if key in sites}
        kept = {self._ids[key]: feature for key, feature in features.items() if key in self._ids}
        new = {key: feature for key, feature in features.items() if key not in self._ids}
        provider.deleteFeatures(gone)
        provider.changeAttributeValues({n: dict(enumerate(values_of(f))) for n, f in kept.items()})
        provider.changeGeometryValues({fid: feature.geometry() for fid, feature in kept.items()})
        _, added = provider.addFeatures(list(new.values()))
        self._ids.update(zip(new, (feature.id() for feature in added)))
        self.layer.updateExtents()
        self.waiting = {key: None for key in (*self.waiting, *changed) if key in sites}

    def _fit_fields(
        self, rows: Sequence[Record], every_row: Callable[[], Sequence[Record]]
    ) -> bool:
        """Give the layer a field that can hold each value. Says if its fields had to change."""
        provider, always = self.layer.dataProvider(), (*BASIC_FIELDS, *RESULT_FIELDS)

        def unfit(wanted: QgsFields) -> list[QgsField]:
            own = {field.name(): field for field in provider.fields()}
            return [
                field
                for field in wanted
                if field.name() not in own or not _holds(own[field.name()], field)
            ]

        if not unfit(fields_for(rows, always)):
            return False
        needed = unfit(fields_for(every_row(), always))
        names = {field.name().lower() for field in needed}
        provider.deleteAttributes(
            [at for at, name in enumerate(provider.fields().names()) if name.lower() in names]
        )
        provider.addAttributes(needed)
        self.layer.updateFields()
        set_aliases(self.layer)
        return True

    def _analyze(self, keys: Sequence[str]) -> None:
        provider = self.layer.dataProvider()
        fields = provider.fields()
        positions = [fields.indexOf(name) for name in RESULT_FIELDS]
        for key in keys:
            self.waiting.pop(key, None)
            if key in self._ids and key in self.results:
                values = self.results[key].values()
                provider.changeAttributeValues({self._ids[key]: dict(zip(positions, values))})

    def _redo(self, unsaved: Mapping[str, Edit], *, later: bool) -> None:
        layer, title = self.layer, tr("Unsaved edits")
        intersections = IntersectionLayer(layer)
        changes: dict[int, Mapping[str, Any]] = {}
        added = []
        with undo_step(layer, title):
            for key, edit in unsaved.items():
                fid = self._ids.get(key)
                if edit.after is None:
                    if fid is not None:
                        layer.deleteFeature(fid)
                elif edit.before is None:
                    added.append(Record(edit.after.fields, geometry_of(edit.after)))
                elif fid is not None:  # or else a parent has deleted it
                    changes[fid] = edit.fields
                    if edit.place is not None:
                        layer.changeGeometry(fid, geometry_of(edit.after))
            if later:
                write(intersections, {fid: _pending(own) for fid, own in changes.items()}, title)
            else:
                change_inputs(intersections, changes, title)
            if added:
                create_intersections(intersections, added, title)


def _pending(changes: Mapping[str, Any]) -> dict[str, Any]:
    """Inputs with no result yet. The method stays, unless they choose another."""
    kept = "ic_method" if CHOOSE_THE_METHOD.isdisjoint(changes) else ""
    emptied = dict.fromkeys(name for name in RESULT_FIELDS if name != kept)
    return {**changes, **emptied, "ic_note": pending_note()}


def _holds(field: QgsField, wanted: QgsField) -> bool:
    """Whether a field can hold what ``wanted`` can."""
    if not field.isNumeric():
        return True
    return bool(wanted.isNumeric()) and (is_whole(wanted) or not is_whole(field))
