"""Django's settings. An installation changes them through the environment only."""

import os
from pathlib import Path
from urllib.parse import urlsplit

import dj_database_url
from csp.constants import NONE, SELF
from django.core.exceptions import ImproperlyConfigured
from xstatic.pkg import leaflet

from notices.data_folder import DATABASE_FILE
from notices.folders import secret_key, usable_data_folder
from notices.t14 import i18n
from notices.time_zone import office_zone

DATA_DIR = usable_data_folder()
_PACKAGE = Path(__file__).resolve().parent
# A wheel holds these inside the package; a checkout has them beside it.
_ASSETS = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
DOCS_DIR = _ASSETS / "docs"

DEBUG = False
SECRET_KEY = os.environ.get("T14_SECRET_KEY") or secret_key(DATA_DIR)
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]"]

_address = urlsplit(os.environ.get("T14_URL", ""))
IS_SHARED = bool(_address.geturl())
"""Whether a login is needed even before there is an account."""
IS_BEHIND_PROXY = IS_SHARED
if IS_SHARED:
    if (
        _address.scheme not in ("http", "https")
        or not _address.hostname
        or _address.path.strip("/")
    ):
        raise ImproperlyConfigured("Set T14_URL to an address such as https://t14.example.org.")
    ALLOWED_HOSTS.append(_address.hostname)
    CSRF_TRUSTED_ORIGINS = [f"{_address.scheme}://{_address.netloc}"]
if _address.scheme == "https":
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = ["^health/$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

try:
    _database = dj_database_url.parse(
        os.environ.get("DATABASE_URL") or "sqlite://", conn_max_age=600, conn_health_checks=True
    )
except ValueError:
    raise ImproperlyConfigured(
        "Set DATABASE_URL to an address such as postgresql://user:password@host/name."
    ) from None
if not os.environ.get("DATABASE_URL"):
    _database["NAME"] = str(DATA_DIR / DATABASE_FILE)
if "sqlite" in _database["ENGINE"]:
    _database["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 600,  # a save waits for the largest import; see static/js/patience.js
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; "
        "PRAGMA journal_size_limit=16000000",
    }
DATABASES = {"default": _database}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

INSTALLED_APPS = [
    "notices",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "bootstrap",
    "crispy_forms",
    "crispy_bootstrap5",
    "csp",
    "django_htmx",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "notices.middleware.LanguageMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    # Before the CSRF check, which reads the whole body.
    "notices.middleware.AccessMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "notices.middleware.WorkMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "notices.urls"
TEMPLATES = [
    {
        "BACKEND": "notices.languages.Templates",
        "DIRS": [_ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "notices.templatetags",
            ],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.messages.context_processors.messages",
                "notices.access.context",
                "notices.languages.context",
            ],
        },
    }
]
CRISPY_ALLOWED_TEMPLATE_PACKS = CRISPY_TEMPLATE_PACK = "bootstrap5"

STATIC_URL = "/static/"
STATICFILES_DIRS = [_ASSETS / "static", ("leaflet", leaflet.BASE_DIR)]
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 0  # browsers ask again, so that an upgrade never meets an old script

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [NONE],
        "script-src": [SELF],
        "style-src": [SELF],
        "img-src": [SELF, "data:"],
        "connect-src": [SELF],
        "form-action": [SELF],
        "base-uri": [NONE],
        "frame-ancestors": [NONE],
    }
}
# Other programs on localhost share its cookies.
SESSION_COOKIE_NAME = "t14_session"
CSRF_COOKIE_NAME = "t14_csrf"
CSRF_FAILURE_VIEW = "notices.views.errors.csrf_failure"
MESSAGE_STORAGE = "django.contrib.messages.storage.cookie.CookieStorage"
DATA_UPLOAD_MAX_MEMORY_SIZE = 400_000_000  # AccessMiddleware allows it only where files arrive
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5_000

LOGIN_URL = "login"
LOGIN_REDIRECT_URL = LOGOUT_REDIRECT_URL = "home"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = 0.25  # hours
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False  # trying again must not prolong it
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_RESET_ON_SUCCESS = True
AXES_CLIENT_IP_CALLABLE = "notices.access.client_address"
AXES_LOCKOUT_CALLABLE = "notices.views.errors.locked_out"
AXES_VERBOSE = False

LANGUAGE_CODE = i18n.ENGLISH
LANGUAGES = [(code, code) for code in i18n.languages()]
LANGUAGE_COOKIE_NAME = "t14_language"
LANGUAGE_COOKIE_AGE = 400 * 24 * 3600  # the longest that browsers allow
LANGUAGE_COOKIE_SAMESITE = "Lax"
TIME_ZONE = office_zone()
USE_TZ = True

LOG_FILE = DATA_DIR / "t14.log"
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"timed": {"format": "%(asctime)s %(levelname)s %(name)s %(message)s"}},
    "handlers": {
        "console": {"class": "logging.StreamHandler", "formatter": "timed", "level": "ERROR"},
        "file": {
            # Not WatchedFileHandler, which raises on a full disk and so hides our message.
            "class": "logging.FileHandler",
            "filename": LOG_FILE,
            "encoding": "utf-8",
            "delay": True,
            "formatter": "timed",
        },
    },
    "root": {"handlers": ["console", "file"], "level": "WARNING"},
    "loggers": {"waitress.queue": {"level": "ERROR"}},
}
