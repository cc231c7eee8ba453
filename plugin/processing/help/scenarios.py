"""Help for the parameters of the algorithms in ``algorithms.scenarios``."""

from ....engines.common.translation import tr_later

# fmt: off
HELP = {
    "add_peak": {
        "NAME": tr_later("A name for the new peak, such as PM or Saturday."),
    },
    "show_peak rename_peak delete_peak": {
        "NAME": tr_later("The name of one of the study's peaks, such as AM."),
    },
    "add_scenario": {
        "NAME": tr_later("A name for the new scenario, such as No-Build 2030."),
    },
    "change_scenario delete_scenario show_scenario": {
        "NAME": tr_later("The name of one of the study's scenarios, in any letter case."),
    },
    "add_scenario change_scenario": {
        "COUNTS": tr_later(
            "Takes the volumes from this peak hour of the study's counts, in place of the "
            "parent's."),
        "RATE": tr_later(
            "The percent by which the parent's volumes grow each year. Give the years too."),
        "YEARS": tr_later("The number of years over which the rate applies."),
        "FACTOR": tr_later(
            "It multiplies the parent's volumes, besides any yearly growth: 1.1 adds 10 %."),
        "TRIPS": tr_later(
            "A table of int_id and a column for each movement, or of int_id, movement and trips."),
        "CHANGES": tr_later("A table of int_id and input fields. An empty cell changes nothing."),
        "BASELINE": tr_later("The scenario against which the impacts of this one are judged."),
        "PEAK": tr_later("The peak that gets the trips, volumes and timing of the tables."),
    },
    "change_scenario": {
        "ADD": tr_later("Otherwise the table replaces the trips that the scenario has."),
    },
}
# fmt: on
