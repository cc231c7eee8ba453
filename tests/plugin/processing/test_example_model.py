"""The model that runs a whole study. tests/packaging runs it with qgis_process."""

import docx
from qgis.core import QgsProcessingModelAlgorithm
from translate import source_texts

from intersection_capacity.plugin.layers.intersections import IntersectionLayer
from intersection_capacity.plugin.processing.example_model import MODEL_FILE
from support.counts import text_file
from support.layers import rows, run
from support.toolbox import lanes_and_counts, run_and_load


def test_the_file_opens_as_a_valid_model_whose_texts_are_translated(provider):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(MODEL_FILE))
    assert model.validate() == (True, [])
    inputs = model.parameterDefinitions()
    assert {text for p in inputs for text in (p.description(), p.help())} <= set(source_texts())


def test_it_goes_from_counts_to_the_word_report(provider, tmp_path):
    lanes_and_counts(tmp_path)
    library = "use,unit,kind,period,trips,in,source\n"
    library += "Shop,ksf,retail,AM,4,50,Ours\nShop,ksf,retail,PM,10,60,Ours\n"
    loaded = run_and_load(
        "whole_study",
        INPUT=str(tmp_path / "lanes.gpkg"),
        FOLDER=str(tmp_path / "counts"),
        COUNT_YEAR=2025,
        YEAR=2027,
        RATE=10,
        DEVELOPMENT="Elm Plaza",
        ACCESS="3:SB",
        USE="Shop",
        SIZE=20,
        LIBRARY=str(text_file(tmp_path, library, "rates.csv")),
        TITLE="Elm Plaza impact study",
        **{"study:Study": str(tmp_path / "elm.gpkg"), "report:Report": str(tmp_path / "elm.docx")},
    )
    [study] = [layer for layer in loaded if "elm.gpkg" in layer.source()]
    assert IntersectionLayer(study).study and study.renderer().classAttribute() == "ic_los"
    assert [layer.renderer().type() for layer in loaded].count("categorizedSymbol") == 2

    results = run("analyze_scenarios", INPUT=study, PEAKS="PM", OUTPUT="memory:")["OUTPUT"]
    elm = {row["scenario"]: row for row in rows(results) if row["int_id"] == "3"}
    leaving = {name: sum(row[f"SB{turn}"] for turn in "LTR") for name, row in elm.items()}
    # 170 veh/h counted, times 1.1 twice, and 40 % of the shop's 200 trips.
    assert round(leaving["No-Build 2027"], 1) == 205.7
    assert abs(leaving["Build 2027"] - 285.7) < 0.2
    text = "\n".join(each.text for each in docx.Document(tmp_path / "elm.docx").paragraphs)
    assert "Elm Plaza impact study" in text and "Build 2027" in text
