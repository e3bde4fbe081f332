"""The count that a rebuilt index must reach before it is swapped in."""

from bowu.indexer.engines.engine import EngineUnavailable


class Tally:
    """The keys that were put and not deleted, as hashes, which take half the memory."""

    def __init__(self) -> None:
        self._hashes: set[int] = set()

    def __contains__(self, key: str) -> bool:
        return hash(key) in self._hashes

    def add(self, key: str) -> None:
        self._hashes.add(hash(key))

    def discard(self, key: str) -> None:
        self._hashes.discard(hash(key))

    def confirm(self, found: int) -> None:
        if found != len(self._hashes):
            raise EngineUnavailable(
                f"The new index holds {found:,} records, not {len(self._hashes):,}, "
                "so the old one stays in use. Rebuild it again."
            )
