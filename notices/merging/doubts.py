"""A row with an error never makes its assignment look missing."""

from notices.t14.findings import Values

from .circles import CircleIndex
from .earth import is_within
from .stations import site_of

_CODE = "t_adm_ref_id"
_ELEMENTS = ("t_freq_assgn", "t_stn_cls", "t_emi_cls", "t_bdwidth_cde", "t_op_hh_fr", "t_op_hh_to")
_PLACE = ("t_lat", "t_long", "t_zone_id")


def in_doubt(assignments: dict[int, Values], faulty: list[Values], *, is_merging: bool) -> set[int]:
    """The assignments that one of the rows may mean, given the values that could be read in it."""
    codes = {row[key] for row in faulty for key in (_CODE, "t_trg_adm_ref_id") if key in row}
    found = {number for number, values in assignments.items() if values.get(_CODE) in codes}
    by_keys: dict[tuple[str, ...], dict[tuple[str, ...], list[Values]]] = {}
    for row in faulty:
        keys = tuple(key for key in (_ELEMENTS if is_merging else _ELEMENTS + _PLACE) if key in row)
        by_keys.setdefault(keys, {}).setdefault(_elements(row, keys), []).append(row)
    for keys, rows_by_elements in by_keys.items():
        alike: dict[tuple[str, ...], dict[int, Values]] = {}
        for number, values in assignments.items():
            if (elements := _elements(values, keys)) in rows_by_elements:
                alike.setdefault(elements, {})[number] = values
        for elements, some in alike.items():
            found |= _holding(some, rows_by_elements[elements]) if is_merging else some.keys()
    return found


def _elements(values: Values, keys: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(values.get(key, "").rstrip("-") for key in keys)


def _holding(assignments: dict[int, Values], rows: list[Values]) -> set[int]:
    sites = [site_of(row) for row in rows]
    if None in sites:  # its place is unknown, so it may lie in any
        return set(assignments)
    circles = {number: site_of(values) for number, values in assignments.items()}
    found = {number for number, circle in circles.items() if not circle}
    index = CircleIndex[int]()
    for number, circle in circles.items():
        if circle:
            index.add(circle, number)
    for site in filter(None, sites):
        for number in index.near(site.centre):
            circle = circles[number]
            if circle and is_within(circle.centre, site.centre, circle.radius_km):
                found.add(number)
    return found
