"""The name that 1.0.0 gave to `workbooks`."""

from .workbooks import read_grids

__all__ = ["read_grids"]
