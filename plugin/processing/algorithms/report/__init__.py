"""Checks, reports, tables and exported models."""

from .....engines.common.translation import tr_later
from ...groups import Group

GROUP = Group(
    tr_later("9. Report and export"), page="reports", tags=tr_later("PDF,Word,Excel,table")
)
