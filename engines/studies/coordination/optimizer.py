"""Optimizing a corridor or a network. It proposes changes, and writes nothing.

Offsets are searched on the flow profiles, which know whether the head or the tail of a platoon
meets red. A proposal for less delay is kept only if the manual's delay is no higher with it.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ...common.errors import InputError
from ...common.progress import Feedback, check_canceled, stage
from ...common.translation import tr
from ...methods.result import Result
from ...model.revision import as_fields
from ...network.links import Network
from ...network.platoons import profiles
from ...network.platoons.clock import why_no_clock
from ...network.progression.greens import CorridorGreens, with_uncounted
from ...network.progression.profile_delay import corridor_delay
from ...network.routes import CorridorRoute, find_corridor
from .offsets import least_delay, widest_band
from .options import BAND, OffsetOptions
from .plan import CoordinationScope, TrialPlan, control_delay
from .retiming import (
    cycles_to_try,
    on_cycle,
    overloaded,
    retimable,
    with_best_sequences,
    with_best_splits,
)


class PlanFigures(NamedTuple):
    results: Mapping[str, Result]  #: with platoons
    delay: float  #: HCM control delay at all signals, veh-h/h
    nearby_delay: float  #: the same at a corridor's signals and those beside it, or else at all
    uniform_delay: float  #: on the profiles of those that are coordinated, veh-h/h
    stops: float  #: per hour, on the same profiles
    bands: list[float | None]  #: outbound and inbound; empty with no corridor
    through_delays: list[float]  #: on the profiles, s for a vehicle that drives each direction


class OffsetProposal(NamedTuple):
    changes: dict[str, dict[str, object]]  #: by ``int_id`` and field; None empties one
    signals: list[str]  #: those that were timed together
    beside: list[str]  #: the signals next to a corridor
    route: CorridorRoute | None
    before: PlanFigures
    after: PlanFigures
    notes: list[str]
    objective: str


def optimize_offsets(
    network: Network,
    alone: Mapping[str, Result],
    options: OffsetOptions = OffsetOptions(),  # noqa: B008
    feedback: Feedback | None = None,
) -> OffsetProposal:
    """``alone`` has each intersection's stand-alone result by an HCM method."""
    given = alone
    if options.objective == BAND and options.ends:
        alone = with_uncounted(network, alone, find_corridor(network, *options.ends).ids)
    scope = CoordinationScope(network, alone, options)
    notes = [
        tr("Signal {id} is left alone: {reason}.", id=ids[0], reason=reason)
        if len(ids) == 1
        else tr(
            "Signals {ids} are left alone. For each, {reason}.", ids=", ".join(ids), reason=reason
        )
        for reason, ids in scope.left_out.items()
    ]
    linked = {leg.int_id for leg in network.far_end}
    empty = [key for key in scope.signals if key in linked and why_no_clock(alone[key])]
    if empty:
        notes.append(tr("An empty offset is taken as 0 at {ids}.", ids=", ".join(empty)))
    present = TrialPlan(network, alone).with_offsets(dict.fromkeys(empty, 0.0))
    retimes = options.cycles or options.splits or options.left_turns
    if not options.cycles and all(len(each.ids) == 1 for each in present.linked.systems):
        notes.append(
            tr(
                "No two linked signals keep the same cycle, so offsets have no effect. Link the "
                "intersections, or let the optimizer choose a common cycle."
            )
        )
    best = _with_offsets(present, scope, stage(feedback, 0, 20 if retimes else 100))
    if retimes:
        retimed = _retimed(best, scope, notes, stage(feedback, 20, 100))
        best = min(best, retimed, key=lambda plan: _cost(plan, scope))
        if shared := [key for key in scope.free if key not in retimable(best, scope)]:
            text = tr("Only the offset changes on a shared controller, or with no volumes: {ids}.")
            notes.append(text.format(ids=", ".join(shared)))
    check_canceled(feedback)
    if best is present:
        notes.append(tr("No better timing was found."))
    changes = {
        key: as_fields(network.intersections[key], revision)
        for key, revision in best.revisions.items()
    }
    if retimes and (lanes := overloaded(present, best, scope)):
        text = tr("The new timing takes these lane groups past the cap on v/c: {lanes}.")
        notes.append(text.format(lanes=", ".join(lanes)))
    uncounted = {key: given[key] for key in alone if alone[key] is not given[key]}
    before, after = (_figures(plan, scope, uncounted) for plan in (present, best))
    return OffsetProposal(
        changes, scope.signals, scope.beside, scope.route, before, after, notes, options.objective
    )


def _cost(plan: TrialPlan, scope: CoordinationScope) -> float:
    return -widest_band(plan, scope)[0] if scope.options.objective == BAND else scope.delay(plan)


def _with_offsets(
    plan: TrialPlan, scope: CoordinationScope, feedback: Feedback | None, *, thorough: bool = True
) -> TrialPlan:
    if scope.options.objective == BAND:
        return plan.with_offsets(widest_band(plan, scope)[1])
    groups = [each for each in least_delay(plan, scope, feedback, thorough=thorough) if each]
    trial = plan.with_offsets({key: offset for own in groups for key, offset in own.items()})
    systems = {key: system.ids for system in plan.linked.systems for key in system.ids}

    def helps(offsets: Mapping[str, float]) -> bool:
        ids = next(systems[key] for key in offsets if key in systems)
        return scope.delay(trial, ids) <= scope.delay(plan, ids)

    kept = list(filter(helps, groups))
    if len(kept) < len(groups):
        trial = plan.with_offsets({key: offset for own in kept for key, offset in own.items()})
    return trial if scope.delay(trial) <= scope.delay(plan) else plan


def _retimed(
    plan: TrialPlan, scope: CoordinationScope, notes: list[str], feedback: Feedback | None
) -> TrialPlan:
    options = scope.options
    if options.cycles:
        plan = _on_best_cycle(plan, scope, options.cycles, notes, stage(feedback, 0, 50))
    if options.splits:
        plan = with_best_splits(plan, scope, stage(feedback, 50, 75))
    if options.left_turns:
        plan = with_best_sequences(plan, scope, stage(feedback, 75, 85))
    return _with_offsets(plan, scope, stage(feedback, 85, 100))


def _on_best_cycle(
    plan: TrialPlan,
    scope: CoordinationScope,
    limits: tuple[float, float],
    notes: list[str],
    feedback: Feedback | None,
) -> TrialPlan:
    cycles, best, refusal = cycles_to_try(*sorted(limits)), None, ""
    best_rank = 0, 0.0
    for at, cycle in enumerate(cycles):
        check_canceled(feedback)
        try:
            trial = on_cycle(plan, scope, cycle)
        except InputError as error:
            refusal = str(error)
            continue
        part = stage(feedback, 100 * at / len(cycles), 100 * (at + 1) / len(cycles))
        trial = _with_offsets(trial, scope, part, thorough=False)
        rank = len(overloaded(plan, trial, scope)), _cost(trial, scope)
        if best is None or rank < best_rank:
            best, best_rank = trial, rank
    if best is None:
        notes.append(
            tr("No cycle in that range fits every signal. Signal {reason}", reason=refusal)
        )
    return best or plan


def _figures(
    plan: TrialPlan, scope: CoordinationScope, uncounted: Mapping[str, Result]
) -> PlanFigures:
    """``uncounted`` signals bound a band, but send no platoons."""
    linked = (TrialPlan(plan.network, {**plan.alone, **uncounted}) if uncounted else plan).linked
    delays = {key: control_delay(result) for key, result in linked.results.items()}
    nearby = {*scope.signals, *scope.beside} if scope.route else set(delays)
    uniform = stops = 0.0
    for system in linked.systems:
        rows = [row for key in system.ids if key in nearby for row in system.rows_of(key)]
        arrivals, queues = system.state.arrivals[rows], system.state.queues[rows]
        uniform += float(queues.mean(axis=1).sum())
        stops += float(profiles.stops(arrivals, queues).sum()) * 3600 / system.cycle
    bands: list[float | None] = []
    through = []
    if scope.route:
        corridor = CorridorGreens(plan.network, plan.alone, scope.route)
        bands = corridor.bands(corridor.offsets)
        through = [corridor_delay(linked, each) if each else 0.0 for each in scope.route.directions]
    own = sum(delay for key, delay in delays.items() if key in nearby)
    results = {**linked.results, **{key: plan.alone[key] for key in uncounted}}
    return PlanFigures(results, sum(delays.values()), own, uniform, stops, bands, through)
