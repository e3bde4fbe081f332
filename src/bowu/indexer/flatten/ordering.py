"""The strings that records sort by."""

import re

from bowu.analyzers.characters.strokes import sort_key
from bowu.analyzers.folding import fold
from bowu.analyzers.tokens import is_han
from bowu.analyzers.wordlists import derived
from bowu.indexer.flatten.inheritance import TAXA_KEPT, Inheritance
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.mappings.profile import Kind
from bowu.mappings.schema import IndexField

_KIND_ORDER = {kind.value: str(position) for position, kind in enumerate(Kind)}
_DIGITS = re.compile(r"\d+")
_LONGEST = 200


def sort_fields(public: PublicRecord, taxon: Inheritance | None) -> dict[IndexField, str]:
    latin = fold(public.scientific_name)
    kind = _KIND_ORDER[public.kind]
    pictured = "2"
    if public.media and (pictures := public.pictures):
        pictured = "0" if any(picture.file for picture in pictures) else "1"
    fields = {
        IndexField.BY_DEFAULT: f"{kind}{pictured}{latin or '~'}",
        IndexField.BY_CHINESE: _by_strokes(public.title),
        IndexField.BY_LATIN: latin,
        IndexField.BY_CLASSIFICATION: taxon and f"{'!'.join(taxon.upper + taxon.lower)} {kind}",
        IndexField.BY_DATE: public.date if public.date[:1].isdecimal() else "",
        # Padded, so that 9 comes before 10.
        IndexField.BY_NUMBER: _DIGITS.sub(lambda digits: digits[0].zfill(12), fold(public.id)),
    }
    return {field: value[:_LONGEST] for field, value in fields.items() if value}


@derived(TAXA_KEPT)
def _by_strokes(title: str) -> str:
    return sort_key(title[:20]) if any(map(is_han, title[:20])) else ""
