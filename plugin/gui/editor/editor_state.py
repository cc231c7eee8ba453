"""The intersection that the editor shows, read as far as its inputs allow."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from ....engines.common.errors import InputError
from ....engines.common.translation import tr
from ....engines.common.values import printed, to_number, to_text
from ....engines.documents.tables.inputs import value_text
from ....engines.methods.inputs import Inputs, Origin
from ....engines.methods.registry import find_procedure
from ....engines.methods.result import Result
from ....engines.model.field_entry import guessed_fields, known_field, narrower_fields
from ....engines.model.field_reader import read_intersection
from ....engines.model.fields import Field, Role, input_field
from ....engines.model.intersection import Control, Intersection
from ....engines.model.lanes import ALL_TURNS, SECOND_TURNS, TURNS, other_hand
from ....engines.model.legs import APPROACHES, leg_label
from ....engines.model.parameters import PARAMETERS, Parameter, parameters_of
from ....engines.model.settings import Settings
from ....engines.studies.timing.optimizing import adopted_timing
from ....engines.studies.timing_edits import following_changes

#: Importers fill these in, so they are shown only where they hold something.
_NOTES = ("legs", "on_hold", "waits_for", "guessed")
_PHASING = {"prot", "perm", "rings"}


class FieldState(NamedTuple):
    text: str
    placeholder: str = ""  #: what applies while the field is empty
    hint: str = ""
    mark: str = ""  #: "guessed", or "own" where a scenario differs from its parent


class EditorState:
    def __init__(
        self,
        fields: Mapping[str, Any],
        result: Result,
        settings: Settings,
        inherited: Mapping[str, Any] | None = None,
    ) -> None:
        self.fields = fields
        self.result = result
        self.settings = settings
        self.inherited = inherited
        self.intersection = (
            result.inputs.intersection if result.inputs else _draft(fields, settings)
        )
        self.inputs = result.inputs or self._expected_inputs()

    @cached_property
    def approaches(self) -> tuple[str, ...]:
        """The four places, and any further approach that has lanes or volumes."""
        meanings = [field for name in self.fields if (field := input_field(name))]
        used = {field.place for field in meanings if field.role in (Role.LANES, Role.VOLUME)}
        places = [approach.name for approach in self.intersection.approaches]
        every = len(used) < 4 or self.intersection.layout is not None
        return tuple(name for name in APPROACHES if name in used or (name in places and every))

    @cached_property
    def turns(self) -> tuple[str, ...]:
        """With the second turns, where there may be any."""
        filled = (field.turn for name in self.fields if (field := input_field(name)))
        many = self.intersection.layout or any(turn in SECOND_TURNS for turn in filled)
        return ALL_TURNS if many else tuple(TURNS)

    def has_movement(self, approach: str, turn: str) -> bool:
        """Whether a leg lies that way, or the movement has a volume all the same."""
        return (
            self._exits is None or approach + turn in self._exits or approach + turn in self.fields
        )

    @cached_property
    def _exits(self) -> dict[str, str] | None:
        """The leg by which each movement leaves; None for the four places, where that is plain."""
        intersection = self.intersection
        if intersection.layout is None:
            return None
        return {
            approach.label(turn): leg.name
            for approach in intersection.approaches
            for turn, leg in intersection.exits(approach).items()
        }

    @cached_property
    def parameters(self) -> list[Parameter]:
        """Those of its method and control, those of the drawing, and one that is at fault."""
        inputs = self.inputs
        own = parameters_of(inputs.procedure.key, inputs.method) if inputs else []
        used = {parameter.name for parameter in own}
        return [
            parameter
            for parameter in PARAMETERS.values()
            if (
                parameter.name in used
                and (parameter.name in self.fields or parameter.name not in _NOTES)
            )
            or not parameter.used_by
            or parameter.name in self.intersection.faults
            or parameter is self.error_parameter
        ]

    @property
    def usual_method(self) -> str:
        return self.settings.methods[self.intersection.control or Control.SIGNAL]

    @property
    def method_is_borrowed(self) -> bool:
        """Whether the result is by a method that was chosen for the whole layer, not its own."""
        return self.result.method not in ("", self.intersection.method or self.usual_method)

    @property
    def error_field(self) -> str:
        return self.result.error.field if self.result.error else ""

    @property
    def error_parameter(self) -> Parameter | None:
        field = input_field(self.error_field)
        return field.parameter if field else None

    @cached_property
    def phases(self) -> list[int]:
        """Those that run or have fields; for a signal with none, the usual eight."""
        numbers = {phase.number for phase in self.result.details.phases}
        for name in (*self.fields, self.error_field):
            field = input_field(name)
            if field and field.place.startswith("p"):
                numbers.add(int(field.place[1:]))
        return sorted(numbers or range(1, 9))

    @cached_property
    def proposed(self) -> dict[str, object]:
        """The timing that the engine proposed, where the intersection has none of its own."""
        return {
            name: v for name, v in adopted_timing(self.result).items() if name not in self.fields
        }

    def with_proposal(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        """The changes, with what keeps the timing whole.

        One phase or split means nothing alone, so it brings the rest of the proposal along.
        """
        following = following_changes(self.result, changes)
        changed = {name.rpartition("_")[2] for name, value in changes.items() if value is not None}
        if "split" in changed:
            return {**self.proposed, **following, **changes}
        phasing = _PHASING if changed & _PHASING else set()
        kept = {name: v for name, v in self.proposed.items() if name.rpartition("_")[2] in phasing}
        return {**kept, **following, **changes}

    def borrow_defaults(self, earlier: EditorState) -> None:
        """Show the derived defaults of a moment ago, since finding them takes a second analysis."""
        self._worked_out = earlier._worked_out

    def state(self, name: str) -> FieldState:
        field, text = known_field(name), to_text(self.fields.get(name))
        placeholder, origin = ("", "") if text else self._fallback(field)
        mark = ""
        if name in guessed_fields(self.fields):
            mark, origin = "guessed", tr("guessed, not yet confirmed")
        elif self.inherited is not None:
            parent = to_text(self.inherited.get(name))
            if parent != text:
                value = parent or tr("empty")
                mark, origin = "own", tr("this scenario's own; inherited: {value}", value=value)
            elif text:
                origin = tr("inherited")
        about = tr(field.parameter.help) if field.parameter and field.parameter.help else ""
        if self._exits and name in self._exits:
            about = tr("It leaves by the {leg}.", leg=leg_label(self._exits[name]))
        said = f"{name} = {text or placeholder}" if text or placeholder else name
        if field.role is Role.VOLUME and "." in text and (volume := to_number(text) or 0) >= 1:
            text = printed(volume, 0)  # growth leaves fractions, which the hint shows
        return FieldState(
            text, placeholder, f"{said}{f' ({origin})' * bool(origin)}\n{about}", mark
        )

    def _fallback(self, field: Field) -> tuple[str, str]:
        """The value that applies to an empty field, and where it comes from."""
        parameter, inputs = field.parameter, self.inputs
        if parameter is None or inputs is None:
            return "", ""
        if field.name in self.proposed:
            return to_text(self.proposed[field.name]), tr("proposed")
        narrower = narrower_fields(self.fields, field.name) if field.place else []
        if narrower:
            texts = [to_text(self.fields[name]) for name in narrower]
            listed = ", ".join(f"{name} {text}" for name, text in zip(narrower, texts))
            shown = " ".join(dict.fromkeys(texts)) if parameter.narrow else "…"
            return shown, tr("set in {fields}", fields=listed)
        turn = other_hand(field.turn) if self.intersection.mirrored else field.turn
        value = inputs.get(parameter.name, field.place, turn)
        if value is None:
            value = self._worked_out.get((parameter.name, field.place, turn))
        if value is None:
            return "", ""
        origin = inputs.origin(parameter.name, field.place, turn)
        source = tr("from a wider field") if origin is Origin.NODE else tr(origin.value)
        return value_text(parameter, value, self.intersection), source

    @cached_property
    def _worked_out(self) -> dict[tuple[str, str, str], Any]:
        """Defaults that the engine derives from the intersection."""
        used = self.result.inputs.used() if self.result.inputs and not self.result.error else []
        return {(entry.parameter.name, entry.place, entry.turn): entry.value for entry in used}

    def _expected_inputs(self) -> Inputs | None:
        intersection = self.intersection
        for method in (self.result.method, intersection.method, self.usual_method):
            with suppress(InputError):
                procedure = find_procedure(method, intersection.control)
                return Inputs(intersection, procedure, method, self.settings)
        return None


def _draft(fields: Mapping[str, Any], settings: Settings) -> Intersection:
    """The intersection without the fields that cannot be read."""
    readable = dict(fields)
    while True:
        try:
            return read_intersection(readable, settings, draft=True)
        except InputError as error:
            if readable.pop(error.field, None) is None:  # no layout: leave out the approaches
                meanings = {name: input_field(name) for name in readable}
                placed = [name for name, field in meanings.items() if field and field.place]
                readable = {name: readable[name] for name in readable if name not in placed}
                readable = readable if placed else {}
