"""What was read from a study, kept until that part of the file changes."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Callable, Generic, TypeVar

Value = TypeVar("Value")


class ReadBefore(Generic[Value]):
    """It forgets everything when it holds ``most`` values and needs room for another."""

    def __init__(self, most: int = 4) -> None:
        self._most = most
        self._known: dict[Hashable, tuple[object, Value]] = {}

    def get(self, place: Hashable, revision: object, read: Callable[[], Value]) -> Value:
        """The value from ``place``, which is read again only if its revision is another."""
        known = self._known.get(place)
        if known is None or known[0] != revision:
            if known is None and len(self._known) >= self._most:
                self._known.clear()
            known = self._known[place] = revision, read()
        return known[1]
