"""The two algorithms, the segment map, the diagram and the optimizer's dialog."""

from xml.etree import ElementTree

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProcessingException, QgsRectangle
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from intersection_capacity.plugin.corridors.export import export_diagram
from intersection_capacity.plugin.corridors.saved import saved_corridors
from intersection_capacity.plugin.gui.corridors.segment_map import SegmentMap
from intersection_capacity.plugin.gui.corridors.time_space import TimeSpaceDialog
from intersection_capacity.plugin.storage.study import Study
from support.corridors import signal, stop, street
from support.desktop import choose, click, click_map, press_ok, settle
from support.layers import file_layer, memory_layer, records, rows, run
from support.signals import EIGHT_PHASE

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
ARROWS = {**EIGHT_PHASE, "offset": 0, "method": "hcm7", "speed": 35}
STREET = list(street(signal(), signal(80), stop(), ARROWS, feet=None).values())


def at(number, north=0):
    return QgsPointXY(400_000 + 200 * number, 3_700_000 + north)


def offsets(layer):
    return {row["int_id"]: row["offset"] for row in rows(layer)}


@pytest.fixture
def layer(desktop, tmp_path):
    crs = QgsCoordinateReferenceSystem("EPSG:32612")
    opened = desktop.workspace.open_study(Study.create(tmp_path / "a.gpkg", crs, records(*STREET)))
    canvas = desktop.workspace.iface.mapCanvas()
    settle(desktop)
    canvas.setDestinationCrs(crs)
    canvas.setExtent(QgsRectangle(at(0, -200), at(5, 200)))
    yield opened
    opened.rollBack()


@pytest.fixture
def dialog(desktop, layer):
    choose(desktop, "time_space")
    click_map(desktop, at(1))
    click_map(desktop, at(4))
    return TimeSpaceDialog.of(desktop.workspace)


def test_segments_are_lines_with_lengths_from_the_map(provider):
    outputs = run(
        "analyze_segments", INPUT=memory_layer(*STREET), OUTPUT="memory:", FACILITIES="memory:"
    )
    found = {
        (row["from_id"], row["to_id"], row["approach"]): row for row in rows(outputs["OUTPUT"])
    }
    assert set(found) == {("1", "2", "EB"), ("2", "4", "EB"), ("4", "2", "WB"), ("2", "1", "WB")}
    row = found["2", "4", "EB"]
    assert row["length"] == pytest.approx(400 / 0.3048, abs=2)
    assert row["speed"] == pytest.approx(
        row["length"] / (row["run_time"] + row["delay"]) / 1.4667, abs=0.1
    )
    assert sorted(round(f.geometry().length()) for f in outputs["OUTPUT"].getFeatures()) == [
        200,
        200,
        400,
        400,
    ]
    assert [each["segments"] for each in rows(outputs["FACILITIES"])] == [2, 2]


def test_offsets_are_optimized_in_a_copy(provider, tmp_path):
    source = file_layer(tmp_path / "signals.shp", *STREET)
    output = run("optimize_offsets", INPUT=source, LOCKED="2", OUTPUT="memory:")["OUTPUT"]
    before = run("analyze", INPUT=source, OUTPUT="memory:")["OUTPUT"]
    assert offsets(source) == {"1": 0, "2": 80, "3": None, "4": 0}
    assert [offsets(output)[key] for key in "23"] == [80, None]
    assert rows(output)[1]["ic_delay"] < rows(before)[1]["ic_delay"]
    again = run("analyze", INPUT=output, OUTPUT="memory:")["OUTPUT"]
    assert [row["ic_delay"] for row in rows(again)] == [row["ic_delay"] for row in rows(output)]
    with pytest.raises(QgsProcessingException, match="Give both FROM and TO"):
        run("optimize_offsets", INPUT=source, FROM="1", OUTPUT="memory:")


def test_a_click_on_either_side_of_a_street_opens_that_directions_worksheet(desktop, layer):
    choose(desktop, "segments")
    segments = SegmentMap.of(desktop.workspace)
    assert {row["los"] for row in rows(segments.layer)} <= set("ABCDEF")
    for north, title in ((-4, "EB from Intersection 1"), (4, "WB from Intersection 2")):
        click_map(desktop, at(1.5, north))
        text = segments.window.page.toPlainText()
        assert text.startswith(title)
        assert "Whole facility" in text


def test_a_drag_is_one_undo_step_and_the_figures_follow_it(desktop, layer, dialog):
    view, before = dialog.view, dialog.view.frame.delay
    scale = view.scale(view.diagram)
    start = QPoint(round(scale.x(50)), round(scale.y("2")))
    QTest.mousePress(view, LEFT, pos=start)
    for seconds in (10, 20, 33):
        point = QPointF(start) + QPointF(seconds * scale.per_second, 0)
        moved = QMouseEvent(QEvent.Type.MouseMove, point, Qt.MouseButton.NoButton, LEFT, PLAIN)
        QApplication.sendEvent(view, moved)
    assert (view.frame.offsets["2"], offsets(layer)["2"]) == (13, 80)
    assert view.frame.delay != before
    QTest.mouseRelease(view, LEFT, pos=point.toPoint())
    assert (offsets(layer)["2"], layer.undoStack().count()) == (13, 1)
    QTest.keyClick(view, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    settle(desktop)
    assert (offsets(layer)["2"], view.frame.delay, dialog.undo.isEnabled()) == (80, before, False)


def test_the_corridor_is_marked_on_the_map_while_its_diagram_is_open(desktop, dialog):
    def marked():
        items = desktop.workspace.iface.mapCanvas().scene().items()
        bands = (each for each in items if isinstance(each, QgsRubberBand))
        return sum(each.asGeometry().length() for each in bands)

    assert marked() == pytest.approx(600)
    dialog.reject()
    assert marked() == 0


def test_a_left_turn_is_made_to_lag(desktop, layer, dialog):
    for _ in range(2):
        QTest.keyClick(dialog.view, Qt.Key.Key_Up)
    assert dialog.outbound_left.text() == "Make EBL Lag"
    click(dialog.outbound_left)
    assert rows(layer)[3]["rings"] == "1 2 | 3 4 / 6 5 | 7 8"
    assert (dialog.outbound_left.text(), layer.undoStack().count()) == ("Make EBL Lead", 1)


def test_a_corridor_is_saved_and_exported(layer, dialog, tmp_path):
    click(dialog.save)
    assert dialog.problem.text() == "Give the corridor a name."
    dialog.name.setText("O'Hare <b>")
    click(dialog.save)
    assert saved_corridors(Study.of(layer)) == [("O'Hare <b>", "1", "4")]
    for name in ("figure.svg", "figure.pdf"):
        export_diagram(tmp_path / name, dialog.view.diagram, "O'Hare")
    drawing = ElementTree.parse(tmp_path / "figure.svg").getroot()
    assert "EB: band" in "".join(drawing.itertext())
    assert not list(drawing.iter("{http://www.w3.org/2000/svg}image"))
    assert b"/Subtype /Image" not in (tmp_path / "figure.pdf").read_bytes()
    click(dialog.remove)
    assert saved_corridors(Study.of(layer)) == []


def test_the_optimizer_writes_nothing_until_it_is_accepted(desktop, layer):
    before = offsets(layer)
    for accepted in (False, True):
        optimizer = choose(desktop, "optimize_offsets")
        assert not optimizer.use.isEnabled()
        click(optimizer.search)
        settle(desktop)
        assert "before and after" in optimizer.page.toPlainText()
        assert (offsets(layer), layer.isEditable()) == (before, False)
        proposed = {key: own["offset"] for key, own in optimizer.proposal.changes.items()}
        press_ok(desktop, optimizer) if accepted else optimizer.reject()
        settle(desktop)
    assert proposed
    assert (offsets(layer), layer.undoStack().count()) == ({**before, **proposed}, 1)


def test_a_linked_signal_is_timed_with_its_platoons(desktop, layer):
    def delay():
        return rows(layer)[1]["ic_delay"]

    choose(desktop, "analyze_hcm7")
    desktop.workspace.use(layer, list(layer.getFeatures())[1].id())
    dialog = choose(desktop, "optimize_timing")
    before, after = dialog.proposal.before.delay, dialog.proposal.after.delay
    assert delay() == pytest.approx(before, abs=0.05)
    assert "get its platoons, in s/veh: 1: " in dialog.page.toPlainText()
    click(dialog.use)
    settle(desktop)
    assert delay() == pytest.approx(after, abs=0.05) and after < before


@pytest.mark.parametrize("cycle", ["keep", "free"])
def test_a_linked_layer_is_never_worse_for_its_optimized_timing(provider, cycle):
    def delays(layer):
        return [row["ic_delay"] for row in rows(layer)]

    signals = (signal(offset, green=70, flow=1400) for offset in (0, 50, 0))
    source = memory_layer(*street(*signals, feet=2700).values())
    output = run("optimize_timing", INPUT=source, CYCLE=cycle, OUTPUT="memory:")["OUTPUT"]
    before, after = (
        delays(run("analyze", INPUT=e, OUTPUT="memory:")["OUTPUT"]) for e in (source, output)
    )
    assert ([row["ic_before"] for row in rows(output)], delays(output)) == (before, after)
    assert all(new <= old for new, old in zip(after, before))
