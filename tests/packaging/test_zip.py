"""The zip against the rules of plugins.qgis.org."""

import json
import sys
from configparser import ConfigParser
from pathlib import PurePosixPath
from zipfile import ZipFile

from support.commands import command

REQUIRED_KEYS = (
    "name", "description", "about", "version", "qgisMinimumVersion", "author", "email",
    "tracker", "repository", "homepage",
)  # fmt: skip
HARMLESS = {"", ".model3", ".py", ".txt", ".md", ".ui", ".svg", ".csv", ".ts", ".qm"}


def names(plugin_zip):
    with ZipFile(plugin_zip) as archive:
        return [PurePosixPath(name) for name in archive.namelist() if not name.endswith("/")]


def test_one_folder_and_no_binaries_tests_or_hidden_files(plugin_zip):
    files = names(plugin_zip)
    assert {file.parts[0] for file in files} == {"intersection_capacity"}
    assert {"__init__.py", "metadata.txt", "LICENSE"} <= {file.parts[1] for file in files}
    assert {file.suffix for file in files} <= HARMLESS
    parts = {part for file in files for part in file.parts}
    assert not [part for part in parts if part.startswith(".") or part in ("tests", "__pycache__")]
    assert plugin_zip.stat().st_size < 25_000_000
    with ZipFile(plugin_zip) as archive:
        assert not [
            i for i in archive.infolist() if not i.is_dir() and i.external_attr >> 16 & 0o111
        ]


def test_nothing_that_the_plugin_loads_is_left_out(plugin_zip, repository):
    tracked = command("git", "ls-files", "engines", "plugin", "forms", "i18n", cwd=repository)
    packed = {"/".join(file.parts[1:]) for file in names(plugin_zip)}
    assert {name for name in tracked.splitlines() if not name.endswith(".ts")} <= packed


def test_the_metadata(plugin_zip):
    metadata = ConfigParser()
    with ZipFile(plugin_zip) as archive:
        metadata.read_string(archive.read("intersection_capacity/metadata.txt").decode())
    general = metadata["general"]
    assert all(general[key] for key in REQUIRED_KEYS)
    assert (general["qgisMaximumVersion"], general["hasProcessingProvider"]) == ("4.99", "yes")
    assert all(package in general["about"] for package in ("pandas", "shapely", "xlrd"))
    assert PurePosixPath("intersection_capacity", general["icon"]) in names(plugin_zip)
    assert general["version"] in plugin_zip.name


def test_bandit_finds_nothing(plugin_zip, tmp_path):
    with ZipFile(plugin_zip) as archive:
        archive.extractall(tmp_path)
    options = ("--quiet", "--recursive", "--format=json", "--exit-zero")
    report = json.loads(command(sys.executable, "-m", "bandit", *options, ".", cwd=tmp_path))
    assert [(r["filename"], r["line_number"], r["test_id"]) for r in report["results"]] == []
    assert report["errors"] == []
    assert report["metrics"]["_totals"]["loc"] > 1000
