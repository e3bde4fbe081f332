"""The media folder: each file once, under its digest, with public copies made from it."""

import hashlib
import io
import os
import re
import tempfile
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Literal

from bowu.errors import BowuError
from bowu.indexer.media.recordings import without_tags

MediaKind = Literal["picture", "video", "sound", "link"]
Size = Literal["thumb", "large"]

MOST_PIXELS = 80_000_000
EDGES: dict[Size, int] = {"thumb": 480, "large": 1600}
KINDS: dict[str, MediaKind] = {
    **dict.fromkeys((".jpg", ".jpeg", ".png", ".gif", ".webp", ".tif", ".tiff", ".bmp"), "picture"),
    **dict.fromkeys((".mp4", ".m4v", ".webm", ".mov", ".ogv"), "video"),
    **dict.fromkeys((".mp3", ".m4a", ".wav", ".ogg", ".flac"), "sound"),
}
_SMALL_BYTES = 30_000
_STORED_NAME = re.compile(r"[0-9a-f]{32}\.[a-z0-9]{3,4}")


class UnusableMedia(BowuError):
    """A file is not the picture, video or sound that its name promises."""


def kind_of(name: str) -> MediaKind:
    return KINDS.get(_ending(name), "link")


@dataclass(frozen=True)
class MediaFolder:
    path: Path

    def keep(self, content: bytes, name: str) -> str:
        """Store a file, and give the name by which records refer to it."""
        stored = self.name_for(content, name)
        original = self.path / "originals" / stored[:2] / stored
        if not (original.exists() and self.public_file(stored, "large")):
            for size, copy in _public_copies(content, stored).items():
                _write(self._copy(stored, size), copy)
            _write(original, content)
        return stored

    def name_for(self, content: bytes, name: str) -> str:
        if kind_of(name) == "link":
            raise UnusableMedia(f"not a kind of file that Bowu shows ({', '.join(KINDS)})")
        return hashlib.sha256(content).hexdigest()[:32] + _ending(name)

    def public_file(self, stored: str, size: Size) -> Path | None:
        """What the public may fetch. An original, with its metadata, is never that."""
        if not _STORED_NAME.fullmatch(stored):
            return None
        path = self._copy(stored, size)
        return path if path.is_file() else None

    def _copy(self, stored: str, size: Size) -> Path:
        if kind_of(stored) != "picture":
            return self.path / "large" / stored[:2] / stored
        return self.path / size / stored[:2] / f"{stored.partition('.')[0]}.webp"


def _ending(name: str) -> str:
    return PurePosixPath(re.split(r"[?#]", name)[0]).suffix.lower()


def _public_copies(content: bytes, stored: str) -> dict[Size, bytes]:
    if kind_of(stored) == "picture":
        return _picture_copies(content)
    if (copy := without_tags(content, _ending(stored))) is None:
        raise UnusableMedia(f"not a {kind_of(stored)} file that can be read")
    return {"large": copy}


def _picture_copies(content: bytes) -> dict[Size, bytes]:
    """Upright, and written from the pixels alone, so that no position or other tag survives."""
    from PIL import Image, ImageOps

    copies = {}
    try:
        with Image.open(io.BytesIO(content)) as opened:
            if opened.width * opened.height > MOST_PIXELS:
                raise UnusableMedia(f"larger than {MOST_PIXELS:,} pixels")
            if _is_small_and_bare(content):
                opened.load()
                return dict.fromkeys(EDGES, content)
            picture = ImageOps.exif_transpose(opened).convert("RGBA")
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError) as error:
        raise UnusableMedia("not a picture that can be read") from error
    picture.info.clear()
    for size in reversed(EDGES):
        picture.thumbnail((EDGES[size], EDGES[size]))
        picture.save(buffer := io.BytesIO(), "WEBP", quality=82, method=1)
        copies[size] = buffer.getvalue()
    return copies


def _is_small_and_bare(content: bytes) -> bool:
    """A simple WebP is one chunk of pixels, with no room for a tag."""
    is_simple = content[8:15] == b"WEBPVP8" and content[15:16] in (b" ", b"L")
    pixels_end = 20 + int.from_bytes(content[16:20], "little")
    return is_simple and len(content) <= min(pixels_end + 1, _SMALL_BYTES)


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    Path(file.name).replace(path)
