#!/usr/bin/python3
"""Record the names that users' scripts and files depend on, and list the algorithms in the docs.

Run it after adding an algorithm, a parameter or a field. It never drops
a name from the record: a test fails if one that is there has gone or changed.
"""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import Any

import checkout
from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from intersection_capacity import engines
from intersection_capacity.engines.methods.registry import REGISTRY
from intersection_capacity.engines.methods.result import RESULT_FIELDS
from intersection_capacity.engines.model.fields import IDENTITY_FIELDS, MOVEMENTS
from intersection_capacity.engines.model.settings import OPTIONS
from intersection_capacity.plugin.processing.algorithms.analysis.analyze import LANE_FIELDS
from intersection_capacity.plugin.processing.provider import Provider

RECORD = checkout.ROOT / "tests" / "fixtures" / "public_names.txt"
PAGE = checkout.ROOT / "docs" / "scripting.md"
_TABLE_HEAD = "| Algorithm | What it does | Parameters |\n|---|---|---|\n"


def public_names(provider: Any) -> Iterator[str]:
    for algorithm in provider.algorithms():
        prefix = f"algorithm {algorithm.name()}"
        yield prefix
        for parameter in algorithm.parameterDefinitions():
            yield f"{prefix} parameter {parameter.name()} {parameter.type()}"
            if not is_required(parameter):
                yield f"{prefix} optional {parameter.name()}"
            for option in parameter.labels if parameter.type() == "enum" else ():
                yield f"{prefix} choice {parameter.name()} {option}"
        yield from (f"{prefix} output {output.name()}" for output in algorithm.outputDefinitions())
    yield from (f"field {name}" for name in (*IDENTITY_FIELDS, *MOVEMENTS))
    for kind, fields in (("result", RESULT_FIELDS), ("lane result", LANE_FIELDS)):
        for name, decimals in fields.items():
            yield f"{kind} {name} {'text' if decimals is None else 'number'}"
    for kind, table in (("parameter", engines.PARAMETERS), ("setting", OPTIONS)):
        for name, row in table.items():
            yield f"{kind} {name} {row.kind.value} {row.scope.name.lower()} {row.unit.name.lower()}"
            yield from (f"{kind} {name} choice {choice}" for choice in row.choices)
    yield from (f"method {method} {control.value}" for method, control in REGISTRY)
    yield from (f"python engines.{name}" for name in engines.__all__)


def is_required(parameter: Any) -> bool:
    optional = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
    return not optional and parameter.defaultValue() is None


def recorded() -> set[str]:
    return set(RECORD.read_text(encoding="utf-8").splitlines()) if RECORD.exists() else set()


def algorithm_table(provider: Any) -> str:
    rows = []
    for algorithm in sorted(provider.algorithms(), key=lambda algorithm: algorithm.name()):
        names = ", ".join(
            f"`{each.name()}`" if is_required(each) else f"[`{each.name()}`]"
            for each in algorithm.parameterDefinitions()
        )
        rows.append(f"| `{algorithm.name()}` | {algorithm.displayName()} | {names} |\n")
    return _TABLE_HEAD + "".join(rows)


def main() -> None:
    application = QgsApplication([], False)
    application.initQgis()
    provider = Provider()
    application.processingRegistry().addProvider(provider)
    new = set(public_names(provider)) - recorded()
    RECORD.write_text("".join(f"{name}\n" for name in sorted(recorded() | new)), encoding="utf-8")
    text = PAGE.read_text(encoding="utf-8").partition(_TABLE_HEAD)[0]
    PAGE.write_text(text + algorithm_table(provider), encoding="utf-8")
    print(f"Recorded {len(new)} new names.")


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    main()
