"""Sorting a record's words into the text fields that searching and ranking tell apart."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from bowu.analyzers.latin import parse_name, spelling_key, split_names
from bowu.analyzers.places.gazetteer import Level, gazetteer
from bowu.analyzers.stages import LifeStage
from bowu.analyzers.tokens import exact_key, fielded_text, index_text
from bowu.analyzers.wordlists import derived
from bowu.indexer.flatten.facts import ABOUT_A_TAXON, Facts, places_around
from bowu.indexer.flatten.inheritance import Inheritance
from bowu.indexer.records.record import Record
from bowu.mappings.profile import Field, FieldType, Role
from bowu.mappings.schema import IndexField

STAGE_FIELDS = {stage: IndexField[stage.name] for stage in LifeStage}

_ALIASES = (Role.ALIAS, Role.SYNONYM, Role.FORMER_NAME, Role.ACCEPTED_NAME)
_CONTEXT = (Role.LINEAGE, Role.COUNTRY, Role.COUNTY, Role.TOWNSHIP, Role.LOCALITY)
# Every record from Taiwan lies in Asia; indexing that would only blunt the word.
_NAMED_LEVELS = frozenset(Level) - {Level.WORLD, Level.CONTINENT, Level.REGION, Level.COUNTRY}

Words = dict[IndexField, list[str]]


def text_fields(
    record: Record, id: str, facts: Facts, inherited: Sequence[Inheritance]
) -> dict[IndexField, str | list[str]]:
    words: Words = defaultdict(list)
    for inheritance in inherited:
        for target, found in _inherited_words(inheritance).items():
            words[target] += found
    for target, found in _place_words(facts.places, facts.range).items():
        words[target] += found
    if record.profile.id_fields:
        _add_name(words, id, is_own=True)
    # A photo or specimen of one stage describes that stage in all its prose.
    is_one_creature = facts.kind not in ABOUT_A_TAXON and len(facts.stages) == 1
    prose = STAGE_FIELDS[facts.stages[0]] if is_one_creature else IndexField.PROSE
    accepted = {exact_key(name) for each in inherited for name in (each.chinese, each.latin)}
    fielded = words[IndexField.FIELDED]
    for key, values in record.values.items():
        field = record.profile.by_key[key]
        for value in _searched(record, field, values):
            fielded.append(fielded_text(key, value))
            if not field.search:
                continue
            if field.role is Role.TITLE:
                _add_name(words, value, is_own=True)
            elif field.role is Role.NAME:
                # A specimen's label must not lift it above the species that it is a name of.
                forms = _name_forms(value)
                is_accepted = not accepted.isdisjoint(map(exact_key, forms))
                is_own = is_accepted or not inherited or facts.kind in ABOUT_A_TAXON
                for form in forms:
                    _add_name(words, form, is_own)
                    if form != value:
                        fielded.append(fielded_text(key, form))
            elif field.role in _ALIASES:
                for form in _name_forms(value):
                    _add_name(words, form, is_own=False)
            elif field.role in _CONTEXT:
                words[IndexField.CONTEXT].append(index_text(value))
            else:
                words[STAGE_FIELDS[field.stage] if field.stage else prose].append(index_text(value))
    exact = (IndexField.EXACT_NAME, IndexField.EXACT_ALIAS)
    return {
        target: list(filter(None, distinct)) if target in exact else " ".join(distinct)
        for target, found in words.items()
        if (distinct := dict.fromkeys(found))
    }


def _searched(record: Record, field: Field, values: Iterable[str]) -> Iterable[str]:
    """A code is searched by its words, and a flag by the name of what it affirms."""
    if not (field.search or field.advanced) or field.type in (FieldType.MEDIA, FieldType.URL):
        return ()
    if field.codes:
        languages = ("zh-Hant", "en")
        return {record.decoded(field, v, each): 0 for v in values if v for each in languages}  # type: ignore[arg-type]
    if field.type is FieldType.FLAG:
        return [value for value in values if len(value) > 1]
    return filter(None, values)


def _add_name(words: Words, name: str, is_own: bool) -> None:
    words[IndexField.NAME if is_own else IndexField.ALIAS].append(index_text(name))
    words[IndexField.EXACT_NAME if is_own else IndexField.EXACT_ALIAS].append(_exact(name))


_exact = derived(20_000)(exact_key)


@derived(20_000)
def _name_forms(written: str) -> tuple[str, ...]:
    """As written, and each name in it alone, so that no author or subgenus blocks a match."""
    chinese, latin = split_names(written)
    name = parse_name(latin) if latin else None
    forms = [written, chinese]
    if name:
        forms.append(name.canonical)
        key = " ".join(map(spelling_key, name.canonical.split()))
        if key != name.canonical.lower():
            forms.append(key)
    return tuple(dict.fromkeys(filter(None, forms)))


@derived(6_000)
def _inherited_words(inheritance: Inheritance) -> Words:
    words: Words = defaultdict(list)
    own = [name for name in (inheritance.chinese, inheritance.latin) if name]
    for names, is_own in ((own, True), (inheritance.other_names, False)):
        for form in (form for name in names for form in _name_forms(name)):
            _add_name(words, form, is_own)
    words[IndexField.CONTEXT] = list(map(index_text, inheritance.lineage_names))
    return words


@derived(20_000)
def _place_words(recorded: tuple[str, ...], said: tuple[str, ...]) -> Words:
    """A record is found by every name of the places that it lies in, old and romanised too."""
    places = gazetteer()
    counties, others = places_around(recorded + said)
    keys = [*counties, *(key for key in others if places[key].level in _NAMED_LEVELS)]
    keys += [key for key in recorded if key not in keys]
    names = [name for key in keys for name in (places.names_of(key) if recorded else (key,))]
    return {IndexField.CONTEXT: [" ".join(dict.fromkeys(map(index_text, names)))]} if names else {}
