"""A lesson is its URL: a list or a search, and how the teacher wants it laid out."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from functools import cached_property

from bowu.analyzers.licences import allows_reuse
from bowu.analyzers.stages import LifeStage
from bowu.indexer.engines.query import Query
from bowu.indexer.flatten.public_record import Media
from bowu.indexer.flatten.reuse import REUSE_LEVELS
from bowu.portal.lists.entries import Entry, entries_of
from bowu.portal.lists.gathering import Gathering
from bowu.portal.records.display import profile_of
from bowu.portal.search.filter import filters_of
from bowu.portal.search.selection import select
from bowu.portal.search.state import SearchState, read_state
from bowu.portal.taxa.accounts import Account, accounts_of
from bowu.portal.teaching.choosing import Pick, picks_of_list, picks_of_search, with_pictures
from bowu.portal.teaching.subjects import Subject
from bowu.portal.web.refusals import Refusal
from bowu.portal.web.visit import Audience, record_path, taxon_path

MOST_SUBJECTS = 100
_LAST_NUMBER = 9999


@dataclass(frozen=True)
class Options:
    list: str = ""  # A list's token.
    zhuyin: str = ""
    pictures: str = ""  # all, or a value of the `reuse` filter.
    count: int = 0
    part: int = 1  # Which `count` of the subjects.
    round: int = 1  # Another round shuffles anew.


OPTIONS = tuple(each.name for each in fields(Options))
_CHOICES = {"zhuyin": ("yes", "no"), "pictures": ("all", *REUSE_LEVELS)}
_LARGEST = {"count": MOST_SUBJECTS, "part": _LAST_NUMBER, "round": _LAST_NUMBER}


class Lesson:
    def __init__(
        self,
        audience: Audience,
        parameters: Sequence[tuple[str, str]],
        usual_count: int = MOST_SUBJECTS,
        young_first: bool = False,
    ) -> None:
        self.audience, self._young_first = audience, young_first
        read = read_state(parameters, audience.holdings, OPTIONS)
        self.state = without_layout(read)
        self._given = {name: value for name, value in parameters if name in OPTIONS and value}
        self.options = Options(**{name: _read(name, v) for name, v in self._given.items()})  # type: ignore[arg-type]
        self.gathering = Gathering.read(self.options.list) if self.options.list else None
        # A teacher who picked each item wants them all.
        self.count = self.options.count or (MOST_SUBJECTS if self.gathering else usual_count)
        self.zhuyin = self.options.zhuyin == "yes"
        asked = self.state.filters.get("reuse", ())
        self.pictures = self.options.pictures or next(
            (x for x in REUSE_LEVELS if x in asked), "all"
        )

    def parameters(self, **changes: object) -> list[tuple[str, object]]:
        options = {**self._given, **changes}
        return [*self.state.parameters(), *((k, v) for k, v in options.items() if v)]

    @property
    def title(self) -> str:
        filters, language = filters_of(self.audience.holdings), self.audience.language
        labels = [
            self.audience.t("list_separator").join(filters[name].label(v, language) for v in values)
            for name, values in self.state.filters.items()
            if name not in ("reuse", "has", "kind")
        ]
        words = [self.gathering.title if self.gathering else "", self.state.q, *labels]
        return " · ".join(filter(None, words)) or self.audience.t("teaching.untitled")

    @property
    def total(self) -> int:
        return len(self._picks)

    @property
    def start(self) -> int:
        return (self.options.part - 1) * self.count

    @property
    def next_round(self) -> int:
        return self.options.round % _LAST_NUMBER + 1

    @property
    def gone(self) -> list[Entry]:
        return [entry for entry in self._entries if not entry.path]

    @cached_property
    def subjects(self) -> list[Subject]:
        picks = self._picks[self.start : self.start + self.count]
        if self.gathering is None:
            picks = with_pictures(self.audience.holdings, self._query, picks)
        found = accounts_of(self.audience, (pick.taxon for pick in picks))
        accounts = {account.taxon.key: account for account in found}
        return [self._subject(pick, accounts.get(pick.taxon)) for pick in picks]

    @property
    def sources(self) -> list[str]:
        """The collections that the lesson draws on, and what they say of themselves."""
        profiles = {
            r.collection: profile_of(self.audience, r) for s in self.subjects for r in s.records
        }
        labels = [self.audience.say(profile.label) for profile in profiles.values()]
        notices = (self.audience.say(profile.notice) for profile in profiles.values())
        joined = self.audience.t("list_separator").join(labels)
        return list(dict.fromkeys(filter(None, (joined, *notices))))

    @cached_property
    def _entries(self) -> list[Entry]:
        return entries_of(self.audience.holdings, self.gathering) if self.gathering else []

    @cached_property
    def _query(self) -> Query:
        # On a list, `reuse` chooses among the pictures and drops no item.
        without = "reuse" if self.gathering else ""
        return select(self.audience.holdings, self.state).query(without)

    @cached_property
    def _picks(self) -> list[Pick]:
        holdings = self.audience.holdings
        if self.gathering is None:
            return picks_of_search(holdings, self._query, self._young_first)
        is_narrowed = self.state.q or self.state.filters.keys() - {"reuse"}
        return picks_of_list(holdings, self._entries, self._query if is_narrowed else None)

    def _subject(self, pick: Pick, account: Account | None) -> Subject:
        own = self._usable(p for record in pick.records for p in record.pictures)
        known = self._usable(account.pictures if account else ())
        pictures = list(dict.fromkeys((*own, *known) if self.gathering else (*known, *own)))
        stages = self.state.filters.get("stage", ())
        pictures.sort(key=lambda picture: picture.stage not in stages)
        shown = pictures[0].stage if pictures else next(iter(stages), "")
        if account:
            names = account.taxon.name, account.taxon.latin, taxon_path(account.taxon.key)
        else:
            record = pick.records[0]
            names = record.title, record.scientific_name, record_path(record)
        return Subject(
            *names,
            account=account,
            pictures=tuple(pictures),
            chosen=own or known,
            records=(*pick.records, *(account.records if account else ())),
            note=" ".join(pick.notes),
            stage=LifeStage(shown or LifeStage.ADULT),
        )

    def _usable(self, pictures: Iterable[Media]) -> tuple[Media, ...]:
        passing = REUSE_LEVELS.get(self.pictures)
        every = dict.fromkeys(pictures)
        return tuple(p for p in every if passing is None or allows_reuse(p.licence) in passing)


def without_layout(state: SearchState) -> SearchState:
    """What a search selects, whatever page, order and view it was shown in."""
    return SearchState(state.q, state.match, state.filters, literal=state.literal)


def _read(name: str, value: str) -> str | int:
    if name in _LARGEST:
        if value.isdecimal() and len(value) < 6 and 1 <= int(value) <= _LARGEST[name]:
            return int(value)
        raise Refusal("refusal.value", name=name, value=value, expected=f"1…{_LARGEST[name]}")
    if name in _CHOICES and value not in _CHOICES[name]:
        raise Refusal("refusal.value", name=name, value=value, expected=", ".join(_CHOICES[name]))
    return value
