"""Counts made by hand."""

import csv
import re
import zipfile
from datetime import datetime, timedelta
from html import escape
from textwrap import dedent

from qgis.core import QgsCoordinateReferenceSystem

from intersection_capacity.engines.common.errors import CapacityError
from intersection_capacity.engines.counts.count import Interval
from intersection_capacity.engines.formats.count_files.choices import NO_CHOICES
from intersection_capacity.engines.formats.count_files.reading import try_reading
from intersection_capacity.plugin.storage.study import Study
from support.layers import Log, records


def intervals(start="2025-03-18 07:00", minutes=15, **movements):
    """``intervals(EBT=[10, 20], NBL=[1, None])``: consecutive intervals, a value for each."""
    first = datetime.fromisoformat(start)
    return [
        Interval(first + timedelta(minutes=at * minutes), minutes, dict(zip(movements, values)))
        for at, values in enumerate(zip(*movements.values()))
    ]


def text_file(folder, text, name="count.csv", encoding="utf-8"):
    path = folder / name
    path.write_bytes(dedent(text).lstrip("\n").encode(encoding))
    return path


def read_counts(path, choices=NO_CHOICES):
    """A file that could be read, or its problem as an error."""
    reading = try_reading(path, choices)
    if reading.problem:
        raise CapacityError(reading.problem)
    return reading


def workbook_parts(sheets, from_1904=False):
    """The parts of an XLSX file, from each sheet's rows or its comma-separated text."""
    strings = {}

    def cell(value, row, column):
        reference = f"{chr(64 + column // 26) if column >= 26 else ''}{chr(65 + column % 26)}{row}"
        if re.fullmatch(r"([1-9]\d*|0)(\.\d+)?", str(value)):
            return f'<c r="{reference}"><v>{value}</v></c>'
        number = strings.setdefault(value, len(strings))
        return f'<c r="{reference}" t="s"><v>{number}</v></c>' if value else ""

    parts, names, links = {}, "", ""
    for at, (name, rows) in enumerate(sheets.items(), 1):
        rows = csv.reader(dedent(rows).strip().splitlines()) if isinstance(rows, str) else rows
        body = "".join(
            f'<row r="{number}">{"".join(cell(v, number, c) for c, v in enumerate(row))}</row>'
            for number, row in enumerate(rows, 1)
        )
        parts[f"xl/worksheets/s{at}.xml"] = f"<worksheet><sheetData>{body}</sheetData></worksheet>"
        names += f'<sheet name="{escape(name)}" r:id="r{at}"/>'
        links += f'<Relationship Id="r{at}" Type="x/worksheet" Target="worksheets/s{at}.xml"/>'
    links += '<Relationship Id="s" Type="x/sharedStrings" Target="/xl/sharedStrings.xml"/>'
    shared = "".join(f"<si><t>{escape(text)}</t></si>" for text in strings)
    return {
        **parts,
        "xl/sharedStrings.xml": f"<sst>{shared}</sst>",
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "xl/workbook.xml": f'<workbook xmlns:r="r"><workbookPr date1904="{int(from_1904)}"/>'
        f"<sheets>{names}</sheets></workbook>",
    }


def zipped(folder, parts, name="count.xlsx"):
    with zipfile.ZipFile(folder / name, "w", zipfile.ZIP_DEFLATED) as archive:
        for part, text in parts.items():
            archive.writestr(part, text)
    return folder / name


def count_file(folder, content):
    """A CSV file from text, or a workbook from a dictionary of sheets."""
    if isinstance(content, str):
        return text_file(folder, content)
    return zipped(folder, workbook_parts(content))


class FullLog(Log):
    """Warnings too."""

    def pushWarning(self, text):  # noqa: N802
        self.lines.append(text)

    @property
    def text(self):
        return "\n".join(self.lines)


def hour_file(folder, name, title="", hour=7, through=100):
    """An hour in which EBT is four times ``through``, EBL is 40 and NBT is 200."""
    rows = "".join(f"{hour}:{minute:02d},{through},10,50\n" for minute in range(0, 60, 15))
    return text_file(folder, f"{title}\nDate,2025-03-18\nStart,EBT,EBL,NBT\n{rows}", name)


def two_intersections(folder):
    """A study whose intersections have lanes for ``hour_file``, and volumes from before."""
    common = {"EB_lanes": "L T", "NB_lanes": "T", "EBT": 1, "NBT": 1}
    intersections = records(
        {"name": "Mill Ave & Elm St", **common, "SBT": 7, "SB_lanes": "T", "EBT_phf": 0.5},
        {"name": "Ash Ave & Oak St", **common},
    )
    return Study.create(
        folder / "study.gpkg", QgsCoordinateReferenceSystem("EPSG:32612"), intersections
    )
