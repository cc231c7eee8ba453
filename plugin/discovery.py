"""Collecting what the modules of a package offer, so that a new feature is only a new file."""

from __future__ import annotations

import importlib
import pkgutil
from types import ModuleType
from typing import Any


def offered(package: ModuleType, name: str) -> list[Any]:
    """The items of the tuple ``name`` in every module of ``package`` and of its packages."""
    modules = (
        importlib.import_module(module.name)
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
        if not module.ispkg
    )
    return [item for module in modules for item in getattr(module, name)]
