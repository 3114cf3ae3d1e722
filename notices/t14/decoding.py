"""Bytes to text: the one place that decides a file's encoding and evens out its line ends."""

import codecs
import io
import re
from dataclasses import dataclass

from .i18n import gettext as _
from .i18n import gettext_noop
from .limits import Refusal

ENCODINGS = {
    "cp1252": gettext_noop("Western European"),
    "utf-8": gettext_noop("Unicode (UTF-8)"),
    "cp1250": gettext_noop("Central European"),
    "cp1251": gettext_noop("Cyrillic"),
    "cp1253": gettext_noop("Greek"),
    "cp1254": gettext_noop("Turkish"),
    "cp1256": gettext_noop("Arabic"),
    "cp850": gettext_noop("MS-DOS Western European"),
    "mac-roman": gettext_noop("Macintosh"),
    "gbk": gettext_noop("Simplified Chinese"),
    "cp932": gettext_noop("Japanese"),
    "cp949": gettext_noop("Korean"),
}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What Western European text does not do: a long run of accented letters, a word made of nothing
# else, a symbol inside a word, or a UTF-8 sequence among single bytes.
_NOT_WESTERN = re.compile(
    rb"[\xa1-\xff]{4}"
    rb"|(?<![A-Za-z\x80-\xff])[\xc0-\xff]{3}(?![A-Za-z])"
    rb"|[A-Za-z\xc0-\xff][\x81-\x89\x8d\x8f\x90\x9d\xa1-\xa9\xac\xaf\xb3\xb6\xb9\xbc-\xbf][a-z]"
    rb"|[A-Za-z][\xa2-\xa8][\xa1-\xff]"
    rb"|[\xc2\xc3][\x80-\xbf]"
)
_HIGH_BYTE = re.compile(rb"[\x80-\xff]")


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str
    doubtful_bytes: bytes = b""
    """A stretch that suggests another code page than the one assumed."""


def decode(data: bytes, encoding: str | None = None) -> Decoded:
    chosen = _marked_encoding(data) or encoding
    if chosen:
        return Decoded(clean(_decode_as(data, chosen)), chosen)
    if data.isascii():
        return Decoded(clean(data.decode("ascii")), "latin-1")
    try:
        return Decoded(clean(data.decode("utf-8")), "utf-8")
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
    return Decoded(clean(text), "latin-1", _doubtful_stretch(data))


def clean(text: str) -> str:
    """One kind of line end, and NUL made visible, since databases cannot store it."""
    evened = io.IncrementalNewlineDecoder(None, translate=True).decode(text, final=True)
    return evened.replace("\0", "\N{SYMBOL FOR NULL}")


def _doubtful_stretch(data: bytes) -> bytes:
    # Only the surroundings of high bytes are searched: the pattern is slow on a large file.
    position = 0
    for _attempt in range(20_000):
        high = _HIGH_BYTE.search(data, position)
        if not high:
            break
        position = high.end() + 60
        if odd := _NOT_WESTERN.search(data, max(high.start() - 1, 0), position + 4):
            before = re.split(rb"[\r\n,;=\t]", data[max(odd.start() - 20, 0) : odd.start()])[-1]
            return before + re.split(rb"[\r\n,;\t]", data[odd.start() : odd.start() + 24])[0]
    return b""


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:200]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > max(len(high_bytes) * 0.6, 2):
            return encoding
    return None


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        text = data.decode(encoding)
        text.encode("utf-8")  # a few codecs let lone surrogates through
    except LookupError:
        raise Refusal(
            _("“%(encoding)s” is not a known encoding. Use a name such as utf-8 or cp1252.")
            % {"encoding": encoding}
        ) from None
    except ValueError:
        raise Refusal(
            _("The file is not valid %(encoding)s text. Save it again as UTF-8.")
            % {"encoding": encoding}
        ) from None
    return text
