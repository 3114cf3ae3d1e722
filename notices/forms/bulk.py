"""What a change to many notices needs to know."""

from datetime import date
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from notices.models import Notice, Submission
from notices.store import submissions
from notices.t14 import typed
from notices.t14.findings import Values
from notices.t14.items import ASKED_KEYS, ITEMS

from .typed import Line, item_value


def _items() -> list[tuple[str, str]]:
    labels = ((key, gettext(ITEMS[key].label)) for key in ASKED_KEYS)
    return [("", gettext("Choose an item")), *labels]


class ClearForm(forms.Form):
    item = forms.ChoiceField(label=_("Item"), choices=_items)

    def items(self) -> Values:
        return {self.cleaned_data["item"]: ""}


class SetForm(ClearForm):
    value = forms.CharField(
        label=_("New value"),
        help_text=_("Type it as in the editor: 25 W, 12.5 kHz, FB, or CV CO for several codes."),
    )

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if "item" in data and "value" in data:
            understood = typed.understand({data["item"]: data["value"]}) or {
                data["item"]: data["value"]
            }
            try:
                data["items"] = {key: item_value(key, text) for key, text in understood.items()}
            except forms.ValidationError as error:
                self.add_error("value", error)
        return data

    def items(self) -> Values:
        return dict(self.cleaned_data["items"])


class SubmissionField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def __init__(self, **options: Any) -> None:
        super().__init__(
            submissions.open_drafts(), required=False, empty_label=_("A new submission"), **options
        )

    def label_from_instance(self, obj: Submission) -> str:
        return f"{obj.name} ({obj.t_adm or '?'}, #{obj.pk})"


class DestinationForm(forms.Form):
    # Translators: the label of a list of submissions to move, copy or import into.
    destination = SubmissionField(label=_("Into"))


class OutcomeForm(forms.Form):
    outcome = forms.ChoiceField(
        label=_("Where it stands"),
        required=False,
        choices=Notice.Outcome.choices,
        widget=forms.RadioSelect,
    )
    note = Line(
        # Translators: a noun.
        label=_("Note"),
        max_length=2000,
        help_text=_("Such as the BR IFIC number, or the Bureau's reason."),
    )


class ManyOutcomesForm(OutcomeForm):
    replace = forms.BooleanField(label=_("Also replace the answers already noted"), required=False)


class SentForm(forms.Form):
    sent_on = forms.DateField(
        label=_("Sent on"),
        input_formats=["%Y-%m-%d"],  # Django would read 03/04 by the language that is shown
        widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"),
        help_text=_("The register takes submissions in the order of these dates."),
    )

    def clean_sent_on(self) -> date:
        day: date = self.cleaned_data["sent_on"]
        if (day - date.today()).days > 1:
            raise forms.ValidationError(
                _("That day has not come yet. Enter the day the file left.")
            )
        return day
