"""The index folder: a subfolder for each build, and a file that names the live one."""

import os
import re
import secrets
import shutil
from pathlib import Path

from filelock import FileLock
from tantivy import Index

from bowu.indexer.engines.tantivy.failures import is_failure
from bowu.indexer.engines.tantivy.schema import IS_RECORD, schema

Stamp = tuple[int, int, int] | None

_LONGEST_MERGE_SECONDS = 3600
_NAME = re.compile(r"build-[0-9a-f]{12}")
# No memory, no permission, too many open files, a read-only disk: the index itself may be sound.
_MACHINE_FAULT = re.compile(r"(?:os error|code:|Errno) (?:12|13|23|24|30)\b")


def stamp(path: str) -> Stamp:
    """Differs whenever the file has been replaced."""
    try:
        status = os.stat(path)  # noqa: PTH116 - twice as fast, and called for every page.
    except (FileNotFoundError, NotADirectoryError):
        return None
    return status.st_ino, status.st_mtime_ns, status.st_size


def open_index(build: Path) -> Index | None:
    """None if it is absent, damaged, or has another schema."""
    try:
        index = Index.open(str(build))
        index.config_reader("manual")
        if index.schema != schema():
            return None
        index.searcher().doc_freq(IS_RECORD, True)  # Some of a segment's files open only now.
    except BaseException as error:
        if not is_failure(error) or _MACHINE_FAULT.search(str(error)):
            raise
        return None
    return index


class Generations:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.pointer = str(folder / "live")

    def turn(self) -> FileLock:
        """Held from a writer's start to the end of its merges, which may outlast its caller."""
        path = self.folder / "turn.lock"
        return FileLock(path, _LONGEST_MERGE_SECONDS, thread_local=False, poll_interval=0.005)

    def live(self) -> Path | None:
        try:
            name = Path(self.pointer).read_text("ascii", errors="replace").strip()
        except (FileNotFoundError, NotADirectoryError):
            return None
        return self.folder / name if _NAME.fullmatch(name) else None

    def create(self) -> tuple[Path, Index]:
        build = self.folder / f"build-{secrets.token_hex(6)}"
        build.mkdir(parents=True)
        index = Index(schema(), str(build))
        index.config_reader("manual")
        return build, index

    def swap_in(self, build: Path) -> None:
        draft = self.folder / "live.new"
        with draft.open("w", encoding="ascii") as file:
            file.write(build.name)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(self.pointer)

    def clear_others(self) -> None:
        """Readers keep the files that they have mapped; what cannot go now goes next time."""
        live = self.live()
        for build in self.folder.glob("build-*"):
            if build != live and _NAME.fullmatch(build.name):
                shutil.rmtree(build, ignore_errors=True)
