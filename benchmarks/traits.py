"""Precision and recall of traits read from the zoo's descriptions, against model labels.

python -m benchmarks.traits [--misses]
"""

import json
import sys
from collections import Counter
from pathlib import Path

from benchmarks.measuring import shared_data
from bowu.analyzers.traits import TraitKind, read_traits, vocabulary

HERE = Path(__file__).parent
Labels = dict[int, set[str]]


def labels(name: str) -> Labels:
    lines = (HERE / name).read_text(encoding="utf-8").splitlines()
    rows = (line.split() for line in lines if not line.startswith("#"))
    return {int(number): set(values) for number, *values in rows}


def report(title: str, sample: Labels, texts: dict[int, str]) -> None:
    print(f"{title}: {len(sample)} descriptions")
    kinds = {term.value: term.kind for term in vocabulary()}
    counts: Counter[tuple[str, str]] = Counter()
    for number, wanted in sample.items():
        read = {("" if t.present else "-") + t.value: t.words for t in read_traits(texts[number])}
        found = set(read)
        for tally, values in (("right", found & wanted), ("read", found), ("labelled", wanted)):
            counts.update((kind, tally) for v in values for kind in (kinds[v.lstrip("-")], "all"))
        if "--misses" in sys.argv and found != wanted:
            print(number, "wrong", {v: read[v] for v in found - wanted}, "missed", wanted - found)
    for kind in (*TraitKind, "all"):
        right, total, labelled = (counts[kind, tally] for tally in ("right", "read", "labelled"))
        print(
            f"  {kind:8} precision {right}/{total} = {right / max(total, 1):.1%}"
            f"  recall {right}/{labelled} = {right / labelled:.1%}"
        )


def main() -> None:
    source = shared_data("descriptions/zoo-animals.json")
    rows = json.loads(source.read_text(encoding="utf-8-sig"))["result"]["results"]
    texts = {row["_id"]: row["a_feature"] for row in rows}
    butterflies = {row["_id"] for row in rows if "蝶" in row["a_name_ch"]}
    held_out = labels("traits_held_out.tsv")
    report("Held out", held_out, texts)
    report("Its butterflies", {n: v for n, v in held_out.items() if n in butterflies}, texts)
    report("Its other animals", {n: v for n, v in held_out.items() if n not in butterflies}, texts)
    report("Used for tuning", labels("traits_labels.tsv"), texts)


if __name__ == "__main__":
    main()
