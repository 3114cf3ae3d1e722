"""The corrections of `workbooks`, as 1.0.0 offered them."""

import io
import zipfile

from python_calamine import CalamineWorkbook

from .workbooks import child, xls


def zipped_as_shown(archive: zipfile.ZipFile) -> bytes | None:
    """A copy in which the cells that the parser would misread are text, or None if none are."""
    return child.corrections_to_zipped(archive).copy


def in_xls(data: bytes) -> dict[str, dict[int, dict[int, str]]]:
    """The text of those cells, by sheet, row and column."""
    names = CalamineWorkbook.from_filelike(io.BytesIO(data)).sheet_names
    sheets = xls.corrections_to(data).sheets
    return {name: sheets[at].texts for at, name in enumerate(names) if sheets[at].texts}
