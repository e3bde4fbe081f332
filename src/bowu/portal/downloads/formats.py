"""Every format in which records leave, and which records each can hold."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain

from bowu.indexer.engines.query import And, Query, Terms
from bowu.indexer.flatten.facts import ABOUT_A_TAXON
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.mappings.profile import Kind
from bowu.mappings.schema import IndexField
from bowu.portal.downloads.archive import as_archive
from bowu.portal.downloads.checklist import as_package
from bowu.portal.downloads.export import Export
from bowu.portal.downloads.geojson import as_geojson
from bowu.portal.downloads.own_xml import as_xml
from bowu.portal.downloads.streams import encoded
from bowu.portal.downloads.tables import as_crosswalk, as_csv, as_xlsx
from bowu.portal.exchange import linked_data, references
from bowu.portal.exchange.darwin_core import is_occurrence
from bowu.portal.exchange.union import union_xml
from bowu.portal.records.display import profile_of
from bowu.portal.spreadsheets import XLSX_TYPE
from bowu.portal.web.visit import Audience

Writer = Callable[[Export], Iterator[bytes]]
Test = Callable[[Audience, PublicRecord], bool]


@dataclass(frozen=True, slots=True)
class Share:
    """The records that a format can hold. The engine picks the kinds, so few others are read."""

    kinds: tuple[Kind, ...] = ()  # With none, any kind.
    test: Test = lambda audience, record: True

    def records(self, audience: Audience, query: Query) -> Iterator[PublicRecord]:
        narrowed = And((query, Terms(IndexField.KIND, self.kinds))) if self.kinds else query
        return filter(partial(self.test, audience), audience.holdings.scan(narrowed))

    def has(self, audience: Audience, record: PublicRecord) -> bool:
        return (not self.kinds or record.kind in self.kinds) and self.test(audience, record)


OCCURRENCES = Share((Kind.SPECIMEN, Kind.OBSERVATION, Kind.MEDIA), lambda _, r: is_occurrence(r))
TAXA = Share(ABOUT_A_TAXON)


@dataclass(frozen=True, slots=True)
class Format:
    suffix: str
    media_type: str
    write: Writer
    holds: str = "every record"
    shares: tuple[Share, ...] = (Share(),)  # It holds the first that has any record.

    def records(self, audience: Audience, query: Query) -> Iterator[PublicRecord]:
        for share in self.shares:
            records = share.records(audience, query)
            if first := next(records, None):
                return chain([first], records)
        return iter(())

    def can_hold(self, audience: Audience, record: PublicRecord) -> bool:
        return any(share.has(audience, record) for share in self.shares)


def _text(write: Callable[[Export], Iterable[str]]) -> Writer:
    return lambda export: encoded(write(export))


def _graph(write: Callable[[Iterable[linked_data.Node]], Iterator[str]]) -> Writer:
    return _text(lambda e: write(n for r in e.records for n in linked_data.nodes(e.audience, r)))


def _papers(suffix: str, media_type: str, write: Callable[[Audience, PublicRecord], str]) -> Format:
    writer = _text(lambda export: (write(export.audience, each) for each in export.records))
    return Format(suffix, media_type, writer, "literature", (Share((Kind.LITERATURE,)),))


def _crosswalk(standard: str) -> Format:
    return Format(
        "csv",
        "text/csv",
        partial(as_crosswalk, standard),
        f"collections whose profile has crosswalks.{standard}",
        (Share(test=lambda audience, record: standard in profile_of(audience, record).crosswalks),),
    )


FORMATS = {
    "xlsx": Format("xlsx", XLSX_TYPE, as_xlsx),
    "csv": Format("csv", "text/csv", as_csv),
    "dwca": Format(
        "zip",
        "application/zip",
        as_archive,
        "occurrences where there are any (dwca-taxa holds the species)",
        (OCCURRENCES, TAXA),
    ),
    "dwca-taxa": Format("zip", "application/zip", as_archive, "species and other taxa", (TAXA,)),
    "geojson": Format(
        "geojson",
        "application/geo+json",
        _text(as_geojson),
        "records with coordinates that are not absences",
        (Share(test=lambda _, record: bool(record.point) and not record.absent),),
    ),
    "coldp": Format(
        "zip",
        "application/zip",
        as_package,
        "records of a taxon that are not absences",
        (Share(test=lambda _, record: bool(record.taxa) and not record.absent),),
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
