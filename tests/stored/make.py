"""Stores a little of everything, for later releases to open: python -m tests.stored.make RELEASE"""

import gzip
import os
import shutil
import sys
import tempfile
from dataclasses import replace
from datetime import date
from pathlib import Path

from notices.cli.database import database

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"


def fill():
    from django.contrib.auth.models import User

    from notices import access
    from notices.sheets.choices import Choices
    from notices.sheets.recipe import Recipe
    from notices.store import bulk, importing, sending
    from notices.t14.set_aside import with_reasons
    from tests.samples import CIRCLE, ELEMENTS, ZONE, changed, channel
    from tests.stored_samples import sent, submission_of

    modify = ZONE | {"t_action": "MODIFY", "t_adm_ref_id": "Z", "t_trg_adm_ref_id": "OLD"}
    first = sent(
        changed(t_remarks="Réseau", coord_adm="NZL"),
        modify,
        ELEMENTS | {"t_action": "WITHDRAW", "t_trg_stn_cls": "FX"},
        on=date(2026, 1, 5),
    )
    sending.set_outcome([1], "recorded", "IFIC 3001")
    set_aside = with_reasons(
        channel(5, t_nat_srv="IM", t_remarks="Łódź"), {"not-imt-band": "Trial licence"}
    )
    submission_of(channel(4, t_freq_assgn="166,250"), set_aside, CIRCLE)
    bulk.set_items([5], {"t_remarks": "Lodz"}, "desk")
    bulk.delete([6], "desk")
    choices = Choices(roles={"QRG": "t_freq_assgn"}, units={"QRG": "kHz"})
    importing.remember_choices(importing.signature_of(["QRG"]), Recipe(["QRG"], choices))
    access.give_role(User.objects.create_user("desk", password="correct horse 14"), "editor")
    return first.files.get().content()


def fill_in_what_came_after_the_first_release(recipe):
    from notices.cli import main as t14
    from notices.models import Change, Submission
    from notices.store import bulk, sending, undoing
    from notices.store.sending import answers, corrections
    from notices.store.starting import points
    from tests.samples import CIRCLE

    corrections.correct_date(Submission.objects.get(pk=1), date(2026, 1, 6), "desk")
    sending.set_outcome([2], "returned", "Noted by mistake", "desk")
    answers.undo_answer(
        answers.history_of(Submission.objects.get(pk=1).notices.all())[0].pk, "desk"
    )
    points.save("Rural repeater", CIRCLE)
    assert t14(["import", str(recipe.with_name("devices.csv")), "--recipe", str(recipe)]) == 0
    bulk.set_items([7], {"t_remarks": "Taken back"}, "desk")
    undoing.undo(Change.objects.latest("pk").pk, "desk")


def write_recipe(target):
    """The guide's recipe with merging, as this release writes it, and the file that it gives."""
    from notices.cli import main as t14
    from notices.sheets import recipe

    chosen = recipe.loads((EXAMPLES / "recipe.json").read_bytes())
    chosen.choices = replace(chosen.choices, merge="300", codes="M-")
    (target / "recipe.json").write_bytes(recipe.dumps(chosen))
    for name in ("devices.csv", "sites.csv"):
        shutil.copy(EXAMPLES / name, target)
    with tempfile.TemporaryDirectory() as scratch:
        written = Path(scratch, "converted.txt")
        options = ["--recipe", str(target / "recipe.json"), "-o", str(written)]
        assert t14(["convert", str(target / "devices.csv"), *options]) == 0
        (target / "converted.txt.gz").write_bytes(gzip.compress(written.read_bytes()))
    return target / "recipe.json"


def main(release):
    target = Path(__file__).with_name(release)
    target.mkdir()
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {"T14_DATA_DIR": folder, "DATABASE_URL": ""}
        recipe = write_recipe(target)
        Path(folder, "fr.po").write_text('msgid "Help"\nmsgstr "Notre aide"\n', "utf-8")
        with database():
            from notices.store import backup

            (target / "sent.txt.gz").write_bytes(gzip.compress(fill()))
            fill_in_what_came_after_the_first_release(recipe)
            backup.write(target / "backup.zip")
        (target / "t14.sqlite3.gz").write_bytes(
            gzip.compress(Path(folder, "t14.sqlite3").read_bytes())
        )


if __name__ == "__main__":
    main(sys.argv[1])
