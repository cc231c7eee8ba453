"""The page of paths between the gates and the site."""

from __future__ import annotations

from contextlib import suppress
from functools import partial

from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.network.paths import PathFinder, Steps, steps_text
from ....engines.studies.developments.development import Development, DrawnPath
from ....engines.studies.developments.editing.paths import (
    paths_in_use,
    rerouted,
    with_paths,
    with_share,
)
from .site_editor import SiteEditor, SiteView
from .widgets import CellTable, read_number, row_of, tool_button


class PathsPage(QWidget):
    def __init__(self, editor: SiteEditor) -> None:
        super().__init__()
        self._editor = editor
        self._paths: list[DrawnPath] = []
        self.paths = CellTable([tr("Gate"), "", "%", tr("Path")], 3, (2,), self._on_share)
        self.paths.currentCellChanged.connect(lambda *_: editor.changed.emit())
        self.reroute = tool_button(tr("Reroute"), partial(self._ask, split=False))
        self.split = tool_button(tr("Split the Path"), partial(self._ask, split=True))
        self.shortest = tool_button(tr("Use the Shortest"), self._reset)
        layout = QVBoxLayout(self)
        layout.addWidget(self.paths, 1)
        layout.addLayout(row_of(self.reroute, self.split, self.shortest))

    @property
    def chosen(self) -> DrawnPath | None:
        return self._paths[self.paths.currentRow()] if self._paths else None

    def present(self, view: SiteView) -> None:
        self._paths = []
        with suppress(CapacityError):  # the panel says why there are none
            self._paths = paths_in_use(view.finder, view.development)
        self.paths.show_rows(
            [
                (
                    path.gate,
                    tr("In") if path.inbound else tr("Out"),
                    path.share,
                    steps_text(path.steps) or "–",
                )
                for path in self._paths
            ]
        )
        for button in (self.reroute, self.split, self.shortest):
            button.setEnabled(bool(self._paths))

    @property
    def steps(self) -> Steps:
        """What the map marks."""
        return self.chosen.steps if self.chosen else ()

    def _ask(self, *, split: bool) -> None:
        if path := self.chosen:
            self._editor.ask_via(
                lambda via: self._editor.change_on_streets(
                    lambda finder, each: rerouted(finder, each, path, via, split=split)
                )
            )

    def _reset(self) -> None:
        if path := self.chosen:
            self._editor.change_on_streets(lambda finder, each: with_paths(finder, each, path, ()))

    def _on_share(self, row: int, _: int, text: str) -> None:
        def changed(finder: PathFinder, each: Development) -> Development:
            share = read_number(text, tr("The share of a path"))
            return (
                with_share(finder, each, self._paths[row], share)
                if self._paths[row].steps
                else each
            )

        self._editor.change_on_streets(changed)
