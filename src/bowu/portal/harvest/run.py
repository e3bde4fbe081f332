"""One harvest, page by page. Each page is stored as it comes, so a break loses nothing."""

import hashlib
import re
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass, field, replace
from urllib.parse import quote

from lxml import etree

from bowu.indexer.importing.identity import LONGEST_ID, row_digest
from bowu.indexer.importing.run import check_collection_id
from bowu.indexer.progress import Progress, unwatched
from bowu.indexer.publishing.catching_up import catch_up
from bowu.indexer.readers.cleaning import clean
from bowu.indexer.readers.source import Cells
from bowu.indexer.recognition.choice import slug
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.site import Site
from bowu.indexer.store.database import now
from bowu.indexer.store.records import Change, State
from bowu.indexer.store.store import Store
from bowu.indexer.taxonomy.claims import claims_of
from bowu.portal.harvest.bookmark import bookmark_of
from bowu.portal.harvest.reading import cells_of
from bowu.portal.harvest.remote import (
    OAI,
    HarvestFailed,
    Refused,
    Remote,
    base_address,
    raise_refusal,
)
from bowu.portal.oai.repository import repository_name
from bowu.portal.web.visit import Audience, Portal

_MOST_IDLE_PAGES = 100
_DATESTAMP = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ")


@dataclass(frozen=True, slots=True)
class HarvestOptions:
    collection: str | None = None
    set: str = ""
    full: bool = False
    timeout: float = 60
    sleep: Callable[[float], None] = time.sleep


@dataclass
class HarvestReport:
    collection: str
    counts: Counter[str] = field(default_factory=Counter)
    failure: str = ""  # Why it stopped short.


def harvest(
    site: Site, url: str, options: HarvestOptions, progress: Progress = unwatched
) -> HarvestReport:
    address = base_address(url)
    named = f"{address.netloc.decode()} {address.path.removesuffix('/oai')} {options.set}"
    report = HarvestReport(options.collection or slug(named))
    check_collection_id(report.collection)
    with closing(Remote(url, options.timeout, options.sleep)) as remote:
        run = _Harvest(site, remote, str(address), options, report)
        try:
            for root in run.pages():
                run.keep(root)
                progress("Harvesting", report.counts["read"], None)
        except HarvestFailed as error:
            report.failure = f"{address}: {error}."
        finally:
            if run.has_written:
                with site.writing() as store:
                    catch_up(site, store, progress=progress)
    return report


class _Harvest:
    def __init__(
        self, site: Site, remote: Remote, url: str, options: HarvestOptions, report: HarvestReport
    ) -> None:
        self._site, self._remote, self._report = site, remote, report
        self._collection = report.collection
        audience = Audience(Portal.of(site))
        self._taxonomy = audience.holdings.taxonomy
        # Two sites that harvest each other would otherwise pass one record to and fro for ever.
        self._echo = quote(f"oai:{repository_name(audience)}:", safe="")
        with site.reading() as store:
            self._mark = bookmark_of(store, self._collection, url, options.set, options.full)
        self._name, self._is_whole = "", False
        self._seen: set[str] = set()
        self._reader: RecordReader | None = None
        self.has_written = False

    def pages(self) -> Iterator[etree._Element]:
        first = self._first_request()
        tokens: set[str] = set()
        may_restart, idle = True, 0
        while True:
            token, seen = self._mark.token, len(self._seen)
            root = self._remote.ask(
                {"verb": "ListRecords", "resumptionToken": token} if token else first
            )
            try:
                raise_refusal(root)
                if root.find(f"{OAI}ListRecords") is None:
                    raise HarvestFailed("its response has no list of records")
            except Refused as refusal:
                if refusal.code == "badResumptionToken" and token and may_restart:
                    self._mark, may_restart = replace(self._mark, token=""), False
                    tokens.clear()
                    self._seen.clear()
                    continue
                if refusal.code != "noRecordsMatch":
                    raise
            if not token:
                date = _text(root, "responseDate")
                self._mark = replace(
                    self._mark, began=date if _DATESTAMP.fullmatch(date) else now()
                )
                self._is_whole = "from" not in first
            following = _text(root, "ListRecords", "resumptionToken")
            tokens.add(token)
            if following and following in tokens:
                self._mark, self._is_whole = replace(self._mark, token=""), False
                yield root
                raise HarvestFailed("its resumption tokens go round in a loop")
            since = self._mark.since if following else self._mark.began
            self._mark = replace(self._mark, token=following, since=since)
            yield root
            if not following:
                return
            idle = idle + 1 if len(self._seen) == seen else 0
            if idle == _MOST_IDLE_PAGES:
                raise HarvestFailed(f"{idle} pages in a row brought no new record")

    def _first_request(self) -> dict[str, str]:
        root = self._remote.ask({"verb": "Identify"})
        raise_refusal(root)
        self._name = clean(_text(root, "Identify", "repositoryName"))[:80] or self._collection
        # Only a whole list shows what is gone from a repository that may forget its deletions.
        since = self._mark.since if _text(root, "Identify", "deletedRecord") != "no" else ""
        if "T" not in _text(root, "Identify", "granularity"):
            since = since[:10]
        given = {"verb": "ListRecords", "metadataPrefix": "oai_dc", "set": self._mark.set}
        return {name: value for name, value in (given | {"from": since}).items() if value}

    def keep(self, root: etree._Element) -> None:
        """The lock is held for a page, and never while the repository is waited for."""
        records = root.findall(f"{OAI}ListRecords/{OAI}record")
        with self._site.writing() as store, store.transaction():
            if self._collection not in store.collections.all():
                if not records and not self._mark.token:
                    return
                label = f"{self._name} {self._mark.set}".strip()
                notice = [f"這筆資料取自「{self._name}」。", f"Harvested from {self._name}."]
                about = {"label": label, "publisher": self._name, "notice": notice}
                store.collections.declare(self._collection, {"extends": "harvested", **about})
            self._reader = self._reader or RecordReader(
                self._site.profiles(store)[self._collection]
            )
            change = store.records.begin_change()
            for record in records:
                self._report.counts.update(("read", self._take(store, change, record)))
            if self._is_whole and self._seen and not self._mark.token:
                for id, (digest, _, state) in store.records.imported(self._collection).items():
                    if id not in self._seen and digest and state is not State.DELETED:
                        store.claims.set(store.records.drop(change, self._collection, id), ())
                        self._report.counts["removed"] += 1
            self._mark.save(store, self._collection)
        self.has_written = True

    def _take(self, store: Store, change: Change, record: etree._Element) -> str:
        identifier = clean(_text(record, "header", "identifier"))
        id = identifier
        if len(id) > LONGEST_ID:
            id = hashlib.blake2b(id.encode(), digest_size=16).hexdigest()
        self._seen.add(id)
        stored = store.records.get(self._collection, id)
        is_held = stored is not None and stored.state is not State.DELETED
        if record.find(f"{OAI}header[@status='deleted']") is not None:
            if is_held:
                store.claims.set(store.records.drop(change, self._collection, id), ())
            return "removed" if is_held else "unchanged"
        if self._echo in identifier or (stored and stored.changed_by):  # A cataloguer's work stays.
            return "unchanged"
        if (cells := self._cells(record, identifier)) is None:
            return "rejected"
        if stored and is_held and stored.cells == cells:
            return "unchanged"
        assert self._reader is not None
        digest = row_digest(cells, {})
        number = store.records.save(
            change, self._collection, id, cells, {}, State.PUBLISHED, digest
        )
        store.claims.set(number, claims_of(self._reader.read(cells)))
        return "updated" if is_held else "added"

    def _cells(self, record: etree._Element, identifier: str) -> Cells | None:
        asked = {"verb": "GetRecord", "metadataPrefix": "oai_dc", "identifier": identifier[:2000]}
        page = str(base_address(self._mark.url).copy_merge_params(asked))
        metadata = record.find(f"{OAI}metadata")
        cells = None if metadata is None else cells_of(metadata, self._taxonomy, page)
        return {**cells, "oai_identifier": identifier} if cells and identifier else None


def _text(node: etree._Element, *path: str) -> str:
    return (node.findtext("/".join(OAI + name for name in path)) or "").strip()
