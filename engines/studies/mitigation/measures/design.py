"""An intersection part of the way through a proposal."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ....model.revision import NO_REVISION, Revision
from ...control_conversion import Lanes
from ..options import Step


class Design(NamedTuple):
    """Lanes and phasing are by place, and in the engines' terms."""

    lanes: tuple[Lanes, ...]
    #: Left-turn phasing; None where the intersection does not say, or the method does not ask.
    phasing: tuple[str | None, ...] = (None,) * 4
    changes: Revision = NO_REVISION  #: of other inputs
    steps: tuple[Step, ...] = ()
    restricted: tuple[int, ...] = ()  #: the places whose traffic may only turn right
    less_protected: bool = False  #: a left turn loses its arrow, or now also yields

    def after(self, step: Step, changes: Revision | None = None) -> Design:
        merged = {**self.changes, **changes} if changes else self.changes
        return self._replace(changes=merged, steps=(*self.steps, step))

    def with_lanes(self, place: int, lanes: Lanes) -> Design:
        return self._replace(lanes=(*self.lanes[:place], lanes, *self.lanes[place + 1 :]))

    def with_phasing(self, by_place: Mapping[int, str]) -> Design:
        return self._replace(
            phasing=tuple(by_place.get(place, own) for place, own in enumerate(self.phasing))
        )

    def identity(self) -> object:
        """Equal for designs that are the same intersection, however they were reached."""
        return self.lanes, self.phasing, frozenset(self.changes.items())
