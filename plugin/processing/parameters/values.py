"""Parameters as people type them. QGIS takes a value that it cannot read for the default."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterNumber

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.common.values import is_blank, quoted, to_flag, to_number, to_text
from .choices import Choice


def read_values(algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """The parameters with numbers, flags and choices as QGIS expects them, or an error."""
    values = dict(parameters)
    for name, value in parameters.items():
        definition = algorithm.parameterDefinition(name)
        if definition is None or not isinstance(value, (str, int, float)) or is_blank(value):
            continue
        if definition.type() == "number":
            values[name] = _number(definition, value)
        elif definition.type() == "boolean":
            values[name] = to_flag(value)
            if values[name] is None:
                raise _refusal(name, value, tr("Enter yes or no."))
        elif isinstance(definition, Choice):
            values[name] = list(definition.labels).index(chosen_key(definition, value))
    return values


def chosen_key(choice: Choice, value: object) -> str:
    key = choice.key_of(choice.default if is_blank(value) else value)
    if key is None:
        cure = tr("Enter one of: {choices}.", choices=", ".join(choice.labels))
        raise _refusal(choice.name(), value, cure)
    return key


def unknown_names(algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any]) -> list[str]:
    """A warning for the parameters that the algorithm does not have."""
    known = {definition.name() for definition in algorithm.parameterDefinitions()}
    names = [
        name for name, value in parameters.items() if name not in known and not is_blank(value)
    ]
    text = tr("These are not parameters of this algorithm, and were not used: {list}.")
    return [text.format(list=", ".join(names))] if names else []


def _number(definition: Any, value: object) -> float:
    low, high, text = definition.minimum(), definition.maximum(), to_text(value)
    if "%" in definition.description():
        text = text.removesuffix("%")
    number = to_number(text, thousands=high >= 1000)
    whole = definition.dataType() == QgsProcessingParameterNumber.Type.Integer
    if number is not None and low <= number <= high and (number.is_integer() or not whole):
        return int(number) if whole else number
    limits = {"low": f"{low:g}", "high": f"{high:g}"}
    if whole:
        raise _refusal(
            definition.name(), value, tr("Enter a whole number from {low} to {high}.", **limits)
        )
    raise _refusal(definition.name(), value, tr("Enter a number from {low} to {high}.", **limits))


def _refusal(name: str, value: object, cure: str) -> CapacityError:
    return CapacityError(
        tr("{field} is {value}. {cure}", field=name, value=quoted(value), cure=cure)
    )
