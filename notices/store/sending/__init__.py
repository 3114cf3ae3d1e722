"""After a download: marking it as sent, the Bureau's answers, and corrections of both."""

from .answers import note_answer, redo_answer, redraft, set_outcome, undo_answer
from .corrections import correct_date, sent_that_day, tie_to_file, unmark
from .marking import can_be_sent, mark_sent

__all__ = [
    "can_be_sent",
    "correct_date",
    "mark_sent",
    "note_answer",
    "redo_answer",
    "redraft",
    "sent_that_day",
    "set_outcome",
    "tie_to_file",
    "undo_answer",
    "unmark",
]
