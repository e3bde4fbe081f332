"""The indexes that a site offers, by their names in CQL."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from urllib.parse import unquote

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.ranks import Rank
from bowu.analyzers.tokens import exact_key
from bowu.indexer.engines.query import And, Keys, Or, Query, Terms
from bowu.indexer.flatten.public_record import document_key
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.crosswalks import DUBLIN_CORE, keys_in, usual
from bowu.mappings.profile import Kind, Profile, Role
from bowu.mappings.schema import IndexField
from bowu.portal.exchange.credit import publisher_of, rights_of
from bowu.portal.exchange.dublin_core import DCMI_TYPES
from bowu.portal.search.filter import filters_of
from bowu.portal.search.reading.nodes import Meaning, Meeting
from bowu.portal.search.scopes import EVERYWHERE, NAMES, Scope, scope_named
from bowu.portal.sru.diagnostics import Code, Diagnostic
from bowu.portal.sru.indexes import AllRecords, Dates, Index, Lookup, Taxa, Values, Words
from bowu.portal.sru.terms import Term
from bowu.portal.web.visit import Audience

# A name without a prefix is looked for in this order.
CONTEXT_SETS = {
    "dc": "info:srw/cql-context-set/1/dc-v1.1",
    "cql": "info:srw/cql-context-set/1/cql-v1.2",
    "dwc": "http://rs.tdwg.org/dwc/terms/",
    "bowu": "urn:x-bowu:cql-context-set",
    "rec": "info:srw/cql-context-set/2/rec-1.1",
}
RANKS = (Rank.KINGDOM, Rank.PHYLUM, Rank.CLASS, Rank.ORDER, Rank.FAMILY, Rank.GENUS)
FILTERS = ("collection", "kind", "region", "stage", "month", "status")

_BY_IDENTIFIER = {uri: name for name, uri in CONTEXT_SETS.items()} | {
    "info:srw/cql-context-set/1/cql-v1.1": "cql",
    "http://purl.org/dc/elements/1.1/": "dc",
}
_OTHER_NAMES = {
    **dict.fromkeys(("cql.anywhere", "cql.allindexes", "cql.anyindexes"), "cql.serverchoice"),
    **{"cql.keywords": "cql.serverchoice", "rec.id": "rec.identifier", "dc.author": "dc.creator"},
}
_ROLES = {"creator": Role.CREATOR, "rights": Role.LICENCE, "subject": Role.LINEAGE}
_KINDS_BY_TYPE = {"physicalobject": Kind.SPECIMEN, "event": Kind.OBSERVATION}
_MEDIA_BY_TYPE = {name.lower(): kind for kind, name in DCMI_TYPES.items()}


class Catalogue:
    def __init__(self, audience: Audience) -> None:
        self.audience, self.holdings = audience, audience.holdings
        names = Words(NAMES, holds_names=True)
        self.indexes: dict[str, Index] = {
            "cql.serverChoice": Words(EVERYWHERE, holds_names=True),
            "cql.allRecords": AllRecords(),
            **{f"dc.{element}": self._element(element) for element in DUBLIN_CORE},
            **{"dwc.scientificName": names, "dwc.vernacularName": names, "bowu.taxon": Taxa()},
            **{f"dwc.{rank}": Taxa(rank) for rank in RANKS},
            **{f"bowu.{name}": Values(name) for name in FILTERS},
            "rec.identifier": Lookup(self._identified),
        }
        self._spelled = {name.lower(): name for name in self.indexes}

    def find(self, written: str, prefixes: Mapping[str, str]) -> tuple[str, Index]:
        """`prefixes` holds the query's own assignments; "" is its default set."""
        prefix, _, name = written.lower().partition(".") if "." in written else ("", "", written)
        if prefix in prefixes:
            sets = [_BY_IDENTIFIER.get(prefixes[prefix], "")]
        else:
            sets = [{"srw": "cql"}.get(prefix, prefix)] if prefix else list(CONTEXT_SETS)
        if sets[0] not in CONTEXT_SETS:
            raise Diagnostic(Code.UNSUPPORTED_CONTEXT_SET, prefixes.get(prefix, prefix))
        for full in (f"{each}.{name.lower()}" for each in sets):
            if full == "cql.resultsetid":
                raise Diagnostic(Code.RESULT_SETS_NOT_SUPPORTED)
            if known := self._spelled.get(_OTHER_NAMES.get(full, full)):
                return known, self.indexes[known]
        if "bowu" in sets and (scope := scope_named(self.holdings, name)):
            return f"bowu.{name}", Words(scope)
        raise Diagnostic(Code.UNSUPPORTED_INDEX, written)

    def _element(self, element: str) -> Index:
        """Searched in the fields that crosswalks put there, and wherever its like is indexed."""
        if element == "date":
            return Dates()
        own = Scope(keys=tuple(dict.fromkeys((key, None) for key in self._keys(element))))
        like = {"title": "name", "description": "description", "coverage": "place"}.get(element)
        scope = own | ((like and scope_named(self.holdings, like)) or Scope())
        if element == "coverage":  # The index's context also holds the classification.
            scope = Scope(keys=scope.keys)
        more: Mapping[str, Callable[[Term], Query]] = {
            "subject": partial(Taxa().query, self.holdings),
            "identifier": lambda term: self._identified(term.literal),
            "coverage": self._placed,
            "type": self._typed,
        }

        def also(term: Term) -> Query:
            fixed = self._said_of_whole_collections(element, term)
            return Or((fixed, more[element](term))) if element in more else fixed

        if element == "identifier":
            return _Identifiers(scope, also)
        return Words(scope, also, holds_names=element == "title")

    def _keys(self, element: str) -> Iterator[str]:
        for profile in self.holdings.collections.values():
            keys = [key for line in _lines(profile, element) for key in keys_in(line)]
            keys += profile.id_fields if element == "identifier" else ()
            roles = [_ROLES[element]] if element in _ROLES else []
            roles += (Role.COUNTRY, Role.COUNTY, Role.TOWNSHIP) if element == "coverage" else ()
            keys += (field.key for role in roles for field in profile.with_role(role))
            fields = (profile.by_key[key] for key in keys if key in profile.by_key)
            yield from (field.key for field in fields if field.search or field.advanced)

    def _said_of_whole_collections(self, element: str, term: Term) -> Query:
        found, wanted = [], exact_key(term.masked)
        for id, profile in self.holdings.collections.items():
            lines = [line for line in _lines(profile, element) if not keys_in(line)]
            lines += [publisher_of(self.audience, profile)] if element == "publisher" else []
            lines += [rights_of(self.audience, profile)] if element == "rights" else []
            found += [id] if wanted and any(wanted in exact_key(line) for line in lines) else []
        return Terms(IndexField.COLLECTION, tuple(found))

    def _identified(self, text: str) -> Query:
        """By its id, as `collection/id`, or by the address of its page."""
        keys = [document_key(id, text) for id in self.holdings.collections]
        return Keys((*keys, text, unquote(text.partition("/records/")[2])))

    def _placed(self, term: Term) -> Query:
        places = gazetteer().expand(term.literal) or gazetteer().find(term.literal)
        return filters_of(self.holdings)["region"].query([place.key for place in places])

    def _typed(self, term: Term) -> Query:
        word = exact_key(term.literal)
        if word in _MEDIA_BY_TYPE:
            media = Terms(IndexField.KIND, (Kind.MEDIA,))
            return And((media, Terms(IndexField.STATUS, (_MEDIA_BY_TYPE[word],))))
        texts = tuple(kind for kind in Kind if kind not in (*_KINDS_BY_TYPE.values(), Kind.MEDIA))
        return Terms(
            IndexField.KIND, texts if word == "text" else (_KINDS_BY_TYPE.get(word, word),)
        )


class _Identifiers(Words):
    """`==` is the whole of an id, which is no name."""

    relations = Index.relations

    def matching(self, holdings: Holdings, relation: str, term: Term) -> Meaning:
        if relation == "==" and self.also and not term.has_masks:
            return Meeting(self.also(term))
        return super().matching(holdings, "adj" if relation in ("=", "==") else relation, term)


def _lines(profile: Profile, element: str) -> tuple[str, ...]:
    return tuple((profile.crosswalks.get("dublin_core") or usual("dublin_core")).get(element, ()))
