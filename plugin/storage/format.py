"""The tables of a study, and the migration of earlier formats. See ``docs/storage.md``."""

from __future__ import annotations

from collections.abc import Iterator

from .geopackage import Database, TableSpec, literal

FORMAT_VERSION = 2
VERSION_KEY = "format_version"

INTERSECTIONS = "junctions"  # the released name of the table
LINKS = "links"
#: The start of the name of a table that holds a scenario as a saved project shows it.
SAVED_MAP = "scenario_map_"
SETTINGS = TableSpec("study_settings", {"key": str, "value": str})
#: ``parent`` and ``baseline`` are keys, and are empty text for the base.
SCENARIOS = TableSpec(
    "scenarios",
    {
        "key": str, "name": str, "parent": str, "counts": str,
        "rate": float, "years": float, "factor": float, "baseline": str, "position": int,
        "linear": int,
    },
)  # fmt: skip
#: ``scenario`` is a key. ``peak`` is empty for what holds in every peak.
DIFFERENCES = TableSpec(
    "scenario_differences",
    {
        "scenario": str, "int_id": str, "kind": str, "field": str, "number": float, "text": str,
        "peak": str,
    },
)  # fmt: skip
#: In their order. The intersection layer holds the one that is ``shown``.
PEAKS = TableSpec("peaks", {"name": str, "shown": int})
#: The base's traffic and timing in the other peaks.
PEAK_VALUES = TableSpec(
    "peak_values", {"peak": str, "int_id": str, "field": str, "number": float, "text": str}
)
#: The columns from ``access`` to ``diverted`` are JSON lists, and ``place`` is WKT.
DEVELOPMENTS = TableSpec(
    "developments",
    {
        "key": str, "name": str, "project": int, "place": str,
        "access": str, "gates": str, "paths": str, "pass_by": str, "diverted": str,
        "walk": float, "capture_cap": float, "round_down": int, "pass_by_cap": float, "hour": str,
    },
)  # fmt: skip
#: ``development`` is a key. ``rates`` is a JSON object by period.
LAND_USES = TableSpec(
    "development_uses",
    {
        "development": str, "name": str, "size": float, "unit": str, "kind": str, "rates": str,
        "source": str, "removed": int, "other_modes": float, "occupancy": float,
    },
)  # fmt: skip
#: The scenarios in which a development opens or closes. Others follow their parents.
DEVELOPMENT_SWITCHES = TableSpec(
    "development_scenarios", {"development": str, "scenario": str, "open": int}
)
DEVELOPMENT_TABLES = (DEVELOPMENTS, LAND_USES, DEVELOPMENT_SWITCHES)
FIGURES = ("volumes", "pedestrians", "heavy", "bicycles", "stated")
#: A row per intersection and interval. The figures are JSON objects, with null for no data.
INTERVALS = TableSpec(
    "count_intervals", {"int_id": str, "start": str, "minutes": int, **dict.fromkeys(FIGURES, str)}
)
#: A row per intersection: the files of its counts, and how its peak hours are found.
SITES = TableSpec("count_sites", {"int_id": str, "source": str, "options": str})
MATCHES = TableSpec("count_matches", {"site": str, "int_id": str, "rotation": int})

#: Triggers keep these two, so they also follow changes that are made without the plugin.
RETIRED_IDS = "retired_ids"
REVISIONS = "revisions"
#: In ``REVISIONS``, beside the key of each scenario.
COUNTS_PART = ""
PEAKS_PART = ";peaks"

_PARTS = (
    (INTERVALS, COUNTS_PART), (SITES, COUNTS_PART), (PEAKS, PEAKS_PART), (PEAK_VALUES, PEAKS_PART),
)  # fmt: skip
STUDY_TABLES = (
    INTERSECTIONS, LINKS, RETIRED_IDS, REVISIONS,
    *(table.name for table in (SETTINGS, SCENARIOS, DIFFERENCES, INTERVALS, SITES, MATCHES)),
    PEAKS.name, PEAK_VALUES.name, *(table.name for table in DEVELOPMENT_TABLES),
    "synchro_files", "corridors", "check_remarks", "report_cover", "report_callouts", "road_runs",
)  # fmt: skip


def upgrade(database: Database, version: int) -> None:
    """Bring a study to the current format. Nothing that it holds changes its meaning."""
    if version < 2:
        _to_format_2(database)
    database.update(SETTINGS.name, {"value": str(FORMAT_VERSION)}, {"key": VERSION_KEY})


def _to_format_2(database: Database) -> None:
    """Format 1 refers to scenarios by their names, and keeps their order by rewriting them all."""
    listed = database.rows(SCENARIOS)
    for table in (DIFFERENCES, INTERVALS, SITES, PEAKS, PEAK_VALUES):
        database.create(table)
    keys = {row["name"]: row["key"] or row["name"] for row in listed}
    for position, row in enumerate(listed):
        row.update(key=keys[row["name"]], position=position)
        row.update({name: keys.get(row[name], row[name]) for name in ("parent", "baseline")})
    database.replace(SCENARIOS, [list(row.values()) for row in listed])
    database.query(
        "UPDATE scenario_differences SET scenario = coalesce("
        "(SELECT key FROM scenarios WHERE name = scenario), scenario)"
    )
    for statement in _bookkeeping(database):
        database.query(statement)


def _bookkeeping(database: Database) -> Iterator[str]:
    yield "CREATE INDEX IF NOT EXISTS differences_by_id ON scenario_differences (scenario, int_id)"
    yield "CREATE INDEX IF NOT EXISTS differences_by_kind ON scenario_differences (kind)"
    yield "CREATE INDEX IF NOT EXISTS intervals_by_id ON count_intervals (int_id, start)"
    yield "CREATE TABLE IF NOT EXISTS retired_ids (int_id TEXT PRIMARY KEY)"
    yield "CREATE TABLE IF NOT EXISTS revisions (part TEXT PRIMARY KEY, token TEXT)"

    def trigger(name: str, event: str, action: str) -> str:
        return f"CREATE TRIGGER IF NOT EXISTS {name} AFTER {event} BEGIN {action} END"

    retire = "INSERT OR IGNORE INTO retired_ids VALUES (OLD.int_id);"
    if "int_id" in database.columns_of(INTERSECTIONS):
        yield trigger("retire_deleted", f"DELETE ON {INTERSECTIONS}", retire)
        changed = f"UPDATE OF int_id ON {INTERSECTIONS} WHEN OLD.int_id IS NOT NEW.int_id"
        yield trigger("retire_renamed", changed, retire)
        follow = "UPDATE peak_values SET int_id = NEW.int_id WHERE int_id = OLD.int_id;"
        yield trigger("peaks_follow_renamed", changed, follow)
    yield trigger("retire_added", f"DELETE ON {DIFFERENCES.name} WHEN OLD.kind = 'added'", retire)

    revise = "INSERT OR REPLACE INTO revisions VALUES (?, hex(randomblob(8)));"
    for event, rows in (("INSERT", "NEW"), ("DELETE", "OLD"), ("UPDATE", "OLD NEW")):
        actions = " ".join(revise.replace("?", f"{row}.scenario") for row in rows.split())
        yield trigger(f"revise_differences_{event}", f"{event} ON {DIFFERENCES.name}", actions)
        for table, part in _PARTS:
            action = revise.replace("?", literal(part))
            yield trigger(f"revise_{table.name}_{event}", f"{event} ON {table.name}", action)
    yield "INSERT OR REPLACE INTO revisions SELECT key, hex(randomblob(8)) FROM scenarios"
    yield from (revise.replace("?", literal(part)) for part in (COUNTS_PART, PEAKS_PART))
