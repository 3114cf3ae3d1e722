"""Stores a little of everything, for later releases to open: python -m tests.stored.make RELEASE"""

import gzip
import os
import sys
import tempfile
from datetime import date
from pathlib import Path

from notices.cli.database import database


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


def main(release):
    target = Path(__file__).with_name(release)
    target.mkdir()
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {"T14_DATA_DIR": folder, "DATABASE_URL": ""}
        with database():
            from notices.store import backup

            (target / "sent.txt.gz").write_bytes(gzip.compress(fill()))
            backup.write(target / "backup.zip")
        (target / "t14.sqlite3.gz").write_bytes(
            gzip.compress(Path(folder, "t14.sqlite3").read_bytes())
        )


if __name__ == "__main__":
    main(sys.argv[1])
