"""Tables and reports, read back by other programs."""

import csv
import re
import subprocess
from html.parser import HTMLParser

import openpyxl

from intersection_capacity.engines.model.fields import input_field
from intersection_capacity.engines.studies.scenarios.scenario import Growth
from intersection_capacity.plugin.scenarios import add_scenario
from support.layers import Log, run
from support.studies import open_study


def impact_study(project, folder, *intersections):
    """Base; Future (× 1.2); Project (190 more EBT at intersection 1), judged against Future."""
    study, layer = open_study(project, folder / "study.gpkg", *intersections)
    add_scenario(study, "Future", growth=Growth(factor=1.2))
    add_scenario(study, "Project", "Future", trips={"1": {"EBT": 190}}, baseline="Future")
    return study, layer


def report(layer, folder, **more):
    """The source of the HTML report."""
    run("write_report", INPUT=layer, OUTPUT=str(folder / "r.html"), **more)
    return (folder / "r.html").read_text(encoding="utf-8").replace("&#x27;", "'")


def captioned_rows(source, title):
    """The rows of the first table with that title."""
    return Html(re.search(rf'"caption">Table \d+\. {title}.*?</table>', source, re.DOTALL)[0]).rows


def field_codes(text):
    """The names of fields in a text, apart from those that are English words too."""
    return [
        word
        for word in re.findall(r"\w+", text)
        if word in ("phf", "hv", "cbd", "sat", "circ", "prot", "perm", "peds", "rtor")
        or ("_" in word and (word.startswith("ic_") or input_field(word)))
    ]


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def workbook(path):
    """Each sheet's rows of values, by its name."""
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}


def pdf_pages(path):
    """Each page's lines of text, with single spaces."""
    text = subprocess.check_output(["pdftotext", "-layout", path, "-"], text=True)
    return [
        [" ".join(line.split()) for line in page.splitlines() if line.strip()]
        for page in text.split("\f")[:-1]
    ]


class Html(HTMLParser):
    """What a browser would show: ``texts``, table ``rows``, and ``tags`` with their attributes.

    ``blocks`` pairs each text with the last tag that was opened.
    """

    def __init__(self, source):
        super().__init__()
        self.texts, self.rows, self.tags, self.blocks = [], [], [], []
        self._in_cell = False
        self.feed(source)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.rows[-1].append("")
            self._in_cell = True

    def handle_endtag(self, tag):
        self._in_cell &= tag not in ("td", "th")

    def handle_data(self, data):
        self.texts.append(data)
        if self.tags and data.strip():
            self.blocks.append((self.tags[-1][0], data))
        if self._in_cell:
            self.rows[-1][-1] += data


class Progress(Log):
    """Keeps the warnings and each step of progress, and cancels on passing ``cancel_at``."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.steps, self._cancel_at = [], cancel_at

    def pushWarning(self, text):  # noqa: N802
        self.lines.append(text)

    def setProgress(self, progress):  # noqa: N802
        self.steps.append(progress)
        if self._cancel_at is not None and progress >= self._cancel_at:
            self.cancel()
