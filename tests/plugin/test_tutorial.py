"""From a folder of counts to the Word report, through the real widgets."""

import docx
import pytest

from intersection_capacity.plugin.sample.practice import write_practice_files
from support.hand import Hand
from support.studies import by_id
from support.tutorial import take_tutorial


@pytest.fixture
def hand(desktop):
    yield Hand(desktop)
    desktop.guide.show_steps(False)


@pytest.mark.parametrize(("from_roads", "most_clicks"), [(False, 30), (True, 40)])
def test_the_tutorial_ends_in_a_word_report(desktop, hand, tmp_path, from_roads, most_clicks):
    write_practice_files(tmp_path)
    take_tutorial(hand, tmp_path, from_roads=from_roads)
    assert all(status.is_done for status in desktop.guide.statuses.values())
    assert hand.done["clicks"] <= most_clicks and hand.done["values"] == 3

    [path] = tmp_path.glob("*.docx")
    report = docx.Document(path)
    rows = [[cell.text for cell in row.cells] for table in report.tables for row in table.rows]
    # San Diego's 6 trips a day for each apartment, and 120 for 1,000 sq ft of shops
    assert any(row[0].startswith("Apartments") and "1500" in row for row in rows)
    assert any(row[0].startswith("Neighborhood") and "4800" in row for row in rows)
    assert "Canal Wharf" in " ".join(paragraph.text for paragraph in report.paragraphs)

    for scenario, growth in (("No-Build", 1.02**3), ("Existing", 1)):
        choice = desktop.dock.scenario_bar.choice
        hand.pick(choice, scenario)
        [harbor] = (
            row
            for row in by_id(desktop.workspace.layer).values()
            if {"Market", "Harbor"} <= set(row["name"].split())
        )
        assert harbor["EBT"] == pytest.approx(730 * growth, abs=0.05)  # the count's PM peak hour
        figures = {f"{harbor['ic_delay']:.1f}", harbor["ic_los"]}
        assert any(figures <= set(row) for row in rows)
