"""Help for the parameters that many algorithms share."""

from __future__ import annotations

from typing import Any

from ...engines.common.translation import tr, tr_later
from ...engines.model.method_names import METHODS, method_label

# fmt: off
_BY_NAME = {
    "AREA": tr_later("Polygons. Only the intersections inside them are taken."),
    "SELECTED": tr_later("Takes only the features that are selected in the layer."),
    "SCENARIOS": tr_later("Names of the study's scenarios, in any letter case. The base is Base."),
    "PEAK": tr_later("The name of one of the study's peaks, such as AM."),
    "PEAKS": tr_later("Names of the study's peaks, such as AM; PM."),
    "PARENT": tr_later("The scenario from which this one inherits. By default it is the base."),
    "BASELINE": tr_later("The scenario against which the impacts of this one are judged."),
    "TRIPS": tr_later("A table of int_id and a column for each movement, or of int_id, movement "
                      "and trips."),
    "CHANGES": tr_later("A table of int_id and input fields. An empty cell changes nothing."),
    "PROFILE": tr_later("A file of an agency's settings, as Save agency profile writes it."),
    "TARGET": tr_later("The worst level of service that is acceptable."),
}
# fmt: on


def help_for(parameter: Any) -> str:
    name = parameter.name()
    if name == "METHOD" and parameter.type() == "enum":
        keys = [key for key in parameter.labels if key in METHODS]
        return "; ".join(f"{key}: {method_label(key)}" for key in keys)
    if name == "INPUT" and parameter.description() == tr("Intersections"):
        return tr("A study, or any layer or table with fields such as EBT and EB_lanes.")
    return tr(_BY_NAME[name]) if name in _BY_NAME else ""
