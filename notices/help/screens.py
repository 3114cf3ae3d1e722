"""Where the Help link of each screen leads."""

from typing import NamedTuple

from django.urls import reverse


class Section(NamedTuple):
    page: str
    anchor: str
    """Of the English heading, in every language."""


# By the name of the screen's address in urls.py.
SECTIONS = {
    "home": Section("first-notice", "start-a-submission"),
    "new_submission": Section("first-notice", "start-a-submission"),
    "edit_submission": Section("first-notice", "start-a-submission"),
    "new_notice": Section("first-notice", "fill-in-the-notice"),
    "notice": Section("first-notice", "fill-in-the-notice"),
    "series": Section("more-notices", "make-a-series"),
    "save_starting_point": Section("more-notices", "starting-points"),
    "look_up": Section("frequencies", "look-up-a-frequency"),
    "start_from_look_up": Section("frequencies", "look-up-a-frequency"),
    "set_aside": Section("frequencies", "set-an-error-aside"),
    "submission": Section("reviewing", "edit-in-the-table"),
    "review": Section("reviewing", "review-findings"),
    "repair": Section("reviewing", "review-findings"),
    "sheet": Section("reviewing", "review-findings"),
    "find": Section("reviewing", "find-notices"),
    "bulk": Section("reviewing", "change-many-notices"),
    "changes": Section("reviewing", "undo"),
    "undo": Section("reviewing", "undo"),
    "redo": Section("reviewing", "undo"),
    "history": Section("reviewing", "history"),
    "import": Section("lists", "import-a-list"),
    "check": Section("lists", "check-a-file"),
    "merged_rows": Section("merging", "the-rows-of-a-stored-notice"),
    "export": Section("sending", "choose-the-spelling"),
    "files": Section("sending", "send-the-file"),
    "mark_sent": Section("sending", "send-the-file"),
    "answers": Section("sending", "note-the-bureaus-answer"),
    "letter": Section("sending", "note-the-bureaus-answer"),
    "undo_answer": Section("sending", "note-the-bureaus-answer"),
    "redo_answer": Section("sending", "note-the-bureaus-answer"),
    "sending": Section("sending", "correct-a-marking"),
    "correct_date": Section("sending", "correct-a-marking"),
    "unmark": Section("sending", "correct-a-marking"),
    "tie_to_file": Section("sending", "correct-a-marking"),
    "register": Section("register", "read-the-register"),
    "assignment": Section("register", "change-an-assignment"),
    "register_follow_up": Section("register", "change-an-assignment"),
    "rules": Section("rules", "rules"),
    "backups": Section("backups", "backup-and-restore"),
    "restore_backup": Section("backups", "backup-and-restore"),
    "backup_folder": Section("backups", "automatic-backups"),
    "first_account": Section("backups", "who-may-do-this"),
    "accounts": Section("server", "a-server-for-the-office"),
    "new_account": Section("server", "a-server-for-the-office"),
    "account": Section("server", "a-server-for-the-office"),
    "password": Section("server", "a-server-for-the-office"),
    "login": Section("server", "a-server-for-the-office"),
}


def section_address(url_name: str) -> str:
    """A screen without a section, such as an error page, leads to the contents."""
    section = SECTIONS.get(url_name)
    if not section:
        return reverse("help")
    return f"{reverse('help_page', args=[section.page])}#{section.anchor}"
