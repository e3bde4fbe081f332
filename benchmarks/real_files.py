"""Time the import of four real files, and whole pages on them.

python -m benchmarks.real_files
"""

import tempfile
from pathlib import Path

from benchmarks.measuring import Times, Visitor, print_table, run_weighed, shared_data
from tests.sites import BOWU, TrialSite

FILES = (
    "checklists/taibnet-species.csv",
    "descriptions/zoo-animals.json",
    "occurrences/tbia-sample.csv",
    "occurrences/tree-frog-2019.xlsx",
)
PAGES = {
    "Home": ["/"],
    "Browse": ["/search", "/search?page=20", "/search?kind=species&sort=name"],
    "Chinese": [f"/search?q={q}" for q in ("蛙", "鳳蝶", "台湾猕猴", "南投的樹蛙", "夜行性 森林")],
    "Latin": [f"/search?q={q}" for q in ("Begonia", "Macaca cyclopis (Swinhoe, 1863)")],
    "Facets": ["/search?taxon=兩生綱&region=南投&month=7", "/search?q=蛙&stage=larva"],
    "Full display": ["/search?q=鳳蝶&view=full"],
    "Record": ["/records/taibnet-species/200002"],
    "Species": ["/taxa/Macaca cyclopis"],
}
ROUNDS = 30


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        site = TrialSite(Path(folder))
        command = [*BOWU, "import", *map(shared_data, FILES)]
        seconds, megabytes = run_weighed(command, site.process_environment())
        total = site.search()["total"]
        print(f"Imported {total:,} records in {seconds:.1f} s, with {megabytes:.0f} MB at most.")
        site.keep_answers(False)
        with site.serving() as address:
            visitor = Visitor(address)
            times: dict[str, list[float]] = {name: [] for name in PAGES}
            for round in range(ROUNDS + 1):
                for name, paths in PAGES.items():
                    taken = [visitor.get(path)[0] for path in paths]
                    times[name] += taken if round else []  # The first round warms up.
    times["All"] = [each for taken in times.values() for each in taken]
    print_table(
        ("Page", "Median / 95th percentile, ms"), ((n, Times.of(t)) for n, t in times.items())
    )


if __name__ == "__main__":
    main()
