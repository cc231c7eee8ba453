"""The search for splits takes shorter ways to the delays. They must be the whole method's."""

from random import Random

import pytest
from random_intersections import random_intersection

from intersection_capacity.engines import analyze
from intersection_capacity.engines.common.errors import InputError
from intersection_capacity.engines.methods.signal.capacity import solve_capacities
from intersection_capacity.engines.methods.signal.timing.schedule import Schedule
from intersection_capacity.engines.methods.signal.timing.trials import TrialDelays
from intersection_capacity.engines.model.intersection import Control

PHASES = {"EB": (5, 2), "WB": (1, 6), "NB": (3, 8), "SB": (7, 4)}
LANES = ("L TR", "L T TR", "L T R", "L L T T R", "L T TR R", "TR", "L R", "LT TR", "L LT R")
OTHER_INPUTS = {
    "peds": (0, 120), "bikes": (0, 40), "rp": (0.4, 1.9), "sneak": (0, 3), "lost_s": (1, 4),
    "R_lost": (2, 6), "L_lost": (2, 6), "up_vc": (0.3, 1), "T_sat_m": (1500, 1800),
}  # fmt: skip


def ordinary_signal(random):
    fields = {"control": "signal", "sig_mode": random.choice(("pretimed", "coordinated"))}
    fields["rings"] = random.choice((None, None, None, "2 1 | 3 4 / 5 6 | 8 7"))
    for name, (arrow, through) in PHASES.items():
        lanes = fields[f"{name}_lanes"] = random.choice(LANES)
        fields |= {
            name + t: random.randint(0, 700 if t == "T" else 300) for t in "LTR" if t in lanes
        }
        left = random.choice(("perm", "both", "both", "prot"))
        fields[f"{name}T_prot"], fields[f"{name}R_perm"] = through, through
        fields[f"{name}L_prot"] = None if left == "perm" else arrow
        fields[f"{name}L_perm"] = None if left == "prot" else through
        for field in random.sample(list(OTHER_INPUTS), random.choice((0, 0, 1, 2))):
            place = name if field[0].isupper() else f"{name}_"
            fields[place + field] = random.uniform(*OTHER_INPUTS[field])
    return fields


def figures(work):
    try:
        rows = sorted(work(), key=lambda row: [round(figure, 3) for figure in row])
    except InputError:
        return []
    return [figure for row in rows if row[0] > 1e-3 for figure in row]


def compare(random, fields, method):
    """Returns how many streets' timings took the shortcut."""
    result = analyze(fields, method)
    if result.error:
        return 0
    layout, taken = result.calculation.layout, 0
    trials, flows = TrialDelays(layout, {}), [approach.flows for approach in layout.approaches]
    splits = dict(result.calculation.plan.controller.splits)
    for _ in range(6):
        splits[random.choice(list(splits))] = random.choice((5, 9, 14, 22.5, 40, 75))

        def by_the_method():
            operation = solve_capacities(layout, layout.controller.with_splits(splits), {}, flows)
            delays = layout.edition.control_delays(layout, operation, {})
            return [(each.flow, each.vc, each.delay) for each in delays]

        in_the_search = figures(lambda: [row[1:] for row in trials.of(splits)])
        assert in_the_search == pytest.approx(figures(by_the_method), rel=1e-7), (fields, splits)
        for places in layout.streets if in_the_search and layout.edition.shortcut else ():
            shortcut = layout.edition.shortcut(layout, places)
            taken += bool(shortcut and shortcut(Schedule(layout.controller, splits)))
    return taken


@pytest.mark.parametrize("method", ["hcm7", "hcm2010"])
def test_ordinary_signals_have_the_delays_of_the_whole_method(method):
    random = Random(method)
    assert sum(compare(random, ordinary_signal(random), method) for _ in range(40)) > 80


@pytest.mark.parametrize("method", ["hcm7", "hcm2000"])
def test_signals_of_any_shape_have_the_delays_of_the_whole_method(method):
    random = Random(method)
    signals = [random_intersection(random, method, Control.SIGNAL) for _ in range(40)]
    taken = sum(compare(random, fields, method) for fields in signals)
    assert (taken > 40) == (method == "hcm7")
