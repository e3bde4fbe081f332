"""How long autocomplete takes on the site in BOWU_DATA, without HTTP.

BOWU_DATA=... python -m benchmarks.suggest
"""

import random
import statistics
import time
from collections.abc import Callable

from bowu.analyzers.characters.readings import pinyin
from bowu.portal.suggest.completing import complete
from bowu.portal.terminal import current_site
from bowu.portal.web.visit import Audience, Portal

QUERIES = 300


def main() -> None:
    chance = random.Random(1)
    with current_site() as site:
        portal = Portal.of(site)
        taxonomy = portal.index.holdings().taxonomy
        chinese = sorted(taxonomy.chinese_names())
        latin = sorted(taxon.latin for taxon in taxonomy if taxon.latin)
        started = time.process_time()
        complete(Audience(portal), "qingdai", None, 10)
        print(f"{len(taxonomy):,} taxa; first answer {time.process_time() - started:.1f} s of CPU")

        def part(name: str, longest: int) -> str:
            return name[chance.randrange(len(name)) :][: chance.randint(1, longest)]

        kinds: dict[str, Callable[[], str]] = {
            "Part of a Chinese name": lambda: part(chance.choice(chinese), 4),
            "Start of a Latin name": lambda: chance.choice(latin)[: chance.randint(1, 20)],
            "Part of a Latin name": lambda: part(chance.choice(latin), 8),
            "Pinyin": lambda: "".join(pinyin(chance.choice(chinese), tones=False))[:12],
        }
        for kind, make in kinds.items():
            times = []
            for typed in [make() for _ in range(QUERIES)]:
                started = time.process_time()
                complete(Audience(portal), typed, None, 10)
                times.append((time.process_time() - started) * 1000)
            median, slow = statistics.median(times), statistics.quantiles(times, n=20)[-1]
            print(f"{kind}: median {median:.1f} ms of CPU, 95th percentile {slow:.1f} ms")


if __name__ == "__main__":
    main()
