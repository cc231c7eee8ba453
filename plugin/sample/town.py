"""The intersections of the invented town."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...engines.common.values import to_number

CRS = "EPSG:32613"
ORIGIN = complex(500_000, 4_300_000)
STUB = 240  # meters of street drawn on each leg: enough to meet the neighbor's


def town_intersections() -> Iterator[tuple[dict[str, Any], complex]]:
    """The fields of each, and its place in ``CRS``."""
    with Path(__file__).with_name("intersections.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            at = ORIGIN + complex(float(row.pop("x")), float(row.pop("y")))
            row.update(pair.partition("=")[::2] for pair in row.pop("more").split("; ") if pair)
            fields = {
                name: text if name == "int_id" or to_number(text) is None else to_number(text)
                for name, text in row.items()
                if text
            }
            yield fields, at
