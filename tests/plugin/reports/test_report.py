"""The report, read back from its PDF and its HTML."""

from xml.etree import ElementTree

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsProcessingException,
)
from qgis.PyQt.QtGui import QColor, QImage

from intersection_capacity.engines.documents.draft import SECTIONS
from intersection_capacity.engines.documents.palette import LOS_COLORS
from intersection_capacity.engines.documents.results import StudyResults
from intersection_capacity.engines.studies.scenarios.outcomes import analyze_scenarios
from intersection_capacity.plugin.layers.intersections import IntersectionLayer
from intersection_capacity.plugin.reports.report import draw_maps, map_layout
from intersection_capacity.plugin.scenarios import state_of
from intersection_capacity.plugin.scenarios.peaks import add_peak, fill_peak
from intersection_capacity.plugin.storage.study import Study
from intersection_capacity.plugin.styles.project import add_study
from support.layers import file_layer, records, run
from support.reports import Html, csv_rows, impact_study, pdf_pages, workbook
from support.studies import by_id, crossing, icu, open_study
from support.typed_sample import create_sample


@pytest.fixture
def layer(provider, project, tmp_path):
    return impact_study(project, tmp_path, crossing("First", 665, sat=1900))[1]


def write(layer, path, **more):
    run("write_report", INPUT=layer, OUTPUT=str(path), **more)
    return path


def html_of(layer, folder, **more):
    return Html(write(layer, folder / "r.html", **more).read_text(encoding="utf-8"))


def headings(page):
    return [text for tag, text in page.blocks if tag == "h1"]


def maps_of(project, layer, names=None):
    intersections = IntersectionLayer(layer)
    results = StudyResults([analyze_scenarios(state_of(intersections), names)])
    maps = draw_maps(project, intersections, results)
    return {
        one.name: QImage.fromData(own.picture.draw().shapes[0].png) for one, own in maps.items()
    }


def test_the_pdf_has_every_part_where_its_contents_say(layer, tmp_path):
    pages = pdf_pages(write(layer, tmp_path / "r.pdf", TITLE="Depot study", CLIENT="Anytown"))
    assert pages[0][:3] == ["Depot study", "Traffic impact study", "Prepared for: Anytown"]
    entries = [line.rpartition(" ") for line in pages[1][2:-1] if line not in ("Tables", "Figures")]
    assert len(entries) > 20
    for entry, _, number in entries:
        assert entry in pages[int(number) - 1]
    text = " ".join(map(" ".join, pages))
    assert f"does not meet the criteria: • First (#1): LOS E (ICU {icu(988, 570)} %)." in text
    assert "Compared with Future, Project has a significant impact at First (#1)." in text
    assert f"1 First Signal ICU, % {icu(798, 570)} D {icu(988, 570)} E" in text
    for page, scenario, figure in zip(
        pages[-3:], ("Base", "Future", "Project"), (icu(665), icu(798, 570), icu(988, 570))
    ):
        assert any(f"{scenario} · ICU 2003" in line and f"{figure} %" in line for line in page)
    for number, page in enumerate(pages[1:], 2):
        assert page[-1].endswith(f"Page {number}") and len(page) > 2


def test_the_html_is_one_file_whose_links_lead_somewhere(layer, tmp_path):
    page = html_of(layer, tmp_path, METHOD="hcm7")
    found = {n: [a[n] for _, a in page.tags if n in a] for n in ("xlink:href", "href", "id")}
    assert [source[:14] for source in found["xlink:href"]] == ["data:image/png"] * 3  # the maps
    assert {link[1:] for link in found["href"]} == set(found["id"]) and len(found["href"]) > 20
    assert ["Future", "The streets and traffic of Base. Growth: × 1.2.", ""] in page.rows
    assert ["1", "First", "Ideal saturation flow: 1900 veh/h."] in page.rows
    text = "".join(page.texts)
    assert "No signal timing was given for First (#1)." in text
    assert "compares different proposed timings at these intersections: 1." in text


def test_sections_come_in_the_agencies_order_and_can_be_left_out(layer, tmp_path):
    assert headings(html_of(layer, tmp_path, METHOD="hcm7")) == [
        "Executive summary", "Project and study area", "Methods and criteria",
        "Existing conditions", "Background traffic", "Trip generation and distribution",
        "Build conditions", "Queues", "Mitigation and fair share", "Conclusions",
        "Appendix A. Study check", "Appendix B. Inputs and notes", "Appendix C. Worksheets",
    ]  # fmt: skip
    others = ";".join(key.upper() for key in SECTIONS if key != "build")
    page = html_of(layer, tmp_path, OMIT=others, WORKSHEETS=False)
    assert headings(page) == ["Build conditions"]
    assert "The results are in Table 1." in "".join(page.texts)


def test_with_no_development_it_is_a_plain_capacity_report(layer, tmp_path):
    page = html_of(layer, tmp_path, SCENARIOS="Base;Future", WORKSHEETS=False)
    assert headings(page)[:5] == [
        "Executive summary", "Study area", "Methods and criteria", "Existing conditions",
        "Future conditions",
    ]  # fmt: skip
    assert "Capacity analysis" in page.texts and "Mitigation" not in "".join(page.texts)


def test_the_full_worksheet_has_the_lines_that_one_page_leaves_out(layer, tmp_path):
    def labels(**more):
        page = html_of(layer, tmp_path, METHOD="hcm7", SCENARIOS="Base", **more)
        return "|".join(row[0] for row in page.rows)

    short, full = labels(), labels(FULL_WORKSHEETS=True)
    assert "Control delay" in short and "Lane width factor" not in short
    assert "Control delay" in full and "Lane width factor" in full and "Parameter" in full


def test_peaks_stand_side_by_side_in_tables_figures_and_workbook(layer, tmp_path):
    add_peak(layer, "PM", present="AM")
    fill_peak(layer, "PM", {"1": {"EBT": 380, "NBT": 190}})
    folder = tmp_path / "figures"
    page = html_of(layer, tmp_path, SCENARIOS="Base", FIGURES=str(folder))
    figures = [icu(665), "C", icu(380, 190), "A"]
    assert ["", "Base AM", "Base PM"] in page.rows
    assert ["1", "First", "Signal", "ICU, %", *map(str, figures)] in page.rows
    [drawing] = folder.glob("*volumes*.svg")
    texts = [element.text for element in ElementTree.parse(drawing).findall(".//{*}text")]
    assert {"665 (380)", "475 (190)"} <= set(texts)
    assert "665 (380)" in " ".join(pdf_pages(drawing.with_suffix(".pdf"))[0])
    assert len(list(folder.iterdir())) == 2 * sum(tag == "svg" for tag, _ in page.tags)
    assert ["", "Base PM"] in html_of(layer, tmp_path, SCENARIOS="Base", PEAKS="pm").rows

    run("export_scenario_tables", INPUT=layer, SCENARIOS="Base", OUTPUT=str(tmp_path / "t.xlsx"))
    book = workbook(tmp_path / "t.xlsx")
    assert list(book["Delay and LOS by approach"][2][4:]) == figures
    assert {"Level of service, AM", "Level of service, PM"} <= set(book)
    run("export_table", INPUT=layer, PEAKS="PM;AM", OUTPUT=str(tmp_path / "t.csv"))
    found = [(row["Peak"], float(row["Value"])) for row in csv_rows(tmp_path / "t.csv")]
    assert found == [("AM", figures[0]), ("PM", figures[2])]


def test_a_queue_that_passes_the_next_intersection_is_flagged(provider, project, tmp_path):
    second = crossing("Second", 1500, 900, EB_from="1", EB_dist=300, EBT_bay=250, method="hcm7")
    _, layer = open_study(project, tmp_path / "s.gpkg", crossing("First", 1500), second)
    queue = by_id(layer)["2"]["ic_queues"].split()[0].removeprefix("EB:")
    page = html_of(layer, tmp_path)
    assert ["2", "Second", "EB", "T", "250", "300", queue, "storage, link"] in page.rows
    assert "EB traffic backs up past the next intersection in Base." in "".join(page.texts)
    run("export_table", INPUT=layer, OUTPUT=str(tmp_path / "t.csv"))
    assert [row["Spillback"] for row in csv_rows(tmp_path / "t.csv")] == ["", "EB"]


def test_the_map_is_a_layout_whose_edits_reach_the_report(project, layer):
    name = run("add_map_layout", INPUT=layer)["LAYOUT"]
    assert run("add_map_layout", INPUT=layer)["LAYOUT"] == name
    [layout] = project.layoutManager().printLayouts()
    kinds = {QgsLayoutItemLegend, QgsLayoutItemPicture, QgsLayoutItemScaleBar}
    assert kinds | {QgsLayoutItemMap} <= set(map(type, layout.items()))
    view = layout.itemById("map")
    assert view.sceneBoundingRect().contains(layout.itemById("scale").sceneBoundingRect())
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(190, 127))
    maps = maps_of(project, layer)
    for image, letter in zip(maps.values(), "CDE"):
        assert image.height() == 1100  # five inches
        x, y = (round(mm * 220 / 25.4) for mm in (70.5, 45.5))
        colors = {QColor(image.pixel(x + step, y)).name() for step in range(-30, 30)}
        assert colors & set(LOS_COLORS.values()) == {LOS_COLORS[letter]}
    assert list(maps) == ["", "Future", "Project"]


def test_the_page_grows_rather_than_cut_the_legend(project, layer):
    intersections = IntersectionLayer(layer)
    layout = map_layout(project, intersections)
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(190, 30))
    image = maps_of(project, layer, [""])[""]
    assert image.height() > 45 * 220 / 25.4
    assert {QColor(image.pixel(x, image.height() - 2)).name() for x in range(1230, 1600)} == {
        "#ffffff"
    }


def test_a_model_that_was_never_placed_gets_no_scale_bar(project, tmp_path):
    study = Study.create(
        tmp_path / "s.gpkg", QgsCoordinateReferenceSystem(), records(crossing("A", 5))
    )
    layout = map_layout(project, IntersectionLayer(add_study(project, study)))
    assert layout.itemById("scale").text() == "The scale is not known."


def test_a_table_with_no_positions_and_a_bad_intersection_still_gets_its_report(provider, tmp_path):
    table = file_layer(tmp_path / "j.csv", crossing("Good", 500), crossing("Bad", -5))
    text = " ".join(map(" ".join, pdf_pages(write(table, tmp_path / "r.pdf", PAPER="A4"))))
    assert "there is no result for Bad (#2)." in text and "EBT is “-5" in text and "Map" not in text


@pytest.mark.parametrize(
    ("name", "more", "message"),
    [
        ("r.pdf", {"SCENARIOS": "Past"}, "no scenario “Past”"),
        ("r.pdf", {"LAYOUT": "Mine"}, "no layout “Mine”"),
        ("r.pdf", {"SELECTED": True}, "has no intersection"),
        ("r.doc", {}, "must end in .pdf, .docx or .html"),
        ("r.pdf", {"OMIT": "annex"}, "no section “annex”"),
        ("r.pdf", {"OMIT": ";".join(SECTIONS), "WORKSHEETS": False}, "would be empty"),
    ],
)
def test_what_cannot_be_reported_is_refused(layer, tmp_path, name, more, message):
    with pytest.raises(QgsProcessingException, match=message):
        write(layer, tmp_path / name, **more)
    assert not (tmp_path / name).exists()


def test_the_released_sample_takes_at_most_130_pages(provider, project, tmp_path):
    layer = add_study(project, create_sample(tmp_path / "sample.gpkg"))
    pages = pdf_pages(write(layer, tmp_path / "r.pdf"))
    assert 12 * 7 < len(pages) <= 130  # a worksheet for each intersection and scenario
