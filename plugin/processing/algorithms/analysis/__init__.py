"""Levels of service, and comparisons of them."""

from .....engines.common.translation import tr_later
from ...groups import Group

GROUP = Group(tr_later("6. Analysis"), page="scripting", tags=tr_later("LOS,ICU,HCM,delay,queue"))
