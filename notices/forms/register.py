"""The register's filters, and where its follow-up notices go."""

from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from notices.models import Assignment
from notices.store.register import drafting, listing

from .bulk import DestinationForm
from .search import FilterForm
from .typed import Line


class RegisterFilterForm(FilterForm):
    action = Line(widget=forms.HiddenInput)  # type: ignore[assignment]
    state = Line(widget=forms.HiddenInput)  # type: ignore[assignment]
    administration = forms.ChoiceField(label=_("Administration"), required=False)
    standing = forms.ChoiceField(
        label=_("State"),
        required=False,
        choices=[(name, choice.label) for name, choice in listing.STATES.items()],
    )
    problem = Line(widget=forms.HiddenInput)

    def __init__(self, data: QueryDict) -> None:
        data = data.copy()
        data.pop("state", None)  # that of notices; an assignment's is "standing"
        if data.get("standing", "standing") not in listing.STATES:
            data["standing"] = listing.ANY
        super().__init__(data)
        symbols = listing.administrations()
        self.has_several_administrations = len(symbols) > 1
        field: Any = self.fields["administration"]
        field.choices = [("", _("Any")), *((symbol, symbol) for symbol in symbols)]
        if not self.has_several_administrations:
            field.widget = forms.HiddenInput()

    def assignments(self) -> QuerySet[Assignment]:
        """None at all if a filter cannot be read."""
        of_notice = self.wanted()
        if of_notice is None:
            return Assignment.objects.none().order_by("pk")
        data = self.cleaned_data
        state = data["standing"] or "standing"
        return listing.find(
            listing.Filter(state, data["administration"], data["problem"], of_notice)
        )


class FollowUpForm(DestinationForm):
    def __init__(self, data: QueryDict | None, administration: str, **options: Any) -> None:
        super().__init__(data, **options)
        field: Any = self.fields["destination"]
        field.queryset = drafting.open_drafts_of(administration)
