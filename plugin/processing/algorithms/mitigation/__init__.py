"""Improvements, warrants and shares of the cost."""

from .....engines.common.translation import tr_later
from ...groups import Group

GROUP = Group(
    tr_later("8. Mitigation"), page="mitigation", tags=tr_later("warrant,improvement,turn lane")
)
