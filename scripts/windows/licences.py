"""One file with the licence of everything in the bundle."""

import re
import sys
from importlib import metadata
from pathlib import Path

from .packages import SITE_PACKAGES

LICENCE_FILE = re.compile(r"(?i)licen[cs]e|copying|notice\b")


def write(program: Path) -> None:
    python = program / "LICENSE.txt"
    parts = [_part("Python", python.read_text("utf-8"))]
    python.unlink()  # by its name and place it would pass for the product's
    packages = metadata.distributions(path=[str(program / SITE_PACKAGES)])
    for package in sorted(packages, key=lambda package: package.name.lower()):
        parts.append(_part(f"{package.name} {package.version}", _licence_of(package)))
    # The wheels that carry these libraries leave their licences out.
    for path in sorted(Path(__file__).with_name("licence_texts").iterdir()):
        parts.append(_part(path.stem, path.read_text("utf-8")))
    launcher = _licence_of(metadata.distribution("distlib"))
    parts.append(_part("distlib, whose launcher is bin\\t14.exe", launcher))
    (program / "Licences.txt").write_text("".join(parts), "utf-8", newline="\r\n")


def _licence_of(package: metadata.Distribution) -> str:
    texts = []
    for file in package.files or []:
        path = Path(str(file.locate()))
        if LICENCE_FILE.match(path.name) and path.suffix != ".py" and path.is_file():
            texts.append(path.read_text("utf-8", errors="replace"))
    if not texts:  # the wheel has no licence file, so its own statement stands in
        for field in ("License-Expression", "License"):
            texts += package.metadata.get_all(field, [])
    if not texts:
        sys.exit(f"{package.name} states no licence, so it cannot be bundled.")
    return "\n\n".join(texts)


def _part(title: str, text: str) -> str:
    return f"{'=' * 78}\n{title}\n{'=' * 78}\n\n{text.strip()}\n\n"
