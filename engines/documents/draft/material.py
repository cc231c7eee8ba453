"""What a report is written from."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from ...counts.count import Interval
from ...counts.peaks import PeakFinding
from ...studies.checks import CheckItem
from ...studies.warrants import Warrants
from ..document import Block, Picture
from ..figures.catalog import StudyFigures
from ..results import Condition, ScenarioPeak, StudyResults
from ..tables.arterials import NamedCorridor


class Worksheets(Enum):
    NONE = "none"
    ONE_PAGE = "one page"
    FULL = "full"


class NotedPicture(NamedTuple):
    picture: Picture
    note: str


@dataclass(frozen=True)
class DraftMaterial:
    results: StudyResults
    figures: StudyFigures
    title: str
    facts: Mapping[str, str]  #: the cover's lines, by their labels
    software: str
    worksheets: Worksheets = Worksheets.ONE_PAGE
    maps: Mapping[ScenarioPeak, NotedPicture] = field(default_factory=dict)
    counts: Mapping[str, Sequence[Interval]] = field(default_factory=dict)
    counted_peaks: Sequence[PeakFinding] = ()
    warrant_plots: Callable[[Warrants], Sequence[Picture]] = lambda _: ()
    checks: Callable[[], Sequence[CheckItem]] = tuple
    corridors: Sequence[NamedCorridor] = ()
    time_space: Sequence[Block] = ()
    empty_peaks: Sequence[str] = ()  #: they were asked for, and have no result at all

    @property
    def has_project(self) -> bool:
        """Without one, the document is a plain capacity report."""
        return bool(self.results.named(Condition.BUILD, Condition.MITIGATED))
