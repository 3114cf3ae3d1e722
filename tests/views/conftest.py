import pytest


@pytest.fixture(autouse=True)
def _with_database(db):
    pass
