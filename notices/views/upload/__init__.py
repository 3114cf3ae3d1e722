"""The preview of a file, in parts: `reading` reads it, and the others each draw one subject."""

from .pages import check_file, import_file

__all__ = ["check_file", "import_file"]
