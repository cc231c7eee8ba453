"""Work in a new process, so that one measure does not inherit the memory of another."""

from __future__ import annotations

import importlib
import json
import tempfile
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import Any, Callable

from checkout import PACKAGE, ROOT
from qgis.core import QgsApplication

import intersection_capacity
from support.commands import real_desktop

from . import Line

_alive: list[object] = []


def apart(work: Callable[..., Any], *arguments: Any) -> Any:
    with ProcessPoolExecutor(1, get_context("spawn"), _start_qgis) as process:
        return process.submit(work, *arguments).result()


def seen_in_the_desktop(folder: Path, **studies: Path) -> dict[str, float]:
    """The times that ``in_the_desktop.py`` takes on some studies, in a fresh profile."""
    folder = Path(tempfile.mkdtemp(dir=folder))
    plugins = folder / "profiles" / "default" / "python" / "plugins"
    plugins.mkdir(parents=True)
    (plugins / PACKAGE).symlink_to(ROOT)
    script = Path(__file__).with_name("in_the_desktop.py")
    real_desktop(script, folder, PYTHONPATH=ROOT / "tests", **studies)
    seen = json.loads((folder / "seen.json").read_text())
    if "error" in seen:
        raise RuntimeError(seen["error"])
    return dict(seen)


def lines_of(part: str, folder: Path) -> list[Line]:
    return list(importlib.import_module(f"{__package__}.parts.{part}").measure(folder))


def _start_qgis() -> None:
    _alive.append(QgsApplication([], True))
    QgsApplication.initQgis()
    plugin = intersection_capacity.classFactory(None)
    plugin.initProcessing()
    _alive.append(plugin)
