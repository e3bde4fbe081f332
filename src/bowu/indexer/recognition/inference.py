"""A file read through the vocabulary: its columns, its kind, and what identifies a row."""

from collections.abc import Sequence
from dataclasses import dataclass

from bowu.indexer.problems import Problem
from bowu.indexer.readers.source import Source
from bowu.indexer.recognition.fields import datum_of, leading_axis
from bowu.indexer.recognition.guesses import Guess, guess
from bowu.indexer.recognition.headers import Vocabulary
from bowu.indexer.recognition.kinds import in_records_of, is_account, kind_of
from bowu.indexer.recognition.settling import NAMES, PLACES, RANKS, is_on_grid, reconcile
from bowu.indexer.recognition.survey import survey
from bowu.mappings.declarations import Table
from bowu.mappings.profile import Kind

_IDS = ("catalog_number", "record_id", "taxon_id")
_LISTS = (Kind.SPECIES, Kind.TAXON)
# A catalogue with more slips than this is numbering something else, such as lots or events.
_SLIPS = 0.02


@dataclass(frozen=True)
class Inference:
    guesses: list[Guess]
    kind: Kind
    rows: int
    file: str

    def ids(self) -> list[Guess]:
        """The columns that can identify a row, best first."""
        terms = _IDS if self.kind in _LISTS else _IDS[:2]
        found = [guess for guess in self.guesses if guess.term in terms and self._identifies(guess)]
        return sorted(found, key=lambda g: (terms.index(g.term), g.meaning.order, g.header))

    def _identifies(self, guess: Guess) -> bool:
        faults = guess.column.id_faults
        if faults is None or not guess.values:
            return False
        return faults <= (max(1, _SLIPS * self.rows) if guess.term == "catalog_number" else 0)

    def settings(self) -> Table:
        """What a profile says of the whole table."""
        authority = 10
        if self.kind in _LISTS:
            authority = 50 if is_account(self.guesses) else 100
        settings: Table = {"kind": self.kind.value, "authority": authority}
        if (axis := leading_axis(self.guesses)) and (datum := datum_of(axis)):
            settings["datum"] = datum
        if any("民國" in guess.header or "民国" in guess.header for guess in self.guesses):
            settings["calendar"] = "minguo"
        return settings

    def problems(self, identified: bool) -> list[Problem]:
        problems = []
        terms = {guess.term for guess in self.guesses if guess.values}
        if self.rows and not terms & (NAMES | RANKS | {"title"}):
            cause = "no column names a species; `bowu profile draft` writes a profile to say which"
            problems.append(Problem("warning", cause, self.file))
        axis = leading_axis(self.guesses)
        if axis and is_on_grid(axis) and not datum_of(axis) and "datum" not in terms:
            cause = 'TM2 with no datum is read as TWD97; if it is older, set datum = "TWD67"'
            problems.append(Problem("warning", cause, self.file, field=axis.header))
        for found in self.guesses:
            faults = found.column.id_faults
            if faults and not identified and found.term in _IDS[:2] and found.values:
                cause = f"is not the id: it is empty or repeated in {faults} rows"
                problems.append(Problem("note", cause, self.file, field=found.header))
        return problems

    def contacts_left_public(self, public: Sequence[str]) -> list[Problem]:
        cause = "is public, and some values hold an e-mail address or a phone number"
        return [
            Problem("warning", cause, self.file, field=found.header)
            for found in self.guesses
            if found.header in public and found.term not in _IDS and found.column.holds_contacts
        ]


def infer(
    source: Source, vocabulary: Vocabulary, empty: Sequence[str], kind: Kind | None = None
) -> Inference:
    """`kind` is given where a profile has already settled it."""
    meanings = vocabulary.read(source.columns)
    possible_ids = [h for h, meaning in meanings.items() if meaning.exact and meaning.term in _IDS]
    seen = survey(source, empty, possible_ids)
    guesses = [guess(seen.columns[header], meanings[header], vocabulary) for header in meanings]
    if source.format == "dwca":
        guesses = [_of_an_extension(g, vocabulary) if "/" in g.header else g for g in guesses]
    guesses = reconcile(guesses)
    if kind is None:
        kind = kind_of(guesses, vocabulary)
        if source.record_type == "Taxon" and kind not in _LISTS:
            kind = Kind.SPECIES
        elif source.record_type in ("Occurrence", "Event") and kind is not Kind.SPECIMEN:
            kind = Kind.OBSERVATION
    return Inference(in_records_of(kind, guesses), kind, seen.rows, source.name)


def _of_an_extension(found: Guess, vocabulary: Vocabulary) -> Guess:
    """Reference/title is not the record's title, nor TypesAndSpecimen/eventDate its date."""
    field = vocabulary.fields.get(found.term)
    if field is None or field.private or found.term in ("image", "link"):
        return found
    return found.read_as("place_note" if found.term in PLACES else "")
