"""The one registry, from method and control type to procedure, and the way into every engine."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..common.errors import InputError
from ..common.translation import tr
from ..common.values import to_text
from ..model.field_reader import RowReader, as_mapping, reader_for
from ..model.intersection import Control, Intersection
from ..model.method_names import AUTO, METHODS, method_label, read_method
from ..model.parameters import PARAMETERS
from ..model.revision import Revision, revised
from ..model.settings import DEFAULT_SETTINGS, SETUP_FIELD, Settings, read_setup
from . import critical_movement, icu2003, signal, unsignalized
from .input_warnings import input_warnings
from .inputs import UNBIASED, Bias, Inputs
from .procedure import AS_IF_SIGNALIZED, Procedure
from .result import Result

PROCEDURES: tuple[Procedure, ...] = tuple(
    procedure
    for family in (icu2003, critical_movement, unsignalized, signal)
    for procedure in family.PROCEDURES
)
REGISTRY = {
    (method, control): procedure
    for procedure in PROCEDURES
    for method in procedure.methods
    for control in procedure.controls
}


def methods_for(control: Control) -> list[str]:
    """The methods that cover a control type."""
    return [method for method in METHODS if (method, control) in REGISTRY]


def analyze(
    fields: Mapping[str, object], method: str = AUTO, settings: Settings = DEFAULT_SETTINGS
) -> Result:
    """Analyze one intersection, given as its fields. Bad input gives a result with an ``error``."""
    fields = as_mapping(fields)
    if SETUP_FIELD in fields and settings is DEFAULT_SETTINGS and to_text(fields[SETUP_FIELD]):
        try:
            settings = read_setup(to_text(fields[SETUP_FIELD]))
        except InputError as error:
            return Result(None, error=error)
    return analyze_row(reader_for(tuple(fields)), tuple(fields.values()), method, settings)


def analyze_row(
    reader: RowReader, values: Sequence[object], method: str, settings: Settings
) -> Result:
    """``analyze`` for one of many rows that have the same columns."""
    method = read_method(method)
    try:
        intersection = reader.read(values, settings)
    except InputError as error:
        return Result(None, error=_kept(error), attempted="" if method == AUTO else method)
    return analyze_intersection(intersection, method, settings)


def analyze_intersection(
    intersection: Intersection,
    method: str = AUTO,
    settings: Settings = DEFAULT_SETTINGS,
    bias: Bias = UNBIASED,
) -> Result:
    """``analyze`` for an intersection that has been read."""
    if method == AUTO:
        method = intersection.method or settings.methods[intersection.control or Control.SIGNAL]
    inputs = None
    try:
        inputs = Inputs(
            intersection, find_procedure(method, intersection.control), method, settings, bias
        )
        if intersection.layout and not inputs.procedure.many_legs:
            intersection.require_four_legs(inputs.procedure.title(method))
        warnings = _warnings(inputs)
        result = inputs.procedure.run(inputs)
    except InputError as error:
        return Result(inputs, error=_kept(error), attempted=method)
    return replace(result, notes=(*warnings, *result.notes)) if warnings else result


def analyze_revised(
    intersection: Intersection, revision: Revision, method: str, settings: Settings
) -> Result:
    """``analyze_intersection`` with some inputs changed."""
    try:
        changed = revised(intersection, revision)
    except InputError as error:
        return Result(None, error=_kept(error), attempted="" if method == AUTO else method)
    return analyze_intersection(changed, method, settings)


def find_procedure(method: str, control: Control | None) -> Procedure:
    """The procedure for a method and a control type, or the reason why there is none."""
    procedure = REGISTRY.get((method, control or Control.SIGNAL))
    if control is None and (procedure is None or procedure.controls != AS_IF_SIGNALIZED):
        message = tr(
            "control is empty, and {method} depends on it. Enter one of: {choices}.",
            method=method_label(method),
            choices=", ".join(control.value for control in Control),
        )
        raise InputError(message, "control")
    if procedure is None:
        control = control or Control.SIGNAL
        message = tr(
            "{method} has no procedure for control “{control}”. Use one of: {choices}.",
            method=method_label(method),
            control=control.value,
            choices=", ".join(methods_for(control)),
        )
        raise InputError(message, "method")
    return procedure


def _kept(error: InputError) -> InputError:
    """Its traceback would keep every caller's variables alive for as long as the result."""
    error.__context__ = None
    return error.with_traceback(None)


def _warnings(inputs: Inputs) -> list[str]:
    """Notes that any procedure shares. A bad value in a parameter it uses is raised instead."""
    intersection = inputs.intersection
    warnings = list(input_warnings(inputs))
    for name, fault in intersection.faults.items():
        if PARAMETERS[name].applies(inputs.procedure.key, inputs.method):
            raise fault
        warnings.append(tr("{fault} This method does not use it.", fault=fault))
    if "guessed" in intersection.given:
        guessed = ", ".join(intersection.given["guessed"][""].split())
        warnings.append(
            tr("These fields were guessed and are not yet confirmed: {fields}.", fields=guessed)
        )
    if intersection.control is None:
        warnings.append(
            tr("The field control is empty, so the intersection was analyzed as a signal.")
        )
    elif (
        intersection.control is not Control.SIGNAL and inputs.procedure.controls == AS_IF_SIGNALIZED
    ):
        warnings.append(tr("This is the result that the intersection would have if signalized."))
    return warnings
