"""Help for the parameters that mean the same in many algorithms."""

from ....engines.common.translation import tr_later

# fmt: off
HELP = {
    "*": {
        "INPUT": tr_later("A study, or any layer or table with fields such as EBT and EB_lanes."),
        "METHOD": tr_later("The method by which the intersections are analyzed."),
        "AREA": tr_later("Polygons. Only the intersections inside them are taken."),
        "SELECTED": tr_later("Takes only the features that are selected in the layer."),
        "SCENARIO": tr_later(
            "The name of one of the study's scenarios. By default it is the one that the layer "
            "shows."),
        "SCENARIOS": tr_later(
            "Names of the study's scenarios, in any letter case. The base is Base."),
        "PEAK": tr_later("The name of one of the study's peaks, such as AM."),
        "PEAKS": tr_later("Names of the study's peaks, such as AM; PM."),
        "PARENT": tr_later("The scenario from which this one inherits. By default it is the base."),
        "PROFILE": tr_later("A file of an agency's settings, as Save agency profile writes it."),
        "TARGET": tr_later("The worst level of service that is acceptable."),
        "REPORT": tr_later("An HTML file with a page to read or print for each intersection."),
        "NEW_NAME": tr_later("The name that it is to have from now on."),
        "GROWTH": tr_later(
            "Compound growth adds the rate to each year's volume. Linear growth adds the same "
            "volume every year."),
        "DAYS": tr_later(
            "Dates or weekdays, which are averaged over the same hour. Leave it empty for the "
            "usual choice of days."),
    },
    "add_scenario change_scenario delete_scenario show_scenario scenarios_from_counts add_peak "
    "rename_peak show_peak delete_peak peaks_from_counts use_counts remove_counts analyze_periods "
    "add_utdf new_impact_study add_development change_development delete_development set_land_use "
    "delete_land_use add_driveway delete_driveway export_developments": {
        "INPUT": tr_later("The intersection layer of a study, or the study's GeoPackage."),
    },
}
# fmt: on
