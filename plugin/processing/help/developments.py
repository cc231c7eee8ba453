"""Help for the parameters of the algorithms in ``algorithms.developments``."""

from ....engines.common.translation import tr_later

# fmt: off
HELP = {
    "new_impact_study": {
        "COUNT_YEAR": tr_later("The year of the existing volumes, from which growth is reckoned."),
        "YEAR": tr_later("The year of the No-Build and Build scenarios."),
        "RATE": tr_later("The percent by which background traffic grows each year."),
        "PRESENT": tr_later(
            "If the study has neither peaks nor counts, the peak that takes the volumes that it "
            "has now."),
    },
    "add_development": {
        "DEVELOPMENT": tr_later("A name for the new development, such as Canal Wharf."),
    },
    "change_development delete_development set_land_use delete_land_use": {
        "DEVELOPMENT": tr_later("The name of one of the study's developments."),
    },
    "add_development change_development assign_trips": {
        "ACCESS": tr_later(
            "The legs by which the site joins the streets. 2:SB is the north leg of intersection "
            "2, on which southbound traffic arrives."),
        "GATES": tr_later(
            "The legs by which trips enter and leave the study area. Their shares add up to 100; "
            "1:EB=60/50 gives 60 % in and 50 % out."),
        "PATHS": tr_later(
            "Each path lists its movements in order, and the percent of its gate's trips that "
            "take it."),
        "PASS_BY_FROM": tr_later(
            "The movements from which pass-by drivers come, each with its percent."),
        "DIVERTED_FROM": tr_later(
            "The movements from which diverted drivers come, each with its percent. Diverted "
            "trips need them."),
    },
    "add_development change_development": {
        "ROLE": tr_later(
            "The project is the development whose impact is studied. Approved projects are "
            "background traffic."),
        "SCENARIOS": tr_later("It adds its trips in these scenarios, and in those under them."),
        "CLOSED": tr_later("It adds no trips in these scenarios, or in those under them."),
        "PLACE": tr_later("Where the site is drawn on the map and in the report's figures."),
        "COUNTED": tr_later(
            "Sets the shares in proportion to the traffic at the gates, or at all gates if none "
            "is named."),
        "WALK": tr_later(
            "The walking distance between the site's land uses, in feet or meters. A longer one "
            "lowers internal capture."),
        "CAPTURE_CAP": tr_later(
            "The most trips that may stay inside the site. 0 turns internal capture off."),
        "ROUNDING": tr_later("How the trips between each pair of land uses become whole numbers."),
        "PASS_BY_CAP": tr_later(
            "There is a warning if the pass-by trips, in plus out, exceed this share. It is "
            "usually 10 %."),
        "HOUR": tr_later(
            "The period of the trip rates, such as PM, for a study that has no peaks."),
    },
    "set_land_use delete_land_use": {
        "USE": tr_later("The name of the land use, such as Office."),
        "REMOVED": tr_later(
            "A use that is on the site today and goes. The development is credited with its "
            "trips."),
    },
    "set_land_use": {
        "SIZE": tr_later(
            "In the unit of its rates, such as dwellings or thousands of square feet."),
        "LIBRARY": tr_later(
            "A spreadsheet of trip rates. Without it, the rates come from your firm's library or "
            "the starter one."),
        "PERIOD": tr_later(
            "The peak, such as AM, to which the rate and the shares in, pass-by and diverted "
            "apply."),
        "TRIPS": tr_later(
            "A rate (0.51), a line (T = 0.43 X + 20.5), a curve, a share (8% of daily) or a "
            "number (120 trips)."),
        "ENTERING": tr_later("The share of the trips that enter the site. The rest leave it."),
        "PASS_BY": tr_later(
            "The share of the driveway trips that are made by drivers who already pass the site."),
        "DIVERTED": tr_later(
            "The share of the driveway trips that are made by drivers who leave a nearby street "
            "for the site."),
        "KIND": tr_later(
            "It decides how many trips stay inside a site of mixed uses, by NCHRP Report 684."),
        "UNIT": tr_later("What the size is measured in, as the report prints it: 1,000 sq ft."),
        "SOURCE": tr_later("Where the rates come from. The report cites it."),
        "OTHER_MODES": tr_later(
            "The share of the trips that go by transit, by bicycle or on foot, and add no "
            "vehicles."),
        "OCCUPANCY": tr_later("It turns vehicle trips into person trips, for internal capture."),
    },
    "add_driveway": {
        "SCENARIO": tr_later(
            "The scenario in which the driveway is built. Those under it have it too."),
        "POINT": tr_later("A point on or beside the street, where the driveway meets it."),
        "TYPE": tr_later(
            "Three-quarter access has no left turn out. Right-in, right-out has no left turns at "
            "all."),
        "DEVELOPMENT": tr_later("The development that gets the driveway as an access."),
    },
    "delete_driveway": {
        "INT_ID": tr_later("The driveway to delete, by its id in the scenario's layer."),
    },
    "assign_trips": {
        "TRIPS_IN": tr_later(
            "New vehicles that enter the site in the hour, without pass-by and diverted drivers."),
        "TRIPS_OUT": tr_later(
            "New vehicles that leave the site in the hour, without pass-by and diverted drivers."),
        "PASS_BY": tr_later(
            "Drivers in the hour who stop on their way past the site. Each makes one trip in and "
            "one out."),
        "DIVERTED": tr_later(
            "Drivers in the hour who leave a nearby street for the site. Each makes one trip in "
            "and one out."),
        "OUTPUT": tr_later(
            "A table of int_id, movement and trips, which Add scenario takes as its trips."),
    },
    "forecast_turns": {
        "FORECASTS": tr_later(
            "A table of int_id, leg, in and out, in vehicles per hour. It may also have base_in "
            "and base_out."),
        "CORRECTION": tr_later(
            "How a forecast is corrected for the gap between the model's base year and the "
            "count."),
        "OUTPUT": tr_later("A table of int_id and the future volume of each movement."),
    },
    "export_developments": {
        "SCENARIO": tr_later("The scenario whose volumes and open developments are written."),
        "OUTPUT": tr_later("An XLSX workbook, with a sheet for each table."),
    },
    "export_rate_library": {
        "OUTPUT": tr_later("An XLSX or CSV file with a row for each land use and period."),
    },
}
# fmt: on
