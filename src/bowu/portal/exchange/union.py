"""The union catalogue (聯合目錄): the envelope round each record's lines, and their quality."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bowu.indexer.flatten.public_record import PublicRecord
from bowu.mappings.crosswalks import keys_in
from bowu.portal.exchange import xml
from bowu.portal.exchange.credit import page_address, picture_addresses
from bowu.portal.exchange.dublin_core import DC, MANDATORY, dublin_core
from bowu.portal.records.display import profile_of
from bowu.portal.web.visit import Audience

# What is missing from a code table and is a word already does no harm.
_BARE_CODE = re.compile(r"[A-Za-z]{0,2}[\d.-]+[A-Za-z]?|[A-Za-z]|[A-Z]{2,3}")


class Fault(NamedTuple):
    collection: str
    id: str
    kind: str  # missing or code
    subject: str  # The element, or the field's label.
    value: str = ""


def union_xml(audience: Audience, records: Iterable[PublicRecord]) -> Iterator[str]:
    """The whole envelope. We have no copy of the catalogue's DTD: fit it to that here."""
    yield xml.DECLARATION + xml.opening("records", {"xmlns:dc": DC}) + "\n"
    for record in records:
        elements = dublin_core(audience, record)
        parts = [xml.element(f"dc:{name}", "\n".join(lines)) for name, lines in elements.items()]
        parts.append(xml.element("page", page_address(audience, record)))
        parts += [xml.element("image", image) for image in picture_addresses(audience, record)]
        content = "".join(f"\n  {part}" for part in parts) + "\n"
        yield xml.parent("record", content, {"collection": record.collection, "id": record.id})
        yield "\n"
    yield "</records>\n"


def faults(audience: Audience, record: PublicRecord) -> list[Fault]:
    """Mandatory elements that it lacks, and codes that would go out undecoded."""
    elements, profile = dublin_core(audience, record), profile_of(audience, record)
    where = record.collection, record.id
    found = [Fault(*where, "missing", name) for name in MANDATORY if name not in elements]
    crosswalk = profile.crosswalks.get("dublin_core", {})
    exported = {key for lines in crosswalk.values() for line in lines for key in keys_in(line)}
    for field in profile.fields:
        if field.codes and (field.key in exported or not crosswalk):
            table = profile.code_tables.get(field.codes, {})
            unknown = (value for value in record.values.get(field.key, ()) if value not in table)
            bare = filter(_BARE_CODE.fullmatch, unknown)
            found += [Fault(*where, "code", field.label.zh, value) for value in bare]
    return found
