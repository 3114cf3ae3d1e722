"""A submission's name and HEAD."""

from crispy_forms.layout import Div
from django import forms
from django.utils.translation import gettext_noop

from notices.models import Submission
from notices.t14 import conditions
from notices.t14.checker import Checker
from notices.t14.findings import Values
from notices.t14.items import HEAD_ITEMS, Item
from notices.t14.values.text import Text

from .items import ItemField, Notes, echo_of, plain_helper

_NAME = Item(
    "",
    "",
    gettext_noop("Name"),
    Text(200),
    conditions.OPTIONAL,
    "",
    gettext_noop("For you only, such as “Coast stations, spring”."),
)


class HeadForm(forms.Form):
    def __init__(self, name: str, head: Values, *, is_new: bool = False) -> None:
        super().__init__()
        checker = Checker(head)
        self.fields["name"] = ItemField("name", name, Notes("name"), _NAME)
        for key in Submission.HEAD_KEYS:
            notes = Notes(key, is_required=key == "t_adm")
            notes.echo = echo_of(HEAD_ITEMS[key], checker.head.get(key, ""))
            notes.findings = [] if is_new else [f for f in checker.head_findings if f.field == key]
            self.fields[key] = ItemField(key, head.get(key, ""), notes)
        self.helper = plain_helper(
            Div("t_adm", "name", css_class="fields"),
            Div("t_email_addr", "t_d_sent", css_class="fields"),
        )
