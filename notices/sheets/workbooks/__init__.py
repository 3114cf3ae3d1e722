"""From the bytes of an xlsx, xls or ods file to its cells.

The parser, calamine, builds every sheet as a full rectangle and ends the whole process when it
cannot. So `parent` runs it in a process of its own, `child`, which answers in `messages`.

Calamine also leaves out things that a person sees in the sheet: errors, formulas without a result,
the zeros and units of a number format. `xlsx`, `xls` and `ods` each find those in their format and
give them as `corrections`, which `rows` applies.
"""

from .parent import read_grids

__all__ = ["read_grids"]
