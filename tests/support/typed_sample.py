"""The sample town with no links or peaks, and seven scenarios with typed trips."""

from intersection_capacity.engines.studies.scenarios.scenario import Growth, Scenario, Scenarios
from intersection_capacity.plugin.sample import create_town
from intersection_capacity.plugin.sample.impact_study import WORKS
from intersection_capacity.plugin.sample.traffic import RETURN_OF
from intersection_capacity.plugin.scenarios.store import save_scenarios

#: The 240 trips that leave the offices in the evening, intersection by intersection.
_LEAVING = {
    "11": {"NBL": 60, "NBT": 70, "NBR": 110},
    "12": {"EBL": 80, "EBR": 30},
    "10": {"WBL": 15, "WBT": 10, "WBR": 35},
    "9": {"EBL": 20, "EBT": 25, "EBR": 20},
    "8": {"EBT": 15, "NBT": 30, "NBR": 50},
    "7": {"NBL": 25, "NBT": 30, "NBR": 15},
    "6": {"WBT": 25, "NBL": 25, "NBT": 10},
    "5": {"WBL": 20, "WBT": 15, "WBR": 15},
    "4": {"EBL": 10, "NBT": 30},
    "3": {"NBT": 20, "NBR": 10},
    "2": {"NBT": 10},
    "1": {"NBT": 10},
}


def sample_scenarios() -> Scenarios:
    growth = Growth(rate=1.2, years=10)
    arriving = {
        key: {RETURN_OF[name]: count for name, count in trips.items()}
        for key, trips in _LEAVING.items()
    }
    return Scenarios(
        [
            Scenario("Existing AM", counts="AM"),
            Scenario("Existing PM"),
            Scenario("2036 AM", "Existing AM", growth=growth),
            Scenario("2036 AM with project", "2036 AM", trips=arriving, baseline="2036 AM"),
            Scenario("2036 PM", "Existing PM", growth=growth),
            Scenario("2036 PM with project", "2036 PM", trips=_LEAVING, baseline="2036 PM"),
            Scenario(
                "2036 PM mitigated", "2036 PM with project", changes=WORKS, baseline="2036 PM"
            ),
        ]
    )


def create_sample(path):
    study = create_town(path, {})
    save_scenarios(study, sample_scenarios())
    return study
