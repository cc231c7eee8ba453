"""All that is known of a signal before its splits: what every trial timing has in common."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...common.errors import InputError
from ...common.translation import tr
from ..inputs import Inputs
from .edition import Edition
from .equations.delay import upstream_filtering_factor
from .flow_rates import SignalApproach
from .geometry.grouping import lane_groups
from .geometry.legs import Legs
from .geometry.opposition import opposition_to, streets_of
from .lane_group import LaneGroup
from .timing.conflicts import find_hazards
from .timing.controller import Controller, Mode
from .timing.phasing import Phasing, never_together

_TWO_STREETS = ((0, 1), (2, 3))


class CrossingFlow(NamedTuple):
    """The pedestrians and bicycles to whom a permitted turn yields."""

    pedestrians: float
    service_time: float | None  #: where that is not the whole green
    bicycles: float
    spare_lane: bool  #: more receiving lanes than turning lanes


class SignalLayout:
    def __init__(
        self,
        inputs: Inputs,
        edition: Edition,
        approaches: Sequence[SignalApproach],
        phasing: Phasing,
        controller: Controller,
    ) -> None:
        self.inputs = inputs
        self.edition = edition
        self.approaches = approaches
        self.phasing = phasing
        self.controller = controller
        self.notes: list[str] = []
        self.period: float = inputs.get("period")
        self.legs = Legs(inputs, approaches, phasing)
        self.hazards = find_hazards(approaches, phasing, controller, self.legs)
        self._check_crosswalks()
        for approach in approaches:
            self._check_shared_lanes(approach)
        self.groups = [self.groups_of(approach) for approach in approaches]
        self.oppositions = [opposition_to(self, approach) for approach in approaches]
        self.streets = streets_of(self.oppositions) if inputs.intersection.layout else _TWO_STREETS
        self.left_crossings = [self._crossing(approach, "L") for approach in approaches]
        self.right_crossings = [self._crossing(approach, "R") for approach in approaches]
        self.filtering = [self._filtering(approach) for approach in approaches]

    def groups_of(self, approach: SignalApproach) -> list[LaneGroup]:
        controller = self.controller
        coordinated = controller.main if controller.mode is Mode.COORDINATED else ()
        phases = self.phasing[approach.place]
        return lane_groups(self.inputs, self.edition, approach, phases, coordinated, self.notes)

    def crosses(self, approach: SignalApproach, kind: str, leg: int) -> bool:
        """Whether a turn into a leg is permitted while the crosswalk there has the walk."""
        served, crosswalk = self.phasing[approach.place].get(kind), self.legs.crosswalks[leg]
        return bool(served and crosswalk and self.together(crosswalk.phases, served.permitted))

    def facing(self, place: int) -> int | None:
        """The approach for whose queue an approach's permitted left turns wait."""
        opposition = self.oppositions[place]
        return opposition.place if opposition else None

    def together(self, phases: Sequence[int], others: Sequence[int]) -> bool:
        for phase in phases:
            if phase in others or set(self.controller.concurrent[phase]).intersection(others):
                return True
        return False

    def _check_crosswalks(self) -> None:
        for approach, crosswalk in zip(self.legs.approaches, self.legs.crosswalks):
            for phase in crosswalk.phases if crosswalk else ():
                if phase not in self.controller.clearances:
                    field = approach.field("ped_ph")
                    message = tr(
                        "{field} names phase {phase}, which has no split. Enter p{phase}_split.",
                        field=field,
                        phase=phase,
                    )
                    raise InputError(message, field)

    def _check_shared_lanes(self, approach: SignalApproach) -> None:
        phases = self.phasing[approach.place]
        for lane in approach.lanes:
            if len(lane) < 2:
                continue
            for turn, beside in zip(lane, lane[1:]):
                own, other = phases[turn].phases, phases[beside].phases
                if not self.together(own, other):
                    first, second = approach.turn(turn), approach.turn(beside)
                    raise never_together(approach.given, first, own, second, other)
            if "LT" in lane and not phases["L"].permitted and phases["L"] != phases["T"]:
                self.notes.append(
                    tr(
                        "The shared lane {lane} is assumed to move only during its turn arrow.",
                        lane=approach.label(lane),
                    )
                )

    def _busiest_exit(self, approach: SignalApproach, kind: str) -> int:
        """Of turns that share a lane, the exit with the most pedestrians counts."""
        place = approach.given.place
        exits, turns = self.inputs.intersection.exit_places(place), approach.members[kind]
        if len(turns) == 1:
            return exits.get(turns[0], place)

        def pedestrians(leg: int) -> float:
            crosswalk = self.legs.crosswalks[leg]
            return crosswalk.pedestrians if crosswalk and self.crosses(approach, kind, leg) else 0

        busy = [turn for turn in turns if approach.held.get(turn)] or turns
        return max((exits.get(turn, place) for turn in busy), key=pedestrians)

    def _crossing(self, approach: SignalApproach, turn: str) -> CrossingFlow | None:
        served = self.phasing[approach.place].get(turn)
        if served is None or not served.permitted:
            return None
        bicycles = self.inputs.get("bikes", approach.name) if turn == "R" else 0.0
        if not (bicycles or any(self.legs.crosswalks)):
            return None
        leg = self._busiest_exit(approach, turn)
        crosswalk = self.legs.crosswalks[leg]
        pedestrians, time = 0.0, None
        if crosswalk and self.crosses(approach, turn, leg):
            pedestrians = crosswalk.pedestrians
            called = self.controller.mode is not Mode.PRETIMED or self.edition.times_pretimed_walk
            if called and not self.inputs.get("rest_w", self.approaches[leg].name):
                time = crosswalk.time
        if not (pedestrians or bicycles):
            return None
        spare_lane = self.legs.receiving(leg) > approach.lane_count(turn)
        return CrossingFlow(pedestrians, time, bicycles, spare_lane)

    def _filtering(self, approach: SignalApproach) -> float:
        """The upstream filtering factor."""
        if not approach.lanes:
            return 1.0
        factor = self.inputs.get("filt_i", approach.name)
        if factor is not None:
            return float(factor)
        return upstream_filtering_factor(self.inputs.get("up_vc", approach.name) or 0.0)
