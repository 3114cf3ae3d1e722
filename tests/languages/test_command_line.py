"""English unless T14_LANGUAGE is set, and the same for scripts either way."""

import json

import pytest

from notices.t14 import i18n
from tests.processes import environment, run
from tests.samples import channel, notice_file
from tests.sheets.books import EXPECTED, as_csv, rows

from .words import said

FAULTY = notice_file(channel(1, t_freq_assgn="1090"), channel(2, t_addr_code=None))
MISSING = "A required item is missing"


def speaking(env, language):
    return env | {"T14_LANGUAGE": language, "PYTHONIOENCODING": "utf-8"}


def test_the_computer_s_language_does_not_matter(on_sqlite):
    french = dict.fromkeys(["LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES"], "fr_FR.UTF-8")
    for arguments in (["check", "-"], ["check", "--help"], ["export", "7"]):
        plain = run(on_sqlite, *arguments, input=FAULTY)
        done = run(on_sqlite | french | {"PYTHONUTF8": "1"}, *arguments, input=FAULTY)
        assert (done.stdout, done.stderr) == (plain.stdout, plain.stderr)


def test_an_unknown_language_is_refused_with_the_known_ones(tmp_path):
    done = run(environment(tmp_path, T14_LANGUAGE="tlh"), "check", "-", input=FAULTY)
    assert (done.returncode, done.stdout) == (2, b"")
    assert ", ".join(i18n.languages()).encode() in done.stderr


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", "--help"],
        ["check"],
        ["check", "-", "--odd"],
        ["check", "-", "--adm"],
        ["check", "-", "--json=1"],
        ["check", "-", "--merge", "5", "--no-merge"],
        ["export", "seven"],
        ["odd"],
    ],
    ids=" ".join,
)
def test_argparse_s_own_words_are_translated(arguments, monkeypatch, capsys):
    from notices.cli import main

    printed = {}
    for language in ("es", ""):
        monkeypatch.setenv("T14_LANGUAGE", language)
        with pytest.raises(SystemExit) as ending:
            main(arguments)
        printed[language] = "".join(capsys.readouterr())
        assert ending.value.code == (0 if "--help" in arguments else 2)
    words = ["usage:", "positional", "show this", "are required", "unrecognized", "expected one"]
    words += ["ignored explicit", "not allowed", "invalid"]
    assert sum(word in printed[""] for word in words) >= 2
    assert not [word for word in words if word in printed["es"]]


def test_json_differs_only_in_its_sentences(tmp_path):
    found = {}
    for language in ("en", "fr"):
        env = speaking(environment(tmp_path), language)
        done = run(env, "check", "-", "--json", input=FAULTY)
        report = json.loads(done.stdout)
        messages = {finding.pop("message") for finding in report["findings"]}
        found[language] = done.returncode, report, messages
    assert found["fr"][:2] == found["en"][:2]
    assert len(found["fr"][2]) >= 2
    assert found["fr"][2].isdisjoint(found["en"][2])


def test_commands_with_a_database_speak_it_and_print_the_same_for_scripts(on_sqlite):
    env = speaking(on_sqlite, "fr")
    stored = run(env, "import", "-", "--adm", "AUS", input=as_csv(rows()))
    assert (stored.returncode, stored.stdout.strip()) == (0, b"1")
    message = said("fr", "Notices stored: %(count)s. The submission's number is:")
    assert message % {"count": 2} in stored.stderr.decode()
    assert run(env, "export", "1").stdout == EXPECTED
    refused = run(env, "adduser", "desk", input=b"short\n")
    assert refused.returncode == 2
    assert "mot de passe" in refused.stderr.decode()


def test_what_the_workbook_s_process_reports_is_translated(tmp_path):
    done = run(speaking(environment(tmp_path), "es"), "check", "-", input=b"PK\3\4 cut off")
    message = (
        "The file is damaged, or it is an archive or a document and no workbook. "
        "Open it in your spreadsheet program and save it as xlsx or CSV."
    )
    assert said("es", message) in done.stdout.decode()


@pytest.mark.parametrize("code_page", ["cp850", "cp1252"])
def test_french_stays_readable_in_a_windows_code_page(tmp_path, code_page):
    env = environment(tmp_path, T14_LANGUAGE="fr", PYTHONIOENCODING=code_page)
    content = FAULTY.replace(b"VHF-002", "Łœ\u202f\u2019".encode())
    done = run(env, "check", "-", "--encoding", "utf-8", input=content)
    assert (done.returncode, done.stderr) == (1, b"")
    printed = done.stdout.decode(code_page)
    assert said("fr", MISSING)[:8] in printed
    assert "\\u0141" in printed
    assert "\\u" not in printed.replace("\\u0141", "")
