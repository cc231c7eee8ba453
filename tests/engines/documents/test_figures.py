"""Callouts: their places, and what they show."""

from itertools import combinations
from random import Random

import pytest

from intersection_capacity.engines.documents.drawing import Disc, Lettering, text_width
from intersection_capacity.engines.documents.figures.callout import (
    SIZE,
    Callout,
    TurnArrow,
    callout_shapes,
)
from intersection_capacity.engines.documents.figures.callout_sheets import callout_sheets
from intersection_capacity.engines.documents.figures.sketch import SketchPlan
from intersection_capacity.engines.network.links import Network


def scattered(seed, count):
    random = Random(seed)
    places = {str(at): complex(random.randrange(9), random.randrange(9)) for at in range(count)}
    return SketchPlan(Network({}), places), list(places)


def bounds(line):
    length = text_width(line.text, line.size)
    start = -length * {"left": 0, "center": 0.5, "right": 1}[line.align]
    corners = complex(start, -line.size / 2), complex(start + length, line.size / 2)
    first, second = (line.at + corner * (-1j if line.upright else 1) for corner in corners)
    return (*sorted((first.real, second.real)), *sorted((first.imag, second.imag)))


@pytest.mark.parametrize("count", [1, 2, 5, 8, 9, 12, 13, 14, 15, 28, 40])
def test_each_intersection_has_one_callout_and_no_two_overlap(count):
    plan, keys = scattered(count, count)
    sheets = callout_sheets(plan, keys, {})
    assert len(sheets) == -(-count // 14)
    assert sorted(key for sheet in sheets for key in sheet.cell_of) == sorted(keys)
    for sheet in sheets:
        for one, other in combinations(map(sheet.corner, sheet.cell_of.values()), 2):
            assert abs((one - other).real) >= SIZE.real or abs((one - other).imag) >= SIZE.imag
        shapes = sheet.draw({key: Callout(key, "", {}) for key in keys}).shapes
        for one, other in combinations([s for s in shapes if isinstance(s, Disc)], 2):
            assert abs(one.center - other.center) >= 2 * one.radius


def test_a_callout_stands_on_its_own_side_unless_it_was_moved():
    plan = SketchPlan(Network({}), {"west": 0j, "east": 900 + 0j})
    [sheet] = callout_sheets(plan, ["east", "west"], {})
    assert sheet.cell_of == {"west": 0, "east": 3}
    [sheet] = callout_sheets(plan, ["east", "west"], {"east": 0, "west": 99})
    assert sheet.cell_of == {"west": 3, "east": 0}


@pytest.mark.parametrize("keeps_left", [False, True])
@pytest.mark.parametrize("names", ["EB WB NB SB", "NE SW NB SB", "EB WB NB SB NE SW"])
def test_texts_stay_inside_their_callout_and_clear_of_each_other(names, keeps_left):
    arrows = [TurnArrow(turn, "1888 (1888)") for turn in "ULTR"]
    callout = Callout(
        "1234", "A long name " * 9, dict.fromkeys(names.split(), arrows), "", keeps_left
    )
    boxes = [bounds(s) for s in callout_shapes(callout, 0j) if isinstance(s, Lettering)]
    assert len(boxes) >= 3 + 4 * len(names.split())
    assert all(min(box) >= 0 and box[1] <= SIZE.real and box[3] <= SIZE.imag for box in boxes)
    for a, b in combinations(boxes, 2):
        assert a[1] <= b[0] or b[1] <= a[0] or a[3] <= b[2] or b[3] <= a[2]


def test_eastbound_is_drawn_southwest_of_the_center_with_its_left_turn_inside():
    callout = Callout("1", "", {"EB": [TurnArrow("L", "11"), TurnArrow("R", "33")]})
    at = {s.text: s.at for s in callout_shapes(callout, 0j) if isinstance(s, Lettering)}
    assert at["11"].real < SIZE.real / 2 and SIZE.imag / 2 < at["11"].imag < at["33"].imag
