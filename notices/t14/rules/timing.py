"""How early a notice may reach the Bureau (RR 11.24 to 11.26)."""

from ..findings import Finding
from ..i18n import gettext as _
from .station import Station


def too_early(station: Station) -> Finding | None:
    sender, in_use = station.sender, station.values.get("t_d_inuse", "")
    if in_use <= sender.in_three_months:
        return None
    shown = {"date": in_use, "sent": sender.date}
    is_platform = any(
        band.concerns(station.values.get("t_stn_cls"))
        for _where, band in station.bands_here("PLATFORM")
    )
    if is_platform and in_use > sender.in_five_years:
        message = _(
            "%(date)s is over five years after %(sent)s, the limit even for a high-altitude "
            "platform (RR 11.26). Check the date, or send the notice later."
        )
        return Finding("too-early", "t_d_inuse", message % shown)
    if not is_platform and in_use > sender.in_three_years:
        message = _(
            "%(date)s is over three years after %(sent)s, which is more than RR 11.25 allows. "
            "Check the date, or send the notice later."
        )
        return Finding("too-early", "t_d_inuse", message % shown)
    if in_use > sender.in_three_years:
        message = _(
            "%(date)s is over three years after %(sent)s. RR 11.26 allows that only for a "
            "high-altitude platform; for any other station, send the notice later."
        )
    else:
        message = _(
            "%(date)s is over three months after %(sent)s (RR 11.24). Send the notice later, "
            "unless the station is in coordination with a satellite network or is a high-altitude "
            "platform (RR 11.25 to 11.26A)."
        )
    return Finding("early", "t_d_inuse", message % shown)
