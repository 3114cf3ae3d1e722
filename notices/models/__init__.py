"""What is stored. Every write goes through `notices.store`."""

from .answers import Answer, AnsweredNotice, SendingEntry
from .derived import Assignment, Link, Listing, StoredFinding
from .history import Change, Revision
from .merged import MergedRows
from .notice import Antenna, Coordination, Notice, Target
from .starting import StartingPoint
from .submission import ColumnChoice, KeptFile, Submission

__all__ = [
    "Answer",
    "AnsweredNotice",
    "Antenna",
    "Assignment",
    "Change",
    "ColumnChoice",
    "Coordination",
    "KeptFile",
    "Link",
    "Listing",
    "MergedRows",
    "Notice",
    "Revision",
    "SendingEntry",
    "StartingPoint",
    "StoredFinding",
    "Submission",
    "Target",
]
