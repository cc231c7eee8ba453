"""A schematic of the streets, fitted to a part of a figure."""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from math import copysign, radians
from statistics import median
from typing import NamedTuple

from ...common.translation import tr
from ...network.links import Leg, Network
from ..drawing import BLACK, WHITE, Disc, Lettering, Shape, Stroke, box, shortened, text_width

_STREET = "#a6a6a6"
_RADIUS = 7.0
_SMALLEST, _BOLD = 5.5, 1.1
#: The length of a leg with no neighbor, as a share of the usual spacing of intersections.
_GATE, _UNLINKED = 0.35, 0.66


class SketchPlan(NamedTuple):
    """Places are x + yj in feet, with y to the south, as on a page."""

    network: Network
    places: Mapping[str, complex]  #: of the intersections
    sites: Sequence[complex] = ()  #: of the project's developments
    ids: Mapping[str, str] = {}  #: as they are printed, where that is not the key


class Sketch:
    def __init__(
        self, plan: SketchPlan, keys: Sequence[str], corner: complex, size: complex, margin: float
    ) -> None:
        """``margin`` is kept free around the intersections, for their legs."""
        self._plan, self._corner, self._size, self._margin = plan, corner, size, margin
        self.keys = [key for key in keys if key in plan.places]
        points = [plan.places[key] for key in self.keys] or [0j]
        gaps = [min((abs(p - q) for q in points if q != p), default=600.0) for p in points]
        self._spacing = median(gaps)
        self._sites = [s for s in plan.sites if min(abs(s - p) for p in points) < 3 * max(gaps)]
        xs, ys = zip(*((point.real, point.imag) for point in (*points, *self._sites)))
        self._middle = complex(min(xs) + max(xs), min(ys) + max(ys)) / 2
        self._scale = min(
            (size.real - 2 * margin) / max(max(xs) - min(xs), self._spacing),
            (size.imag - 2 * margin) / max(max(ys) - min(ys), self._spacing),
        )
        self._at = {key: self._placed(plan.places[key]) for key in self.keys}
        self._site_marks = [self._placed(site) for site in self._sites]
        self._spread()

    def of(self, network: Network) -> Sketch:
        """The same frame and places, with the streets of a scenario that may have fewer."""
        other = copy(self)
        other._plan = self._plan._replace(network=network)
        gone = self._plan.network.intersections.keys() - {*network.intersections, *network.unread}
        other.keys = [key for key in self.keys if key not in gone]
        return other

    def at(self, key: str) -> complex:
        return self._at[key]

    def outward(self, leg: Leg) -> complex:
        """One point along a leg, away from its intersection."""
        return cmath.rect(1, radians(self._plan.network.heading(leg) + 90))

    def leg_end(self, leg: Leg) -> complex:
        share = _GATE if self._plan.network.far_end else _UNLINKED
        length = max(2.4 * _RADIUS, min(share * self._spacing * self._scale, 2.4 * self._margin))
        start, outward = self.at(leg.int_id), self.outward(leg)
        while length > 2 * _RADIUS and not self._holds(start + length * outward):
            length -= 2
        return start + length * outward

    def streets(self) -> Iterator[Stroke]:
        network = self._plan.network
        for key in self.keys:
            for leg in network.legs(key) if key in network.intersections else ():
                far = network.far_end.get(leg)
                if far is None or far.int_id not in self._at:
                    yield Stroke((self.at(key), self.leg_end(leg)), 2.2, _STREET)
                elif leg < far:
                    line = [self._placed(complex(x, -y)) for x, y in network.line(leg) or ()]
                    bends = [bend for bend in line[1:-1] if self._holds(bend)]
                    yield Stroke((self.at(far.int_id), *bends, self.at(key)), 2.2, _STREET)

    def markers(self, leaders: Sequence[Sequence[complex]] = ()) -> Iterator[Shape]:
        """The sites, the intersections with their ids, and a north arrow clear of ``leaders``."""
        for site in self._site_marks:
            size = complex(text_width(tr("Site"), 7) + 6, 11)
            yield box(site - size / 2, size, fill=BLACK)
            yield Lettering(site, tr("Site"), 7, bold=True, color=WHITE)
        for key in self.keys:
            text = shortened(self._plan.ids.get(key, key), _SMALLEST, 3 * _RADIUS)
            size = max(_SMALLEST, min(7.5, 1.5 * _RADIUS / max(text_width(text, 1), 1)))
            width = _BOLD * text_width(text, size) + 2
            if width > 2 * _RADIUS:
                yield box(self.at(key) - complex(width, 9) / 2, complex(width, 9), 0.8)
            else:
                yield Disc(self.at(key), _RADIUS)
            yield Lettering(self.at(key), text, size, bold=True)
        busy = [*self._at.values(), *self._site_marks]
        busy += [start + (end - start) * step / 40 for start, end in leaders for step in range(40)]
        tips = [
            self._corner + complex(x, y)
            for y in (14, 44, self._size.imag - 18)
            for x in (self._size.real - 12, 12, self._size.real - 42, 42)
        ]
        tip = max(tips, key=lambda at: min([14.0, *(abs(at + 2j - other) for other in busy)]))
        yield Stroke((tip, tip + 3.5 + 12j, tip + 9j, tip - 3.5 + 12j), 0.4, fill=BLACK)
        yield Lettering(tip - 5j, "N", 7, bold=True)

    def leg_labels(self, labels: Mapping[Leg, str]) -> Iterator[Shape]:
        """Each in a box at the end of its leg, or as near to that as the others leave room."""
        marker = complex(2 * _RADIUS, 2 * _RADIUS)
        taken = [(at, marker) for at in self._at.values()]
        taken += [(at, 1.6 * marker) for at in self._site_marks]
        for leg, text in labels.items():
            if leg.int_id not in self._at or leg.int_id not in self._plan.network.intersections:
                continue
            end, size = self.leg_end(leg), complex(text_width(text, 7.5) + 5, 11)
            outward = self.outward(leg)
            reach = complex(outward.real * size.real, outward.imag * size.imag) / 2
            tries = [
                end + reach + outward * step * way
                for step in range(0, 60, 4)
                for way in (1, 1j, -1j, -1)
            ]
            free = (
                at
                for at in tries
                if self._holds(at - size / 2) and self._holds(at + size / 2)
                if not any(_touch(at - other, size + own) for other, own in taken)
            )
            center = next(free, end)
            taken.append((center, size))
            yield Stroke((end, center), 0.5)
            yield box(center - size / 2, size)
            yield Lettering(center, text, 7.5, bold=True)

    def street_names(self, names: Mapping[Leg, str]) -> Iterator[Shape]:
        """Each once, beyond the end of one of its legs, where there is room."""
        network, size = self._plan.network, 7.0
        legs = [
            leg for key in self.keys if key in network.intersections for leg in network.legs(key)
        ]
        taken = [(at, complex(3, 2) * _RADIUS) for at in (*self._at.values(), *self._site_marks)]
        for stroke in self.streets():
            for start, end in zip(stroke.points, stroke.points[1:]):
                taken += [(start + (end - start) * step / 20, 0j) for step in range(21)]
        named = set()
        for leg in legs:
            far, name = network.far_end.get(leg), shortened(names.get(leg, ""), size, 100)
            if not name or name in named or (far and far.int_id in self._at):
                continue
            room, outward = complex(text_width(name, size), size), self.outward(leg)
            if abs(outward.real) > abs(outward.imag):
                center = self.leg_end(leg) + copysign(room.real / 2 + 3, outward.real)
            else:
                center = self.leg_end(leg) + 1j * copysign(size / 2 + 3, outward.imag)
            inside = self._holds(center - room / 2) and self._holds(center + room / 2)
            if inside and not any(_touch(center - at, room + own) for at, own in taken):
                named.add(name)
                taken.append((center, room + 4))
                yield Lettering(center, name, size)

    def _spread(self) -> None:
        """Push apart the markers that would overlap, as those of a driveway and its corner do."""
        points, count = [*self._at.values(), *self._site_marks], len(self._at)
        pairs = [(a, b) for b in range(len(points)) for a in range(b)]
        for _ in range(30):
            moved = False
            for a, b in pairs:
                gap, least = points[b] - points[a], _RADIUS * (2.6 if b < count else 3.2)
                if abs(gap) < least - 0.1:
                    push = (gap / abs(gap) if gap else 1) * (least - abs(gap)) / 2
                    if a < count <= b:  # a site gives way, so that the streets stay straight
                        points[b] += 2 * push
                    else:
                        points[a], points[b] = points[a] - push, points[b] + push
                    moved = True
            if not moved:
                break
        self._at, self._site_marks = dict(zip(self._at, points)), points[count:]

    def _placed(self, place: complex) -> complex:
        return self._corner + self._size / 2 + (place - self._middle) * self._scale

    def _holds(self, point: complex) -> bool:
        inside = point - self._corner
        return 4 < inside.real < self._size.real - 4 and 4 < inside.imag < self._size.imag - 4


def _touch(apart: complex, sizes: complex) -> bool:
    """Whether two boxes do, given the step between their centers and the sum of their sizes."""
    return 2 * abs(apart.real) < sizes.real + 2 and 2 * abs(apart.imag) < sizes.imag + 2
