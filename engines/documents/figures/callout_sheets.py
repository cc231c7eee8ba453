"""Callouts around a schematic: which go on each sheet, and where."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import combinations

from ...network.links import Network
from ..drawing import Drawing, Shape, Stroke
from ..printed_table import PAGE_WIDTH
from .callout import SIZE, Callout, callout_shapes
from .sketch import Sketch, SketchPlan

_ACROSS = 4
_STEP = complex((PAGE_WIDTH - 2 - SIZE.real) / (_ACROSS - 1), SIZE.imag + 5)
_MOST = 14  # on a sheet: the border of a grid of four by five
_LEADER = "#595959"


class CalloutSheet:
    """Callouts stand in the cells of a grid, so none can overlap another."""

    def __init__(self, plan: SketchPlan, keys: Sequence[str], moved: Mapping[str, int]) -> None:
        """``moved`` has the cells that the user chose, counted across and then down."""
        self.keys = keys
        self._sketch: Sketch | None = None
        if not any(key in plan.places for key in keys):
            rows = -(-len(keys) // _ACROSS)
            self.cells = list(range(rows * _ACROSS))
        else:
            rows = _ACROSS + 1 if len(keys) > 3 * _ACROSS else min(_ACROSS, -(-len(keys) // 2))
            edge = 1 if len(keys) > 2 * rows else 0  # rows of callouts above and below
            self.cells = [
                cell
                for cell in range(rows * _ACROSS)
                if cell % _ACROSS in (0, _ACROSS - 1) or not edge <= cell // _ACROSS < rows - edge
            ]
            size = complex(2 * _STEP.real - 4, (rows - 2 * edge) * _STEP.imag - 4)
            self._sketch = Sketch(plan, keys, self.corner(edge * _ACROSS + 1), size, 24)
        self._height = rows * _STEP.imag - 3
        self.cell_of = self._assigned(moved)

    @staticmethod
    def corner(cell: int) -> complex:
        row, column = divmod(cell, _ACROSS)
        return complex(1 + column * _STEP.real, 1 + row * _STEP.imag)

    def draw(self, callouts: Mapping[str, Callout], network: Network | None = None) -> Drawing:
        """Some callouts, each in its place. ``network`` may lack some of the intersections."""
        shapes: list[Shape] = []
        cells = {key: cell for key, cell in self.cell_of.items() if key in callouts}
        if self._sketch:
            sketch = self._sketch.of(network) if network else self._sketch
            leaders = [self._leader(key, cells[key]) for key in sketch.keys if key in cells]
            shapes += sketch.streets()
            shapes += [Stroke(leader, 0.4, _LEADER, dashed=True) for leader in leaders]
            shapes += sketch.markers(leaders)
        for key, cell in cells.items():
            shapes += callout_shapes(callouts[key], self.corner(cell))
        return Drawing(PAGE_WIDTH, self._height, shapes)

    def _leader(self, key: str, cell: int) -> tuple[complex, ...]:
        """From the middle of the callout's inner side, or from its inner corner."""
        if self._sketch is None or key not in self._sketch.keys:
            return ()
        row, column = divmod(cell, _ACROSS)
        x = {0: SIZE.real, _ACROSS - 1: 0}.get(column, SIZE.real / 2)
        in_a_row = row * _ACROSS + 1 in self.cells
        y = SIZE.imag / 2 if not in_a_row else 0 if row else SIZE.imag
        return self.corner(cell) + complex(x, y), self._sketch.at(key)

    def _assigned(self, moved: Mapping[str, int]) -> dict[str, int]:
        """Swapping two callouts while that shortens their leaders leaves none that cross."""
        fixed = {moved[key]: key for key in self.keys if moved.get(key) in self.cells}
        free = [cell for cell in self.cells if cell not in fixed]
        order: list[str | None] = [key for key in self.keys if key not in fixed.values()]
        order += [None] * (len(free) - len(order))

        def length(key: str | None, at: int) -> float:
            ends = () if key is None else self._leader(key, free[at])
            return abs(ends[0] - ends[1]) if ends else 0.0

        swapped = True
        while swapped:
            swapped = False
            for a, b in combinations(range(len(free)), 2):
                now = length(order[a], a) + length(order[b], b)
                if length(order[a], b) + length(order[b], a) < now - 1e-6:
                    order[a], order[b], swapped = order[b], order[a], True
        placed = {**fixed, **dict(zip(free, order))}
        return {key: cell for cell, key in placed.items() if key is not None}


def callout_sheets(
    plan: SketchPlan, keys: Sequence[str], moved: Mapping[str, int]
) -> list[CalloutSheet]:
    """As few sheets as hold them, each with intersections that lie together."""
    return [CalloutSheet(plan, group, moved) for group in _groups(list(keys), plan.places) if group]


def _groups(keys: list[str], places: Mapping[str, complex]) -> list[list[str]]:
    sheets = -(-len(keys) // _MOST)
    if sheets <= 1:
        return [keys]
    if all(key in places for key in keys):
        xs, ys = [places[key].real for key in keys], [places[key].imag for key in keys]
        along = dict(zip(keys, xs if max(xs) - min(xs) >= max(ys) - min(ys) else ys))
        keys = sorted(keys, key=along.__getitem__)
    cut = -(-len(keys) * (sheets // 2) // sheets)
    return [*_groups(keys[:cut], places), *_groups(keys[cut:], places)]
