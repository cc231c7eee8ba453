"""One count written in the forms of several vendors, each with any of the quirks in ``QUIRKS``."""

import random
from datetime import date

from .counts import count_file

LEG = {"SB": "North", "WB": "East", "NB": "South", "EB": "West"}
BOUND = {"SB": "Southbound", "WB": "Westbound", "NB": "Northbound", "EB": "Eastbound"}
STREET = {"SB": "Harbor Ave", "NB": "Harbor Ave", "EB": "Linden St", "WB": "Linden St"}
DAY = date(2024, 10, 8)  # a Tuesday
FORMS = ("numbered", "by leg", "by direction", "flat")

# fmt: off
QUIRKS = {
    "light": ["Passenger Cars", "Autos", "Lights", "Pass. Veh.", "Cars & Motorcycles", "PC",
              "Light Veh", "Cars (excl. trucks)", "Cars, Vans, Pickups", "15 Min Autos"],
    "heavy": ["Hvy Trks", "H.V.", "Heavies", "Trucks & Buses", "HGV", "Trks", "Heavy Veh's",
              "Trucks (incl. buses)", "Comm. Veh.", "Lg. Vehicles", "Hvy", "Duals"],
    "bikes": ["Bicycles", "Bikes (incl. scooters)", "Cyclists", "Bikes on Road", "Bicyc.",
              "All Bikes", "Total Bicycles", "Pedal Cycles", "Bikes + E-Bikes", "Bks"],
    "sum sheet": ["All Motors", "Combined", "Cars+Trucks", "Total Veh.", "Sheet3", "Merged",
                  "TMC", "Final", "C & T", "Motor Veh. (no bikes)", "Copy of Cars"],
    "sum first": ["Totals", "Report", "All Veh"],
    "approach total": ["Tot.", "App. Total", "Sub", "Σ", "Appr", "In", "Sum", "All", "", "TTL"],
    "row total": ["Int. Total", "15 Min Tot", "Qtr. Hr.", "Veh", "Grand", "ALL", "", "Interval Sum",
                  "Total Entering", "TEV"],
    "rolling": ["Hourly", "Pk Hr", "Rolling 1 Hr", "60 min", "", "Hr. Tot.", "Last Hour"],
    "forward": ["Next Hour", "PHV", ""],
    "helper": ["N+S", "E+W", "Major", "Rank", "Cumulative", "% of day", "Index", "Peak?", "Notes"],
    "footer": ["Total", "Grand Total", "Sum", "2 Hr Tot.", "", "peak block", "percent"],
    "hour rows": ["Hourly Total", "Total", "Hr Sum", "", "range"],
    "u-turn": ["U-Trn", "UT", "U", "U Turns", "Uturn", "U-T", "U.T.", "U-Tn", "U/T"],
    "turns": [("Lt", "Th", "Rt"), ("Left Turn", "Straight", "Right Turn"), ("L", "S", "R"),
              ("Lft", "Thr", "Rgt"), ("LT", "ST", "RT"), ("Lefts", "Throughs", "Rights"),
              ("Left", "Str.", "Rght"), ("L.T.", "Thru", "R.T.")],
    "order": ["RTL", "TLR"],
    "direction": ["{a}/{b}", "{a}-Bound", "{a}. Bnd", "{long} Approach", "{a}.{b}.", "{a}{b} on",
                  "Fr. {leg}", "{leg} Leg", "from the {leg}", "{a}'bound"],
    "peds": ["Peds", "Ped X-ing", "Pedestrians", "Peds CW", "X-Walk", "Pds"],
    "ped sheet": ["Adults", "Sr. Citizens", "Children", "School Kids", "Ped. Xings", "Walkers",
                  "Elderly", "Stud."],
    "date": ["8.10.24|Tue", "10.8.24|Tues.", "8/10/2024|Tuesday", "10|8|24", "Oct|8|2024",
             "8|Oct|2024", "2024|10|8", "Tue 10-8-24", "8th October 2024", "08-Oct-24",
             "Oct. 8, 2024 (Tue)", "10|/|8|/|2024"],
    "title": ["N-S Street: Harbor Ave|E-W Street: Linden St", "N: Harbor Ave|E/W: Linden St",
              "Major St: Harbor Ave|Minor St: Linden St", "Intersection - Harbor Ave at Linden St",
              "NS: Harbor Ave|E: Linden St", "Harbor Ave @ Linden St"],
    "retitled": ["Harbor Av & Linden St", "Linden St & Harbor Ave", "HARBOR AVE AND LINDEN STREET",
                 "Harbour Ave & Lindon St", "Harbor/Linden"],
    "time": ["ampm", "range", "military", "serial", "short range"],
    "second block": ["same", "turns", "none", "label"],
    "stray": ["corner", "heading", "right", "below", "note", "between", "title"],
    "over a time": [7, 42, 250, "x", ""],
    "odd bike heading": ["Scooter", "?", "Other", "0"],
    "hourly sheet": ["Hourly", "By Hour", "60-min. Cars", "Hr Summary"],
    "approach sheet": ["Approaches", "Link Vols", "Chart Data"],
    "peak sheet": ["Peak Hour", "AM Peak", "Diagram"],
    "side table": ["hours", "totals", "classes"],
    "other sheet": ["Notes", "Cover", "Empty", "Lookup"],
    "tee": ["SB", "EB"],
    "blank zeros": [True],
    "margin": [1, 3],
}
# fmt: on


class VendorCount:
    def __init__(self, seed, form, quirks):
        self.form, self.quirks, self.get = form, quirks, quirks.get
        chance = random.Random(seed)
        self.minutes = list(range(420, 540, 15))
        if "second block" in quirks:
            self.minutes += range(960, 1080, 15)
        self.approaches = [one for one in LEG if one != self.get("tee")]
        turns = self.get("order", "LTR") + "U" * ("u-turn" in quirks)
        into_missing = {"SB": "NBT EBL WBR", "EB": "WBT NBL SBR"}.get(self.get("tee"), "")
        self.movements = [
            one + turn
            for one in self.approaches
            for turn in turns
            if one + turn not in into_missing
        ]
        size = {
            name: chance.randint(*{"T": (50, 140), "U": (1, 3)}.get(name[2], (8, 35)))
            for name in self.movements
        }

        def figures(draw, names=self.movements):
            return [{name: draw(name) for name in names} for _ in self.minutes]

        self.cars = figures(lambda name: round(size[name] * chance.uniform(0.6, 1.3)))
        self.trucks = figures(lambda name: chance.randint(0, 1 + size[name] // 15))
        self.bikes = figures(lambda name: chance.randint(0, 3))
        self.pedestrians = figures(lambda name: chance.randint(0, 14), self.approaches)
        self.volumes = [
            {name: cars[name] + trucks[name] for name in cars}
            for cars, trucks in zip(self.cars, self.trucks)
        ]

    @classmethod
    def at_random(cls, seed):
        chance = random.Random(seed)
        names = chance.sample(sorted(QUIRKS), chance.randint(2, 7))
        return cls(seed, chance.choice(FORMS), {one: chance.choice(QUIRKS[one]) for one in names})

    def file(self, folder):
        get, sheets = self.get, {}
        if "other sheet" in self.quirks:
            sheets[get("other sheet")] = _OTHER_SHEETS[get("other sheet")]
        if "sum first" in self.quirks:
            sheets[get("sum first")] = self._sheet(self.volumes)
        sheets[get("light", "Cars")] = self._sheet(self.cars, is_main=True)
        sheets[get("heavy", "Trucks")] = self._sheet(self.trucks, location=get("retitled"))
        if "sum sheet" in self.quirks:
            is_copy = get("sum sheet").startswith("Copy")
            sheets[get("sum sheet")] = self._sheet(self.cars if is_copy else self.volumes)
        if "bikes" in self.quirks or "odd bike heading" in self.quirks:
            sheets[get("bikes", "Bikes")] = self._sheet(self.bikes, odd=get("odd bike heading"))
        if "ped sheet" in self.quirks and "peds" not in self.quirks:
            columns = [
                (one, "Peds", [row[one] for row in self.pedestrians]) for one in self.approaches
            ]
            sheets[get("ped sheet")] = self._title() + self._table(columns)
        return count_file(folder, {**sheets, **self._summaries()})

    def _title(self, location=None):
        place = [["Location:", location or "Harbor Ave & Linden St"]]
        if "title" in self.quirks and not location:
            place = [[line] for line in self.get("title").split("|")]
        day = self.get("date", "10/08/2024|Tuesday").split("|")
        if len(day) == 2:
            day.insert(1, "Day:")
        return [["Northgate Traffic Data"], *place, ["Date:", *day], ["Weather:", "Dry"], []]

    def _direction(self, approach):
        usual = {"numbered": "{a}.{b}. on", "by leg": "From {leg}", "flat": "{a}{b}"}
        pattern = self.get("direction", usual.get(self.form, "{long}"))
        return pattern.format(a=approach[0], b="B", leg=LEG[approach], long=BOUND[approach])

    def _time(self, minute):
        def clock(at, hours=24):
            return f"{(at // 60 - 1) % hours + 1}:{at % 60:02d}"

        return {
            "ampm": f"{clock(minute, 12)} {'am' if minute < 720 else 'pm'}",
            "range": f"{clock(minute)} to {clock(minute + 15)}",
            "short range": f"{clock(minute, 12)}-{clock(minute + 15, 12)}",
            "military": f"{minute // 60:02d}{minute % 60:02d}",
            "serial": minute / 1440,
        }.get(self.get("time"), clock(minute))

    def _columns(self, figures, is_main):
        """Each one's approach, heading and values."""
        words = dict(zip("LTR", self.get("turns", ("Left", "Thru", "Right"))), U=self.get("u-turn"))
        columns = []
        for number, approach in enumerate(self.approaches, 1):
            own = [name for name in self.movements if name[:2] == approach]
            for name in own:
                is_coded = self.form == "numbered" and "turns" not in self.quirks and name[2] != "U"
                word = f"{number}{name[2]}" if is_coded else words[name[2]]
                columns.append((approach, word, [row[name] for row in figures]))
            if is_main and "peds" in self.quirks:
                walkers = [row[approach] for row in self.pedestrians]
                columns.append((approach, self.get("peds"), walkers))
            if "approach total" in self.quirks:
                sums = [sum(row[name] for name in own) for row in figures]
                columns.append((approach, self.get("approach total"), sums))
        totals = [sum(row.values()) for row in figures]
        if "row total" in self.quirks:
            columns.append(("", self.get("row total"), totals))
        hours = [sum(totals[at : at + 4]) if at % 8 < 5 else "" for at in range(len(totals))]
        if "rolling" in self.quirks:
            columns.append(("", self.get("rolling"), ["", "", "", *hours[:-3]]))
        if "forward" in self.quirks:
            columns.append(("", self.get("forward"), hours))
        if is_main and "helper" in self.quirks:
            columns.append(("", self.get("helper"), _helper(self.get("helper"), figures, totals)))
        return columns

    def _headings(self, columns):
        starts = [
            one if at == 0 or one != columns[at - 1][0] else ""
            for at, (one, *_) in enumerate(columns)
        ]
        words = ["Time", *(word for _, word, _ in columns)]

        def across(first, text):
            return [first, *(one and text(one) for one in starts)]

        if self.form == "numbered":
            number = self.approaches.index
            numbers = across("", lambda one: f"Approach {number(one) + 1}")
            return [
                across("Direction", self._direction),
                across("Street", STREET.get),
                numbers,
                words,
            ]
        if self.form == "by leg":
            return [across("", lambda one: f"{STREET[one]}\n{self._direction(one)}"), words]
        if self.form == "by direction":
            return [across("", STREET.get), across("", self._direction), words]
        joined = (
            f"{self._direction(one)} {word}" if one and word else word for one, word, _ in columns
        )
        return [["Time", *joined]]

    def _table(self, columns):
        headings = self._headings(columns)
        rows = [list(row) for row in headings]

        def sums(first, last):
            parts = (
                [v for v in values[first:last] if v != ""] for one, _, values in columns if one
            )
            return [sum(part) for part in parts]

        for at, minute in enumerate(self.minutes):
            if at == 8:
                between = {"same": headings, "turns": headings[-1:], "label": [["PM Period"]]}
                rows += [[], *map(list, between.get(self.get("second block"), []))]
            values = [one[at] for *_, one in columns]
            if "blank zeros" in self.quirks:
                values = [value or "" for value in values]
            rows.append([self._time(minute), *values])
            if at % 4 == 3 and "hour rows" in self.quirks:
                hour = f"{minute // 60}:00-{minute // 60 + 1}:00"
                rows.append([self.get("hour rows").replace("range", hour), *sums(at - 3, at + 1)])
        footer, whole = self.get("footer"), sums(0, None)
        if footer == "peak block":
            rows += [[], ["Peak Hour Begins at 7:30"]]
            rows += [[self._time(self.minutes[at]), *sums(at, at + 1)] for at in range(2, 6)]
            rows += [["Total Volume", *sums(2, 6)], ["PHF", *[0.91] * len(whole)]]
        elif footer == "percent":
            rows += [
                ["Total", *whole],
                ["Total %", *(round(100 * v / sum(whole), 1) for v in whole)],
            ]
        elif footer is not None:
            rows.append([footer, *whole])
        return rows

    def _sheet(self, figures, is_main=False, location=None, odd=None):
        columns = self._columns(figures, is_main)
        if odd:
            columns[1] = (columns[1][0], odd, columns[1][2])
        title, table = self._title(location), self._table(columns)
        first, width = len(self._headings(columns)), len(columns) + 1
        rows = title + table
        top = len(title) + first

        def put(row, column, *values):
            rows.extend([] for _ in range(row + 1 - len(rows)))
            rows[row] += [""] * (column + len(values) - len(rows[row]))
            rows[row][column : column + len(values)] = values

        if is_main and "over a time" in self.quirks:
            put(top + 2, 0, self.get("over a time"))
        if figures is self.trucks and "stray" in self.quirks:
            put(*{
                "corner": (0, width, 3), "heading": (top - 2, width + 1, 1),
                "right": (top + 2, width + 2, 17), "below": (len(rows) + 2, 3, 58),
                "note": (top + 1, width + 1, "rain began"), "between": (len(title) - 1, 2, 0),
                "title": (1, 6, 2024),
            }[self.get("stray")])  # fmt: skip
        if is_main and "side table" in self.quirks:
            for at, row in enumerate(self._side_table(figures)):
                put(top - 1 + at, width + 5, *row)
        return [[""] * self.get("margin", 0) + row for row in rows]

    def _side_table(self, figures):
        if self.get("side table") == "classes":
            return [
                ["Class", "Count"],
                ["Cars", _total(self.cars)],
                ["Trucks", _total(self.trucks)],
            ]
        if self.get("side table") == "totals":
            return [["Movement", "Sum"], *([one, _total(figures, one)] for one in self.movements)]
        return [["Hour", *self.approaches]] + [
            [
                self._time(self.minutes[at]),
                *(_total(figures[at : at + 4], one) for one in self.approaches),
            ]
            for at in range(0, len(figures), 4)
        ]

    def _summaries(self):
        sheets, starts = {}, range(0, len(self.minutes), 4)

        def hour(at, name):
            return sum(row[name] for row in self.volumes[at : at + 4])

        if "hourly sheet" in self.quirks:
            rows = [
                [f"{self.minutes[at] // 60}:00", *(hour(at, name) for name in self.movements)]
                for at in starts
            ]
            sheets[self.get("hourly sheet")] = [*self._title(), ["Hour", *self.movements], *rows]
        if "approach sheet" in self.quirks:
            rows = [
                [self._time(minute), *(_total([row], one) for one in self.approaches)]
                for minute, row in zip(self.minutes, self.volumes)
            ]
            sheets[self.get("approach sheet")] = [["Time", *map(BOUND.get, self.approaches)], *rows]
        if "peak sheet" in self.quirks:
            peak = [hour(2, name) for name in self.movements]
            sheets[self.get("peak sheet")] = {
                "Peak Hour": [["Peak", *self.movements, "PHF"], ["AM", *peak, 0.93]],
                "AM Peak": [["Start", *self.movements], ["7:30 AM", *peak]],
                "Diagram": [
                    ["", "Harbor Ave"],
                    ["", *peak[:3]],
                    [peak[3], "", "N", peak[4]],
                    peak[5:],
                ],
            }[self.get("peak sheet")]
        return sheets


def _total(rows, start=""):
    return sum(value for row in rows for name, value in row.items() if name.startswith(start))


def _helper(heading, figures, totals):
    def of(*approaches):
        return [sum(v for name, v in row.items() if name[:2] in approaches) for row in figures]

    return {
        "N+S": of("NB", "SB"),
        "Major": of("NB", "SB"),
        "E+W": of("EB", "WB"),
        "Rank": [sorted(totals, reverse=True).index(one) + 1 for one in totals],
        "Cumulative": [sum(totals[: at + 1]) for at in range(len(totals))],
        "% of day": [round(100 * one / sum(totals), 1) for one in totals],
        "Index": list(range(1, len(totals) + 1)),
        "Peak?": ["*" if 2 <= at < 6 else "" for at in range(len(totals))],
        "Notes": ["bus stalled" if at == 3 else "" for at in range(len(totals))],
    }[heading]


_OTHER_SHEETS = {
    "Notes": [["Counted by two people"], ["School in session", "yes"], ["Cameras", 2]],
    "Cover": [["Project", "24-117"], ["Hours", "7:00 AM", "9:00 AM"], ["Interval", 15]],
    "Empty": [],
    "Lookup": [["Month", "Factor"], *([month, 0.9 + month / 50] for month in range(1, 13))],
}
