"""What a development holds. Its turning volumes are always derived from this, and never stored."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple
from uuid import uuid4

from ...common.errors import CapacityError
from ...common.translation import tr
from ...common.values import quoted, some_of
from ...model.settings import DEFAULT_SETTINGS, Settings
from ...network.links import Leg
from ...network.paths import Steps
from .land_use import LandUse, require_between

MAX_NAME = 60
_LONGEST_WALK = 10_000  # feet


class GateShare(NamedTuple):
    """Percent of the new trips."""

    inbound: float = 0.0
    outbound: float = 0.0


class DrawnPath(NamedTuple):
    """A way between a gate and the site that the user chose."""

    gate: Leg
    inbound: bool
    share: float  #: percent of the gate's trips in that direction
    steps: Steps


class PassingStream(NamedTuple):
    """Traffic from which pass-by or diverted drivers come, and to which they return."""

    share: float  #: percent of those drivers
    steps: Steps  #: what they would have driven
    way_in: Steps = ()  #: the shortest if empty, like ``way_out``
    way_out: Steps = ()


class TripRules(NamedTuple):
    """An agency's limits on what a development may take off its trips."""

    capture_cap: float  #: percent of its trip ends; 0 turns internal capture off
    round_down: bool  #: internal trips
    pass_by_cap: float  #: pass-by trip ends, as a percent of the passing traffic

    @classmethod
    def of(cls, settings: Settings) -> TripRules:
        return cls(*map(settings.option, ("capture_cap", "capture_down", "pass_by_cap")))


_USUAL_RULES = TripRules.of(DEFAULT_SETTINGS)


@dataclass(frozen=True)
class Development:
    name: str
    uses: tuple[LandUse, ...] = ()
    project: bool = True  #: the subject of the study; otherwise background traffic
    place: str = ""  #: WKT of a point or a polygon, in the study's CRS
    access: tuple[Leg, ...] = ()  #: the legs that lead into it
    gates: Mapping[Leg, GateShare] = field(default_factory=dict)
    paths: tuple[DrawnPath, ...] = ()
    pass_by: tuple[PassingStream, ...] = ()  #: if empty, those at its access, by their volumes
    diverted: tuple[PassingStream, ...] = ()
    walk: float = 0.0  #: feet between its uses
    capture_cap: float | None = None  #: in place of the agency's, like the next two
    round_down: bool | None = None
    pass_by_cap: float | None = None
    agency: TripRules = field(default=_USUAL_RULES, compare=False)  #: from the study's settings
    hour: str = "PM"  #: the rates to use where a scenario's volumes are of no named peak
    #: By a scenario's key, whether it is open there. Other scenarios follow their parents.
    switches: Mapping[str, bool] = field(default_factory=dict)
    key: str = field(default_factory=lambda: uuid4().hex, compare=False)  #: outlives a renaming

    @property
    def rules(self) -> TripRules:
        """Its own where it has them, and otherwise the agency's."""
        own = {name: getattr(self, name) for name in TripRules._fields}
        return self.agency._replace(**{k: value for k, value in own.items() if value is not None})

    def is_open(self, lineage: Sequence[str]) -> bool:
        """``lineage`` has the keys from the child of the base down to a scenario."""
        return next(
            (self.switches[key] for key in reversed(lineage) if key in self.switches), False
        )

    def check(self) -> None:
        """Refuse values that can never be right. One that is merely unfinished passes."""
        if not 0 < len(self.name) <= MAX_NAME or not self.name.isprintable():
            raise CapacityError(
                tr("A development needs a name of 1 to {limit} characters.", limit=MAX_NAME)
            )
        self.check_values()

    def check_values(self) -> None:
        with naming(self):
            for use in self.uses:
                use.check()
            for gate, shares in self.gates.items():
                for share in shares:
                    require_between(share, 0, 100, tr("The share of gate {gate}", gate=gate))
            streams = [stream.share for stream in (*self.pass_by, *self.diverted)]
            for share in (*streams, *(path.share for path in self.paths)):
                require_between(share, 0, 100, tr("The share of a path"))
            require_between(self.walk, 0, _LONGEST_WALK, tr("Walk between uses"))
            require_between(self.rules.capture_cap, 0, 100, tr("Internal capture cap, %"))
            require_between(self.rules.pass_by_cap, 0, 100, tr("Pass-by cap, % of passing traffic"))


@contextmanager
def naming(development: Development) -> Iterator[None]:
    """Put a development's name before any error."""
    try:
        yield
    except CapacityError as error:
        raise CapacityError(named(development, str(error))) from error


def named(development: Development, text: str) -> str:
    return f"{development.name}: {text}" if development.name else text


def find_development(developments: Iterable[Development], name: str) -> Development:
    by_name = {each.name.casefold(): each for each in developments}
    if name.strip().casefold() not in by_name:
        message = tr(
            "The study has no development {name}. It has: {choices}.",
            name=quoted(name),
            choices=some_of([each.name for each in by_name.values()]) or "–",
        )
        raise CapacityError(message)
    return by_name[name.strip().casefold()]
