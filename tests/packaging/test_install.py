"""Each way to install, tried outside the checkout."""

import csv
import json
import re
import shutil
import sys
from pathlib import Path

import docx
import pytest
from checkout import ROOT

from support.commands import command, real_desktop
from support.intersections import ICU_EXAMPLE_1
from support.reference import shared
from support.reports import workbook
from support.toolbox import lanes_and_counts

HERE = Path(__file__).parent


def example(language, containing):
    """A block of code from the scripting page."""
    page = (ROOT / "docs" / "scripting.md").read_text(encoding="utf-8")
    [block] = [b for b in re.findall(rf"```{language}\n(.*?)```", page, re.S) if containing in b]
    return block


@pytest.fixture
def folder(tmp_path):
    """A user's folder, with the book's first example as intersections.csv."""
    with (tmp_path / "intersections.csv").open("w", newline="") as file:
        csv.writer(file).writerows([ICU_EXAMPLE_1, ICU_EXAMPLE_1.values()])
    return tmp_path


def icu_in(path):
    with path.open(newline="", encoding="utf-8") as file:
        [row] = csv.DictReader(file)
    return float(row["ic_icu"])


def qgis_process(script, folder):
    # Debian 12's wrapper script passes a flag that the program rejects.
    script = script.replace("qgis_process", shutil.which("qgis_process.bin") or "qgis_process")
    command("sh", "-ec", script, cwd=folder, QGIS_CUSTOM_CONFIG_PATH=folder)


def pip(*arguments, cwd):
    command(sys.executable, "-m", "pip", *arguments, "--no-index", "--no-build-isolation", cwd=cwd)


@pytest.fixture(scope="module")
def installed_wheel(repository, tmp_path_factory):
    place = tmp_path_factory.mktemp("wheel")
    pip("wheel", repository, cwd=place)
    [wheel] = place.glob("intersection_capacity-*-py3-none-any.whl")
    pip("install", "--no-compile", "--target=site", wheel, cwd=place)
    return place / "site"


def test_install_from_zip_in_a_fresh_profile(plugin_zip, tmp_path):
    real_desktop(HERE / "in_the_desktop.py", tmp_path, PLUGIN_ZIP=plugin_zip)
    seen = json.loads((tmp_path / "seen.json").read_text())
    assert "error" not in seen, seen["error"]
    assert Path(seen["module"]).is_relative_to(tmp_path / "profiles" / "default" / "python")
    assert "Intersection Capacity" in seen["vector menu"]
    assert len(seen["letters"]) >= 12
    assert set(seen["letters"]) <= set("ABCDEFGH")
    assert "Intersection Capacity" not in seen["vector menu after unloading"]


@pytest.mark.parametrize("name", ["intersection_capacity", "intersection-capacity"])
def test_a_git_clone_in_the_plugins_folder_works_in_qgis_process(repository, folder, name):
    plugins = folder / "profiles" / "default" / "python" / "plugins"
    command("git", "clone", repository, plugins / name, cwd=folder)
    script = example("sh", "plugins enable")
    qgis_process(script.replace("enable intersection_capacity", f"enable {name}"), folder)
    assert icu_in(folder / "results.csv") == 81.3


def test_the_example_model_runs_from_the_zip_in_qgis_process(plugin_zip, tmp_path):
    shutil.unpack_archive(plugin_zip, tmp_path / "profiles" / "default" / "python" / "plugins")
    lanes_and_counts(tmp_path)
    script = "qgis_process plugins enable intersection_capacity\n" + example("sh", "whole_study")
    qgis_process(script, tmp_path)
    text = "\n".join(each.text for each in docx.Document(tmp_path / "study.docx").paragraphs)
    assert "Elm Plaza" in text and "Build 2030" in text


def test_pip_from_a_git_url_does_the_main_job_with_and_without_qgis(repository, folder):
    pip("install", "--no-compile", "--target=site", f"git+{repository.as_uri()}", cwd=folder)
    (folder / "example.txt").write_text(example("pycon", "import analyze"))
    bare_python = (sys.executable, "-S")  # the standard library alone
    report = command(*bare_python, "-mdoctest", "-v", "example.txt", cwd=folder, PYTHONPATH="site")
    assert "81.3" in report
    command(sys.executable, "-c", example("python", "initQgis"), cwd=folder, PYTHONPATH="site")
    assert icu_in(folder / "results.csv") == 81.3


def test_the_wheel_does_the_main_job_where_qgis_is_present(installed_wheel, folder):
    script = example("python", "initQgis")
    command(sys.executable, "-c", script, cwd=folder, PYTHONPATH=installed_wheel)
    assert icu_in(folder / "results.csv") == 81.3


def test_without_pandas_and_shapely_it_analyzes_styles_and_writes_tables(installed_wheel, tmp_path):
    shutil.copytree(ROOT / "tests" / "support", tmp_path / "support")
    script = shutil.copy(HERE / "without_packages.py", tmp_path)
    seen = json.loads(command(sys.executable, script, cwd=tmp_path, PYTHONPATH=installed_wheel))
    assert seen["letters"] >= 12
    assert seen["styled by"] == "ic_los"
    with (tmp_path / "table.csv").open(newline="", encoding="utf-8-sig") as file:
        written = [(row["Id"], row["LOS"]) for row in csv.DictReader(file)][:12]
    assert [key for key, letter in written if letter] == [str(n) for n in range(1, 13)]
    headings, *saved = workbook(tmp_path / "table.xlsx")["Study area"]
    assert [(row[0], row[headings.index("LOS")]) for row in saved[:12]] == written
    assert "School Ln & Mill Ave" in seen["copied"]
    assert docx.Document(tmp_path / "a.docx").tables
    assert "needs the Python package pandas" in seen["counts"]


def test_the_commands_run_from_the_wheel_where_qgis_cannot_be_imported(installed_wheel, tmp_path):
    (tmp_path / "qgis.py").write_text("raise ImportError('There is no QGIS here.')")
    (tmp_path / "osgeo.py").write_text("raise ImportError('There is no GDAL here.')")
    path = f"{tmp_path}:{installed_wheel}"

    def rows(*arguments):
        command(*arguments, "--output", "out.csv", cwd=tmp_path, PYTHONPATH=path)
        with (tmp_path / "out.csv").open(newline="", encoding="utf-8-sig") as file:
            return list(csv.DictReader(file))

    module = (sys.executable, "-m", "intersection_capacity")
    tempe = rows(*module, "analyze", shared("data/utdf/tempe.csv"), "--method", "hcm7")
    assert (len(tempe), sum(bool(row["ic_los"]) for row in tempe)) == (284, 208)
    script = installed_wheel / "bin" / "intersection-capacity"
    peaks = rows(script, "peak-hours", shared("data/counts/sunnyvale_class_blocks.csv"))
    assert [row["period"] for row in peaks] == ["AM", "MD", "PM"]


def test_the_documented_readers_and_studies_run_from_the_wheel(installed_wheel, folder):
    (folder / "example.txt").write_text(example("pycon", "find_mitigation("))
    (folder / "count.csv").write_text(example("csv", "Time"))
    report = command(
        sys.executable, "-mdoctest", "-v", "example.txt", cwd=folder, PYTHONPATH=installed_wheel
    )
    assert "Test passed." in report and "9 passed" in report


def test_the_wheel_has_its_readme_and_extras(installed_wheel):
    [metadata] = installed_wheel.glob("*.dist-info/METADATA")
    text = metadata.read_text(encoding="utf-8")
    assert "Provides-Extra: counts" in text
    assert "# Intersection Capacity" in text
