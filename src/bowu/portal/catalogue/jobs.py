"""An uploaded file on its way in. Its state is on disk, so that any worker can tell of it."""

import logging
import re
import secrets
import shutil
import threading
import time
from dataclasses import asdict, dataclass
from itertools import islice
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, Self

import orjson
from filelock import BaseFileLock, FileLock, Timeout

from bowu.errors import BowuError
from bowu.indexer.site import Site
from bowu.portal.importing.problem_sheet import write_problems

if TYPE_CHECKING:
    from bowu.indexer.importing.report import ImportReport, SourceReport

KEPT_SECONDS = 7 * 24 * 3600
RUNNING = ("checking", "importing")
_TOKEN = re.compile(r"[0-9a-f]{32}")
_UNSAFE = re.compile(r'[\x00-\x1f<>:"|?*]')
_MOST_SHOWN = 100


@dataclass(frozen=True)
class Job:
    """Its `step` goes from checking to checked, importing and done; or to failed."""

    site: Site
    token: str

    @classmethod
    def receive(cls, site: Site, file: IO[bytes], name: str, **terms: Any) -> Self:
        """`terms` are its `owner`, `collection`, `replace` and `overwrite_edits`."""
        _clear_old(site.folder / "uploads")
        job = cls(site, secrets.token_hex(16))
        name = _UNSAFE.sub("_", re.split(r"[/\\]", name)[-1]).strip(" .")[-60:] or "upload"
        (job.folder / "file").mkdir(parents=True)
        with (job.folder / "file" / name).open("wb") as kept:
            shutil.copyfileobj(file, kept)
        job._write({"name": name, "step": "received", **terms})
        job._start("received", "checking")
        return job

    @classmethod
    def find(cls, site: Site, token: str) -> Self | None:
        job = cls(site, token)
        return job if _TOKEN.fullmatch(token) and (job.folder / "state.json").exists() else None

    @property
    def folder(self) -> Path:
        return self.site.folder / "uploads" / self.token

    @property
    def problems_path(self) -> Path:
        return self.folder / "problems.xlsx"

    def state(self) -> dict[str, Any]:
        """Whoever runs a job holds its lock, so a free lock means that their server stopped."""
        state = self._read()
        if state["step"] in RUNNING and (lock := self._lock(wait=0)):
            try:
                state = self._read()
            finally:
                lock.release()
            if state["step"] in RUNNING:
                state["step"] = "interrupted"
        return state

    def confirm(self) -> None:
        """Once only, however often the button is pressed."""
        self._start("checked", "importing")

    def _start(self, expected: str, step: str) -> None:
        if lock := self._lock(wait=1):
            if (state := self._read())["step"] != expected:
                lock.release()
                return
            self._write(state := state | {"step": step, "progress": None})
            threading.Thread(target=self._run, args=(state, lock), daemon=True).start()

    def _run(self, state: dict[str, Any], lock: BaseFileLock) -> None:
        # The readers and their libraries are loaded by the first who uploads.
        from bowu.indexer.importing.run import ImportOptions, NotIndexedYet, import_files

        is_dry = state["step"] == "checking"
        path = self.folder / "file" / state["name"]
        options = ImportOptions(
            collection=state["collection"] or None,
            replace=state["replace"],
            overwrite_edits=state["overwrite_edits"],
            dry_run=is_dry,
            confirm=lambda question: True,  # The dry run has shown how many go.
        )

        def note(phase: str, done: int, total: int | None) -> None:
            self._write(state | {"progress": [phase.partition(" ")[0].lower(), done, total]})

        outcome: dict[str, Any] = {"step": "failed", "error": ""}
        try:
            report = import_files(self.site, [path], options, note)
            outcome = self._summary(report) | {"step": "checked" if is_dry else "done"}
        except NotIndexedYet as error:
            outcome = self._summary(error.report) | {"step": "waiting"}
        except (BowuError, OSError) as error:
            outcome["error"] = str(error).replace(f"{path.parent}/", "")
        except Exception:
            logging.getLogger("bowu").exception("An upload could not be imported")
        finally:
            self._write(state | outcome)
            lock.release()
        if outcome["step"] != "checked":
            path.unlink(missing_ok=True)

    def _summary(self, report: "ImportReport") -> dict[str, Any]:
        write_problems(report.problems, self.problems_path)
        return {
            "counts": report.counts,
            "problems": [asdict(each) for each in islice(report.problems, _MOST_SHOWN)],
            "problem_count": len(report.problems),
            "sources": [self._source(each) for each in report.sources],
        }

    def _source(self, source: "SourceReport") -> dict[str, Any]:
        fields = self.site.library().resolve(source.recognition.declaration).by_key
        return {
            "name": source.name,
            "collection": source.collection,
            "columns": [
                {"header": c.header, "public": c.public, **fields[c.key].label.model_dump()}
                for c in source.recognition.columns
            ],
            "preview": [[each.id, each.title] for each in source.preview],
        }

    def _lock(self, wait: float) -> BaseFileLock | None:
        lock = FileLock(self.folder / "running.lock", thread_local=False)
        try:
            lock.acquire(timeout=wait)
        except Timeout:
            return None
        return lock

    def _read(self) -> dict[str, Any]:
        state: dict[str, Any] = orjson.loads((self.folder / "state.json").read_bytes())
        return state

    def _write(self, state: dict[str, Any]) -> None:
        (next_state := self.folder / "state.next").write_bytes(orjson.dumps(state))
        next_state.replace(self.folder / "state.json")


def _clear_old(uploads: Path) -> None:
    for folder in uploads.glob("*"):
        if _TOKEN.fullmatch(folder.name) and folder.stat().st_mtime < time.time() - KEPT_SECONDS:
            shutil.rmtree(folder, ignore_errors=True)
