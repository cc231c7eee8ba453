"""The study's report, as PDF, Word or one HTML file."""

from ...layers.cover import Cover
from .gathering import gather, report_title
from .maps import draw_maps, map_layout
from .writing import default_paper, report_filter, require_report_path, template_for, write_report

__all__ = [
    "Cover",
    "default_paper",
    "draw_maps",
    "gather",
    "map_layout",
    "report_filter",
    "report_title",
    "require_report_path",
    "template_for",
    "write_report",
]
