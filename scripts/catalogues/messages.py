"""Collects the English messages from the code, the templates and the tables."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from babel.messages.extract import DEFAULT_KEYWORDS, extract
from django.utils.translation.template import templatize

from notices.t14 import tables

ROOT = Path(__file__).resolve().parents[2]
# The columns of the built-in tables that are shown to users. `services.py` lists the services.
SHOWN_COLUMNS = {
    "administrations": ["name"],
    "areas": ["name"],
    "bands": ["provision", "finding_note"],
    "designators": ["use"],
    "emission_symbols": ["description"],
    "natures_of_service": ["description"],
    "platform_bands": ["provision"],
    "power_types": ["description"],
    "station_classes": ["description"],
    "allocations": ["qualifier"],
    "footnote_allocations": ["qualifier"],
}
_HAS_A_WORD = re.compile(r"[^\W\d][a-z]{2}").search
_KEYWORDS = dict(DEFAULT_KEYWORDS) | {
    "gettext_lazy": DEFAULT_KEYWORDS["gettext"],
    "gettext_noop": DEFAULT_KEYWORDS["gettext"],
    "ngettext_lazy": DEFAULT_KEYWORDS["ngettext"],
    "pgettext_lazy": DEFAULT_KEYWORDS["pgettext"],
}


@dataclass
class Message:
    text: str
    plural: str = ""
    context: str | None = None
    files: list[str] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)


def all_messages() -> list[Message]:
    merged: dict[tuple[str | None, str], Message] = {}
    for message in (*_in_code(), *_in_tables()):
        first = merged.setdefault((message.context, message.text), message)
        if first.plural != message.plural:
            raise ValueError(f"{message.text!r} has two plurals: {first.files}, {message.files}")
        first.files = list(dict.fromkeys(first.files + message.files))
        first.comments = list(dict.fromkeys(first.comments + message.comments))
    return list(merged.values())


def _in_code() -> Iterator[Message]:
    paths = [*ROOT.glob("notices/**/*.py"), *ROOT.glob("templates/**/*.html")]
    paths += ROOT.glob("scripts/write_reference.py")
    paths += ROOT.glob("scripts/windows/*.py")
    for name in sorted(path.relative_to(ROOT).as_posix() for path in paths):
        source = (ROOT / name).read_text("utf-8")
        if name.endswith(".html"):
            # What Django makes of a template is Python only line by line.
            source = "\n".join(line.strip() for line in templatize(source).splitlines())
        found = extract(
            "python",
            io.BytesIO(source.encode()),
            _KEYWORDS,
            comment_tags=["Translators:"],
            strip_comment_tags=True,
        )
        for _line, texts, comments, context in found:
            singular, plural = (texts, "") if isinstance(texts, str) else texts
            yield Message(singular, plural, context, [name], comments)


def _in_tables() -> Iterator[Message]:
    for table, columns in SHOWN_COLUMNS.items():
        path = tables.PACKAGED / f"{table}.csv"
        for row in csv.DictReader(io.StringIO(path.read_text("utf-8"))):
            for column in columns:
                # A provision is a citation and its remarks, which many rows share.
                texts = row[column].split("; ") if column == "provision" else [row[column]]
                for text in filter(_HAS_A_WORD, texts):
                    yield Message(text, files=[f"notices/t14/data/{path.name}"])
