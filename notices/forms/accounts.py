from typing import TYPE_CHECKING, Any

from django import forms
from django.contrib.auth import forms as auth_forms
from django.contrib.auth.models import User
from django.contrib.auth.password_validation import validate_password
from django.utils.translation import gettext_lazy as _

from notices import access
from notices.store.transactions import NotAllowed, writing

if TYPE_CHECKING:
    _CreationForm = auth_forms.UserCreationForm[User]
else:
    _CreationForm = auth_forms.UserCreationForm


def _role_field() -> forms.ChoiceField:
    return forms.ChoiceField(
        label=_("Role"),
        choices=list(access.ROLE_NAMES.items()),
        initial="editor",
        help_text=_(
            "Readers look, editors also change notices, administrators also manage accounts."
        ),
    )


class NewAccountForm(_CreationForm):
    role = _role_field()
    field_order = ["username", "role"]

    def save(self, commit: bool = True) -> User:
        user = super().save(commit=False)
        with writing():
            access.give_role(user, self.cleaned_data["role"])
        return user


class FirstAccountForm(_CreationForm):
    def save(self, commit: bool = True) -> User:
        user = super().save(commit=False)
        with writing():
            if User.objects.exists():
                raise NotAllowed(_("An account has been made meanwhile. Log in with it."))
            access.give_role(user, "administrator")
        return user


class AccountForm(forms.Form):
    role = _role_field()
    is_active = forms.BooleanField(label=_("May log in"), required=False)
    password = forms.CharField(
        label=_("New password"),
        required=False,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
        help_text=_("Leave it empty to keep the present one."),
    )

    def __init__(self, user: User, data: Any = None) -> None:
        self.user = user
        super().__init__(
            data,
            initial={
                "role": access.role_of_account(user).name.lower(),
                "is_active": user.is_active,
            },
        )

    def clean_password(self) -> str:
        password: str = self.cleaned_data["password"]
        if password:
            validate_password(password, self.user)
        return password

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        others = User.objects.filter(is_superuser=True, is_active=True).exclude(pk=self.user.pk)
        if not others.exists() and not (
            data.get("role") == "administrator" and data.get("is_active")
        ):
            raise forms.ValidationError(
                _("This is the last administrator. Make another one first.")
            )
        return data

    def save(self) -> None:
        self.user.is_active = self.cleaned_data["is_active"]
        if self.cleaned_data["password"]:
            self.user.set_password(self.cleaned_data["password"])
        with writing():
            access.give_role(self.user, self.cleaned_data["role"])
