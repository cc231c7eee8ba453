"""Count files and their peak hours."""

from .....engines.common.translation import tr_later
from ...groups import Group

GROUP = Group(
    tr_later("3. Counts"), page="counts", tags=tr_later("turning movements,volumes,peak hour")
)
