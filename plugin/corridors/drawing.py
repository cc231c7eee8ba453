"""The time-space diagram: time runs to the right, and the outbound direction upward."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from math import ceil, floor
from typing import TYPE_CHECKING

from qgis.core import QgsClipper, QgsRectangle
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFontMetricsF, QPainter, QPen, QPolygonF

from ...engines.common.translation import tr
from ...engines.common.units import Unit
from ...engines.common.values import printed
from ...engines.documents.palette import ACCENT, DARK, Theme
from ...engines.network.progression.bandwidth import Stretch

if TYPE_CHECKING:
    from ...engines.network.progression.time_space import DiagramFrame, DiagramStream, TimeSpace

_GREEN, _YELLOW, _RED, _ARROW = "#7fd69b", "#e39b00", "#b3261e", "#0b7a55"
_EARLY_GREEN = "#d9efb0"
#: Of the outbound and the inbound direction, on light paper and on dark.
_DIRECTIONS, _LIGHTER_DIRECTIONS = ("#2f6fd0", "#b85f0e"), ("#7db1ff", "#ffb066")
_BAR, _ARROW_BAR, _HAIRLINE = 6.0, 3.0, 0.2  # pixels
_STRAIGHT = 1e-6  # pixels by which a point may miss the line between its neighbors
_TICKS = (5, 10, 20, 30, 60, 120, 300, 600, 1200)
_LEFT, _RIGHT = (
    side | Qt.AlignmentFlag.AlignVCenter
    for side in (Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight)
)


class DiagramScale:
    """Where times and distances fall in a rectangle."""

    def __init__(self, rect: QRectF, diagram: TimeSpace, metrics: QFontMetricsF) -> None:
        self.line = line = metrics.height()
        self._distances, cycle = diagram.distances, diagram.corridor.cycle
        self.titles = _titles(diagram)
        widest = max(map(metrics.horizontalAdvance, self.titles.values()))
        left = min(widest + line, rect.width() / 4)
        right = metrics.horizontalAdvance(tr("Offset") + "00")
        self.plot = rect.adjusted(left, 3 * line, -right, -3.6 * line)
        longest = max(max(times.values(), default=0.0) for times in diagram.corridor.times)
        self.seconds = cycle * min(6, max(2, ceil(longest / cycle + 0.5)))
        self.per_second = self.plot.width() / self.seconds
        self.per_foot = (self.plot.height() - 2.4 * line) / max(self._distances.values())

    def x(self, seconds: float) -> float:
        return float(self.plot.left() + seconds * self.per_second)

    def y(self, key: str) -> float:
        return float(self.plot.bottom() - 1.2 * self.line - self._distances[key] * self.per_foot)


def paint_time_space(
    painter: QPainter,
    rect: QRectF,
    diagram: TimeSpace,
    theme: Theme,
    frame: DiagramFrame | None = None,
    chosen: str = "",
) -> None:
    """In the painter's font. By default it shows the offsets that the signals have."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    _Sketch(painter, rect, diagram, frame or diagram.frame(), theme).paint(chosen)
    painter.restore()


def frame_figures(diagram: TimeSpace, frame: DiagramFrame) -> list[str]:
    """The band and the delay of each direction, and then the delay of all traffic."""
    figures = [
        tr(
            "{direction}: band {band} s, delay {delay} s/veh",
            direction=direction.name,
            band=printed(band.length, 1),
            delay=printed(frame.through_delay(at), 1),
        )
        if direction and band
        else ""
        for at, (direction, band) in enumerate(zip(diagram.route.directions, frame.bands))
    ]
    return [
        *figures,
        tr("Uniform delay of all traffic: {delay} veh-h/h", delay=printed(frame.delay, 1)),
    ]


def _titles(diagram: TimeSpace) -> dict[str, str]:
    """The corridor's own street is in every name, so only the cross street is kept."""
    streets = {key: name.split(" & ") for key, name in diagram.names.items()}
    counts = Counter(part for own in streets.values() for part in set(own))
    titles = {}
    for key, own in streets.items():
        cross = [part for part in own if counts[part] <= len(streets) / 2]
        titles[key] = f"{' & '.join(cross or own)}  {key}".strip()
    return titles


def _tinted(color: str, alpha: int) -> QColor:
    tint = QColor(color)
    tint.setAlpha(alpha)
    return tint


class _Sketch:
    def __init__(
        self, painter: QPainter, rect: QRectF, diagram: TimeSpace, frame: DiagramFrame, theme: Theme
    ) -> None:
        self._painter, self._rect, self._theme = painter, rect, theme
        self._diagram, self._corridor, self._frame = diagram, diagram.corridor, frame
        self._colors = _LIGHTER_DIRECTIONS if theme is DARK else _DIRECTIONS
        self._metrics = QFontMetricsF(painter.font())
        self._scale = DiagramScale(rect, diagram, self._metrics)

    def paint(self, chosen: str) -> None:
        self._time_axis()
        self._labels(chosen)
        self._headline()
        self._key()
        ways = [at for at, direction in enumerate(self._diagram.route.directions) if direction]
        for draw in (self._band, self._traffic, self._signals):
            for at in ways:
                draw(at)

    def _text(self, box: QRectF, text: str, color: str, align: Qt.AlignmentFlag = _LEFT) -> None:
        self._painter.setPen(QColor(color))
        fitting = self._metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, box.width())
        self._painter.drawText(box, align, fitting)

    def _shape(self, shape: QPolygonF) -> None:
        """Cut to the plot here, as lines and bars are, because Qt's SVG has no clipping."""
        if not self._scale.plot.contains(shape.boundingRect()):
            QgsClipper.trimPolygon(shape, QgsRectangle(self._scale.plot))
        self._painter.drawPolygon(shape)

    def _repeats(self, start: float, length: float, cycle: float) -> Iterator[float]:
        """Each time at which something that recurs starts, if any of it is in view."""
        first = start - cycle * floor((start + length) / cycle)
        return (first + at * cycle for at in range(ceil((self._scale.seconds - first) / cycle)))

    def _time_axis(self) -> None:
        scale, plot = self._scale, self._scale.plot
        step = next((s for s in _TICKS if s * scale.per_second > 3 * scale.line), _TICKS[-1])
        for second in range(0, int(scale.seconds) + 1, step):
            x = scale.x(second)
            self._painter.setPen(QPen(QColor(self._theme.band), 1))
            self._painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()))
            box = QRectF(x - 2 * scale.line, plot.bottom(), 4 * scale.line, 1.4 * scale.line)
            self._text(box, str(second), self._theme.faint, Qt.AlignmentFlag.AlignCenter)
        box = QRectF(
            self._rect.left(),
            plot.bottom(),
            plot.left() - self._rect.left() - scale.line,
            1.4 * scale.line,
        )
        self._text(box, tr("Time, s"), self._theme.faint, _RIGHT)

    def _labels(self, chosen: str) -> None:
        """Signals come first, where there is no room for every name."""
        scale, plot, theme, rect = self._scale, self._scale.plot, self._theme, self._rect
        line, offsets, taken = scale.line, self._frame.offsets, list[float]()
        width = plot.left() - rect.left() - line / 2
        aside = QRectF(plot.right(), plot.top() - line, rect.right() - plot.right(), line)
        self._text(aside, tr("Offset"), theme.faint, _RIGHT)
        ids = self._diagram.route.ids
        for key in sorted(ids, key=lambda key: (key != chosen, key not in offsets)):
            y = scale.y(key)
            if key == chosen:
                row = QRectF(rect.left(), y - line * 0.8, rect.width(), line * 1.6)
                self._painter.fillRect(row, _tinted(ACCENT, 45))
            style = Qt.PenStyle.DashLine if key in self._corridor.signals else Qt.PenStyle.DotLine
            if key not in offsets:
                self._painter.setPen(QPen(QColor(theme.faint), 1, style))
                self._painter.drawLine(QLineF(plot.left(), y, plot.right(), y))
            if all(abs(y - other) >= 0.85 * line for other in taken):
                taken.append(y)
                color = theme.ink if key in offsets else theme.faint
                box = QRectF(rect.left(), y - line / 2, width, line)
                self._text(box, scale.titles[key], color, _RIGHT)
                if key in offsets:
                    aside.moveTop(y - line / 2)
                    self._text(aside, f"{round(offsets[key], 1):g}", color, _RIGHT)

    def _headline(self) -> None:
        diagram, line = self._diagram, self._scale.line
        length = Unit.LENGTH.shown(max(diagram.distances.values()), diagram.metric)
        about = tr(
            "Cycle {cycle} s, length {length} {unit}",
            cycle=f"{round(self._corridor.cycle, 1):g}",
            length=printed(length, 0),
            unit=Unit.LENGTH.symbol(diagram.metric),
        )
        out, back, whole = frame_figures(diagram, self._frame)
        half = self._rect.width() / 2
        for column, row, text, color in (
            (0, 0, out and f"↗ {out}", self._colors[0]),
            (0, 1, back and f"↘ {back}", self._colors[1]),
            (1, 0, whole, self._theme.ink),
            (1, 1, about, self._theme.faint),
        ):
            left, top = self._rect.left() + column * half, self._rect.top() + row * 1.15 * line
            self._text(QRectF(left, top, half, line), text, color)

    def _key(self) -> None:
        line = self._scale.line
        x, y = self._rect.left(), self._rect.bottom() - 1.4 * line
        early = any(any(each.values()) for each in self._diagram.average_greens)
        for text, color, height in (
            (tr("Green"), QColor(_GREEN), _BAR),
            *([(tr("Early green"), QColor(_EARLY_GREEN), _BAR)] if early else []),
            (tr("Clearance"), QColor(_YELLOW), _BAR),
            (tr("Red"), QColor(_RED), _BAR),
            (tr("Left arrow"), QColor(_ARROW), _ARROW_BAR),
            (tr("Band"), _tinted(self._colors[0], 50), line * 0.8),
            (tr("Queue"), _tinted(self._colors[0], 150), line * 0.8),
            (tr("Vehicles"), QColor(self._colors[0]), 1.0),
        ):
            self._painter.fillRect(QRectF(x, y + (line - height) / 2, 1.2 * line, height), color)
            width = self._metrics.horizontalAdvance(text) + 2
            self._text(QRectF(x + 1.5 * line, y, width, line), text, self._theme.faint)
            x += width + 2.1 * line

    def _band(self, at: int) -> None:
        band, times, scale = self._frame.bands[at], self._corridor.times[at], self._scale
        if not (band and band.length):
            return
        self._painter.setPen(Qt.PenStyle.NoPen)
        self._painter.setBrush(_tinted(self._colors[at], 50))
        span = band.length + max(times.values())
        for start in self._repeats(band.start, span, self._corridor.cycle):
            head, tail = (
                [QPointF(scale.x(edge + time), scale.y(key)) for key, time in times.items()]
                for edge in (start, start + band.length)
            )
            self._shape(QPolygonF(head + tail[::-1]))

    def _traffic(self, at: int) -> None:
        ids = list(self._corridor.times[at])
        stopping = [key for key in ids if key in self._corridor.signals or key == ids[-1]]
        for key, stream in self._frame.streams[at].items():
            self._queue(at, key, stream)
            if key != ids[-1]:
                self._vehicles(at, key, stopping[stopping.index(key) + 1], stream)

    def _queue(self, at: int, key: str, stream: DiagramStream) -> None:
        scale, back = self._scale, 1 - 2 * at
        step = stream.cycle / len(stream.queue) * scale.per_second
        depths = (back * scale.per_foot * stream.queue).tolist()
        if max(map(abs, depths)) < _HAIRLINE:
            return
        ys, end = [depths[-1], *depths], len(depths)
        bends = [i for i in range(1, end) if abs(ys[i - 1] - 2 * ys[i] + ys[i + 1]) > _STRAIGHT]
        outline = [QPointF(i * step, ys[i]) for i in (0, *bends, end)]
        shape = QPolygonF([QPointF(), *outline, QPointF(end * step, 0)])
        self._painter.setPen(Qt.PenStyle.NoPen)
        self._painter.setBrush(_tinted(self._colors[at], 150))
        for start in self._repeats(self._frame.offsets[key], stream.cycle, stream.cycle):
            self._shape(shape.translated(scale.x(start), scale.y(key) + back * _BAR))

    def _vehicles(self, at: int, key: str, following: str, stream: DiagramStream) -> None:
        scale, times = self._scale, self._corridor.times[at]
        travel = self._diagram.running_times.get((key, following), times[following] - times[key])
        start_y, end_y = scale.y(key), scale.y(following)
        starts = self._repeats(self._frame.offsets[key], stream.cycle + travel, stream.cycle)
        leaves = (stream.departures[:, None] + list(starts)).ravel()
        leaves = leaves[(leaves + travel > 0) & (leaves < scale.seconds)]
        first, last = leaves.copy(), leaves + travel
        first[first < 0], last[last > scale.seconds] = 0, scale.seconds
        slope, ends = (end_y - start_y) / travel, []
        for time in (first, last):
            ends += [scale.x(0) + time * scale.per_second, start_y + slope * (time - leaves)]
        lines = list(map(QLineF, *(each.tolist() for each in ends)))
        self._painter.setPen(QPen(_tinted(self._colors[at], 130), 0))
        if lines:
            self._painter.drawLines(lines)

    def _signals(self, at: int) -> None:
        """Each direction's bar is on the side from which its traffic comes."""
        plot, diagram = self._scale.plot, self._diagram
        for key, greens in self._corridor.greens[at].items():
            top = round(self._scale.y(key)) - at * _BAR
            self._painter.fillRect(QRectF(plot.left(), top, plot.width(), _BAR), QColor(_RED))
            average = [each.green for each in diagram.average_greens[at].get(key, ())]
            whole = [Stretch(e.green.start, e.green.length + e.clearance) for e in greens]
            self._bars(key, average, top, _BAR, _EARLY_GREEN)
            self._bars(key, whole, top, _BAR, _YELLOW)
            self._bars(key, [each.green for each in greens], top, _BAR, _GREEN)
        for key, arrow in diagram.arrows[at].items():
            top = round(self._scale.y(key)) + (-_BAR - _ARROW_BAR if at else _BAR)
            self._bars(key, [each.green for each in arrow.greens], top, _ARROW_BAR, _ARROW)

    def _bars(
        self, key: str, stretches: Sequence[Stretch], top: float, height: float, color: str
    ) -> None:
        scale, offset, fill = self._scale, self._frame.offsets[key], QColor(color)
        for first, length in stretches:
            for start in self._repeats(offset + first, length, self._corridor.cycle):
                box = QRectF(scale.x(start), top, length * scale.per_second, height)
                self._painter.fillRect(box.intersected(scale.plot), fill)
