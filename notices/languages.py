"""Gives Django a request's language and our catalogues, and keeps it from rewriting numbers."""

import threading
from contextlib import AbstractContextManager
from functools import cache
from typing import Any, NamedTuple

from django.conf import settings
from django.http import HttpRequest
from django.template.backends import django as backend
from django.template.context import make_context
from django.utils import translation
from django.utils.safestring import SafeString
from django.utils.translation import trans_real

from .right_to_left import with_values_isolated
from .t14 import i18n
from .t14.i18n import ENGLISH, catalogues

_HANDING_OVER = threading.Lock()


class Language(NamedTuple):
    code: str
    name: str
    """In the language itself."""
    direction: str


@cache
def described(code: str) -> Language:
    try:
        name = str(translation.get_language_info(code)["name_local"])
    except KeyError:  # Django does not know every language
        name = code
    else:
        name = name[0].upper() + name[1:]
    is_right_to_left = code.partition("-")[0] in settings.LANGUAGES_BIDI
    return Language(code, name, "rtl" if is_right_to_left else "ltr")


def asked_for(request: HttpRequest) -> str:
    """The language that was chosen with the switch, else the browser's, else English.

    Django's own choice would pass over a language that Django has no catalogue for.
    """
    chosen = request.COOKIES.get(settings.LANGUAGE_COOKIE_NAME, "")
    accepted = trans_real.parse_accept_lang_header(request.headers.get("Accept-Language", ""))
    for wish in (chosen, *(code for code, weight in accepted if weight)):
        if code := i18n.nearest_language(wish) or _as_django_spells(wish):
            return code
    return ENGLISH


def _as_django_spells(wish: str) -> str | None:
    """A browser's zh-CN is zh-hans."""
    try:
        return translation.get_supported_language_variant(wish)
    except LookupError:
        return None


def context(request: HttpRequest) -> dict[str, Any]:
    return {
        "language": described(i18n.language()),
        "languages": [described(code) for code in i18n.languages()],
    }


def django_speaking(code: str) -> AbstractContextManager[object]:
    if code != ENGLISH and code in catalogues.languages():
        with _HANDING_OVER:  # two first requests would each make Django a translation
            _hand_over_catalogue(code, trans_real.translation(code))
    return translation.override(code)


@cache
def _hand_over_catalogue(code: str, djangos: trans_real.DjangoTranslation) -> None:
    """By itself, Django reads only compiled catalogues."""
    djangos.merge(catalogues.translations(code))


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
        html = self.template.render(values)
        if described(i18n.language()).direction == "rtl":
            return SafeString(with_values_isolated(html))
        return html
