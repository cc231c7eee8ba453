"""Tables without geometry inside a GeoPackage, and the transactions that change them."""

from __future__ import annotations

import math
import os
import re
import threading
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from itertools import count, islice
from pathlib import Path
from typing import Any, Callable, NamedTuple

from osgeo import gdal, ogr

from ...engines.common.errors import CapacityError
from ...engines.common.files import log_of
from .datasets import as_capacity_errors, check, check_last_call, opened, transaction

_OGR_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger64, float: ogr.OFTReal}
_CHECKPOINT_PATIENCE_MS = 500
_ROWS_AT_ONCE = 400
_LITERAL = re.compile(r"(?:'[^']*')+|[^,]+")

#: By column, the value that a row must have, or a collection of which it must have one.
Where = Mapping[str, Any]


class TableSpec(NamedTuple):
    name: str
    columns: Mapping[str, type]  #: ``str``, ``int`` or ``float``


class Database:
    """An open GeoPackage. Use it inside ``reading`` or ``writing``."""

    def __init__(self, dataset: Any) -> None:
        self.dataset = dataset
        #: What to do once the transaction is in the file.
        self.after_commit: list[Callable[[], None]] = []

    def query(self, sql: str) -> list[list[Any]]:
        """Run a statement. Users' values go into it only through ``literal``."""
        gdal.ErrorReset()
        result = self.dataset.ExecuteSQL(sql)
        try:
            columns = range(0 if result is None else result.GetLayerDefn().GetFieldCount())
            rows = [[row.GetField(at) for at in columns] for row in result] if columns else []
            check_last_call()
        finally:
            if result is not None:
                self.dataset.ReleaseResultSet(result)
        return rows

    def has_table(self, name: str) -> bool:
        return bool(self.select("sqlite_master", "name", {"name": name}))

    def select(self, table: str, columns: str, where: Where | None = None) -> list[list[Any]]:
        return self.query(f'SELECT {columns} FROM "{table}"{_where(where)}')  # noqa: S608  # nosec

    def columns_of(self, table: str) -> list[str]:
        """As one text, since a study may have hundreds and OGR takes a call for each value."""
        columns = f"pragma_table_info({literal(table)})"
        [[names]] = self.query(f"SELECT group_concat(quote(name)) FROM {columns}")  # noqa: S608  # nosec
        return [str(_value_of(name)) for name in _LITERAL.findall(names or "")]

    def rows(self, table: TableSpec, where: Where | None = None) -> list[dict[str, Any]]:
        """In the order they were written. A table or a column that is missing is empty."""
        present = self.columns_of(table.name)
        names = [name for name in table.columns if name in present]
        if not names:
            return []
        columns = ", ".join(f'"{name}"' for name in names)
        rows = self.query(f'SELECT {columns} FROM "{table.name}"{_where(where)} ORDER BY rowid')  # noqa: S608  # nosec
        empty = dict.fromkeys(table.columns)
        return [{**empty, **dict(zip(names, row))} for row in rows]

    def many_rows(self, table: TableSpec) -> list[tuple[Any, ...]]:
        """``rows`` as tuples, with numbers as floats, which is much quicker for thousands of them.

        OGR takes several calls for each value, so SQLite is asked for all of them as one text.
        """
        present = self.columns_of(table.name)
        if not present:
            return []
        quoted = (
            f"""quote(CAST("{name}" AS {"TEXT" if kind is str else "REAL"}))"""
            if name in present
            else "'NULL'"
            for name, kind in table.columns.items()
        )
        rows = f"""SELECT {" || ',' || ".join(quoted)} AS line FROM "{table.name}" ORDER BY rowid"""  # noqa: S608  # nosec
        [[text]] = self.query(f"SELECT group_concat(line, ',') FROM ({rows})")  # noqa: S608  # nosec
        literals = _LITERAL.findall(text or "")
        values = map({each: _value_of(each) for each in set(literals)}.__getitem__, literals)
        return list(zip(*[values] * len(table.columns)))

    def insert_many(self, table: TableSpec, rows: Iterable[Sequence[Any]]) -> None:
        """``insert`` for thousands of whole rows."""
        self.create(table)
        columns, rest = ", ".join(f'"{name}"' for name in table.columns), iter(rows)
        while part := [f"({','.join(map(literal, row))})" for row in islice(rest, _ROWS_AT_ONCE)]:
            self.query(f'INSERT INTO "{table.name}" ({columns}) VALUES {",".join(part)}')  # noqa: S608  # nosec

    def create(self, table: TableSpec) -> Any:
        """The table's layer, with whatever it lacked."""
        layer = self.dataset.GetLayerByName(table.name)
        if layer is None:
            layer = self.dataset.CreateLayer(table.name, geom_type=ogr.wkbNone)
            check(layer is None)
        for name, kind in table.columns.items():
            if layer.GetLayerDefn().GetFieldIndex(name) < 0:
                check(layer.CreateField(ogr.FieldDefn(name, _OGR_TYPES[kind])))
        check(layer.SyncToDisk())
        return layer

    def insert(self, table: TableSpec, rows: Iterable[Sequence[Any]]) -> None:
        layer = self.create(table)
        definition = layer.GetLayerDefn()
        columns = [(definition.GetFieldIndex(name), kind) for name, kind in table.columns.items()]
        for row in rows:
            feature = ogr.Feature(definition)
            for (at, kind), value in zip(columns, row):
                if value is not None:
                    feature.SetField(at, kind(value))
            check(layer.CreateFeature(feature))

    def copy_layer(self, source: Any) -> None:
        """GDAL's own ``CopyLayer`` copies no row inside a transaction, and does not say so."""
        layer = self.dataset.CreateLayer(
            source.GetName(), source.GetSpatialRef(), source.GetGeomType()
        )
        check(layer is None)
        for field in source.schema:
            check(layer.CreateField(field))
        for row in source:
            feature = ogr.Feature(layer.GetLayerDefn())
            check(feature.SetFrom(row))
            check(layer.CreateFeature(feature))
        check(layer.SyncToDisk())

    def update(self, table: str, values: Mapping[str, Any], where: Where) -> None:
        settings = ", ".join(f'"{name}" = {literal(value)}' for name, value in values.items())
        self.query(f'UPDATE "{table}" SET {settings}{_where(where)}')  # noqa: S608  # nosec

    def delete(self, table: str, where: Where | None = None) -> None:
        if self.has_table(table):
            self.query(f'DELETE FROM "{table}"{_where(where)}')  # noqa: S608  # nosec

    def replace(
        self, table: TableSpec, rows: Iterable[Sequence[Any]], where: Where | None = None
    ) -> None:
        """Put ``rows`` in place of those that match."""
        self.delete(table.name, where)
        self.insert(table, rows)


def literal(value: Any) -> str:
    """A value as SQL."""
    if value is None:
        return "NULL"
    if isinstance(value, float) and not math.isfinite(value):
        return "NULL" if math.isnan(value) else f"{'-' * (value < 0)}9e999"
    if isinstance(value, (int, float)):
        return repr(value)
    return "'{}'".format(str(value).replace("\0", "").replace("'", "''"))


def _value_of(text: str) -> str | float | None:
    """The reverse of ``literal``."""
    if text[0] == "'":
        return text[1:-1].replace("''", "'")
    return None if text == "NULL" else float(text)


def _where(where: Where | None) -> str:
    tests = [
        f'"{name}" IN ({", ".join(map(literal, value))})'
        if isinstance(value, Collection) and not isinstance(value, str)
        else f'"{name}" IS {literal(value)}'
        for name, value in (where or {}).items()
    ]
    return f" WHERE {' AND '.join(tests)}" if tests else ""


#: The transactions that are under way, by thread and file.
_open: dict[tuple[int, str], Database] = {}
_being_read: dict[tuple[int, str], Database] = {}
_commits = count()
_last_commit: dict[str, int] = {}


def _key(path: Path) -> tuple[int, str]:
    return threading.get_ident(), os.path.realpath(path)


def in_transaction(path: Path) -> bool:
    return bool(_open) and _key(path) in _open


@contextmanager
def reading(path: Path) -> Iterator[Database]:
    """Inside a transaction, this sees what that has written so far.

    An inner ``reading`` joins an outer one, since opening the file takes longer than most reads.
    """
    key = _key(path)
    if outer := _open.get(key) or _being_read.get(key):
        with as_capacity_errors(path, writing=False):
            yield outer
        return
    with opened(path, gdal.OF_READONLY) as dataset:
        database = _being_read[key] = Database(dataset)
        try:
            yield database
        finally:
            _being_read.pop(key, None)
            database.dataset = None


@contextmanager
def writing(path: Path) -> Iterator[Database]:
    """One transaction, which an inner ``writing`` joins. When it ends, the file alone holds it.

    It has the write lock from its start, so nothing that it reads can change before it writes.
    """
    key = _key(path)
    if key in _open:
        with as_capacity_errors(path, writing=True):
            yield _open[key]
        return
    _being_read.pop(key, None)  # it would not know of new tables
    with _locked(path) as database:
        _open[key] = database
        try:
            yield database
        finally:
            del _open[key]
    _last_commit[key[1]] = next(_commits)
    for act in database.after_commit:
        act()
    checkpoint(path)


@contextmanager
def _locked(path: Path) -> Iterator[Database]:
    """GDAL lists the tables on opening, so one that was added while we waited needs a new start."""
    for last_try in (False, False, True):
        with opened(path, gdal.OF_UPDATE) as dataset, transaction(dataset):
            database = Database(dataset)
            try:
                database.query("UPDATE gpkg_contents SET srs_id = srs_id WHERE 0")
                tables = database.select("gpkg_contents", "table_name", {"data_type": "attributes"})
                if last_try or all(dataset.GetLayerByName(name) is not None for [name] in tables):
                    yield database
                    return
            finally:
                database.dataset = None


def checkpoint(path: Path) -> bool:
    """Move what the write-ahead log holds into the file, so that a copy of the file is whole.

    Returns False if a reader of the earlier state is in the way.
    """
    if not log_of(path).exists() or in_transaction(path):
        return True
    with suppress(CapacityError), opened(path, gdal.OF_UPDATE) as dataset:
        database = Database(dataset)
        database.query(f"PRAGMA busy_timeout = {_CHECKPOINT_PATIENCE_MS}")
        [[blocked, *_]] = database.query("PRAGMA wal_checkpoint(FULL)")
        return not blocked
    return False


def file_stamp(path: Path) -> tuple[object, ...]:
    """What changes whenever a GeoPackage does. Not ctime: SQLite may touch that in a read."""
    if in_transaction(path):
        return (object(),)
    # Some file systems keep time to the second only, so our own commits are counted too.
    stamp: list[object] = [_last_commit.get(os.path.realpath(path))]
    for file in (path, log_of(path)):
        with suppress(OSError):
            status = file.stat()
            stamp += status.st_ino, status.st_size, status.st_mtime_ns
    return tuple(stamp)
