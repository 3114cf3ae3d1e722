"""Gives the NSIS scripts every language that has a catalogue. Windows' own language picks one."""

import locale
import re
import subprocess
from pathlib import Path
from typing import NamedTuple

from babel import Locale

from notices.t14.i18n import ENGLISH, catalogues

from .texts import PORTABLE_NOTE, TEXTS


class NsisLanguage(NamedTuple):
    number: int
    """Windows' identifier of the language."""
    name: str


def write_nsis_languages(target: Path) -> None:
    """The script that includes this defines the macro AddLanguage."""
    known = _known_to_nsis()
    lines = []
    for code, translations in _translations().items():  # English first, for all other computers
        language = next((each for each in known if _is_the_same(each, code)), None)
        if not language:
            print(f"NSIS lacks the language {code}, so its users install in English.")
            continue
        lines.append(f"!insertmacro AddLanguage {language.name}")
        for name, english in TEXTS.items():
            text = _escaped(translations.get(english, english)) % {"folder": "$INSTDIR"}
            lines.append(f'LangString {name} {language.number} "{text}"')
    target.write_text("\n".join(lines) + "\n", "utf-8-sig")


def portable_note() -> str:
    notes = (each.get(PORTABLE_NOTE, PORTABLE_NOTE) for each in _translations().values())
    return "".join(f"{note}\r\n" for note in dict.fromkeys(notes))


def _translations() -> dict[str, dict[str, str]]:
    """Not through gettext, which would bring in the corrections of whoever builds."""
    found: dict[str, dict[str, str]] = {ENGLISH: {}}
    for code, path in catalogues.packaged_catalogues().items():
        entries = catalogues.read(path).translated_entries()
        found[code] = {entry.msgid: entry.msgstr for entry in entries if not entry.msgctxt}
    return found


def _nsis_folder() -> Path:
    symbols = subprocess.run(["makensis", "-HDRINFO"], capture_output=True, text=True).stdout
    return Path(re.findall(r"NSISDIR=([^,\n]+)", symbols)[0])


def _known_to_nsis() -> list[NsisLanguage]:
    known = []
    for path in _nsis_folder().glob("Contrib/Language files/*.nlf"):
        lines = path.read_text("utf-8-sig", errors="replace").splitlines()
        _header, number, *_texts = (line for line in lines if line and line[0] not in "#;")
        known.append(NsisLanguage(int(number), path.stem))
    return sorted(known)


def _is_the_same(language: NsisLanguage, code: str) -> bool:
    name = locale.windows_locale.get(language.number, "")
    primary = name.partition("_")[0]
    if code.partition("-")[0] != primary:
        return False
    if code in (primary, catalogues.code_of(name)):
        return True
    return code == catalogues.code_of(f"{primary}_{Locale.parse(name).script}")


def _escaped(text: str) -> str:
    return text.replace("$", "$$").replace('"', '$\\"').replace("\n", "$\\r$\\n")
