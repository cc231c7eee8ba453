"""The help of the algorithms' parameters, in a module for each step of a study.

A module's ``HELP`` goes by the names of algorithms, then of parameters. Several names that share a
text are separated by spaces, and ``*`` stands for any ending.
"""

from __future__ import annotations

from typing import Any

from ....engines.common.translation import tr
from ..parameters.choices import Choice
from . import (
    analysis,
    counts,
    developments,
    mitigation,
    network,
    report,
    scenarios,
    shared,
    study,
    timing,
)

_STEPS = (study, network, counts, scenarios, developments, analysis, timing, mitigation, report)
TEXTS = {
    (algorithm, name): text
    for module in (shared, *_STEPS)
    for algorithms, texts in module.HELP.items()
    for algorithm in algorithms.split()
    for names, text in texts.items()
    for name in names.split()
}


def help_for(algorithm: str, parameter: Any) -> str:
    """The parameter's own help, or else the one listed here. That of a choice ends in its keys."""
    name = parameter.name()
    places = ((algorithm, name), (algorithm, name.partition("_")[0] + "_*"), ("*", name))
    text: str = parameter.help() or next((tr(TEXTS[at]) for at in places if at in TEXTS), "")
    if text and isinstance(parameter, Choice):
        return f"{text} {tr('Keys for scripts: {keys}.', keys=', '.join(parameter.labels))}"
    return text
