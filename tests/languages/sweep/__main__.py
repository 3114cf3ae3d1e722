"""Takes the tour on the empty installation in T14_DATA_DIR, and prints what it saw as JSON.

It has a process of its own because the languages are found once, at the start.
"""

import json
import os
import sys

import django
from django.test.utils import override_settings, setup_test_environment


def main(language):
    os.environ["DJANGO_SETTINGS_MODULE"] = "notices.settings"
    django.setup()
    setup_test_environment()
    from . import drafts, files, register, upkeep
    from .visitor import Visitor

    visitor = Visitor(language)
    with override_settings(PASSWORD_HASHERS=["django.contrib.auth.hashers.MD5PasswordHasher"]):
        for stage in (*drafts.STAGES, *files.STAGES, *register.STAGES, *upkeep.STAGES):
            visitor.own_words = set()
            stage(visitor)
    seen = {name: sorted(filter(None, getattr(visitor, name))) for name in _COUNTED}
    print(json.dumps(seen | {"english": visitor.english}))


_COUNTED = ("routes", "templates", "codes")
main(sys.argv[1])
