"""Which spelling a notice file shows, for an office that wants to write as it did before."""

import re
from typing import NamedTuple

from ..i18n import gettext as _
from ..items import CIRCULATING_KEYS, CIRCULATING_SPELLING, TABLE_SPELLING
from ..limits import Refusal

_SPACE = r"[^\S\n]{0,200}"
_HOURS = "t_op_hh_(?:fr|to)"


class ShownSpelling(NamedTuple):
    spelling: str
    has_other_hours: bool
    """The keys are of one spelling, and some hours of the other."""


def spelling_shown(text: str) -> ShownSpelling:
    """The bandwidth's key decides. Raises Refusal if the file shows neither key, or both."""
    has_table_key = _has_item(text, "|".join(CIRCULATING_KEYS))
    has_circulating_key = _has_item(text, "|".join(CIRCULATING_KEYS.values()))
    if has_table_key and has_circulating_key:
        raise Refusal(_("The file has both t_bdwidth_cde and t_bdwdth_cde. Choose another file."))
    if has_table_key:
        return ShownSpelling(TABLE_SPELLING, _has_item(text, _HOURS, r"\d\d?:\d\d"))
    if has_circulating_key:
        return ShownSpelling(CIRCULATING_SPELLING, _has_item(text, _HOURS, r"\d{3}"))
    raise Refusal(_("The file gives no bandwidth to tell by. Choose one with an ADD or a MODIFY."))


def _has_item(text: str, key: str, value: str = r"\S") -> bool:
    return bool(re.search(rf"(?im)^{_SPACE}(?:{key}){_SPACE}={_SPACE}{value}", text))
