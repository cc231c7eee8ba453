"""Every layer that an algorithm makes comes into the project styled."""

import pytest
from qgis.core import QgsExpression, QgsExpressionContextUtils, QgsRenderContext

from intersection_capacity.plugin.sample import create_impact_sample
from intersection_capacity.plugin.styles.project import add_study
from support.counts import hour_file
from support.layers import run
from support.toolbox import run_and_load


def drawn(layer):
    """For each feature, the legend's rows that draw it, and its label."""
    context, renderer = QgsRenderContext(), layer.renderer().clone()
    scope = context.expressionContext()
    scope.appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    legend = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    text = layer.labeling().settings().fieldName if layer.labeling() else ""
    label, found = QgsExpression(text or "NULL"), []
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        scope.setFeature(feature)
        assert renderer.willRenderFeature(feature, context)
        keys = renderer.legendKeysForFeature(feature, context)
        found.append((feature, {legend.get(key) for key in keys}, label.evaluate(scope) or None))
        assert not label.hasEvalError(), label.evalErrorString()
    renderer.stopRender(context)
    return found


@pytest.fixture
def town(provider, project, tmp_path):
    """Three of the sample's intersections."""
    layer = add_study(project, create_impact_sample(tmp_path / "town.gpkg"))
    [cut] = run_and_load("cut_study", INPUT=layer, IDS="1;2;6", OUTPUT=str(tmp_path / "cut.gpkg"))
    return cut


def test_outputs_with_letters_are_colored_by_them(town, tmp_path):
    model = run("export_utdf", INPUT=town, OUTPUT=str(tmp_path / "model.csv"))["OUTPUT"]
    layers = [
        town,
        *run_and_load("analyze_scenarios", INPUT=town, SCENARIOS="Base", PEAKS="PM"),
        *run_and_load("analyze_periods", INPUT=town, WINDOW="17:00-18:00"),
        *run_and_load("compare_alternatives", INPUT=town),
        *run_and_load("find_mitigation", INPUT=town, TARGET="A", MOST=1, LISTED=1, PEAKS="PM"),
    ]
    assert len(layers) == 5
    for layer in layers:
        assert layer.renderer().classAttribute() == "ic_los", layer.name()
        assert drawn(layer)
    links, points = sorted(
        run_and_load("import_utdf", INPUT=model), key=lambda a: -a.geometryType()
    )
    assert points.renderer().type() == "categorizedSymbol" and drawn(points)
    assert any(label for _, _, label in drawn(links))


def test_warrants_are_colored_by_their_strongest_finding(town):
    legend = {"met": "A warrant is met", "not met": "No warrant is met"}
    [signals] = [each for each in run_and_load("warrants", INPUT=town) if each.isSpatial()]
    for feature, rows, _ in drawn(signals):
        assert ("A warrant is met" in rows) == ("met" in feature.attributes())
    [lanes] = run_and_load("turn_lane_warrants", INPUT=town)
    found = [(legend.get(str(feature["warrant"])), rows) for feature, rows, _ in drawn(lanes)]
    assert all((row or "Not determined") in rows for row, rows in found)
    assert len({row for row, _ in found}) > 1


def test_an_intersection_with_several_rows_gets_one_label(town, tmp_path):
    [shares] = run_and_load("fair_share", INPUT=town, SCENARIO="Mitigated 2036")
    labels = [label for _, _, label in drawn(shares) if label]
    assert [label.split()[0] for label in labels] == ["AM"] * 3
    assert all("\nPM" in label for label in labels)
    [checks] = run_and_load("check_study", INPUT=town, SCENARIOS="Base")
    assert any(label for _, _, label in drawn(checks))
    count = hour_file(tmp_path, "count.csv", "Latitude,33.4\nLongitude,-111.9")
    [peaks] = run_and_load("peak_hours", INPUT=str(count))
    assert [label for _, _, label in drawn(peaks)] == ["AM 640"]
