"""The administrator's commands."""

import getpass
import sys
from argparse import Namespace
from typing import TYPE_CHECKING, Any

from notices.folders import CannotRun
from notices.t14.i18n import gettext as _

from .database import database
from .terminal import FINE, say, working

if TYPE_CHECKING:
    from django.forms import BaseForm


def migrate(options: Namespace) -> int:
    with database():
        say(_("The database is ready."))
    return FINE


def backup(options: Namespace) -> int:
    with database(), working():
        from notices.store import backup, submissions

        backup.write(options.output)
        shown = {"path": options.output, "count": submissions.visible().count()}
    say(_("Everything is saved in %(path)s. Submissions: %(count)s.") % shown)
    return FINE


def restore(options: Namespace) -> int:
    with database(), working():
        from notices.store import backup
        from notices.store.backup import own_catalogues

        safeguard = backup.restore(options.file, overwrite=options.overwrite)
        cautions = own_catalogues.cautions()
    for caution in cautions:
        say(caution)
    if safeguard:
        say(_("What was here before is saved in %(path)s.") % {"path": safeguard})
    say(_("Everything is restored. Start the server again if it is running."))
    return FINE


def add_user(options: Namespace) -> int:
    with database():
        from django.contrib.auth.models import User

        from notices.forms.accounts import NewAccountForm

        has_administrator = User.objects.filter(is_superuser=True, is_active=True).exists()
        role = options.role or ("editor" if has_administrator else "administrator")
        first, second = _ask_password()
        data = {"username": options.name, "role": role, "password1": first, "password2": second}
        _save(NewAccountForm(data))
    say(
        _("The account %(name)s is made, with the role %(role)s.")
        % {"name": options.name, "role": role}
    )
    return FINE


def set_password(options: Namespace) -> int:
    with database():
        from axes.utils import reset
        from django.contrib.auth.forms import SetPasswordForm
        from django.contrib.auth.models import User

        user = User.objects.filter(username=options.name).first()
        if not user:
            raise CannotRun(
                _("There is no account %(name)s. t14 adduser makes one.") % {"name": options.name}
            )
        first, second = _ask_password()
        _save(SetPasswordForm(user, {"new_password1": first, "new_password2": second}))
        reset(username=options.name)
    say(_("The password is changed."))
    return FINE


def _ask_password() -> tuple[str, str]:
    if sys.stdin.isatty():
        return getpass.getpass(_("Password: ")), getpass.getpass(_("Once more: "))
    password = sys.stdin.readline().rstrip("\r\n")
    if not password:
        raise CannotRun(_("No password was given. Run this in a terminal, or pipe one line in."))
    return password, password


def _save(form: "BaseForm") -> None:
    if not form.is_valid():
        raise CannotRun(
            " ".join(str(message) for errors in form.errors.values() for message in errors)
        )
    saving: Any = form
    saving.save()
