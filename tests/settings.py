"""The product's settings, on a throwaway data folder."""

import atexit
import os
import shutil
import tempfile
import time

_folder = tempfile.mkdtemp(prefix="t14-tests-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)
os.environ["T14_DATA_DIR"] = _folder
os.environ["DATABASE_URL"] = (
    os.environ["T14_TEST_POSTGRES"] if os.environ.get("T14_TEST_ON") else ""
)
os.environ.pop("T14_URL", None)
os.environ.pop("T14_LANGUAGE", None)
if hasattr(time, "tzset"):
    os.environ["TZ"] = "UTC"
    time.tzset()
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"  # Playwright leaves an event loop running

from notices.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
