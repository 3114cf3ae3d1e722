"""How a selection of drafts is to be merged."""

from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from notices.merging import numbering
from notices.merging.rule import ZONE, MergeRule

from .typed import Line


class MergeDraftsForm(forms.Form):
    USUAL = {"area": "circles", "largest": "100"}

    area = forms.ChoiceField(
        label=_("Merge into"),
        choices=[("circles", _("Circles")), (ZONE, _("Zones, such as a whole country"))],
        widget=forms.RadioSelect,
    )
    largest = Line(label=_("Largest radius (km)"), help_text=_("For circles only."))
    codes = Line(
        label=_("Start of new codes"),
        help_text=_("With TYP-, merged notices without a code get TYP-001, TYP-002 and so on."),
    )

    def clean_codes(self) -> str:
        prefix: str = self.cleaned_data["codes"]
        try:
            numbering.check_prefix(prefix)
        except ValueError as fault:
            raise forms.ValidationError(str(fault)) from None
        return prefix

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        wanted = ZONE if data.get("area") == ZONE else data.get("largest")
        if wanted == "":
            self.add_error("largest", gettext("Enter the largest radius that a circle may have."))
        elif wanted:
            try:
                data["rule"] = MergeRule.from_text(wanted)
            except ValueError as fault:
                self.add_error("largest", str(fault))
        return data
