"""Checking a long file's dates, places and lengths on the other core, one batch ahead."""

from collections.abc import Generator, Iterator, Sequence
from functools import partial
from itertools import islice, repeat

from bowu.indexer.flatten.facts import problems_in
from bowu.indexer.problems import Problem
from bowu.indexer.readers.source import Cells, Row, Source
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.second_process import has_second_core, second_process
from bowu.mappings.profile import Profile

# Below this, starting a process costs more than it saves.
FEWEST_TO_SHARE = 40_000
_BATCH = 500

Findings = tuple[Problem, ...]


def examined(
    source: Source, profile: Profile, word_lists: dict[str, str]
) -> Generator[tuple[Row | Problem, Findings | None], None, None]:
    """What a reader gives, in its order. The rows of a long file come with their `problems_in`."""
    rest = source.read()
    if (source.row_estimate or 0) < FEWEST_TO_SHARE or not has_second_core():
        yield from zip(rest, repeat(None))
        return
    with second_process(partial(_examine, profile), word_lists) as process:
        answers = process.answers()
        asked: list[Row | Problem] = []
        while (following := list(islice(rest, _BATCH))) or asked:
            findings = next(answers) if asked else []
            if following:
                process.ask([each.cells if isinstance(each, Row) else None for each in following])
            yield from zip(asked, findings, strict=True)
            asked = following


def _examine(
    profile: Profile, batches: Iterator[Sequence[Cells | None]]
) -> Iterator[list[Findings]]:
    read = RecordReader(profile).read
    for batch in batches:
        yield [() if cells is None else problems_in(read(cells)) for cells in batch]
