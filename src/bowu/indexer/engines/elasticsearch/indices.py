"""A site's indices on the cluster: one for each build, and an alias that names the live one."""

import hashlib
import re
import secrets
import time

import orjson

from bowu.errors import BowuError
from bowu.indexer.engines.elasticsearch.connection import Connection
from bowu.indexer.engines.opening import ElasticsearchOptions
from bowu.mappings.elasticsearch_mapping import mapping, settings

_PREFIX = re.compile(r"[a-z0-9][a-z0-9._-]{0,199}")
_READERS_SECONDS = 1.0
_POLL_SECONDS = 0.2


class Indices:
    def __init__(self, connection: Connection, options: ElasticsearchOptions) -> None:
        if not _PREFIX.fullmatch(options.prefix):
            raise BowuError(
                f"The index prefix {options.prefix!r} must start with a small letter or a digit, "
                "and hold only those, '.', '-' and '_'."
            )
        self._connection = connection
        self._options = options
        # The alias carries a digest of the mapping, so an index with another one is not found.
        digest = hashlib.sha256(orjson.dumps(mapping(), option=orjson.OPT_SORT_KEYS)).hexdigest()
        self.alias = f"{options.prefix}-live-{digest[:8]}"
        # Exact, since the site "bowu" must leave alone the indices of "bowu-build".
        self._own_alias = re.compile(re.escape(options.prefix) + r"-live-[0-9a-f]{8}")
        self._own_index = re.compile(re.escape(options.prefix) + r"-build-[0-9a-f]{12}")

    def create(self) -> str:
        """Without replicas: copying its files afterwards costs less than indexing twice."""
        name = f"{self._options.prefix}-build-{secrets.token_hex(6)}"
        chosen = settings(self._options.shards, replicas=0)
        self._connection.patient.indices.create(
            index=name, mappings=mapping(), settings=chosen | {"refresh_interval": -1}
        )
        return name

    def replicate(self, name: str) -> None:
        """Ready a full build for visitors. A replica for which there is no node is not awaited."""
        client, replicas = self._connection.patient, self._options.replicas
        if replicas:
            client.indices.flush(index=name)
        live = {"refresh_interval": None, "number_of_replicas": replicas}
        client.indices.put_settings(index=name, settings=live)
        while replicas and self._is_copying(name):
            time.sleep(_POLL_SECONDS)

    def swap_in(self, name: str) -> None:
        indices = self._connection.patient.indices
        removals = [
            {"remove": {"index": index, "alias": alias}}
            for index, aliases in self._builds().items()
            for alias in aliases
            if self._own_alias.fullmatch(alias)
        ]
        answer = indices.update_aliases(
            actions=[*removals, {"add": {"index": name, "alias": self.alias}}]
        )
        if not answer["acknowledged"]:
            raise self._connection.unavailable("did not confirm the new index. Rebuild it again.")

    def clear_others(self) -> None:
        """Delete builds with no alias. One that a scan is still reading goes next time."""
        for name, aliases in self._builds().items():
            if not aliases and self._falls_idle(name):
                self._connection.patient.indices.delete(index=name, ignore_unavailable=True)

    def _is_copying(self, name: str) -> bool:
        """The cluster's health would tell too, but only to an account that may monitor it."""
        shards = self._connection.patient.search_shards(index=name)["shards"]
        return any(copy["state"] == "INITIALIZING" for copies in shards for copy in copies)

    def _falls_idle(self, name: str) -> bool:
        deadline = time.monotonic() + _READERS_SECONDS
        while time.monotonic() < deadline:
            stats = self._connection.client.indices.stats(index=name, metric="search")
            if not stats["_all"]["total"].get("search", {}).get("open_contexts"):
                return True
            time.sleep(0.05)
        return False

    def _builds(self) -> dict[str, list[str]]:
        """From the master. `get_alias` is answered by any node, even one that is out of date."""
        pattern = f"{self._options.prefix}-build-*"
        found = self._connection.client.indices.get(index=pattern, features="aliases")
        return {
            name: list(entry["aliases"])
            for name, entry in found.body.items()
            if self._own_index.fullmatch(name)
        }
