"""Intersections as plain data, which any thread may use."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from ...common.values import to_text
from ...model.method_names import AUTO
from ...network.keys import UNNAMED


class IntersectionInputs(NamedTuple):
    """One intersection in one scenario."""

    fields: Mapping[str, Any]  #: the filled inputs
    place: str = ""  #: WKT
    method: str = AUTO

    @property
    def int_id(self) -> str:
        return to_text(self.fields.get("int_id"))


#: By ``int_id``. An intersection whose id is empty or repeats an earlier one gets a key of its own.
IntersectionsById = dict[str, IntersectionInputs]


def is_addressable(key: str) -> bool:
    """Whether a key is an ``int_id``, by which a scenario can refer to the intersection."""
    return UNNAMED not in key


def natural_order(text: str) -> list[tuple[int, str]]:
    """A sort key that puts 9 before 10."""
    parts = re.split(r"([0-9]{1,18})", text.lower())
    return [(int(part), "") if at % 2 else (0, part) for at, part in enumerate(parts)]
