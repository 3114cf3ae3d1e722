"""An office corrects a message, or adds a language, with a file in its data folder."""

import pytest

from tests.processes import environment, run
from tests.samples import notice_file

FAULTY = notice_file().replace(b"t_radius=50", b"t_radius=wide")
MESSAGE = 'msgid "“%(value)s” cannot be read."\n'
CORRECTION = MESSAGE + 'msgstr "« %(value)s » est indéchiffrable."\n'


def check(folder, language):
    env = environment(folder, T14_LANGUAGE=language, PYTHONUTF8="1")
    return run(env, "check", "-", input=FAULTY)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
def test_a_correction_changes_its_message_and_no_other(tmp_path, encoding):
    before = check(tmp_path, "fr").stdout.decode()
    (tmp_path / "fr.po").write_text(CORRECTION, encoding, newline="\r\n")
    after = check(tmp_path, "fr").stdout.decode()
    assert "« wide » est indéchiffrable." in after
    assert after.partition("indéchiffrable.")[2] in before
    assert "cannot be read" in check(tmp_path, "").stdout.decode()


def test_a_new_language_needs_only_its_catalogue(tmp_path):
    (tmp_path / "ru.po").write_text(MESSAGE + 'msgstr "«%(value)s» не читается."\n', "utf-8")
    assert "«wide» не читается." in check(tmp_path, "ru_RU.UTF-8").stdout.decode()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (CORRECTION.encode("cp1252"), "UTF-8"),
        (CORRECTION.encode("utf-16"), "UTF-8"),
        (CORRECTION.replace("« %(value)s", "« %(valeur)s").encode(), "the same placeholders"),
        (CORRECTION.replace("msgstr", "traduction").encode(), "line 2"),
    ],
    ids=["code page", "UTF-16", "placeholder", "syntax"],
)
def test_a_faulty_catalogue_stops_the_start_with_its_cause(tmp_path, content, cause):
    (tmp_path / "fr.po").write_bytes(content)
    result = check(tmp_path, "fr")
    assert result.returncode == 2
    said = result.stderr.decode()
    assert "fr.po cannot be used" in said
    assert cause in said
