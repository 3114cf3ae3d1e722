"""Filters and tags for showing a notice's values. Every template has them."""

import json
from decimal import Decimal
from functools import cache

from django import template
from django.utils.html import format_html, format_html_join
from django.utils.translation import gettext as _

from .help.screens import section_address
from .t14 import bands, i18n, tables, typed
from .t14.findings import Values
from .t14.i18n.punctuation import with_semicolons
from .t14.items import ALL_ITEMS, SET_ASIDE, TARGET_BY, WITH_CARRIER
from .t14.values import numbers
from .t14.values.codes import alphabetical

register = template.Library()
register.filter("help_address", section_address)


@register.filter
def megahertz(hertz: int | None) -> str:
    return "" if hertz is None else numbers.grouped(Decimal(hertz).scaleb(-6))


@register.filter
def spaced(number: int) -> str:
    return numbers.grouped(Decimal(number or 0))


@register.filter
def item_label(key: str | None) -> str:
    others = {
        TARGET_BY: _("Target named by"),
        WITH_CARRIER: _("Carrier is written"),
        SET_ASIDE: _("Reason for setting aside"),
    }
    return _(ALL_ITEMS[key].label) if key in ALL_ITEMS else others.get(key or "", key or "")


@register.filter
def topic_in_words(topic: str) -> str:
    return bands.topic_in_words(topic)


@register.filter
def area_name(symbol: str) -> str:
    return tables.area_name(symbol)


@register.filter
def in_words(text: str, key: str) -> str:
    return with_semicolons(typed.in_words(ALL_ITEMS[key], text)) if key in ALL_ITEMS else text


@register.filter
def as_json(values: Values) -> str:
    return json.dumps(values)


@register.simple_tag
def symbol_list(table: str) -> str:
    """A datalist. The symbol stands in the label too, since Firefox searches only that."""
    return _symbol_list(table, i18n.language())


@cache
def _symbol_list(table: str, _language: str) -> str:
    names = {row["symbol"]: i18n.gettext(row["name"]) for row in tables.rows(table)}
    in_order = sorted(names, key=lambda symbol: alphabetical(names[symbol]))
    options = format_html_join(
        "", '<option value="{0}">{1} ({0})</option>', ((s, names[s]) for s in in_order)
    )
    return format_html('<datalist id="{}">{}</datalist>', table, options)
