"""Help for the parameters of the algorithms in ``algorithms.network``."""

from ....engines.common.translation import tr_later

# fmt: off
HELP = {
    "add_junction": {
        "POINT": tr_later("Where the new intersection lies on the map."),
        "TEMPLATE": tr_later("The control and lanes with which the intersection starts."),
        "NAME": tr_later("The intersection's name, such as Mill Ave & Orchard St."),
    },
    "junctions_from_roads add_junctions_from_roads": {
        "SELECTED": tr_later("Takes only the intersections along the roads that are selected."),
        "EXTENT": tr_later("A rectangle. Only the intersections inside it are taken."),
        "POINT": tr_later(
            "Takes only the intersection that is nearest to this point, within 40 m."),
        "KIND": tr_later("Main roads are those of class tertiary, collector or higher."),
        "SIGNS": tr_later(
            "OpenStreetMap's points of signals, stop signs and yield signs. Without them, the "
            "control is a guess."),
        "RESTRICTIONS": tr_later(
            "OpenStreetMap's turn restrictions. No lane is given a forbidden turn."),
        "SERVICE": tr_later(
            "Driveways and alleys then make intersections and legs, as streets do."),
        "MEDIAN": tr_later(
            "The roadways of a divided road make one intersection if they are no farther apart "
            "than this. It is usually 45 m."),
        "OFFSET": tr_later(
            "Side streets on opposite sides make one intersection if they are no farther apart "
            "than this. It is usually 25 m."),
        "NAME_FIELD": tr_later("The field that holds the street's name."),
        "HIGHWAY_FIELD": tr_later(
            "The field that holds an OpenStreetMap class, or freeway, arterial, collector, ramp "
            "or driveway."),
        "ONEWAY_FIELD": tr_later(
            "The field that holds yes, 1 or FT for one-way as drawn, and -1 or TF for the other "
            "way."),
        "BRIDGE_FIELD TUNNEL_FIELD": tr_later(
            "A field of yes or no. Such a road makes no intersection with those that it crosses."),
        "LAYER_FIELD": tr_later(
            "The field that holds the road's level as a number. Roads that cross at different "
            "levels do not meet."),
        "JUNCTION_FIELD": tr_later(
            "The field that holds roundabout, circular or spui for the lines that form one."),
        "LANES_FIELD": tr_later(
            "The field that holds the number of lanes in both directions together."),
        "LANES_FORWARD_FIELD": tr_later(
            "The field that holds the number of lanes in the direction in which the line is "
            "drawn."),
        "LANES_BACKWARD_FIELD": tr_later(
            "The field that holds the number of lanes against the direction in which the line is "
            "drawn."),
        "TURN_LANES_FIELD": tr_later(
            "The field that holds a one-way road's lane arrows, as OpenStreetMap writes them or "
            "as L T TR."),
        "TURN_LANES_FORWARD_FIELD": tr_later(
            "The field that holds the lane arrows in the direction in which the line is drawn."),
        "TURN_LANES_BACKWARD_FIELD": tr_later(
            "The field that holds the lane arrows against the direction in which the line is "
            "drawn."),
        "MAXSPEED_FIELD": tr_later("The field that holds the speed limit, such as 35 mph."),
        "ROADS": tr_later(
            "Road lines in any CRS, such as OpenStreetMap's. They need not be split where they "
            "cross."),
    },
    "junctions_from_roads": {
        "DRIVE": tr_later("The side of the road on which traffic drives."),
        "OUTPUT": tr_later(
            "A point for each intersection, with its legs, street names and lanes, and no "
            "volumes yet."),
        "INPUT": tr_later(
            "Road lines in any CRS, such as OpenStreetMap's. They need not be split where they "
            "cross."),
    },
    "add_junctions_from_roads": {
        "REFRESH": tr_later(
            "Reads the guessed lanes and controls from the roads again. Values that you changed "
            "or confirmed stay."),
        "RESTORE": tr_later(
            "Otherwise an intersection that you deleted after an earlier run stays out."),
    },
    "import_utdf add_utdf": {
        "FILE": tr_later("A Synchro model, saved as a combined UTDF file (CSV)."),
    },
    "import_utdf": {
        "INPUT": tr_later("A Synchro model, saved as a combined UTDF file (CSV)."),
        "CRS": tr_later(
            "The projected CRS in which the model was drawn. With no CRS and no known node, the "
            "model matches no basemap."),
        "NODE_1": tr_later(
            "The number of a node whose true position you know. The model is moved there."),
        "NODE_2": tr_later(
            "The number of a second such node, far from the first. It sets the model's rotation "
            "and scale."),
        "POINT_1 POINT_2": tr_later("Where that node truly lies on the map."),
        "OUTPUT": tr_later("A point for each intersection, with its lanes, volumes and timing."),
        "LINKS": tr_later("The model's streets as lines, for the map."),
        "STUDY": tr_later(
            "A GeoPackage of the whole model. You need a study for counts, scenarios and "
            "developments."),
    },
    "add_utdf": {
        "PEAK": tr_later(
            "The peak that takes the file's traffic and timing. It is added if the study lacks "
            "it."),
        "SCENARIO": tr_later(
            "The scenario that takes all that differs in the file. It is added if the study "
            "lacks it."),
        "PRESENT": tr_later(
            "If the study has no peaks yet, the name for the volumes that it already has, such "
            "as AM."),
    },
    "link_intersections": {
        "ROADS": tr_later(
            "Road lines for the links to follow. Without them, legs that face each other are "
            "joined."),
        "LONGEST": tr_later(
            "Intersections farther apart than this are not linked. It is in the study's units."),
        "REPLACE": tr_later("Finds every link anew. Otherwise only the legs with no link get one."),
        "OUTPUT": tr_later("A copy of the intersections, with each leg's neighbor and length."),
    },
    "draw_links": {
        "STYLE": tr_later("What the lines show when the layer is loaded."),
        "OUTPUT": tr_later("A line for each approach, with its volumes, imbalance and queue."),
    },
    "balance_volumes": {
        "LINKS": tr_later(
            "The links to balance, each named by the intersection and the approach at which it "
            "ends."),
        "HOLD": tr_later(
            "Volumes that must not change: a whole intersection (1), an approach (3:EB) or a "
            "movement (4:NBL)."),
        "OUTPUT": tr_later("A copy of the intersections, with the balanced volumes."),
        "CHANGES": tr_later(
            "A row for each movement that changed, with its volume before and after."),
    },
    "cut_study": {
        "IDS": tr_later("The intersections to keep, such as 3; 4; 7."),
    },
}
# fmt: on
