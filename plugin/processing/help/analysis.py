"""Help for the parameters of the algorithms in ``algorithms.analysis``."""

from ....engines.common.translation import tr_later

# fmt: off
HELP = {
    "analyze": {
        "OUTPUT": tr_later("A copy of the intersections, with their results in the ic_* fields."),
        "LANES": tr_later(
            "A table of the lane groups, with their flow, capacity, v/c, delay, LOS and queue."),
    },
    "analyze_scenarios": {
        "OUTPUT": tr_later(
            "A point for each intersection, scenario and peak. The map shows the worst letter on "
            "top."),
    },
    "compare_scenarios": {
        "BEFORE": tr_later("The scenario from which the change is measured, such as No-Build."),
        "AFTER": tr_later("The scenario whose impact is judged, such as Build."),
        "OUTPUT": tr_later(
            "A point for each intersection and peak, with both results, their difference and the "
            "verdict."),
    },
    "compare_alternatives": {
        "OUTPUT": tr_later("A row for each intersection under each method and each control."),
    },
    "analyze_periods": {
        "PERIOD": tr_later("The peak around which the stored count is analyzed."),
        "WINDOW": tr_later(
            "The hours to cover. Let them begin before a queue forms and end after it clears."),
        "OUTPUT": tr_later(
            "A row for each intersection and period, with its flow, delay, LOS and the queue "
            "that is left."),
    },
    "reserve_capacity": {
        "RATE": tr_later(
            "With a yearly growth rate, the output also has the first year that is worse than "
            "the target."),
        "YEAR": tr_later("By default it is this year, plus the scenario's years of growth."),
        "OUTPUT": tr_later(
            "A copy of the intersections, with their results, ic_growth and ic_year."),
    },
    "apply_style": {
        "STYLE": tr_later("What the map shows of each intersection."),
    },
}
# fmt: on
