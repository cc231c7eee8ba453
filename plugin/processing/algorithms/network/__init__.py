"""Intersections from roads and models, and the links between them."""

from .....engines.common.translation import tr_later
from ...groups import Group

GROUP = Group(tr_later("2. Network"), page="network", tags=tr_later("links,roads,Synchro,UTDF"))
