"""A program written against a release keeps working."""

import json
import pkgutil
from pathlib import Path

import pytest

from tests.stored.public_names import addresses, parameters

RELEASES = sorted(Path(__file__).parent.glob("stored/*/public.json"))


def takes_the_same(then, now):
    """Parameters may be added at the end or become optional, and nothing else."""
    kept = all(new in (old, f"{old}?") for old, new in zip(then, now, strict=False))
    return kept and len(now) >= len(then) and all(new.endswith("?") for new in now[len(then) :])


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.parent.name)
def test_every_function_class_and_address_of_a_release_is_kept(release):
    public = json.loads(release.read_text())
    changed = {
        name: now
        for name, then in public["callables"].items()
        if not takes_the_same(then, now := parameters(pkgutil.resolve_name(name)))
    }
    assert not changed
    assert set(public["addresses"]) <= set(addresses())
