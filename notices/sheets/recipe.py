"""The choices for one kind of list, as a JSON file that a person can read and mend."""

import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Any, NamedTuple

from notices.t14.decoding import decode
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.items import ALL_ITEMS
from notices.t14.limits import Refusal

from .choices import HABITS, Choices, RowFilter
from .headings import roles
from .overlaying import comparable
from .overlaying import overlaid as overlaid
from .unnamed import UNNAMED

VERSION = 1
LARGEST_BYTES = 2_000_000
HEMISPHERES = {"t_lat": "NS", "t_long": "EW", "t_trg_lat": "NS", "t_trg_long": "EW"}
_MARK = "t14_recipe"
"""The entry that tells a recipe from other JSON, and holds its version."""


@dataclass
class Recipe:
    headings: list[str]
    choices: Choices
    second_table_name: str = ""
    """The name of a file, without a folder. Its content is never part of a recipe."""


class _Unfit(ValueError):
    """Holds the part of an entry that is at fault."""


def _text(value: object) -> str:
    if not isinstance(value, str) or "\0" in value:
        raise _Unfit(value)
    if any("\ud800" <= character <= "\udfff" for character in value):
        raise _Unfit(value)  # JSON can spell half a character, which no file can hold
    return value


def _text_or_number(value: object) -> str:
    return str(value) if type(value) in (int, float) else _text(value)


def _yes_or_no(value: object) -> bool:
    if not isinstance(value, bool):
        raise _Unfit(value)
    return value


def _list(value: object) -> list[object]:
    if not isinstance(value, list):
        raise _Unfit(value)
    return value


def _mapping(value: object) -> dict[str, object]:
    if not isinstance(value, dict):
        raise _Unfit(value)
    return value


def _texts(value: object) -> tuple[str, ...]:
    return tuple(_text(text) for text in _list(value))


def _text_by_name(value: object) -> dict[str, str]:
    return {_text(name): _text(text) for name, text in _mapping(value).items()}


def _only(names: Iterable[str], known: Iterable[str]) -> None:
    if unknown := set(names) - set(known):
        raise _Unfit(min(unknown))


def _file_name(value: object) -> str:
    name = _text(value)
    if name != PureWindowsPath(name).name or name == "..":
        raise _Unfit(name)
    return name


def _roles(value: object) -> dict[str, str]:
    chosen = _text_by_name(value)
    _only(chosen.values(), ["", *roles()])
    return chosen


def _habits(value: object) -> dict[str, str]:
    chosen = _text_by_name(value)
    _only(chosen, HABITS)
    for topic, habit in chosen.items():
        _only([habit], HABITS[topic])
    return chosen


def _fill(value: object) -> dict[str, str]:
    chosen = _text_by_name(value)
    _only(chosen, ALL_ITEMS)
    return chosen


def _words(value: object) -> dict[str, dict[str, str]]:
    _only(_mapping(value), ALL_ITEMS)
    return {key: _text_by_name(words) for key, words in _mapping(value).items()}


def _hemispheres(value: object) -> dict[str, str]:
    chosen = _text_by_name(value)
    for key, letter in chosen.items():
        _only([key], HEMISPHERES)
        _only([letter], HEMISPHERES[key])
    return chosen


def _filters(value: object) -> tuple[RowFilter, ...]:
    filters = []
    for entry in map(_mapping, _list(value)):
        if entry.keys() not in ({"heading", "is"}, {"heading", "is_not"}):
            raise _Unfit(entry)
        is_negated = "is_not" in entry
        texts = _texts(entry["is_not" if is_negated else "is"])
        filters.append(RowFilter(_text(entry["heading"]), texts, is_negated))
    return tuple(filters)


def _written_filters(filters: tuple[RowFilter, ...]) -> list[dict[str, object]]:
    return [
        {"heading": each.heading, "is_not" if each.is_negated else "is": each.texts}
        for each in filters
    ]


class _Entry(NamedTuple):
    choice: str
    """The field of Choices."""
    read: Callable[[object], Any]
    write: Callable[[Any], object] = lambda value: value


# Named after the options of the command line. A further choice needs only its line here.
_ENTRIES = {
    "adm": _Entry("administration", _text),
    "encoding": _Entry("encoding", _text),
    "skip_sheet": _Entry("skipped_sheets", _texts),
    "on": _Entry("join_on", _text),
    "where": _Entry("filters", _filters, _written_filters),
    "keep_receivers": _Entry("keeps_receivers", _yes_or_no),
    "column": _Entry("roles", _roles),
    "unit": _Entry("units", _text_by_name),
    "written_as": _Entry("habits", _habits),
    "hemisphere": _Entry("hemispheres", _hemispheres),
    "value": _Entry("words", _words),
    "set": _Entry("fill", _fill),
    "round": _Entry("should_round", _yes_or_no),
    "derive_erp": _Entry("derives_erp", _yes_or_no),
    "merge": _Entry("merge", _text_or_number),
    "codes": _Entry("codes", _text),
}


def dumps(recipe: Recipe) -> bytes:
    content: dict[str, object] = {_MARK: VERSION, "headings": recipe.headings}
    if recipe.second_table_name:
        content["join"] = PureWindowsPath(recipe.second_table_name).name
    for name, entry in _ENTRIES.items():
        if value := getattr(recipe.choices, entry.choice):
            content[name] = entry.write(value)
    return (json.dumps(content, ensure_ascii=False, indent=2) + "\n").encode()


def loads(data: bytes) -> Recipe:
    content = _parsed(data)
    if unknown := content.keys() - {_MARK, "headings", "join", *_ENTRIES}:
        message = _("The recipe has an unknown entry, “%(name)s”. Correct its name or remove it.")
        raise Refusal(message % {"name": excerpt(min(unknown))})
    chosen = {
        entry.choice: _read(name, content[name], entry.read)
        for name, entry in _ENTRIES.items()
        if name in content
    }
    return Recipe(
        headings=list(_read("headings", content.get("headings"), _texts)),
        choices=Choices(**chosen),
        second_table_name=_read("join", content.get("join", ""), _file_name),
    )


def _read(name: str, value: object, read: Callable[[object], Any]) -> Any:
    try:
        return read(value)
    except _Unfit as unfit:
        message = _(
            "The recipe's entry “%(name)s” cannot hold %(value)s. "
            "Correct it, or save the recipe again from the preview."
        )
        shown = excerpt(json.dumps(unfit.args[0], ensure_ascii=False), 80)
        raise Refusal(message % {"name": name, "value": shown}) from None


def _parsed(data: bytes) -> dict[str, object]:
    no_recipe = Refusal(_("This file is no recipe. Choose one that was saved from the preview."))
    if len(data) > LARGEST_BYTES:
        raise no_recipe
    decoded = decode(data)
    if _MARK not in decoded.text:
        raise no_recipe
    if decoded.doubtful_bytes:
        raise Refusal(_("The recipe's encoding cannot be told. Save it again as UTF-8."))
    try:
        content = json.loads(decoded.text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        message = _(
            "The recipe is damaged at line %(line)s, column %(column)s. "
            "Correct it, or save the recipe again from the preview."
        )
        raise Refusal(message % {"line": error.lineno, "column": error.colno}) from None
    except (ValueError, RecursionError):
        raise no_recipe from None
    version = content.get(_MARK) if isinstance(content, dict) else None
    if type(version) is not int or version < 1:
        raise no_recipe
    if version > VERSION:
        message = _(
            "The recipe has version %(version)s, and this release reads up to %(known)s. "
            "Upgrade T14 Composer, or make the choices again in the preview."
        )
        raise Refusal(message % {"version": excerpt(str(version)), "known": VERSION})
    return _mapping(content)


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    found: dict[str, object] = {}
    for name, value in pairs:
        if name in found:
            message = _("The recipe has “%(name)s” twice. Remove one of them.")
            raise Refusal(message % {"name": excerpt(name)})
        found[name] = value
    return found


def check_fits(recipe: Recipe, headings: Iterable[str]) -> None:
    """The order of the columns, letter case and spacing may differ."""
    expected, found = _telling(recipe.headings), _telling(headings)
    missing = [heading for name, heading in expected.items() if name not in found]
    new = [heading for name, heading in found.items() if name not in expected]
    if not missing and not new:
        return
    sentences = [_("The recipe is for a list with other headings.")]
    if missing:
        sentences.append(_("This file lacks %(headings)s.") % {"headings": _some(missing)})
    if new:
        sentences.append(_("The recipe lacks %(headings)s.") % {"headings": _some(new)})
    sentences.append(_("Choose the recipe for this list, or save a new one from the preview."))
    raise Refusal(" ".join(sentences))


def _telling(headings: Iterable[str]) -> dict[str, str]:
    """A column without a heading counts only where none has one: a stray separator makes one."""
    every = {comparable(heading): heading for heading in headings if heading.strip()}
    named = {name: heading for name, heading in every.items() if not UNNAMED.fullmatch(heading)}
    return named or every


def _some(headings: list[str]) -> str:
    shown = [_("“%(text)s”") % {"text": excerpt(heading)} for heading in headings[:5]]
    return ", ".join(shown if len(headings) <= 5 else [*shown, "…"])
