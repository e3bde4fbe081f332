"""Cells in other scripts and widths, which no guess about a column may trip over."""

import random

import pytest

FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
USUAL = {
    "學名": "Graphium sarpedon (Linnaeus, 1758)",
    "科": "Papilionidae 鳳蝶科",
    "屬": "Graphium",
    "縣市": "南投縣",
    "緯度": "23.9101",
    "經度": "120.8812",
    "採集日期": "1999-07-08",
    "海拔": "600-800 m",
    "欄一": "臺北市",
    "欄二": "24.5",
}
ODD = ["Даса Гедоте", "Αλφα", "カエル", "①②", "²³", "½", "٢٣.٥", "1e999", "\u0301", "㍻", "😀"]


def test_a_name_in_another_script_is_kept_and_joins_no_taxon(local_site):
    local_site.add(
        "names.csv", [["標本編號", "學名"], ["S1", "Даса Гедоте"], ["S2", "Rana sauteri"]]
    )

    assert {hit["id"]: hit["taxon"] for hit in local_site.search()["hits"]} == {
        "S1": None,
        "S2": "Rana sauteri",
    }
    assert local_site.ids("Гедоте") == ["S1"]


def test_full_width_coordinates_give_the_place(local_site):
    point = [each.translate(FULL_WIDTH) for each in ("23.9101", "120.8812")]
    local_site.add("points.csv", [["學名", "緯度", "經度"], ["Rana sauteri", *point]])

    assert local_site.facet("region") == {"南投縣": 1}


def test_a_short_cell_that_folds_shorter_is_kept(local_site):
    local_site.add("marks.csv", [["學名", "欄一"], ["Rana sauteri", "ae\u0301"]])

    assert local_site.titles("aé") == ["Rana sauteri"]


@pytest.mark.parametrize("seed", range(3))
def test_no_row_is_lost_to_odd_text(local_site, seed):
    chance = random.Random(seed)

    def cell(usual):
        odd, at = chance.choice(ODD), chance.randrange(len(usual))
        return chance.choice(
            [usual, usual.translate(FULL_WIDTH), odd, usual[:at] + odd + usual[at:]]
        )

    rows = [[f"S{number}", *map(cell, USUAL.values())] for number in range(60)]
    local_site.add("odd.csv", [["標本編號", *USUAL], *rows])

    assert set(local_site.ids(size=100)) == {row[0] for row in rows}
