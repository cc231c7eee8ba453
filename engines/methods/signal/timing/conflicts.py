"""Checks that no two movements which cross or merge have the right of way together."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ....common.errors import InputError
from ....common.translation import tr
from ....model.exits import LegLayout
from ....model.parameters.phases import Barriers
from ..flow_rates import SignalApproach
from ..geometry.legs import Legs
from ..geometry.paths import conflicts
from .controller import Controller, Mode, concurrent_phases
from .phasing import MovementPhases, Phasing
from .schedule import Schedule


class Hazard(NamedTuple):
    """Conflicting movements in phases that the rings do not keep apart."""

    approach: SignalApproach
    turn: str
    phase: int
    other_approach: SignalApproach
    other_turn: str
    other_phase: int

    def error(self) -> InputError:
        message = tr(
            "{first} in phase {phase} and {second} in phase {other} conflict, but run together. "
            "Give one of them another phase, or make the turn permitted.",
            first=self.approach.given.label(self.turn),
            phase=self.phase,
            second=self.other_approach.given.label(self.other_turn),
            other=self.other_phase,
        )
        return InputError(message, self.approach.given.field("prot", self.turn))


def find_hazards(
    approaches: Sequence[SignalApproach], phasing: Phasing, controller: Controller, legs: Legs
) -> list[Hazard]:
    """Raises unless fixed splits could keep the two apart. ``check_hazards`` then decides."""
    busy = [
        (approach.given.place, turn, approach.place, served)
        for approach, own in zip(approaches, phasing)
        for kind, served in own.items()
        for turn in approach.members[kind]
        if approach.held.get(turn)
    ]
    found = _running_together(legs.layout, tuple(busy), controller.barriers)
    hazards = [
        Hazard(approaches[place], turn, phase, approaches[other], other_turn, other_phase)
        for place, turn, phase, other, other_turn, other_phase in found
        if not legs.merge_side_by_side(approaches[place], turn, approaches[other], other_turn)
    ]
    for hazard in hazards:
        if hazard.phase == hazard.other_phase or controller.mode is not Mode.PRETIMED:
            raise hazard.error()
    return hazards


def check_hazards(hazards: Sequence[Hazard], schedule: Schedule) -> None:
    for hazard in hazards:
        if schedule.meetings(schedule.phases[hazard.phase], [schedule.phases[hazard.other_phase]]):
            raise hazard.error()


@lru_cache(maxsize=1024)
def _running_together(
    layout: LegLayout,
    movements: tuple[tuple[int, str, int, MovementPhases], ...],
    barriers: Barriers,
) -> list[tuple[int, str, int, int, str, int]]:
    """Pairs of conflicting movements, each with a phase, that may have the right of way together.

    ``movements`` gives the leg, the turn, the place of its lanes, and its phases.
    """
    busy = {(leg, turn): (place, served) for leg, turn, place, served in movements}
    beside, found = concurrent_phases(barriers), []
    for first, second, _, may_yield in conflicts(layout):
        if first in busy and second in busy:
            (place, own), (other, rival) = busy[first], busy[second]
            found += [
                (place, first[1], phase, other, second[1], other_phase)
                for phase in (own.protected if may_yield else own.phases)
                for other_phase in (rival.protected if may_yield else rival.phases)
                if other_phase == phase or other_phase in beside[phase]
            ]
    return found
