"""What a study's layers must do as their edits are saved."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any, Callable

from qgis.core import QgsVectorLayer

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.studies.scenarios.edits import Edit
from ..layers.writing import REFUSAL_PROPERTY, is_writing
from ..storage.format import FORMAT_VERSION
from ..storage.study import Study
from .scenario_layer import ScenarioLayer

Connections = list[tuple[Any, Any]]  # a signal and its slot


def saving_of_base(layer: QgsVectorLayer) -> Connections:
    def before_saving() -> None:
        # The current format records the ids of deleted intersections.
        with suppress(CapacityError):  # the save itself reports a file that cannot be written
            if (study := Study.of(layer)) and study.version < FORMAT_VERSION:
                with study.transaction():
                    pass

    return [(layer.beforeCommitChanges, before_saving)]


def saving_of_view(
    view: ScenarioLayer,
    store: Callable[[ScenarioLayer, Mapping[str, Edit]], str],
    say: Callable[[str], None],
) -> Connections:
    """``store`` puts edits in the study, and returns why it did not take them, if it did not."""
    layer = view.layer
    saving: list[tuple[dict[str, Edit], set[str]]] = []

    def before_saving() -> None:
        saving[:] = [(view.edits(), view.touched_keys())]

    def after_saving() -> None:
        edits, touched = saving.pop()
        view.refused = {}
        view.committed(edits, touched)
        refusal = store(view, edits)
        if is_writing(layer):  # the plugin's own write, which fails as a whole
            layer.setProperty(REFUSAL_PROPERTY, refusal)
        elif refusal:
            view.refused = edits
            say(refusal)
        if foreign := view.foreign_fields():
            text = tr("A scenario keeps only inputs. These fields will be lost: {list}.")
            say(text.format(list=", ".join(foreign)))

    return [(layer.beforeCommitChanges, before_saving), (layer.afterCommitChanges, after_saving)]
