"""Finds the manual's files.

An English page is docs/guide/NAME.md or docs/NAME.md. Its translation is docs/LANGUAGE/NAME.md.
"""

from pathlib import Path

from django.conf import settings

ENGLISH = "en"
CONTENTS = "index"
FILE_TYPES = {
    ".png": "image/png",
    ".csv": "text/csv; charset=utf-8",
    ".json": "application/json",
    ".txt": "text/plain; charset=ISO-8859-1",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_FOR_DEVELOPERS = {"architecture", "speed"}


def folder() -> Path:
    return Path(settings.DOCS_DIR)


def english_pages() -> dict[str, Path]:
    paths = sorted(folder().glob("guide/*.md")) + sorted(folder().glob("*.md"))
    return {path.stem: path for path in paths if path.stem not in _FOR_DEVELOPERS}


def translation(name: str, language: str) -> Path | None:
    """For "pt-br", a page in docs/pt-br/, else in docs/pt/."""
    for code in (language, language.partition("-")[0]):
        path = folder() / code / f"{name}.md"
        if path.is_file():
            return path
    return None


def files() -> dict[str, Path]:
    """Pictures and examples, by their path below docs/. Nothing else is ever served."""
    return {
        path.relative_to(folder()).as_posix(): path
        for path in folder().rglob("*")
        if path.suffix in FILE_TYPES
    }
