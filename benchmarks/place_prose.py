"""Precision and recall of the prose reader on Taipei Zoo's texts, against model-labelled answers.

python -m benchmarks.place_prose [FOLDER] [--errors]

FOLDER holds the zoo's open data as zoo-animals.json and zoo-plants.csv. By default it is
../shared/data/descriptions.
"""

import argparse
import csv
import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from benchmarks.measuring import shared_data
from bowu.analyzers.places.gazetteer import Level, gazetteer
from bowu.analyzers.places.prose import read_distribution

LABELS = Path(__file__).with_name("place_prose_labels.tsv")


def texts(folder: Path) -> dict[str, str]:
    animals = json.loads((folder / "zoo-animals.json").read_text("utf-8-sig"))["result"]["results"]
    with (folder / "zoo-plants.csv").open(encoding="utf-8-sig", newline="") as file:
        plants = {f"p{n}": row["F_Brief"] for n, row in enumerate(csv.DictReader(file), 1)}
    return {f"a{row['_id']}": row["a_distribution"] for row in animals} | plants


def labelled(names: list[str]) -> Iterator[str]:
    places = gazetteer()
    for name in names:
        for key in [place.key for place in places.expand(name)] or [name]:
            inside = [p.key for p in places.children(key) if p.level is Level.COUNTY]
            yield from inside or [key]


def views(keys: Iterable[str]) -> dict[str, set[str]]:
    """Only the most exact places score, so that 巴西 earns nothing for 南美洲."""
    places, given = gazetteer(), set(keys)
    known = {key for key in given if places.get(key)}
    exact = {places.same_ground(key)[0] for key in places.most_exact(known)} | (given - known)
    counties = {county.key for county in places.counties()}
    return {
        "Taiwan's counties": counties & {k for key in known for k in (key, *places.ancestors(key))},
        "all other places": exact - counties,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?")
    parser.add_argument("--errors", action="store_true", help="list the texts read wrongly")
    options = parser.parse_args()
    prose = texts(options.folder or shared_data("descriptions"))
    tallies: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    lines = (line for line in LABELS.read_text("utf-8").splitlines() if not line.startswith("#"))
    seen = set()
    for part, record, *names in map(str.split, lines):
        # Two animals may share one text, which must not be both tuned on and held out.
        if (text := "".join(prose[record].split())) in seen and part != "tuning":
            continue
        seen.add(text)
        wanted, read = views(labelled(names)), views(read_distribution(prose[record]))
        for view, right in wanted.items():
            found = read[view]
            tallies[part, view].update(
                texts=1,
                exact=wanted == read,
                hits=len(right & found),
                found=len(found),
                right=len(right),
            )
            if options.errors and right != found:
                print(record, "extra:", *sorted(found - right), "missed:", *sorted(right - found))
    for (part, view), n in tallies.items():
        print(
            f"{part}, {view}: precision {n['hits']}/{n['found']} = {n['hits'] / n['found']:.1%}, "
            f"recall {n['hits']}/{n['right']} = {n['hits'] / n['right']:.1%}; "
            f"{n['exact']} of {n['texts']} texts wholly right"
        )


if __name__ == "__main__":
    main()
