import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from bowu.indexer.engines.tantivy import overlap
from bowu.indexer.engines.tantivy.overlap import begun


@pytest.fixture
def helper(monkeypatch):
    with ThreadPoolExecutor(1) as only:
        monkeypatch.setattr(overlap, "_HELPERS", only)
        yield only


def test_work_starts_before_its_result_is_wanted_and_its_error_is_raised_then(helper):
    started = threading.Event()

    def fail():
        started.set()
        raise ValueError("damaged")

    result = begun(fail)
    assert started.wait(30)
    with pytest.raises(ValueError, match="damaged"):
        result()


def test_a_search_does_not_queue_behind_another(helper):
    done = threading.Event()
    helper.submit(done.wait, 30)
    worker = begun(threading.current_thread)()
    done.set()
    assert worker is threading.current_thread()


def test_a_search_works_while_python_shuts_down(helper):
    helper.shutdown()
    assert begun(threading.current_thread)() is threading.current_thread()
