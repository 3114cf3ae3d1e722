"""Codes for the notices that have none."""

from collections.abc import Collection, Sequence
from itertools import count

from notices.t14.findings import Values
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.items import ITEMS
from notices.t14.values.base import BadValue
from notices.t14.values.codes import fold

_CODE = "t_adm_ref_id"
_FEWEST_DIGITS = 3


def check_prefix(prefix: str, digits: int = _FEWEST_DIGITS) -> None:
    """Raises ValueError, with a message for the user."""
    try:
        ITEMS[_CODE].kind.read(prefix + "0" * digits)
    except BadValue as fault:
        message = _(
            "“%(prefix)s” with %(digits)s digits is no code. %(cause)s Choose another start."
        )
        shown = {"prefix": excerpt(prefix), "digits": digits, "cause": fault}
        raise ValueError(message % shown) from None


def number(notices: Sequence[Values], prefix: str, taken: Collection[str] = ()) -> int:
    """Gives each ADD without a code the next that is not taken and not among these notices."""
    lacking = [v for v in notices if _CODE not in v and v.get("t_action", "").upper() == "ADD"]
    in_use = {values.get(key, "") for values in notices for key in (_CODE, "t_trg_adm_ref_id")}
    folded = {fold(code) for code in in_use.union(taken)}
    digits = max(_FEWEST_DIGITS, len(str(len(lacking))))
    codes = (f"{prefix}{serial:0{digits}}" for serial in count(1))
    free = (code for code in codes if fold(code) not in folded)
    given = [next(free) for _values in lacking]
    check_prefix(prefix, len(given[-1]) - len(prefix) if given else digits)
    for values, code in zip(lacking, given, strict=True):
        values[_CODE] = code
    return len(lacking)
