"""Two people on one server, each in a language of their own."""

import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from html import unescape

from notices.t14 import i18n
from tests.processes import Visitor, environment, run, serving
from tests.samples import channel, notice_file

NOT_ALLOCATED = "Check the frequency and the class. If they are right, see RR 4.4 and 11.36."
MISSING = "A required item is missing"
PAGES = {
    "/notices/1/": NOT_ALLOCATED,
    "/submissions/1/export/": NOT_ALLOCATED,
    "/submissions/1/review/": MISSING,
    "/changes/": "Imported",
}
IMPORT_EVERYTHING = """
import importlib, pkgutil, django, notices
from django.utils.translation import trans_real
from notices.t14 import i18n

def note(message):
    print(message)
    return message

i18n.use_translator(note)
django.setup()
import django.contrib.auth.forms  # which does so with a text that we never show
trans_real.gettext = note
django.utils.translation._trans.gettext = note
for module in pkgutil.walk_packages(notices.__path__, "notices."):
    if not module.name.endswith(("__main__", ".wsgi")):
        importlib.import_module(module.name)
print("done")
"""


def test_each_gets_findings_in_their_own_language(on_sqlite):
    content = notice_file(channel(1, t_freq_assgn="1090"), channel(2, t_addr_code=None))
    run(on_sqlite, "import", "-", input=content, check=True)
    languages = i18n.languages()
    wordings = {}
    for language in languages:
        with i18n.speaking(language):
            wordings[language] = {path: i18n.gettext(text) for path, text in PAGES.items()}

    def visit(language):
        visitor = Visitor(port)
        for path in PAGES:
            page = unescape(visitor.get(path, **{"Accept-Language": language}).body.decode())
            text = re.sub(r"<[^>]*>", "", page)
            assert [each for each in languages if wordings[each][path] in text] == [language], path

    with serving(on_sqlite) as (_process, port), ThreadPoolExecutor(6) as threads:
        list(threads.map(visit, languages[::-1] * 4))


def test_nothing_is_translated_while_a_module_loads(tmp_path):
    """Many load on first use, and would keep the language of that user."""
    env = environment(tmp_path, DJANGO_SETTINGS_MODULE="notices.settings")
    done = subprocess.run([sys.executable, "-c", IMPORT_EVERYTHING], env=env, capture_output=True)
    assert done.stdout.decode().splitlines() == ["done"], done.stderr.decode()
