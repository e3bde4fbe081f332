"""CSV and xlsx: one row for each record, under its fields' labels."""

from collections.abc import Iterator

from bowu.indexer.importing.downloads import layout
from bowu.mappings.profile import Field, Language, Profile
from bowu.portal.downloads.cells import listed
from bowu.portal.downloads.export import Export
from bowu.portal.downloads.streams import Spool, spool
from bowu.portal.exchange import credit
from bowu.portal.exchange.lines import Lines
from bowu.portal.spreadsheets import csv_chunks, spooled, write_xlsx

_FIRST = (layout.COLLECTION, layout.ID)
_LAST = (
    *("bowu:title", "bowu:scientific_name", "bowu:date", "bowu:place"),
    *("bowu:latitude", "bowu:longitude", "bowu:absent", layout.WITHHELD),
    *(layout.PAGE, "bowu:licence", "bowu:citation", layout.PROFILE),
)

Columns = dict[str, tuple[str, dict[str, str]]]  # A field's key, its header, its codes in words.


def as_csv(export: Export) -> Iterator[bytes]:
    with spool() as rows:
        header = _fill(rows, export)
        yield from csv_chunks(header, rows.rows(header))


def as_xlsx(export: Export) -> Iterator[bytes]:
    with spool() as rows:
        header, title = _fill(rows, export), export.audience.t("downloads.sheet")
        yield from spooled(lambda file: write_xlsx(file, title, header, rows.rows(header)))


def as_crosswalk(standard: str, export: Export) -> Iterator[bytes]:
    """A CSV under a standard's own terms."""
    audience = export.audience
    terms: dict[str, None] = {}
    with spool() as rows:
        for record in export.records:
            lines = Lines(audience, record)
            crosswalk = lines.profile.crosswalks.get(standard, {})
            terms |= dict.fromkeys(crosswalk)
            cells = {
                term: layout.joined([text for line in given for text in lines.each(line, True)])
                for term, given in crosswalk.items()
            }
            about = {
                "Collection": record.collection,
                "Record ID": record.id,
                "Licence": credit.rights_of(audience, lines.profile, record),
                "Citation": credit.record_citation(audience, record),
            }
            rows.add(about | cells)
        header = ["Collection", "Record ID", *terms, "Licence", "Citation"]
        yield from csv_chunks(header, rows.rows(header))


def _fill(rows: Spool, export: Export) -> list[str]:
    """Gives the header: only the columns that some record fills."""
    language = export.audience.language
    columns: dict[str, Columns] = {}
    for record, profile, values, about in listed(export):
        if record.collection not in columns:
            columns[record.collection] = _columns(profile, language)
        row: dict[str, object] = {
            "bowu:title": record.title,
            "bowu:scientific_name": record.scientific_name,
            "bowu:date": record.date,
            "bowu:place": " | ".join(record.places),
            "bowu:absent": "absent" if record.absent else "",
            **dict(zip(("bowu:latitude", "bowu:longitude"), record.point, strict=False)),
            **about,
        }
        for key, (header, words) in columns[record.collection].items():
            if key in values:
                row[header] = layout.joined([words.get(value, value) for value in values[key]])
        rows.add(row)
    fields = (header for id in sorted(columns) for header, _ in columns[id].values())
    filled = filter(rows.columns.__contains__, (*fields, *_LAST))
    return list(dict.fromkeys((*_FIRST, *filled)))


def _columns(profile: Profile, language: Language) -> Columns:
    headers: dict[str, Field] = layout.headers_of(profile, language)
    return {f.key: (h, layout.code_words(profile, f, language)) for h, f in headers.items()}
