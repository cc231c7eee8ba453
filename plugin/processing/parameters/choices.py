"""A choice that people see by its label, and that scripts and models give by its key."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ....engines.common.translation import tr
from ....engines.common.values import is_blank, to_text
from ....engines.model.fields import PERIODS
from ....engines.model.method_names import AUTO, METHODS, method_label


class Choice(QgsProcessingParameterEnum):
    """It takes a key, a label, or the number that ``qgis_process help`` lists.

    ``labels`` are by key, and translated here. Scripts rely on the numbers: add new ones last.
    """

    def __init__(
        self, name: str, label: str, labels: Mapping[str, str], default: str | None
    ) -> None:
        self.labels = {key: tr(text) for key, text in labels.items()}
        self.default = default
        options = list(self.labels.values())
        super().__init__(
            name,
            label,
            options,
            defaultValue=None if default is None else list(labels).index(default),
            optional=default is None,
        )

    def key_of(self, value: object) -> str | None:
        """None if the value is none of the choices."""
        keys = {str(at): key for at, key in enumerate(self.labels)}
        keys.update({label.lower(): key for key, label in self.labels.items()})
        keys.update({key.lower(): key for key in self.labels})
        return keys.get(to_text(value).lower())

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        if isinstance(value, (str, int, float)) and not is_blank(value):
            return self.key_of(value) is not None
        return bool(super().checkValueIsAcceptable(value, context))


def method_labels(methods: Any = METHODS) -> dict[str, str]:
    return {key: method_label(key) for key in (AUTO, *methods)}


def period_labels(periods: Any = PERIODS) -> dict[str, str]:
    return {period: tr("The {period} peak hour", period=period) for period in periods}


def growth_labels() -> dict[str, str]:
    return {"compound": tr("Compound"), "linear": tr("Linear")}
