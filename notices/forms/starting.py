from django import forms
from django.utils.translation import gettext_lazy as _

from notices.t14.typed import tidy


class StartingPointForm(forms.Form):
    name = forms.CharField(
        label=_("Name"),
        max_length=60,
        help_text=_("What your office calls this kind of station, such as Police repeater."),
    )

    def clean_name(self) -> str:
        name = " ".join(tidy(self.cleaned_data["name"]).split())
        if not name:
            raise forms.ValidationError(_("Enter a name that can be seen."))
        return name
