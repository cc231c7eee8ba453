"""A timing plan for many signals that is being tried, and the scope in which it may differ."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property

from ...common.errors import InputError
from ...common.translation import tr
from ...common.values import quoted
from ...methods.result import Result
from ...model.intersection import Control
from ...model.revision import Revision
from ...network.links import Leg, Network
from ...network.platoons.arrivals import LinkedAnalysis
from ...network.platoons.clock import why_no_clock
from ...network.platoons.system import sharing_controller
from ...network.progression.greens import OFFSET, with_revision
from ...network.routes import find_corridor, surroundings
from ...network.segments.traffic import calculation_of
from .options import BAND, OffsetOptions


def control_delay(result: Result) -> float:
    """Of all traffic at a signal, in veh-h/h; 0 at any other intersection."""
    approaches = result.approaches if calculation_of(result) else ()
    return sum(each.flow * (each.delay or 0.0) for each in approaches) / 3600


class TrialPlan:
    """Stand-alone results, with the revisions that led to them."""

    def __init__(
        self,
        network: Network,
        alone: Mapping[str, Result],
        revisions: Mapping[str, Revision] | None = None,
    ) -> None:
        self.network, self.alone, self.revisions = network, alone, revisions or {}

    def revised(self, changes: Mapping[str, Revision]) -> TrialPlan:
        if not changes:
            return self
        alone = {key: with_revision(self.alone[key], own) for key, own in changes.items()}
        revisions = {key: {**self.revisions.get(key, {}), **own} for key, own in changes.items()}
        return TrialPlan(self.network, {**self.alone, **alone}, {**self.revisions, **revisions})

    def with_offsets(self, offsets: Mapping[str, float]) -> TrialPlan:
        return self.revised({key: {OFFSET: offset} for key, offset in offsets.items()})

    @cached_property
    def linked(self) -> LinkedAnalysis:
        return LinkedAnalysis(self.network, self.alone)


class CoordinationScope:
    """Which signals may change, and how much each approach counts."""

    def __init__(
        self, network: Network, alone: Mapping[str, Result], options: OffsetOptions
    ) -> None:
        self.options = options
        self.route = find_corridor(network, *options.ends) if options.ends else None
        if options.objective == BAND and self.route is None:
            raise InputError(tr("A band belongs to a corridor: give the corridor's two ends."))
        for key in sorted(options.locked - {*network.intersections, *network.unread}):
            raise InputError(tr("No intersection has the id {id}.", id=quoted(key)))
        signals = [
            key
            for key in (self.route.ids if self.route else network.intersections)
            if network.intersections[key].control is Control.SIGNAL
        ]
        #: The signals in the scope that cannot be coordinated, by the reason.
        self.left_out: dict[str, list[str]] = {}
        self.signals: list[str] = []
        for key in signals:
            if reason := why_no_clock(alone[key], needs_offset=False):
                counted = network.intersections[key].total
                self.left_out.setdefault(reason if counted else tr("it has no volumes"), []).append(
                    key
                )
            else:
                self.signals.append(key)
        near = surroundings(network, self.route.ids, 1) if self.route else []
        #: The coordinated signals that get a corridor's platoons.
        self.beside = [key for key in near if key not in signals and not why_no_clock(alone[key])]
        self._partners = {
            key: {key, *sharing_controller(alone[key])} & network.intersections.keys()
            for key in self.signals
        }
        #: Those that may change. A lock holds every intersection on the controller.
        self.free = [key for key in self.signals if options.locked.isdisjoint(self._partners[key])]
        self._favored = self._favored_legs(network)

    def partners(self, key: str) -> set[str]:
        """A signal and the others on its controller."""
        return self._partners[key]

    def units(self, ids: Iterable[str]) -> dict[str, int]:
        """Signals with the same number move together, and those with 0 stay."""
        units = dict.fromkeys(ids, 0)
        count = 0 if any(key not in self.free for key in units) else -1
        done: set[str] = set()
        for key in units:
            if key in self.free and key not in done:
                count += 1
                together = self._partners[key] & units.keys() - done
                units.update(dict.fromkeys(together, count))
                done.update(together)
        numbers = sorted(set(units.values()))
        return {key: numbers.index(unit) for key, unit in units.items()}

    def weight(self, leg: Leg) -> float:
        return self.options.weight if leg in self._favored else 1.0

    @property
    def band_weight(self) -> float:
        """The wanted ratio of the outbound band to the inbound."""
        out, back = (
            self.weight(each.links[0].end) if each else 1.0
            for each in (self.route.directions if self.route else (None, None))
        )
        return out / back

    def delay(self, plan: TrialPlan, ids: Iterable[str] | None = None) -> float:
        """The HCM control delay at signals, weighted by direction, in veh-h/h."""
        results = plan.linked.results
        return sum(
            self.weight(Leg(key, each.name)) * each.flow * (each.delay or 0.0) / 3600
            for key in (results if ids is None else ids)
            if plan.network.intersections[key].control is Control.SIGNAL
            for each in results[key].approaches
        )

    def _favored_legs(self, network: Network) -> set[Leg]:
        name = self.options.direction
        if not name:
            return set()
        if self.route is None:
            legs = {Leg(key, name) for key in self.signals if network.has_lanes(Leg(key, name))}
        else:
            ways = [each for each in self.route.directions if each and each.name == name]
            legs = {movement.entry for each in ways for movement in each.movements.values()}
            legs.update(link.end for each in ways for link in each.links)
        if not legs:
            message = tr("No traffic that is being timed travels {name}. Favor another direction.")
            raise InputError(message.format(name=name))
        return legs
