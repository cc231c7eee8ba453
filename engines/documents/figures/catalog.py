"""The figures of one study: its area, its volumes and its lanes."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from ...common.translation import tr
from ...common.values import printed, to_number, to_text
from ...model.fields import MOVEMENTS
from ...model.lanes import ALL_TURNS, turns_of
from ...model.legs import APPROACHES
from ...model.method_names import control_label
from ...network.links import Leg
from ...network.paths import PathFinder
from ...network.shapes import Position
from ...studies.developments.development import Development
from ...studies.developments.driveways import driveways_in
from ..document import Block, Picture, illustrated, of_several
from ..drawing import Drawing, box
from ..printed_table import PAGE_WIDTH
from ..results import StudyResults
from .callout import GRAY, Callout, TurnArrow
from .callout_sheets import CalloutSheet, callout_sheets
from .sketch import Sketch, SketchPlan

#: For a peak: vehicles per hour by intersection, then by movement.
Volumes = Callable[[str], Mapping[str, Mapping[str, Any]]]

_AREA = complex(PAGE_WIDTH - 2, 290)
_MOST_APART = 4  # callouts, up to which a figure of some intersections leaves out the others
_MOST_SKETCHED = 60  # intersections, past which their markers would crowd the study area


class StudyFigures:
    def __init__(
        self,
        results: StudyResults,
        positions: Mapping[str, Position],
        sites: Sequence[complex] = (),
        moved: Mapping[str, int] | None = None,
    ) -> None:
        """``sites`` are as in ``SketchPlan``. ``moved`` has the cells of callouts that were."""
        self._results, self._sites, self._moved = results, sites, moved or {}
        self._sheets: list[CalloutSheet] | None = None
        self._places = {key: complex(x, -y) for key, (x, y) in positions.items()}

    def area(self, key: str, name: str) -> list[Block]:
        note = tr("A schematic. The numbers are those of the intersections in every table.")
        return self._schematic(key, tr("Study area"), note, name, {})

    def distribution(self, key: str, name: str, development: Development) -> list[Block]:
        sites = self._results.state.sites(name)
        driveways = driveways_in({own: site.fields for own, site in sites.items()})
        finder = PathFinder(self._results.state.network(name), driveways)
        labels = {
            finder.outermost(gate): _paired(
                list(dict.fromkeys(f"{round(share, 1):g} %" for share in shares))
            )
            for gate, shares in development.gates.items()
            if any(shares)
        }
        title = tr("Trip distribution: {name}", name=development.name)
        note = tr("Shares of the new trips. Where they differ, outbound shares are in parentheses.")
        return self._schematic(key, title, note, name, labels) if labels else []

    def _schematic(
        self, key: str, title: str, note: str, name: str, labels: Mapping[Leg, str]
    ) -> list[Block]:
        if not self._places or len(self._results.keys) > _MOST_SKETCHED:
            return []

        def draw() -> Drawing:
            sketch = Sketch(self._plan(name), self._keys(name), 1 + 1j, _AREA, 40)
            shapes = [box(1 + 1j, _AREA, color=GRAY), *sketch.streets(), *sketch.markers()]
            shapes += (
                sketch.leg_labels(labels) if labels else sketch.street_names(self._streets(name))
            )
            return Drawing(PAGE_WIDTH, _AREA.imag + 2, shapes)

        return illustrated(key, [Picture(title, draw)], note)

    def total_volumes(self, key: str, name: str) -> list[Block]:
        def volumes(peak: str) -> dict[str, Mapping[str, Any]]:
            cases = self._results.by_peak[peak].cases[name]
            return {own: case.site.fields for own, case in cases.items()}

        title = tr("Peak-hour volumes, {name}", name=self._results.title(name))
        return self._volumes(key, title, name, volumes, zeros=True)

    def trips(self, key: str, title: str, name: str, trips: Volumes) -> list[Block]:
        """Only the movements that have some are drawn."""
        return self._volumes(key, title, name, trips, zeros=False)

    def _volumes(
        self, key: str, title: str, name: str, volumes: Volumes, *, zeros: bool
    ) -> list[Block]:
        """Two peaks to a figure, at those of a scenario's intersections that ``volumes`` has."""
        peaks, blocks = self._results.peaks, []
        present = {own for peak in peaks for own in volumes(peak)}
        keys = [own for own in self._keys(name) if own in present]
        for at in range(0, len(peaks), 2):
            pair = peaks[at : at + 2]
            hours = _paired(pair)
            note = tr("Volumes are in vehicles per hour.")
            if not zeros:
                note += " " + tr("Movements that are not shown have none of these trips.")
            callouts = partial(self._volume_callouts, name, pair, volumes, zeros)
            pictures = self._pictures(f"{title}, {hours}" if hours else title, name, callouts, keys)
            blocks += illustrated(f"{key}:{at}" if at else key, pictures, note)
        return blocks

    def lanes(self, key: str, name: str, against: str | None = None) -> list[Block]:
        """With ``against``, only the intersections that differ from that scenario's."""
        callouts = self.lane_callouts(name, against)
        title = tr("Lanes and control, {name}", name=self._results.title(name))
        note = tr("Each arrow is a lane.")
        if against is not None:
            note += " " + tr(
                "Only intersections that differ from {name} are shown. * marks what is new.",
                name=self._results.title(against),
            )
        return illustrated(key, self._pictures(title, name, lambda: callouts, list(callouts)), note)

    def sheets(self) -> list[CalloutSheet]:
        """An intersection has the same place in the figures of every scenario."""
        if self._sheets is None:
            plan = self._plan(self._results.widest)
            self._sheets = callout_sheets(plan, self._results.keys, self._moved)
        return self._sheets

    def lane_callouts(self, name: str, against: str | None = None) -> dict[str, Callout]:
        state, found = self._results.first.state, {}
        for key in self._keys(name):
            fields = state.sites(name)[key].fields
            earlier = state.sites(name if against is None else against).get(key)
            before = earlier.fields if earlier else {}
            control = control_label(fields.get("control"))
            if not earlier or control != control_label(before.get("control")):
                control += "*"
            approaches = {  # a new intersection is marked once, at its control
                a: _lane_arrows(fields, before if earlier else fields, a)
                for a in APPROACHES
                if _lanes(fields, a)
            }
            same = all(_lanes(fields, own) == _lanes(before, own) for own in APPROACHES)
            if against is None or not same or control.endswith("*"):
                found[key] = self._callout(key, fields, approaches, control or tr("Signal"))
        return found

    def _volume_callouts(
        self, name: str, peaks: Sequence[str], volumes: Volumes, zeros: bool
    ) -> dict[str, Callout]:
        by_peak, found = [volumes(peak) for peak in peaks], {}
        for key in self._keys(name):
            fields = self._results.first.cases[name][key].site.fields
            own = [one.get(key, {}) for one in by_peak]
            turns = (*ALL_TURNS[1:], "U") if self._keeps_left(fields) else ALL_TURNS
            approaches = {}
            for approach in APPROACHES:
                served = {turn for lane in _lanes(fields, approach) for turn in turns_of(lane)}
                arrows = [
                    TurnArrow(turn, _paired([_volume(one, approach + turn) for one in own]))
                    for turn in turns
                    if (zeros and turn in served) or any(one.get(approach + turn) for one in own)
                ]
                if arrows or served:
                    approaches[approach] = arrows
            found[key] = self._callout(key, fields, approaches)
        return found

    def _keeps_left(self, fields: Mapping[str, Any]) -> bool:
        side = to_text(fields.get("drive")).lower()
        return side == "left" if side else self._results.settings.mirrored

    def _callout(
        self,
        key: str,
        fields: Mapping[str, Any],
        approaches: Mapping[str, Sequence[TurnArrow]],
        footer: str = "",
    ) -> Callout:
        return Callout(*self._results.label(key), approaches, footer, self._keeps_left(fields))

    def _pictures(
        self,
        title: str,
        name: str,
        callouts: Callable[[], Mapping[str, Callout]],
        keys: Sequence[str],
    ) -> list[Picture]:
        def draw(sheet: CalloutSheet) -> Drawing:
            return sheet.draw(callouts(), self._results.state.network(name))

        if len(keys) <= _MOST_APART and keys != self._keys(name):
            sheets = callout_sheets(self._plan(name), keys, {})
        else:
            sheets = [sheet for sheet in self.sheets() if set(keys) & set(sheet.keys)]
        return [
            Picture(of_several(title, at, len(sheets)), partial(draw, sheet))
            for at, sheet in enumerate(sheets)
        ]

    def _keys(self, name: str) -> list[str]:
        return [key for key in self._results.keys if key in self._results.first.cases[name]]

    def _plan(self, name: str) -> SketchPlan:
        ids = {key: self._results.label(key)[0] for key in self._results.keys}
        return SketchPlan(self._results.state.network(name), self._places, self._sites, ids)

    def _streets(self, name: str) -> dict[Leg, str]:
        return {
            Leg(key, approach): to_text(case.site.fields.get(f"{approach}_street"))
            for key, case in self._results.first.cases[name].items()
            for approach in APPROACHES
        }


def _paired(texts: Sequence[str]) -> str:
    return texts[0] if len(texts) == 1 else f"{texts[0]} ({texts[1]})"


def _volume(fields: Mapping[str, Any], movement: str) -> str:
    """An intersection that has inputs but no volume was not counted, which is not zero."""
    if fields and not any(name in fields for name in MOVEMENTS):
        return "–"
    number = to_number(fields.get(movement) or 0)
    return "?" if number is None else printed(number, 0)


def _lanes(fields: Mapping[str, Any], approach: str) -> list[str]:
    """Read leniently: an intersection with a fault is still drawn."""
    text = to_text(fields.get(f"{approach}_lanes"))
    codes = re.split(r"[\s,;|/]+", "T" if text == "True" else text.upper())
    return [lane for code in codes if (lane := "".join(turns_of(code)))]


def _lane_arrows(
    fields: Mapping[str, Any], before: Mapping[str, Any], name: str
) -> list[TurnArrow]:
    earlier, arrows = _lanes(before, name), []
    major = to_text(fields.get("major")).upper()
    two_way = control_label(fields.get("control")) == control_label("twsc")
    text = tr("Stop") if two_way and major and name not in major else ""
    for lane in _lanes(fields, name):
        arrows.append(TurnArrow(lane, text, changed=lane not in earlier))
        if lane in earlier:
            earlier.remove(lane)
    return arrows
