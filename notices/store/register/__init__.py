"""The stored register: the office's assignments as they now stand."""

from .actions import possible_actions
from .following_up import follow_up
from .replaying import next_sent_order, replay
from .sent_values import values_of, without_constants

__all__ = [
    "follow_up",
    "next_sent_order",
    "possible_actions",
    "replay",
    "values_of",
    "without_constants",
]
