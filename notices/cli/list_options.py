"""The options that say how a list is read, and the choices that they stand for."""

import argparse
import csv
from collections.abc import Callable, Iterable
from dataclasses import replace

from notices.folders import CannotRun
from notices.sheets.choices import HABITS, Choices, RowFilter
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.items import ALL_ITEMS

_SWITCHES = ("should_round", "derives_erp", "keeps_receivers")
"""Fields of Choices that an option can also turn off, against a recipe."""


def add_list_options(command: argparse.ArgumentParser) -> None:
    add = command.add_argument_group(_("spreadsheets")).add_argument

    def repeatable(flag: str, parse: Callable[[str], object], shape: str, summary: str) -> None:
        add(flag, action="append", default=[], type=parse, metavar=shape, help=summary)

    def switch(flag: str, choice: str, summary: str) -> None:
        add(flag, action=argparse.BooleanOptionalAction, dest=choice, help=summary)

    add("--recipe", metavar="FILE", help=_("choices saved from the preview; other options win"))
    add("--join", metavar="FILE", help=_("add the columns of the matching row of this table"))
    add("--on", default="", metavar="HEADING", help=_("the column to match, or OURS=THEIRS"))
    repeatable("--skip-sheet", str, "NAME", _("leave a sheet out"))
    repeatable("--where", _condition, "HEADING=A,B", _("keep only such rows; with !=, the others"))
    switch("--keep-receivers", "keeps_receivers", _("also read rows that are marked as receivers"))
    repeatable(
        "--column",
        _by_heading,
        "HEADING=KEY",
        _("what a column holds; without a key, leave it out"),
    )
    repeatable("--unit", _by_heading, "KEY=UNIT", _("the unit of a column, by item key or heading"))
    repeatable("--hemisphere", _hemisphere, "KEY=N|S|E|W", _("for coordinates without a sign"))
    repeatable("--value", _word, "KEY:TEXT=CODE", _("what one of the list's words stands for"))
    repeatable("--set", _by_key, "KEY=VALUE", _("one value for all rows that lack the item"))
    for topic, habits in HABITS.items():
        add(f"--{topic}", choices=habits, help=_("for cells that their column cannot decide"))
    switch("--round", "should_round", _("round to the format's decimals"))
    switch("--derive-erp", "derives_erp", _("where e.r.p. is missing, add power and gain"))


def add_merging_options(command: argparse.ArgumentParser) -> None:
    group = command.add_argument_group(_("typical stations"))
    either = group.add_mutually_exclusive_group()
    either.add_argument(
        "--merge",
        metavar="KM|zone",
        help=_("merge like stations into circles of at most this radius, or into zones"),
    )
    either.add_argument("--no-merge", action="store_true", help=_("do not merge as a recipe says"))
    group.add_argument("--codes", metavar="PREFIX", help=_("number the notices that have no code"))


def choices_in(options: argparse.Namespace, headings: Iterable[str] = ()) -> Choices:
    """The headings are needed only where `has_unclear_filter`."""
    choices = Choices(
        administration=options.adm,
        encoding=options.encoding,
        roles=dict(options.column),
        units=dict(options.unit),
        habits={t: habit for t in HABITS if (habit := getattr(options, t.replace("-", "_")))},
        fill=dict(options.set),
        skipped_sheets=tuple(options.skip_sheet),
        filters=tuple(_likeliest(readings, headings) for readings in options.where),
        join_on=options.on.strip(),
        hemispheres=dict(options.hemisphere),
    )
    for key, word, code in options.value:
        choices.words.setdefault(key, {})[word] = code
    unknown = (choices.fill.keys() | choices.words.keys()) - ALL_ITEMS.keys()
    if choices.roles:
        from notices.sheets.headings import roles

        unknown |= set(choices.roles.values()) - {"", *roles()}
    if unknown:
        message = _("%(key)s is no item key. Use one such as t_freq_assgn.")
        raise CannotRun(message % {"key": excerpt(min(unknown))})
    return choices


def with_switches(choices: Choices, options: argparse.Namespace) -> Choices:
    given = {name: getattr(options, name) for name in _SWITCHES}
    return replace(choices, **{name: is_on for name, is_on in given.items() if is_on is not None})


def has_unclear_filter(options: argparse.Namespace) -> bool:
    """With a second "=", only the list can tell where the heading ends."""
    return any(len(readings) > 1 for readings in options.where)


def _likeliest(readings: list[RowFilter], headings: Iterable[str]) -> RowFilter:
    known = {heading.strip().casefold() for heading in headings}
    fitting = [reading for reading in readings if reading.heading.casefold() in known]
    return (fitting or readings)[-1]


def _condition(text: str) -> list[RowFilter]:
    """One reading for each "=" at which the heading could end."""
    readings = []
    for position in (position for position, sign in enumerate(text) if sign == "="):
        before, after = text[:position], text[position + 1 :]
        heading, texts = before.removesuffix("!").strip(), _listed(after)
        if heading and texts:
            readings.append(RowFilter(heading, texts, is_negated=before.endswith("!")))
    if not readings:
        raise argparse.ArgumentTypeError(
            _(
                "write it as HEADING=A,B or HEADING!=A,B, "
                "with double quotes around a text that holds a comma"
            )
        )
    return readings


def _listed(text: str) -> tuple[str, ...]:
    """Empty if its quotation marks do not pair."""
    try:
        texts = next(csv.reader([text.strip()], skipinitialspace=True, strict=True))
    except csv.Error:
        return ()
    return tuple(each.strip() for each in texts) or ("",)


def _by_key(text: str) -> tuple[str, str]:
    key, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(_("write it as NAME=VALUE"))
    return key.strip(), value.strip()


def _by_heading(text: str) -> tuple[str, str]:
    heading, equals, value = text.rpartition("=")  # a heading may hold "=", a key or unit never
    if not equals:
        raise argparse.ArgumentTypeError(_("write it as NAME=VALUE"))
    return heading.strip(), value.strip()


def _word(text: str) -> tuple[str, str, str]:
    key, _colon, rest = text.partition(":")
    word, _equals, code = rest.rpartition("=")
    if not (key.strip() and word.strip() and code.strip()):
        raise argparse.ArgumentTypeError(
            _("write it as KEY:TEXT=CODE, such as t_stn_cls:Repeater=FB")
        )
    return key.strip(), word.strip(), code.strip()


def _hemisphere(text: str) -> tuple[str, str]:
    from notices.sheets.recipe import HEMISPHERES

    key, _equals, letter = (part.strip() for part in text.partition("="))
    if letter.upper() not in tuple(HEMISPHERES.get(key, "")):
        raise argparse.ArgumentTypeError(_("write it as t_lat=N, t_lat=S, t_long=E or t_long=W"))
    return key, letter.upper()
