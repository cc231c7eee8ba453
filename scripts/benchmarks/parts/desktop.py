"""Clicks and edits on a large study, in the real desktop, by the clock."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from pathlib import Path

from .. import Line, shown
from ..processes import seen_in_the_desktop
from ..studies import LARGE, SMALL, repeated, study_of

_WORK = {
    "click": (f"Click to popup with results and diagram, on {LARGE:,} nodes", 100),
    "worksheet": ("The same until its worksheet and uncertainty are added", None),
    "edit": ("Edit to new result, on the same layer", 100),
    "pause": (f"Longest pause of the desktop while it analyzes {SMALL:,} nodes", None),
}


def measure(folder: Path) -> Iterator[Line]:
    large = repeated(LARGE, folder)
    small = Path(shutil.copy(study_of(SMALL, folder), folder / "to_analyze.gpkg"))
    seen = seen_in_the_desktop(folder, SMALL=small, LARGE=large)
    for key, (work, limit) in _WORK.items():
        line = Line(work, shown(seen[key]))
        if limit:
            line = line._replace(target=f"at most {limit} ms", met=seen[key] * 1000 <= limit)
        yield line
