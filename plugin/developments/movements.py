"""The make-up of one movement's volume, for a hint or a card on the map."""

from __future__ import annotations

from contextlib import suppress

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.common.values import printed
from ...engines.documents.markup import cell, element
from ...engines.studies.scenarios.make_up import make_up
from ...engines.studies.scenarios.scenario import BASE
from ..layers.intersections import IntersectionLayer
from ..scenarios import scenario_of, state_of
from ..scenarios.features import keys_of


def make_up_hint(intersections: IntersectionLayer, feature_id: int, movement: str) -> str:
    """Rich text: the count, growth and each development's trips, and their sum.

    It is empty outside a scenario, and for a field that is no volume there.
    """
    scenario = scenario_of(intersections.layer)
    with suppress(CapacityError):  # the analysis reports it
        for key in keys_of(intersections, [feature_id]) if scenario != BASE else ():
            state = state_of(intersections)
            parts = make_up(state, scenario, key) if key in state.sites(scenario) else {}
            if found := parts.get(movement):
                rows = [
                    cell(label, "left") + cell(f"{'+' * (at > 0 and n > 0)}{printed(n, 1)}")
                    for at, (label, n) in enumerate(found.lines)
                ]
                total = element("b", tr("Volume")), element("b", printed(found.volume, 1))
                rows.append('<td>{}</td><td align="right">{}</td>'.format(*total))
                body = "".join(f"<tr>{row}</tr>" for row in rows)
                problems = (element("p", text) for text in state.site_traffic(scenario).problems)
                return f'<table cellspacing="0" cellpadding="2">{body}</table>{"".join(problems)}'
    return ""
