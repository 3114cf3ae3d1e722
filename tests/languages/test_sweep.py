"""No text stays English, on any page, in a language that only a catalogue has added."""

import ast
import json
import subprocess
import sys
from pathlib import Path

import pytest

from notices.t14.catalogue import CATALOGUE
from notices.urls import urlpatterns

from .sweep import pseudo
from .sweep.english import literals_in_script, unmarked_in_template

ROOT = Path(__file__).parents[2]
TEMPLATES = {
    path.relative_to(ROOT / "templates").as_posix(): path
    for path in ROOT.glob("templates/**/*.html")
}
# It is left out of the catalogue, to show that the tour would find a text that was never marked.
DECOY = "What comes next"


def test_the_tour_goes_everywhere_and_meets_no_english(on_sqlite):
    pseudo.write_catalogue(Path(on_sqlite["T14_DATA_DIR"]), without=[DECOY])
    tour = subprocess.run(
        [sys.executable, "-m", "tests.languages.sweep", pseudo.CODE],
        env=on_sqlite,
        cwd=ROOT,
        capture_output=True,
        text=True,
        errors="replace",
    )
    assert tour.returncode == 0, tour.stderr
    seen = json.loads(tour.stdout)
    assert seen["english"].pop(DECOY).endswith("/export/")
    assert seen["english"] == {}
    assert {route.name for route in urlpatterns} - set(seen["routes"]) == set()
    assert TEMPLATES.keys() - set(seen["templates"]) == set()
    # A page asks the question where the command line reports this finding.
    assert CATALOGUE.keys() - set(seen["codes"]) == {"needs-answer"}


def found_by(search, paths):
    assert paths
    return {path.name: found for path in paths if (found := search(path.read_text("utf-8")))}


def test_no_branch_of_a_template_has_unmarked_text():
    assert found_by(unmarked_in_template, list(TEMPLATES.values())) == {}


def test_no_script_has_a_text_of_its_own():
    assert found_by(literals_in_script, list(ROOT.glob("static/js/**/*.js"))) == {}


def messages_in_f_strings(source):
    return [
        call.lineno
        for string in ast.walk(ast.parse(source))
        if isinstance(string, ast.JoinedStr)
        for call in ast.walk(string)
        if isinstance(call, ast.Call)
        and ast.unparse(call.func).endswith(("_", "gettext"))
        and call.args
        and isinstance(call.args[0], ast.Constant)
    ]


def test_no_message_is_in_an_f_string_where_extraction_misses_it():
    assert found_by(messages_in_f_strings, list(ROOT.glob("notices/**/*.py"))) == {}


@pytest.mark.parametrize(
    ("search", "faulty", "sound"),
    [
        (unmarked_in_template, "{% if x %}<b>Save</b>{% endif %}", '<b>{{ _("Save") }}</b>'),
        (unmarked_in_template, '<a aria-label="Close">', "<a aria-label=\"{{ _('Close') }}\">"),
        (unmarked_in_template, '<p data-saved="Saved">', '<p data-key="area">'),
        (unmarked_in_template, "{{ a }}: {{ b }}", "{{ a }} km"),
        (unmarked_in_template, "“{{ a }}”", "{% blocktranslate %}“{{ a }}”{% endblocktranslate %}"),
        (literals_in_script, 'box.textContent = "Saved";', "box.textContent = words.saved;"),
        (literals_in_script, 'const text = "Try again";', '// "Try again"'),
        (literals_in_script, "say(`${count} rows`);", 'if (key === "Enter") say("");'),
        (literals_in_script, "count.toLocaleString()", "String(count)"),
        (messages_in_f_strings, "f\"{_('Saved')}\"", 'f"{_(label)}"'),
    ],
)
def test_each_search_can_fail(search, faulty, sound):
    assert search(faulty)
    assert not search(sound)
