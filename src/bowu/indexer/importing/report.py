"""What an import detected, took and rejected."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.problems import Problem
from bowu.indexer.readers.source import Row
from bowu.indexer.recognition.choice import Recognition

OUTCOMES = ("read", "added", "updated", "unchanged", "rejected", "removed")
# Enough to work through; past it, problems are counted and not listed.
MOST_PROBLEMS = 50_000


class Problems:
    """Each rejected row; of warnings that say the same of the same value, the first and a count."""

    def __init__(self) -> None:
        self._listed: dict[object, Problem] = {}
        self._repeats: Counter[object] = Counter()
        self._rejections = 0
        self.unlisted = 0

    def add(self, problem: Problem, row: Row | None = None) -> None:
        """`row` is where it was found, if it does not say."""
        key: object = (problem.field, problem.cause, problem.value)
        listed = len(self._listed) - self._rejections
        if problem.severity == "rejected":
            key, listed = (problem, self._rejections), self._rejections
        if key in self._listed:
            self._repeats[key] += 1
        elif listed < MOST_PROBLEMS:
            self._listed[key] = replace(problem, file=row.file, row=row.number) if row else problem
            self._rejections += problem.severity == "rejected"
        else:
            self.unlisted += 1

    def __iter__(self) -> Iterator[Problem]:
        """The gravest first."""
        for severity in ("rejected", "warning", "note"):
            for key, problem in self._listed.items():
                if problem.severity == severity:
                    more = self._repeats[key]
                    rows = f" (and in {more:,} more {'row' if more == 1 else 'rows'})"
                    yield replace(problem, cause=problem.cause + rows) if more else problem

    def __len__(self) -> int:
        return len(self._listed)


@dataclass
class SourceReport:
    name: str
    format: str
    detected: Mapping[str, str]
    collection: str
    recognition: Recognition
    counts: Counter[str] = field(default_factory=Counter)
    preview: Sequence[PublicRecord] = ()

    def count(self, outcome: str) -> None:
        self.counts["read"] += 1
        self.counts[outcome] += 1


@dataclass
class ImportReport:
    sources: list[SourceReport] = field(default_factory=list)
    problems: Problems = field(default_factory=Problems)
    removed: int = 0
    dry_run: bool = False

    @property
    def counts(self) -> dict[str, int]:
        counts = {name: sum(each.counts[name] for each in self.sources) for name in OUTCOMES}
        return counts | {"removed": self.removed}

    @property
    def exit_status(self) -> int:
        """0: every row taken. 1: some rejected. 2: nothing taken."""
        counts = self.counts
        return 2 if counts["rejected"] == counts["read"] else 1 if counts["rejected"] else 0
