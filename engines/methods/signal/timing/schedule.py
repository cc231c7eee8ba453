"""One cycle on a time axis. Every left-turn sequence and overlap is read from it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from operator import attrgetter

from .controller import Controller, barrier_time

EPSILON = 1e-6
_IN_TIME = attrgetter("start", "end")


@dataclass(order=True)
class Span:
    """A stretch of green with the clearance that ends it. It may run into the next cycle."""

    start: float
    end: float
    clearance: float
    endless: bool = False  #: an overlap that never turns red

    def shifted(self, by: float) -> Span:
        return Span(self.start + by, self.end + by, self.clearance, self.endless)


class Schedule:
    """When each phase starts and ends. A ring's last phase runs on to the barrier."""

    def __init__(self, controller: Controller, durations: Mapping[int, float]) -> None:
        self.phases: dict[int, Span] = {}
        clearances = controller.clearances
        barrier = 0.0
        for rings in controller.barriers:
            crossing = barrier + barrier_time(rings, durations)
            for ring in rings:
                start = barrier
                for phase in ring:
                    end = crossing if phase == ring[-1] else start + durations[phase]
                    clearance = clearances[phase]
                    if clearance > end - start:
                        clearance = end - start
                    self.phases[phase] = Span(start, end, clearance)
                    start = end
            barrier = crossing
        self.cycle = barrier

    def duration(self, phase: int) -> float:
        span = self.phases[phase]
        return span.end - span.start

    def green(self, phase: int) -> float:
        """As displayed."""
        span = self.phases[phase]
        return span.end - span.start - span.clearance

    def spans(self, phases: Sequence[int]) -> list[Span]:
        """The greens of a movement. It keeps its green from one of its phases into the next."""
        if len(phases) < 2:
            return [self.phases[phases[0]]] if phases else []
        spans: list[Span] = []
        for span in sorted([self.phases[phase] for phase in phases]):
            if not spans or span.start > spans[-1].end + EPSILON:
                spans.append(span)
            elif span.end > spans[-1].end:
                spans[-1] = Span(spans[-1].start, span.end, span.clearance)
        first, last = spans[0], spans[-1]
        if last.end < first.start + self.cycle - EPSILON:
            return spans
        if len(spans) == 1:
            return [Span(0.0, self.cycle, 0.0, endless=True)]
        return [*spans[1:-1], Span(last.start, first.end + self.cycle, first.clearance)]

    def meetings(self, own: Span, others: Iterable[Span]) -> list[Span]:
        """Those of ``others`` that overlap ``own``, moved by whole cycles to lie beside it."""
        met, start, end = [], own.start, own.end - EPSILON
        for other in others:
            for shift in (0.0, -self.cycle, self.cycle):
                if other.start + shift < end and start < other.end + shift - EPSILON:
                    met.append(other.shifted(shift) if shift else other)
        return met

    def within(self, spans: Iterable[Span], others: Sequence[Span]) -> list[Span]:
        """The parts of ``spans`` during which one of ``others`` runs too."""
        parts = []
        for own in spans:
            for other in self.meetings(own, others):
                ending = own if own.end <= other.end else other
                parts.append(Span(max(own.start, other.start), ending.end, ending.clearance))
        return parts

    def outside(self, spans: Iterable[Span], others: Sequence[Span]) -> list[Span]:
        """The parts of ``spans`` during which none of ``others`` runs, if they show any green."""
        if not others:
            return list(spans)
        parts = []
        for own in spans:
            start = own.start
            for other in sorted(self.meetings(own, others), key=_IN_TIME):
                if other.start - start > own.clearance + EPSILON:
                    parts.append(Span(start, other.start, own.clearance))
                start = max(start, other.end)
            if start == own.start:
                parts.append(own)
            elif own.end - start > own.clearance + EPSILON:
                parts.append(Span(start, own.end, own.clearance))
        return parts

    def since(self, earlier: float, later: float) -> float:
        """Seconds from one moment of the cycle to the next time that another comes round."""
        return (later - earlier + EPSILON) % self.cycle - EPSILON
