"""The Word report, read back by python-docx."""

import re
import zipfile
from xml.etree import ElementTree

import docx
import pytest
from docx.oxml.ns import qn
from docx.shared import Inches, Pt
from qgis.core import QgsProcessingException
from qgis.PyQt.QtGui import QImage

from support.layers import run
from support.reports import impact_study
from support.studies import crossing, icu

NAME = 'شارع & <w:p> "交差点" 🚦'


@pytest.fixture
def layer(provider, project, tmp_path):
    return impact_study(project, tmp_path, crossing(NAME + "\x07", 665))[1]


def write(layer, path, **more):
    run("write_report", INPUT=layer, OUTPUT=str(path), **{"WORKSHEETS": False, **more})
    return docx.Document(path)


def styled(document, name):
    return [one.text for one in document.paragraphs if one.style.name == name]


def test_it_has_real_headings_captions_references_and_contents(layer, tmp_path):
    document = write(layer, tmp_path / "r.docx", TITLE=NAME, WORKSHEETS=True)
    body = document.element.body
    assert styled(document, "Title") == [NAME] == [document.sections[0].header.paragraphs[0].text]
    headings, captions = styled(document, "Heading 1"), styled(document, "Caption")
    assert headings[:3] == ["Executive summary", "Project and study area", "Methods and criteria"]
    chapters, listed = (
        dict(text.split("\t") for text in styled(document, name))
        for name in ("toc 1", "table of figures")
    )
    assert list(chapters) == headings and sorted(listed) == sorted(captions)
    pages = [*map(int, chapters.values())]
    assert pages == sorted(pages) and pages[:2] == [3, 4]  # after the cover and the contents
    codes = [element.text.split() for element in body.iter(qn("w:instrText"))]
    for series in ("Table", "Figure"):
        numbers = [int(re.search(r"\d+", text)[0]) for text in captions if text.startswith(series)]
        assert numbers == list(range(1, 1 + [code[:2] for code in codes].count(["SEQ", series])))
    marks = [element.get(qn("w:name")) for element in body.iter(qn("w:bookmarkStart"))]
    targets = {kind: {code[1] for code in codes if code[0] == kind} for kind in ("REF", "PAGEREF")}
    assert targets["REF"] and targets["REF"] | targets["PAGEREF"] <= set(marks)
    assert len(marks) == len(set(marks))
    cites = "Table 2 lists the intersections that were studied. Figure 1 shows where they are."
    assert cites in styled(document, "Body Text")

    first = document.tables[1]
    assert first.rows[0]._tr.trPr.find(qn("w:tblHeader")) is not None
    assert first.cell(1, 1).text == NAME + "\N{REPLACEMENT CHARACTER}"
    rows = [
        [cell.text for cell in row.cells] for table in document.tables[:7] for row in table.rows
    ]
    assert [str(icu(798, 570)), "D", str(icu(988, 570)), "E"] in [row[-4:] for row in rows]
    for shape in document.inline_shapes:
        image = document.part.related_parts[shape._inline.xpath(".//a:blip/@r:embed")[0]].image
        assert image.px_width / shape.width.inches >= 220
        vectors = shape._inline.xpath(".//*[local-name()='svgBlip']/@r:embed")
        assert len(vectors) == (not shape._inline.docPr.get("descr").startswith("Map"))
        for part in (document.part.related_parts[own] for own in vectors):
            assert part.content_type == "image/svg+xml"
            assert ElementTree.fromstring(part.blob).findall(".//{*}text")
    assert len(document.inline_shapes) == sum(text.startswith("Figure") for text in captions) > 4


def firm_template(folder):
    logo = QImage(8, 8, QImage.Format.Format_RGB32)
    logo.fill(0)
    logo.save(str(folder / "logo.png"))
    firm = docx.Document()
    firm.styles["Heading 1"].font.size = Pt(23)
    firm.styles["Heading 1"].style_id = "Ttulo1"  # as a Spanish Word names it
    firm.add_paragraph("Last year's client")
    firm.add_picture(str(folder / "logo.png"))
    section = firm.sections[0]
    section.left_margin = Inches(1.5)
    section.header.paragraphs[0].add_run("Acme").add_picture(str(folder / "logo.png"))
    firm.add_section()  # it inherits that header
    firm.save(folder / "firm.docx")
    return folder / "firm.docx"


def test_a_template_gives_its_styles_header_and_margins_but_not_its_text(layer, tmp_path):
    document = write(layer, tmp_path / "r.docx", TEMPLATE=str(firm_template(tmp_path)))
    [section] = document.sections
    assert styled(document, "Heading 1")[0] == "Executive summary"
    assert document.styles["Heading 1"].font.size == Pt(23)
    assert section.header.paragraphs[0].text == "Acme" and section.left_margin == Inches(1.5)
    assert [part.image.px_width for part in section.header.part.related_parts.values()] == [8]
    assert "Last year" not in document.element.xml
    room = section.page_width - section.left_margin - section.right_margin
    assert max(shape.width for shape in document.inline_shapes) == pytest.approx(room, rel=0.001)
    assert sum(column.width for column in document.tables[0].columns) == room

    again = write(layer, tmp_path / "again.docx", TEMPLATE=str(tmp_path / "r.docx"))
    assert len(again.styles) == len(document.styles)


def without(source, name, content=None):
    target = source.with_name("broken.docx")
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for entry in old.namelist():
            if entry != name or content is not None:
                new.writestr(entry, content if entry == name else old.read(entry))
    return target


def test_a_template_that_cannot_serve_is_refused_with_the_reason(layer, tmp_path):
    good, path = firm_template(tmp_path), tmp_path / "r.docx"
    path.write_text("earlier")
    (tmp_path / "old.docx").write_bytes(good.read_bytes()[:500])
    for make, reason in (
        (lambda: tmp_path / "old.docx", "old.docx cannot be used as the template: it is damaged"),
        (lambda: tmp_path / "none.docx", "No such file"),
        (lambda: without(good, "word/styles.xml"), "its part word/styles.xml is missing"),
        (lambda: without(good, "word/styles.xml", "<w:styles>"), "word/styles.xml is damaged"),
        (lambda: without(good, "word/document.xml", "<sheet/>"), "not a Word document"),
    ):
        with pytest.raises(QgsProcessingException, match=reason):
            write(layer, path, TEMPLATE=str(make()))
        assert path.read_text() == "earlier"
    with pytest.raises(QgsProcessingException, match="only to a Word report"):
        write(layer, tmp_path / "r.pdf", TEMPLATE=str(good))
    with pytest.raises(QgsProcessingException, match="would replace"):
        write(layer, good, TEMPLATE=str(good))
