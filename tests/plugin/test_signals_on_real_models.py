"""Synchro models, from import to the HCM signal method."""

from math import isfinite

import pytest
from pytest import approx

from intersection_capacity.engines import analyze
from intersection_capacity.engines.formats.utdf.file import UtdfFile
from intersection_capacity.engines.methods.signal.timing.plan import timing_keys
from intersection_capacity.engines.model.field_reader import read_intersection
from intersection_capacity.engines.studies.timing.optimizing import optimize_timing
from intersection_capacity.plugin.synchro import import_utdf
from support.layers import rows, run
from support.reference import cases, shared
from support.signals import EDITIONS, solved
from support.synchro_pages import numbers, pages


def signals(name):
    intersections = import_utdf(shared(f"data/utdf/{name}.csv")).intersections
    return {
        j.fields["int_id"]: j.fields for j in intersections if j.fields.get("control") == "signal"
    }


@pytest.fixture(scope="module")
def tempe_file(qgis_app):
    return UtdfFile(shared("data/utdf/tempe.csv"))


@pytest.fixture(scope="module")
def tempe(tempe_file):
    """The signals with traffic and a timing plan of their own, less the two with five legs."""
    found = {
        node: fields
        for node, fields in signals("tempe").items()
        if node in tempe_file.node_ids("timeplans") and node not in ("517", "521")
        if any(len(name) == 3 and name.isupper() and volume for name, volume in fields.items())
    }
    assert len(found) == 188
    return found


def test_new_york_goes_from_import_to_its_printed_page(provider):
    page = pages("new_york_5_signal")[4]
    nodes = run("import_utdf", INPUT=str(shared("data/utdf/new_york_5.csv")), OUTPUT="memory:")
    outputs = run(
        "analyze", INPUT=nodes["OUTPUT"], METHOD="hcm7", OUTPUT="memory:", LANES="memory:"
    )
    [node], groups = (
        [row for row in rows(outputs[name]) if row["int_id"] == "4"] for name in ("OUTPUT", "LANES")
    )
    assert node["ic_delay"] == page["delay"]
    found = {f"{group['approach']}T": group["delay"] for group in groups}
    assert found == approx(numbers(page, "Approach Delay"), abs=0.11)


@pytest.mark.parametrize("method", ["hcm2000", "hcm7"])
def test_every_timed_signal_of_tempe_gets_a_delay(tempe, method):
    results = {node: analyze(fields, method) for node, fields in tempe.items()}
    refused = {node: result.note for node, result in results.items() if result.delay is None}
    assert not refused
    assert not any("proposed" in each.note or "settle" in each.note for each in results.values())


def fully_protected(fields):
    """Each approach in a phase of its own: the file's SatFlow is that of protected turns."""
    timing = [key.field(False) for key in timing_keys(read_intersection(fields, draft=True))]
    kept = {name: value for name, value in fields.items() if name not in timing}
    names = [name[:2] for name in fields if name.endswith("_lanes")]
    for phase, name in enumerate(names, 1):
        kept |= {f"{name}_prot": phase, f"p{phase}_split": 30}
    return kept


def saturation_errors(tempe, tempe_file):
    for node, fields in tempe.items():
        for lane in analyze(fully_protected(fields), "hcm2000").lanes:
            turn = "T" if "T" in lane.turns else lane.turns.replace("U", "L")[0]
            theirs = tempe_file.records("lanes", node).number("SatFlow", lane.approach.name + turn)
            if lane.sat_flow:
                yield abs(lane.sat_flow / theirs - 1) if theirs else 1.0


def test_tempe_saturation_flows_agree_with_the_files_own(tempe, tempe_file):
    errors = list(saturation_errors(tempe, tempe_file))
    assert len(errors) > 1400 and sum(error <= 0.02 for error in errors) / len(errors) > 0.9


def permitted_errors(tempe, tempe_file, **changes):
    for node, fields in tempe.items():
        for lane in analyze({**fields, **changes}, "hcm2000").lanes:
            name = lane.approach.name
            permitted = fields.get(f"{name}L_perm") and not fields.get(f"{name}L_prot")
            if permitted and "L" in lane.turns and fields.get(f"{name}L"):
                column = name + ("T" if "T" in lane.turns else "L")
                theirs = tempe_file.records("lanes", node).number("SatFlowPerm", column)
                yield abs(lane.sat_flow / theirs - 1) if theirs else 1.0


def test_tempe_permitted_lefts_are_nearer_the_files_own_with_random_arrivals(tempe, tempe_file):
    as_run, at_random = (
        [error <= 0.02 for error in permitted_errors(tempe, tempe_file, **changes)]
        for changes in ({}, {"arrive": 3})
    )
    print(f"Within 2 %: {sum(as_run)} of {len(as_run)}; with random arrivals {sum(at_random)}")
    assert sum(at_random) > max(sum(as_run), 0.8 * len(at_random))


def test_optimizing_tempe_loses_only_to_correct_a_split_that_is_too_short(tempe):
    proposals = [optimize_timing(fields, "hcm7") for fields in list(tempe.values())[::12]]
    assert all(each.gain >= 0 or "too short" in each.note for each in proposals)
    assert any(each.gain > 1 for each in proposals)


@pytest.mark.parametrize("method", EDITIONS)
def test_bullhead_is_f_with_finite_figures(qgis_app, method):
    bullhead = signals("bullhead")
    for node in ("39", "82"):
        result = solved(bullhead[node], method)
        cells = [cell for table in result.worksheet for row in table.rows for cell in row.cells]
        assert result.los == "F" and max(lane.vc for lane in result.lanes) > 1
        assert all(isfinite(cell) for cell in cells if isinstance(cell, float))


@pytest.mark.parametrize("method", EDITIONS)
def test_the_planning_examples_get_a_delay_on_proposed_timing(method):
    book = {key: row for key, row in cases("book").items() if row["control"] == "signal"}
    results = {key: solved(row, method) for key, row in book.items()}
    assert all("proposed timing" in result.note for result in results.values())
    assert results["c212-1r"].delay < results["c212-1"].delay  # the book's remedy, left-turn lanes
