"""Finding the nodes that hang, so that requests go round them.

A dead node refuses at once. One that hangs stays in the cluster for half a minute, and until then
it also holds up each search that a sound node passes on to it.
"""

import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

from elasticsearch import ApiError, ConnectionTimeout, Elasticsearch, TransportError

# How long a node waits for the others. The client must wait longer for that node.
_NODES_WAIT = "1s"
ANSWER_SECONDS = 3.0
_REPEAT_SECONDS = 1.0


@dataclass(frozen=True, slots=True)
class Roll:
    silent: frozenset[str] = frozenset()  # Addresses.
    preference: str | None = None  # For the shards on nodes that answer, if there are others.

    @property
    def has_absences(self) -> bool:
        return bool(self.silent or self.preference)


class RollCall:
    """Nothing is asked until a request times out; from then on, until no node is silent."""

    def __init__(self, callers: Sequence[Elasticsearch]) -> None:
        """`callers` has a client for each address."""
        self.roll = Roll()
        self._callers = {each.transport.node_pool.get().base_url: each for each in callers}
        self._lock = threading.Lock()
        self._closed = threading.Event()

    @property
    def has_detour(self) -> bool:
        """Whether a request that timed out can now take another way."""
        roll = self.roll
        return roll.has_absences and len(roll.silent) < len(self._callers)

    def take(self) -> None:
        """Requests that time out together share one call."""
        if not self._lock.acquire(blocking=False):
            with self._lock:
                return
        try:
            if not self.roll.has_absences:
                self.roll = self._call()
                if self.roll.has_absences:
                    threading.Thread(target=self._repeat, name="roll-call", daemon=True).start()
        finally:
            self._lock.release()

    def close(self) -> None:
        self._closed.set()
        for caller in self._callers.values():
            caller.close()

    def _repeat(self) -> None:
        roll = self.roll
        try:
            while roll.has_absences and not self._closed.wait(_REPEAT_SECONDS):
                if (roll := self._call()).has_absences:
                    self.roll = roll
        except RuntimeError:  # The interpreter is ending, and starts no more threads.
            pass
        finally:
            self.roll = Roll()

    def _call(self) -> Roll:
        with ThreadPoolExecutor(len(self._callers)) as pool:
            answers = dict(zip(self._callers, pool.map(_ask, self._callers.values()), strict=True))
        silent = frozenset(address for address, answer in answers.items() if answer is None)
        partial = [each for each in answers.values() if each and each["_nodes"]["failed"]]
        present = sorted({node for each in partial for node in each["nodes"]})
        return Roll(silent, f"_prefer_nodes:{','.join(present)}" if present else None)


def _ask(caller: Elasticsearch) -> dict[str, Any] | None:
    """The nodes that this one can hear, or None if it is silent itself."""
    try:
        answer = caller.nodes.info(node_id="_all", metric="_none", timeout=_NODES_WAIT).body
    except ConnectionTimeout:
        return None
    except (ApiError, TransportError):  # It is dead, or the account may not monitor the cluster.
        return {}
    return answer if isinstance(answer, dict) and "_nodes" in answer else {}
