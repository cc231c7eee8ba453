"""Adding a fifth or sixth leg in all of a study's peaks, scenarios and counts at once."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...engines.common.translation import tr
from ...engines.model.adding_legs import with_turns_renamed
from ...engines.studies.scenarios.new_legs import NewLeg
from ...engines.studies.scenarios.scenario import BASE
from ..counts.stored import store_intervals, stored_intervals, stored_options, stored_sources
from ..layers.editing import change_inputs
from ..layers.intersections import IntersectionLayer
from ..layers.writing import one_action
from ..scenarios import scenario_of, state_of
from ..scenarios.features import keys_of
from ..scenarios.peaks import end_edit_sessions
from ..scenarios.store import save_scenarios
from ..storage.developments import write_development
from ..storage.peaks import load_peaks, save_peak_values
from ..storage.study import Study


def reaches_beyond_the_layer(layer: QgsVectorLayer, feature_id: int, name: str) -> bool:
    """Whether the leg renames turns that the study also holds elsewhere."""
    study = IntersectionLayer(layer).study
    if study is None:
        return False
    key, leg = _new_leg(layer, feature_id, name)
    elsewhere = leg.reached or load_peaks(study).others or key in stored_sources(study)
    return bool(leg.renamed and elsewhere)


def add_leg(layer: QgsVectorLayer, feature_id: int, name: str) -> None:
    """One transaction, after which every movement has the traffic that it had."""
    intersections = IntersectionLayer(layer)
    study = intersections.require_study()
    end_edit_sessions(layer, tr("{layer} has unsaved edits. Save or discard them first."))
    key, leg = _new_leg(layer, feature_id, name)
    scenarios, developments = leg.scenarios(), leg.developments()
    with one_action(intersections), study.transaction() as database:
        if scenario_of(layer) == BASE:
            for peak, values in load_peaks(study).others.items():
                renamed = with_turns_renamed(values.get(key, {}), leg.renamed)
                save_peak_values(study, peak, {key: renamed})
            _rename_in_the_count(study, key, leg)
            change_inputs(intersections, {feature_id: leg.changes}, tr("Add a leg"))
        for development in developments:
            write_development(database, development)
        save_scenarios(study, scenarios)


def _new_leg(layer: QgsVectorLayer, feature_id: int, name: str) -> tuple[str, NewLeg]:
    intersections = IntersectionLayer(layer)
    [key] = keys_of(intersections, [feature_id])
    return key, NewLeg(state_of(intersections), scenario_of(layer), key, name)


def _rename_in_the_count(study: Study, key: str, leg: NewLeg) -> None:
    count = [
        each._replace(
            volumes=with_turns_renamed(each.volumes, leg.renamed),
            heavy=with_turns_renamed(each.heavy, leg.renamed),
        )
        for each in stored_intervals(study, [key]).get(key, ())
    ]
    if count:
        store_intervals(study, {key: count}, stored_options(study)[key], stored_sources(study))
