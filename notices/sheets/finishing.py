"""What is done to notices once their cells are read."""

from collections.abc import Iterable
from decimal import Decimal
from itertools import groupby

from notices.t14 import i18n, typed
from notices.t14.conditions import Need
from notices.t14.findings import Values
from notices.t14.identity import target_key
from notices.t14.items import ALL_ITEMS, CLASH
from notices.t14.needs import needs, situation
from notices.t14.values import numbers
from notices.t14.values.base import BadValue

from .marks import without_radiation
from .qualities import over_dipole
from .roles import TYPE_OF

_DECIDING = ("t_action", "t_geo_type", "t_trg_geo_type")


def common_values(typed_in: Values) -> Values:
    """The values for all rows. A figure among them that is of type I is converted."""
    with i18n.speaking(i18n.ENGLISH):  # a recipe must mean the same to every reader
        fill = typed.understand(typed_in)
    for key, type_key in TYPE_OF.items():
        if fill.get(type_key, "").upper() == "I":
            del fill[type_key]
            # A figure that names its own type has been read by it.
            if key in fill and not without_radiation(typed_in[key])[1]:
                fill[key] = over_dipole(fill[key])
    return fill


class Completer:
    """Gives a notice its action, its type of area, and the values that were set for all rows."""

    def __init__(self, fill: Values) -> None:
        self._fill = {"t_action": "ADD"} | fill
        self._additions: dict[tuple[str | None, ...], Values] = {}

    def complete(self, values: Values) -> None:
        # Rows with the same items and the same kind of notice get the same additions.
        shape = (*map(values.get, _DECIDING), *values)
        if shape not in self._additions:
            whole = self._completed(values.copy())
            self._additions[shape] = {k: text for k, text in whole.items() if k not in values}
        values.update(self._additions[shape])

    def complete_all(self, notices: Iterable[Values]) -> None:
        for keys, run in groupby(notices, key=tuple):
            if not set(keys).isdisjoint(_DECIDING):
                for values in run:
                    self.complete(values)
                continue
            first, *others = run
            self.complete(first)
            additions = {key: text for key, text in first.items() if key not in keys}
            for values in others:
                values.update(additions)

    def _completed(self, values: Values) -> Values:
        _infer_area_types(values)
        given = self._fill | values
        deciding = {key: given[key] for key in _DECIDING if key in given}
        need = needs(situation(given, deciding, is_draft=False))
        values = {
            key: text for key, text in self._fill.items() if need[key] is not Need.NO
        } | values
        _infer_area_types(values)
        return values


def _infer_area_types(values: Values) -> None:
    for name in (str, target_key):
        if name("t_geo_type") not in values:
            is_circle = name("t_long") in values or name("t_lat") in values
            kinds = ["CIRCLE"] * is_circle + ["ZONE"] * (name("t_zone_id") in values)
            if kinds:
                values[name("t_geo_type")] = CLASH.join(kinds)


def derived_erp(values: Values) -> str | None:
    """Power to the antenna plus gain, where the radiated power is needed and missing."""
    if "t_pwr_dbw" in values:
        return None
    valid = {}
    for key in ("t_action", "t_freq_assgn", "t_stn_cls", "t_pwr_ant", "t_gain_max"):
        try:
            valid[key] = ALL_ITEMS[key].kind.read(values.get(key, ""))
        except BadValue as fault:
            if fault.repair is None:
                return None
            valid[key] = fault.repair
    if needs(situation(values, valid, is_draft=False))["t_pwr_dbw"] is not Need.REQUIRED:
        return None
    return numbers.written(Decimal(valid["t_pwr_ant"]) + Decimal(valid["t_gain_max"]))


def repeats_in(notices: list[Values]) -> dict[int, int]:
    """For each notice that is the very same as an earlier one, the position of that one."""
    if len({values.get("t_adm_ref_id") for values in notices}) == len(notices):
        return {}  # as in most lists, each has a code of its own
    # Keeping a hash in place of each notice's items saves hundreds of megabytes.
    by_hash: dict[int, int] = {}
    alike_in_hash: dict[frozenset[tuple[str, str]], int] = {}
    repeats = {}
    for position, values in enumerate(notices):
        first = by_hash.setdefault(hash(frozenset(values.values())), position)
        if first != position and notices[first] != values:
            first = alike_in_hash.setdefault(frozenset(values.items()), position)
        if first != position:
            repeats[position] = first
    return repeats
