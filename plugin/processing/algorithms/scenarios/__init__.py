"""Scenarios and peaks."""

from .....engines.common.translation import tr_later
from ...groups import Group

GROUP = Group(
    tr_later("4. Scenarios and peaks"), page="scenarios", tags=tr_later("growth,future,peak")
)
