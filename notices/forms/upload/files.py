"""A file arrives once, and is then carried from one drawing of the preview to the next."""

import base64
import zlib
from contextlib import suppress
from typing import NamedTuple

from django.http import HttpRequest
from django.utils.translation import gettext as _

from notices import intake
from notices.t14 import limits
from notices.t14.i18n import excerpt


class Upload(NamedTuple):
    name: str
    content: bytes
    packed: str


def upload_in(request: HttpRequest) -> Upload:
    """Raises Refusal if the request has none."""
    if file := chosen_file(request, "file"):
        return file
    if (pasted := request.POST.get("pasted", "")).strip():
        return _packed(_("Pasted rows") + ".txt", pasted.encode())
    if file := carried_file(request):
        return file
    raise limits.Refusal(_("Choose a file, or paste some rows."))


def chosen_file(request: HttpRequest, field: str) -> Upload | None:
    """Raises Refusal if it is too large."""
    file = request.FILES.get(field)
    if not file:
        return None
    intake.check_size(file.size or 0)
    return _packed(excerpt(file.name or "", 200), file.read())


def carried_file(request: HttpRequest, prefix: str = "") -> Upload | None:
    name = excerpt(request.POST.get(f"{prefix}file_name", ""), 200)
    packed = request.POST.get(f"{prefix}packed", "")
    with suppress(ValueError, zlib.error):
        unpacker = zlib.decompressobj()
        content = unpacker.decompress(base64.urlsafe_b64decode(packed), limits.FILE_BYTES + 1)
        if unpacker.eof:
            return Upload(name, content, packed)
    return None


def _packed(name: str, content: bytes) -> Upload:
    return Upload(name, content, base64.urlsafe_b64encode(zlib.compress(content, 1)).decode())
