"""Bringing a MODIFY up to date with what happened to its assignment since it was started."""

from typing import NamedTuple

from notices.t14.findings import Values
from notices.t14.items import CONSTANTS, ITEMS, TARGET_KEYS

# Half of one centre with half of another is a place that nobody meant.
_TOGETHER = (
    ("t_freq_assgn", "t_freq_carr"),
    ("t_op_hh_fr", "t_op_hh_to"),
    ("t_geo_type", "t_long", "t_lat", "t_zone_id"),
)
_NOT_OF_THE_STATION = {"t_action", "t_d_adm_ntc", *CONSTANTS, *TARGET_KEYS}
_GROUPS = (
    *_TOGETHER,
    *((key,) for key in ITEMS if key not in _NOT_OF_THE_STATION.union(*_TOGETHER)),
)


class Changes(NamedTuple):
    """The register's values where the draft has others. Empty text clears an item."""

    missed: Values
    """The draft still has the old value, and would put it back."""
    contested: Values
    """The draft changes these too, in another way."""


def changes_since(start: Values, now: Values, draft: Values) -> Changes:
    """A three-way comparison: the assignment at the start, as it is now, and as drafted."""
    changes = Changes(missed={}, contested={})
    for keys in _GROUPS:
        old, new, drafted = (_part(values, keys) for values in (start, now, draft))
        if new in (old, drafted):
            continue
        differing = {key: text for key, text in new.items() if text != drafted[key]}
        if drafted == old:
            changes.missed.update(differing)
        else:
            changes.contested.update(differing)
    return changes


def _part(values: Values, keys: tuple[str, ...]) -> Values:
    return {key: values.get(key, "") for key in keys}
