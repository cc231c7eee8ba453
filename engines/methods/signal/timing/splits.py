"""The search for the cycle and splits that give the least delay."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import chain, permutations
from math import floor, inf
from typing import NamedTuple

from ....common.errors import InputError
from ....common.translation import tr
from ....common.values import to_text
from ..capacity import solve_capacities
from ..critical_path import PhaseFlowRatio, phase_loads
from ..layout import SignalLayout
from .controller import Barriers, Controller, barrier_time
from .phase_settings import PhaseSettings
from .trials import TrialDelays

Splits = dict[int, float]
_Need = tuple[float, float, float]  #: of a phase: its least split, flow ratio and lost time
_Move = list[tuple[Sequence[int], int]]  #: seconds to add to one of each of some sets of phases

_TRIAL_CYCLES = (60, 80, 110, 150)
_WORTH_A_MOVE = 1e-4  # s/veh


class SplitTrial(NamedTuple):
    delay: float
    splits: Splits
    pressure: Mapping[int, float]  #: each phase's highest v/c


class SplitSearch:
    """Keeps every split at or above ``least``, and the cycle within ``cycles``.

    With no ``settings``, every phase is taken to run its whole split, which is much quicker.
    """

    def __init__(
        self,
        layout: SignalLayout,
        least: Mapping[int, float],
        cycles: tuple[float, float],
        settings: Mapping[int, PhaseSettings],
    ) -> None:
        self._layout, self._least, self._settings = layout, least, settings
        self._barriers = layout.controller.barriers
        shortest = self._controller(least).cycle
        if cycles[0] == cycles[1] < shortest - 1e-6:
            raise _too_short(cycles[0], shortest, least)
        self._cycles = (max(shortest, cycles[0]), max(shortest, *cycles))
        self._tried: dict[tuple[float, ...], SplitTrial] = {}

    def trial(self, splits: Splits) -> SplitTrial:
        key = tuple([floor(splits[phase] * 1e6 + 0.5) for phase in self._least])
        trial = self._tried.get(key)
        if trial is None:
            trial = self._tried[key] = self._run(splits)
        return trial

    def first_guess(self) -> SplitTrial:
        """The best of a few cycles, each shared out in proportion to the flow ratios."""
        low, high = self._cycles
        cycles = sorted({low, *(min(high, max(low, cycle)) for cycle in _TRIAL_CYCLES)})
        loads = {phase: PhaseFlowRatio(1.0, 0.0, phase, None) for phase in self._least}
        flows = [approach.flows for approach in self._layout.approaches]
        for _ in range(2):
            splits = self._shared_out(cycles[len(cycles) // 2], loads)
            try:
                operation = solve_capacities(self._layout, self._controller(splits), {}, flows)
            except InputError:
                break
            loads = phase_loads(self._layout, operation)[0]
        return best(*(self.trial(self._shared_out(cycle, loads)) for cycle in cycles))

    def improve(self, trial: SplitTrial, steps: Sequence[int], most_trials: int) -> SplitTrial:
        """Shift a few seconds at a time for as long as that lowers the delay."""
        limit = len(self._tried) + most_trials
        for step in steps:
            moves = _moves(self._barriers, step, self._cycles[0] < self._cycles[1])
            idle = at = 0
            while idle < len(moves) and len(self._tried) < limit:
                splits = self._moved(trial, moves[at])
                if splits and (moved := self.trial(splits)).delay < trial.delay - _WORTH_A_MOVE:
                    trial, idle = moved, 0
                else:
                    idle, at = idle + 1, (at + 1) % len(moves)
        return trial

    def stretched(self, trial: SplitTrial, factor: float) -> SplitTrial:
        """The same shares of a longer cycle, if that is allowed."""
        cycle = min(self._cycles[1], round(self._controller(trial.splits).cycle * factor))
        loads = {
            phase: PhaseFlowRatio(split, 0.0, phase, None) for phase, split in trial.splits.items()
        }
        return self.trial(self._shared_out(cycle, loads))

    def _controller(self, splits: Mapping[int, float]) -> Controller:
        return self._layout.controller.with_splits(splits)

    @cached_property
    def _delays(self) -> TrialDelays:
        return TrialDelays(self._layout, self._settings)

    def _run(self, splits: Splits) -> SplitTrial:
        pressure = dict.fromkeys(splits, 0.0)
        try:
            delays = self._delays.of(splits)
        except InputError:  # these splits let two conflicting phases overlap
            return SplitTrial(inf, splits, pressure)
        vehicles = waiting = 0.0
        for phase, flow, vc, delay in delays:
            vehicles += flow
            waiting += flow * delay
            if vc > pressure[phase]:
                pressure[phase] = vc
        return SplitTrial(waiting / vehicles, splits, pressure)

    def _shared_out(self, cycle: float, loads: Mapping[int, PhaseFlowRatio]) -> Splits:
        """Whole seconds that fill the cycle and give the busiest groups about the same v/c."""
        needs = {
            phase: (least, loads[phase].ratio, min(least, loads[phase].lost))
            for phase, least in self._least.items()
        }
        by_ring = [[[needs[p] for p in ring] for ring in rings] for rings in self._barriers]
        low, high = 0.0, cycle / max(1e-9, *(load.ratio for load in loads.values()))
        for _ in range(12):
            scale = (low + high) / 2
            low, high = (scale, high) if _needed_cycle(by_ring, scale) <= cycle else (low, scale)
        splits = {
            phase: max(least, floor(ratio * low + lost))
            for phase, (least, ratio, lost) in needs.items()
        }
        times = [barrier_time(rings, splits) for rings in self._barriers]
        busiest = max(loads, key=lambda phase: loads[phase].ratio)
        spare = cycle - sum(times)
        for rings, time in zip(self._barriers, times):
            time += spare if any(busiest in ring for ring in rings) else 0.0
            for ring in filter(None, rings):
                taker = max(ring, key=lambda phase: loads[phase].ratio)
                splits[taker] += time - sum(splits[phase] for phase in ring)
        return splits

    def _moved(self, trial: SplitTrial, move: _Move) -> Splits | None:
        """Time between two barriers goes to each ring's fullest phase, or from its emptiest."""
        splits, least = trial.splits.copy(), self._least
        for ring, change in move:
            phase = ring[0]
            if len(ring) > 1:
                able = [one for one in ring if splits[one] + change >= least[one]]
                phase = (max if change > 0 else min)(able or ring, key=trial.pressure.__getitem__)
            splits[phase] += change
            if splits[phase] < least[phase] - 1e-6:
                return None
        cycle = 0.0
        for rings in self._barriers:
            cycle += barrier_time(rings, splits)
        return splits if self._cycles[0] - 1e-6 <= cycle <= self._cycles[1] + 1e-6 else None


@lru_cache(maxsize=256)
def _moves(barriers: Barriers, step: int, cycle_varies: bool) -> Sequence[_Move]:
    def between(barrier: int, change: int) -> _Move:
        return [(ring, change) for ring in barriers[barrier] if ring]

    each = range(len(barriers))
    moves = [between(giver, -step) + between(taker, step) for giver, taker in permutations(each, 2)]
    for change in (step, -step) if cycle_varies else ():
        singly = [between(barrier, change) for barrier in each]
        moves += [list(chain.from_iterable(singly)), *singly]
    for ring in chain.from_iterable(barriers):
        moves += [[((giver,), -step), ((taker,), step)] for giver, taker in permutations(ring, 2)]
    return moves


def _needed_cycle(barriers: Sequence[Sequence[Sequence[_Need]]], scale: float) -> float:
    """Were each phase given ``scale`` times its flow ratio, and its lost time, in whole seconds."""
    cycle = 0.0
    for rings in barriers:
        longest = 0.0
        for ring in rings:
            time = 0.0
            for least, ratio, lost in ring:
                seconds = floor(ratio * scale + lost)
                time += seconds if seconds > least else least
            if time > longest:
                longest = time
        cycle += longest
    return cycle


def best(*trials: SplitTrial) -> SplitTrial:
    return min(trials, key=lambda trial: trial.delay)


def _too_short(cycle: float, shortest: float, least: Mapping[int, float]) -> InputError:
    message = tr(
        "cycle is {cycle} s, but minimum greens, clearances and pedestrian times need {shortest} s "
        "({splits}). Lengthen the cycle.",
        cycle=to_text(cycle),
        shortest=to_text(shortest),
        splits=", ".join(f"p{phase}: {to_text(split)}" for phase, split in sorted(least.items())),
    )
    return InputError(message, "cycle")
