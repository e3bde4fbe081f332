"""The interface's words. Each feature's `messages.toml` holds `key = ["中文", "English"]`.

A third string is the English for a `count` other than one. Tables nest into dotted keys.
"""

import tomllib
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from bowu.mappings.profile import Language
from bowu.portal.features import feature_paths

DEFAULT_LANGUAGE: Language = "zh-Hant"


def say(key: str, language: Language, /, **values: object) -> str:
    chinese, *english = messages()[key]
    text = chinese if language != "en" else english[0 if values.get("count") == 1 else -1]
    return text.format(**values) if values else text


def read_language(given: str | None) -> Language | None:
    """Also `zh`, `zh-TW` and `en-GB`. None for a language that the interface lacks."""
    primary = (given or "zh").lower().replace("_", "-").partition("-")[0]
    return "en" if primary == "en" else DEFAULT_LANGUAGE if primary == "zh" else None


@cache
def messages() -> Mapping[str, list[str]]:
    found: dict[str, list[str]] = {}
    for path in feature_paths("messages.toml"):
        for key, words in _entries(tomllib.loads(path.read_text(encoding="utf-8"))):
            if key in found:
                raise ValueError(f"{path} declares the message {key} a second time")
            found[key] = words
    return found


def _entries(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, list[str]]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _entries(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value
