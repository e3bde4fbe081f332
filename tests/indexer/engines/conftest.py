from contextlib import ExitStack, closing

import pytest

from bowu.indexer.engines.opening import open_engine


@pytest.fixture
def reopen(tmp_path, elasticsearch_options):
    """Opens another engine on this test's index, as another process would."""
    options = elasticsearch_options()
    with ExitStack() as stack:
        yield lambda: stack.enter_context(closing(open_engine(tmp_path / "index", options)))


@pytest.fixture
def engine(reopen):
    return reopen()
