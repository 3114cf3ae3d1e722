"""Write the pages of docs/ that follow from the code: python scripts/write_reference.py"""

import os
import tempfile
from collections.abc import Iterable
from pathlib import Path

from notices.t14 import i18n, tables
from notices.t14.catalogue import CATALOGUE, ERROR
from notices.t14.i18n import gettext as _
from notices.t14.i18n.catalogues import packaged_catalogues
from notices.t14.items import ALL_ITEMS
from notices.t14.sources import LIMITS, SOURCES

DOCS = Path(__file__).resolve().parent.parent / "docs"


def folder() -> Path:
    return DOCS if i18n.language() == i18n.ENGLISH else DOCS / i18n.language()


def link(name: str, english_anchor: str = "") -> str:
    """To the English page where there is no translation of it."""
    page = f"{name}.md" if (folder() / f"{name}.md").is_file() else f"../{name}.md"
    return f"{page}#{english_anchor}" if english_anchor else page


def opening(title: str) -> list[str]:
    note = _("Written by `python scripts/write_reference.py`; change the code, not this page.")
    return [f"# {title}", note]


def table(headings: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    names = list(headings)
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (names, ["---"] * len(names), *rows))


def items() -> list[str]:
    parts = [
        *opening(_("Items")),
        _("An item marked * can be repeated. AP4 is Appendix 4 of the Radio Regulations."),
    ]
    headings = (_("Key"), "AP4", _("Item"), i18n.pgettext("an item applies", "When"), _("Value"))
    for section in ("HEAD", "NOTICE", "ANTENNA", "COORD"):
        rows = (
            (
                f"`{item.file_key}`" + " *" * item.repeatable,
                item.ap4,
                _(item.label),
                _(item.condition.description),
                _(item.ask),
            )
            for item in ALL_ITEMS.values()
            if item.section == section
        )
        parts += [f"## {section}", table(headings, rows)]
    return [
        *parts,
        _("In forms and spreadsheets, COORD's `t_adm` is named `coord_adm`."),
        "## TAIL",
        _("`t_num_notices` is counted as the file is written."),
    ]


def findings() -> list[str]:
    rows = (
        (
            f"`{kind.code}`",
            (_("Error") if kind.severity == ERROR else _("Warning")) + " *" * kind.can_be_set_aside,
            _(kind.title),
            _(kind.source),
        )
        for kind in CATALOGUE.values()
    )
    return [
        *opening(_("Findings")),
        _(
            "An error stops the file; a warning never does. An error marked * is only a warning "
            "where the place or the table is in doubt, and can be set aside with a written reason."
        ),
        table((_("Code"), _("Severity"), _("Meaning"), _("Source")), rows),
    ]


def sources() -> list[str]:
    editions = (
        (_(source.subject), f"`{source.table}.csv`", _(source.edition), _(source.doubts))
        for source in SOURCES
    )
    columns = (
        (f"`{name}.csv`", ", ".join(f"`{column}`" for column in own))
        for name, own in tables.COLUMNS.items()
    )
    credits = _("RR is the Radio Regulations. [Credits](%(link)s) names the copies that were used.")
    replacing = _(
        "Copy the file from `notices/t14/data` in the source into the data folder, edit it, and "
        "start T14 Composer again. A faulty table stops the start, with its name, line and column. "
        "These columns are needed; [Rules](%(bands)s) explains those of the bands and "
        "[of the allocations](%(allocations)s)."
    )
    explanations = {
        "bands": link("rules", "the-table-of-bands"),
        "allocations": link("rules", "the-tables-of-allocations"),
    }
    return [
        *opening(_("Tables")),
        "## " + _("Editions and doubts"),
        credits % {"link": link("credits")},
        table((_("Subject"), _("File"), _("Edition"), _("Unconfirmed")), editions),
        "## " + _("What a check cannot know"),
        "\n".join(f"- {_(limit)}" for limit in LIMITS),
        "## " + _("Replacing a table"),
        replacing % explanations,
        table((_("File"), _("Columns")), columns),
    ]


def pages() -> dict[Path, str]:
    texts = {}
    for language in (i18n.ENGLISH, *packaged_catalogues()):
        with i18n.speaking(language):
            for name, parts in (("items", items), ("findings", findings), ("tables", sources)):
                texts[folder() / f"{name}.md"] = "\n\n".join(parts()) + "\n"
    return texts


def main() -> None:
    with tempfile.TemporaryDirectory() as empty:
        os.environ["T14_DATA_DIR"] = empty  # without this computer's own corrections
        for path, text in pages().items():
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, "utf-8", newline="\n")


if __name__ == "__main__":
    main()
