"""Parameters that the algorithms on counts share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterString,
    QgsVectorLayer,
)

from ...engines.common.translation import tr
from ...engines.counts.peak_options import (
    DEFAULT_OPTIONS,
    HIGHEST_FACTOR,
    LOWEST_FACTOR,
    PeakOptions,
    read_days,
    read_window,
    window_text,
)
from ...engines.counts.peaks import PeakFinding
from ...engines.formats.count_files.choices import AUTO, QUESTIONS, ReadingChoices, read_corrections
from ...engines.model.fields import PERIODS
from ..layers.intersections import IntersectionLayer
from ..scenarios.peaks import add_peak, show_peak
from ..storage.peaks import load_peaks
from .parameters.choices import Choice
from .parameters.options import number_parameter
from .run_context import RunContext


def peak_parameters() -> Iterator[Any]:
    for period, window in zip(PERIODS, DEFAULT_OPTIONS.windows):
        label = tr("{period} window", period=period)
        yield QgsProcessingParameterString(period, label, window_text(window), optional=True)
    label = tr("Days, as 2025-11-18 or Tue Wed Thu")
    yield QgsProcessingParameterString("DAYS", label, optional=True)
    yield number_parameter("FACTOR", tr("Seasonal factor"), LOWEST_FACTOR, HIGHEST_FACTOR, 1.0)
    yield QgsProcessingParameterBoolean("COMMON", tr("One hour for all intersections"), False)


def peak_options(call: RunContext) -> PeakOptions:
    windows = tuple(
        read_window(period, call.get("String", period)) if call.given(period) else usual
        for period, usual in zip(PERIODS, DEFAULT_OPTIONS.windows)
    )
    days = read_days(call.get("String", "DAYS"))
    return PeakOptions(windows, days, call.get("Double", "FACTOR"), call.get("Boolean", "COMMON"))


def reading_parameters() -> Iterator[Any]:
    """The answers to what a file leaves open."""
    parameters = [
        Choice(name.upper(), tr(label), {AUTO: tr("Automatic"), **answers}, AUTO)
        for name, (label, answers) in QUESTIONS.items()
    ]
    corrections = QgsProcessingParameterString("CORRECTIONS", tr("Corrections"), optional=True)
    for parameter in (*parameters, corrections):
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        yield parameter


def reading_choices(call: RunContext) -> ReadingChoices:
    answers = {name: call.key(name.upper()) for name in QUESTIONS}
    return ReadingChoices(
        **answers, corrections=read_corrections(call.get("String", "CORRECTIONS"))
    )


def show_period(layer: QgsVectorLayer, findings: Sequence[PeakFinding]) -> None:
    """Where peaks are named for periods, put that of these peak hours on the map to take them."""
    peaks = load_peaks(IntersectionLayer(layer).require_study())
    period = next((one.period for one in findings if one.peak), "")
    if period and peaks.own.upper() in PERIODS:
        if period not in map(str.upper, peaks.names):
            add_peak(layer, period)
        show_peak(layer, period)
