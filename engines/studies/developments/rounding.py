"""Whole numbers that still add up."""

from __future__ import annotations

from collections.abc import Sequence
from math import floor

from ...common.values import rounded


def largest_remainder(parts: Sequence[float]) -> list[int]:
    """Each part rounded up or down, so that together they make their rounded sum."""
    whole = [floor(part + 1e-9) for part in parts]
    missing = int(rounded(sum(parts), 0)) - sum(whole)
    for at in sorted(range(len(parts)), key=lambda at: round(whole[at] - parts[at], 9))[:missing]:
        whole[at] += 1
    return whole


def percentages(weights: Sequence[float]) -> list[float]:
    """In proportion, to a tenth, and adding up to 100."""
    total = sum(weights)
    return [tenths / 10 for tenths in largest_remainder([1000 * each / total for each in weights])]
