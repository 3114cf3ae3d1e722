"""What the Bureau examines under RR 11.31. All are warnings: we lack the footnotes' conditions."""

from decimal import Decimal
from functools import lru_cache

from .. import tables
from ..allocations import Stretch, Whereabouts, emission, is_examined, nearest_band, where
from ..allocations.services import service_of
from ..allocations.whereabouts import administration_of, regions_at
from ..findings import Finding, Suggestion
from ..geo.place import REGIONS, areas_in_words
from ..i18n import gettext as _
from ..i18n import language
from ..values.bandwidth import in_megahertz
from ..values.numbers import grouped, written
from . import regulations
from .station import Station

_CARRIER_OFFSET_MHZ = Decimal("0.0014")
_NARROWEST_SPEECH_MHZ = Decimal("0.001")
_WIDEST_SPEECH_MHZ = Decimal("0.3")


def not_allocated(station: Station) -> Finding | None:
    station_class, frequency = station.values.get("t_stn_cls"), station.frequency
    if not frequency or not station_class:
        return None
    reach = emission.reach_of(station.lower, station.upper)
    allocating = emission.regions_that_allocate(reach, station_class)
    if allocating == REGIONS:
        return None
    if allocating and station.place and set(regions_at(station.place)).issubset(allocating):
        return None
    here = where(station.place, station.sender.administration)
    if not station.place and not all(
        emission.not_allocated(reach, station_class, region, here.area) for region in REGIONS
    ):
        return None  # the place, once it is given, may settle it
    for region in here.regions:
        if lacking := emission.not_allocated(reach, station_class, region, here.area):
            break
    if not lacking or not is_examined(station_class) or _is_refused(station):
        return None
    band = next((own for own in lacking if own.low <= frequency <= own.high), lacking[0])
    nearest = nearest_band(frequency, station_class, region, here.area)
    topic, message = _explain(
        language(),
        reach,
        station_class,
        region,
        here,
        lacking.index(band),
        nearest.span if nearest else "",
        is_only_the_edge=not band.low <= frequency <= band.high,
    )
    return Finding("not-allocated", "t_freq_assgn", message, topic=topic)


@lru_cache(maxsize=16_384)
def _explain(
    _language: str,
    reach: emission.Reach,
    station_class: str,
    region: str,
    here: Whereabouts,
    position: int,
    nearest: str,
    *,
    is_only_the_edge: bool,
) -> tuple[str, str]:
    """The topic and the message. The language is there for the cache."""
    lacking = emission.not_allocated(reach, station_class, region, here.area)
    band, place = lacking[position], areas_in_words((region,))
    if here.area:
        place = f"{tables.area_name(here.area)} ({place})"
    opening = _("%(band)s is not allocated to the %(service)s service in %(place)s.")
    said = [opening % {"band": band.span, "service": service_of(station_class), "place": place}]
    if is_only_the_edge:
        said.append(_("Only the edge of the emission reaches into the band."))
    if len(lacking) > 1:
        said.append(_("The emission reaches into more than one such band."))
    said += _uses(band)
    if len(here.regions) > 1:
        said.append(_("It is uncertain whether the station is in that Region."))
    home = administration_of(here.area)
    if home and not emission.not_allocated(reach, station_class, region, home):
        unsettled = _("A footnote allocates it in %(home)s. Check whether that extends to here.")
        said.append(unsettled % {"home": tables.area_name(home)})
    if nearest:
        said.append(_("The nearest band for this class is %(band)s.") % {"band": nearest})
    said.append(_("Check the frequency and the class. If they are right, see RR 4.4 and 11.36."))
    return f"{written(band.low)}-{written(band.high)}", " ".join(said)


def _uses(band: Stretch) -> list[str]:
    said = []
    primary = dict.fromkeys(own.in_full for own in band.services if own.is_primary)
    secondary = dict.fromkeys(own.in_full for own in band.services if not own.is_primary)
    if primary:
        said.append(_("It is allocated to: %(services)s.") % {"services": ", ".join(primary)})
    if secondary:
        said.append(_("On a secondary basis: %(services)s.") % {"services": ", ".join(secondary)})
    if not band.services:
        said.append(_("It lies outside the Table of Frequency Allocations."))
    if not all(service.is_checked for service in band.services):
        said.append(_("This entry of our table is unconfirmed."))
    if band.footnotes:
        said.append(_("For exceptions, read RR %(notes)s.") % {"notes": ", ".join(band.footnotes)})
    return said


def prohibited_emission(station: Station) -> Finding | None:
    values = station.values
    if values.get("t_stn_cls") != "FX" or not 0 < station.frequency < 30:
        return None
    symbols = values.get("t_emi_cls", "")[:3]
    if symbols not in ("F3E", "G3E") or _is_refused(station):
        return None
    message = _(
        "RR 24.2 prohibits %(emission)s in the fixed service below 30 MHz. "
        "Check the class of emission, the class of station and the frequency's unit."
    )
    return Finding("prohibited-emission", "t_emi_cls", message % {"emission": symbols})


def public_correspondence(station: Station) -> Finding | None:
    natures = station.values.get("t_nat_srv", "")
    if ("CP" not in natures and "CR" not in natures) or not station.frequency:
        return None
    reach = emission.reach_of(station.lower, station.upper)
    if not emission.is_aeronautical_anywhere(reach):
        return None
    nature = next(filter(station.has_nature, ("CP", "CR")), None)
    here = where(station.place, station.sender.administration)
    found = (emission.aeronautical_alone(reach, region, here.area) for region in here.regions)
    band = next(filter(None, found), None)
    if not nature or not band or _is_refused(station):
        return None
    message = _(
        "%(band)s is allocated to the aeronautical mobile service alone, and RR 43.4 permits no "
        "public correspondence there. Choose another nature of service than %(nature)s."
    ) % {"band": band.span, "nature": nature}
    return Finding("public-correspondence", "t_nat_srv", message, value=nature)


def carrier_offset(station: Station) -> Finding | None:
    values = station.values
    if values.get("t_stn_cls") not in ("FC", "FP") or "t_freq_carr" not in values:
        return None
    if not values.get("t_emi_cls", "").startswith("J3E") or not 0 < station.frequency < 28:
        return None
    carrier = Decimal(values["t_freq_carr"])
    if station.frequency == carrier + _CARRIER_OFFSET_MHZ or _is_refused(station):
        return None
    message = _(
        "For J3E from a coast station, RR 52.177 puts the assigned frequency 1.4 kHz above the "
        "carrier. Here they are %(frequency)s and %(carrier)s MHz. Correct one of the two."
    ) % {"frequency": grouped(station.frequency), "carrier": grouped(carrier)}
    mends = (
        (_("Carrier: %(value)s MHz"), "t_freq_carr", station.frequency - _CARRIER_OFFSET_MHZ),
        (_("Assigned frequency: %(value)s MHz"), "t_freq_assgn", carrier + _CARRIER_OFFSET_MHZ),
    )
    offers = tuple(
        Suggestion(label % {"value": written(value)}, {key: written(value)})
        for label, key, value in mends
    )
    return Finding("carrier-offset", "t_freq_carr", message, suggestions=offers)


def odd_bandwidth(station: Station) -> Finding | None:
    code = station.values.get("t_bdwidth_cde")
    if not code:
        return None
    if is_odd_for_speech(code, station.values.get("t_emi_cls", "")):
        message = _(
            "%(code)s means %(width)s kHz, but one channel of speech takes between 1 and 300 kHz. "
            "Check the unit: H stands for Hz, K for kHz and M for MHz."
        )
    elif station.frequency < (station.upper - station.lower) * 4:
        message = _(
            "%(code)s means %(width)s kHz, which is more than a quarter of the frequency. "
            "Check the units of the bandwidth and of the frequency."
        )
    else:
        return None
    if _is_refused(station):
        return None
    shown = {"code": code, "width": grouped(in_megahertz(code) * 1000)}
    return Finding("odd-bandwidth", "t_bdwidth_cde", message % shown)


@lru_cache(maxsize=4096)
def is_odd_for_speech(code: str, emission_class: str) -> bool:
    is_speech = emission_class[1:3] == "3E"
    return is_speech and not _NARROWEST_SPEECH_MHZ <= in_megahertz(code) <= _WIDEST_SPEECH_MHZ


def _is_refused(station: Station) -> bool:
    """A notice that the Bureau does not receive is never examined."""
    if "GE06" not in station.bands and "PLAN" not in station.bands:
        return False
    findings = (regulations.ge06(station), regulations.planned_band(station))
    return any(finding and finding.is_error for finding in findings)
