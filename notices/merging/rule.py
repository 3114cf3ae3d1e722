"""How stations are to be merged."""

from typing import NamedTuple

from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.items import ITEMS
from notices.t14.typed import usual_reading

ZONE = "zone"


class MergeRule(NamedTuple):
    largest_km: float | None
    """The radius that no circle exceeds. None merges into zones."""

    @classmethod
    def from_text(cls, text: str) -> "MergeRule":
        """Raises ValueError, with a message for the user."""
        if text.strip().lower() == ZONE:
            return cls(None)
        radius = ITEMS["t_radius"]
        try:
            return cls(float(radius.kind.read(usual_reading(radius, text))))
        except ValueError:
            message = _(
                "“%(text)s” is no radius to merge by. Give a number of km from 0.001 to 20 000, "
                "with at most three decimals, or the word zone."
            )
            raise ValueError(message % {"text": excerpt(text)}) from None
