"""Logging in, and the administrator's list of accounts."""

from axes.utils import reset
from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth import views as auth_views
from django.contrib.auth.forms import PasswordChangeForm
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from notices.access import ROLE_NAMES, Role, for_upkeep, needs, role_of_account
from notices.forms.accounts import AccountForm, FirstAccountForm, NewAccountForm

log_in = needs(Role.NOBODY)(
    auth_views.LoginView.as_view(
        template_name="login.html", extra_context={"accounts": User.objects}
    )
)
log_out = needs(Role.READER)(auth_views.LogoutView.as_view())


@needs(Role.READER)
def change_password(request: HttpRequest) -> HttpResponse:
    user = get_object_or_404(User, pk=request.user.pk or 0)
    form = PasswordChangeForm(user, request.POST or None)
    if form.is_valid():
        update_session_auth_hash(request, form.save())
        messages.success(request, _("The password is changed."))
        return redirect("home")
    title = _("Change password")
    return render(
        request,
        "form.html",
        {"form": form, "title": title, "button": title, "back": reverse("home")},
    )


@for_upkeep
def first_account(request: HttpRequest) -> HttpResponse:
    if request.user.is_authenticated:
        return redirect("new_account")
    form = FirstAccountForm(request.POST or None)
    if form.is_valid():
        login(request, form.save(), "django.contrib.auth.backends.ModelBackend")
        messages.success(request, _("The account is made, and you are logged in."))
        return redirect("accounts")
    context = {
        "form": form,
        "title": _("Make the first account"),
        "lead": _(
            "It will be an administrator's, and from then on everyone has to log in. "
            "Keep the password safe: without it, getting back in takes a terminal."
        ),
        "button": _("Make the account"),
        "back": reverse("home"),
    }
    return render(request, "form.html", context)


@needs(Role.ADMINISTRATOR)
@require_safe
def accounts(request: HttpRequest) -> HttpResponse:
    users = User.objects.prefetch_related("groups").order_by("username")
    rows = [(user, ROLE_NAMES[role_of_account(user).name.lower()]) for user in users]
    return render(request, "accounts.html", {"rows": rows})


@needs(Role.ADMINISTRATOR)
def account(request: HttpRequest, number: int | None = None) -> HttpResponse:
    user = None if number is None else get_object_or_404(User, pk=number)
    form = AccountForm(user, request.POST or None) if user else NewAccountForm(request.POST or None)
    if form.is_valid():
        form.save()
        if user:
            reset(username=user.username)
        if user and user == request.user:
            update_session_auth_hash(request, user)
        messages.success(request, _("Saved."))
        return redirect("accounts")
    title = user.username if user else _("New account")
    return render(
        request,
        "form.html",
        {"form": form, "title": title, "button": _("Save"), "back": reverse("accounts")},
    )
