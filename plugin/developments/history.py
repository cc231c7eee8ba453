"""Undo and redo of changes to developments and their driveways."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.studies.developments.development import Development
from ...engines.studies.developments.editing.scenarios import with_intersections
from ...engines.studies.scenarios.scenario import Scenarios, differing_ids
from ..scenarios.store import change_scenarios, load_scenarios
from ..storage.developments import erase_development, load_developments, write_development
from ..storage.peaks import load_peaks
from ..storage.study import Study


class _Moment(NamedTuple):
    developments: dict[str, Development]  #: by key
    scenarios: Scenarios
    peak: str  #: at which the scenarios are seen

    @classmethod
    def of(cls, study: Study) -> _Moment:
        developments = {each.key: each for each in load_developments(study)}
        return cls(developments, load_scenarios(study), load_peaks(study).own)


class History:
    """One study's steps. Going back touches only what the step changed, and never a later edit."""

    def __init__(self, study: Study) -> None:
        self._study = study
        self.done: list[tuple[_Moment, _Moment]] = []
        self.undone: list[tuple[_Moment, _Moment]] = []

    @contextmanager
    def recording(self) -> Iterator[None]:
        """All that is stored meanwhile is one step."""
        before = _Moment.of(self._study)
        try:
            yield
        finally:
            after = _Moment.of(self._study)
            if before.developments != after.developments or list(before.scenarios) != list(
                after.scenarios
            ):
                self.done.append((before, after))
                self.undone.clear()

    def undo(self) -> str:
        """Returns the key of a development that it changed, if any."""
        return self._move(self.done, self.undone)

    def redo(self) -> str:
        return self._move(self.undone, self.done)

    def _move(
        self, steps: list[tuple[_Moment, _Moment]], others: list[tuple[_Moment, _Moment]]
    ) -> str:
        if not steps:
            return ""
        wanted, left = steps[-1]
        keys = [
            key
            for key in {**wanted.developments, **left.developments}
            if wanted.developments.get(key) != left.developments.get(key)
        ]
        with self._study.transaction() as database:
            now = _Moment.of(self._study).developments
            for key in keys:
                if now.get(key) != left.developments.get(key):
                    raise _overtaken((now.get(key) or left.developments[key]).name)
                if restored := wanted.developments.get(key):
                    names = (each.name.casefold() for each in now.values() if each.key not in keys)
                    if restored.name.casefold() in names:
                        raise _overtaken(restored.name)
                    write_development(database, restored)
                else:
                    erase_development(database, key)
            change_scenarios(
                self._study,
                lambda family: _restored(family, wanted.scenarios, left.scenarios),
                left.peak or None,
            )
        others.append(steps.pop()[::-1])
        return next(iter(keys), "")


def _restored(family: Scenarios, wanted: Scenarios, left: Scenarios) -> Scenarios:
    present, earlier = ({each.key: each for each in held} for held in (family, wanted))
    for last in left:
        goal, now = earlier.get(last.key, last), present.get(last.key)
        ids = differing_ids(goal, last)
        if ids and (now is None or ids & differing_ids(last, now)):
            raise _overtaken(last.name)
        if now and (ids or goal.baseline != last.baseline):
            is_ours = now.baseline == last.baseline and goal.baseline in (None, *family.names)
            baseline = goal.baseline if is_ours else now.baseline
            restored = replace(with_intersections(now, goal, ids), baseline=baseline)
            family = family.replacing(now.name, restored)
    return family


def _overtaken(name: str) -> CapacityError:
    return CapacityError(
        tr("{name} has been changed elsewhere since that step, so it stays as it is.", name=name)
    )
