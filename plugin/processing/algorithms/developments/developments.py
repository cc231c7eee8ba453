"""Adding, changing and deleting a study's developments and their land uses."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
    QgsProcessingParameterGeometry,
)

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.common.units import Unit
from .....engines.common.values import to_word
from .....engines.studies.developments.capture import UseKind
from .....engines.studies.developments.development import Development, naming
from .....engines.studies.developments.distribution import counted_shares
from .....engines.studies.developments.land_use import MAX_SIZE, LandUse
from .....engines.studies.developments.library import find_use, starter_library
from .....engines.studies.developments.notation import (
    read_gates,
    read_legs,
    read_paths,
    read_streams,
)
from .....engines.studies.developments.rates import TripRate, read_equation, standard_period
from .....engines.studies.scenarios.scenario import BASE
from .....engines.studies.scenarios.state import StudyState
from ....developments.changing import (
    add_development,
    change_development,
    delete_development,
    switched,
)
from ....developments.driveways import bring_driveways
from ....developments.libraries import firm_library, load_library
from ....layers.intersections import IntersectionLayer
from ....scenarios import state_of
from ...base import Algorithm, intersection_layer
from ...parameters.choices import Choice
from ...parameters.options import number_parameter, optional_number
from ...parameters.scenarios import text_parameter
from ...parameters.site_parameters import SITE_LABELS
from ...run_context import RunContext


class _DevelopmentAlgorithm(Algorithm):
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputString("DEVELOPMENT", tr("Development")))
        yield intersection_layer()
        yield text_parameter("DEVELOPMENT", tr("Development"), optional=False)

    def execute(self, call: RunContext) -> dict[str, Any]:
        intersections = IntersectionLayer(call.layer())
        study, before = intersections.require_study(), state_of(intersections)
        with study.transaction():
            development = self.stored(call, intersections, before)
            bring_driveways(study, before, intersections.layer.crs(), development)
        state = state_of(intersections)
        said = (
            text
            for name in _open_in(state, development)[:1]
            for traffic in (state.at_peak(peak).site_traffic(name) for peak in state.peak_names)
            for text in (*traffic.problems, *traffic.notes)
        )
        call.log(warnings=dict.fromkeys(said))
        return {"DEVELOPMENT": development.name}

    def stored(
        self, call: RunContext, intersections: IntersectionLayer, state: StudyState
    ) -> Development:
        study, name = intersections.require_study(), call.get("String", "DEVELOPMENT")
        return change_development(study, name, lambda old: self.changed(call, state, old))

    def changed(self, call: RunContext, state: StudyState, old: Development) -> Development:
        raise NotImplementedError


class ChangeDevelopment(_DevelopmentAlgorithm):
    key = "change_development"
    title = tr_later("Change development")
    about = tr_later(
        "Takes the parameters of Add development. What is left empty stays as it is, and a dash "
        "clears a list."
    )

    def declare(self) -> Iterable[Any]:
        yield from self.site_parameters()
        yield text_parameter("NEW_NAME", tr("New name"))

    def site_parameters(self) -> Iterable[Any]:
        yield from super().declare()
        roles = {"project": tr("The project"), "background": tr("Background traffic")}
        yield Choice("ROLE", tr("Role"), roles, None)
        yield text_parameter("SCENARIOS", tr("Scenarios in which it opens, separated by ;"))
        yield text_parameter("CLOSED", tr("Scenarios in which it closes, separated by ;"))
        yield QgsProcessingParameterGeometry("PLACE", tr("Point or outline"), optional=True)
        for name, label in SITE_LABELS.items():
            yield text_parameter(name, tr(label))
        yield QgsProcessingParameterBoolean(
            "COUNTED", tr("Take the gates' shares from the counts"), False
        )
        yield number_parameter("WALK", tr("Walk between uses"), 0, 10_000)
        yield number_parameter("CAPTURE_CAP", tr("Internal capture cap, %"), 0, 100)
        roundings = {"nearest": tr("To the nearest trip"), "down": tr("Down to a whole trip")}
        yield Choice("ROUNDING", tr("Rounding of internal trips"), roundings, None)
        yield number_parameter("PASS_BY_CAP", tr("Pass-by cap, % of passing traffic"), 0, 100)
        yield text_parameter("HOUR", tr("Rates to use if the study names no peak"))

    def changed(self, call: RunContext, state: StudyState, old: Development) -> Development:
        new = old
        for parameter, is_open in (("SCENARIOS", True), ("CLOSED", False)):
            for name in state.scenarios.find_all(call.get("String", parameter)):
                new = switched(new, state.scenarios, name, is_open)
        scenario = next(iter(_open_in(state, new)), BASE)

        def text(name: str) -> str:
            return str(call.get("String", name)).strip().removeprefix("-")

        def place() -> str:
            return str(call.get("Geometry", "PLACE", call.layer().crs()).asWkt())

        def walk() -> float:
            length: float = call.get("Double", "WALK")
            return Unit.LENGTH.from_metric(length) if state.settings.metric else length

        readers: dict[str, tuple[str, Any]] = {
            "NEW_NAME": ("name", lambda: call.get("String", "NEW_NAME")),
            "ROLE": ("project", lambda: call.key("ROLE") == "project"),
            "PLACE": ("place", place),
            "ACCESS": ("access", lambda: read_legs(text("ACCESS"))),
            "GATES": ("gates", lambda: read_gates(text("GATES"))),
            "PATHS": (
                "paths",
                lambda: read_paths(text("PATHS"), state.finder(scenario), new.access),
            ),
            "PASS_BY_FROM": ("pass_by", lambda: read_streams(text("PASS_BY_FROM"))),
            "DIVERTED_FROM": ("diverted", lambda: read_streams(text("DIVERTED_FROM"))),
            "WALK": ("walk", walk),
            "CAPTURE_CAP": ("capture_cap", lambda: call.get("Double", "CAPTURE_CAP")),
            "ROUNDING": ("round_down", lambda: call.key("ROUNDING") == "down"),
            "PASS_BY_CAP": ("pass_by_cap", lambda: call.get("Double", "PASS_BY_CAP")),
            "HOUR": ("hour", lambda: standard_period(text("HOUR"))),
        }
        with naming(old):
            for parameter, (field, read) in readers.items():
                if call.given(parameter):
                    new = replace(new, **{field: read()})
            if call.get("Boolean", "COUNTED"):
                fields = state.street_volumes(scenario)
                gates = counted_shares(state.finder(scenario), new, fields, list(new.gates))
                new = replace(new, gates=gates)
        return new


class AddDevelopment(ChangeDevelopment):
    key = "add_development"
    title = tr_later("Add development")
    about = tr_later(
        "Adds a development to a study, as the project or as background traffic. It opens in the "
        "scenarios that you name and in those under them. Give it land uses with Set land use."
    )

    def declare(self) -> Iterable[Any]:
        return self.site_parameters()

    def stored(
        self, call: RunContext, intersections: IntersectionLayer, state: StudyState
    ) -> Development:
        study, empty = intersections.require_study(), Development(call.get("String", "DEVELOPMENT"))
        development = self.changed(call, state, empty)
        if not development.switches:
            call.log(warnings=[tr("It is open in no scenario, so it adds no traffic yet.")])
        return add_development(study, development)


class DeleteDevelopment(_DevelopmentAlgorithm):
    key = "delete_development"
    title = tr_later("Delete development")
    about = tr_later("Deletes a development and its trips. Its driveways stay.")

    def execute(self, call: RunContext) -> dict[str, Any]:
        name = call.get("String", "DEVELOPMENT")
        delete_development(IntersectionLayer(call.layer()).require_study(), name)
        return {"DEVELOPMENT": name}


class DeleteLandUse(_DevelopmentAlgorithm):
    key = "delete_land_use"
    title = tr_later("Delete land use")
    about = tr_later("Takes a land use out of a development.")

    def declare(self) -> Iterable[Any]:
        yield from super().declare()
        yield text_parameter("USE", tr("Land use"), optional=False)
        yield QgsProcessingParameterBoolean("REMOVED", tr("An existing use that is removed"), False)

    def changed(self, call: RunContext, state: StudyState, old: Development) -> Development:
        at = _position(call, old)
        if at == len(old.uses):
            with naming(old):
                raise CapacityError(
                    tr("It has no land use {name}.", name=call.get("String", "USE"))
                )
        return replace(old, uses=(*old.uses[:at], *old.uses[at + 1 :]))


class SetLandUse(DeleteLandUse):
    key = "set_land_use"
    title = tr_later("Set land use")
    about = tr_later(
        "Adds a land use to a development, or changes the one of that name. A new one takes its "
        "rates from the library, unless you give TRIPS: a rate (0.51), a line (T = 0.43 X + 20.5), "
        "a curve (Ln(T) = 0.76 Ln(X) + 3.95), a share (8% of daily) or a number (120 trips)."
    )

    def declare(self) -> Iterable[Any]:
        yield from super().declare()
        yield number_parameter("SIZE", tr("Size"), 0, MAX_SIZE)
        yield QgsProcessingParameterFile("LIBRARY", tr("Rate library"), optional=True)
        yield text_parameter("PERIOD", tr("The peak of the next four, or Daily"))
        yield text_parameter("TRIPS", tr("Rate, equation or trips"))
        yield number_parameter("ENTERING", tr("In, %"), 0, 100)
        yield number_parameter("PASS_BY", tr("Pass-by, %"), 0, 100)
        yield number_parameter("DIVERTED", tr("Diverted, %"), 0, 100)
        yield Choice(
            "KIND", tr("Kind, for internal capture"), {k.value: k.label for k in UseKind}, None
        )
        yield text_parameter("UNIT", tr("Unit"))
        yield text_parameter("SOURCE", tr("Source"))
        yield number_parameter("OTHER_MODES", tr("Other modes, %"), 0, 100)
        yield number_parameter("OCCUPANCY", tr("Persons per vehicle"), 1, 10)

    def changed(self, call: RunContext, state: StudyState, old: Development) -> Development:
        at, name = _position(call, old), call.get("String", "USE").strip()
        with naming(old):
            if call.given("LIBRARY"):
                use = find_use(load_library(call.get("File", "LIBRARY")), name)
                if at < len(old.uses):
                    use = replace(old.uses[at], unit=use.unit, rates=use.rates, source=use.source)
            elif at < len(old.uses):
                use = old.uses[at]
            else:
                typed = call.given("TRIPS")
                use = (
                    LandUse(name)
                    if typed
                    else find_use([*firm_library(), *starter_library()], name)
                )
            use = replace(_with_rate(call, use), removed=call.get("Boolean", "REMOVED"))
        for field, kind in _USE_FIELDS.items():
            if call.given(field.upper()):
                use = replace(use, **{field: call.get(kind, field.upper())})
        if call.given("KIND"):
            use = replace(use, kind=UseKind(call.key("KIND")))
        return replace(old, uses=(*old.uses[:at], use, *old.uses[at + 1 :]))


_USE_FIELDS = {
    "size": "Double", "unit": "String", "source": "String",
    "other_modes": "Double", "occupancy": "Double",
}  # fmt: skip


def _with_rate(call: RunContext, use: LandUse) -> LandUse:
    numbers = {name: optional_number(call, name.upper()) for name in TripRate._fields[1:]}
    changes = {name: number for name, number in numbers.items() if number is not None}
    if call.given("TRIPS"):
        changes["equation"] = read_equation(call.get("String", "TRIPS"))
    if changes and not call.given("PERIOD"):
        raise CapacityError(tr("Name the peak that the rate and its shares are for, in PERIOD."))
    return use.with_rate(call.get("String", "PERIOD"), **changes) if changes else use


def _position(call: RunContext, development: Development) -> int:
    """Of the use that is named; past the last if there is none."""
    wanted = to_word(call.get("String", "USE")), call.get("Boolean", "REMOVED")
    return [*((to_word(use.name), use.removed) for use in development.uses), wanted].index(wanted)


def _open_in(state: StudyState, development: Development) -> list[str]:
    return [name for name in state.scenarios.names if state.is_open(development, name)]


ALGORITHMS = (AddDevelopment, ChangeDevelopment, DeleteDevelopment, SetLandUse, DeleteLandUse)
