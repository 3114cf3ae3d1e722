"""A form field for any item, with what is to be said beside it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from crispy_forms.helper import FormHelper
from crispy_forms.layout import Layout
from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _

from notices.t14 import typed
from notices.t14.findings import Finding, Values
from notices.t14.i18n import excerpt
from notices.t14.i18n.punctuation import labelled
from notices.t14.items import ALL_ITEMS, Item
from notices.t14.values.codes import Administration, Code, TableCode, Zone
from notices.t14.values.emission import Emission, explain
from notices.t14.values.text import Digits, Text


@dataclass
class Notes:
    """How one field stands, given all the values."""

    key: str
    is_shown: bool = True
    is_required: bool = False
    why: str = ""
    """Why it is required, where that depends on other items."""
    echo: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    @property
    def is_invalid(self) -> bool:
        return any(finding.is_error for finding in self.findings)


def echo_of(item: Item, value: str) -> list[str]:
    """What the typed text became, unless the field already shows just that."""
    if not value or type(item.kind) in (Text, Digits, Code, TableCode):
        return []
    if isinstance(item.kind, Emission):
        return [labelled(symbol, meaning) for symbol, meaning in explain(value)]
    return typed.in_words(item, value)


class ItemField(forms.Field):
    """Its template draws the input, since a repeated item has several of one name."""

    def __init__(self, key: str, text: str, notes: Notes, item: Item | None = None) -> None:
        self.item = item or ALL_ITEMS[key]
        super().__init__(required=False, label=_(self.item.label), help_text=_(self.item.hint))
        self.notes = notes
        self.is_multiline = key == "t_remarks"
        self.has_rows = self.item.repeatable and not self.is_multiline
        self.rows = text.split("\n") if self.has_rows else [text]
        self.lines = min(max(text.count("\n") + 1, 2), 8)
        kind = self.item.kind
        self.datalist = {Administration: "administrations", Zone: "areas"}.get(type(kind))
        self.is_radio = type(kind) is Code
        self.options = choices_of(self.item, self.rows)


def choices_of(item: Item, present: Iterable[str] = ()) -> list[tuple[str, str]]:
    """A faulty stored value is listed too, so that opening a draft never changes it."""
    kind = item.kind
    if type(kind) is TableCode:
        meanings = {code: kind.describe(code) for code in kind.meanings()}
    elif type(kind) is Code:
        meanings = kind.meanings()
    else:
        return []
    return [
        *meanings.items(),
        *((text, excerpt(text)) for text in present if text and text not in meanings),
    ]


def posted_text(data: QueryDict, keys: Iterable[str]) -> Values:
    """Empty rows of a repeated item are kept, so that the form can show them again."""
    return {
        key: "\n".join(data.getlist(key)[:500])
        if key in ALL_ITEMS and ALL_ITEMS[key].repeatable
        else data.get(key, "")
        for key in keys
        if key in data
    }


def plain_helper(*layout: Any) -> FormHelper:
    """The page supplies the form tag, the token and the buttons."""
    helper = FormHelper()
    helper.form_tag, helper.disable_csrf = False, True
    helper.field_template = "items/field.html"
    helper.layout = Layout(*layout)
    return helper
