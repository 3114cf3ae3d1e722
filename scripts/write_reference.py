"""Write the pages of docs/ that follow from the code: python scripts/write_reference.py"""

from collections.abc import Iterable
from pathlib import Path

from notices.t14 import tables
from notices.t14.catalogue import CATALOGUE
from notices.t14.items import ALL_ITEMS
from notices.t14.sources import LIMITS, SOURCES

DOCS = Path(__file__).resolve().parent.parent / "docs"
NOTE = "Written by `python scripts/write_reference.py`; change the code, not this page."


def table(headings: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    names = list(headings)
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (names, ["---"] * len(names), *rows))


def items() -> list[str]:
    parts = [
        "# Items",
        NOTE,
        "An item marked * can be repeated. AP4 is Appendix 4 of the Radio Regulations.",
    ]
    for section in ("HEAD", "NOTICE", "ANTENNA", "COORD"):
        rows = (
            (
                f"`{item.file_key}`" + " *" * item.repeatable,
                item.ap4,
                item.label,
                item.condition.description,
                item.ask,
            )
            for item in ALL_ITEMS.values()
            if item.section == section
        )
        parts += [f"## {section}", table(("Key", "AP4", "Item", "When", "Value"), rows)]
    return [
        *parts,
        "In forms and spreadsheets, COORD's `t_adm` is named `coord_adm`.",
        "## TAIL",
        "`t_num_notices` is counted as the file is written.",
    ]


def findings() -> list[str]:
    rows = (
        (f"`{kind.code}`", kind.severity + " *" * kind.can_be_set_aside, kind.title, kind.source)
        for kind in CATALOGUE.values()
    )
    return [
        "# Findings",
        NOTE,
        "An error stops the file; a warning never does. An error marked * is only a warning where "
        "the place or the table is in doubt, and can be set aside with a written reason.",
        table(("Code", "Severity", "Meaning", "Source"), rows),
    ]


def sources() -> list[str]:
    editions = (
        (source.subject, f"`{source.table}.csv`", source.edition, source.doubts)
        for source in SOURCES
    )
    columns = (
        (f"`{name}.csv`", ", ".join(f"`{column}`" for column in own))
        for name, own in tables.COLUMNS.items()
    )
    return [
        "# Tables",
        NOTE,
        "## Editions and doubts",
        "RR is the Radio Regulations. [Credits](credits.md) names the copies that were used.",
        table(("Subject", "File", "Edition", "Unconfirmed"), editions),
        "## What a check cannot know",
        "\n".join(f"- {limit}" for limit in LIMITS),
        "## Replacing a table",
        "Copy the file from `notices/t14/data` in the source into the data folder, edit it, "
        "and start T14 "
        "Composer again. A faulty table stops the start, with its name, line and column. "
        "These columns are needed; [Rules](rules.md#the-table-of-bands) explains those of "
        "the bands and [of the allocations](rules.md#the-tables-of-allocations).",
        table(("File", "Columns"), columns),
    ]


def pages() -> dict[Path, str]:
    made = {"items": items(), "findings": findings(), "tables": sources()}
    return {DOCS / f"{name}.md": "\n\n".join(parts) + "\n" for name, parts in made.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8", newline="\n")
