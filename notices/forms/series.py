import re
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from notices.t14 import series

from .typed import Line, frequency, megahertz, unit_in


class SeriesForm(forms.Form):
    start = Line(label=_("First frequency"), help_text=_("In MHz, or with its unit."))
    # Translators: the spacing of the channels.
    step = Line(label=_("Step"), help_text=_("With its unit, such as 12.5 kHz."))
    count = forms.IntegerField(
        label=_("Number of channels"),
        required=False,
        min_value=1,
        max_value=series.LONGEST,
        help_text=_("This notice counts, if it is one of them."),
    )
    listed = forms.CharField(
        label=_("Or paste a list of frequencies"),
        required=False,
        widget=forms.Textarea({"rows": 3}),
        help_text=_("One a line. A list is used in place of the three fields above."),
    )
    first_code = Line(
        label=_("First identification code"), help_text=_("Its last number counts up.")
    )

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        for name, read in (("listed", self._listed), ("start", frequency), ("step", self._step)):
            if data.get(name) and (name == "listed" or not self.data.get("listed", "").strip()):
                try:
                    data[name] = read(data[name])
                except forms.ValidationError as error:
                    self.add_error(name, error)
        return data

    def frequencies(self) -> list[Decimal]:
        """Empty while the form is unfinished or wrong."""
        data = self.cleaned_data if self.is_valid() else {}
        if data.get("listed"):
            return list(data["listed"])
        if not all(data.get(name) for name in ("start", "step", "count")):
            return []
        return [data["start"] + number * data["step"] for number in range(data["count"])]

    @staticmethod
    def _step(text: str) -> Decimal:
        if not unit_in(text):
            raise forms.ValidationError(_("Give the step with its unit, such as 12.5 kHz."))
        step = Decimal(megahertz(text.lstrip("-")))
        if not step:
            raise forms.ValidationError(_("Give a step of at least 1 Hz."))
        return -step if text.startswith("-") else step

    @staticmethod
    def _listed(text: str) -> list[Decimal]:
        parts = [part.strip() for part in re.split(r"[\n\t;]|, ", text) if part.strip()]
        if len(parts) > series.LONGEST:
            message = _("A series has at most %(limit)s channels. Split the list.")
            raise forms.ValidationError(message, params={"limit": series.LONGEST})
        return list(map(frequency, parts))
