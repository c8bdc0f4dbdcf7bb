"""What some tests need of the machine."""

import os

import pytest


def missing(what):
    """Skip a test that cannot run here. In CI, which installs everything, fail instead."""
    if os.environ.get("CI"):
        pytest.fail(f"{what} is not installed")
    pytest.skip(f"{what} is not installed")
