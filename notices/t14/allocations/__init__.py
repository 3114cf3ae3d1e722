"""The Table of Frequency Allocations (RR Article 5). It is read when first asked."""

from .services import Service, covers, is_examined
from .table import Stretch, allocations_in, nearest_band
from .whereabouts import Whereabouts, where

__all__ = [
    "Service",
    "Stretch",
    "Whereabouts",
    "allocations_in",
    "covers",
    "is_examined",
    "nearest_band",
    "where",
]
