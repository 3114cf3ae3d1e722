"""Which rules need asking about which of many stations.

A rule's sieve lets through every station in which the rule can find something, and may let
through more. A rule without a sieve is asked about every station.
"""

from collections import defaultdict
from collections.abc import Callable
from decimal import Decimal
from functools import cache, partial
from itertools import compress
from typing import NamedTuple

import numpy as np

from .. import bands
from ..allocations import emission
from ..findings import Finding, Values
from ..geo.many import Mask
from ..geo.place import REGIONS, Circle
from ..geo.sphere import Floats
from . import (
    BANDS_NEEDED,
    Rule,
    consistency,
    examination,
    regulations,
    rules_for,
    territory,
    timing,
)
from .alike import Alike
from .batches import by_case
from .station import Sender

Sieve = Callable[[Alike], Mask]


class Suspect(NamedTuple):
    circle: Circle
    rules: list[Rule]
    """Those to ask, in their usual order."""


class Sifting(NamedTuple):
    """By position in a batch."""

    suspects: dict[int, Suspect]
    counted: dict[int, Finding]
    """Findings that are certain, and of a kind of which no more are listed."""


def sift(notices: dict[int, Values], sender: Sender) -> Sifting:
    """The notices are such as `Alike` takes."""
    alike, positions = Alike(list(notices.values()), sender), list(notices)
    far_from_home = Finding("outside-territory", "t_long", "")
    has_enough = sender.listed and sender.listed.has_enough(far_from_home)
    lost = _surely_lost(alike) if has_enough else alike.nobody()
    to_ask: dict[int, list[Rule]] = defaultdict(list)
    for rule in rules_for(tuple(BANDS_NEEDED.values()), frozenset(alike.notices[0])):
        passing = SIEVES[rule](alike) if rule in SIEVES else alike.everybody()
        if rule is territory.outside_territory:
            passing &= ~lost
        for row in np.flatnonzero(passing).tolist():
            to_ask[row].append(rule)
    suspects = map(Suspect, alike.circles.at(list(to_ask)), to_ask.values())
    return Sifting(
        {positions[row]: suspect for row, suspect in zip(to_ask, suspects, strict=True)},
        dict.fromkeys(compress(positions, lost.tolist()), far_from_home),
    )


def _surely_lost(alike: Alike) -> Mask:
    administration, circles = alike.sender.administration, alike.circles
    if not administration or not (home := territory.home_of(administration)):
        return alike.nobody()
    widest = circles.by_block(territory.surely_lost_up_to_km, home, alike.everybody())
    return circles.radii_km < widest


def _as_with_the_same(rule: Rule, keys: tuple[str, ...], alike: Alike) -> Mask:
    """For a rule that reads only these items."""
    return alike.with_case(list(map(alike.texts, keys)), lambda row: rule(alike.station(row)))


def _reaching_bands(kind: str, alike: Alike) -> Mask:
    passing = alike.nobody()
    for (areas, natures), edges in _edges_of_bands(kind).items():
        lows, highs = edges[:, :1], edges[:, 1:]
        touching = ((alike.lower < highs) & (alike.upper > lows)).any(axis=0)
        if kind == "AGREEMENT_9_21":  # the other rules do not heed a band's natures
            for nature in natures:
                touching &= _with_nature(nature, alike)
        if touching.any():
            passing |= alike.circles.may_reach(areas, touching & ~passing)
    return passing


class _Scope(NamedTuple):
    areas: tuple[str, ...]
    natures: tuple[str, ...]


@cache
def _edges_of_bands(kind: str) -> dict[_Scope, Floats]:
    found: dict[_Scope, list[tuple[Decimal, Decimal]]] = {}
    for band in bands.all_bands():
        if band.rule == kind:
            found.setdefault(_Scope(band.areas, band.natures), []).append((band.low, band.high))
    return {scope: np.array(edges, dtype=float) for scope, edges in found.items()}


def _on_the_equator(alike: Alike) -> Mask:
    return np.asarray(alike.circles.latitudes == 0)


def _not_at_home(alike: Alike) -> Mask:
    administration = alike.sender.administration
    if not administration or not (home := territory.home_of(administration)):
        return alike.nobody()
    return ~home.holds_each(alike.circles.latitudes, alike.circles.longitudes)


def _with_nature(nature: str, alike: Alike) -> Mask:
    return alike.with_text("t_nat_srv", lambda natures: nature in natures)


def _powerful(alike: Alike) -> Mask:
    if alike.has("t_pwr_dbw"):
        return alike.numbers("t_pwr_dbw") >= float(regulations.LOWEST_THRESHOLD)
    columns = [alike.texts("t_pwr_ant"), alike.texts("t_gain_max")]
    return alike.with_case(
        columns,
        lambda row: (alike.station(row).radiated_power() or 0) > regulations.LOWEST_THRESHOLD,
    )


def _on_common_frequencies(alike: Alike) -> Mask:
    on_carrier = alike.with_text("t_freq_carr", bands.spots().__contains__)
    return on_carrier | _reaching_bands("COMMON_FREQUENCY", alike)


def _perhaps_not_allocated(alike: Alike) -> Mask:
    classes = alike.texts("t_stn_cls")
    allocating = by_case(
        [alike.reach_numbers, classes],
        lambda row: emission.regions_that_allocate(alike.reach(row), classes[row]),
    )
    passing = alike.everybody()
    for regions in set(allocating):
        own = alike.among(allocating, {regions})
        if regions == REGIONS:
            passing &= ~own
            continue
        for region in regions:
            passing &= ~alike.circles.surely_in((region,), own & passing)
    return passing


def _public_in_aeronautical_bands(alike: Alike) -> Mask:
    public = _with_nature("CP", alike) | _with_nature("CR", alike)
    if not public.any():
        return public
    return public & alike.with_case(
        [alike.reach_numbers], lambda row: emission.is_aeronautical_anywhere(alike.reach(row))
    )


def _below_30_mhz(alike: Alike) -> Mask:
    return alike.frequencies < 30


def _oddly_wide(alike: Alike) -> Mask:
    wide: Mask = alike.frequencies < (alike.upper - alike.lower) * 4
    columns = [alike.texts("t_bdwidth_cde"), alike.texts("t_emi_cls")]
    return wide | alike.with_case(
        columns, lambda row: examination.is_odd_for_speech(columns[0][row], columns[1][row])
    )


def _far_ahead(alike: Alike) -> Mask:
    return alike.with_text("t_d_inuse", lambda day: day > alike.sender.in_three_months)


_ITEMS_READ: dict[Rule, tuple[str, ...]] = {
    consistency.carrier_missing: ("t_emi_cls",),
    consistency.equal_hours: ("t_op_hh_fr", "t_op_hh_to"),
    consistency.power_mismatch: ("t_pwr_dbw", "t_pwr_ant", "t_gain_max"),
    consistency.self_coordination: ("coord_adm",),
}
SIEVES: dict[Rule, Sieve] = {
    **{rule: partial(_as_with_the_same, rule, keys) for rule, keys in _ITEMS_READ.items()},
    **{rule: partial(_reaching_bands, kind) for rule, kind in BANDS_NEEDED.items()},
    consistency.zero_position: _on_the_equator,
    territory.outside_territory: _not_at_home,
    regulations.not_imt_band: partial(_with_nature, "IM"),
    regulations.high_power: _powerful,
    regulations.common_frequency: _on_common_frequencies,
    examination.not_allocated: _perhaps_not_allocated,
    examination.prohibited_emission: _below_30_mhz,
    examination.public_correspondence: _public_in_aeronautical_bands,
    examination.odd_bandwidth: _oddly_wide,
    timing.too_early: _far_ahead,
}
