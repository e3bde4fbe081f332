"""Many visitors at once, each asking again as soon as it is answered."""

import time
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, islice

from benchmarks.measuring import Visitor

# Given a path and its answer, says what is wrong with it, or "".
Check = Callable[[str, bytes], str]


def crowd(
    addresses: Sequence[str],
    paths: Sequence[str],
    visitors: int,
    going: Callable[[], bool],
    check: Check = lambda path, body: "",
) -> tuple[int, Counter[str]]:
    """How many answers were right, and how often each fault came."""

    def visit(number: int) -> Counter[str]:
        visitor = Visitor(addresses[number % len(addresses)])
        outcomes: Counter[str] = Counter()
        for path in islice(cycle(paths), number, None):
            if not going():
                break
            try:
                outcomes[check(path, visitor.get(path)[1])] += 1
            except (OSError, RuntimeError) as error:
                outcomes[str(error)[:120]] += 1
        return outcomes

    with ThreadPoolExecutor(visitors) as pool:
        faults = sum(pool.map(visit, range(visitors)), Counter())
    return faults.pop("", 0), faults


def for_seconds(seconds: float) -> Callable[[], bool]:
    end = time.monotonic() + seconds
    return lambda: time.monotonic() < end
