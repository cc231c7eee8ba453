"""Everything that needs no QGIS or Qt. The names exported here are the public Python API.

>>> from intersection_capacity.engines import analyze
>>> analyze({"control": "signal", "EB_lanes": "T", "EBT": 950, "NB_lanes": "T", "NBT": 475}).los
'D'
"""

from .common.errors import CapacityError, InputError
from .counts.peak_options import PeakOptions
from .formats.count_files.choices import ReadingChoices
from .formats.count_files.peak_table import peak_hours
from .formats.count_files.reading import read_counts
from .formats.intersection_table import read_table
from .formats.profiles import read_profile
from .formats.sumo.export import write_sumo
from .formats.utdf.model import read_utdf
from .formats.utdf.writing.export import write_utdf
from .methods.inputs import UNBIASED, Bias
from .methods.registry import analyze, analyze_intersection, methods_for
from .methods.result import Result
from .model.field_reader import read_intersection
from .model.intersection import Control, Intersection
from .model.method_names import AUTO, METHODS
from .model.parameters import PARAMETERS
from .model.settings import DEFAULT_SETTINGS, Settings
from .network.analysis import analyze_rows
from .studies.mitigation import FinderOptions, MitigationSite, find_mitigation, mitigate
from .studies.reserve import reserve_capacity
from .studies.timing.limits import TimingLimits
from .studies.timing.optimizing import optimize_timing
from .studies.warrants import WarrantOptions, check_warrants

__all__ = [
    "METHODS",
    "PARAMETERS",
    "CapacityError",
    "Control",
    "FinderOptions",
    "InputError",
    "Intersection",
    "MitigationSite",
    "PeakOptions",
    "ReadingChoices",
    "Result",
    "Settings",
    "TimingLimits",
    "WarrantOptions",
    "analyze",
    "analyze_intersection",
    "analyze_junction",
    "analyze_rows",
    "check_warrants",
    "find_mitigation",
    "methods_for",
    "mitigate",
    "optimize_timing",
    "peak_hours",
    "read_counts",
    "read_intersection",
    "read_junction",
    "read_profile",
    "read_table",
    "read_utdf",
    "reserve_capacity",
    "write_sumo",
    "write_utdf",
]


def analyze_junction(
    junction: Intersection,
    method: str = AUTO,
    settings: Settings = DEFAULT_SETTINGS,
    bias: Bias = UNBIASED,
) -> Result:
    """The earlier name of ``analyze_intersection``."""
    return analyze_intersection(junction, method, settings, bias)


#: The earlier name of ``read_intersection``.
read_junction = read_intersection
