"""A vector drawing, which any format can show. Lengths are points, from the upper left corner."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, Union
from unicodedata import combining, east_asian_width

from .markup import xml_text

BLACK, WHITE = "#000000", "#ffffff"
FONTS = ("Calibri", "Carlito", "Helvetica Neue", "Liberation Sans", "DejaVu Sans Condensed")
_LETTER_WIDTH = 0.57  # of the size, in the widest of those fonts
_WIDTHS = {
    letter: width
    for letters, width in (
        (" .,:;'/iljIJ", 0.28),
        ("()-ftr", 0.36),
        ("cksz*", 0.49),
        ("ABCDGHKNOQRUVXZ", 0.66),
        ("Mw&#→≤>+", 0.76),
        ("mW%…", 0.89),
    )
    for letter in letters
}


class Stroke(NamedTuple):
    """A line through points, given as x + yj. With a ``fill`` it is closed."""

    points: Sequence[complex]
    width: float = 0.6
    color: str = BLACK
    fill: str = ""
    dashed: bool = False


class Disc(NamedTuple):
    center: complex
    radius: float
    fill: str = WHITE
    width: float = 0.8


class Lettering(NamedTuple):
    """One line of text. ``at`` is level with the middle of its capitals."""

    at: complex
    text: str
    size: float = 7.0
    align: str = "center"  #: or "left" or "right"
    bold: bool = False
    color: str = BLACK
    upright: bool = False  #: it reads from the bottom to the top

    @property
    def drop(self) -> float:
        """From ``at`` to the baseline."""
        return 0.34 * self.size


class Bitmap(NamedTuple):
    corner: complex
    size: complex
    png: bytes


Shape = Union[Stroke, Disc, Lettering, Bitmap]


class Drawing(NamedTuple):
    width: float
    height: float
    shapes: Sequence[Shape]

    @classmethod
    def of_png(cls, png: bytes, width: float) -> Drawing:
        across, down = (int.from_bytes(png[at : at + 4], "big") for at in (16, 20))
        size = complex(width, width * down / across)
        return cls(size.real, size.imag, [Bitmap(0j, size, png)])


def box(
    corner: complex, size: complex, width: float = 0.6, color: str = BLACK, fill: str = WHITE
) -> Stroke:
    points = (corner, corner + size.real, corner + size, corner + size.imag * 1j)
    return Stroke(points, width, color, fill)


@lru_cache(maxsize=20_000)
def _width(text: str) -> float:
    return sum(
        _WIDTHS.get(letter) or (1.0 if east_asian_width(letter) in "WF" else _LETTER_WIDTH)
        for letter in text
        if not combining(letter)
    )


def text_width(text: str, size: float) -> float:
    """An estimate, for code that has no font at its disposal."""
    return size * _width(text)


def shortened(text: str, size: float, room: float) -> str:
    """On one line, and ending in an ellipsis if it would take more room."""
    text = " ".join(text.split())
    if text_width(text, size) <= room:
        return text
    text = text[: int(room)]
    while text and text_width(f"{text}…", size) > room:
        text = text[:-1]
    return f"{text.rstrip()}…"


def svg(drawing: Drawing, title: str) -> str:
    """An element that can stand alone as a file, or inside HTML."""
    width, height = f"{drawing.width:.1f}", f"{drawing.height:.1f}"
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'role="img" width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}" '
        f'font-family="{", ".join(FONTS)}, sans-serif" stroke-linejoin="round">'
        f'<title>{xml_text(title)}</title><rect width="{width}" height="{height}" fill="{WHITE}"/>'
        f"{''.join(map(_element, drawing.shapes))}</svg>"
    )


def _element(shape: Shape) -> str:
    if isinstance(shape, Stroke):
        points = " ".join(f"{point.real:.2f},{point.imag:.2f}" for point in shape.points)
        dashes = ' stroke-dasharray="2 1.5"' if shape.dashed else ""
        return (
            f'<{"polygon" if shape.fill else "polyline"} points="{points}" stroke="{shape.color}" '
            f'stroke-width="{shape.width:g}" fill="{shape.fill or "none"}"{dashes}/>'
        )
    if isinstance(shape, Disc):
        return (
            f'<circle cx="{shape.center.real:.2f}" cy="{shape.center.imag:.2f}" '
            f'r="{shape.radius:g}" fill="{shape.fill}" stroke="{BLACK}" '
            f'stroke-width="{shape.width:g}"/>'
        )
    if isinstance(shape, Bitmap):
        return (
            f'<image x="{shape.corner.real:.2f}" y="{shape.corner.imag:.2f}" '
            f'width="{shape.size.real:.2f}" height="{shape.size.imag:.2f}" '
            f'xlink:href="data:image/png;base64,{b64encode(shape.png).decode()}"/>'
        )
    anchor = {"left": "start", "center": "middle", "right": "end"}[shape.align]
    turn = " rotate(-90)" if shape.upright else ""
    return (
        f'<text transform="translate({shape.at.real:.2f} {shape.at.imag:.2f}){turn}" '
        f'y="{shape.drop:.2f}" font-size="{shape.size:g}" text-anchor="{anchor}" '
        f'font-weight="{"bold" if shape.bold else "normal"}" fill="{shape.color}">'
        f"{xml_text(shape.text)}</text>"
    )
