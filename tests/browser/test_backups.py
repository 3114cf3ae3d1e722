"""Upkeep without a terminal."""

from .test_every_page import examine


def test_backing_up_restoring_and_the_first_account(user, tmp_path):
    user.page.goto("/")
    user.press("Open an example")
    user.page.get_by_role("link", name="Backups").click()
    examine(user)
    user.press("Choose another folder")
    user.enter(folder=str(tmp_path / "stick"))
    user.press("Save")
    user.press("Make a backup")
    user.sees("Everything is saved")
    examine(user)
    (tmp_path / "office.zip").write_bytes(user.download("Download"))

    user.press("make the first account")
    examine(user)
    user.enter(username="chief", password1="correct horse 14", password2="correct horse 14")
    user.press("Make the account")
    user.sees("you are logged in")

    user.page.goto("/backups/restore/")
    (tmp_path / "other.zip").write_text("no backup")
    for name, outcome in (("other.zip", "is damaged"), ("office.zip", "Everything is restored")):
        user.field("file").set_input_files(tmp_path / name)
        user.field("overwrite").check()
        user.press("Restore")
        user.sees(outcome)
        examine(user)
    user.sees("Submissions")
