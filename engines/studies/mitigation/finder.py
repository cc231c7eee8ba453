"""From a failing intersection to a list of proposals, each analyzed afresh from its own fields."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import islice
from typing import Callable, NamedTuple

from ...common.translation import tr
from ...common.values import to_text
from ...methods.result import Result
from ...model.field_reader import as_mapping
from ...model.fields import MOVEMENTS
from ...model.intersection import Intersection
from ...model.method_names import AUTO, read_method
from ...model.revision import as_fields
from ...model.settings import DEFAULT_SETTINGS, Settings
from ..criteria import shortfalls, target_of
from .cautions import cautions
from .measures.bays import BaySizer
from .measures.stop_measures import rerouted_volumes, restrictable_approaches
from .options import FinderOptions, Step
from .search.goal import MitigationGoal
from .search.rounds import MitigationSearch, MitigationTrial
from .search.starting_points import starts
from .site import MitigationSite, PeakOutcome

_DEFAULT_OPTIONS = FinderOptions()


class Proposal(NamedTuple):
    """One geometry for all peaks. ``changes``, ``fields`` and ``result`` are the first peak's."""

    steps: tuple[Step, ...]
    cost: float
    peaks: Mapping[str, PeakOutcome]
    cautions: tuple[str, ...] = ()

    @property
    def description(self) -> str:
        return " ".join(f"{step.text}." for step in self.steps)

    @property
    def changes(self) -> Mapping[str, object]:
        return next(iter(self.peaks.values())).changes

    @property
    def fields(self) -> Mapping[str, object]:
        return next(iter(self.peaks.values())).fields

    @property
    def result(self) -> Result:
        return next(iter(self.peaks.values())).result


class Mitigation(NamedTuple):
    present: Mapping[str, Result]  #: by peak
    target: str
    proposals: tuple[Proposal, ...] = ()  #: they meet the criteria; least costly first
    reason: str = ""  #: why there are none
    closest: Proposal | None = None  #: the best that was tried, where none meets the criteria
    failures: tuple[str, ...] = ()  #: a sentence for each criterion that fails now
    local_failures: tuple[str, ...] = ()  #: those of an approach or a lane group

    @property
    def before(self) -> Result:
        return next(iter(self.present.values()))

    @property
    def is_needed(self) -> bool:
        """Whether a criterion fails, or there is no result to tell."""
        return bool(self.failures) or any(result.error for result in self.present.values())

    @property
    def listed(self) -> tuple[Proposal, ...]:
        return (self.closest,) if self.closest else self.proposals


def find_mitigation(
    fields: Mapping[str, object],
    method: str = AUTO,
    settings: Settings = DEFAULT_SETTINGS,
    target: str | None = None,
    options: FinderOptions = _DEFAULT_OPTIONS,
    pulse: Callable[[], None] = lambda: None,
    progress: Callable[[float], None] = lambda _: None,
) -> Mitigation:
    """``mitigate`` for an intersection with one peak and no neighbors."""
    site = MitigationSite({"": as_mapping(fields)}, settings)
    return mitigate(site, method, target, options, pulse, progress)


def mitigate(
    site: MitigationSite,
    method: str = AUTO,
    target: str | None = None,
    options: FinderOptions = _DEFAULT_OPTIONS,
    pulse: Callable[[], None] = lambda: None,
    progress: Callable[[float], None] = lambda _: None,
) -> Mitigation:
    """``target`` replaces the study's targets for whole intersections; its other criteria stay.

    ``pulse`` is called often, and may raise to cancel. ``progress`` is told the percent done.
    """
    method = read_method(method)
    criteria = site.settings.with_target(target) if target else site.settings
    present = {peak: site.present(peak, method) for peak in site.peaks}
    # An intersection may not have been counted in one of the peaks.
    idle = [p for p, own in present.items() if own.error and _is_idle(site, p)]
    if len(idle) < len(present):
        present = {peak: result for peak, result in present.items() if peak not in idle}
    found = Mitigation(present, target_of(next(iter(present.values())), criteria))
    inputs = {peak: own.inputs for peak, own in present.items() if own.inputs and not own.error}
    for peak in (peak for peak in present if peak not in inputs):
        return found._replace(reason=in_peak(peak, present[peak].note))
    goals = {peak: MitigationGoal(criteria, site.baseline(peak, method)) for peak in present}
    failures = {peak: goals[peak].failures(result) for peak, result in present.items()}
    texts = {
        in_peak(peak, check.text): check.place for peak, own in failures.items() for check in own
    }
    found = found._replace(failures=tuple(texts), local_failures=tuple(filter(texts.get, texts)))
    if not found.failures:
        if any(shortfalls(result, criteria) for result in present.values()):
            return found._replace(
                reason=tr("It fails in the baseline too, with no significant impact.")
            )
        return found._replace(reason=tr("It already meets the criteria."))
    today = next(iter(inputs.values())).intersection
    if any(each.intersection.layout for each in inputs.values()):
        reason = tr(
            "The finder covers four legs at most, with no second turns. Optimize the timing, or "
            "try changes in a scenario."
        )
        return found._replace(reason=reason)

    failing, links = [peak for peak in present if failures[peak]], site.links()
    search = MitigationSearch(goals, failing, BaySizer(today, links, options), options, pulse)
    restrictable = restrictable_approaches(today, list(map(site.own_volumes, present)), links)
    origins = starts(present, inputs, failing, method, restrictable)
    rounds = {start: search.grow(start, None) for start in origins}
    for done in range(1, options.most + 1):
        rounds = {start: search.grow(start, trials) for start, trials in rounds.items()}
        progress(100 * done / options.most)

    def proposal(trial: MitigationTrial) -> Proposal | None:
        pulse()
        return _proposal(site, today, trial, criteria)

    confirmed = (
        each
        for each in map(proposal, search.found)
        if each and all(goals[peak].is_met(own.result) for peak, own in each.peaks.items())
    )
    if proposals := tuple(islice(confirmed, options.listed)):
        return found._replace(proposals=proposals)
    reason = tr("No proposal meets the criteria. Allow more measures, or rule fewer out.")
    failed = [trial for trial in search.trials if not trial.meets]
    nearest = min(failed, key=lambda trial: (trial.overload, trial.cost), default=None)
    closest = proposal(nearest) if nearest and nearest.design.steps else None
    letters = [own.result.los or "" for own in closest.peaks.values()] if closest else [""]
    if not all(letters):
        return found._replace(reason=reason)
    reason += " " + tr("The closest gives LOS {los}.", los=max(letters))
    return found._replace(reason=reason, closest=closest)


def _proposal(
    site: MitigationSite, today: Intersection, trial: MitigationTrial, criteria: Settings
) -> Proposal | None:
    design, peaks = trial.design, {}
    for peak in trial.start.peaks:
        wanted = as_fields(today, {**trial.start.changes(design, peak), **trial.bays.changes})
        fields = site.peaks[peak]
        changes = {k: v for k, v in wanted.items() if to_text(v) != to_text(fields.get(k))}
        if design.restricted:
            changes.update(rerouted_volumes(today, design.restricted, site.own_volumes(peak)))
        outcome = site.outcome(peak, changes, bool(design.restricted))
        if outcome is None:
            return None
        peaks[peak] = outcome
    steps = (*design.steps, *trial.bays.steps)
    return Proposal(steps, trial.cost, peaks, cautions(site, today, design, peaks, criteria))


def _is_idle(site: MitigationSite, peak: str) -> bool:
    return not any(to_text(site.peaks[peak].get(name)).strip("0.") for name in MOVEMENTS)


def in_peak(peak: str, text: str) -> str:
    return f"{peak}: {text}" if peak else text
