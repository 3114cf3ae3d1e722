"""What the Bureau's letter and a correction of the sending need to know."""

from datetime import date
from typing import Any

from django import forms
from django.utils.translation import gettext, pgettext
from django.utils.translation import gettext_lazy as _

from notices.models import Notice, Submission
from notices.store import sending, submissions

from .bulk import ManyOutcomesForm, SentForm


class SentSubmissionField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, obj: Submission) -> str:
        return f"{obj.name} ({obj.t_adm}, {obj.sent_on})"


class LetterForm(ManyOutcomesForm):
    field_order = ["codes", "outcome", "note", "submission", "replace"]

    codes = forms.CharField(
        label=_("Codes"),
        widget=forms.Textarea({"rows": 7, "spellcheck": "false"}),
        help_text=_("One on each line, or with commas between. A pasted table works too."),
        error_messages={"required": _("Paste the codes of the notices that the letter answers.")},
    )
    outcome = forms.ChoiceField(
        label=_("The Bureau's answer"),
        choices=[choice for choice in Notice.Outcome.choices if choice[0]],
        widget=forms.RadioSelect,
        error_messages={"required": _("Choose whether these were recorded or returned.")},
    )
    submission = SentSubmissionField(
        submissions.visible().exclude(sent_on=None).order_by("-sent_on", "-sent_order"),
        label=_("Look in"),
        required=False,
        empty_label=_("All that was sent"),
    )


class DateForm(SentForm):
    """The places on offer are those of the day that was entered."""

    place = forms.TypedChoiceField(
        label=_("Order on that day"), coerce=int, empty_value=None, required=False
    )
    places_of = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, submission: Submission, posted: dict[str, str] | None) -> None:
        day = submission.sent_on
        if posted is not None:
            entered = SentForm(posted)
            day = entered.cleaned_data["sent_on"] if entered.is_valid() else day
            if posted.get("places_of") != str(day):
                posted = posted | {"place": "", "places_of": str(day)}
        super().__init__(posted, initial={"sent_on": day, "places_of": str(day)})
        place: Any = self.fields["place"]
        place.choices = _places(submission, day) if day else []
        if not place.choices:
            del self.fields["place"]


def _places(submission: Submission, day: date) -> list[tuple[str, str]]:
    others = [sent for sent in sending.sent_that_day(submission.t_adm, day) if sent != submission]
    if not others:
        return []
    is_same_day = day == submission.sent_on
    places = [
        ("", gettext("As it is now") if is_same_day else gettext("In the order of marking")),
        ("1", pgettext("in the order of sending", "First")),
    ]
    for place, other in enumerate(others, start=2):
        label = gettext("After “%(name)s” (submission %(number)s)")
        places.append((str(place), label % {"name": other.name, "number": other.pk}))
    return places
