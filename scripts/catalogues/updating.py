"""Carries a catalogue's translations over to the present messages."""

from difflib import get_close_matches
from pathlib import Path

import polib
from babel.messages.plurals import get_plural

from notices.t14.i18n import catalogues

from .messages import Message


def updated(old: polib.POFile, locale: str, messages: list[Message]) -> polib.POFile:
    """A reworded message keeps its translation, marked as fuzzy."""
    new = polib.POFile(wrapwidth=0)
    new.header = old.header
    new.metadata = {
        "Project-Id-Version": "T14 Composer",
        "Language": locale,
        "MIME-Version": "1.0",
        "Content-Type": "text/plain; charset=UTF-8",
        "Content-Transfer-Encoding": "8bit",
        "Plural-Forms": get_plural(locale).plural_forms,
    } | old.metadata
    plural_forms = count_of_plural_forms(new)
    known: dict[tuple[str | None, str], polib.POEntry] = {
        (entry.msgctxt, entry.msgid): entry
        for entry in (*old.translated_entries(), *old.fuzzy_entries())
    }
    in_use = {(message.context, message.text) for message in messages}
    retired = {entry.msgid: entry for key, entry in known.items() if key not in in_use}
    for message in messages:
        entry = _entry(message, plural_forms)
        if same := known.get((message.context, message.text)):
            _take_over(entry, same)
        elif near := get_close_matches(message.text, retired, n=1, cutoff=0.75):
            _take_over(entry, retired[near[0]])
        new.append(entry)
    return new


def count_of_plural_forms(catalogue: polib.POFile) -> int:
    count, _semicolon, _rule = catalogue.metadata["Plural-Forms"].partition(";")
    return int(count.removeprefix("nplurals="))


def _entry(message: Message, plural_forms: int) -> polib.POEntry:
    return polib.POEntry(
        msgctxt=message.context,
        msgid=message.text,
        msgid_plural=message.plural,
        msgstr_plural=dict.fromkeys(range(plural_forms), "") if message.plural else {},
        comment=" ".join(message.comments),
        occurrences=[(message.files[0], "")],
        flags=["python-format"] if "%(" in message.text + message.plural else [],
    )


def _take_over(entry: polib.POEntry, earlier: polib.POEntry) -> None:
    entry.tcomment = earlier.tcomment
    if bool(entry.msgid_plural) != bool(earlier.msgid_plural):
        return
    entry.msgstr, entry.msgstr_plural = earlier.msgstr, earlier.msgstr_plural
    is_reworded = (entry.msgid, entry.msgid_plural) != (earlier.msgid, earlier.msgid_plural)
    if is_reworded or earlier.fuzzy:
        entry.flags.insert(0, "fuzzy")


def update(path: Path, messages: list[Message]) -> polib.POFile:
    old = catalogues.read(path) if path.is_file() else polib.POFile()
    new = updated(old, path.parents[1].name, messages)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(str(new), "utf-8", newline="\n")
    return new
