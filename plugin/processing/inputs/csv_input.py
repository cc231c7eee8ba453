"""A CSV file of intersections that is given by its path, and that QGIS would not read as it is."""

from __future__ import annotations

import csv
import shutil
from pathlib import Path

from qgis.core import QgsProcessingUtils

from ...layers.csv_files import checked_table, reads_plainly


def readable(source: object, notes: list[str]) -> object:
    """A scratch copy of a CSV file that QGIS would misread. Any other source is returned as it is.

    A file whose cells cannot be matched to its headings is an error.
    """
    if not (isinstance(source, str) and source.lower().endswith(".csv") and Path(source).is_file()):
        return source
    path = Path(source)
    table = checked_table(path)
    if table is None:
        return source
    notes += table.notes
    if reads_plainly(path, table):
        return source
    copy = Path(QgsProcessingUtils.generateTempFilename("intersections")).with_name(path.name)
    with copy.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([table.headings, *table.rows])
    for companion in (path.with_suffix(".csvt"), path.with_suffix(".prj")):
        if companion.is_file():
            shutil.copyfile(companion, copy.with_name(companion.name))
    return str(copy)
