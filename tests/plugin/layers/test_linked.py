"""Results that depend on links."""

import gc
import threading
import time

import pytest
from qgis.core import QgsFeature

from intersection_capacity.engines.studies.scenarios.scenario import Growth
from intersection_capacity.plugin.compat import plain
from intersection_capacity.plugin.layers.intersections import IntersectionLayer
from intersection_capacity.plugin.scenarios import add_scenario
from intersection_capacity.plugin.scenarios.switching import show_scenario
from support.intersections import intersection
from support.layers import rows, run
from support.studies import by_id, edit, open_study

pytestmark = pytest.mark.usefixtures("provider")


def stop(east, **more):
    return intersection("awsc", EB=("T", 0, east), NB=("T", 0, 300), **more)


@pytest.fixture
def street(project, tmp_path):
    """Two intersections 200 m apart. The queue at the second is shorter than that."""
    return open_study(project, tmp_path / "study.gpkg", stop(400), stop(400, EB_from="1"))


def test_a_queue_longer_than_the_link_on_the_map_is_flagged_everywhere(project, street):
    study, base = street
    assert by_id(base)["2"]["ic_spill"] is None
    add_scenario(study, "Triple", growth=Growth(factor=3))
    edit(base, "2", EBT=1200, NBT=900)
    copy = rows(run("analyze", INPUT=base, OUTPUT="memory:")["OUTPUT"])[1]
    table = rows(run("analyze_scenarios", INPUT=base, OUTPUT="memory:")["OUTPUT"])[1]
    for row in (by_id(base)["2"], copy, table, by_id(show_scenario(project, study, "Triple"))["2"]):
        assert row["ic_spill"] == "EB"
        assert "is longer than its link of 656 ft" in row["ic_note"]


def test_a_length_typed_at_the_far_end_changes_this_result_in_the_same_step(street):
    _, base = street
    base.startEditing()
    edit(base, "1", WB_dist=20)
    assert by_id(base)["2"]["ic_spill"] == "EB"
    base.undoStack().undo()
    assert by_id(base)["2"]["ic_spill"] is None
    base.rollBack()


def test_a_bad_link_is_named_in_the_result(street):
    _, base = street
    edit(base, "2", EB_from="9")
    assert "EB_from is “9”, but no intersection has that id" in by_id(base)["2"]["ic_note"]


def test_a_leg_toward_an_intersection_that_a_scenario_removes_is_a_gate(project, street):
    study, _ = street
    add_scenario(study, "Closed", removed=frozenset({"1"}))
    [row] = by_id(show_scenario(project, study, "Closed")).values()
    assert (row.get("EB_from"), row["ic_note"]) == (None, None)


def test_an_empty_field_stays_empty_while_another_thread_reads_one(street):
    """The collector can hand the turn to another thread just as QGIS converts a NULL."""
    columns, stop_reading = IntersectionLayer(street[1]).columns, threading.Event()
    feature = next(street[1].getFeatures())
    expected, copies = plain(feature.attributes()), [QgsFeature(feature) for _ in range(100)]

    def give_way(*_):
        if threading.current_thread() is other:
            time.sleep(0.0005)

    def read():
        while not stop_reading.is_set():
            kept.append(feature.attributes())

    other, kept, usual = threading.Thread(target=read), [], gc.get_threshold()
    gc.callbacks.append(give_way)
    gc.set_threshold(7, 1000, 1000)
    other.start()
    try:
        for fid, copy in enumerate(copies, 100):
            copy.setId(fid)
        found = [columns.row(copy) for copy in copies]
    finally:
        stop_reading.set()
        other.join()
        gc.set_threshold(*usual)
        gc.callbacks.remove(give_way)
    assert found == [expected] * len(copies)
