"""Python packages that some installs lack. Only the features that need them import them."""

from __future__ import annotations

import importlib
import sys
from typing import Any

from .errors import CapacityError
from .translation import tr


def require(package: str) -> Any:
    """The imported package, or an error that says how to install it."""
    try:
        return importlib.import_module(package)
    except ImportError as error:
        if sys.modules.get("qgis") is None:
            how = tr("Install it with: python -m pip install {package}", package=package)
        elif sys.platform == "win32":
            how = tr("Run the OSGeo4W Setup and select python3-{package}.", package=package)
        elif sys.platform == "darwin":
            how = tr(
                "In a terminal, run QGIS's own Python with: -m pip install {package}",
                package=package,
            )
        else:
            how = tr(
                "Install it from your system's packages: sudo apt install python3-{package}",
                package=package,
            )
        message = tr(
            "This needs the Python package {package}, which is not installed.",
            package=package,
        )
        raise CapacityError(f"{message} {how}") from error


class WhenUsed:
    """Stands for a package at the top of a module that must load without it."""

    def __init__(self, package: str) -> None:
        self._package = package

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):  # tools that inspect a module ask for these
            raise AttributeError(name)
        value = getattr(require(self._package), name)
        setattr(self, name, value)
        return value
