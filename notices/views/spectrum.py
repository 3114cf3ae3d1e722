"""The editor's spectrum picture. Most typing leaves it as it is, so it is drawn once."""

from functools import lru_cache

from django.template.loader import render_to_string
from django.utils.translation import get_language

from notices.t14 import spectrum
from notices.t14.checker import Checker
from notices.t14.findings import Values
from notices.t14.rules.station import Station

from .lookup import address_for

_DRAWN_KEYS = (
    *("t_freq_assgn", "t_bdwidth_cde", "t_stn_cls"),
    *("t_geo_type", "t_lat", "t_long", "t_radius", "t_zone_id"),
)


def figure(valid: Values, administration: str) -> str:
    items = tuple((key, valid[key]) for key in _DRAWN_KEYS if key in valid)
    return _figure(items, administration, get_language())


@lru_cache(maxsize=128)
def _figure(items: tuple[tuple[str, str], ...], administration: str, _language: str) -> str:
    values = dict(items)
    station = Station(values, values, Checker({"t_adm": administration}).sender)
    picture = spectrum.picture(station)
    if not picture:
        return ""
    context = {
        "spectrum": picture,
        "has_place": bool(station.place),
        "look_up_url": address_for(values, administration),
    }
    return render_to_string("editor/spectrum_figure.html", context)
