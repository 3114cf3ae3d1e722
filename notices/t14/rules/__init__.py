"""The rules. Each is a small function; the codes and severities are in the catalogue."""

from collections.abc import Callable
from functools import lru_cache

from ..findings import Finding
from . import consistency, examination, regulations, territory, timing
from .station import Station

Rule = Callable[[Station], Finding | None]

STATION_RULES: tuple[Rule, ...] = (
    consistency.carrier_missing,
    consistency.carrier_far,
    consistency.equal_hours,
    consistency.zero_position,
    consistency.unlisted_zone,
    consistency.power_mismatch,
    consistency.self_coordination,
    territory.outside_territory,
    regulations.ge06,
    regulations.planned_band,
    regulations.not_imt_band,
    regulations.shared_with_space,
    regulations.needs_agreement,
    regulations.high_power,
    regulations.common_frequency,
    examination.not_allocated,
    examination.prohibited_emission,
    examination.public_correspondence,
    examination.carrier_offset,
    examination.odd_bandwidth,
    timing.too_early,
)
"""For the station that an ADD or a MODIFY describes; never for a target.

Whoever makes one of these find more must widen its sieve in `sieves.py`.
"""

BANDS_NEEDED: dict[Rule, str] = {
    regulations.ge06: "GE06",
    regulations.planned_band: "PLAN",
    regulations.shared_with_space: "TABLE_21_2",
    regulations.needs_agreement: "AGREEMENT_9_21",
}
_ITEM_NEEDED: dict[Rule, str] = {
    consistency.carrier_far: "t_freq_carr",
    examination.carrier_offset: "t_freq_carr",
    consistency.unlisted_zone: "t_zone_id",
    consistency.power_mismatch: "t_gain_max",
    consistency.self_coordination: "coord_adm",
}


@lru_cache(maxsize=4096)
def rules_for(touched: tuple[str, ...], keys: frozenset[str] | None = None) -> list[Rule]:
    """The rules that can find something in an emission which touches these kinds of band.

    With `keys`, in a notice that has only these items.
    """
    return [
        rule
        for rule in STATION_RULES
        if rule not in BANDS_NEEDED or BANDS_NEEDED[rule] in touched
        if rule not in _ITEM_NEEDED or keys is None or _ITEM_NEEDED[rule] in keys
    ]
