"""The office's translations in a backup. A faulty one would stop the next start."""

import io
import re
import tempfile
import zipfile
from gettext import GNUTranslations
from pathlib import Path

from django.conf import settings
from django.utils.translation import gettext as _

from notices.t14.i18n import catalogues
from notices.t14.i18n.checking import keeps_its_fixed_parts

FOLDER = "catalogues"
_MEMBER = re.compile(rf"{FOLDER}/([A-Za-z_]{{2,8}}\.po)")
_UNUSED = ".faulty"


def in_archive(archive: zipfile.ZipFile) -> dict[str, bytes]:
    """By the name that each is to have in the data folder."""
    contents = {}
    for member in filter(None, map(_MEMBER.fullmatch, archive.namelist())):
        name, content = member[1], archive.read(member[0])
        contents[name if _is_usable(name, content) else name + _UNUSED] = content
    return contents


def cautions() -> list[str]:
    """To be said after a restore."""
    message = _(
        "A translation from a backup has a fault, so it is not used. It is kept as %(path)s. "
        "To use it, correct it and rename it to %(name)s."
    )
    unused = sorted(Path(settings.DATA_DIR).glob(f"*.po{_UNUSED}"))
    return [message % {"path": path, "name": path.stem} for path in unused]


def _is_usable(name: str, content: bytes) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "catalogue.po")
        path.write_bytes(content)
        try:
            catalogue = catalogues.read(path)
            if catalogues.code_of(Path(name).stem) in catalogues.packaged_catalogues():
                catalogue.metadata.clear()  # corrections go by the built-in heading
            catalogue.metadata["Content-Type"] = "text/plain; charset=UTF-8"
            GNUTranslations(io.BytesIO(catalogue.to_binary()))
        except (OSError, ValueError, IndexError):
            return False
    return all(map(keeps_its_fixed_parts, catalogue.translated_entries()))
