"""The page of the streams that pass-by and diverted drivers come from."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsPointXY
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.network.links import Leg
from ....engines.network.paths import PathFinder, Steps, steps_text
from ....engines.studies.developments.development import Development
from ....engines.studies.developments.distribution import access_legs
from ....engines.studies.developments.editing.streams import (
    Streams,
    streams_by_volume,
    with_stream,
    with_stream_share,
    with_way,
    without_stream,
)
from ....engines.studies.developments.passing import ways_of
from ..forms import plain_label
from .site_editor import MapQuestion, SiteEditor, SiteView
from .widgets import CellTable, read_number, row_of, tool_button

_Change = Callable[[PathFinder, list[Leg], Streams], Streams]


class StreamsPage(QWidget):
    """Changing one of the pass-by streams that go by volume makes all of them chosen ones."""

    def __init__(self, editor: SiteEditor) -> None:
        super().__init__()
        self._editor = editor
        self._streams: dict[str, Streams] = {}  #: by the development's field
        self._rows: list[tuple[str, int, Steps]] = []  #: field, position and detour
        headings = [tr("Kind"), "%", tr("Stream"), tr("Detour")]
        self.streams = CellTable(headings, 3, (1,), self._on_share)
        self.streams.currentCellChanged.connect(lambda *_: editor.changed.emit())
        self.note = plain_label(self)
        self.pass_by = tool_button(tr("Click Pass-By Streams"), partial(self._ask, "pass_by"))
        self.diverted = tool_button(tr("Click Diverted Streams"), partial(self._ask, "diverted"))
        self.way_in = tool_button(tr("Reroute In"), partial(self._ask_way, inbound=True))
        self.way_out = tool_button(tr("Reroute Out"), partial(self._ask_way, inbound=False))
        self.by_volume = tool_button(
            tr("By Volume"), lambda: self._change("pass_by", lambda *_: ())
        )
        self.remove = tool_button(tr("Remove the stream"), self._remove, "/symbologyRemove.svg")
        layout = QVBoxLayout(self)
        layout.addWidget(self.streams, 1)
        layout.addWidget(self.note)
        layout.addLayout(row_of(self.pass_by, self.diverted))
        layout.addLayout(row_of(self.way_in, self.way_out, self.by_volume, self.remove))

    @property
    def steps(self) -> Steps:
        """What the map marks."""
        return self._rows[self.streams.currentRow()][2] if self._rows else ()

    def present(self, view: SiteView) -> None:
        development, finder, rows = view.development, view.finder, []
        self._streams = {"pass_by": development.pass_by, "diverted": development.diverted}
        self._rows, access = [], []
        with suppress(CapacityError):  # the panel says why there are none
            access = access_legs(finder, development)
            fields = view.state.street_volumes(view.scenario)
            self._streams["pass_by"] = development.pass_by or streams_by_volume(
                finder, access, fields
            )
        for field, label in (("pass_by", tr("Pass-by")), ("diverted", tr("Diverted"))):
            for at, stream in enumerate(self._streams[field]):
                ways: tuple[Steps, ...] = ()
                with suppress(CapacityError):
                    ways = ways_of(finder, access, stream, [])[1:]
                self._rows.append((field, at, sum(ways, ())))
                detour = " > ".join(map(steps_text, ways)) or "–"
                rows.append((label, stream.share, steps_text(stream.steps), detour))
        self.streams.show_rows(rows)
        for button in (self.way_in, self.way_out, self.remove):
            button.setEnabled(bool(rows))
        self.by_volume.setEnabled(bool(development.pass_by))
        rates = [rate for use in development.uses for rate in use.rates.values()]
        if not any(rate.pass_by or rate.diverted for rate in rates):
            self.note.setText(tr("No land use has a pass-by or diverted share yet."))
        else:
            automatic = tr(
                "Pass-by drivers come from the passing traffic, by its volume in each peak."
            )
            self.note.setText("" if development.pass_by else automatic)
        self.note.setVisible(bool(self.note.text()))

    def _change(self, field: str, change: _Change, *, shown: bool = True) -> None:
        """``shown`` starts from the streams in the table, in place of the chosen ones alone."""

        def changed(finder: PathFinder, each: Development) -> Development:
            old = getattr(each, field) or (self._streams[field] if shown else ())
            new: Any = change(finder, access_legs(finder, each), old)
            return replace(each, **{field: new})

        self._editor.change_on_streets(changed)

    def _ask(self, field: str) -> None:
        editor = self._editor

        def clicked(point: QgsPointXY) -> None:
            editor.marked.append(editor.leg_at(point))
            if len(editor.marked) == 2 and (view := editor.view):
                (start, end), editor.marked = editor.marked, []
                fields = view.state.street_volumes(view.scenario)
                change = partial(with_stream, ends=(start, end), fields=fields)
                self._change(field, change, shown=False)

        prompt = tr(
            "For each stream, click the leg on which it arrives, then the one by which it leaves."
        )
        editor.ask(MapQuestion(prompt, clicked, offered=_all_legs))

    def _ask_way(self, *, inbound: bool) -> None:
        field, at, _ = self._rows[self.streams.currentRow()]
        self._editor.ask_via(
            lambda via: self._change(field, partial(with_way, at=at, via=via, inbound=inbound))
        )

    def _remove(self) -> None:
        field, at, _ = self._rows[self.streams.currentRow()]
        self._change(field, lambda _finder, _access, streams: without_stream(streams, at))

    def _on_share(self, row: int, _column: int, text: str) -> None:
        field, at, _ = self._rows[row]

        def changed(_finder: PathFinder, _access: list[Leg], streams: Streams) -> Streams:
            return with_stream_share(streams, at, read_number(text, tr("The share of a path")))

        self._change(field, changed)


def _all_legs(finder: PathFinder) -> list[Leg]:
    return [*finder.gates, *finder.network.far_end]
