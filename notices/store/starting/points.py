"""Starting points: kinds of station, common or the office's own. None has a frequency, a place
or a power."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from notices.models import StartingPoint
from notices.store.transactions import NotAllowed, writing
from notices.t14 import i18n
from notices.t14.checker import Checker
from notices.t14.findings import Values

KEYS = ("t_stn_cls", "t_nat_srv", "t_bdwidth_cde", "t_emi_cls", "t_op_hh_fr", "t_op_hh_to")


class Point(NamedTuple):
    name: str
    values: Values
    """Every one of KEYS, so that a second choice leaves nothing of the first."""
    id: int | None = None


def common() -> list[Point]:
    def all_day(name: str, station_class: str, nature: str, width: str, emission: str) -> Point:
        texts = (station_class, nature, width, emission, "0000", "2400")
        return Point(name, dict(zip(KEYS, texts, strict=True)))

    return [
        all_day(_("VHF land mobile base"), "FB", "CV", "16K0", "F3E"),
        all_day(_("UHF land mobile base"), "FB", "CV", "11K0", "F3E"),
        all_day(_("HF fixed station"), "FX", "CO", "2K70", "J3E"),
        all_day(_("Coast station"), "FC", "CP", "16K0", "G3E"),
        all_day(_("Aeronautical station"), "FA", "OT", "6K00", "A3E"),
    ]


def saved() -> list[Point]:
    points = [
        Point(point.name, {key: point.items.get(key, "") for key in KEYS}, point.pk)
        for point in StartingPoint.objects.all()
    ]
    return sorted(points, key=lambda point: point.name.casefold())


def kept_of(notice: Values) -> Values:
    """A faulty value is left out, or it would spread."""
    valid, _findings = Checker({}).notice(notice)
    return {key: valid[key] for key in KEYS if key in valid}


def save(name: str, notice: Values) -> None:
    values = kept_of(notice)
    if not values:
        raise NotAllowed(_("This notice describes no station. Fill in its class or its emission."))
    with writing():
        if name.casefold() in _names_in_use():
            raise NotAllowed(
                _("There is already a starting point called “%(name)s”. Choose another name.")
                % {"name": name}
            )
        StartingPoint.objects.create(name=name, items=values)


def _names_in_use() -> set[str]:
    """By a reader of any language."""
    points = saved()
    for language in i18n.languages():
        with i18n.speaking(language):
            points += common()
    return {point.name.casefold() for point in points}


def remove(number: int) -> None:
    with writing():
        StartingPoint.objects.filter(pk=number).delete()
