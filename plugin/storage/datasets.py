"""Files opened through OGR, with its failures as errors.

QGIS uses OGR too: a second SQLite library in the same process would drop the first one's locks.
"""

from __future__ import annotations

import errno
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr

_SQL = re.compile(r".*(\):|failed ?:)\s+", re.DOTALL)  # before the cause in GDAL's messages


@contextmanager
def opened(
    path: Path, mode: int, driver: str = "GPKG", options: Sequence[str] = ()
) -> Iterator[Any]:
    with as_capacity_errors(path, writing=mode == gdal.OF_UPDATE):
        gdal.ErrorReset()
        chosen = getattr(gdal, "ExceptionMgr", nullcontext)()  # from 3.7 it warns if nobody chose
        with chosen, _without_spatialite() if mode == gdal.OF_READONLY else nullcontext():
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | mode, [driver], list(options))
        check(dataset is None, tr("not a GeoPackage") if driver == "GPKG" else driver)
        yield dataset


@contextmanager
def _without_spatialite() -> Iterator[None]:
    """Loading its SQL functions takes 40 % of the time to open a file. Only triggers need them."""
    before = gdal.GetThreadLocalConfigOption("SPATIALITE_LOAD", None)
    gdal.SetThreadLocalConfigOption("SPATIALITE_LOAD", "NO")
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption("SPATIALITE_LOAD", before)


@contextmanager
def as_capacity_errors(path: Path, *, writing: bool) -> Iterator[None]:
    """GDAL raises or returns an error code, as any other plugin has set it. Handle both."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    except RuntimeError as error:
        cause = _SQL.sub("", str(error))
        if writing:
            message = tr(
                "{file} could not be changed, and is as it was: {cause}. Check that it is not "
                "read-only or in use by another program, and that the disk has room.",
                file=path.name,
                cause=cause,
            )
        else:
            message = tr("{file} could not be read: {cause}", file=path.name, cause=cause)
        raise CapacityError(message) from error
    finally:
        gdal.PopErrorHandler()


@contextmanager
def transaction(dataset: Any) -> Iterator[None]:
    check(dataset.StartTransaction())
    try:
        yield
        check(dataset.CommitTransaction())
    except BaseException:
        with suppress(RuntimeError):  # SQLite has rolled back by itself if the disk is full
            dataset.RollbackTransaction()
        raise


def require_rows(path: Path, count: int, table: str | int = 0, driver: str = "GPKG") -> None:
    """Check a new file. QGIS drops the error of its last write, on closing."""
    with suppress(CapacityError), opened(path, gdal.OF_READONLY, driver) as file:
        layer = file.GetLayer(table)
        if layer is not None and layer.GetFeatureCount() >= count:
            return
    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


def check(failed: int | bool, otherwise: str = "") -> None:
    """Inside ``opened``: raise GDAL's last error if a call has failed."""
    if failed:
        raise RuntimeError(gdal.GetLastErrorMsg() or otherwise or "GDAL")


def check_last_call() -> None:
    """For calls that return no code. Reset GDAL's error before them."""
    check(gdal.GetLastErrorType() >= gdal.CE_Failure)
