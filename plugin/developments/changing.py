"""Adding, changing and deleting developments. Each action is one transaction."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import count
from typing import Any

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.common.values import quoted
from ...engines.studies.developments.development import Development, find_development
from ...engines.studies.scenarios.scenario import BASE, Scenarios
from ...engines.studies.scenarios.state import StudyState
from ..scenarios.store import ANNOUNCER, change_scenarios, load_scenarios
from ..storage.developments import erase_development, load_developments, write_development
from ..storage.geopackage import Database
from ..storage.study import Study


def add_development(study: Study, development: Development) -> Development:
    with study.transaction() as database:
        return _store(study, database, development, None)


def new_development(study: Study, scenario: str, **details: Any) -> Development:
    """One with a number for a name. It is background traffic if it opens in a No-Build."""
    with study.transaction():
        family = load_scenarios(study)
        is_baseline = any(each.baseline == scenario for each in family)
        details["project"] = not is_baseline or family[scenario].baseline is not None
        taken = {each.name.casefold() for each in load_developments(study)}
        names = (tr("Development {number}", number=number) for number in count(1))
        new = Development(next(name for name in names if name.casefold() not in taken), **details)
        return add_development(study, switched(new, family, scenario, True))


def opening_scenario(state: StudyState, shown: str, development: Development | None = None) -> str:
    """The scenario to work in: ``shown`` if it suits, and otherwise the first that does.

    A development suits those in which it is open. A new one suits all but existing conditions.
    """
    family = state.scenarios
    if family.names == [BASE]:
        raise CapacityError(tr("A development opens in a scenario. Choose New Impact Study first."))
    names = [name for name in family.names if development and state.is_open(development, name)]
    if not names:
        builds = [each.name for each in family if each.baseline is not None]
        names = [*builds, *(each.name for each in family if each.parent != BASE or not builds)]
    return shown if shown in names else names[0]


def change_development(
    study: Study, name: str, change: Callable[[Development], Development]
) -> Development:
    """``change`` gets it as the file has it now, whoever changed it last."""
    with study.transaction() as database:
        old = find_development(load_developments(study), name)
        return _store(study, database, replace(change(old), key=old.key), old)


def delete_development(study: Study, name: str) -> None:
    with study.transaction() as database:
        erase_development(database, find_development(load_developments(study), name).key)
        database.after_commit.append(ANNOUNCER.saved.emit)


def switched(development: Development, family: Scenarios, name: str, is_open: bool) -> Development:
    """Open or closed in a scenario, and in those under it that do not say otherwise."""
    if name == BASE:
        raise CapacityError(
            tr("The base holds only counted traffic. Open a development in a scenario.")
        )
    lineage = [scenario.key for scenario in family.lineage(name)]
    known = {scenario.key for scenario in family} - {lineage[-1]}
    switches = {key: value for key, value in development.switches.items() if key in known}
    if development.is_open(lineage[:-1]) is not is_open:
        switches[lineage[-1]] = is_open
    return replace(development, switches=switches)


def _store(
    study: Study, database: Database, development: Development, old: Development | None
) -> Development:
    development = replace(development, name=" ".join(development.name.split()))
    development.check()
    if old is None or development.name != old.name:
        _require_own_name(study, development)
    if development != old:
        write_development(database, development)
        if development.switches != (old.switches if old else {}):
            _judge_against_parents(study, development, old)
        database.after_commit.append(ANNOUNCER.saved.emit)
    return development


def _require_own_name(study: Study, development: Development) -> None:
    others = [each for each in load_developments(study) if each.key != development.key]
    if development.name.casefold() in {each.name.casefold() for each in others}:
        message = tr(
            "There is already a development {name}. Choose another name.",
            name=quoted(development.name),
        )
        raise CapacityError(message)


def _judge_against_parents(study: Study, development: Development, old: Development | None) -> None:
    """A scenario in which the project opens is judged against its parent, if it has no baseline."""
    opened = [
        scenario
        for scenario in load_scenarios(study)
        if development.project and scenario.baseline is None
        if development.switches.get(scenario.key) and not (old and old.switches.get(scenario.key))
    ]
    for scenario in opened:
        judged = replace(scenario, baseline=scenario.parent)
        change_scenarios(study, partial(Scenarios.replacing, name=scenario.name, scenario=judged))
