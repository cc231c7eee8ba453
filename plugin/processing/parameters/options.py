"""Parameters that may be left empty: numbers in a range, and the target LOS."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterNumber, QgsProcessingParameterString

from ....engines.common.translation import tr
from ....engines.model.settings import OPTIONS, Settings
from ..run_context import RunContext


def number_parameter(
    name: str,
    label: str,
    low: float,
    high: float,
    default: float | None = None,
    *,
    whole: bool = False,
) -> QgsProcessingParameterNumber:
    """With no default it is optional."""
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Integer if whole else kinds.Double
    return QgsProcessingParameterNumber(name, label, kind, default, default is None, low, high)


def optional_number(call: RunContext, name: str, kind: str = "Double") -> Any:
    return call.get(kind, name) if call.given(name) else None


def target_parameter() -> QgsProcessingParameterString:
    label = tr("Target LOS, a letter (empty: the study's)")
    return QgsProcessingParameterString("TARGET", label, optional=True)


def chosen_target(call: RunContext, settings: Settings) -> str:
    text = call.get("String", "TARGET").strip()
    return str(OPTIONS["target"].read(text, "TARGET")).upper() if text else settings.target
