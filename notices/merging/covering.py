"""Which of next year's stations the registered circles and zones still stand for."""

from dataclasses import dataclass, field

from notices.t14.findings import Values

from .circles import Circle, CircleIndex, around
from .earth import at_most_km, is_within
from .stations import Station, site_of
from .typical import ALL_OF_THEM, HIGHEST, Merger, Typical, combined


@dataclass(eq=False)
class Holder:
    """A registered assignment, and the alike stations that lie in it."""

    number: int
    values: Values
    circle: Circle | None
    stations: list[Station] = field(default_factory=list)
    beyond: list[Station] = field(default_factory=list)
    """Those of them that its power, its codes or its radius fall short of."""

    def suffices_for(self, station: Station) -> bool:
        own, theirs = self.values, station.values
        for key in HIGHEST:
            if key in theirs and (key not in own or float(theirs[key]) > float(own[key])):
                return False
        for key in ALL_OF_THEM:
            if key in theirs and not set(theirs[key].split("\n")) <= set(
                own.get(key, "").split("\n")
            ):
                return False
        return not (self.circle and station.site) or self.circle.holds(station.site)

    def as_typical(self) -> Typical:
        """The registered values, raised only as far as its stations need."""
        typical = combined(self.stations, {})
        needed, values = typical.values, self.values.copy()
        if self.beyond:
            for key in needed.keys() & HIGHEST:
                values[key] = max(needed[key], values.get(key, needed[key]), key=float)
            for key in needed.keys() & ALL_OF_THEM:
                codes = {*needed[key].split("\n"), *values.get(key, "").split("\n")} - {""}
                values[key] = "\n".join(sorted(codes))
            sites = [station.site for station in self.beyond if station.site]
            if self.circle and not all(map(self.circle.holds, sites)):
                values["t_radius"] = around(sites, self.circle.centre).written_radius
        typical.values = values
        return typical


class Coverage:
    """The registered assignments of one kind of station."""

    def __init__(self, registered: dict[int, Values], merger: Merger, largest_km: float) -> None:
        self.holders = [Holder(n, values, site_of(values)) for n, values in registered.items()]
        self._merger, self._largest = merger, largest_km
        self._circles = CircleIndex[Holder]()
        self._zones: dict[str | None, Holder] = {}
        for holder in self.holders:
            if holder.circle:
                self._circles.add(holder.circle, holder)
            elif "t_zone_id" in holder.values:
                self._zones.setdefault(holder.values["t_zone_id"], holder)

    def take(self, station: Station) -> bool:
        """False if none can stand for it, even with other values."""
        holding = self._holding(station)
        sufficing = [holder for holder in holding if holder.suffices_for(station)]
        for holder in sufficing:
            holder.stations.append(station)
        if sufficing:
            return True
        for holder in holding:
            if self._may_grow(holder, station):
                holder.stations.append(station)
                holder.beyond.append(station)
                return True
        return False

    def _holding(self, station: Station) -> list[Holder]:
        """Those in which its place lies, the one with the nearest centre first."""
        if not (site := station.site):
            zone = self._zones.get(station.values.get("t_zone_id"))
            return [zone] if zone else []
        found = [
            (at_most_km(holder.circle.centre, site.centre), holder.number, holder)
            for holder in self._circles.near(site.centre)
            if holder.circle
            and is_within(holder.circle.centre, site.centre, holder.circle.radius_km)
        ]
        holding = [holder for _km, _number, holder in sorted(found)]
        if self._zones and (
            zone := self._zones.get(self._merger.finder.zone_at(site.centre).symbol)
        ):
            holding.append(zone)
        return holding

    def _may_grow(self, holder: Holder, station: Station) -> bool:
        if not holder.circle or not station.site or holder.circle.holds(station.site):
            return True
        if holder.circle.centre == station.site.centre:
            return True  # a second notice with this centre would be the same assignment
        return around([station.site], holder.circle.centre).radius_km <= self._largest
