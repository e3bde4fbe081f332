"""A seeded corpus, made by resampling the real names, places and prose."""

import csv
import json
import random
import re
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

from benchmarks.measuring import shared_data

SEED = 20_240_101
CHECKLIST = (
    *("name_code", "kingdom", "phylum", "class", "order", "family", "name"),
    *("common_name_c", "is_endemic", "is_protected"),
)
SPECIMENS = (
    *("標本編號", "學名", "中文名", "縣市", "鄉鎮", "地點", "緯度", "經度"),
    *("採集日期", "生活史階段", "環境", "描述"),
)
_STAGES = ("成體",) * 6 + ("幼蟲", "卵", "蛹", "幼體", "", "")


def write_corpus(folder: Path, records: int) -> tuple[Path, Path]:
    """A checklist, and as many specimens as make `records` with it."""
    folder.mkdir(parents=True, exist_ok=True)
    paths = folder / "checklist.csv", folder / "specimens.csv"
    chance = random.Random(SEED)
    species = _species(chance, records // 25)
    for path, header, rows in (
        (paths[0], CHECKLIST, species),
        (paths[1], SPECIMENS, _specimens(chance, species, records - len(species))),
    ):
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file)
            writer.writerow(header)
            writer.writerows(rows)
    return paths


def _rows(name: str, delimiter: str = ",") -> list[dict[str, str]]:
    with shared_data(name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def _species(chance: random.Random, wanted: int) -> list[list[str]]:
    """Real checklist rows; past those, real Latin names paired at random with real Chinese ones."""
    listed = _rows("checklists/taibnet-species.csv")
    chance.shuffle(listed)
    ranks = ("kingdom", "phylum", "class", "order", "family")
    facts = ("scientificName", "common_name_c", "is_endemic", "is_protected")
    species = [[row[column] for column in (*ranks, *facts)] for row in listed]
    above = {row["family"]: [row[rank] for rank in ranks] for row in listed}
    taken = {name for row in listed for name in row["common_name_c"].split(";")}
    chinese = sorted({row["common_name"] for row in _rows("names/chinese-names.tsv", "\t")} - taken)
    chance.shuffle(chinese)
    for row, name in zip(_rows("names/latin-names.csv"), chinese, strict=False):
        lineage = above.get(row["family"], ["", "", "", "", row["family"]])
        species.append([*lineage, row["recorded"], name, "0", "0"])
    return [[str(code), *row] for code, row in enumerate(species[:wanted], 1)]


def _specimens(chance: random.Random, species: list[list[str]], count: int) -> Iterator[list[str]]:
    sites = list({row["地點"]: row for row in _rows("occurrences/frog-survey.csv")}.values())
    animals = json.loads(shared_data("descriptions/zoo-animals.json").read_text(encoding="utf-8"))
    texts = (row[key] for row in animals["result"]["results"] for key in ("a_feature", "a_habitat"))
    clauses = sorted({c for text in texts for c in re.findall(r"[^\s，。；]{6,30}", text)})
    # A few species have thousands of specimens, and most have a handful.
    weights = list(accumulate(1 / (rank + 10) for rank in range(len(species))))
    for number in range(count):
        [taxon], site = chance.choices(species, cum_weights=weights), chance.choice(sites)
        yield [
            f"BENCH{number:07}",
            taxon[6],
            taxon[7].partition(";")[0] if chance.random() < 0.5 else "",
            site["縣市"],
            site["鄉鎮"],
            site["地點"],
            f"{float(site['緯度']) + chance.uniform(-0.005, 0.005):.5f}",
            f"{float(site['經度']) + chance.uniform(-0.005, 0.005):.5f}",
            f"{chance.randint(1920, 2024)}-{chance.randint(1, 12):02}-{chance.randint(1, 28):02}",
            chance.choice(_STAGES),
            site["環境型態"],
            # Half have a note of two clauses, which is then all but unique.
            "，".join(chance.sample(clauses, 2)) + "。" if chance.random() < 0.5 else "",
        ]
