"""Adding, changing and deleting driveways, and giving them to the scenarios that need them."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.common.values import quoted
from ...engines.network.links import Leg
from ...engines.studies.developments.development import Development, find_development, naming
from ...engines.studies.developments.driveways import AccessType, lanes_for_access, rejoined
from ...engines.studies.developments.editing.scenarios import with_changes, with_intersections
from ...engines.studies.scenarios.scenario import BASE, Scenario, Scenarios
from ...engines.studies.scenarios.state import StudyState
from ..layers.adding import next_id
from ..layers.intersections import IntersectionLayer
from ..network.mapped import MappedNetwork
from ..scenarios import state_of
from ..scenarios.store import change_scenarios
from ..storage.study import Study
from .changing import change_development, switched
from .street_spots import split_street

_OF_A_LINK = ("_from", "_dist", "_bend")
_INSIDE = 250  # feet from a driveway, where its site is taken to lie

_Changes = Mapping[str, Mapping[str, Any]]


def add_driveway(
    intersections: IntersectionLayer,
    scenario: str,
    point: QgsPointXY,
    access: AccessType = AccessType.FULL,
    development: str = "",
) -> Leg:
    """Split the nearest street in a scenario. Returns the leg into the site.

    The site is on the side of ``development``, which gains the access, or else of ``point``.
    """
    study, state = intersections.require_study(), state_of(intersections)
    if scenario == BASE:
        raise CapacityError(
            tr("A new driveway belongs to a scenario, such as Build. Show that scenario first.")
        )
    crs = intersections.layer.crs()
    place = find_development(state.developments, development).place if development else ""
    site = QgsGeometry.fromWkt(place).centroid().asPoint() if place else point
    with study.transaction():
        int_id = str(next_id(intersections, 1))
        mapped = _mapped(state, crs, scenario)
        made, at = split_street(mapped, state.finder(scenario), int_id, point, site, access)

        def laid(family: Scenarios) -> Scenarios:
            places = {int_id: QgsGeometry.fromPointXY(at).asWkt()}
            family = with_changes(state, family, scenario, made.changes, places)
            return _linked_below(state, crs, family, scenario, made.access, made.changes)

        change_scenarios(study, laid)
        if development:
            served = change_development(
                study, development, lambda d: replace(d, access=(*d.access, made.access))
            )
            bring_driveways(study, state, crs, served)
    return made.access


def site_beside(intersections: IntersectionLayer, scenario: str, leg: Leg) -> QgsPointXY:
    """A point inside the site that an access leg leads to."""
    mapped = _mapped(state_of(intersections), intersections.layer.crs(), scenario)
    return _ends(mapped, leg)[1]


def change_access(intersections: IntersectionLayer, leg: Leg, access: AccessType) -> None:
    """Allow other turns at a driveway, in each scenario that adds it."""
    state = state_of(intersections)

    def changed(family: Scenarios) -> Scenarios:
        for name in _adding(state, leg.int_id):
            lanes = lanes_for_access(state.finder(name), leg, access)
            family = with_changes(state, family, name, {leg.int_id: lanes})
        return family

    change_scenarios(intersections.require_study(), changed)


def delete_driveway(intersections: IntersectionLayer, int_id: str) -> None:
    """Join its neighbors again. The developments that it served lose that access."""
    study, state = intersections.require_study(), state_of(intersections)

    def lifted(family: Scenarios) -> Scenarios:
        for name in _adding(state, int_id):
            family = _lifted(state, family, name, int_id)
        return family

    with study.transaction():
        change_scenarios(study, lifted)
        for each in state.developments:
            change_development(
                study,
                each.name,
                lambda d: replace(d, access=tuple(leg for leg in d.access if leg.int_id != int_id)),
            )


def own_driveways(state: StudyState, development: Development) -> list[str]:
    """Those that a scenario adds, and that serve no other development."""
    others = (each for each in state.developments if each.key != development.key)
    shared = {leg.int_id for each in others for leg in each.access}
    return [
        int_id
        for int_id in dict.fromkeys(leg.int_id for leg in development.access)
        if int_id not in shared
        if any(
            int_id in s.added and int_id in state.finder(s.name).driveways for s in state.scenarios
        )
    ]


def open_development(intersections: IntersectionLayer, name: str, scenario: str, on: bool) -> None:
    """Open a development in a scenario, with its driveways; or close it there."""
    study, state = intersections.require_study(), state_of(intersections)
    crs = intersections.layer.crs()
    with study.transaction():
        opened = change_development(
            study, name, lambda d: switched(d, state.scenarios, scenario, on)
        )
        bring_driveways(study, state, crs, opened)


def bring_driveways(
    study: Study, state: StudyState, crs: QgsCoordinateReferenceSystem, development: Development
) -> None:
    """Give a development's driveways, under the same ids, to each scenario in which it is open."""

    def brought(family: Scenarios) -> Scenarios:
        for name in _below(family, BASE):
            is_open = development.is_open([each.key for each in family.lineage(name)])
            for leg in development.access if is_open else ():
                sources = [each for each in family if leg.int_id in each.added]
                if sources and not any(leg.int_id in each.added for each in family.lineage(name)):
                    now = state.having(family)
                    if leg.int_id in now.finder(sources[0].name).driveways:
                        family = _brought(now, crs, name, sources, leg)
        return family

    with naming(development):
        change_scenarios(study, brought)


def _brought(
    state: StudyState,
    crs: QgsCoordinateReferenceSystem,
    name: str,
    sources: list[Scenario],
    leg: Leg,
) -> Scenarios:
    """A copy of a driveway in a scenario. Those under it give theirs up, and inherit this one."""
    family, int_id = state.scenarios, leg.int_id
    ends = _ends(_mapped(state, crs, sources[0].name), leg)
    for source in sources:
        if source.name in _below(family, name):
            family = _lifted(state.having(family), family, source.name, int_id)
    state = state.having(family)
    made, _ = split_street(_mapped(state, crs, name), state.finder(name), int_id, *ends)
    family = family.replacing(name, with_intersections(family[name], sources[0], [int_id]))
    unlinked = {key: None for key in sources[0].changes[int_id] if key.endswith(_OF_A_LINK)}
    links = _links(made.changes)
    links[int_id] = {**unlinked, **links[int_id]}
    return _linked_below(state, crs, with_changes(state, family, name, links), name, leg, links)


def _linked_below(
    state: StudyState,
    crs: QgsCoordinateReferenceSystem,
    family: Scenarios,
    name: str,
    leg: Leg,
    touched: Collection[str],
) -> Scenarios:
    """Later scenarios may have driveways of their own on the link that a new one splits.

    ``family`` has the new driveway, and ``state`` does not.
    """
    for below in (each for each in _below(family, name) if family[each].added):
        ends = _ends(_mapped(state.having(family), crs, name), leg)
        made, _ = split_street(_mapped(state, crs, below), state.finder(below), leg.int_id, *ends)
        if made.changes.keys() != set(touched):
            family = _relinked(state, family, below, _links(made.changes), touched)
    return family


def _lifted(state: StudyState, family: Scenarios, name: str, int_id: str) -> Scenarios:
    parent = {key: site.fields for key, site in state.background(family[name].parent).items()}
    touched = rejoined(state.finder(name), int_id, parent)
    for each in (name, *_below(family, name)):
        family = family.replacing(each, with_intersections(family[each], Scenario(""), [int_id]))
        if (
            each == name
            or family[each].added
            or not touched.keys().isdisjoint(family[each].changes)
        ):
            present = int_id in state.finder(each).driveways
            links = rejoined(state.finder(each), int_id, parent) if present else {}
            family = _relinked(state, family, each, links, touched)
    return family


def _relinked(
    state: StudyState, family: Scenarios, name: str, links: _Changes, touched: Collection[str]
) -> Scenarios:
    """With ``links``. Other links of the ``touched`` intersections stay as ``state`` has them."""
    before, now = state.background(name), state.having(family).background(name)
    wanted = {}
    for key in {*touched, *links} & now.keys():
        old = before[key].fields if key in before else {}
        kept = {field: old.get(field) for field in now[key].fields if field.endswith(_OF_A_LINK)}
        wanted[key] = {**kept, **links.get(key, {})}
    return with_changes(state, family, name, wanted)


def _links(changes: _Changes) -> dict[str, dict[str, Any]]:
    return {
        key: {name: value for name, value in own.items() if name.endswith(_OF_A_LINK)}
        for key, own in changes.items()
    }


def _below(family: Scenarios, name: str) -> list[str]:
    """Parents come before their children."""
    return [
        each
        for child in family.children(name)
        for each in (child.name, *_below(family, child.name))
    ]


def _adding(state: StudyState, int_id: str) -> list[str]:
    names = [each.name for each in state.scenarios if int_id in each.added]
    if not names or int_id not in state.finder(names[0]).driveways:
        raise CapacityError(
            tr("No scenario adds a driveway with the int_id {id}.", id=quoted(int_id))
        )
    return names


def _ends(mapped: MappedNetwork, leg: Leg) -> tuple[QgsPointXY, QgsPointXY]:
    """A driveway's place, and a point inside its site."""
    stub = mapped.stub(leg, _INSIDE)
    if stub is None:
        raise CapacityError(tr("The driveway {id} has no place on the map.", id=leg.int_id))
    return stub[1], stub[0]


def _mapped(state: StudyState, crs: QgsCoordinateReferenceSystem, name: str) -> MappedNetwork:
    return MappedNetwork(state.background(name), crs, state.settings)
