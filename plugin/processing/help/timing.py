"""Help for the parameters of the algorithms in ``algorithms.timing``."""

from ....engines.common.translation import tr_later

# fmt: off
HELP = {
    "optimize_timing": {
        "CYCLE": tr_later("Which signals keep their cycle length, and get only new splits."),
        "MAX_VC": tr_later(
            "Lane groups above this v/c are brought down to it, as far as the search can."),
        "STORAGE": tr_later("No 95th-percentile queue is pushed past the length of its turn bay."),
        "INTERVALS": tr_later(
            "Replaces the clearance and crossing times with those that the speeds and widths "
            "call for."),
    },
    "optimize_timing optimize_offsets": {
        "OUTPUT": tr_later(
            "A copy of the intersections, with the new timing and the results under it."),
    },
    "timing_sheets": {
        "OUTPUT": tr_later("An HTML file with a page to print for each signal."),
    },
    "analyze_segments optimize_offsets": {
        "FROM TO": tr_later(
            "Give both ends for one corridor, which takes the way between them with the fewest "
            "turns."),
    },
    "analyze_segments": {
        "OUTPUT": tr_later(
            "A line for each direction of each segment, with its travel speed, stops and LOS."),
        "FACILITIES": tr_later(
            "A line for each direction of each whole street or corridor, with its travel speed "
            "and LOS."),
    },
    "optimize_offsets": {
        "OBJECTIVE": tr_later("The widest band needs a corridor, and may add delay."),
        "LOCKED": tr_later("These signals keep their timing, and the others are fitted to them."),
        "DIRECTION": tr_later(
            "The direction of travel that counts for more, such as NB for northbound."),
        "WEIGHT": tr_later(
            "That direction's delay counts so many times, or its band is so many times wider."),
        "STOP_PENALTY": tr_later("A higher figure favors fewer stops over less delay."),
        "MIN_CYCLE MAX_CYCLE": tr_later(
            "Give both limits to find one cycle for all the signals. It is tried every 10 s "
            "between them."),
        "SPLITS": tr_later("Also gives each signal the splits with the least delay."),
        "LEFT_TURNS": tr_later(
            "It applies only to streets whose left turns are all protected only, so that no "
            "yellow trap arises."),
    },
}
# fmt: on
