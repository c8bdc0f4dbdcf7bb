import pytest

from grader.web.app import create_app


@pytest.fixture
def database_kind():
    """Pages do not depend on the kind of database, so one kind is enough here."""
    return "sqlite"


@pytest.fixture
def app(database):
    return create_app(database, with_demo=True)


@pytest.fixture
def client(app):
    return app.test_client()
