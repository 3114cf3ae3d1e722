"""The office's translations in a backup. A faulty one would stop the next start."""

import re
import zipfile
from pathlib import Path

from django.conf import settings
from django.utils.translation import gettext as _

from notices.t14.i18n import catalogues
from notices.t14.i18n.checking import fault_in

FOLDER = "catalogues"
_MEMBER = re.compile(rf"{FOLDER}/([A-Za-z_]{{2,8}}\.po)")
_UNUSED = ".faulty"


def in_archive(archive: zipfile.ZipFile) -> dict[str, bytes]:
    """By the name that each is to have in the data folder."""
    contents = {}
    for member in filter(None, map(_MEMBER.fullmatch, archive.namelist())):
        name, content = member[1], archive.read(member[0])
        if fault_in(catalogues.code_of(Path(name).stem), content):
            name += _UNUSED
        contents[name] = content
    return contents


def cautions() -> list[str]:
    """To be said after a restore."""
    message = _(
        "A translation from a backup has a fault, so it is not used. It is kept as %(path)s. "
        "To use it, correct it and rename it to %(name)s."
    )
    unused = sorted(Path(settings.DATA_DIR).glob(f"*.po{_UNUSED}"))
    return [message % {"path": path, "name": path.stem} for path in unused]
