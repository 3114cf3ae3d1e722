"""After a download: marking it as sent, the Bureau's answers, and corrections of both."""

from .answers import (
    count_answered,
    history_of,
    note_answer,
    redo_answer,
    redraft,
    set_outcome,
    undo_answer,
)
from .corrections import correct_date, sent_that_day, tie_to_file, unmark
from .marking import can_be_sent, mark_sent, refuse_spreadsheet

__all__ = [
    "can_be_sent",
    "correct_date",
    "count_answered",
    "history_of",
    "mark_sent",
    "note_answer",
    "redo_answer",
    "redraft",
    "refuse_spreadsheet",
    "sent_that_day",
    "set_outcome",
    "tie_to_file",
    "undo_answer",
    "unmark",
]
