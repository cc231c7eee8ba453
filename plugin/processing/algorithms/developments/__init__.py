"""Developments and their trips."""

from .....engines.common.translation import tr_later
from ...groups import Group

GROUP = Group(
    tr_later("5. Developments"), page="developments", tags=tr_later("trips,impact,site,land use")
)
