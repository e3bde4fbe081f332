"""A site: one data folder, and the engine that indexes it."""

import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from filelock import FileLock, Timeout
from pydantic import BaseModel, ValidationError

from bowu.analyzers.wordlists import use_site_lists
from bowu.errors import BowuError
from bowu.indexer.engines.engine import Engine
from bowu.indexer.engines.opening import open_engine
from bowu.indexer.media.folder import MediaFolder
from bowu.indexer.settings import Settings
from bowu.indexer.store.collections import StoredCollection
from bowu.indexer.store.database import open_database
from bowu.indexer.store.store import Store
from bowu.mappings.library import ProfileLibrary
from bowu.mappings.profile import Profile

Section = TypeVar("Section", bound=BaseModel)


class SiteBusy(BowuError):
    """Another import or edit is writing to the site."""


class Site:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.folder = settings.data.resolve()
        self.store_path = self.folder / "bowu.sqlite"
        self.media = MediaFolder(self.folder / "media")
        # Resolving a profile takes milliseconds, and every save needs them all.
        self._own_files: dict[Path, bytes] = {}
        self._resolved: dict[str, tuple[dict[str, Any], Profile]] = {}

    @cached_property
    def engine(self) -> Engine:
        return open_engine(self.folder / "index", self.settings.elasticsearch)

    def close(self) -> None:
        if "engine" in self.__dict__:
            self.engine.close()

    def library(self) -> ProfileLibrary:
        """The profiles as the site's files have them now."""
        return ProfileLibrary(self.folder)

    def profiles(self, store: Store) -> dict[str, Profile]:
        """Each stored collection's profile, by the collection's id."""
        own = (
            path for name in ("profiles", "codes") for path in self.folder.glob(f"{name}/*.toml")
        )
        files = {path: path.read_bytes() for path in own}
        if files != self._own_files:
            self._own_files, self._resolved = files, {}
        library, resolved, profiles = self.library(), self._resolved, {}
        for id, stored in store.collections.all().items():
            if id not in resolved or resolved[id][0] != stored.declaration:
                resolved[id] = stored.declaration, self._profile(library, stored)
            profiles[id] = resolved[id][1]
        return profiles

    def options(self, name: str, model: type[Section]) -> Section:
        """One table of `site.toml`, as the feature that owns it declares it."""
        path = self.folder / "site.toml"
        try:
            return model.model_validate(_read_toml(path).get(name, {}))
        except ValidationError as error:
            fault = error.errors()[0]
            key = ".".join(map(str, (name, *fault["loc"])))
            raise BowuError(f"{path}, {key}: {fault['msg']}") from error

    def word_lists(self) -> dict[str, str]:
        paths = sorted((self.folder / "wordlists").glob("*.tsv"))
        return {path.stem: _read_text(path) for path in paths}

    @contextmanager
    def reading(self) -> Iterator[Store]:
        """The store, as of its last finished change. A site that has none yet reads as empty."""
        path = self.store_path if self.store_path.exists() else Path(":memory:")
        with open_database(path) as database:
            yield Store(database)

    @contextmanager
    def writing(self, wait: float = -1) -> Iterator[Store]:
        """The store and the index, for one writer at a time. Others queue for `wait` seconds."""
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            lock = FileLock(self.folder / "writer.lock").acquire(timeout=wait, poll_interval=0.01)
        except Timeout:
            raise SiteBusy("Another import is writing to this site. Try again soon.") from None
        except OSError as error:
            raise BowuError(f"Cannot write to {self.folder}: {error.strerror}") from error
        with lock, open_database(self.store_path) as database:
            use_site_lists(self.word_lists())
            yield Store(database)

    def _profile(self, library: ProfileLibrary, collection: StoredCollection) -> Profile:
        """A site's profile that has the collection's name stands in for the stored one."""
        is_own = (self.folder / "profiles" / f"{collection.id}.toml").exists()
        if is_own and collection.declaration.get("extends") != collection.id:
            return library.load(collection.id)
        return library.resolve(collection.declaration)


def _read_text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError:
        raise BowuError(f"{path}: save this file as UTF-8") from None


def _read_toml(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(_read_text(path)) if path.exists() else {}
    except tomllib.TOMLDecodeError as error:
        raise BowuError(f"{path}: {error}") from error
