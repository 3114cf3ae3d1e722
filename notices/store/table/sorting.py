"""Sorting notices by an item. Drafts hold any text, so numbers are picked out by their form."""

from django.db.models import Case, F, FloatField, TextField, Value, When
from django.db.models.expressions import Expression
from django.db.models.functions import Cast, NullIf, Replace

from notices.t14.items import Item
from notices.t14.values.bandwidth import Bandwidth
from notices.t14.values.coordinate import Coordinate
from notices.t14.values.quantity import Quantity

_NUMBER = r"^[-+]?[0-9]{1,9}(\.[0-9]{1,9})?$"
_HERTZ_BY_LETTER = {"H": 1.0, "K": 1e3, "M": 1e6, "G": 1e9}


def sort_value(item: Item) -> Expression:
    """For a query of listings. It is null where the item is empty, or should be a number."""
    path = _path_to(item)
    if isinstance(item.kind, Bandwidth):
        return Case(*(_width_with(letter, path) for letter in _HERTZ_BY_LETTER))
    if isinstance(item.kind, Quantity | Coordinate):
        return Case(When(**{f"{path}__regex": _NUMBER}, then=Cast(path, FloatField())))
    return NullIf(F(path), Value(""), output_field=TextField())


def _width_with(letter: str, path: str) -> When:
    """In a code such as 12K5, the letter is both the decimal point and the unit."""
    number = Cast(Replace(path, Value(letter), Value("."), output_field=TextField()), FloatField())
    is_code = {f"{path}__regex": f"^([0-9]{{1,3}}{letter}[0-9]{{0,2}}|{letter}[0-9]{{3}})$"}
    return When(**is_code, then=number * _HERTZ_BY_LETTER[letter])


def _path_to(item: Item) -> str:
    if item.key.startswith("t_trg_"):
        return f"notice__target__{item.key}"
    section = {"ANTENNA": "antenna__", "COORD": "coordination__"}.get(item.section, "")
    return f"notice__{section}{item.key}"
