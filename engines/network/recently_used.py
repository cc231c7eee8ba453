"""Results that took long to work out, shared between threads."""

from __future__ import annotations

import threading
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from typing import Generic, TypeVar

from ..common.progress import Feedback, check_canceled

Value = TypeVar("Value")
_POLL_SECONDS = 0.02


class RecentlyUsed(Generic[Value]):
    """It holds ``most`` keys, and forgets the one that was used longest ago."""

    def __init__(self, most: int) -> None:
        self._most = most
        self._values: dict[Hashable, Value] = {}
        self._under_way: dict[Hashable, threading.Event] = {}
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> Value | None:
        with self._lock:
            value = self._values.pop(key, None)
            if value is not None:
                self._values[key] = value
            return value

    def put(self, value: Value, *keys: Hashable) -> None:
        with self._lock:
            self._values.update(dict.fromkeys(keys, value))
            while len(self._values) > self._most:
                del self._values[next(iter(self._values))]

    @contextmanager
    def turn(self, key: Hashable, feedback: Feedback | None) -> Iterator[None]:
        """Wait for another thread that is working out the same value.

        The main thread never waits, since the others give way to it.
        """
        own = threading.Event()
        while (first := self._under_way.setdefault(key, own)) is not own:
            if threading.current_thread() is threading.main_thread():
                break
            while not first.wait(_POLL_SECONDS):
                check_canceled(feedback)
        try:
            yield
        finally:
            if first is own:
                del self._under_way[key]
                own.set()
