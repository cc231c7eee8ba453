"""An entry of the menu."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Any, Callable

from ...engines.common.translation import tr_later
from .workspace import Workspace


class Section(IntEnum):
    """The menu's groups. All but the everyday one are submenus, in the order of a study."""

    START = 1
    EVERYDAY = 2
    NETWORK = 3
    COUNTS = 4
    FUTURE = 5
    ANALYSIS = 6
    MITIGATION = 7
    OUTPUT = 8


STEPS = {
    Section.NETWORK: tr_later("Network"),
    Section.COUNTS: tr_later("Counts"),
    Section.FUTURE: tr_later("Developments"),
    Section.ANALYSIS: tr_later("Analysis"),
    Section.MITIGATION: tr_later("Mitigation"),
    Section.OUTPUT: tr_later("Report"),
}
SUBMENUS = {
    Section.START: tr_later("New or Open"),
    Section.NETWORK: tr_later("1. Network"),
    Section.COUNTS: tr_later("2. Counts and Peaks"),
    Section.FUTURE: tr_later("3. Scenarios and Developments"),
    Section.ANALYSIS: tr_later("4. Analysis"),
    Section.MITIGATION: tr_later("5. Mitigation and Timing"),
    Section.OUTPUT: tr_later("6. Report and Export"),
}


@dataclass(frozen=True)
class Command:
    """Give ``run``, or ``tool`` for a map tool, or ``children`` for a submenu."""

    key: str
    text: str  #: marked for translation
    section: Section = Section.START
    order: int = 0  #: within the section
    run: Callable[[Workspace], None] | None = None
    tool: Callable[[Workspace], Any] | None = None
    children: tuple[Command, ...] = ()
    icon: str = ""
    toolbar: bool = False  #: for everyday commands; the steps have buttons of their own
