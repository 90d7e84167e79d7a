import signal
from pathlib import Path

import pandas as pd
import pytest

import troupe


@pytest.fixture(autouse=True)
def time_limit():
    signal.signal(signal.SIGALRM, lambda *_: pytest.fail("the test hangs"))
    signal.alarm(90)
    yield
    signal.alarm(0)


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).resolve().parents[2] / "examples"


@pytest.fixture
def harbour(examples):
    return troupe.read(examples / "harbour.csv")


@pytest.fixture
def path_of():
    """Makes the path through some names."""

    def make(names, dtype=object, **flags):
        series = pd.Series(names, dtype=dtype).array
        return troupe.from_pandas(pd.DataFrame({"a": series[:-1], "b": series[1:]}), **flags)

    return make
