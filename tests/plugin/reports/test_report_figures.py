"""Every figure in the sample impact study's report is that of a layer."""

import re
from collections import Counter

import pytest

from intersection_capacity.engines.common.values import printed
from intersection_capacity.engines.model.fields import MOVEMENTS
from intersection_capacity.plugin.layers.analysis import analyze_layer
from intersection_capacity.plugin.sample import create_impact_sample
from intersection_capacity.plugin.scenarios import load_scenarios
from intersection_capacity.plugin.scenarios.peaks import show_peak
from intersection_capacity.plugin.scenarios.switching import show_scenario
from intersection_capacity.plugin.styles.project import add_study
from support.layers import rows, run
from support.reports import Html, captioned_rows, field_codes, report
from support.studies import by_id

PEAKS = ("AM", "PM")
NO_BUILD, BUILD = "No-Build 2036", "Build 2036"


def test_every_figure_in_the_samples_report_is_the_layers(provider, project, tmp_path):
    """One report serves all the comparisons, because it is slow to write."""
    study = create_impact_sample(tmp_path / "sample.gpkg")
    base, scenarios = add_study(project, study), load_scenarios(study)
    analyze_layer(base)
    source, layers, lanes = report(base, tmp_path), {}, {}
    for peak in PEAKS:
        show_peak(base, peak)
        for name in scenarios.reported:
            layer = show_scenario(project, study, name)
            layers[scenarios.title(name), peak] = by_id(layer)
            found = run("analyze", INPUT=layer, OUTPUT="memory:", LANES="memory:")
            lanes[scenarios.title(name), peak] = rows(found["LANES"])
    assert field_codes(" ".join(Html(source).texts)) == []
    compare_results(source, layers)
    compare_summary(source, layers)
    compare_volumes(source, layers)
    compare_trips(source, layers)
    compare_queues(source, lanes)
    compare_shares(source, base)
    compare_warrants(source, base)


def figure_of(row):
    worst = row["control"] == "twsc"
    value = row["ic_icu"] or (row["ic_wdelay"] if worst else row["ic_delay"])
    return printed(value, 1), row["ic_los"]


def keyed(table):
    """Each row after its name, with the id that only an intersection's first row prints."""
    key = ""
    for int_id, _, *cells in table:
        key = int_id or key
        yield key, cells


def compare_results(source, layers):
    titled = {" ".join(case): own for case, own in layers.items()}
    tabled = set()
    for table in re.findall(r'"caption">Table \d+\. Level of serv.*?</table>', source, re.DOTALL):
        (_, *cases), _, *body = Html(table).rows
        for key, (control, approach, *cells) in keyed(body):
            for case, value, letter in zip(cases, cells[::2], cells[1::2]):
                if control and value:
                    assert (value, letter) == figure_of(titled[case][key])
                    tabled.add((case, key))
                elif letter:
                    assert f"{approach}:{letter}" in titled[case][key]["ic_arms"]
    every = {(case, key) for case, own in titled.items() for key in own}
    for case, key in every - tabled:  # what mitigation leaves as it was
        assert figure_of(titled[case][key]) == figure_of(layers[BUILD, case[-2:]][key])
        assert case.startswith("Mitigated")
    sheets = re.findall(
        r'\(#(\w+)\)</\w+>\n<p class="body">([^·]*) ·.*?LOS (\w) · \D*([\d.]+)', source
    )
    assert len(sheets) == len(every)
    for key, case, letter, value in sheets:
        assert (value, letter) == figure_of(titled[case][key])


def compare_summary(source, layers):
    (_, *names), _, *body = captioned_rows(source, "Summary of the level")
    cases = [layers[name, peak] for name in names for peak in PEAKS]
    assert len(cases) == len(layers)
    for key, letters in keyed(body):
        assert letters == [own[key]["ic_los"] if key in own else "" for own in cases]
    summary = source[source.index("Executive summary</h1>") : source.index("study area</h1>")]
    said = {
        (name, peak, key, value, letter)
        for name, text in re.findall(r">Under (.*?) conditions(.*?)\"body\"", summary, re.DOTALL)
        for key, line in re.findall(r"\(#(\w+)\): (.*)", text)
        for letter, value, peak in re.findall(r"LOS (\w) \(\D*([\d.]+) .*?the (\w+) peak", line)
    }
    assert said and said == {
        (*case, key, *figure_of(row))
        for case, own in layers.items()
        for key, row in own.items()
        if row["ic_los"] > "D"
    }


def callouts(source, title):
    """By id, the pairs of AM and PM volumes that a figure has in that callout."""
    [figure] = re.findall(rf"<title>{title}.*?</svg>", source)
    parts = re.split(r'font-size="8" text-anchor="start"[^>]*>(\w+)<', figure)
    return {
        key: [tuple(map(int, pair)) for pair in re.findall(r">(-?\d+) \((-?\d+)\)<", text)]
        for key, text in zip(parts[1::2], parts[2::2])
    }


def volumes(layers, name, key):
    """A pair for each movement, in the order of the callout's arrows."""
    order = [a + t for a in ("EB", "WB", "NB", "SB", "NE", "NW", "SE", "SW") for t in "ULTR"]
    assert set(order) <= set(MOVEMENTS)
    return [[layers[name, peak][key].get(one) or 0 for peak in PEAKS] for one in order]


def compare_volumes(source, layers):
    for name in dict.fromkeys(name for name, _ in layers if not name.startswith("Mitigated")):
        drawn = callouts(source, f"Peak-hour volumes, {name}")
        assert drawn.keys() == layers[name, "AM"].keys()
        for key, pairs in drawn.items():
            own = [
                tuple(int(printed(one, 0)) for one in pair) for pair in volumes(layers, name, key)
            ]
            assert list(filter(any, pairs)) == list(filter(any, own))


def compare_trips(source, layers):
    drawn = callouts(source, "Net new site trips")
    for key in layers[NO_BUILD, "AM"]:
        pairs = zip(volumes(layers, BUILD, key), volumes(layers, NO_BUILD, key))
        added = [[a - b for a, b in zip(*pair)] for pair in pairs]
        added = [one for pair in added if max(pair) > 0.5 for one in pair]
        # The figure has whole trips, rounded by path, and the layer tenths.
        assert [one for pair in drawn[key] for one in pair] == pytest.approx(added, abs=1.5)

    table = {row[0]: row[3:] for row in captioned_rows(source, "Trip generation: Canal Wharf")}
    passing = callouts(source, "Pass-by trips")
    for at, peak in enumerate(PEAKS):
        first, second = (
            {name: value or 0 for name, value in layers[BUILD, peak][key].items()}
            for key in ("13", "14")
        )
        entering = first["EBR"] + first["WBL"] + second["NBL"] + second["SBR"]
        exiting = first["NBL"] + first["NBR"] + second["EBR"]
        driveway, pass_by, new = (
            [*map(int, table[label][3 * at : 3 * at + 3])]
            for label in ("Driveway trips", "Less pass-by trips", "Net new trips")
        )
        assert driveway == pytest.approx([entering, exiting, entering + exiting], abs=0.3)
        assert new == [a + b for a, b in zip(driveway, pass_by)]
        assert sum(max(0, pair[at]) for own in passing.values() for pair in own) == -pass_by[2]
        assert f"{new[2]} in the {peak} peak hour ({new[0]} in, {new[1]} out)" in source


def compare_queues(source, lanes):
    (_, *names, _), _, *body = captioned_rows(source, "Queues against")
    cases = [(name, peak) for name in names for peak in PEAKS]
    tabled = Counter(
        (case, key, approach, own, storage, queue)
        for key, (approach, own, storage, _, *queues, _) in keyed(body)
        for case, queue in zip(cases, queues)
        if queue
    )
    assert tabled == Counter(
        (case, one["int_id"], one["approach"], one["lanes"], storage, printed(one["queue_len"], 0))
        for case, own in lanes.items()
        for one in own
        if one["queue_len"] is not None
        for storage in ["" if one["storage"] is None else printed(one["storage"], 0)]
    )


def compare_shares(source, base):
    layer = rows(run("fair_share", INPUT=base, SCENARIO=BUILD, OUTPUT="memory:")["OUTPUT"])
    body = list(keyed(captioned_rows(source, "Fair share")[2:]))
    assert [(key, cells[0]) for key, cells in body] == [(r["int_id"], r["peak"]) for r in layer]
    for (_, cells), row in zip(body, layer):
        figures = [float(cell) if cell else None for cell in cells[1:7]]
        entering = [row[name] for name in ("existing", "approved", "project", "total")]
        assert figures[:4] == pytest.approx(entering, abs=0.55)  # the table has whole vehicles
        assert figures[4:] == [row["of_traffic"], row["fair"]]


def compare_warrants(source, base):
    found = run("warrants", INPUT=base, SCENARIO=BUILD, OUTPUT="memory:", HOURS="memory:")
    layer, hours = by_id(found["OUTPUT"]), rows(found["HOURS"])
    body = [(k, c) for k, c in keyed(captioned_rows(source, "Signal and stop")) if c[0] == BUILD]
    assert [key for key, _ in body] == ["1", "3", "4", "13", "14"]
    sheets = source[source.index("Warrant sheets</h1>") :]
    for key, cells in body:
        verdicts = [layer[key][name] for name in ("warrant1", "warrant2", "warrant3", "multi_stop")]
        assert [cell.rstrip(" *") for cell in cells[1:]] == verdicts
        tables = re.findall("<table.*?</table>", sheets[sheets.index(f"(#{key}) · ") :], re.DOTALL)
        _, headings, *lines = Html(tables[1]).rows
        own, curve = [one for one in hours if one["int_id"] == key], headings.index("Curve 2")
        assert [line[0] for line in lines] == [one["hour"] for one in own]
        for line, one in zip(lines, own):
            figures = line[1], line[headings.index(one["approach"])], *line[curve : curve + 2]
            wanted = [one[name] for name in ("major_vol", "minor_vol", "limit2", "limit3")]
            assert [*map(float, figures)] == pytest.approx(wanted, abs=0.55)

    turns = rows(run("turn_lane_warrants", INPUT=base, SCENARIO=BUILD, OUTPUT="memory:")["OUTPUT"])
    findings = {(one["int_id"], one["movement"]): one["finding"] for one in turns}
    body = list(keyed(captioned_rows(source, "Turn-lane warrants")[1:]))
    assert len(body) > 5 and all(text.startswith(findings[key, turn]) for key, (turn, text) in body)
