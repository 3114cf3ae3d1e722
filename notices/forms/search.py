from contextlib import suppress

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from notices.store.search import SORT_NAMES, STATES, Filter
from notices.t14 import typed
from notices.t14.items import ITEMS

from .items import choices_of
from .typed import Line, hertz_range

_ANY = [("", _("Any"))]


class FilterForm(forms.Form):
    q = Line(label=_("Code or remark"), widget=forms.SearchInput)
    frequency = Line(
        label=_("Frequency or range"), widget=forms.TextInput({"placeholder": "160-170 MHz"})
    )
    station_class = forms.ChoiceField(
        label=_("Class"), required=False, choices=lambda: _ANY + choices_of(ITEMS["t_stn_cls"])
    )
    action = forms.ChoiceField(
        label=_("Action"), required=False, choices=lambda: _ANY + choices_of(ITEMS["t_action"])
    )
    area = Line(label=_("Area"), widget=forms.TextInput({"list": "areas"}))
    state = forms.ChoiceField(
        label=_("State"),
        required=False,
        choices=_ANY + [(name, state[0]) for name, state in STATES.items()],
    )
    finding = Line(widget=forms.HiddenInput)
    sort = Line(widget=forms.HiddenInput)

    def __init__(self, data: QueryDict) -> None:
        super().__init__(data, auto_id="filter-%s")
        for field in self.fields.values():
            is_list = isinstance(field, forms.ChoiceField)
            field.widget.attrs["class"] = (
                f"{'form-select form-select' if is_list else 'form-control form-control'}-sm"
            )

    def clean_frequency(self) -> tuple[int, int] | None:
        text = self.cleaned_data["frequency"]
        return hertz_range(text) if text else None

    def wanted(self) -> Filter | None:
        """None if a filter cannot be read: then nothing matches, least of all everything."""
        if not self.is_valid():
            return None
        data, as_hertz = self.cleaned_data, None
        with suppress(forms.ValidationError):
            as_hertz = hertz_range(data["q"]) if data["q"][:1].isdigit() else None
        return Filter(
            data["q"],
            as_hertz,
            data["frequency"],
            data["station_class"],
            data["action"],
            typed.understand_one(ITEMS["t_zone_id"], data["area"]),
            data["state"],
            data["finding"],
            data["sort"] if data["sort"].lstrip("-") in SORT_NAMES else "",
        )
