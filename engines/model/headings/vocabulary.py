"""The one vocabulary of headings, for count files and for the columns of a user's own layer."""

from __future__ import annotations

import re
import unicodedata
from enum import Enum
from functools import lru_cache

from ..legs import turned

_LONGEST_HEADING = 200


class RoadUser(Enum):
    """What was counted."""

    LIGHT = "light"
    HEAVY = "heavy"
    HEAVY_BY_APPROACH = "heavy by approach"  #: whatever their turns
    TOTAL = "total"  #: said to be all motor vehicles
    VEHICLES = "vehicles"  #: all of them, unless a total shows that they are only the light ones
    BICYCLES = "bicycles"
    PEDESTRIANS = "pedestrians"
    UNKNOWN = "unknown"


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


def _table(**groups: str) -> dict[str, str]:
    return {word: key for key, words in groups.items() for word in words.split()}


# fmt: off
COMPASS = _table(
    N="n north northern norte nord", S="s south southern sur sud", E="e east eastern este est",
    W="w west western oeste ouest", NE="ne northeast", NW="nw northwest", SE="se southeast",
    SW="sw southwest",
)
TURNS = _table(
    L="l lt lft left lefts leftturn leftturns izquierda izq gauche links",
    T="t th thr thru thrus through throughs straight str ahead recto directo frente geradeaus",
    R="r rt rgt rght right rights rightturn rightturns derecha der droite rechts",
    U="u ut utn utrn uturn uturns turnaround retorno",
)
#: Two turns to one side are told apart by these.
SKEWS = _table(hard="hard hd hrd sharp", bear="bear br brg slight soft half veer", second="second")
#: Columns that differ only in one of these add up.
PARTS = _set("cw ccw clockwise counterclockwise anticlockwise red green lane")
LEGS = _set("from leg arm approach appr app side entry entering approche acceso")
CLASSES = {word: RoadUser(kind) for word, kind in _table(
    light="car cars light lights auto autos automobiles passenger pc pv lv lgv motorcycle "
          "motorcycles motorbike motorbikes mc mcl taxi taxis van vans pickup pickups suv suvs "
          "motos livianos ligeros unshifted sedan sedans minivan minivans moped mopeds",
    heavy="heavy heavies hv hvs hgv hgvs ogv psv truck trucks lorry lorries bus buses busses coach "
          "coaches medium mediums articulated semi semis trailer trailers su sut axle ht rigid "
          "combination rigids artic artics camion camions camiones lourds porteurs articules "
          "ecoliers pesados autobus autobuses duals ttst streetcar streetcars rv rvs",
    bicycles="bike bikes bicycle bicycles bicyclists cycles cyclist cyclists pcl pedal scooters "
             "scooter bicyclist micromobility velos bicicletas",
    pedestrians="p ped peds pedestrian pedestrians kids child children adult adults seniors "
                "elderly student students pupil pupils person people pds walkers "
                "wheelchair wheelchairs skateboard skateboards peatones pietons",
    total="total totals tot ttl all combined sum subtotal",
    vehicles="vehicle vehicles veh vehs volume volumes vol count counts motor motors motorized "
             "motorised value qty quantity flow vehiculos",
).items()}
CROSSWALKS = _set("crosswalk crosswalks crossing crossings xwalk xing")
#: A column or row with one of these holds no count of a movement.
NOT_COUNTS = _set(
    "ignore unassigned unknown percent pct phf factor speed delay queue occupancy average avg "
    "mean stddev rate flowrate flowrates vph hourly hour rolling peak pcu pcus pce lanes width "
    "exit exiting out outbound departing departure opposing cumulative rank"
)
FILLERS = _set(
    "turn trn turns turning movement movements mvmt and on of the by only in class classes group "
    "groups printed data traffic goods sheet min minute minutes summary raw unit single large "
    "school transit breakdown int grand am pm md midday tmc no num number type bound work counted "
    "giro vuelta a la de"
)
STREET_TYPES = _set(
    "st street rd road ave av avenue blvd boulevard dr drive ln lane way pkwy parkway hwy highway "
    "ct court pl place ter terrace cir circle trl trail fwy freeway expy cres crescent sq"
)

#: What a column of a layer may hold for a movement or an approach.
QUANTITIES = _table(
    volume="v vol vols volume volumes count counts cnt flow veh vph tmc",
    lanes="lanes lane ln lns laneconfig laneuse config",
    phf="phf peakhourfactor",
    hv="hv hvpct pcthv phv heavypct pctheavy truckpct pcttrucks pcttruck",
    peds="peds ped pedestrians",
    street="street streetname road name",
    bay="bay storage",
    grade="grade",
    speed="speed speedlimit",
    other="delay los queue q vc cap capacity sat green split phase bike bikes truck trucks heavy",
)
#: Whole headings of the fields that belong to no approach.
WHOLE_NAMES = _table(
    int_id="intid intersectionid junctionid nodeid siteid signalid intno intnum node id",
    name="intname intersection intersectionname junction junctionname location sitename",
    control="controltype ctrl ctrltype trafficcontrol",
    major="majorapproaches",
    cycle="cyclelength cyclelen",
    phf="peakhourfactor",
    hv="hvpct pcthv heavypct pctheavy truckpct pcttrucks",
)
_PHRASES = tuple((re.compile(rf"\b(?:{pattern})\b"), plain) for pattern, plain in (
    (r"([ns]) ?([ew]) b(?:ound|n?d)?", r"\1\2b"),
    (r"(north|south) (east|west)", r"\1\2"),
    (r"(north|south) (east|west)bound", r"\1\2bound"),
    (r"((?:north|south)?(?:east|west)?) (?:bound|bnd|bd)", r"\1bound"),
    (r"(?:travell?ing|heading|going) (north|south|east|west)", r"\1bound"),
    (r"([ns]) ([ew])(?! [nsew]\b)", r"\1\2"),
    (r"([nsew]) b(?:ound)?", r"\1b"),
    (r"([nsew])x", r"\1 crosswalk"),
    (r"(north|south|east|west) cross$", r"\1 crosswalk"),
    (r"(?:from|fr|frm)(?: the)?(?= (?:north|south|east|west|[nsew]{1,2}\b))\b|from the", "from"),
    (r"x (ing|walk)s?", r"x\1"),
    (r"(?:pass|small|private|personal) veh(?:icle)?s?", "cars"),
    (r"(?:large|lg|lrg) veh(?:icle)?s?|commercials?$", "heavy"),
    (r"e (bike|scooter)s?", "bicycles"),
    (r"rtor|ror", "right red"),
    (r"light (?:duty )?trucks?|4 tires?|2 axle 4 tires?|camions legers", "pickups"),
    (r"(?:non ?|un)motor(?:i[sz]ed)?(?: veh(?:icle)?s?)?", "bicycles"),
    (r"^class(?:es)? [12] (?:to )?3$|^primary$", "cars"),
    (r"^class(?:es)? [45] (?:to )?13$|multi units?$|18 wheelers?", "trucks"),
    (r"h veh|h g? ?v|comm(?:ercial)? veh(?:icle)?s?", "heavy"),
    (r"(?:other|unknown|unclassified) (vehicles?)", r"\1"),
    (r"(?:pick ?up|panel|mini) trucks?|pick ups?", "pickups"),
    (r"(?:vuelta|giro) en u|u (?:t|tn|tr|trns?|tur)", "u"),
    (r"(single(?=unit)|articulated|work|lane|movement|vehicle|start|end|count|vol)(unit|)"
     r"(trucks?|van|type|class|time|date|[nsew]b[ultr])", r"\1 \2 \3"),
    (r"^(left|right|ahead|straight|thru|through|u)(?: turn)? (?:to|onto|into) .*", r"\1"),
    (r"(?:direction|movement|mov) \d+ (?=[a-z])", ""),
    (r"motor (?:cycle|bike)s?|m c|m cycles?", "motorcycles"),
    (r"p c|p cycles?|pedal cycles?", "bicycles"),
    (r"(?:non|without|excl\w*) (?:heavy|trucks|hvs?|hgvs?)", "light"),
    (r"(?:without|excl\w*) (?:bikes|bicycles|peds|pedestrians|cars|pickups|vans|buses)",
     ""),
    (r"single units?$", "single unit trucks"),
    (r"str tot", "total"),
    (r"on road|on street", ""),
    (r"counter clockwise", "ccw"),
    (r"([ns]b|[ew]b|[ns][ew])([lr]) 2", r"\1 second \2"),
    (r"([ns]b|[ew]b|[a-z]+bound)(u|l|t|r|ut|lt|th|rt|left|thru|through|right|uturn|peds?)",
     r"\1 \2"),
    (r"unnamed \d+(?: level \d+)?", ""),
))
_DERIVED = re.compile(
    r"\b(rolling (one |1 )?hour|pc[ue]s?|percent(ages?)?|pct|flow ?rates?|cumulative"
    r"|running totals?|bus (passengers|riders))\b"
)
_SUMMARY = re.compile(r"\b(peak|hourly$|hourly (totals?|sums?|summary))\b")
# fmt: on


@lru_cache(maxsize=4096)
def words_of(text: str) -> tuple[str, ...]:
    """Lower-case words without accents or punctuation: ``NBLeft_2`` is nb, left, 2."""
    plain = unicodedata.normalize("NFKD", text[:_LONGEST_HEADING].replace("%", " percent "))
    plain = "".join(letter for letter in plain if not unicodedata.combining(letter))
    plain = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", plain)
    plain = re.sub(r"\b([LR])\.T\b", r"\1T", plain)
    plain = re.sub(r"\((?:no|not) (?!incl)", "(without ", plain, flags=re.IGNORECASE)
    joined = " ".join(re.findall(r"[^\W\d_]+|\d+", plain.casefold()))
    for pattern, replacement in _PHRASES:
        joined = pattern.sub(replacement, joined)
    return tuple(joined.split())


def is_derived(title: str) -> bool:
    """Whether a title says that its figures were worked out from counts."""
    return bool(_DERIVED.search(" ".join(words_of(title))))


def is_summary(title: str) -> bool:
    """Whether a title may be that of a table which repeats or sums others."""
    words = words_of(title)
    found = is_derived(title) or _SUMMARY.search(" ".join(words))
    return bool(found) and STREET_TYPES.isdisjoint(words)


def travel_of(word: str) -> str:
    """The approach that a word such as ``nb`` or ``northbound`` names; else nothing."""
    point = COMPASS.get(re.sub(r"(bound|b)$", "", word), "") if word not in COMPASS else ""
    return heading_to(point) if word.endswith("bound") or len(word) <= 3 else ""


def heading_to(point: str) -> str:
    """The approach that travels toward a point of the compass."""
    return point + "B" if len(point) == 1 else point


def is_second_turn(heading: str) -> bool:
    """Whether a heading names one of two turns to the same side: ``NBL2``, ``Hard Left``."""
    words = words_of(heading)
    return any(word in SKEWS for word in words) and any(word in TURNS for word in words)


def approach_words() -> dict[str, str]:
    """The approach that each word names when written as one: ``nb``, ``northbound``, ``northleg``.

    A bare "north" could be the leg or the direction of travel, which are opposites.
    """
    found = {}
    for word, point in COMPASS.items():
        approach = heading_to(point)
        if len(word) <= 2:
            found.update(dict.fromkeys((approach.lower(), f"{word}b"), approach))
        else:
            found[f"{word}bound"] = approach
            found.update(dict.fromkeys((f"from{word}", f"{word}leg"), turned(approach, 180)))
    return found
