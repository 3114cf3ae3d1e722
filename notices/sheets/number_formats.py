"""The name that 1.0.0 gave to `workbooks.number_formats`."""

from .workbooks.number_formats import Look, look_of_display, look_of_format

__all__ = ["Look", "look_of_display", "look_of_format"]
