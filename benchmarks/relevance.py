"""How well search finds and ranks, measured through the API's own code on imported files.

python -m benchmarks.relevance [drcd] [citations] [slips] [queries] [--misses]
"""

import csv
import json
import random
import string
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path
from urllib.parse import parse_qsl

from pypinyin import lazy_pinyin

from benchmarks.measuring import shared_data
from bowu.analyzers.folding import fold
from bowu.indexer.engines.query import And, Keys
from bowu.indexer.publishing.holdings import Holdings, PublicIndex
from bowu.portal.search.results import Results, search
from bowu.portal.search.selection import select
from bowu.portal.search.state import read_state
from tests.sites import TrialSite

LABELS = Path(__file__).with_name("relevance_labels.tsv")
SEED, SLIPS = 5, 1000


def holdings_of(site: TrialSite) -> Holdings:
    return PublicIndex(site.site.engine).holdings()


def ask(holdings: Holdings, q: str, **parameters: str) -> Results:
    state = read_state([("q", q), ("size", "10"), *parameters.items()], holdings)
    return search(holdings, state, facets=())


def miss(*what: object) -> None:
    if "--misses" in sys.argv:
        print("  missed:", *what)


def rows_of(name: str, delimiter: str = ",") -> list[dict[str, str]]:
    with Path(shared_data(name)).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def drcd(site: TrialSite) -> None:
    """Each paragraph is a record of a number and a description, without its article's title."""
    articles = json.loads(Path(shared_data("relevance/drcd-dev.json")).read_bytes())["data"]
    paragraphs = [paragraph for article in articles for paragraph in article["paragraphs"]]
    site.add("drcd.csv", [["編號", "描述"], *([p["id"], p["context"]] for p in paragraphs)])
    holdings, reciprocals = holdings_of(site), []
    for paragraph in paragraphs:
        for asked in paragraph["qas"]:
            ids = [record.id for record in ask(holdings, asked["question"], match="any").records]
            reciprocals.append(
                1 / (ids.index(paragraph["id"]) + 1) if paragraph["id"] in ids else 0
            )
            if not reciprocals[-1]:
                miss(asked["question"])
    print(f"DRCD: MRR@10 {sum(reciprocals) / len(reciprocals):.4f}, {len(reciprocals)} questions")


def citations(site: TrialSite) -> None:
    """A record under one form of a name must be among the strict matches of the other form."""
    rows = rows_of("names/name-parses.csv")
    for held, typed in (("name", "canonical"), ("canonical", "name")):
        table = [[f"N{number}", row[held]] for number, row in enumerate(rows)]
        site.add(f"{held}.csv", [["編號", "學名"], *table], collection="names", replace=True)
        holdings, found = holdings_of(site), 0
        for number, row in enumerate(rows):
            results = ask(holdings, row[typed], match="all", size="100")
            if f"N{number}" in [record.id for record in results.records]:
                found += 1
            else:
                miss(row[typed], "|", row[held])
        print(f"Held by {held}, sought by {typed}: {found}/{len(rows)} = {found / len(rows):.1%}")


def slips(site: TrialSite) -> None:
    """Half are Chinese names with a homophone, and half Latin names with a slip of the keys."""
    site.load(shared_data("checklists/taibnet-species.csv"))
    chinese = {row["common_name"] for row in rows_of("names/chinese-names.tsv", "\t")}
    latin = {row["recorded"] for row in rows_of("names/latin-names.csv")}
    site.add("chinese.csv", [["中文名"], *([name] for name in sorted(chinese))])
    site.add("latin.csv", [["學名"], *([name] for name in sorted(latin))])
    holdings, chance = holdings_of(site), random.Random(SEED)
    print(f"Slips, among {len(holdings.taxonomy):,} taxa:")
    for kind, names, slip in (
        ("homophone", sorted(filter(is_common_han, chinese)), homophone_slip(chinese)),
        ("Latin", sorted(name for name in latin if name.count(" ") == 1), key_slip),
    ):
        tally: Counter[str] = Counter()
        for name, typed in slipped(holdings, names, slip, chance):
            offered = [fold(each) for each in ask(holdings, typed).suggestions]
            tally.update(all=1, first=offered[:1] == [fold(name)], three=fold(name) in offered)
            if fold(name) not in offered:
                miss(name, typed, offered)
        print(f"  {kind}: of {tally['all']}, first {tally['first']}, in three {tally['three']}")


Slip = Callable[[str, random.Random], str]


def slipped(
    holdings: Holdings, names: list[str], slip: Slip, chance: random.Random
) -> Iterator[tuple[str, str]]:
    """A slip that gives another real name is no slip that anyone could see, and is drawn again."""
    left = SLIPS // 2
    while left:
        typed = slip(name := chance.choice(names), chance)
        if fold(typed) != fold(name) and not holdings.taxonomy.find(typed):
            left -= 1
            yield name, typed


def is_common_han(name: str) -> bool:
    return len(name) > 1 and all("一" <= character <= "鿿" for character in name)


def homophone_slip(names: set[str]) -> Slip:
    """By pypinyin's own toneless readings, and not by Bowu's, among the characters of names."""
    alike = defaultdict(list)
    for character in sorted(set("".join(filter(is_common_han, names)))):
        alike[lazy_pinyin(character)[0]].append(character)

    def slip(name: str, chance: random.Random) -> str:
        at = chance.randrange(len(name))
        return name[:at] + chance.choice(alike[lazy_pinyin(name[at])[0]]) + name[at + 1 :]

    return slip


def key_slip(name: str, chance: random.Random) -> str:
    """A letter dropped, added, replaced, or swapped with the next."""
    at, letter = chance.randrange(1, len(name) - 1), chance.choice(string.ascii_lowercase)
    here, after = name[at], name[at + 1]
    middle = chance.choice((after, letter + here + after, letter + after, after + here))
    return name[:at] + middle + name[at + 2 :]


def queries(site: TrialSite) -> None:
    """The first hit is judged; for a slip, the first hit of the first suggestion."""
    folders = [Path(shared_data(name)) for name in ("checklists", "descriptions", "occurrences")]
    folders.append(folders[0].parent.parent / "examples")
    for path in (path for folder in folders for path in sorted(folder.iterdir())):
        if not path.name.endswith(".expected.json"):
            site.load(path)
    judge_queries(holdings_of(site))


def judge_queries(holdings: Holdings) -> None:
    lines = LABELS.read_text(encoding="utf-8").splitlines()
    asked: Counter[str] = Counter()
    right: Counter[str] = Counter()
    for kind, q, names, *filters in (line.split("\t") for line in lines if line[0] != "#"):
        results = ask(holdings, q)
        if kind == "slip" and results.suggestions:
            results = ask(holdings, results.suggestions[0])
        is_right = is_answer(holdings, results, names.split("|"), "".join(filters))
        asked.update((kind, "all"))
        right.update((kind, "all") * is_right)
        if not is_right:
            miss(q, [record.title for record in results.records[:3]])
    print("Success at rank 1:", ", ".join(f"{k} {right[k]}/{n}" for k, n in asked.items()))


def is_answer(holdings: Holdings, results: Results, names: list[str], filters: str) -> bool:
    if not results.records:
        return False
    first = results.records[0]
    taxa = [taxon for key in first.taxa for taxon in holdings.taxonomy.lineage(key)]
    borne = {first.title, *(name for taxon in taxa for name in (taxon.latin, taxon.chinese))}
    meeting = select(holdings, read_state(parse_qsl(filters), holdings)).query()
    is_named = not set(map(fold, borne)).isdisjoint(map(fold, names))
    return is_named and holdings.count(And((meeting, Keys((first.key,))))) == 1


def main() -> None:
    measures = (drcd, citations, slips, queries)
    for measure in [each for each in measures if each.__name__ in sys.argv] or measures:
        with tempfile.TemporaryDirectory() as folder:
            site = TrialSite(Path(folder))
            measure(site)
            site.close()


if __name__ == "__main__":
    main()
