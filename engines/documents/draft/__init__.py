"""The drafted study: what it says, in the order that agencies ask for."""

from .material import DraftMaterial, NotedPicture, Worksheets
from .outline import SECTIONS, draft, read_sections

__all__ = ["SECTIONS", "DraftMaterial", "NotedPicture", "Worksheets", "draft", "read_sections"]
