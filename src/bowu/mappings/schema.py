"""The index schema, from which the Tantivy schema and the Elasticsearch mapping are generated."""

from enum import Enum, StrEnum


class Storage(Enum):
    TEXT = "text"  # Ready tokens joined by spaces; positions and frequencies are kept.
    TERM = "term"  # Exact values to match.
    FACET = "facet"  # Exact values to match and to count.
    INTEGER = "integer"  # One value, for ranges.
    FLOAT = "float"  # One value, for ranges.
    ORDER = "order"  # One string to sort by, in code point order.


class IndexField(StrEnum):
    storage: Storage

    def __new__(cls, name: str, storage: Storage) -> "IndexField":
        member = str.__new__(cls, name)
        member._value_ = name
        member.storage = storage
        return member

    NAME = "name", Storage.TEXT  # The record's own names, title and number.
    ALIAS = "alias", Storage.TEXT  # Aliases, synonyms, and the names that it inherits.
    CONTEXT = "context", Storage.TEXT  # Classification and place.
    PROSE = "prose", Storage.TEXT
    EGG = "egg", Storage.TEXT
    LARVA = "larva", Storage.TEXT
    PUPA = "pupa", Storage.TEXT
    JUVENILE = "juvenile", Storage.TEXT
    ADULT = "adult", Storage.TEXT
    FIELDED = "fielded", Storage.TEXT  # Each token behind the mark of its profile field.

    EXACT_NAME = "exact_name", Storage.TERM
    EXACT_ALIAS = "exact_alias", Storage.TERM

    COLLECTION = "collection", Storage.FACET
    KIND = "kind", Storage.FACET
    UPPER_TAXON = "upper_taxon", Storage.FACET  # Kingdom to family.
    LOWER_TAXON = "lower_taxon", Storage.FACET  # Genus to subspecies.
    REGION = "region", Storage.FACET  # Counties.
    PLACE = "place", Storage.FACET  # Every other place: areas, townships, islands, countries.
    STAGE = "stage", Storage.FACET
    MONTH = "month", Storage.FACET
    YEAR = "year", Storage.FACET
    STATUS = "status", Storage.FACET
    CODED = "coded", Storage.FACET  # "field:value" of coded and faceted profile fields.
    RELATION = "relation", Storage.FACET  # "role:name" of host plants, nectar plants, predators.
    TRAIT = "trait", Storage.FACET
    CELL_COARSE = "cell_coarse", Storage.FACET  # Map grids.
    CELL_MEDIUM = "cell_medium", Storage.FACET
    CELL_FINE = "cell_fine", Storage.FACET

    LATITUDE = "latitude", Storage.FLOAT
    LONGITUDE = "longitude", Storage.FLOAT
    DATE_FROM = "date_from", Storage.INTEGER  # YYYYMMDD
    DATE_TO = "date_to", Storage.INTEGER
    ALTITUDE_FROM = "altitude_from", Storage.FLOAT  # Metres.
    ALTITUDE_TO = "altitude_to", Storage.FLOAT
    DEPTH_FROM = "depth_from", Storage.FLOAT  # Metres.
    DEPTH_TO = "depth_to", Storage.FLOAT
    SIZE_FROM = "size_from", Storage.FLOAT  # Millimetres.
    SIZE_TO = "size_to", Storage.FLOAT

    BY_DEFAULT = "by_default", Storage.ORDER
    BY_CHINESE = "by_chinese", Storage.ORDER
    BY_LATIN = "by_latin", Storage.ORDER
    BY_CLASSIFICATION = "by_classification", Storage.ORDER
    BY_DATE = "by_date", Storage.ORDER
    BY_NUMBER = "by_number", Storage.ORDER
