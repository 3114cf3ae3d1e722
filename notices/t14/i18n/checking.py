"""What makes a translation unusable."""

import re
from pathlib import Path
from typing import TYPE_CHECKING

from . import excerpt
from . import gettext as _
from .catalogues import compiled, own_catalogues, packaged_catalogues, parse, translations

if TYPE_CHECKING:
    from polib import POEntry

# A page takes a translation as it stands, so these would change its markup.
_FIXED_PART = re.compile(r'%\(\w+\)[\d.]*[a-z]?|%[sd%]?|</?\w[^<>]*>|[<"]')


class FaultyCatalogue(Exception):
    def __init__(self, path: Path, fault: str) -> None:
        message = _(
            "The translation %(path)s cannot be used. %(fault)s "
            "Correct the file, or remove it to use the built-in translation."
        )
        super().__init__(message % {"path": path, "fault": fault})


def fixed_parts(text: str) -> set[str]:
    """The placeholders and the markup."""
    return set(_FIXED_PART.findall(text))


def keeps_its_fixed_parts(entry: "POEntry") -> bool:
    """A plural form may follow either English form, as languages count differently."""
    allowed = [fixed_parts(text) for text in (entry.msgid, entry.msgid_plural) if text]
    forms = entry.msgstr_plural.values() if entry.msgid_plural else [entry.msgstr]
    return all(fixed_parts(form) in allowed for form in forms)


def fault_in(code: str, content: bytes) -> str | None:
    """Why an office's catalogue for this language cannot be used."""
    try:
        catalogue = parse(content)
        if code in packaged_catalogues():
            catalogue.metadata.clear()  # corrections go by the built-in heading
        compiled(catalogue)
    except UnicodeDecodeError:
        return _("It must be saved with the encoding UTF-8.")
    except (OSError, ValueError, IndexError) as error:
        return f"{error}."
    for entry in catalogue.translated_entries():
        if not keeps_its_fixed_parts(entry):
            return _(
                "The translation of “%(message)s” must have the same placeholders, tags and "
                "straight quotation marks as the English text."
            ) % {"message": excerpt(entry.msgid, 80)}
    return None


def verify_own_catalogues() -> None:
    """Raise FaultyCatalogue for the first of the office's catalogues that cannot be used."""
    for code, path in own_catalogues().items():
        try:
            fault = fault_in(code, path.read_bytes())
        except OSError as error:
            fault = f"{error}."
        if fault:
            raise FaultyCatalogue(path, fault)
        translations(code)  # read now, since a file that is edited later would not be checked
