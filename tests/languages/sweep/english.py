"""Finds what a reader sees or hears of a page, and what of that is English."""

import json
import re
from html.parser import HTMLParser

from django.template.base import Lexer, TokenType

UNITS = [
    "Hz",
    "kHz",
    "MHz",
    "GHz",
    "km",
    "mW",
    "kW",
    "dB",
    "dBW",
    "dBm",
    "dBi",
    "dBd",
    "dBk",
    "dBkW",
    "mi",
]
NAMES = ["T14 Composer"]
_NO_WORDS = re.compile(
    "|".join(
        [
            *NAMES,
            r"\b(t|coord)_[a-z_]+",  # item keys
            r"[\w.-]+\.(csv|txt|xlsx|zip|json)\b",
            r"(?<!\S)/\S+",  # paths
            r"SHA-256 [0-9a-f]+",
        ]
    )
)
_WORD = re.compile(r"[A-Za-zÀ-ž]{2,}")
_ENGLISH_PUNCTUATION = re.compile(r"[“”]|:(?=\s|$)|;(?=\s\D|$)")
_BY_DJANGO = re.compile("[\u0600-\u06ff]")  # its own messages have a real Arabic translation

_READ_OUT = {"alt", "aria-label", "aria-description", "label", "placeholder", "title"}
# Any other data attribute is taken for a text that a script shows.
_DATA_FOR_SCRIPTS = {
    f"data-{name}"
    for name in [
        "address",
        "column",
        "editable",
        "key",
        "leads-to",
        "map-source",
        "progress",
        "source",
        "state",
        "submission",
        "suggestion",
        "text",
        "tiles",
    ]
}
_NOT_PROSE = {"code", "pre", "script", "style", "textarea"}
_TEXTS_IN_JSON = {"label", "message", "reason", "stage"}


def english_in(text, own_words=frozenset()):
    """Words in capitals are codes. `own_words` are the user's, in lower case."""
    text = _NO_WORDS.sub(" ", text)
    words = [
        word
        for word in _WORD.findall(text)
        if not word.isupper() and word not in UNITS and word.lower() not in own_words
    ]
    return words + ([] if _BY_DJANGO.search(text) else _ENGLISH_PUNCTUATION.findall(text))


def words_of(text):
    return {word.lower() for word in _WORD.findall(text)}


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.texts = []
        self._skipped_tag = None
        self.feed(re.sub("</?bdi[^>]*>", "", html))  # it parts a sentence at each number
        self.close()

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if self._skipped_tag:
            return
        for name, value in attributes.items():
            is_for_reader = name.startswith("data-") and name not in _DATA_FOR_SCRIPTS
            if name == "data-drawing":
                self.texts += texts_in_json(json.loads(value))
            elif value and (name in _READ_OUT or is_for_reader):
                self.texts.append(value)
        if tag == "input" and attributes.get("type") in ("submit", "button"):
            self.texts.append(attributes.get("value", ""))
        # The help's pages are translated whole, and say which language they are in.
        is_help = "lang" in attributes and tag in ("article", "li")
        is_language_name = "hreflang" in attributes or attributes.get("class") == "language-code"
        if tag in _NOT_PROSE or is_help or is_language_name:
            self._skipped_tag = "nav" if tag == "li" else tag

    def handle_endtag(self, tag):
        if tag == self._skipped_tag:
            self._skipped_tag = None

    def handle_data(self, text):
        if text.strip() and not self._skipped_tag:
            self.texts.append(" ".join(text.split()))


def texts_in_json(value, name=""):
    if isinstance(value, dict):
        return [text for key, part in value.items() for text in texts_in_json(part, key)]
    if isinstance(value, list):
        return [text for part in value for text in texts_in_json(part, name)]
    if name == "rows":
        return Page(value).texts
    return [value] if name in _TEXTS_IN_JSON else []


def unmarked_in_template(source):
    """In every branch, also in those that no tour reaches."""
    html, is_marked = "", False
    for token in Lexer(source).tokenize():
        if token.token_type is TokenType.BLOCK and "blocktranslate" in token.contents.split()[0]:
            is_marked = not token.contents.startswith("end")
        elif token.token_type is TokenType.TEXT and not is_marked:
            html += token.contents
        elif token.token_type is TokenType.VAR:
            html += "0"
    return [text for text in Page(html).texts if english_in(text)]


_COMMENT_OR_STRING = re.compile(r"""//.*|/\*[\s\S]*?\*/|(["'`])((?:\\.|(?!\1).)*)\1""")
_SENTENCE = re.compile(r"\b[A-Z][a-z]+[ ,]+[a-z]|[a-z]{2}[.…!?](\s|$)")
_SHOWN = re.compile(
    r"""(?:(?:textContent|innerText|innerHTML|title|Title|placeholder|label|message)\s*[|?]*[=:]"""
    r"""|\b(?:say|alert|confirm|prompt|showFailure|setCustomValidity|bindTooltip|append)\("""
    r"""|"(?:aria-label|title)",)\s*$"""
)


def literals_in_script(source):
    """Strings that read like a sentence, and words that are put straight on the page."""
    found = []
    for match in _COMMENT_OR_STRING.finditer(source):
        text = re.sub(r"\$\{.*?\}", "0", match[2] or "")
        is_shown = _SHOWN.search(source[max(match.start() - 40, 0) : match.start()])
        if _SENTENCE.search(text) or (is_shown and english_in(text)):
            found.append(match[2])
    return found + re.findall(r"toLocale\w+|Intl\.\w+", source)
