import os
import secrets
import shutil
from urllib.parse import urlsplit

import hypothesis
import pytest

from tests.processes import environment, run

hypothesis.settings.register_profile(
    "quick", derandomize=True, deadline=None, database=None, max_examples=150
)
hypothesis.settings.load_profile("quick")


@pytest.fixture(scope="session")
def empty_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("empty")
    assert run(environment(folder), "migrate").returncode == 0
    return folder


@pytest.fixture
def on_sqlite(tmp_path, empty_folder):
    """The environment of a fresh installation."""
    return environment(shutil.copytree(empty_folder, tmp_path / "data"))


@pytest.fixture
def on_postgres(tmp_path):
    server = os.environ.get("T14_TEST_POSTGRES")
    if not server:
        assert not os.environ.get("CI"), "PostgreSQL tests must not be skipped in CI"
        pytest.skip("T14_TEST_POSTGRES names no server")
    import psycopg

    name = f"t14_{secrets.token_hex(6)}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        env = environment(tmp_path / "postgres-data", urlsplit(server)._replace(path=name).geturl())
        assert run(env, "migrate").returncode == 0
        yield env
        connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(params=["sqlite", "postgres"])
def on_either(request):
    return request.getfixturevalue(f"on_{request.param}")
