"""How far each step has come, in a sentence, and the commands that take it further."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ....engines.common.translation import tr
from ....engines.common.values import some_of
from ....engines.model.field_entry import guessed_fields
from ....engines.model.fields import MOVEMENTS
from ....engines.model.intersection import Control
from ....engines.model.method_names import AUTO, method_label
from ....engines.network.analysis import is_linked
from ....engines.studies.scenarios.scenario import BASE
from ....engines.studies.scenarios.state import StudyState
from ..command import STEPS, Section
from .record import StepRecord

#: Intersections. A network with more is a model from which a study area is usually cut.
_USUAL_STUDY_AREA = 60


class StepStatus(NamedTuple):
    is_done: bool
    text: str
    commands: tuple[str, ...] = ()  #: their keys; the first is the one to take


def without_a_network(text: str, *commands: str) -> dict[Section, StepStatus]:
    later = (
        tr("Attach a folder of count files."),
        tr("Enter the land uses, driveways and trip distribution."),
        tr("Analyze Existing, No-Build and Build in each peak."),
        tr("Find remedies for significant impacts."),
        tr("Check the study, and write it as a Word document."),
    )
    statuses = [StepStatus(False, text, commands), *(StepStatus(False, each) for each in later)]
    return dict(zip(STEPS, statuses))


def too_large(count: int) -> StepStatus:
    text = tr("The network has {count} intersections. Cut out those that you study.", count=count)
    return StepStatus(False, text, ("cut_study",))


def step_statuses(
    state: StudyState, record: StepRecord, *, has_counts: bool
) -> dict[Section, StepStatus]:
    statuses = (
        _network(state),
        _counts(state, has_counts=has_counts),
        _developments(state),
        _analysis(state, record),
        _mitigation(state, record),
        _report(record),
    )
    return dict(zip(STEPS, statuses))


def guessed_keys(state: StudyState) -> list[str]:
    return [key for key, site in state.sites(BASE).items() if guessed_fields(site.fields)]


def _network(state: StudyState) -> StepStatus:
    sites = state.sites(BASE).values()
    if not sites:
        text = tr("The study has no intersections yet.")
        return StepStatus(False, text, ("from_roads", "add_junction"))
    if len(sites) > _USUAL_STUDY_AREA and not len(state.scenarios):
        return too_large(len(sites))
    if len(sites) > 1 and not any(is_linked(site.fields) for site in sites):
        text = tr("Site trips travel over links, and there are none yet.")
        return StepStatus(False, text, ("link_intersections",))
    if guessed := guessed_keys(state):
        text = tr("Intersections with guessed lanes or control: {count}.", count=len(guessed))
        return StepStatus(False, text, ("next_guess",))
    return StepStatus(True, tr("Intersections: {count}.", count=len(sites)), ("edit",))


def _counts(state: StudyState, *, has_counts: bool) -> StepStatus:
    """An intersection with no traffic in any peak may be a mere bend, so it holds nothing up."""
    commands, total = ("attach_counts",), len(state.sites(BASE))
    name = state.scenarios.reported[0]
    counted = {
        peak: {
            key
            for key, site in state.at_peak(peak).background(name).items()
            if any(map(site.fields.get, MOVEMENTS))
        }
        for peak in state.peak_names
    }
    ever = set().union(*counted.values())
    if not ever:
        return StepStatus(False, tr("No intersection has volumes yet."), commands)
    if not (has_counts or len(state.scenarios) or any(counted)):
        text = tr(
            "The volumes are of one hour only. Add counts, or a Synchro file of another peak."
        )
        return StepStatus(False, text, (*commands, "add_model"))
    if short := [peak for peak, keys in counted.items() if keys != ever]:
        lacking = set().union(*(ever - keys for keys in counted.values()))
        text = tr("Intersections with no volumes in {peaks}: {count}.")
        return StepStatus(False, text.format(peaks=some_of(short), count=len(lacking)), commands)
    text = tr("Intersections with volumes: {count} of {total}.", count=len(ever), total=total)
    named = [peak for peak in counted if peak]
    peaks = tr("Peaks: {list}.", list=some_of(named)) if named else ""
    return StepStatus(True, f"{text} {peaks}".strip(), commands)


def _developments(state: StudyState) -> StepStatus:
    if not any(each.baseline is not None for each in state.scenarios):
        text = tr("Choose the opening year and the growth rate.")
        return StepStatus(False, text, ("new_impact_study",))
    projects = [each for each in state.developments if each.project]
    typed = any(each.trips or each.other_peaks for each in state.scenarios)
    for text in _development_gaps(state) if projects or not typed else ():
        return StepStatus(False, text, ("developments",))
    if not projects:
        return StepStatus(True, tr("The trips are typed in the scenarios."), ("scenarios",))
    text = tr("The project is {names}.", names=some_of([each.name for each in projects]))
    return StepStatus(True, text, ("developments",))


def _development_gaps(state: StudyState) -> Iterator[str]:
    if not any(each.project for each in state.developments):
        yield tr("Place the project on the map.")
    for each in state.developments:
        opened = [name for name in state.scenarios.names[1:] if state.is_open(each, name)]
        for is_there, text in (
            (each.uses, tr("{name} has no land uses yet.")),
            (each.access, tr("{name} has no driveway yet.")),
            (each.gates, tr("{name} has no trip distribution yet.")),
            (opened or not each.project, tr("{name} is open in no scenario.")),
        ):
            if not is_there:
                yield text.format(name=each.name)
        for name in opened[:1]:
            yield from state.site_traffic(name).problems


def _analysis(state: StudyState, record: StepRecord) -> StepStatus:
    findings = record.findings
    run = "analyze_scenarios" if len(state.scenarios) else "analyze"
    if findings is None:
        method = state.settings.methods[Control.SIGNAL] if state.method == AUTO else state.method
        text = tr("Analyze every scenario and peak. Signals go by {method}.")
        return StepStatus(False, text.format(method=method_label(method)), (run, "settings"))
    if findings.no_result:
        return StepStatus(False, findings.summary(), ("next_without_result", run))
    return StepStatus(True, findings.summary(), (run,))


def _mitigation(state: StudyState, record: StepRecord) -> StepStatus:
    findings = record.findings
    if findings is None or findings.no_result:
        return StepStatus(False, tr("It follows from the analysis."))
    if findings.unmitigated:
        text = tr("Intersections still to mitigate: {count}.", count=len(findings.unmitigated))
        return StepStatus(False, text, ("next_impact",))
    if findings.impacts:
        commands = ("fair_share",) if state.developments else ()
        return StepStatus(True, tr("Every significant impact is mitigated."), commands)
    return StepStatus(True, tr("None is needed."))


def _report(record: StepRecord) -> StepStatus:
    if record.report:
        text = tr("{file} is up to date.", file=Path(record.report).name)
        return StepStatus(True, text, ("report", "export_utdf"))
    if record.open_items is None:
        text = tr("Check the study, and write it as a Word document.")
        return StepStatus(False, text, ("check_study", "report"))
    text = tr("The study is checked. Items that remain: {count}.", count=record.open_items)
    return StepStatus(False, text, ("report", "check_study"))
