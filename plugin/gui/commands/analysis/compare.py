"""The current intersection under every method and every control."""

from __future__ import annotations

from functools import cache, partial
from typing import Callable

from qgis.core import QgsFeedback

from .....engines.common.translation import tr, tr_later
from .....engines.documents.palette import Theme
from .....engines.model.method_names import AUTO
from .....engines.studies.alternatives import alternatives
from ....reports.alternatives_page import alternatives_html
from ...command import Command, Section
from ...forms import theme_of
from ...page_dialog import PageDialog
from ...workspace import Workspace


class CompareDialog(PageDialog):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, "compare", 165)
        fields, settings = self.fields, self.intersections.settings
        method = self.result_on_map.method or AUTO
        theme = theme_of(self)

        def work(_: QgsFeedback) -> Callable[[Theme], str]:
            body = cache(partial(alternatives_html, fields, alternatives(fields, method, settings)))
            body(theme)  # listing the defaults runs each method again, so it is done here
            return body

        self.compute(tr("Compare methods and controls"), work, self.present)


# fmt: off
COMMANDS = (
    Command("compare", tr_later("Compare Methods and Controls…"), Section.ANALYSIS, 50,
            lambda workspace: CompareDialog(workspace).open()),
)
# fmt: on
