"""Finding notices, and the places to draw for them."""

import math
from collections import defaultdict
from typing import Any, NamedTuple

from django.db.models import Count, F, IntegerField, Min, OrderBy, Q, QuerySet
from django.db.models.functions import Cast
from django.utils.translation import gettext_lazy as _

from notices.models import Listing, Notice, StoredFinding, Submission
from notices.t14.items import ASKED_KEYS, ITEMS

from .listings import map_cell
from .table.sorting import sort_value

_IS_DRAFT = Q(submission__sent_on=None)
STATES = {
    "ready": (_("Ready"), _IS_DRAFT & Q(errors=0)),
    "errors": (_("With errors"), Q(errors__gt=0)),
    "warnings": (_("With warnings"), Q(warnings__gt=0)),
    "draft": (_("Not sent"), _IS_DRAFT),
    "sent": (_("Sent"), ~_IS_DRAFT),
    "pending": (Notice.Outcome.PENDING.label, ~_IS_DRAFT & Q(notice__outcome="")),
    "recorded": (Notice.Outcome.RECORDED.label, ~_IS_DRAFT & Q(notice__outcome="recorded")),
    "returned": (Notice.Outcome.RETURNED.label, ~_IS_DRAFT & Q(notice__outcome="returned")),
}
SORTS = {
    "number": ("submission_id", "position"),
    "action": ("action",),
    "code": ("label",),
    "frequency": ("frequency_hz",),
    "class": ("station_class",),
    "area": ("area",),
    "state": ("errors", "warnings"),
}
SORT_NAMES = frozenset([*SORTS, *ASKED_KEYS])
MOST_PLACES = 400
_CLUSTERS_ACROSS = 40
_MOST_DOTS = 1000


class WantedFinding(NamedTuple):
    code: str
    field: str
    topic: str
    """Empty for every topic."""

    @classmethod
    def read(cls, text: str) -> "WantedFinding":
        """From "code:field" or "code:field:topic", as addresses have it."""
        code, _colon, rest = text.partition(":")
        field, _colon, topic = rest.partition(":")
        return cls(code, field, topic)


class Filter(NamedTuple):
    text: str = ""
    text_as_hertz: tuple[int, int] | None = None
    hertz: tuple[int, int] | None = None
    station_class: str = ""
    action: str = ""
    area: str = ""
    state: str = ""
    finding: str = ""
    """As `WantedFinding` reads it."""
    sort: str = ""


def find(wanted: Filter, submission: Submission | None = None) -> QuerySet[Listing]:
    # Naming the position makes SQLite read the rows in the order in which they are stored.
    found = submission.listing_set.filter(position__gt=0) if submission else Listing.objects.all()
    if wanted.text:
        matches = Q(search_text__contains=wanted.text.casefold())
        if wanted.text_as_hertz:
            matches |= Q(frequency_hz__range=wanted.text_as_hertz)
        found = found.filter(matches)
    if wanted.hertz:
        found = found.filter(frequency_hz__range=wanted.hertz)
    for column in ("station_class", "action", "area"):
        if value := getattr(wanted, column):
            found = found.filter(**{column: value})
    if wanted.state:
        found = found.filter(STATES[wanted.state][1])
    if wanted.finding:
        code, field, topic = WantedFinding.read(wanted.finding)
        stored = StoredFinding.objects.filter(code=code, field=field)
        if topic:
            stored = stored.filter(topic=topic)
        found = found.filter(pk__in=stored.values("listing"))
    is_descending = wanted.sort.startswith("-")
    name = wanted.sort.lstrip("-")
    if name in ASKED_KEYS:
        order = [OrderBy(sort_value(ITEMS[name]), descending=is_descending, nulls_last=True)]
    else:
        order = [OrderBy(F(column), descending=is_descending) for column in SORTS.get(name, ())]
    return found.order_by(*order, "submission_id", "position")


class Frame(NamedTuple):
    south: float = -90
    west: float = -180
    north: float = 90
    east: float = 180

    @property
    def width(self) -> float:
        return self.east - self.west + 360 * (self.east < self.west)

    def is_near(self, latitude: float, longitude: float) -> bool:
        is_level = self.south - 1 <= latitude <= self.north + 1
        return is_level and (longitude - self.west + 1) % 360 <= self.width + 2


def zones(listings: QuerySet[Listing]) -> list[str]:
    # A zone has no cell. Saying so, and naming the submissions, lets the map's index skip circles.
    submissions = Submission.objects.values("pk")
    without_centre = listings.filter(submission__in=submissions, map_cell=None, is_zone=True)
    return list(without_centre.values_list("area", flat=True).distinct()[:MOST_PLACES])


def circles(listings: QuerySet[Listing], frame: Frame) -> list[tuple[Any, ...]] | None:
    """Centre, radius, count and first notice of each different circle; None if too many."""
    places = _within(listings, frame).values_list("latitude", "longitude", "radius_km")
    if len(places.distinct()[: MOST_PLACES + 1]) > MOST_PLACES:
        return None
    return list(places.annotate(Count("pk"), Min("pk")))


def clusters(listings: QuerySet[Listing], frame: Frame) -> list[tuple[float, float, int]]:
    """The middle of each square of a grid that holds centres, and how many."""
    size = max(frame.north - frame.south, frame.width) / _CLUSTERS_ACROSS
    if size < 0.25:
        squares = _within(listings, frame).values_list(
            *(
                Cast((F(name) + 180) / max(size, 1e-5), IntegerField())
                for name in ("latitude", "longitude")
            )
        )
        found = squares.annotate(Min("latitude"), Min("longitude"), Count("pk"))
        return [row[2:] for row in found]
    cells = listings.filter(map_cell__gte=0).values_list("map_cell")
    dots = [
        (min(cell // 1000 - 89.5, 90), min(cell % 1000 - 179.5, 180), total)
        for cell, total in cells.annotate(total=Count("*"))
    ]
    return _merged([dot for dot in dots if frame.is_near(*dot[:2])])


def _merged(dots: list[tuple[float, float, int]]) -> list[tuple[float, float, int]]:
    """Squares of one degree, joined into larger ones until a map can show them all."""
    size = math.ceil(math.sqrt(len(dots) / _MOST_DOTS)) or 1
    merged: dict[tuple[float, float], list[float]] = defaultdict(lambda: [0, 0, 0])
    for latitude, longitude, total in dots:
        sums = merged[latitude // size, longitude // size]
        sums[:] = sums[0] + latitude * total, sums[1] + longitude * total, sums[2] + total
    return [(round(y / n, 2), round(x / n, 2), int(n)) for y, x, n in merged.values()]


def _within(listings: QuerySet[Listing], frame: Frame) -> QuerySet[Listing]:
    rows = listings.filter(
        map_cell__range=(map_cell(frame.south, -180), map_cell(frame.north, 180)),
        latitude__range=(frame.south, frame.north),
    )
    sides = Q(longitude__gte=frame.west), Q(longitude__lte=frame.east)
    return rows.filter(sides[0] & sides[1] if frame.west <= frame.east else sides[0] | sides[1])
