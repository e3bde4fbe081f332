"""Tantivy's errors and panics, as messages."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from bowu.indexer.engines.engine import EngineUnavailable


def is_failure(error: BaseException) -> bool:
    # A Rust panic is no `Exception`, and its class cannot be imported.
    return isinstance(error, ValueError | OSError) or type(error).__name__ == "PanicException"


@contextmanager
def reported(folder: Path) -> Iterator[None]:
    try:
        yield
    except BaseException as error:
        if not is_failure(error):
            raise
        raise EngineUnavailable(
            f"The index in {folder} failed: {error}. "
            "Check the folder's permissions and free space, or rebuild the index."
        ) from error
