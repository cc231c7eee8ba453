"""The time-space diagrams of the corridors that a study has saved."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import QSize

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.documents.document import Block, Picture, illustrated, paragraph
from ....engines.documents.drawing import Drawing
from ....engines.documents.field_words import in_words
from ....engines.documents.palette import LIGHT
from ....engines.documents.printed_table import PAGE_WIDTH
from ....engines.documents.results import Condition, StudyResults
from ...corridors.drawing import paint_time_space
from ...corridors.results import time_space_of
from ...corridors.saved import saved_corridors
from ...layers.intersections import IntersectionLayer
from ...network.mapped import MappedNetwork
from ..diagram import painted_image
from .painting import png_of

_SIZE = QSize(840, 480)


def time_space_figures(intersections: IntersectionLayer, results: StudyResults) -> list[Block]:
    """In the first scenario and in those with the project; with no project, in all."""
    with_project = results.named(Condition.BUILD, Condition.MITIGATED)
    periods = results.periods([results.names[0], *with_project] if with_project else None)
    blocks: list[Block] = []
    for name, first, last in saved_corridors(intersections.study):
        for period in periods if {first, last} & set(results.keys) else ():
            sites = results.by_peak[period.peak].state.sites(period.name)
            mapped = MappedNetwork(sites, intersections.layer.crs(), results.settings)
            title = tr("Time-space diagram, {corridor}, {name}", corridor=name, name=period.title)
            try:
                diagram = time_space_of(mapped, first, last)
            except CapacityError as error:
                blocks.append(paragraph(f"{title}: {in_words(str(error))}"))
                continue
            paint = partial(paint_time_space, diagram=diagram, theme=LIGHT)
            png = png_of(painted_image(_SIZE, LIGHT, paint))
            picture = Picture(title, partial(Drawing.of_png, png, PAGE_WIDTH))
            blocks += illustrated(
                f"corridor:{len(blocks)}", [picture], in_words(" ".join(diagram.notes))
            )
    return blocks
