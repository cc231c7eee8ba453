"""From a failing intersection to a list of proposals, each analyzed afresh from its own fields."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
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
from .cautions import cautions, objections
from .measures.bays import BaySizer
from .measures.stop_measures import rerouted_volumes, restrictable_approaches
from .options import FinderOptions, Step
from .search.goal import MitigationGoal
from .search.rounds import MitigationSearch, MitigationTrial
from .search.starting_points import starts
from .site import MitigationSite, PeakOutcome
from .wording import direction, in_peak, listed

_DEFAULT_OPTIONS = FinderOptions()
#: A proposal names what is built, and then how the signal runs.
_LAST = {"phasing": 1, "retime": 2}


class Proposal(NamedTuple):
    """One geometry for all peaks. ``changes``, ``fields`` and ``result`` are the first peak's."""

    steps: tuple[Step, ...]
    cost: float
    peaks: Mapping[str, PeakOutcome]
    cautions: tuple[str, ...] = ()
    is_doubtful: bool = False  #: it is unwarranted, too close to a signal, or harms a neighbor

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
    rejected: tuple[str, ...] = ()  #: why each turn restriction that would do is not proposed

    @property
    def before(self) -> Result:
        return next(iter(self.present.values()))

    @property
    def is_needed(self) -> bool:
        """Whether a criterion fails, or there is no result to tell."""
        return bool(self.failures) or any(result.error for result in self.present.values())

    @property
    def recommended(self) -> Proposal | None:
        """The least costly that an agency would accept, or else the least costly."""
        ranked = sorted(self.proposals, key=lambda each: each.is_doubtful)
        return ranked[0] if ranked else None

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
    goals = {
        peak: MitigationGoal(criteria, own, site.baseline(peak, method))
        for peak, own in present.items()
    }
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
    reroutings = _Reroutings(site, today, criteria)
    bays = BaySizer(today, links, options)
    search = MitigationSearch(goals, failing, bays, options, pulse, reroutings.works)
    restrictable = restrictable_approaches(today, list(map(site.own_volumes, present)), links)
    origins = starts(present, inputs, failing, method, restrictable)
    rounds = {start: search.grow(start, None) for start in origins}
    for done in range(1, options.most + 1):
        rounds = {start: search.grow(start, trials) for start, trials in rounds.items()}
        progress(100 * done / options.most)

    def proposal(trial: MitigationTrial) -> Proposal | None:
        pulse()
        return _proposal(site, today, trial, criteria)

    def confirmed(trials: Iterable[MitigationTrial], most: int) -> tuple[Proposal, ...]:
        sound = (
            each
            for each in map(proposal, trials)
            if each and all(goals[peak].is_met(own.result) for peak, own in each.peaks.items())
        )
        return tuple(islice(sound, most))

    found = found._replace(rejected=reroutings.rejected)
    if proposals := confirmed(search.found, options.listed) or confirmed(search.last_resorts, 1):
        return found._replace(proposals=proposals)
    reason = tr("No proposal meets the criteria. Allow more measures, or rule fewer out.")
    failed = [trial for trial in search.trials if not (trial.meets or trial.harmful)]
    nearest = min(failed, key=lambda trial: (trial.overload, trial.cost), default=None)
    closest = proposal(nearest) if nearest and nearest.design.steps else None
    letters = [own.result.los or "" for own in closest.peaks.values()] if closest else [""]
    if not all(letters):
        return found._replace(reason=reason)
    reason += " " + tr("The closest gives LOS {los}.", los=max(letters))
    return found._replace(reason=reason, closest=closest)


class _Reroutings:
    """Each turn restriction is tried on its surroundings once, whatever else a plan holds."""

    def __init__(self, site: MitigationSite, today: Intersection, criteria: Settings) -> None:
        self._site, self._today, self._criteria = site, today, criteria
        self._refusals: dict[tuple[int, ...], str] = {}

    @property
    def rejected(self) -> tuple[str, ...]:
        return tuple(filter(None, self._refusals.values()))

    def works(self, trial: MitigationTrial) -> bool:
        places = trial.design.restricted
        if places not in self._refusals:
            peaks = _outcomes(self._site, self._today, trial)
            problems = [tr("Some site trips would have no route.")]
            if peaks:
                problems = objections(self._site, trial.design, peaks, self._criteria)
            names = listed([direction(self._today.approaches[place]) for place in places])
            text = tr(
                "Right turns only for {directions} traffic is not proposed.", directions=names
            )
            self._refusals[places] = f"{text} {problems[0]}" if problems else ""
        return not self._refusals[places]


def _proposal(
    site: MitigationSite, today: Intersection, trial: MitigationTrial, criteria: Settings
) -> Proposal | None:
    design, peaks = trial.design, _outcomes(site, today, trial)
    if not peaks or (design.restricted and objections(site, design, peaks, criteria)):
        return None
    steps = sorted((*design.steps, *trial.bays.steps), key=lambda step: _LAST.get(step.kind, 0))
    flags = cautions(site, today, design, peaks, criteria)
    texts, is_doubtful = tuple(each.text for each in flags), any(each.is_grave for each in flags)
    return Proposal(tuple(steps), trial.cost, peaks, texts, is_doubtful)


def _outcomes(
    site: MitigationSite, today: Intersection, trial: MitigationTrial
) -> dict[str, PeakOutcome] | None:
    """By peak; None if some traffic is left with no route."""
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
    return peaks


def _is_idle(site: MitigationSite, peak: str) -> bool:
    return not any(to_text(site.peaks[peak].get(name)).strip("0.") for name in MOVEMENTS)
