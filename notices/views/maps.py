"""What the maps draw. Only pages that show a map ask for it."""

from collections.abc import Callable
from typing import Any, NamedTuple

from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse
from django.utils.translation import ngettext
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from notices.forms.register import RegisterFilterForm
from notices.models import Link, Listing
from notices.store import search
from notices.store.register import listing
from notices.store.search import Frame
from notices.store.transactions import snapshot
from notices.t14 import tables
from notices.t14.geo.place import Circle, Zone

from .common import submission_or_404

# Up to here the browser's own circle is as good as the true one, and much quicker for many.
_SMALL_KM, _LOW_LATITUDE, _FEW = 300, 70, 30


class Spot(NamedTuple):
    """The notices that share one circle."""

    circle: Circle
    total: int
    first_notice: int


@require_safe
@cache_control(private=True, max_age=86_400)
def tile(request: HttpRequest, projection: str, zoom: int, column: int, row: int) -> HttpResponse:
    from notices.t14.geo import tiles

    if (
        projection not in tiles.PROJECTIONS
        or zoom > tiles.MAX_ZOOM
        or max(column / 2, row) >= 2**zoom
    ):
        raise Http404
    return HttpResponse(tiles.draw(projection, zoom, column, row), content_type="image/svg+xml")


@require_safe
def place(request: HttpRequest) -> HttpResponse:
    from notices.t14.geo.drawing import rings_of

    if "circle" in request.GET:
        circle = Circle(*_numbers(request.GET["circle"], (90, 180, 20_000)))
        rings = rings_of(circle) if circle.radius_km > 0 else []
        return JsonResponse({"shapes": [{"centre": circle[:2], "rings": rings}]})
    rings = rings_of(Zone((request.GET.get("zone") or request.GET.get("home", ""))[:20]))
    if "home" in request.GET:
        return JsonResponse({"shapes": [], "home": rings})
    return JsonResponse({"shapes": [{"rings": rings}]})


@require_safe
def places(request: HttpRequest, number: int) -> HttpResponse:
    def describe(circles: list[Spot]) -> list[dict[str, str]]:
        return [{"url": reverse("notice", args=[spot.first_notice])} for spot in circles]

    return _places_of(request, submission_or_404(number).listing_set.all(), describe)


@require_safe
def register_places(request: HttpRequest) -> HttpResponse:
    def describe(circles: list[Spot]) -> list[dict[str, str]]:
        links = Link.objects.filter(pk__in=[spot.first_notice for spot in circles])
        assignment_of = dict(links.values_list("pk", "assignment_id"))
        return [
            {
                "url": reverse("assignment", args=[assignment_of[spot.first_notice]]),
                "label": ngettext("%(count)s assignment", "%(count)s assignments", spot.total)
                % {"count": spot.total},
            }
            for spot in circles
        ]

    with snapshot():
        found = RegisterFilterForm(request.GET).assignments()
        return _places_of(request, listing.present_listings(found), describe)


def _places_of(
    request: HttpRequest,
    listings: QuerySet[Listing],
    describe: Callable[[list[Spot]], list[dict[str, str]]],
) -> HttpResponse:
    """`describe` gives each circle its address, and may replace its label."""
    is_whole = "frame" not in request.GET
    frame = Frame() if is_whole else Frame(*_numbers(request.GET["frame"], (90, 180, 90, 180)))
    circles = search.circles(listings, frame)
    spots = [
        Spot(Circle(latitude, longitude, radius), total, first)
        for latitude, longitude, radius, total, first in circles or ()
    ]
    shapes = [
        circle_shape(spot.circle, spot.total, len(spots)) | description
        for spot, description in zip(spots, describe(spots), strict=True)
    ]
    zones = list(map(zone_shape, search.zones(listings))) if is_whole else []
    clusters = search.clusters(listings, frame) if circles is None else []
    return JsonResponse({"shapes": shapes, "zones": zones, "clusters": clusters})


def circle_shape(circle: Circle, notices: int, circles_on_map: int) -> dict[str, Any]:
    from notices.t14.geo.drawing import rings_of

    label = ngettext("%(count)s notice", "%(count)s notices", notices) % {"count": notices}
    shape: dict[str, Any] = {"centre": [circle.latitude, circle.longitude], "label": label}
    is_crowded = circles_on_map > _FEW
    if is_crowded and circle.radius_km < _SMALL_KM and abs(circle.latitude) < _LOW_LATITUDE:
        shape["radius"] = circle.radius_km
    elif circle.radius_km:
        shape["rings"] = rings_of(circle, 36 if is_crowded else 120)
    return shape


def zone_shape(symbol: str) -> dict[str, Any]:
    from notices.t14.geo.drawing import rings_of

    return {"rings": rings_of(Zone(symbol)), "label": tables.area_name(symbol)}


def _numbers(text: str, limits: tuple[int, ...]) -> list[float]:
    try:
        numbers = list(map(float, text.split(",")))
        if all(abs(number) <= limit for number, limit in zip(numbers, limits, strict=True)):
            return numbers
    except ValueError:
        pass
    raise Http404
