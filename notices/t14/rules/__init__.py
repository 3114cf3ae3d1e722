"""The rules. Each is a small function; the codes and severities are in the catalogue."""

from . import consistency, regulations, territory, timing

STATION_RULES = (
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
    timing.too_early,
)
"""For the station that an ADD or a MODIFY describes; never for a target."""
