"""Word lists: tab-separated files in `data/`, which a site extends or replaces.

A site's list of the same name is read after the packaged one, so its rows win. If its first row
is `!replace`, the packaged rows are dropped. Blank lines and lines that start with `#` are skipped.
"""

import hashlib
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import ParamSpec, TypeVar, cast

PACKAGED = Path(__file__).parent / "data"

P = ParamSpec("P")
T = TypeVar("T")

_site_lists: dict[str, str] = {}
_forgetters: list[Callable[[], None]] = []


def read_list(name: str) -> list[list[str]]:
    """The rows of `name`.tsv, each as its cells."""
    own = _rows(_site_lists.get(name, ""))
    if own[:1] == [["!replace"]]:
        return own[1:]
    return _rows((PACKAGED / f"{name}.tsv").read_text(encoding="utf-8")) + own


def use_site_lists(lists: dict[str, str]) -> None:
    """Analyse with these lists (name to text) from now on, in this process."""
    if lists != _site_lists:
        _site_lists.clear()
        _site_lists.update(lists)
        forget_derived()


def forget_derived() -> None:
    for forget in _forgetters:
        forget()


def forget_with_lists(forget: Callable[[], None]) -> None:
    """Have a cache emptied whenever a list changes."""
    _forgetters.append(forget)


def derived(size: int | None = None) -> Callable[[Callable[P, T]], Callable[P, T]]:
    """Cache a function whose answer rests on word lists or folding, until a list changes."""

    def decorate(function: Callable[P, T]) -> Callable[P, T]:
        cached = lru_cache(maxsize=size)(function)
        forget_with_lists(cached.cache_clear)
        return cast(Callable[P, T], cached)

    return decorate


@derived()
def fingerprint() -> str:
    """Changes whenever any list does, so that an index built with other lists is rebuilt."""
    digest = hashlib.sha256(repr(sorted(_site_lists.items())).encode())
    for path in sorted(PACKAGED.glob("*.tsv")):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:16]


def _rows(text: str) -> list[list[str]]:
    lines = (line for line in text.splitlines() if line.strip() and not line.startswith("#"))
    return [[cell.strip() for cell in line.split("\t")] for line in lines]
