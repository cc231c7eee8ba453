"""The box beside an intersection, with an arrow for each of its movements or lanes."""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations
from math import radians
from typing import NamedTuple

from ...model.lanes import turns_of
from ...model.legs import HEADINGS, angle_between
from ..drawing import BLACK, Lettering, Shape, Stroke, box, shortened, text_width

SIZE = complex(121, 128)
GRAY, PALE = "#8c8c8c", "#ececec"
_BAND = 16.0
_TEXT = 6.5
#: By the approach that a side shows: its direction of travel on the page.
_SIDES = {"EB": 1 + 0j, "WB": -1 + 0j, "NB": -1j, "SB": 1j}
_BENDS = {"L2": -115, "L": -62, "T": 0, "R": 62, "R2": 115}  # degrees
_LISTED_ROWS = 12


class TurnArrow(NamedTuple):
    """A movement or a lane."""

    turns: str
    text: str = ""
    changed: bool = False


class Callout(NamedTuple):
    int_id: str
    name: str
    approaches: Mapping[str, Sequence[TurnArrow]]  #: each from the driver's left to right
    footer: str = ""
    keeps_left: bool = False


def callout_shapes(callout: Callout, corner: complex) -> Iterator[Shape]:
    yield box(corner, SIZE)
    yield box(corner, complex(SIZE.real, _BAND), fill=PALE)
    int_id = shortened(callout.int_id, 8, 40)
    yield Lettering(corner + complex(4, _BAND / 2), int_id, 8, "left", bold=True)
    indent = 8 + 1.1 * text_width(int_id, 8)
    room = SIZE.real - indent - 2
    lines = _two_lines(callout.name, room)
    for at, line in enumerate(lines):
        y = _BAND / 2 + 7 * (at - (len(lines) - 1) / 2)
        yield Lettering(corner + complex(indent, y), shortened(line, _TEXT, room), _TEXT, "left")
    if len(callout.approaches) > len(_SIDES):
        yield from _listed(callout, corner + complex(4, _BAND + 7))
    else:
        yield from _crossroads(callout, corner + (SIZE + _BAND * 1j) / 2)
    if callout.footer:
        footer = shortened(callout.footer, _TEXT, SIZE.real - 14)
        yield Lettering(corner + complex(SIZE.real / 2, SIZE.imag - 6), footer, _TEXT, bold=True)


def _two_lines(name: str, room: float) -> list[str]:
    """One if it fits. A pair of streets is divided between them, if that is enough."""
    words = name.split()
    if text_width(name, _TEXT) <= room or len(words) < 2:
        return [name] if name else []
    pairs = [[" ".join(words[:at]), " ".join(words[at:])] for at in range(1, len(words))]
    return min(
        pairs,
        key=lambda pair: (
            max(room, *(text_width(line, _TEXT) for line in pair)),
            not pair[0].endswith("&"),
            -len(pair[0]),
        ),
    )


def _crossroads(callout: Callout, center: complex) -> Iterator[Shape]:
    """Each approach has a quarter of the box, on its own side of the center line."""
    names = list(callout.approaches)
    sides = min(
        permutations(_SIDES, len(names)),
        key=lambda sides: sum(
            angle_between(HEADINGS[name], HEADINGS[side]) ** 2 for name, side in zip(names, sides)
        ),
    )
    for name, side in zip(names, sides):
        travel, arrows = _SIDES[side], callout.approaches[name]
        reach = 44 if callout.footer else 53
        yield Stroke((center - reach * travel, center), 0.5, GRAY)
        pitch = min(13.5 if callout.footer else 9.5, (reach - 4) / max(len(arrows), 1))
        scale, hand = pitch / 9.5, -1 if callout.keeps_left else 1
        align = "right" if side in ("EB", "NB") else "left"
        upright = side in ("NB", "SB")
        for at, arrow in enumerate(arrows[::hand]):
            tail = center + travel * complex(-5 - 10 * scale, hand * (1.5 + pitch * (at + 0.5)))
            yield from _arrow(arrow, tail, travel * scale, callout.keeps_left)
            if text := arrow.text + "*" * arrow.changed:
                size = 9 if text == "*" else min(_TEXT, 39 / text_width(text, 1))
                yield Lettering(tail - 2 * travel, text, size, align, arrow.changed, BLACK, upright)
        if name != side:
            beside = travel * complex(-9, hand * min(pitch * len(arrows) + 8, reach))
            yield Lettering(center + beside, name, 5.5, bold=True)


def _arrow(arrow: TurnArrow, tail: complex, unit: complex, keeps_left: bool) -> Iterator[Shape]:
    """``unit`` is one step in the direction of travel."""
    turns, width = turns_of(arrow.turns), 1.5 if arrow.changed else 0.7
    bends = [_BENDS.get(turn, 62 if keeps_left else -62) for turn in turns]
    side = 1.5j * (any(bend < 0 for bend in bends) - any(bend > 0 for bend in bends))
    for turn, bend in zip(turns, bends):
        toward = cmath.rect(1, radians(bend))
        path = [side, side + (3 if len(turns) > 1 and bend else 6.5)]
        if turn == "U":
            across, toward = (4j if keeps_left else -4j), -1 + 0j
            path += [path[1] + 1.5 + across * 0.3, path[1] + 1.5 + across * 0.7, path[1] + across]
        path.append(path[-1] + toward * (1.2 if turn in "TU" else 2))
        head = (path[-1] + toward * step for step in (1.5j, 3, -1.5j))
        yield Stroke([tail + unit * point for point in path], width)
        yield Stroke([tail + unit * point for point in head], width - 0.5, fill=BLACK)


def _listed(callout: Callout, corner: complex) -> Iterator[Shape]:
    """Five approaches or more do not fit around a center."""
    lines = [
        f"{name}{arrow.turns}{'*' * arrow.changed} {arrow.text}"
        for name, arrows in callout.approaches.items()
        for arrow in arrows
    ]
    rows = max(_LISTED_ROWS, -(-len(lines) // 2))
    pitch = 96 / rows
    for at, line in enumerate(lines):
        size = min(_TEXT, 0.85 * pitch, 55 / text_width(line, 1))
        place = corner + complex(58 * (at // rows), pitch * (at % rows))
        yield Lettering(place, line, size, "left")
