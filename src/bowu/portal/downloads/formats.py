"""Every format in which records leave, and which records each can hold."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from bowu.indexer.engines.query import Query
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.mappings.profile import Kind
from bowu.portal.downloads.archive import as_archive
from bowu.portal.downloads.checklist import as_package
from bowu.portal.downloads.export import Export
from bowu.portal.downloads.geojson import as_geojson
from bowu.portal.downloads.own_xml import as_xml
from bowu.portal.downloads.streams import encoded
from bowu.portal.downloads.tables import as_crosswalk, as_csv, as_xlsx
from bowu.portal.exchange import linked_data, references
from bowu.portal.exchange.darwin_core import is_listing, is_occurrence
from bowu.portal.exchange.union import union_xml
from bowu.portal.records.display import profile_of
from bowu.portal.web.visit import Audience

Writer = Callable[[Export], Iterator[bytes]]
Test = Callable[[Audience, PublicRecord], bool]

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@dataclass(frozen=True, slots=True)
class Format:
    suffix: str
    media_type: str
    write: Writer
    holds: str = "every record"
    # The first test that any record passes chooses the records.
    tests: tuple[Test, ...] = (lambda audience, record: True,)

    def records(self, audience: Audience, query: Query) -> Iterator[PublicRecord]:
        for test in self.tests:
            is_empty = True
            for record in filter(partial(test, audience), audience.holdings.scan(query)):
                is_empty = False
                yield record
            if not is_empty:
                return

    def can_hold(self, audience: Audience, record: PublicRecord) -> bool:
        return any(test(audience, record) for test in self.tests)


def _text(write: Callable[[Export], Iterable[str]]) -> Writer:
    return lambda export: encoded(write(export))


def _graph(write: Callable[[Iterable[linked_data.Node]], Iterator[str]]) -> Writer:
    return _text(lambda e: write(n for r in e.records for n in linked_data.nodes(e.audience, r)))


def _papers(suffix: str, media_type: str, write: Callable[[Audience, PublicRecord], str]) -> Format:
    writer = _text(lambda export: (write(export.audience, each) for each in export.records))
    return Format(
        suffix, media_type, writer, "literature", (lambda _, r: r.kind == Kind.LITERATURE,)
    )


def _crosswalk(standard: str) -> Format:
    return Format(
        "csv",
        "text/csv",
        partial(as_crosswalk, standard),
        f"collections whose profile has crosswalks.{standard}",
        (lambda audience, record: standard in profile_of(audience, record).crosswalks,),
    )


FORMATS = {
    "xlsx": Format("xlsx", _XLSX, as_xlsx),
    "csv": Format("csv", "text/csv", as_csv),
    "dwca": Format(
        "zip",
        "application/zip",
        as_archive,
        "occurrences, or else taxa",
        (lambda _, record: is_occurrence(record), lambda _, record: is_listing(record)),
    ),
    "geojson": Format(
        "geojson",
        "application/geo+json",
        _text(as_geojson),
        "records with coordinates that are not absences",
        (lambda _, record: bool(record.point) and not record.absent,),
    ),
    "coldp": Format(
        "zip",
        "application/zip",
        as_package,
        "records of a taxon that are not absences",
        (lambda _, record: bool(record.taxa) and not record.absent,),
    ),
    "ris": _papers("ris", "application/x-research-info-systems; charset=utf-8", references.ris),
    "bibtex": _papers("bib", "application/x-bibtex; charset=utf-8", references.bibtex),
    "species2000": _crosswalk("species2000"),
    "nbn": _crosswalk("nbn"),
    "union": Format("xml", "application/xml", _text(lambda e: union_xml(e.audience, e.records))),
    "xml": Format("xml", "application/xml", _text(as_xml)),
    "jsonld": Format("jsonld", "application/ld+json", _graph(linked_data.json_ld)),
    "turtle": Format("ttl", "text/turtle", _graph(linked_data.turtle)),
    "rdfxml": Format("rdf", "application/rdf+xml", _graph(linked_data.rdf_xml)),
}
