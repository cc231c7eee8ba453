"""The study file, and its layers staying readable while it is written."""

import subprocess
import sys

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from intersection_capacity.engines import CapacityError, Settings
from intersection_capacity.plugin.layers.analysis import analyze_layer
from intersection_capacity.plugin.layers.intersections import IntersectionLayer
from intersection_capacity.plugin.layers.reading import Snapshot
from intersection_capacity.plugin.storage.format import FORMAT_VERSION, SETTINGS
from intersection_capacity.plugin.storage.study import Study
from intersection_capacity.plugin.styles.project import add_study
from support.intersections import ICU_EXAMPLE_1
from support.layers import file_layer, records, rows, run
from support.typed_sample import create_sample

CRS = QgsCoordinateReferenceSystem("EPSG:32612")


def sql_from_outside(path, statement):
    script = "import sqlite3, sys; sqlite3.connect(sys.argv[1]).executescript(sys.argv[2])"
    subprocess.run([sys.executable, "-c", script, path, statement], check=True)


@pytest.fixture
def study(project, tmp_path):
    return Study.create(tmp_path / "study.gpkg", CRS, records(ICU_EXAMPLE_1))


@pytest.mark.parametrize("version", [FORMAT_VERSION + 1, "2.0 beta"])
def test_a_newer_format_is_refused_untouched(study, provider, version):
    study.write(SETTINGS, [("format_version", version)])
    before = study.path.read_bytes()
    layer = QgsVectorLayer(f"{study.path}|layername=junctions", "study", "ogr")
    for attempt in (
        lambda: Study(study.path),
        lambda: analyze_layer(layer),
        lambda: run("analyze", INPUT=layer, OUTPUT="memory:"),
    ):
        with pytest.raises(Exception, match=f"has study format {version}.*Upgrade the plugin"):
            attempt()
    assert study.path.read_bytes() == before


@pytest.mark.parametrize("content", [b"", b"name,EBT\n", b"SQLite format 3\0" + bytes(2000)])
def test_a_file_that_is_no_geopackage_is_refused(project, tmp_path, content):
    (tmp_path / "odd.gpkg").write_bytes(content)
    with pytest.raises(CapacityError, match=r"odd\.gpkg could not be read"):
        Study(tmp_path / "odd.gpkg")


def test_another_geopackage_is_a_plain_layer(project, tmp_path):
    layer = file_layer(tmp_path / "plain.gpkg", ICU_EXAMPLE_1)
    assert Study.of(layer) is None
    with pytest.raises(CapacityError, match="is not an Intersection Capacity study"):
        Study(tmp_path / "plain.gpkg")


def test_a_bad_setting_is_named_with_its_file(study):
    study.write(SETTINGS, [("format_version", "1"), ("phf", "high")])
    with pytest.raises(CapacityError, match=r"study\.gpkg, study_settings: phf is “high”"):
        study.settings()


def test_settings_changed_here_or_by_another_program_are_seen_at_once(study):
    layer = study.intersection_layer()
    IntersectionLayer(layer).save_settings(Settings({"phf": 0.9}))
    assert IntersectionLayer(layer).settings.values == {"phf": "0.9"}
    sql_from_outside(study.path, "UPDATE study_settings SET value = '0.8' WHERE key = 'phf'")
    assert IntersectionLayer(layer).settings.values == {"phf": "0.8"}


def test_a_study_that_is_open_is_not_replaced(project, study):
    layer = project.addMapLayer(study.intersection_layer())
    with pytest.raises(CapacityError, match=r"study\.gpkg is in use"):
        Study.create(study.path, CRS)
    assert len(rows(layer)) == 1


def test_a_closed_study_is_one_file_with_all_its_results(study, project):
    analyze_layer(add_study(project, study))
    project.clear()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert [file.name for file in study.path.parent.iterdir()] == ["study.gpkg"]
    assert rows(study.path)[0]["ic_icu"] == 81.3


@pytest.mark.parametrize("name", ["a b'c\"d 5% #1.gpkg", "Peña 交差点.GPKG"])
def test_any_file_name_will_do(project, tmp_path, name):
    layer = add_study(project, Study.create(tmp_path / name, CRS, records(ICU_EXAMPLE_1)))
    assert analyze_layer(layer) == {"D": 1}
    assert Study.of(layer).path.name == name


def test_opening_and_styling_the_sample_leaves_every_layer_readable(project, tmp_path, capfd):
    analyze_layer(add_study(project, create_sample(tmp_path / "sample.gpkg")))
    for layer in project.mapLayers().values():
        assert len(rows(layer)) == layer.featureCount() > 0
        assert layer.uniqueValues(layer.fields().indexOf("name"))
    assert "unable to open database file" not in capfd.readouterr().err


def test_a_write_leaves_layers_from_a_saved_project_readable(project, tmp_path, capfd):
    path = create_sample(tmp_path / "sample.gpkg").path
    intersections, links = (
        project.addMapLayer(QgsVectorLayer(f"{path}|layername={table}", table, "ogr"))
        for table in ("junctions", "links")
    )
    before = rows(links)
    analyze_layer(intersections)
    assert rows(links) == before
    assert links.uniqueValues(links.fields().indexOf("name"))
    assert "unable to open database file" not in capfd.readouterr().err


@pytest.mark.parametrize(
    "read",
    [
        lambda layer: list(IntersectionLayer(layer).features()),
        lambda layer: list(IntersectionLayer(layer).features([1])),
        lambda layer: list(Snapshot(layer).features()),
        lambda layer: rows(run("analyze", INPUT=layer, OUTPUT="memory:")["OUTPUT"]),
    ],
    ids=["all", "one", "snapshot", "algorithm"],
)
def test_a_layer_is_read_after_another_program_began_to_edit_it(provider, tmp_path, read):
    layer = file_layer(tmp_path / "plain.gpkg", ICU_EXAMPLE_1)
    assert len(rows(layer)) == 1
    sql_from_outside(tmp_path / "plain.gpkg", "PRAGMA journal_mode = WAL")
    assert len(read(layer)) == 1
