"""Laying one set of choices over another, as options over a recipe."""

import unicodedata
from collections.abc import Mapping
from dataclasses import fields, replace
from typing import Any

from notices.t14.items import ALL_ITEMS, REPEATABLE

from .choices import Choices
from .headings import items_of, recognise


def comparable(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def overlaid(base: Choices, over: Choices) -> Choices:
    """Both sets of choices. Where they speak of the same thing, `over` wins."""
    both: dict[str, Any] = {}
    for choice in fields(Choices):
        ours, theirs = getattr(base, choice.name), getattr(over, choice.name)
        both[choice.name] = _updated(ours, theirs) if isinstance(ours, dict) else theirs or ours
    chosen = Choices(**both)
    filtered_anew = {comparable(each.heading) for each in over.filters}
    filters = [each for each in base.filters if comparable(each.heading) not in filtered_anew]
    chosen_roles = _updated(_roles_left(base, over), over.roles)
    return replace(
        chosen,
        filters=(*filters, *over.filters),
        skipped_sheets=tuple(dict.fromkeys(base.skipped_sheets + over.skipped_sheets)),
        roles=chosen_roles,
        units=_units_left(base, over, chosen_roles) | over.units,
        words={
            key: _updated(base.words.get(key, {}), over.words.get(key, {})) for key in chosen.words
        },
    )


def _updated(base: Mapping[str, Any], over: Mapping[str, Any]) -> dict[str, Any]:
    named_anew = set(map(comparable, over))
    return {name: base[name] for name in base if comparable(name) not in named_anew} | dict(over)


def _roles_left(base: Choices, over: Choices) -> dict[str, str]:
    """A column is left out once another is chosen for its item, unless the item repeats."""
    taken = {key for role in over.roles.values() for key in _whole_items(role)} - REPEATABLE
    return {
        heading: role if taken.isdisjoint(_whole_items(role)) else ""
        for heading, role in base.roles.items()
    }


def _whole_items(role: str) -> set[str]:
    """None for a part of an item, such as its minutes or its unit."""
    return set() if ":" in role else ALL_ITEMS.keys() & items_of(role)


def _units_left(base: Choices, over: Choices, chosen_roles: dict[str, str]) -> dict[str, str]:
    """A unit is given by heading or by item key, and either may overrule the other."""
    role_of = {comparable(heading): role for heading, role in chosen_roles.items()}

    def subject(name: str) -> str:
        if name in ALL_ITEMS:
            return name
        role = role_of.get(comparable(name), recognise(name)[0])
        return items_of(role)[0] or comparable(name)

    given_anew = set(map(subject, over.units))
    return {name: unit for name, unit in base.units.items() if subject(name) not in given_anew}
