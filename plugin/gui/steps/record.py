"""What was last done with a study, kept in the project for as long as its inputs stay the same."""

from __future__ import annotations

import json
from collections.abc import Mapping, Set
from dataclasses import fields, is_dataclass
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsProject

from ....engines.studies.scenarios.findings import Finding, Findings
from ....engines.studies.scenarios.scenario import BASE
from ....engines.studies.scenarios.state import StudyState
from ...resources import PACKAGE


class StepRecord(NamedTuple):
    """None or empty for what has not been done since the inputs last changed."""

    findings: Findings | None = None
    open_items: int | None = None  #: of Check Study
    report: str = ""  #: its file


def load_record(study: Path, state: StudyState) -> StepRecord:
    text, _ = QgsProject.instance().readEntry(PACKAGE, _entry(study))
    try:
        digest, found, open_items, report = json.loads(text)
        findings = found and Findings(*(tuple(Finding(*one) for one in kind) for kind in found))
    except (ValueError, TypeError):  # there is none, or another version wrote it
        return StepRecord()
    if digest != _digest(state):
        return StepRecord()
    return StepRecord(findings, open_items, report if Path(report).is_file() else "")


def update_record(study: Path, state: StudyState, **done: Any) -> None:
    """``done`` has fields of ``StepRecord``. They hold for the inputs of ``state``."""
    record = load_record(study, state)._replace(**done)
    QgsProject.instance().writeEntry(PACKAGE, _entry(study), json.dumps([_digest(state), *record]))


def _entry(study: Path) -> str:
    """By the file's name, so that it moves with the project. The digest tells namesakes apart."""
    return f"steps/study_{sha256(study.name.encode()).hexdigest()[:16]}"


def _digest(state: StudyState) -> str:
    """It is the same whichever peak is on the map."""
    peaks = [state.at_peak(name) for name in sorted(state.peak_names)]
    inputs = [
        state.settings.values,
        state.method,
        state.developments,
        [(each.peak, each.sites(BASE), list(each.scenarios)) for each in peaks],
        {
            period: {key: one.peak and one.peak.fields() for key, one in found.items()}
            for period, found in state.peaks.items()
        },
    ]
    return sha256(repr(_ordered(inputs)).encode()).hexdigest()


def _ordered(value: Any) -> Any:
    """Equal values give equal text, in whatever order and number type they were read."""
    if value is None or isinstance(value, (str, float)):
        return value
    if isinstance(value, int):
        return float(value)
    if isinstance(value, Mapping):
        own = ((str(key), _ordered(each)) for key, each in value.items())
        return sorted(pair for pair in own if pair[1] not in ([], [[], []]))
    if isinstance(value, Set):
        return sorted(map(str, value))
    if isinstance(value, (list, tuple)):
        return [_ordered(each) for each in value]
    if is_dataclass(value):
        return [_ordered(getattr(value, each.name)) for each in fields(value) if each.compare]
    return str(value)
