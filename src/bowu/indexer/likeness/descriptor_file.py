"""One describer's descriptors, in a file that only grows, beside the pictures themselves.

It opens with the number of dimensions. Each row is a picture's digest and that many 16-bit floats.
A row cut short by a crash is ignored, and overwritten by the next.
"""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from bowu.indexer.likeness.describers import file_stem
from bowu.indexer.site import Site

if TYPE_CHECKING:
    from numpy.typing import NDArray

_HEADER = 4
_DIGEST = 32


def digest_of(stored: str) -> str:
    """A file in the media folder is named by its digest."""
    return stored.partition(".")[0]


@dataclass(frozen=True, slots=True)
class DescriptorFile:
    path: Path

    @classmethod
    def of(cls, site: Site, describer: str) -> "DescriptorFile":
        return cls(site.media.path / "descriptors" / f"{file_stem(describer)}.f16")

    @property
    def size(self) -> int:
        return self.path.stat().st_size if self.path.exists() else 0

    def read(self) -> tuple[dict[str, int], "NDArray[Any]"]:
        """Each digest's row, and the rows, which stay on disk until they are used."""
        import numpy as np

        dimensions, count = self._shape()
        if not count:
            return {}, np.empty((0, dimensions), np.float16)
        rows = np.memmap(self.path, _row_type(dimensions), "r", _HEADER, (count,))
        digests = rows["digest"].tolist()
        return {each.decode("latin-1"): row for row, each in enumerate(digests)}, rows["vector"]

    def append(self, described: Sequence[tuple[str, "NDArray[Any]"]]) -> None:
        """For the holder of the writer's lock."""
        import numpy as np

        if not described:
            return
        dimensions = len(described[0][1])
        rows = np.array(list(described), _row_type(dimensions))
        held, count = self._shape()
        self.path.parent.mkdir(parents=True, exist_ok=True)
        if held != dimensions:  # New, or another model under the old name. Readers keep theirs.
            self.path.unlink(missing_ok=True)
            self.path.write_bytes(dimensions.to_bytes(_HEADER, "little"))
            count = 0
        with self.path.open("r+b") as file:
            file.seek(_HEADER + count * rows.itemsize)
            file.write(rows.tobytes())
            file.flush()
            os.fsync(file.fileno())

    def _shape(self) -> tuple[int, int]:
        if (size := self.size) < _HEADER:
            return 0, 0
        with self.path.open("rb") as file:
            dimensions = int.from_bytes(file.read(_HEADER), "little")
        return dimensions, (size - _HEADER) // (_DIGEST + 2 * dimensions)


def _row_type(dimensions: int) -> list[Any]:
    return [("digest", f"S{_DIGEST}"), ("vector", "<f2", (dimensions,))]
