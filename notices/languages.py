"""Makes Django speak from our catalogues, and keeps it from rewriting numbers."""

from contextlib import AbstractContextManager
from functools import cache
from typing import Any

from django.http import HttpRequest
from django.template.backends import django as backend
from django.template.context import make_context
from django.utils import translation
from django.utils.safestring import SafeString
from django.utils.translation import trans_real

from .t14.i18n import ENGLISH, catalogues


def django_speaking(code: str) -> AbstractContextManager[object]:
    _hand_over_catalogue(code)
    return translation.override(code)


@cache
def _hand_over_catalogue(code: str) -> None:
    """By itself, Django reads only compiled catalogues."""
    if code != ENGLISH and code in catalogues.languages():
        trans_real.translation(code).merge(catalogues.translations(code))


class Templates(backend.DjangoTemplates):
    """Numbers keep their point in every language, as in a notice file.

    Typed back, "1,250" could be read in two ways, and in a drawing a comma parts two numbers.
    """

    def get_template(self, template_name: str) -> "_Template":
        return _Template(super().get_template(template_name).template, self)


class _Template(backend.Template):
    def render(self, context: Any = None, request: HttpRequest | None = None) -> SafeString:
        values = make_context(context, request)
        values.use_l10n = False
        return self.template.render(values)
