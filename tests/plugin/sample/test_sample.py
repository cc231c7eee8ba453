"""The sample study shows what the tutorial says it does."""

import pytest

from intersection_capacity.engines.model.fields import MOVEMENTS
from intersection_capacity.engines.studies.scenarios.comparison import ImpactVerdict
from intersection_capacity.engines.studies.scenarios.outcomes import analyze_scenarios
from intersection_capacity.engines.studies.scenarios.scenario import BASE, Scenario
from intersection_capacity.plugin.layers.cover import stored_cover
from intersection_capacity.plugin.layers.intersections import IntersectionLayer
from intersection_capacity.plugin.sample import IMPACT_SAMPLE_FILE
from intersection_capacity.plugin.scenarios import state_of
from intersection_capacity.plugin.scenarios.base import peaks_of
from support.typed_sample import create_sample


@pytest.fixture
def sample(project, tmp_path):
    return IntersectionLayer(create_sample(tmp_path / IMPACT_SAMPLE_FILE).intersection_layer())


def test_it_has_every_control_a_t_and_a_skewed_intersection_and_says_that_it_is_invented(sample):
    intersections = [site.fields for site in state_of(sample).sites(BASE).values()]
    controls = {"signal", "twsc", "awsc", "roundabout", "diamond", "spui"}
    assert (len(intersections), {fields["control"] for fields in intersections}) == (12, controls)
    legs = [{name[:2] for name in fields if name.endswith("_lanes")} for fields in intersections]
    assert {"EB", "NB", "SB"} in legs and {"NE", "SW", "NB", "SB"} in legs
    assert "invented" in sample.layer.name() and "invented" in stored_cover(sample).title


def test_the_project_has_one_impact_which_its_mitigation_corrects(sample):
    outcomes = analyze_scenarios(state_of(sample))
    assert [case.result.los is not None for *_, case in outcomes.each()] == [True] * 12 * 7
    assert not any(map(outcomes.state.warnings, outcomes.names))
    impacts = [
        (name, key)
        for name in outcomes.baselines
        for key, change in outcomes.changes(name).items()
        if change.verdict is ImpactVerdict.SIGNIFICANT
    ]
    assert impacts == [("2036 PM with project", "4")]


def test_the_counts_evening_peak_is_the_intersections_own_volumes(sample):
    state = state_of(sample)
    state.peaks = peaks_of(sample.study)
    counted = state.changed(Scenario("PM", counts="PM"))
    for key, site in state.sites(BASE).items():
        for movement in MOVEMENTS:
            assert counted[key].fields.get(movement, 0) == site.fields.get(movement, 0)
