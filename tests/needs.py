"""Things that a test needs from the machine: skip where one is absent, but fail in CI."""

import os
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
SHARED = Path(os.environ.get("BOWU_SHARED", ROOT.parent / "shared"))


def absent(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def shared(relative):
    """A file of the shared material. Call it inside a test or fixture."""
    path = SHARED / relative
    if not path.exists():
        absent(f"needs ../shared/{relative}")
    return path


def program(*names):
    """The path of the first of these programs that is installed."""
    found = next(filter(None, map(shutil.which, names)), None)
    if not found:
        absent(f"needs {names[0]} on PATH")
    return found
