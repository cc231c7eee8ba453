"""The controller: its rings and barriers, and the time that it allows each phase."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import lru_cache

from ....common.errors import InputError
from ....common.translation import tr, tr_later
from ....common.values import to_text
from ....model.exits import FOUR_PLACES
from ....model.parameters.phases import MAX_PHASE, Barriers, phases_text, read_rings
from ...inputs import Inputs
from ..geometry.paths import opposites
from .phasing import Phasing

STANDARD_RINGS = (
    *read_rings("1 2 | 3 4 | 9 10 | 11 12 / 5 6 | 7 8 | 13 14 | 15 16", "rings"),
    *(((phase,), ()) for phase in range(17, MAX_PHASE + 1)),  # each runs alone
)
_ROUNDING = 0.31  # s by which splits typed to a tenth may miss their sum


class Mode(Enum):
    PRETIMED = "pretimed"
    ACTUATED = "actuated"
    SEMI = "semi"
    COORDINATED = "coordinated"

    @property
    def has_fixed_cycle(self) -> bool:
        return self in (Mode.PRETIMED, Mode.COORDINATED)

    @property
    def label(self) -> str:
        return tr(_MODE_LABELS[self])


_MODE_LABELS = {
    Mode.PRETIMED: tr_later("pretimed"),
    Mode.ACTUATED: tr_later("fully actuated"),
    Mode.SEMI: tr_later("semi-actuated"),
    Mode.COORDINATED: tr_later("actuated and coordinated"),
}


@dataclass(frozen=True)
class Controller:
    mode: Mode
    barriers: Barriers  #: only the phases in use
    clearances: Mapping[int, float]
    splits: Mapping[int, float]  #: maximum green plus clearance; empty until they are proposed
    main: tuple[int, ...] = ()  #: the coordinated or non-actuated phases

    @property
    def cycle(self) -> float:
        """The cycle when every phase runs its whole split."""
        return sum([barrier_time(rings, self.splits) for rings in self.barriers])

    def with_splits(self, splits: Mapping[int, float]) -> Controller:
        return Controller(self.mode, self.barriers, self.clearances, splits, self.main)

    @property
    def concurrent(self) -> Mapping[int, tuple[int, ...]]:
        """For each phase, those of the other rings between the same barriers."""
        return concurrent_phases(self.barriers)


@lru_cache(maxsize=1024)
def concurrent_phases(barriers: Barriers) -> Mapping[int, tuple[int, ...]]:
    return {
        phase: tuple(other for beside in rings if phase not in beside for other in beside)
        for rings in barriers
        for ring in rings
        for phase in ring
    }


def barrier_time(rings: Sequence[Sequence[int]], durations: Mapping[int, float]) -> float:
    """That of the ring which takes longest to reach the barrier."""
    longest = 0.0
    for ring in rings:
        time = 0.0
        for phase in ring:
            time += durations[phase]
        if time > longest:
            longest = time
    return longest


def standard_rings(phases: frozenset[int]) -> Barriers:
    """Where these phases run in a standard dual ring with leading left turns."""
    return _in_use(STANDARD_RINGS, phases)


def timed_phases(inputs: Inputs) -> set[int]:
    """The phases that have a split or a maximum green."""
    given = inputs.intersection.given
    return {
        int(place[1:])
        for name in ("split", "gmax")
        for place, seconds in given.get(name, {}).items()
        if seconds
    }


def read_controller(
    inputs: Inputs, phasing: Phasing, timed: Collection[int], share_clearance: bool
) -> Controller:
    """With ``share_clearance``, phases that end at a barrier all take the longest clearance."""
    mode = Mode(inputs.get("sig_mode"))
    phases = {
        phase for approach in phasing for served in approach.values() for phase in served.phases
    }
    barriers = _in_use(inputs.get("rings") or STANDARD_RINGS, frozenset(phases.union(timed)))
    controller = _with_rings(inputs, mode, barriers, phasing, bool(timed), share_clearance)
    if not (timed and mode.has_fixed_cycle):
        return controller
    cycle = inputs.get("cycle")
    if cycle and abs(controller.cycle - cycle) > _ROUNDING and not inputs.is_set("rings"):
        for barriers in _split_phasings(inputs, controller.barriers, phasing):
            other = _with_rings(inputs, mode, barriers, phasing, True, share_clearance)
            if abs(other.cycle - cycle) <= _ROUNDING:
                controller = other
                break
    _check_sums(controller, cycle)
    return controller


def _with_rings(
    inputs: Inputs, mode: Mode, barriers: Barriers, phasing: Phasing, timed: bool, share: bool
) -> Controller:
    phases = [phase for rings in barriers for ring in rings for phase in ring]
    clearances = {phase: given_clearance(inputs, f"p{phase}") for phase in phases}
    if share:
        for rings in barriers:
            last = [ring[-1] for ring in rings if ring]
            longest = max([clearances[phase] for phase in last])
            for phase in last:
                if clearances[phase] < longest and not _is_filler(inputs, phasing, phase, longest):
                    clearances[phase] = longest
    controller = Controller(mode, barriers, clearances, {}, _main_phases(inputs, mode, barriers))
    if timed or not mode.has_fixed_cycle:
        splits = {phase: _split(inputs, controller, phasing, phase) for phase in phases}
        return controller.with_splits(splits)
    return controller


def given_clearance(inputs: Inputs, place: str) -> float:
    """Yellow plus all-red, as one figure or as its two parts. A phase's own fields come first."""
    given = inputs.intersection.given
    if inputs.get("red", place) is not None and place not in given.get("clear", ()):
        is_own = place in given.get("red", ()) or place in given.get("yellow", ())
        if is_own or "" not in given.get("clear", ()):
            return float(inputs.require("yellow", place) + inputs.get("red", place))
    return float(inputs.get("clear", place))


def _serves_traffic(phasing: Phasing, phase: int) -> bool:
    return any(phase in served.phases for approach in phasing for served in approach.values())


def _is_filler(inputs: Inputs, phasing: Phasing, phase: int, clearance: float) -> bool:
    """Whether a phase serves no movement here, and is too short to have this clearance."""
    split = inputs.get("split", f"p{phase}")
    return split is not None and split <= clearance and not _serves_traffic(phasing, phase)


@lru_cache(maxsize=1024)
def _in_use(barriers: Barriers, phases: frozenset[int]) -> Barriers:
    missing = phases.difference(phase for rings in barriers for ring in rings for phase in ring)
    if missing:
        message = tr("Phase {phase} is in use, but not in rings. Add it there.", phase=min(missing))
        raise InputError(message, "rings")
    kept = (tuple(tuple(p for p in ring if p in phases) for ring in rings) for rings in barriers)
    return tuple(rings for rings in kept if any(rings))


def _split_phasings(inputs: Inputs, barriers: Barriers, phasing: Phasing) -> list[Barriers]:
    """Split phasing is often numbered 4 and 8 and run in turn. These are the ways it could be."""
    alone = [
        {*approach["L"].protected}
        if "L" in approach and approach.get("T", approach["L"]) == approach["L"]
        else set()
        for approach in phasing
    ]
    across = opposites(inputs.intersection.layout or FOUR_PLACES)
    streets = [(alone[at], alone[other]) for at, other in enumerate(across) if other is not None]
    ways = [barriers]
    for at, rings in enumerate(barriers):
        phases = tuple(phase for ring in rings for phase in ring)
        if any(all(own & {*phases} for own in street) for street in streets):
            ways += [(*way[:at], (phases, ()), *way[at + 1 :]) for way in ways]
    return ways[1:]


def _main_phases(inputs: Inputs, mode: Mode, barriers: Barriers) -> tuple[int, ...]:
    if mode in (Mode.PRETIMED, Mode.ACTUATED):
        return ()
    wanted = inputs.get("main_ph") or (2, 6)
    rings = [(at, ring) for at, each in enumerate(barriers) for ring in each]
    found = [(at, ring, phase) for at, ring in rings for phase in ring if phase in wanted]
    one_a_ring = len({ring for _, ring, _ in found}) == len(found)
    if len({at for at, _, _ in found}) != 1 or not one_a_ring:
        message = tr(
            "The main-street phases ({phases}) must be in use and run side by side. "
            "Name them in main_ph.",
            phases=phases_text(wanted),
        )
        raise InputError(message, "main_ph")
    return tuple(phase for _, _, phase in found)


def role(inputs: Inputs, phasing: Phasing, main: Collection[int], phase: int) -> int:
    """0 for a main-street phase, 1 for a side-street one and 2 for a turn arrow."""
    leading = [
        approach.get("T") or approach.get("L") or approach["R"]
        for approach in phasing[: len(inputs.intersection.approaches)]
        if approach
    ]
    if not any(phase in served.phases for served in leading):
        return 2
    return 0 if phase in (main or (2, 6)) else 1


def _split(inputs: Inputs, controller: Controller, phasing: Phasing, phase: int) -> float:
    place, clearance = f"p{phase}", controller.clearances[phase]
    split: float | None = inputs.get("split", place)
    if split is None or not controller.mode.has_fixed_cycle:
        green = inputs.get("gmax", place)
        if green is None and split is None and not controller.mode.has_fixed_cycle:
            usual = (50.0, 30.0, 20.0)[role(inputs, phasing, controller.main, phase)]
            green = inputs.get("gmax", place, default=usual)
        if green is not None:
            return float(green + clearance)
    field = f"{place}_split"
    if split is None:
        message = tr(
            "Phase {phase} serves traffic, but {field} is empty. Enter its duration, or empty "
            "every split to have them proposed.",
            phase=phase,
            field=field,
        )
        raise InputError(message, field)
    if split <= clearance and _serves_traffic(phasing, phase):
        message = tr(
            "Phase {phase} lasts {split} s, which leaves no green after {clearance} s of yellow "
            "and all-red. Lengthen {field}.",
            phase=phase,
            split=to_text(split),
            clearance=to_text(clearance),
            field=field,
        )
        raise InputError(message, field)
    return split


def _check_sums(controller: Controller, cycle: float | None) -> None:
    def listed(ring: Sequence[int]) -> str:
        return " + ".join(f"p{phase}_split {to_text(splits[phase])}" for phase in ring)

    splits = controller.splits
    longest: list[int] = []
    for rings in controller.barriers:
        times = sorted((sum([splits[phase] for phase in ring]), ring) for ring in rings if ring)
        (least, short), (most, long) = times[0], times[-1]
        if most - least > _ROUNDING:
            message = tr(
                "The splits do not add up: phase {phase} reaches the barrier after {least} s "
                "({short}), but phase {other} after {most} s ({long}). Make them equal.",
                phase=short[-1],
                least=to_text(least),
                short=listed(short),
                other=long[-1],
                most=to_text(most),
                long=listed(long),
            )
            raise InputError(message, f"p{short[-1]}_split")
        longest += long
    if cycle and abs(controller.cycle - cycle) > _ROUNDING:
        message = tr(
            "The splits of phases {phases} add up to {total} s ({splits}), but cycle is "
            "{cycle} s. Change a split or the cycle, or give the order of phases in rings.",
            phases=", ".join(map(str, longest)),
            total=to_text(controller.cycle),
            splits=listed(longest),
            cycle=to_text(cycle),
        )
        raise InputError(message, "cycle")
