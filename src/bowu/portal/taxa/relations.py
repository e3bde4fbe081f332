"""Who feeds on what, and who is hunted by whom: from fields that list names, and from prose."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from bowu.analyzers.feeding import names_listed, read_foods
from bowu.analyzers.ranks import Rank
from bowu.analyzers.tokens import exact_key
from bowu.indexer.engines.engine import Request
from bowu.indexer.engines.query import And, Everything, Keys, Or, Phrase, Query, Terms
from bowu.indexer.flatten.facets import RELATIONS, relation_value
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.flatten.text import STAGE_FIELDS
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxon, Taxonomy
from bowu.mappings.profile import FieldType, Role
from bowu.mappings.schema import IndexField
from bowu.portal.search.subsets import ACCOUNTS

# Every sentence that `read_foods` takes holds one of these tokens.
_CUES = ("食", "吃", "蜜", "寄主", "host", "feed", "feeds", "eat", "eats", "nectar")
_DESCRIPTIVE = (None, Role.DIET, Role.NAMED_IN_PROSE, Role.APPEARANCE)
_MOST_LOOKED_UP = 2_000


@dataclass(frozen=True, slots=True)
class Mention:
    """One name in one relation: a listed value of any number of records, or one's sentence."""

    name: str
    plants: tuple[str, ...]  # The keys of the taxa that bear the name.
    value: str = ""  # In the index's relation field; or else
    record: str = ""  # the key of the record that says so,
    sentence: str = ""  # in these words.


class Relations:
    """Built once for each state of the index: `holdings.derived(Relations)`."""

    def __init__(self, holdings: Holdings) -> None:
        self._taxonomy = holdings.taxonomy
        self.written = _written_values(holdings)
        self._by_name: dict[tuple[Role, str], list[Mention]] = defaultdict(list)
        self._by_taxon: dict[tuple[Role, str], list[Mention]] = defaultdict(list)
        self._in_prose: dict[tuple[Role, str], list[Mention]] = defaultdict(list)
        for value, text in self.written.items():
            role = Role(value.partition(":")[0])
            for name in dict.fromkeys((text, *names_listed(text))):
                self._add(role, Mention(name, self._keys(role, name), value=value))
        cued = (Phrase(f, (c,)) for f in (IndexField.PROSE, *STAGE_FIELDS.values()) for c in _CUES)
        for record in holdings.scan(And((ACCOUNTS, Or(tuple(cued))))):
            for role, mention in self._said_by(holdings, record):
                self._add(role, mention)
                self._in_prose[role, record.key].append(mention)

    def mentions(self, role: Role, given: str) -> list[Mention]:
        """Of this name, and of any taxon at or under it. Failing that, of names that hold it."""
        key = _name_key(given)
        found = [*self.of_name(role, given)]
        for taxon in self._keys(role, given):
            found += self.under(role, taxon)
        if not found and key:
            holding = (m for (r, name), m in self._by_name.items() if r is role and key in name)
            found = [mention for each in holding for mention in each]
        return list(dict.fromkeys(found))

    def names(self, role: Role) -> list[str]:
        """Each name once, the most often given first."""
        each = [found for (its_role, _), found in self._by_name.items() if its_role is role]
        return [found[0].name for found in sorted(each, key=len, reverse=True)]

    def of_name(self, role: Role, name: str) -> list[Mention]:
        return self._by_name.get((role, _name_key(name)), [])

    def under(self, role: Role, taxon: str) -> list[Mention]:
        return self._by_taxon.get((role, taxon), [])

    def in_prose(self, role: Role, record: PublicRecord) -> list[str]:
        return [mention.name for mention in self._in_prose.get((role, record.key), ())]

    def _add(self, role: Role, mention: Mention) -> None:
        self._by_name[role, _name_key(mention.name)].append(mention)
        lines = (self._taxonomy.lineage(key) for key in mention.plants)
        for key in {taxon.key for line in lines for taxon in line}:
            self._by_taxon[role, key].append(mention)

    def _keys(self, role: Role, name: str) -> tuple[str, ...]:
        return tuple(taxon.key for taxon in bearers(self._taxonomy, role, name))

    def _said_by(self, holdings: Holdings, record: PublicRecord) -> Iterator[tuple[Role, Mention]]:
        profile = holdings.collections.get(record.collection)
        if profile is None or any(is_plant(self._taxonomy, key) for key in record.taxa):
            return
        for field in profile.fields:
            is_diet = field.role is Role.DIET
            if not (is_diet or (field.type is FieldType.PROSE and field.role in _DESCRIPTIVE)):
                continue
            for food in (f for text in record.values.get(field.key, ()) for f in read_foods(text)):
                role = Role.NECTAR_PLANT if food.use == "nectar" else Role.HOST_PLANT
                for name in self._parted(food.name):
                    plants = self._keys(role, name)
                    # Only a list of a larva's food is sure to hold nothing but plants.
                    if plants or (is_diet and food.use == "host"):
                        yield role, Mention(name, plants, record=record.key, sentence=food.sentence)

    def _parted(self, name: str) -> tuple[str, ...]:
        """蘭嶼牛皮消夾竹桃科 is a plant and its family, with nothing between them."""
        if name.endswith("科") and not self._taxonomy.find(name):
            for at in range(2, len(name) - 1):
                if self._taxonomy.find(name[at:]):
                    return name[:at], name[at:]
        return (name,)


def query_of(mentions: Iterable[Mention]) -> Query:
    """The records that hold any of these."""
    mentions = list(mentions)
    values = tuple(dict.fromkeys(each.value for each in mentions if each.value))
    records = tuple(dict.fromkeys(each.record for each in mentions if each.record))
    parts: list[Query] = [Terms(IndexField.RELATION, values)] if values else []
    return Or((*parts, Keys(records)) if records else tuple(parts))


def bearers(taxonomy: Taxonomy, role: Role, name: str) -> list[Taxon]:
    """The taxa that a name can mean in this role: 杜鵑 as a food is no bird."""
    wants_animal = role is Role.PREDATOR
    matches = [
        match
        for match in taxonomy.find(name)
        if is_plant(taxonomy, match.taxon.key) is not wants_animal
    ]
    return [match.taxon for match in matches if match.via == matches[0].via]


def is_plant(taxonomy: Taxonomy, key: str) -> bool:
    """Without a kingdom, botany's ending of a family's name tells."""
    line = taxonomy.lineage(key)
    if line and line[0].rank is Rank.KINGDOM:
        return line[0].latin == "Plantae" or line[0].chinese == "植物界"
    return any(taxon.latin.endswith(("aceae", "phyta", "opsida")) for taxon in line)


def _name_key(name: str) -> str:
    """柑橘, 柑橘類 and 柑橘屬 are one food."""
    key = exact_key(name)
    return key[:-1] if len(key) > 2 and key.endswith(("类", "属")) else key


def _written_values(holdings: Holdings) -> dict[str, str]:
    """Each value of the relation field that a page may show, as some record writes it."""
    [everything] = holdings.engine.search(Request(Everything(), count=(IndexField.RELATION,)))
    values = tuple(everything.counts.get(IndexField.RELATION, ()))
    written: dict[str, str] = {}

    def note(record: PublicRecord) -> None:
        profile = holdings.collections.get(record.collection)
        for role in RELATIONS:
            for field in profile.with_role(role) if profile else ():
                for text in filter(None, record.values.get(field.key, ())):
                    value = relation_value(role, text)
                    written[value] = min(text, written.get(value, text))

    if values:
        for record in holdings.scan(And((ACCOUNTS, Terms(IndexField.RELATION, values)))):
            note(record)
    # Specimens may be millions, so one is read for each value that no account has.
    others = [value for value in values if value not in written][:_MOST_LOOKED_UP]
    asks = [Request(Terms(IndexField.RELATION, (value,)), limit=1) for value in others]
    for response in holdings.engine.search(*asks) if asks else ():
        for hit in response.hits:
            note(PublicRecord.from_json(hit.stored))
    return {value: written[value] for value in values if value in written}
