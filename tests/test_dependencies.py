"""Ranges are published, and constraints.txt pins a version within each."""

import tomllib
from itertools import chain
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parent.parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
PUBLISHED = [
    Requirement(line)
    for line in chain(PROJECT["dependencies"], *PROJECT["optional-dependencies"].values())
]


def pinned_versions():
    versions = {}
    for line in (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            pin = Requirement(line)
            [exactly] = pin.specifier
            assert exactly.operator == "=="
            versions[canonicalize_name(pin.name)] = exactly.version
    return versions


def test_no_exact_pin_keeps_a_patch_out():
    assert [str(each) for each in PUBLISHED if "==" in str(each.specifier)] == []


def test_each_dependency_is_pinned_within_its_range():
    versions = pinned_versions()
    for each in PUBLISHED:
        assert versions[canonicalize_name(each.name)] in each.specifier, each
