"""What is left for the user to say about a column."""

from typing import NamedTuple

from ..table import Column


class Doubt(NamedTuple):
    column: Column
    roles: tuple[str, ...]
    """What it may be."""
    can_be_left_out: bool = True
