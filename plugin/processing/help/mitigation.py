"""Help for the parameters of the algorithms in ``algorithms.mitigation``."""

from ....engines.common.translation import tr_later

# fmt: off
HELP = {
    "find_mitigation": {
        "RULED_OUT": tr_later(
            "Legs that cannot be widened, and kinds of measure that are not to be proposed: EB; "
            "roundabout."),
        "MOST": tr_later(
            "Retiming, and the work that a measure calls for, do not count toward this number."),
        "LISTED": tr_later("The number of proposals for each intersection, from the least costly."),
        "SCENARIO": tr_later(
            "A name for a new scenario that takes each intersection's first proposal. If it is "
            "empty, the study is not changed."),
        "COST_*": tr_later(
            "The weight of one measure of this kind. Weights only order the proposals, and are "
            "not prices."),
        "OUTPUT": tr_later(
            "A row for each proposal and peak, with its measures, cautions and results."),
    },
    "warrants turn_lane_warrants": {
        "SPEED": tr_later(
            "The major street's speed, in the study's units. If it is empty, the intersection's "
            "own speeds are used."),
    },
    "warrants": {
        "EDITION": tr_later(
            "The 11th edition tests each minor approach against its own lanes, and has other "
            "criteria for a stop."),
        "DAY": tr_later(
            "The counted day to test. If it is empty, the counted weekdays are averaged."),
        "FACTOR": tr_later(
            "It multiplies the counted traffic, as for the season, and not the project's trips."),
        "SMALL_TOWN": tr_later("The signal warrants then use their 70 % limits."),
        "MAJOR_LANES MINOR_LANES": tr_later(
            "The lanes that count on each approach of that street. If it is empty, all count, "
            "turn lanes too."),
        "RIGHT_TURNS": tr_later(
            "The share of the minor street's right turns that count toward a signal."),
        "STOPPED_DELAY": tr_later(
            "The measured total delay on a stopped approach in the peak hour, for Warrant 3. If "
            "it is empty, it is estimated."),
        "MINOR_DELAY": tr_later(
            "The measured average delay in the highest hour, for the multi-way stop. If it is "
            "empty, it is estimated."),
        "CRASHES": tr_later(
            "Crashes in 12 months that a multi-way stop could correct. If it is empty, the crash "
            "criteria are left out."),
        "OUTPUT": tr_later("A row for each intersection, which says whether each warrant is met."),
        "HOURS": tr_later(
            "A table of each hour's volumes, its limits and the tests that it counts for."),
    },
    "turn_lane_warrants": {
        "OUTPUT": tr_later(
            "A row for each turn and peak, with its finding and the storage that it needs."),
    },
    "fair_share": {
        "FORMULA": tr_later("The traffic of which the project's trips are taken as a share."),
        "OUTPUT": tr_later(
            "A row for each intersection and peak, with its traffic and the project's shares in "
            "percent."),
    },
}
# fmt: on
