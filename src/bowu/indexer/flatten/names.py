"""The words by which a name is found, and those that a record inherits from its taxa."""

from dataclasses import dataclass
from typing import NamedTuple

from bowu.analyzers.latin import parse_name, spelling_key, split_names
from bowu.analyzers.tokens import exact_key, index_text, value_tokens
from bowu.analyzers.wordlists import derived
from bowu.indexer.flatten.inheritance import TAXA_KEPT, Inheritance
from bowu.mappings.schema import IndexField

OWN = IndexField.NAME, IndexField.EXACT_NAME
OTHER = IndexField.ALIAS, IndexField.EXACT_ALIAS


class NameWords(NamedTuple):
    """Of each form of a name, the written one first."""

    texts: tuple[str, ...]
    exact: tuple[str, ...]
    to_mark: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Heritage:
    """What a record has from all its taxa together."""

    taxa: tuple[Inheritance, ...]  # Without those of names that joined no taxon.
    may_be_protected: bool
    statuses: tuple[str, ...]
    upper: tuple[str, ...]
    lower: tuple[str, ...]
    accepted: tuple[str, ...]  # The exact keys of the taxa's own names.
    words: dict[IndexField, tuple[str, ...]]


@derived(TAXA_KEPT)
def heritage_of(*inherited: Inheritance) -> Heritage:
    taxa = tuple(each for each in inherited if each.key)
    words: dict[IndexField, tuple[str, ...]] = {}
    for taxon in taxa:
        for (text, exact), names in (
            (OWN, (taxon.chinese, taxon.latin)),
            (OTHER, taxon.other_names),
        ):
            for name in map(name_words, filter(None, names)):
                words[text] = words.get(text, ()) + name.texts
                words[exact] = words.get(exact, ()) + name.exact
    if above := [index_text(name) for taxon in taxa for name in taxon.lineage_names]:
        words[IndexField.CONTEXT] = tuple(above)
    own = (name for taxon in taxa for name in (taxon.chinese, taxon.latin))
    return Heritage(
        taxa,
        any(each.may_be_protected for each in inherited),
        _joined([taxon.statuses for taxon in taxa]),
        _joined([taxon.upper for taxon in taxa]),
        _joined([taxon.lower for taxon in taxa]),
        tuple(name and name_words(name).exact[0] for name in own),
        words,
    )


@derived(2 * TAXA_KEPT)
def name_words(written: str) -> NameWords:
    forms = _forms(written)
    texts, to_mark = zip(*map(value_tokens, forms), strict=True)
    return NameWords(texts, tuple(map(exact_key, forms)), texts if to_mark == texts else to_mark)


def _forms(written: str) -> tuple[str, ...]:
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


def _joined(lists: list[tuple[str, ...]]) -> tuple[str, ...]:
    return lists[0] if len(lists) == 1 else tuple({key: 0 for keys in lists for key in keys})
