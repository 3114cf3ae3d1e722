"""Towns on the pages: the search that sets a circle's centre, and a place in words.

The towns are imported where they are used, so that other pages and commands never load them.
"""

from typing import NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from notices.t14.findings import Values
from notices.t14.geo.place import Circle, Place
from notices.t14.typed import tidy

_MOST_BEGINNINGS, _MOST_NAMESAKES = 6, 40


class Offer(NamedTuple):
    label: str
    surroundings: str
    population: int
    centre: Values


class TownSearch(NamedTuple):
    text: str
    offers: list[Offer]
    is_certain: bool
    """One town alone has the name, and it is the administration's own."""


def search(text: str, administration: str) -> TownSearch:
    from notices.t14.geo import towns

    text = tidy(text[:200])
    named = towns.find(text, administration)
    begun = [town for town in towns.beginning_with(text, administration) if town not in named]
    found = named[:_MOST_NAMESAKES] + begun[: max(_MOST_BEGINNINGS - len(named), 0)]
    found.sort(key=lambda town: not town.belongs_to(administration))
    is_certain = len(named) == 1 and named[0].belongs_to(administration)
    offers = [
        Offer(
            town.label,
            towns.surroundings(town),
            town.population,
            {"t_lat": f"{town.latitude:.4f}", "t_long": f"{town.longitude:.4f}"},
        )
        for town in found
    ]
    return TownSearch(text, offers, is_certain)


@require_safe
def offers(request: HttpRequest) -> HttpResponse:
    found = search(request.GET.get("town", ""), request.GET.get("administration", ""))
    return render(request, "editor/town_offers.html", {"town_search": found})


def centre_in_words(place: Place | None) -> str:
    if not isinstance(place, Circle):
        return ""
    from notices.t14.geo import towns

    return towns.in_words(place.latitude, place.longitude)
