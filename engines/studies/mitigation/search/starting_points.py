"""Where the search sets out from: the intersection as it is, retimed, and under other controls."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from ....common.errors import InputError
from ....common.translation import tr
from ....methods.critical_movement.loads import left_phasing
from ....methods.inputs import Inputs
from ....methods.registry import find_procedure
from ....methods.result import PhaseResult, Result
from ....model.intersection import Control, Intersection
from ....model.method_names import AUTO
from ....model.parameters import PARAMETERS
from ....model.revision import METHOD, Revision, given_keys, revised
from ...alternatives import depends_on_control
from ...control_conversion import CONTROLS, convert, count
from ...timing.optimizing import retime
from ..measures.design import Design
from ..options import Step
from ..wording import new_control
from .candidates import PeakStart, Retimed, StartingPoint

#: The most through lanes in one direction at which a control is proposed.
_WIDEST = {Control.ROUNDABOUT: 1, Control.AWSC: 2, Control.TWSC: 2}
#: An all-way stop is for streets of like volume: the lighter has this share of the traffic.
_LEAST_SIDE_STREET = 0.2


def starts(
    present: Mapping[str, Result],
    peaks: Mapping[str, Inputs],
    failing: Collection[str],
    asked: str,
    restrictable: Collection[str],
) -> Iterator[StartingPoint]:
    """``asked`` is the method that the user chose, which then grades every control; or auto."""
    inputs = next(iter(peaks.values()))
    pinned = _pinned(inputs, inputs.intersection.control or Control.SIGNAL, inputs.method)
    plain = {peak: PeakStart(*_setting_out(own, pinned, own.method)) for peak, own in peaks.items()}
    as_is = StartingPoint(plain, restrictable)
    yield as_is
    if inputs.procedure.key == "signal" and "ctrl_with" not in inputs.intersection.given:
        retimed = {
            peak: _retimed(start, present[peak].details.phases, passes=peak not in failing)
            for peak, start in plain.items()
        }
        if any(retimed[peak].plainer for peak in failing):
            yield StartingPoint(retimed, restrictable, as_is)

    busiest = as_is.inputs.intersection
    for kind, control, entry_lanes in _other_controls(busiest):
        method = _method_for(inputs, asked, control)
        if method:
            conversion = convert(busiest, control, entry_lanes)
            text = new_control(kind, busiest, revised(busiest, conversion.revision))
            changes = {**conversion.revision, **_pinned(inputs, control, method)}
            step = Step(kind, text, conversion.widened)
            with suppress(InputError):  # the method does not cover it
                converted = {
                    peak: PeakStart(*_setting_out(own, changes, method, step))
                    for peak, own in peaks.items()
                }
                yield StartingPoint(converted, restrictable)


def _setting_out(
    inputs: Inputs, changes: Revision, method: str, *steps: Step
) -> tuple[Inputs, Design]:
    read = revised(inputs.intersection, changes)
    if read.control is not inputs.intersection.control:
        read = replace(read, computed={})  # the neighbors' platoons were for the old control
    own = Inputs(read, find_procedure(method, read.control), method, inputs.settings)
    lanes = tuple(approach.lanes for approach in read.approaches)
    return own, Design(lanes, _phasing(own), changes, steps)


def _retimed(plain: PeakStart, phases: Sequence[PhaseResult], *, passes: bool) -> PeakStart:
    """``plain`` itself if its timing is proposed anyway, or cannot be bettered."""
    inputs, pinned = plain.inputs, plain.first.changes
    step = Step("retime", tr("Retime the signal"))
    if not all(phase.protected or phase.permitted for phase in phases):
        # Timing proposed afresh would drop a phase for pedestrians or trams alone.
        timing = {} if passes else retime(plain.present).revision
        start = _setting_out(inputs, {**pinned, **timing}, inputs.method, step)
        return PeakStart(*start, plain) if timing else plain
    cycle = () if inputs.get("sig_mode") == "coordinated" else ("cycle",)
    emptied = dict.fromkeys(given_keys(inputs.intersection, "split", "gmax", *cycle))
    start = _setting_out(inputs, {**pinned, **emptied}, inputs.method, step)
    return Retimed(*start, plain, passes=passes) if emptied else plain


def _phasing(inputs: Inputs) -> tuple[str | None, ...]:
    asks = PARAMETERS["left"].applies(inputs.procedure.key, inputs.method)
    approaches = inputs.intersection.approaches
    return tuple(
        left_phasing(inputs, approach) if asks and approach.lanes else None
        for approach in approaches
    )


def _pinned(inputs: Inputs, control: Control, method: str) -> Revision:
    """The change of ``method``, if any, that makes it the intersection's own method."""
    usual = inputs.settings.methods[control]
    if (inputs.intersection.method or usual) == method:
        return {}
    return {METHOD: None if usual == method else method}


def _other_controls(intersection: Intersection) -> Iterator[tuple[str, Control, int | None]]:
    """None has fewer through lanes than the streets, which would make it a bottleneck."""
    if intersection.control not in CONTROLS:
        return
    widest = max(count(approach.lanes, "T") for approach in intersection.entries)
    lighter = min(sum(approach.total for approach in street) for street in intersection.streets)
    stops = (Control.TWSC, Control.AWSC)
    for control in CONTROLS:
        if control in stops and intersection.control not in stops:
            continue  # nobody mitigates traffic by taking out a signal or a roundabout for signs
        if control is Control.AWSC and lighter < _LEAST_SIDE_STREET * intersection.total:
            continue
        if control is not intersection.control and widest <= _WIDEST.get(control, widest):
            yield control.value, control, 1
    if intersection.control is not Control.ROUNDABOUT and widest <= 2:
        double = [
            any(count(approach.lanes, turn) > 1 for turn in "LT")
            for approach in intersection.entries
        ]
        if any(double) and not all(double):
            yield "roundabout2", Control.ROUNDABOUT, None
        yield "roundabout2", Control.ROUNDABOUT, 2


def _method_for(inputs: Inputs, asked: str, control: Control) -> str | None:
    """What grades a new control; None where the method could not tell it from the old one."""
    present = inputs.intersection.control or Control.SIGNAL
    tells = depends_on_control(inputs.method, present)
    keeps = asked != AUTO or (tells and bool(inputs.intersection.method))
    method = inputs.method if keeps else inputs.settings.methods[control]
    return (
        method
        if depends_on_control(method, control) or (tells and control is Control.SIGNAL)
        else None
    )
