"""Turns a page of the manual into HTML, with anchors and links that work in the application."""

import os
import re
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path
from urllib.parse import unquote, urlsplit

from django.urls import reverse
from django.utils.html import escape
from markdown_it import MarkdownIt
from markdown_it.token import Token

from . import library

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")


@dataclass(frozen=True)
class Heading:
    level: int
    text: str
    anchor: str


@dataclass(frozen=True)
class Page:
    name: str
    language: str
    headings: list[Heading]
    """With the English anchors, in every language."""
    html: str

    @property
    def title(self) -> str:
        return self.headings[0].text

    @property
    def sections(self) -> list[Heading]:
        return [heading for heading in self.headings if heading.level == 2]


@dataclass(frozen=True)
class _Targets:
    """What a page can link to."""

    folders: list[Path]
    addresses: dict[Path, str]

    def address_of(self, link: str) -> str | None:
        parts = urlsplit(link)
        if parts.scheme or not parts.path:
            return link
        for folder in self.folders:
            path = Path(os.path.normpath(folder / unquote(parts.path)))
            if path in self.addresses:
                return self.addresses[path] + (f"#{parts.fragment}" if parts.fragment else "")
        return None


def all_pages(language: str) -> dict[str, Page]:
    """By name, in the order of the contents. A page that has no translation is in English."""
    english = library.english_pages()
    listed = re.findall(r"([\w-]+)\.md[#)]", english[library.CONTENTS].read_text("utf-8"))
    names = [name for name in (library.CONTENTS, *listed, *english) if name in english]
    return {name: _page(english[name], library.translation(name, language)) for name in names}


@cache
def _page(english: Path, translated: Path | None) -> Page:
    path, language = english, library.ENGLISH
    english_headings = _headings(_parse(english))
    # Anchors are matched by position, so other headings would lead a screen to the wrong section.
    if translated and _levels(_headings(_parse(translated))) == _levels(english_headings):
        path, language = translated, translated.parent.name

    tokens = _parse(path)
    headings = _anchor_headings(tokens, [heading.anchor for heading in english_headings])
    # A translation may keep the English page's links as they are.
    targets = _Targets([path.parent, english.parent], _addresses_by_path())
    for token in tokens:
        _point_into_the_application(token.children or [], targets)
        _style_without_inline_css(token)
    html = _MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {})
    # Markdown demands a row of headings even where a table has none. A screen reader would read it.
    html = html.replace("<th></th>", "<td></td>")
    return Page(english.stem, language, headings, html)


def _parse(path: Path) -> list[Token]:
    return _MARKDOWN.parse(path.read_text("utf-8-sig"))


def _levels(headings: list[Heading]) -> list[int]:
    return [heading.level for heading in headings]


def _headings(tokens: list[Token]) -> list[Heading]:
    """Anchored as GitHub does it, so that one link serves in both places."""
    headings: list[Heading] = []
    for opening, content in pairwise(tokens):
        if opening.type != "heading_open":
            continue
        text = "".join(child.content for child in content.children or [])
        anchor = plain = re.sub(r"[^\w\- ]", "", text.lower()).replace(" ", "-")
        repeats = 0
        while any(heading.anchor == anchor for heading in headings):
            repeats += 1
            anchor = f"{plain}-{repeats}"
        headings.append(Heading(int(opening.tag.removeprefix("h")), text, anchor))
    return headings


def _anchor_headings(tokens: list[Token], english_anchors: list[str]) -> list[Heading]:
    """A translated heading answers to the English anchor, and to its own as well."""
    places = [pair for pair in pairwise(tokens) if pair[0].type == "heading_open"]
    anchored = []
    for (opening, content), own, anchor in zip(
        places, _headings(tokens), english_anchors, strict=True
    ):
        opening.attrSet("id", anchor)
        if own.anchor not in english_anchors and content.children:
            mark = f'<span id="{escape(own.anchor)}"></span>'
            content.children.insert(0, Token("html_inline", "", 0, content=mark))
        anchored.append(Heading(own.level, own.text, anchor))
    return anchored


def _addresses_by_path() -> dict[Path, str]:
    addresses = {path: reverse("help_file", args=[name]) for name, path in library.files().items()}
    for name, english in library.english_pages().items():
        for path in (english, *library.folder().glob(f"*/{name}.md")):
            addresses[path] = reverse("help_page", args=[name])
    return addresses


def _point_into_the_application(tokens: list[Token], targets: _Targets) -> None:
    """A link to what the help does not hold, such as a developer's page, is left as its text."""
    is_dropped = False
    for token in tokens:
        if token.type == "image":
            source = str(token.attrs["src"])
            token.attrSet("src", targets.address_of(source) or source)
        elif token.type == "link_open":
            address = targets.address_of(str(token.attrs["href"]))
            token.attrSet("href", address or "")
            token.hidden = is_dropped = address is None
        elif token.type == "link_close":
            token.hidden = is_dropped


def _style_without_inline_css(token: Token) -> None:
    """The content security policy refuses the style attribute that aligns a column."""
    alignment = token.attrs.pop("style", None)
    if alignment == "text-align:right":
        token.attrSet("class", "text-end")
    elif alignment == "text-align:center":
        token.attrSet("class", "text-center")
    if token.type == "table_open":
        token.attrSet("tabindex", "0")  # a wide one scrolls, by the keyboard too
