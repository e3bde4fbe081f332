"""Records for the taxonomy's tests, written as keyword arguments."""

from functools import cache

from bowu.analyzers.ranks import Rank
from bowu.indexer.records.record import Record
from bowu.indexer.taxonomy.claims import claims_of
from bowu.mappings.profile import Profile

ROLES = [
    *("alias", "synonym", "former_name", "accepted_name", "author", "author_year", "taxon_rank"),
    *("taxon_id", "accepted_id", "named_in_prose", "endemic", "protected", "alien"),
]
FIELDS = [
    {"key": "name", "role": "name"},
    {"key": "latin", "role": "name"},
    *({"key": role, "role": role} for role in ROLES),
    *({"key": rank.replace("class", "klass"), "role": "lineage", "rank": rank} for rank in Rank),
]


@cache
def profile(kind, authority):
    fields = [{"label": field["key"], **field} for field in FIELDS]
    name = f"{kind}-{authority}"
    return Profile(name=name, label=name, kind=kind, authority=authority, fields=fields)


def claims(kind, authority=0, **values):
    cells = {key: (value,) if isinstance(value, str) else value for key, value in values.items()}
    return claims_of(Record(profile(kind, authority), cells))


def listing(name="", **values):
    (claim,) = claims("species", name=name, **values)
    return claim


def specimen(name="", **values):
    (claim,) = claims("specimen", name=name, **values)
    return claim
