"""The Write Report dialog, and moving its callouts."""

import docx
import pytest
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest

from intersection_capacity.engines.documents.figures.callout import SIZE
from intersection_capacity.plugin.gui.callouts_dialog import CalloutsDialog
from support.desktop import choose, click, press_ok
from support.reports import pdf_pages
from support.studies import open_study


@pytest.fixture
def dialog(desktop, iface, project, tmp_path):
    iface.setActiveLayer(open_study(project, tmp_path / "study.gpkg")[1])
    return choose(desktop, "report")


def test_a_word_report_without_the_sections_that_were_unchecked(desktop, dialog, tmp_path):
    dialog.destination.setFilePath(str(tmp_path / "r.pdf"))
    assert dialog.file_format.currentText() == "PDF" and not dialog.template.isEnabled()
    QTest.keyClick(dialog.file_format, Qt.Key.Key_Up)
    assert dialog.template.isEnabled()
    for at in range(1, dialog.sections.count()):
        dialog.sections.itemAt(at).widget().setChecked(False)
    press_ok(desktop, dialog)
    paragraphs = docx.Document(tmp_path / "r.docx").paragraphs
    headings = [one.text for one in paragraphs if one.style.name == "Heading 1"]
    assert headings == ["Executive summary", "Appendix A. Worksheets"]


def test_ok_alone_writes_and_opens_a_word_file_and_spares_the_last(
    desktop, dialog, tmp_path, monkeypatch
):
    opened, reported = [], []
    monkeypatch.setattr(
        QDesktopServices, "openUrl", lambda url: not opened.append(url.toLocalFile())
    )
    desktop.workspace.reported.connect(reported.append)
    press_ok(desktop, dialog)
    assert opened == reported == [str(tmp_path / "study.docx")]
    assert docx.Document(opened[0]).tables
    assert choose(desktop, "report").destination.filePath() == str(tmp_path / "study 2.docx")


def test_a_callout_that_is_dragged_stays_there_in_the_figures(desktop, dialog, tmp_path):
    click(dialog.arrange)
    arranging = dialog.findChild(CalloutsDialog)
    view = arranging.sheets.currentWidget()
    assert view.sheet.cell_of == {"1": 0, "2": 3}
    for act, cell in ((QTest.mousePress, 0), (QTest.mouseRelease, 3)):
        at = (view.sheet.corner(cell) + SIZE / 2) * view.scale
        act(view, Qt.MouseButton.LeftButton, pos=QPoint(round(at.real), round(at.imag)))
    press_ok(desktop, arranging)
    dialog.figures.setChecked(True)
    press_ok(desktop, dialog)
    [figure] = (tmp_path / "study figures").glob("*volumes*.pdf")
    text = " ".join(pdf_pages(figure)[0])
    assert text.index("Second") < text.index("First")
