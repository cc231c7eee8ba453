"""Setting a study up for a traffic impact study: Existing, No-Build and Build, for AM and PM."""

from __future__ import annotations

from contextlib import nullcontext
from typing import NamedTuple

from qgis.core import QgsVectorLayer

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.common.values import some_of
from ...engines.counts.peaks import Peak
from ...engines.model.fields import MOVEMENTS, PERIODS
from ...engines.studies.developments.rates import standard_period
from ...engines.studies.scenarios.by_peak import ONLY_PEAK
from ...engines.studies.scenarios.scenario import BASE, Growth, Scenario, Scenarios
from ..layers.intersections import IntersectionLayer
from ..layers.writing import one_action
from ..scenarios import state_of
from ..scenarios.base import peaks_of
from ..scenarios.peaks import add_peak, fill_from_counts
from ..scenarios.store import change_scenarios
from ..scenarios.study_wide import settings_owner
from ..storage.peaks import load_peaks, save_peak_names
from ..storage.study import Study
from .driveways import open_development

STUDY_PEAKS = ("AM", "PM")
YEAR_LIMITS = (1950, 2200)


class ImpactStudy(NamedTuple):
    """The names of its scenarios, and what is still to do."""

    existing: str
    no_build: str
    build: str
    notes: list[str]


def check_years(count_year: int, opening_year: int) -> None:
    if opening_year < count_year:
        message = tr(
            "The opening year {opening} is before the year of the counts, {counted}.",
            opening=opening_year,
            counted=count_year,
        )
        raise CapacityError(message)


def counted_peaks(study: Study) -> list[Peak]:
    return [one.peak for found in peaks_of(study).values() for one in found.values() if one.peak]


def set_up_impact_study(
    layer: QgsVectorLayer,
    count_year: int,
    opening_year: int,
    rate: float,
    *,
    linear: bool = False,
    present: str = "PM",
) -> ImpactStudy:
    """``present`` is the peak of the volumes on the map, if the study has no peaks or counts."""
    check_years(count_year, opening_year)
    base = IntersectionLayer(settings_owner(layer))
    study, years = base.require_study(), opening_year - count_year
    if base.layer.isModified():
        raise CapacityError(
            tr("Save or discard the edits to {layer} first.", layer=base.layer.name())
        )
    existing, no_build, build = (
        tr("Existing"),
        *(text.format(year=opening_year) for text in (tr("No-Build {year}"), tr("Build {year}"))),
    )
    growth = Growth(rate if years else 0.0, years, linear=linear)

    def added(family: Scenarios) -> Scenarios:
        if existing not in family.names:  # a second horizon year shares it
            family = family.adding(Scenario(existing))
        family = family.adding(Scenario(no_build, existing, growth=growth))
        return family.adding(Scenario(build, no_build, baseline=no_build))

    notes = []
    with nullcontext() if base.layer.isEditable() else one_action(base):
        change_scenarios(study, added)
        if list(load_peaks(study).names) == [ONLY_PEAK]:
            if counted_peaks(study):
                notes += fill_from_counts(base.layer)
            else:
                add_peak(base.layer, present)
        for peak in STUDY_PEAKS:
            if peak not in map(standard_period, load_peaks(study).names):
                add_peak(base.layer, peak)
        peaks = load_peaks(study)
        if set(peaks.names) <= set(PERIODS):
            save_peak_names(study, sorted(peaks.names, key=PERIODS.index), peaks.own)
    notes += _carry_over(base, no_build, build)
    return ImpactStudy(existing, no_build, build, [*_still_to_do(base), *notes])


def _carry_over(base: IntersectionLayer, no_build: str, build: str) -> list[str]:
    """A further horizon year has the developments of the earlier ones, with their driveways."""
    state, notes = state_of(base), []
    for each in state.developments:
        if any(state.is_open(each, name) for name in state.scenarios.names):
            scenario = build if each.project else no_build
            try:
                open_development(base, each.name, scenario, True)
                text = tr("{name} is open in {scenario} too.", name=each.name, scenario=scenario)
            except CapacityError as error:
                text = str(error)
            notes.append(text)
    return notes


def _still_to_do(base: IntersectionLayer) -> list[str]:
    state = state_of(base)
    empty = [
        peak
        for peak in state.peak_names
        if not any(
            name in site.fields
            for site in state.at_peak(peak).sites(BASE).values()
            for name in MOVEMENTS
        )
    ]
    notes = []
    if empty:
        text = tr(
            "These peaks have no volumes yet: {list}. Import counts, or show each and type them."
        )
        notes.append(text.format(list=some_of(empty)))
    if len(state.sites(BASE)) > 1 and not state.network(BASE).links:
        notes.append(
            tr("Trips travel over links, and there are none yet. Choose Link Intersections.")
        )
    return notes
