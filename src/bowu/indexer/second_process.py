"""Long work on the other core.

Not `multiprocessing`: forking is unsafe in a server, and spawning reruns a caller's script.
If the parent dies, the process ends at its next read or write.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import IO, Any, Generic, TypeVar

from bowu.analyzers.wordlists import use_site_lists
from bowu.errors import BowuError
from bowu.indexer.bulk import in_bulk

Question = TypeVar("Question")
Answer = TypeVar("Answer")


def has_second_core() -> bool:
    return (os.cpu_count() or 1) > 1


class SecondProcess(Generic[Question, Answer]):
    """Take each answer before asking again, or both processes may wait on full pipes."""

    def __init__(self, questions: IO[bytes], answers: IO[bytes]) -> None:
        self._questions, self._answers = questions, answers

    def ask(self, question: Question) -> None:
        with suppress(BrokenPipeError):  # The next answer says why.
            _send(question, self._questions)

    def answers(self) -> Iterator[Answer]:
        try:
            while (answer := pickle.load(self._answers)) is not None:
                if isinstance(answer, BowuError):
                    raise answer
                yield answer
        except (EOFError, pickle.UnpicklingError):
            raise BowuError("The process that was sharing the work ended early.") from None


@contextmanager
def second_process(
    work: Callable[[Iterator[Question]], Iterator[Answer]], word_lists: dict[str, str]
) -> Iterator[SecondProcess[Question, Answer]]:
    """Run `work`, which must be fit to pickle, until the block ends."""
    command = [sys.executable, "-P", "-c", f"from {__name__} import serve_parent; serve_parent()"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdin and process.stdout
        try:
            _widen(process.stdin, process.stdout)
            with suppress(BrokenPipeError):
                _send((work, word_lists), process.stdin)
            yield SecondProcess(process.stdin, process.stdout)
        finally:
            process.kill()
            with suppress(BrokenPipeError):
                process.stdin.close()


def serve_parent() -> None:
    with (
        suppress(BrokenPipeError, EOFError, KeyboardInterrupt, pickle.UnpicklingError),
        open(sys.stdout.fileno(), "wb", closefd=False) as parent,
        in_bulk(),
    ):
        received = iter(lambda: pickle.load(sys.stdin.buffer), None)
        work, word_lists = next(received)
        use_site_lists(word_lists)
        try:
            for answer in work(received):
                _send(answer, parent)
            _send(None, parent)
        except BowuError as error:
            _send(BowuError(str(error)), parent)


def _widen(*pipes: IO[bytes]) -> None:
    """With room for a whole batch, its writer need not wait while it is unpickled."""
    if sys.platform == "linux":
        import fcntl

        for pipe in pipes:
            with suppress(OSError):
                fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, 1 << 20)


def _send(message: Any, stream: IO[bytes]) -> None:
    stream.write(pickle.dumps(message))
    stream.flush()
