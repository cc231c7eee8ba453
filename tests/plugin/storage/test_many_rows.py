"""The quick way to write and read a table gives what the usual way does."""

from qgis.core import QgsCoordinateReferenceSystem

from intersection_capacity.plugin.storage.geopackage import TableSpec, reading
from intersection_capacity.plugin.storage.study import Study

TABLE = TableSpec("things", {"text": str, "number": float})


def test_any_text_and_number_comes_back(tmp_path):
    study = Study.create(tmp_path / "s.gpkg", QgsCoordinateReferenceSystem("EPSG:32612"))
    texts = ["", "NULL", None, "O'Neil, 5th", "'", "''),(", "Año\n2", "12", ","]
    numbers = [0, -1.5, None, 0.1 + 0.2, 1e-300, 1232.2, 7, 1e22, float("inf")]
    rows = list(zip(texts, numbers)) * 100
    with study.transaction() as database:
        assert database.many_rows(TABLE) == []
        database.insert_many(TABLE, rows)
    with reading(study.path) as database:
        assert database.many_rows(TABLE) == rows
        assert [tuple(row.values()) for row in database.rows(TABLE)] == rows
