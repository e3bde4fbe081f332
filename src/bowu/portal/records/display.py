"""A record as pages show it. Labels and links are worked out here, so templates hold no logic."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

from markupsafe import Markup

from bowu.analyzers.folding import fold
from bowu.analyzers.highlighting import Highlighter
from bowu.analyzers.places.gazetteer import gazetteer
from bowu.indexer.flatten.media import is_address
from bowu.indexer.flatten.public_record import Media, PublicRecord
from bowu.indexer.records.flags import read_flag
from bowu.indexer.taxonomy.tree import Taxon
from bowu.mappings.profile import Field, FieldType, Kind, Label, Profile, Role
from bowu.portal.web.templating import latin, marked
from bowu.portal.web.visit import Audience, record_path

_PLAIN = Highlighter()
_BESIDE_MEDIA = (Role.CAPTION, Role.CREATOR, Role.LICENCE)
_IN_EVERY_TABLE = (
    *(Role.TITLE, Role.NAME, Role.LINEAGE, Role.MEDIA, Role.COUNTY, Role.TOWNSHIP),
    *(Role.DATE, Role.YEAR, Role.MONTH, Role.DAY),
)
_MOST_SNIPPETS = 2


@dataclass(frozen=True, slots=True)
class Line:
    field: Field
    label: str
    values: list[Markup]


@dataclass(frozen=True, slots=True)
class Section:
    title: str
    lines: list[Line]


def profile_of(audience: Audience, record: PublicRecord) -> Profile:
    """While an import is being indexed, a record may be seen a moment before its profile."""
    known = audience.holdings.collections.get(record.collection)
    label = Label(zh=record.collection, en=record.collection)
    return known or Profile(name=record.collection, label=label, kind=Kind.OTHER)


def in_words(audience: Audience, profile: Profile, field: Field, value: str) -> str:
    """A code decoded, a 1 or 0 as yes or no, a bare number with its unit."""
    if label := profile.code_tables.get(field.codes or "", {}).get(value):
        return audience.say(label)
    if field.type is FieldType.FLAG and value.lower() in ("0", "1", "true", "false"):
        return audience.t("yes" if read_flag(value) else "no")
    return f"{value} {field.unit}" if field.unit and value[-1:].isdecimal() else value


class RecordDisplay:
    def __init__(
        self,
        audience: Audience,
        record: PublicRecord,
        highlighter: Highlighter = _PLAIN,
        stages: Sequence[str] = (),
    ) -> None:
        """`stages` are those that a search chose: their pictures and words come first."""
        self.audience, self.record = audience, record
        self.profile = profile_of(audience, record)
        self.url = audience.url(record_path(record))
        self._highlighter, self._stages = highlighter, stages
        self._fields = [field for field in self.profile.fields if field.key in record.values]
        self._filled = [(field, self._texts(field)) for field in self._fields]

    @property
    def title(self) -> Markup:
        if self.record.title == self.record.scientific_name:
            return latin(self.record.title, self._highlighter)
        return marked(self._highlighter.segments(self.record.title))

    @property
    def scientific_name(self) -> Markup:
        """Empty where it is the title already."""
        name = self.record.scientific_name
        return latin(name, self._highlighter) if name not in ("", self.record.title) else Markup()

    @cached_property
    def lineage(self) -> tuple[Taxon, ...]:
        keys = self.record.taxa
        return self.audience.holdings.taxonomy.lineage(keys[0]) if len(keys) == 1 else ()

    @property
    def family(self) -> Taxon | None:
        return next((taxon for taxon in self.lineage if taxon.rank == "family"), None)

    @property
    def picture(self) -> Media | None:
        pictures = self.record.pictures
        return next((p for p in pictures if p.stage in self._stages), next(iter(pictures), None))

    @property
    def places(self) -> list[tuple[str, str]]:
        """The key and the name of each place where it was recorded."""
        found = filter(None, map(gazetteer().get, self.record.places))
        return [(p.key, p.en if self.audience.language == "en" else p.key) for p in found]

    @cached_property
    def facts(self) -> list[str]:
        """Family, place, date, catalogue number and collection, for a line under the heading."""
        record, family = self.record, self.family
        is_numbered = self.profile.id_fields and record.kind == Kind.SPECIMEN
        return [
            (family.latin if self.audience.language == "en" else family.name) if family else "",
            *(name for _, name in self.places[-1:]),
            record.date if record.date[:1].isdecimal() else "",
            record.id if is_numbered else "",
            self.audience.say(self.profile.label),
        ]

    def brief(self) -> list[Line]:
        """Without what the heading has just said."""
        said = {self.record.title, self.record.scientific_name, *self.facts}
        return [
            self._line(field, short=True, texts=texts)
            for field, texts in self._filled
            if field.brief and not said.issuperset(texts)
        ]

    def snippets(self) -> list[Line]:
        """Where words matched that the heading and the brief fields do not show."""
        if self._highlighter.pattern is None:
            return []
        unseen = [
            (field, texts)
            for field, texts in self._filled
            if field.search and not field.brief and self._is_of_chosen_stage(field)
        ]
        if not self._highlighter.finds("\n".join([t for _, texts in unseen for t in texts])):
            return []
        briefly = (text for field, texts in self._filled if field.brief for text in texts)
        said = (self.record.title, self.record.scientific_name, *self.facts, *briefly)
        shown = set(self._marked_in("\n".join(said)))
        lines = []
        for field, texts in sorted(unseen, key=lambda each: each[0].role in _BESIDE_MEDIA):
            if found := [text for text in texts if not shown.issuperset(self._marked_in(text))]:
                lines.append(self._line(field, short=True, texts=found))
                shown.update(*map(self._marked_in, found))
                if len(lines) == _MOST_SNIPPETS:
                    break
        return lines

    @property
    def columns(self) -> list[Field]:
        """The brief fields that a table of this collection adds to name, place and date."""
        return [f for f in self.profile.fields if f.brief and f.role not in _IN_EVERY_TABLE]

    def cell(self, field: Field) -> list[Markup]:
        return self._line(field, short=True).values if field.key in self.record.values else []

    def sections(self) -> list[Section]:
        """The full display. A repeated group is listed instance by instance."""
        pictured = {field.group for field in self.profile.with_role(Role.MEDIA) if field.group}
        sections: dict[str | None, list[Line]] = {}
        groups_done = set()
        for field in self._fields:
            if not field.full or (field.group in pictured and field.role in _BESIDE_MEDIA):
                continue
            lines = sections.setdefault(field.section, [])
            if field.group is None:
                lines.append(self._line(field))
            elif field.group not in groups_done:
                groups_done.add(field.group)
                lines += self._instances([f for f in self._fields if f.group == field.group])
        titles = self.profile.sections
        return [Section(self.audience.say(titles.get(k or "")), v) for k, v in sections.items()]

    def _is_of_chosen_stage(self, field: Field) -> bool:
        return not (self._stages and field.stage) or field.stage in self._stages

    def _texts(self, field: Field) -> list[str]:
        values = self.record.values[field.key]
        if not (field.codes or field.unit or field.type is FieldType.FLAG):
            return values
        return [value and in_words(self.audience, self.profile, field, value) for value in values]

    def _marked_in(self, text: str) -> list[str]:
        pattern = self._highlighter.pattern
        return pattern.findall(fold(text)) if pattern else []

    def _instances(self, fields: list[Field]) -> Iterable[Line]:
        for instance in zip_longest(*map(self._texts, fields), fillvalue=""):
            pairs = zip(fields, instance, strict=True)
            yield from (self._line(f, texts=[text]) for f, text in pairs if text and f.full)

    def _line(self, field: Field, short: bool = False, texts: list[str] | None = None) -> Line:
        values = [self._value(field, text, short) for text in texts or self._texts(field) if text]
        return Line(field, self.audience.say(field.label), values)

    def _value(self, field: Field, text: str, short: bool) -> Markup:
        if is_address(text):
            return Markup('<a href="{0}" rel="noopener nofollow">{0}</a>').format(text)
        if field.type is FieldType.LATIN:
            return latin(text, self._highlighter)
        highlighter = self._highlighter if field.search or field.advanced else _PLAIN
        return marked(highlighter.snippet(text) if short else highlighter.segments(text))
