"""The product and its dependencies, as Windows wheels, without what is never used."""

import io
import re
import shutil
import subprocess
import sys
import zipfile
from importlib import metadata, resources
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from .interpreter import SERIES

ROOT = Path(__file__).resolve().parents[2]
SITE_PACKAGES = Path("Lib", "site-packages")
# Later releases call ucrtbase.crealf, which Wine 10 lacks.
NUMPY_FOR_WINE = "numpy==2.2.1"
WINDOWS = {
    "os_name": "nt",
    "sys_platform": "win32",
    "platform_system": "Windows",
    "platform_machine": "AMD64",
    "python_version": SERIES,
    "python_full_version": f"{SERIES}.0",
    "extra": "",
}
# pip judges a dependency's marker by the computer that it runs on, so these must be named.
ONLY_ON_WINDOWS = ["colorama", "tzdata"]
# An office may add any of these with a catalogue in its data folder.
LANGUAGES_OF_THE_ITU = {"ar", "en", "es", "fr", "ru", "zh_Hans"}
UNUSED = [
    "bin",
    "fontawesome",
    "jquery",
    "django/contrib/admin",
    "django/contrib/admindocs",
    "django/contrib/flatpages",
    "django/contrib/gis",
    "django/contrib/humanize",
    "django/contrib/redirects",
    "django/contrib/sitemaps",
    "django/contrib/syndication",
    "numpy/_core/include",
    "numpy/f2py",
    "numpy/**/tests",
    "psutil/tests",
    "shapely/tests",
    "geographiclib/test",
    "bootstrap/static/bootstrap/js",
    "bootstrap/static/bootstrap/css/bootstrap-*",
    "django_htmx/static/django_htmx/ext",
    "xstatic/pkg/leaflet/data/leaflet-src*",
    "**/__pycache__",
    "**/*.map",
    "**/*.pyi",
    "**/*.lib",
    "*.whl",
    "*.dist-info/direct_url.json",
]


def install(program: Path, work: Path, *, for_wine: bool) -> None:
    site = program / SITE_PACKAGES
    build = [sys.executable, "-m", "hatchling", "build", "--target=wheel", "--directory", str(work)]
    subprocess.run(build, cwd=ROOT, check=True, stdout=subprocess.DEVNULL)
    pins = (ROOT / "constraints.txt").read_text("utf-8")
    if for_wine:
        pins = re.sub(r"(?m)^numpy==.*", NUMPY_FOR_WINE, pins)
    constraints = work / "constraints.txt"
    constraints.write_text(pins, "utf-8")
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-compile", "--no-warn-conflicts"]
    pip += ["--platform=win_amd64", f"--python-version={SERIES}", "--only-binary=:all:"]
    pip += [f"--target={site}", f"--constraint={constraints}", "--root-user-action=ignore"]
    subprocess.run([*pip, next(work.glob("t14_composer-*.whl")), *ONLY_ON_WINDOWS], check=True)
    if lacking := missing_dependencies(site):
        sys.exit(f"Windows also needs {', '.join(lacking)}. Add that to ONLY_ON_WINDOWS.")
    trim(site)
    _write_command(program / "bin" / "t14.exe")
    shutil.copy(Path(__file__).with_name("user_path.py"), program / "Lib")


def missing_dependencies(site: Path) -> list[str]:
    installed = list(metadata.distributions(path=[str(site)]))
    needed = set()
    for package in installed:
        for requirement in map(Requirement, package.requires or []):
            if not requirement.marker or requirement.marker.evaluate(WINDOWS):
                needed.add(canonicalize_name(requirement.name))
    return sorted(needed - {canonicalize_name(package.name) for package in installed})


def trim(site: Path) -> None:
    for pattern in UNUSED:
        for path in list(site.glob(pattern)):
            if path.is_dir():
                shutil.rmtree(path)
            else:
                path.unlink()
    for catalogue in list(site.glob("**/*.po")):
        if not catalogue.is_relative_to(site / "notices"):  # only ours are read as text
            catalogue.unlink()
    languages = LANGUAGES_OF_THE_ITU | {path.name for path in site.glob("notices/locale/*")}
    for messages in list(site.glob("**/locale/*/LC_MESSAGES")):
        if messages.parent.name not in languages:
            shutil.rmtree(messages.parent)


def _write_command(target: Path) -> None:
    """The launcher that pip makes for a command, but finding Python from its own place.

    A batch file would not do: cmd.exe reads its arguments again, and acts on a & in a file's name.
    """
    script = io.BytesIO()
    with zipfile.ZipFile(script, "w") as archive:
        archive.writestr("__main__.py", "import notices.__main__\n")
    launcher = resources.files("distlib").joinpath("t64.exe").read_bytes()
    target.parent.mkdir()
    target.write_bytes(launcher + b"#!<launcher_dir>\\..\\python.exe\r\n" + script.getvalue())
