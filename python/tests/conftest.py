from pathlib import Path

import pytest

import farsight


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).resolve().parents[2] / "examples"


@pytest.fixture(scope="session")
def problem(examples):
    return farsight.read(examples / "example1.json")
