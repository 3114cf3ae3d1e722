"""The question of the look-up page. Its values are read as the editor reads them."""

from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from notices.t14 import typed
from notices.t14.findings import Values
from notices.t14.i18n import excerpt
from notices.t14.items import ALL_ITEMS, HEAD_ITEMS, ITEMS
from notices.t14.lookup import places
from notices.t14.lookup.verdict import Verdict, administration_at, judge
from notices.t14.values.base import BadValue

from .items import choices_of
from .typed import Line, item_value


class LookUpForm(forms.Form):
    use_required_attribute = False

    frequency = Line(label=_("Frequency"), help_text=_("In MHz, or with its unit."))
    bandwidth = Line(label=_("Bandwidth (optional)"), help_text=_("Such as 16 kHz."))
    station_class = forms.ChoiceField(
        label=_("Class of station"),
        choices=lambda: [("", ""), *choices_of(ITEMS["t_stn_cls"])],
        error_messages={
            "required": _("Choose the class of station, such as FB for a base station."),
            "invalid_choice": _("Choose a class of station from the list."),
        },
    )
    place = Line(
        # Translators: a noun.
        label=_("Place"),
        help_text=_("A town, a country or area, or coordinates such as 1.29 S, 36.82 E."),
    )
    administration = Line(
        label=_("Notifying administration (optional)"),
        help_text=_("If empty, that of the place."),
        widget=forms.TextInput({"list": "administrations"}),
    )

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.matches = places.Matches(None, [])
        for field in self.fields.values():
            is_list = isinstance(field, forms.ChoiceField)
            field.widget.attrs["class"] = "form-select" if is_list else "form-control"

    def clean_frequency(self) -> str:
        if not self.cleaned_data["frequency"]:
            raise forms.ValidationError(gettext("Enter a frequency in MHz, such as 166.25."))
        return _read("t_freq_assgn", self.cleaned_data["frequency"])

    def clean_bandwidth(self) -> str:
        text = self.cleaned_data["bandwidth"]
        return _read("t_bdwidth_cde", text) if text else ""

    def clean_administration(self) -> str:
        item, text = HEAD_ITEMS["t_adm"], self.cleaned_data["administration"]
        try:
            return item.kind.read(typed.understand_one(item, text)) if text else ""
        except BadValue as fault:
            raise forms.ValidationError(str(fault)) from None

    def clean(self) -> None:
        if "place" in self.cleaned_data:
            try:
                self._find_place(self.cleaned_data["place"])
            except forms.ValidationError as error:
                self.add_error("place", error)

    def values(self) -> Values:
        """The question, as the items of a notice."""
        data = self.cleaned_data
        values = {
            "t_freq_assgn": data["frequency"],
            "t_bdwidth_cde": data["bandwidth"],
            "t_stn_cls": data["station_class"],
        }
        place = self.matches.chosen.values if self.matches.chosen else {}
        return {key: text for key, text in values.items() if text} | place

    def verdict(self) -> Verdict:
        values = self.values()
        return judge(values, self.cleaned_data["administration"] or administration_at(values))

    def _find_place(self, text: str) -> None:
        if not text:
            raise forms.ValidationError(gettext("Enter a town, an area or coordinates."))
        self.matches = places.find(text, self.cleaned_data.get("administration", ""))
        if chosen := self.matches.chosen:
            for key, value in chosen.values.items():
                item_value(key, value)  # a pair may hold a longitude that is still in doubt
            return
        if self.matches.others:
            message = gettext("“%(value)s” fits several places. Choose one below.")
        else:
            message = gettext(
                "“%(value)s” is no town or area that we know, and no pair of coordinates. "
                "Try a larger town nearby, or coordinates such as 1.29 S, 36.82 E."
            )
        raise forms.ValidationError(message, params={"value": excerpt(text)})


def _read(key: str, text: str) -> str:
    return item_value(key, typed.understand_one(ALL_ITEMS[key], text))
