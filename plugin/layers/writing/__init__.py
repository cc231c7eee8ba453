"""Changing a layer's attributes: as one undo step if it is being edited, else as one batch."""

from .steps import REFUSAL_PROPERTY, is_writing, one_action, require_writable, undo_step
from .storing import Changes, add_intersections, amend, can_amend, set_aliases, write

__all__ = [
    "REFUSAL_PROPERTY",
    "Changes",
    "add_intersections",
    "amend",
    "can_amend",
    "is_writing",
    "one_action",
    "require_writable",
    "set_aliases",
    "undo_step",
    "write",
]
