"""A public record's values as crosswalks write them: codes in words, dates in ISO 8601."""

from collections.abc import Iterator
from functools import partial

from bowu.analyzers.dates import parse_date
from bowu.analyzers.unreadable import UnreadableValue
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.records.flags import read_flag
from bowu.indexer.taxonomy.tree import Taxon
from bowu.mappings.crosswalks import Crosswalk, fill, pieces, usual
from bowu.mappings.profile import Field, FieldType, Language, Role
from bowu.portal.exchange.credit import page_address, publisher_of, rights_of
from bowu.portal.records.display import profile_of
from bowu.portal.web.visit import Audience


class Lines:
    def __init__(
        self, audience: Audience, record: PublicRecord, codes_in: Language = "zh-Hant"
    ) -> None:
        self.audience, self.record, self._codes_in = audience, record, codes_in
        self.profile = profile = profile_of(audience, record)
        self.fields = [f for f in profile.fields if f.key in record.values and f.displayed]
        self._words = {f.key: [self._word(f, v) for v in record.values[f.key]] for f in self.fields}

    @property
    def lineage(self) -> tuple[Taxon, ...]:
        """Empty unless the record is of exactly one taxon."""
        taxa = self.record.taxa
        return self.audience.holdings.taxonomy.lineage(taxa[0]) if len(taxa) == 1 else ()

    def crosswalk(self, standard: str) -> Crosswalk:
        return self.profile.crosswalks.get(standard) or usual(standard)

    def words(self, key: str) -> list[str]:
        return list(filter(None, self._words.get(key, ())))

    def having(self, *roles: Role) -> list[str]:
        fields = (field for role in roles for field in self.profile.with_role(role))
        return list(dict.fromkeys(word for field in fields for word in self.words(field.key)))

    def labelled(self, field: Field) -> str:
        return f"{field.label.zh}：{self._value(field.key)}"

    def terms(self, crosswalk: Crosswalk, apart: bool = False) -> dict[str, list[str]]:
        """The terms that have lines. `apart` gives each value of a field a line of its own."""
        terms = {
            term: list(
                dict.fromkeys(filter(None, (t for line in lines for t in self.each(line, apart))))
            )
            for term, lines in crosswalk.items()
        }
        return {term: lines for term, lines in terms.items() if lines}

    def each(self, line: str, apart: bool = False) -> Iterator[str]:
        """The line once, or once for each instance of its first field's group; "" for a gap."""
        first = pieces(line)[0] if line else None
        key = first.keys[0] if first and first.keys and not first.optional else ""
        if key[:1] not in ("", "@") and key not in self._words:
            return
        lead = self.profile.by_key.get(key)
        if lead and (lead.group or apart):
            for at in range(len(self._words.get(lead.key, ()))):
                yield fill(line, partial(self._in_instance, lead, at), self._label)
        else:
            yield fill(line, self._value, self._label)

    def _in_instance(self, lead: Field, at: int, key: str) -> str:
        field = self.profile.by_key.get(key)
        if field is lead or (field and lead.group and field.group == lead.group):
            return "".join(self._words.get(key, [])[at : at + 1])
        return self._value(key)

    def _label(self, key: str) -> str:
        field = self.profile.by_key.get(key)
        return field.label.zh if field else key

    def _value(self, key: str) -> str:
        match key:
            case "@id":
                return self.record.id
            case "@title":
                return one_line(self.record.title)
            case "@page":
                return page_address(self.audience, self.record)
            case "@publisher":
                return publisher_of(self.audience, self.profile)
            case "@rights":
                return one_line(rights_of(self.audience, self.profile, self.record))
        return "、".join(filter(None, self._words.get(key, ())))

    def _word(self, field: Field, value: str) -> str:
        if field.codes and (label := self.profile.code_tables.get(field.codes, {}).get(value)):
            return label.say(self._codes_in)
        if field.type is FieldType.FLAG and value.lower() in ("0", "1", "true", "false"):
            return "是" if read_flag(value) else "否"
        if field.type is FieldType.DATE and value:
            try:
                date = parse_date(value, self.profile.calendar)
            except UnreadableValue:
                date = None
            if date and date.iso[:1].isdecimal():
                return date.iso
        return one_line(value)


def one_line(text: str) -> str:
    return text if text.isprintable() else " ".join(filter(None, map(str.strip, text.splitlines())))
