"""The report of 20 signals, with its maps and its worksheets: time and memory."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from intersection_capacity.engines.studies.scenarios.scenario import BASE, Growth
from intersection_capacity.plugin.scenarios import add_scenario
from intersection_capacity.plugin.storage.study import Study
from support.layers import run

from .. import Line, processor_time, shown
from ..processes import apart
from ..studies import study_of

_INTERSECTIONS, _CASES = 20, 8
_FORMATS = {"pdf": "PDF", "docx": "Word"}
_MOST_SECONDS = 20
_MOST_GROWTH = 1.5  # of the peak memory, at ten times the scenarios


def measure(folder: Path) -> Iterator[Line]:
    """The long run is not timed, so it goes on beside the others."""
    few, many = _study(folder, _CASES), _study(folder, 10 * _CASES)
    with ThreadPoolExecutor(1) as pool:
        long_run = pool.submit(apart, _write, many, "pdf")
        runs = {name: apart(_write, few, suffix) for suffix, name in _FORMATS.items()}
        memory, larger = runs["PDF"][1], long_run.result()[1]
    for name, (seconds, _) in runs.items():
        yield Line(
            f"A {name} report of {_INTERSECTIONS} signals in {_CASES} cases, HCM 7",
            shown(seconds),
            target=f"under {_MOST_SECONDS} s",
            met=seconds < _MOST_SECONDS,
        )
    yield Line(
        f"The PDF report's peak memory in {10 * _CASES} cases",
        f"{larger:.0f} MB",
        f"{memory:.0f} MB in {_CASES} cases",
        f"{larger / memory:.2f} times",
        f"at most {_MOST_GROWTH} times",
        larger <= _MOST_GROWTH * memory,
    )


def _study(folder: Path, cases: int) -> Path:
    """Each case has volumes of its own."""
    own = folder / f"report-{cases}"
    own.mkdir()
    study = Study(study_of(_INTERSECTIONS, own))
    for at in range(1, cases):
        add_scenario(study, f"Case {at}", growth=Growth(factor=1 + 0.2 * at / cases), baseline=BASE)
    return study.path


def _write(path: Path, suffix: str) -> tuple[float, float]:
    """Seconds, and the peak memory of the process in MB."""
    layer, output = Study(path).intersection_layer(), str(path.with_suffix(f".{suffix}"))
    write = partial(run, "write_report", INPUT=layer, METHOD="hcm7", OUTPUT=output)
    seconds = processor_time(write, repeats=1)
    status = Path("/proc/self/status").read_text()  # ru_maxrss would count the parent's too
    return seconds, int(status.partition("VmHWM:")[2].split()[0]) / 1024
