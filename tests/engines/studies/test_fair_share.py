"""The worked impact study: 189 project trips at Main & Oak, and 147 at Main & Elm."""

import pytest

from intersection_capacity.engines import CapacityError, Settings
from intersection_capacity.engines.documents.tables.fair_share import fair_share_sheet
from intersection_capacity.engines.studies.fair_share import fair_share, project_shares
from intersection_capacity.engines.studies.scenarios.intersections import IntersectionInputs
from intersection_capacity.engines.studies.scenarios.scenario import Growth, Scenario, Scenarios
from intersection_capacity.engines.studies.scenarios.state import StudyPeaks, StudyState
from support.developments import APPROVED, NEW, PASS_BY, counted
from support.intersections import intersection

FIVE_YEARS = Growth(2, 5)
TRIPS = {"1": {**NEW["1"], "NBT": 34.8 + PASS_BY["1"]["NBT"], "NBR": 12}, "3": NEW["3"]}


def study(*scenarios):
    base = {key: IntersectionInputs(fields) for key, fields in counted().items()}
    return StudyState(base, Scenarios(scenarios), Settings(), {})


@pytest.mark.parametrize(
    ("formula", "percents"), [(None, [45.8, 44.8]), ("growth", [40.8, 38.9]), ("total", [7.2, 6.9])]
)
def test_the_three_formulas(formula, percents):
    state = study(
        Scenario("No-Build", growth=FIVE_YEARS, trips=APPROVED),
        Scenario("Build", "No-Build", trips=TRIPS, baseline="No-Build"),
    )
    shares = project_shares(state, "Build", formula=formula)
    assert [each.project for each in shares] == pytest.approx([189, 147], abs=0.2)
    assert [each.fair for each in shares] == pytest.approx(percents, abs=0.1)
    assert [each.of_traffic for each in shares] == pytest.approx([7.2, 6.9], abs=0.05)


def test_growth_is_never_the_project():
    state = study(Scenario("Build", growth=FIVE_YEARS, trips=TRIPS, baseline=""))
    assert project_shares(state, "Build")[0].project == pytest.approx(189, abs=0.3)
    with pytest.raises(CapacityError, match="has no project"):
        project_shares(state, "")


def test_floridas_share_of_the_capacity_that_an_improvement_adds():
    """LOS D ends at an ICU of 82.05 %, or (82.05 - 6.667) × 19 = 1,432.3 veh/h of critical volume.

    Of the 1,600 veh/h entering, 1,647.1 are critical as they stand, and 1,300 with EBR apart.
    """
    fields = intersection(int_id="1", EB=("TR", 0, 650, 300), NB=("T", 0, 600))
    build = Scenario("Build", trips={"1": {"EBT": 50}}, baseline="")
    mitigated = Scenario("Better", "Build", changes={"1": {"EB_lanes": "T R"}}, baseline="")

    def share(name, *scenarios):
        state = StudyState({"1": IntersectionInputs(fields)}, Scenarios(scenarios), Settings(), {})
        return project_shares(state, name, formula="capacity")[0]

    added = 1600 * 1432.3 * (1 / 1300 - 1 / 1647.1)
    for name in ("Build", "Better"):
        found = share(name, build, mitigated)
        assert found.added == pytest.approx(added, abs=2)
        assert found.fair == pytest.approx(100 * 50 / added, abs=0.1)
    assert share("Build", build)[-3:] == (None, "No improvement", None)


def test_the_table_has_only_the_chosen_peaks():
    base = {key: IntersectionInputs(fields) for key, fields in counted().items()}
    peaks = StudyPeaks(("AM", "PM"), "PM", {"AM": {"1": {"EBT": 100}}})
    scenarios = Scenarios([Scenario("Build", trips=TRIPS, baseline="")])
    state = StudyState(base, scenarios, Settings(), {}, study_peaks=peaks)
    assert [row[2] for row in fair_share_sheet(state, "Build", ["1"]).rows] == ["AM", "PM"]
    assert [row[2] for row in fair_share_sheet(state, "Build", ["1"], ["PM"]).rows] == ["PM"]


def test_a_share_stays_between_nothing_and_all():
    assert fair_share("growth", 100, 1050, 1000, 0) == 100
    assert fair_share("growth", -10, 1050, 1000, 0) == 0
    assert fair_share("caltrans", 100, 1050, 1000, 50) is None
