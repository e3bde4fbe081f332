"""Invent the insect specimens and the observations: python -m scripts.make_samples.invent

Names come from the shipped checklist and butterflies. Each record falls at one of the sites, and in
one of the months, that ranges.tsv allows its species. A file keeps its title and header rows.
"""

import csv
import random
from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path
from xml.etree import ElementTree

Row = dict[str, str]
HERE = Path(__file__).parent
SAMPLES = HERE.parent.parent / "src/bowu/samples"
RANKS = {"kingdom": "界", "phylum": "門", "class": "綱", "order": "目", "family": "科"}
PROTECTION_BEGAN = 1989
FIRST_SEEN = {"香蕉弄蝶": 1990, "綠斑鳳蝶": 1950, "東陞蘇鐵小灰蝶": 1980}
WATCHED_BUTTERFLIES = ("青帶鳳蝶", "無尾鳳蝶", "紋白蝶", "小紫斑蝶", "樺斑蝶", "黃裳鳳蝶", "青斑蝶")
STAGES = {
    "Anura": ("成體", "成體", "成體", "幼體", "蝌蚪", "卵塊"),
    "Lepidoptera": ("成蟲", "成蟲", "成蟲", "幼蟲", "蛹", "卵"),
}


def _table(path: Path) -> list[Row]:
    lines = path.read_text("utf-8").splitlines()
    return list(
        csv.DictReader(lines, delimiter="\t")
        if path.suffix == ".tsv"
        else csv.DictReader(lines[1:])
    )


def _taxa() -> dict[str, Row]:
    """Checklist rows by Chinese name, with their synonym and their range."""
    rows = _table(SAMPLES / "checklist.csv")
    synonyms = {r["accepted_name_code"]: r["name"] for r in rows if r["is_accepted_name"] == "0"}
    taxa = {
        row["common_name_c"].split(";")[0]: row | {"synonym": synonyms.get(row["name_code"], "")}
        for row in rows
    }
    lineage = {key: taxa["曙鳳蝶"][key] for rank in RANKS for key in (rank, f"{rank}_c")}
    for butterfly in ElementTree.fromstring((SAMPLES / "butterflies.xml").read_text("big5")):
        text = {element.tag: element.text or "" for element in butterfly.iter()}
        own = {"name": text["present_SN"], "family": text["family"], "family_c": text["cfamily"]}
        taxa.setdefault(text["cname"], lineage | own)
    return {
        row["name"]: taxa[row["name"]] | row | {"latin": taxa[row["name"]]["name"]}
        for row in _table(HERE / "ranges.tsv")
    }


def _lives_at(taxon: Row, site: Row) -> bool:
    return bool({site["locality"], *site["zones"].split()} & set(taxon["places"].split()))


def _day(chance: random.Random, taxon: Row, year: int) -> date:
    first, last = map(int, taxon["months"].split("-"))
    return date(year, int(chance.triangular(first, last + 1)), chance.randint(1, 28))


def specimens(chance: random.Random, taxa: list[Row], sites: list[Row]) -> Iterator[Row]:
    """Two of every insect, and up to four more from every site."""
    insects = [taxon for taxon in taxa if taxon["class"] == "Insecta"]
    finds = [(t, chance.choice([s for s in sites if _lives_at(t, s)])) for t in insects * 2]
    for site in sites:
        local = [taxon for taxon in insects if _lives_at(taxon, site)]
        finds += [(taxon, site) for taxon in chance.sample(local, min(len(local), 4))]
    for number, (taxon, site) in enumerate(finds, 1):
        first = FIRST_SEEN.get(taxon["name"], 1933 if site["old_label"] else 1960)
        last = PROTECTION_BEGAN - 1 if taxon.get("is_protected") == "1" else 2024
        day = _day(chance, taxon, chance.randint(first, last))
        old_label = site["old_label"] if day.year < 1946 else ""
        former = taxon.get("synonym", "") if day.year < 2000 else ""
        genus, epithet, *below = taxon["latin"].split()
        yield {
            **{f"拉丁{zh}名": taxon[rank] for rank, zh in RANKS.items()},
            **{f"中文{zh}名": taxon[f"{rank}_c"] for rank, zh in RANKS.items()},
            **dict.fromkeys(("雌雄", "標本類型", "標本狀態", "模式類型", "標本狀況"), "01"),
            "類群": "昆蟲標本",
            "編號": f"DEMO{number:05}",
            "中文名": taxon["name"],
            "學名": taxon["latin"],
            "拉丁屬名": genus,
            "拉丁種小名": epithet,
            "拉丁亞種名": "".join(below),
            "國別代碼": "TW",
            "中文國名": "臺灣",
            "英文國名": "Taiwan",
            "洋洲": "亞洲",
            "第二級行政分區中文名 〔縣／市〕": site["county"],
            "第二級行政分區英文名 〔縣／市〕": site["county_en"],
            "第三級行政分區中文名 〔鄉／鎮／市〕": site["township"],
            "第三級行政分區英文名 〔鄉／鎮／市〕": site["township_en"],
            "地名中文名": site["locality"],
            "地名英文名": site["locality_en"],
            "採集籤地名": f"{old_label}, Formosa" if old_label else site["locality_en"],
            "海拔高度（公尺）": site["altitude"],
            "採集起始日期": day.isoformat(),
            "標本數量": "1",
            "保存方法": "06" if taxon["family"] == "Coccinellidae" else "04",
            "標本位置（櫃-盒號）": f"{900 + number // 40}-{number % 40 + 1:02}",
            "訂正前拉丁舊學名": former,
            "訂正後拉丁新學名": former and taxon["latin"],
        }


def observations(chance: random.Random, taxa: list[Row], sites: list[Row]) -> Iterator[Row]:
    """Ten of every frog and of some butterflies; every seventeenth search found nothing."""
    watched = [t for t in taxa if t["order"] == "Anura" or t["name"] in WATCHED_BUTTERFLIES]
    for number, taxon in enumerate(watched * 10, 1):
        site = chance.choice([site for site in sites if _lives_at(taxon, site)])
        absent = number % 17 == 0
        yield {
            **{rank: taxon[rank] for rank in RANKS},
            "occurrenceID": f"DEMO-OBS-{number:04}",
            "basisOfRecord": "HumanObservation",
            "scientificName": taxon["latin"],
            "vernacularName": taxon["name"],
            "eventDate": _day(chance, taxon, chance.randint(2012, 2025)).isoformat(),
            "lifeStage": "" if absent else chance.choice(STAGES[taxon["order"]]),
            "individualCount": "0" if absent else str(chance.randint(1, 8)),
            "occurrenceStatus": "absent" if absent else "present",
            "countryCode": "TW",
            "county": site["county"],
            "municipality": site["township"],
            "locality": site["locality"],
            "decimalLatitude": f"{float(site['latitude']) + chance.uniform(-0.002, 0.002):.4f}",
            "decimalLongitude": f"{float(site['longitude']) + chance.uniform(-0.002, 0.002):.4f}",
            "geodeticDatum": "WGS84",
            "datasetName": "Bowu 示範資料（虛構的觀察紀錄）",
            "license": "CC0",
        }


def _refill(path: Path, rows: Iterable[Row]) -> None:
    title, header = path.read_text("utf-8").splitlines()[:2]
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(f"{title}\n{header}\n")
        csv.DictWriter(file, header.split(","), lineterminator="\n").writerows(rows)


def invent(folder: Path) -> None:
    taxa, sites = list(_taxa().values()), _table(HERE / "sites.tsv")
    _refill(folder / "insect-specimens.csv", specimens(random.Random(1), taxa, sites))
    _refill(folder / "observations.csv", observations(random.Random(2), taxa, sites))


if __name__ == "__main__":
    invent(SAMPLES)
