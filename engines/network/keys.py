"""A key for each intersection of a table, even if its ``int_id`` is empty or repeated."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

#: Only in a key that is not an ``int_id``, so that no link or scenario can name it.
UNNAMED = "\0"


def key_for(int_id: str, earlier: int) -> str:
    """The key of an intersection, given how many before it have the same ``int_id``."""
    return f"{int_id}{UNNAMED}{earlier}" if earlier else int_id


def keys_for(int_ids: Iterable[str]) -> Iterator[str]:
    """The first intersection with an ``int_id`` has that as its key."""
    seen = Counter({"": 1})
    for int_id in int_ids:
        yield key_for(int_id, seen[int_id])
        seen[int_id] += 1
