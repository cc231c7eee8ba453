"""Making a study, and its settings."""

from .....engines.common.translation import tr_later
from ...groups import Group

GROUP = Group(
    tr_later("1. Study"), page="own-layer", tags=tr_later("settings,profile,agency,fields")
)
