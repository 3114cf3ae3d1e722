"""Which columns the table shows. The browser remembers the choice."""

from collections.abc import Iterable
from typing import NamedTuple

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from notices.t14.items import ASKED_KEYS, ITEMS
from notices.t14.values.quantity import Quantity

AREA = "area"
"""The one column that is no item: the zone, or the area in which the centre lies."""
USUAL = (
    "t_freq_assgn",
    "t_stn_cls",
    "t_bdwidth_cde",
    "t_emi_cls",
    "t_pwr_ant",
    "t_pwr_dbw",
    "t_d_inuse",
    "t_radius",
    AREA,
)
_FIRST = ("t_action", "t_adm_ref_id", *USUAL)
ALL = (*_FIRST, *(key for key in ASKED_KEYS if key not in _FIRST))
_COOKIE = "t14_columns"
_YEAR_IN_SECONDS = 365 * 24 * 3600
_SHORT_LABELS = {
    "t_freq_assgn": gettext_noop("Frequency"),
    "t_stn_cls": gettext_noop("Class"),
    "t_bdwidth_cde": gettext_noop("Bandwidth"),
    "t_emi_cls": gettext_noop("Emission"),
    "t_pwr_ant": gettext_noop("To antenna"),
    "t_pwr_dbw": gettext_noop("Radiated"),
    "t_d_inuse": gettext_noop("In use from"),
}
# The listing has these two ready for sorting.
_SORT_NAMES = {"t_freq_assgn": "frequency", "t_stn_cls": "class"}


class Column(NamedTuple):
    key: str
    label: str
    heading: str
    unit: str = ""
    hint: str = ""
    is_number: bool = False

    @property
    def sort_name(self) -> str:
        return _SORT_NAMES.get(self.key, self.key)


def column(key: str) -> Column:
    if key == AREA:
        hint = _("It follows from the zone or the centre. Add those under Columns to change it.")
        return Column(key, _("Area"), _("Area"), hint=hint)
    item = ITEMS[key]
    heading = _(_SHORT_LABELS.get(key, item.label))
    is_number = isinstance(item.kind, Quantity)
    return Column(key, _(item.label), heading, item.unit, _(item.hint), is_number)


def known(keys: Iterable[str]) -> list[str]:
    return [key for key in dict.fromkeys(keys) if key in ALL] or list(USUAL)


def chosen(request: HttpRequest) -> list[str]:
    if "usual_columns" in request.GET:
        return list(USUAL)
    return known(request.GET.getlist("columns") or request.COOKIES.get(_COOKIE, "").split("."))


def remember(request: HttpRequest, response: HttpResponse) -> None:
    if "columns" in request.GET or "usual_columns" in request.GET:
        response.set_cookie(
            _COOKIE,
            ".".join(chosen(request)),
            max_age=_YEAR_IN_SECONDS,
            secure=request.is_secure(),
            httponly=True,
            samesite="Lax",
        )
