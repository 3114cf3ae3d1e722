"""Finds and reads the catalogues. They are read as text, so nothing has to be compiled."""

import io
import re
from functools import cache
from gettext import GNUTranslations, NullTranslations
from pathlib import Path
from typing import TYPE_CHECKING

from notices.data_folder import data_folder

if TYPE_CHECKING:
    from polib import POFile

ENGLISH = "en"
PACKAGED = Path(__file__).parents[2] / "locale"
_LOCALE = re.compile(r"[a-z]{2,3}(_[A-Za-z]{2,4})?")


def code_of(locale: str) -> str:
    """As browsers write it: zh_Hans is zh-hans."""
    return locale.lower().replace("_", "-")


def packaged_catalogues() -> dict[str, Path]:
    paths = sorted(PACKAGED.glob("*/LC_MESSAGES/django.po"))
    return {code_of(path.parents[1].name): path for path in paths}


def own_catalogues() -> dict[str, Path]:
    """The office's corrections, or a language of its own, such as fr.po in the data folder."""
    try:
        paths = sorted(data_folder().glob("*.po"))
    except OSError:
        return {}
    return {code_of(path.stem): path for path in paths if _LOCALE.fullmatch(path.stem)}


@cache
def languages() -> tuple[str, ...]:
    return tuple(dict.fromkeys([ENGLISH, *packaged_catalogues(), *own_catalogues()]))


def nearest_language(locale: str) -> str | None:
    """For fr, fr-CA or fr_FR.UTF-8 alike."""
    code = code_of(locale.partition(".")[0])
    return next((each for each in (code, code.partition("-")[0]) if each in languages()), None)


def read(path: Path) -> "POFile":
    return parse(path.read_bytes())


def parse(content: bytes) -> "POFile":
    """Raises OSError or ValueError for what is no catalogue."""
    import polib  # not at the top: English never needs it

    return polib.pofile(content.decode("utf-8-sig"), encoding="utf-8")


@cache
def translations(code: str) -> NullTranslations:
    found = [paths[code] for paths in (packaged_catalogues(), own_catalogues()) if code in paths]
    if code == ENGLISH or not found:
        return NullTranslations()
    catalogue, *corrections = map(read, found)
    for corrected in corrections:
        entries = [*catalogue, *corrected.translated_entries()]
        catalogue[:] = {entry.msgid_with_context: entry for entry in entries}.values()
    return compiled(catalogue)


def compiled(catalogue: "POFile") -> GNUTranslations:
    catalogue.metadata["Content-Type"] = "text/plain; charset=UTF-8"
    return GNUTranslations(io.BytesIO(catalogue.to_binary()))
