"""A client that reads every reply, and notes where it has been."""

from django.test import Client
from django.test.signals import template_rendered
from django.urls import Resolver404, resolve, reverse

from notices.t14.findings import Finding
from tests.views.preview_page import Preview

from .english import Page, english_in, texts_in_json, words_of

# Towns and provinces near the tour's stations, which have one name in every language.
PLACES = words_of(
    "Accra Adelaide Alice Springs Daru Kalgoorlie Kingston Mildura Naha Narrabri Northam Orange "
    "Palmerston Port Lincoln Sarnen Stanthorpe Swan Hill"
)


class Visitor(Client):
    def __init__(self, language):
        super().__init__(headers={"Accept-Language": language}, raise_request_exception=False)
        self.language = language
        self.english = {}
        """Each text, with the first address at which it was seen."""
        self.routes, self.templates, self.codes = set(), set(), set()
        self.own_words = set()
        template_rendered.connect(self._note_template)

    def request(self, **request):
        reply = super().request(**request)
        address = request["PATH_INFO"]
        if reply.status_code < 400:
            self.routes.add(_route_of(address))
        texts = _texts_of(reply)
        if _route_of(address) in ("help", "help_page", "help_languages"):
            texts = texts[1:]  # the title is the help's own
        for text in texts:
            if english_in(text, PLACES | self.own_words):
                self.english.setdefault(text, address)
        return reply

    def see(self, route, *numbers, status=200, in_part=False, **query):
        address = reverse(route, args=numbers)
        reply = self.get(address, query, follow=True, headers=_headers(in_part))
        assert reply.status_code == status, (address, reply.exc_info or _texts_of(reply))
        return reply

    def send(self, route, *numbers, status=200, in_part=False, query=None, **fields):
        address = reverse(route, args=numbers, query=query)
        reply = self.post(address, fields, follow=True, headers=_headers(in_part))
        assert reply.status_code == status, (address, reply.exc_info or _texts_of(reply))
        return reply

    def preview(self, content, address="/check/", words="", **fields):
        """The file's `words` are the user's own until the next preview."""
        self.own_words = words_of(words)
        page = Preview(self, content, address, **{"t_adm": "AUS"} | fields)
        assert page.reply.status_code == 200, page.reply.exc_info
        return page

    def _note_template(self, template, context, **_):
        self.templates.add(template.name)
        shown = [context.get("finding")]
        if template.name == "upload/findings.html":
            shown += [kind.first for kind in context["kinds"]]
            if context["unused_columns"]:
                self.codes.add("unused-column")
        elif template.name == "upload/start.html" and "document" in context:
            shown += context["document"].findings[:1]
        self.codes.update(finding.code for finding in shown if isinstance(finding, Finding))


def _headers(in_part):
    return {"HX-Request": "true"} if in_part else {}


def _route_of(address):
    try:
        return resolve(address).url_name
    except Resolver404:
        return ""


def _texts_of(reply):
    kind = reply.get("Content-Type", "").partition(";")[0]
    if "Content-Disposition" in reply:
        return []  # data has no language
    if kind == "application/json":
        return texts_in_json(reply.json())
    if kind == "text/plain":
        return [reply.text] if reply.text != "ok\n" else []
    return Page(reply.text).texts if kind in ("text/html", "image/svg+xml") else []
