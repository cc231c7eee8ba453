"""A group of the toolbox: one step of a study, and one package of ``algorithms``."""

from __future__ import annotations

import sys
from typing import NamedTuple


class Group(NamedTuple):
    title: str  #: marked for translation, like ``tags``
    page: str  #: of the manual, for the algorithms that name none of their own
    tags: str  #: separated by commas


def group_of(algorithm: object) -> tuple[str, Group]:
    """The name of the package that holds an algorithm, and that package's group."""
    package = type(algorithm).__module__.rpartition(".")[0]
    return package.rpartition(".")[2], sys.modules[package].GROUP
