import subprocess

import pytest

from tests.processes import environment

from .test_start import DESKTOP


def box(folder, **variables):
    """What a start says that fails on a faulty table."""
    (folder / "areas.csv").write_text("nonsense")
    env = environment(folder, T14_LANGUAGE="", LC_ALL="", LC_MESSAGES="", PYTHONUTF8="1")
    ended = subprocess.run(DESKTOP, env=env | variables, capture_output=True, timeout=120)
    assert ended.returncode == 2
    return ended.stderr.decode()


@pytest.mark.parametrize(
    ("variables", "opening"),
    [
        ({"LANG": "fr_SN.UTF-8"}, "In fr."),
        ({"LANG": "fr_SN.UTF-8", "T14_LANGUAGE": "es"}, "In es."),
        ({"LANG": "de_DE.UTF-8"}, "T14 Composer could not start."),
    ],
)
def test_a_box_follows_the_setting_or_else_the_computer(tmp_path, variables, opening):
    for code in ("fr", "es"):
        (tmp_path / f"{code}.po").write_text(
            f'msgid "T14 Composer could not start."\nmsgstr "In {code}."\n'
        )
    assert box(tmp_path, **variables).startswith(opening)


def test_a_faulty_catalogue_is_named_with_its_remedy(tmp_path):
    (tmp_path / "fr.po").write_text('msgid "Check"\nmsgstr "Contrôler"\n', "cp1252")
    said = box(tmp_path, LANG="fr_FR.UTF-8")
    assert str(tmp_path / "fr.po") in said
    assert "UTF-8. Correct the file" in said
    assert "whoever installed" not in said
