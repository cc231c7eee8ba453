"""Signal timing and corridors."""

from .....engines.common.translation import tr_later
from ...groups import Group

GROUP = Group(
    tr_later("7. Timing and corridors"),
    page="corridors",
    tags=tr_later("signal,cycle,split,offset,coordination"),
)
