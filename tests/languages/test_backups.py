"""An office's translations travel in its backups, and a failed backup is said in any language."""

import zipfile

import pytest

from notices.folders import CannotRun
from notices.store import backup
from notices.store.backup import automatic, folder, own_tables
from notices.t14 import i18n
from tests.processes import run
from tests.samples import CIRCLE
from tests.stored_samples import submission_of

from .test_own_catalogues import CORRECTION

SOUND = CORRECTION.encode()
FAULTY = {
    "fr.po": CORRECTION.replace("« %(value)s", "« %(valeur)s").encode(),
    "es.po": CORRECTION.encode("cp1252"),
    "ar.po": b"no catalogue",
    "ru.po": b'msgid ""\nmsgstr "Plural-Forms: nplurals=3\\n"\n',
}


@pytest.fixture
def data(db, settings, tmp_path, monkeypatch):
    for language in i18n.languages():
        i18n.catalogues.translations(language)  # before this folder's could be remembered
    settings.DATA_DIR = tmp_path / "data"
    settings.DATA_DIR.mkdir()
    monkeypatch.setenv("T14_DATA_DIR", str(settings.DATA_DIR))
    return settings.DATA_DIR


def catalogues_in(data):
    return {path.name: path.read_bytes() for path in data.glob("*.po*")}


def test_translations_become_those_of_the_backup_only_when_asked(data, tmp_path):
    (data / "fr.po").write_bytes(SOUND)
    backup.write(tmp_path / "office.zip")
    here = {"fr.po": SOUND + b"# newer\n", "ar.po": SOUND}
    for name, content in here.items():
        (data / name).write_bytes(content)
    with pytest.raises(CannotRun, match="--overwrite"):
        backup.restore(tmp_path / "office.zip", overwrite=False)
    assert catalogues_in(data) == here
    safeguard = backup.restore(tmp_path / "office.zip", overwrite=True)
    assert catalogues_in(data) == {"fr.po": SOUND}
    assert own_tables.need_restart()
    backup.restore(safeguard, overwrite=True)
    assert catalogues_in(data) == here


def test_a_failed_restore_leaves_the_translations(data, tmp_path):
    for name in ("es.po", "fr.po"):
        (data / name).write_bytes(SOUND)
    backup.write(tmp_path / "office.zip")
    (data / "es.po").write_bytes(b"# ours\n")
    (data / "fr.po").unlink()
    (data / "fr.po").mkdir()
    with pytest.raises(CannotRun, match=r"fr\.po"):
        backup.restore(tmp_path / "office.zip", overwrite=True)
    assert (data / "es.po").read_bytes() == b"# ours\n"


def test_a_faulty_translation_is_kept_aside_and_does_not_stop_the_next_start(on_sqlite, tmp_path):
    run(on_sqlite, "backup", tmp_path / "office.zip", check=True)
    with zipfile.ZipFile(tmp_path / "office.zip", "a") as archive:
        for name, content in (FAULTY | {"zh.po": SOUND, "../../pt.po": SOUND}).items():
            archive.writestr(f"catalogues/{name}", content)
    restored = run(on_sqlite, "restore", tmp_path / "office.zip", check=True)
    assert all(f"{name}.faulty".encode() in restored.stderr for name in FAULTY)
    kept_aside = {f"{name}.faulty": content for name, content in FAULTY.items()}
    assert catalogues_in(tmp_path / "data") == kept_aside | {"zh.po": SOUND}
    assert not list(tmp_path.rglob("pt.po"))
    assert run(on_sqlite | {"T14_LANGUAGE": "zh"}, "migrate").returncode == 0


@pytest.mark.parametrize("choice", [b"damaged", b'{"folder": "/no/such/drive"}'])
def test_a_failed_backup_is_said_in_the_reader_s_language(data, choice):
    submission_of(CIRCLE)
    (data / "backup-folder.json").write_bytes(choice)
    with i18n.speaking("fr"):
        automatic.make(automatic.DAILY)
        in_french = automatic.failure()
    assert not folder.saved()
    assert "folder" in automatic.failure().rpartition(". ")[2]
    assert "dossier" in in_french
