from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.indexer.records.reading import RecordReader
from bowu.mappings.library import ProfileLibrary
from bowu.mappings.profile import Role


@cache
def reader(name):
    return RecordReader(ProfileLibrary(None).load(name))


def values(name, cells):
    return reader(name).read(cells).values


def problems(name, cells):
    return reader(name).check(reader(name).read(cells))


@pytest.mark.parametrize("cell", ["04", "4", "０４", "4.0", "其他", "other", "04 其他", "4.其他"])
def test_a_code_is_the_same_however_it_is_written(cell):
    assert values("insect-specimens", {"採集方法": cell}) == {"method": ("04",)}


@pytest.mark.parametrize(
    ("header", "cell", "code"),
    [
        ("模式類型", "正模式標本(Holotype)", "正模式標本"),
        ("模式類型", "HOLOTYPE", "正模式標本"),
        ("標本類型", "骨骼(Skelton)", "骨骼"),
        ("保存方法", "酒精浸液（Acoholic(Fluid)）", "酒精浸液"),
        ("單位", "英尺(Foot)", "ft"),
    ],
)
def test_a_fish_code_is_known_as_the_specification_prints_it(header, cell, code):
    assert list(values("fish-specimens", {header: cell}).values()) == [(code,)]


@pytest.mark.parametrize("cell", ["05", "5"])
def test_an_unknown_code_is_kept_and_reported(cell):
    cells = {"編號": "Cera1", "採集方法": cell}
    assert values("insect-specimens", cells)["method"] == ("05",)
    (problem,) = problems("insect-specimens", cells)
    assert (problem.severity, problem.field, problem.value) == ("warning", "採集方法", "05")
    assert "codes/insect-method.toml" in problem.cause


def test_a_code_is_said_in_words():
    record = reader("insect-specimens").read({"標本狀態": "1"})
    [(field, code)] = record.having(Role.STAGE)
    assert (record.decoded(field, code), record.decoded(field, code, "en")) == ("成體", "Adult")
    assert record.decoded(field, "09") == "09"


def test_a_word_for_nothing_is_dropped_unless_it_is_a_code():
    fields = [{"key": "出版者", "label": "p"}, {"key": "毒性", "label": "t", "codes": "毒性"}]
    profile = ProfileLibrary(None).resolve(
        {"name": "x", "label": "x", "kind": "other", "empty": ["無"], "fields": fields}
        | {"code_tables": {"毒性": {"0": ["無", "None"]}}}
    )
    assert RecordReader(profile).read({"出版者": "无", "毒性": "無"}).values == {"毒性": ("0",)}


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("角鴞、DoDoWu、 貓頭鷹、", ("角鴞", "DoDoWu", "貓頭鷹")),
        ("船（大船、小船）、無", ("船（大船、小船）",)),
        ("1,000 年,貝氏&#x4C57;", ("1,000 年", "貝氏&#x4C57;")),
        (["船、槳", "", "雞毛"], ("船", "槳", "雞毛")),
    ],
)
def test_a_cell_splits_but_not_inside_brackets_or_numbers(cell, expected):
    assert values("lanyu-images", {"關鍵字": cell}) == {"keywords": expected}


def test_a_habitat_with_commas_in_its_name_is_one_value():
    found = values("fish-biology", {"棲所環境": "河口,淡水(上,中,下游,水庫)"})
    assert found == {"habitat": ("河口", "淡水")}


def test_two_columns_feed_one_field_and_unknown_columns_are_ignored():
    cells = {"nickname": "青鳳蝶", "別名": "青鳳蝶、藍帶青鳳蝶", "抽屜": "7"}
    assert values("butterflies", cells) == {"alias": ("青鳳蝶", "藍帶青鳳蝶")}


def test_each_synonym_keeps_its_own_author_and_year():
    cells = {"異名": "Aus bus;N/A;Aus cus;Aus dus", "異名命名者": ";;Oshima", "異名參考文獻": ";"}
    assert values("fish-checklist", cells) == {
        "synonym": ("Aus bus", "Aus cus", "Aus dus"),
        "synonym_author": ("", "Oshima", ""),
    }


def test_repeated_headers_fill_a_group_in_order():
    cells = {"異名": "Aus bus", "異名 (2)": "Aus cus", "異名命名者 (2)": "Oshima"}
    assert values("fish-checklist", cells) == {
        "synonym": ("Aus bus", "Aus cus"),
        "synonym_author": ("", "Oshima"),
    }


@given(st.lists(st.tuples(*[st.sampled_from(["", "N/A", "卵、葉", "a.jpg"])] * 2), min_size=1))
def test_a_picture_never_loses_its_caption(pictures):
    urls, captions = map(list, zip(*pictures, strict=True))
    found = values(
        "butterflies",
        {"life_stage/egg/image/url": urls, "life_stage/egg/image/description": captions},
    )
    meant = [tuple(v.replace("N/A", "") for v in picture) for picture in pictures]
    meant = [picture for picture in meant if any(picture)]
    columns = [found.get(key, [""] * len(meant)) for key in ("egg_image", "egg_image_description")]
    assert list(zip(*columns, strict=True)) == meant


def test_a_capitalised_epithet_is_lowered_and_a_genus_is_not():
    cells = {"Classification/Genus": "Graphium", "Classification/Species": "Sarpedon"}
    assert values("butterflies", cells) == {"genus": ("Graphium",), "species": ("sarpedon",)}


@pytest.mark.parametrize(
    ("name", "cells", "expected"),
    [
        ("fish-literature", {"文獻紀錄編號": "198"}, "000198"),
        ("fish-literature", {"文獻紀錄編號": "１９８"}, "000198"),
        ("fish-media", {"媒體編號": "2157-1"}, "002157-1"),
        ("fish-checklist", {"拉丁動物學名": "Prionurus　 scalprus"}, "Prionurus scalprus"),
        ("lanyu-images", {"識別碼": "00420"}, "00420"),
        ("lanyu-images", {"識別碼": "420"}, "420"),
        ("lanyu-images", {"識別碼": "12E3"}, "12E3"),
        ("lanyu-images", {"識別碼": "無"}, ""),
        ("butterflies", {"cname": "青帶鳳蝶"}, ""),
    ],
)
def test_a_records_id(name, cells, expected):
    assert reader(name).id_of(reader(name).read(cells)) == expected


def test_only_a_missing_name_rejects_a_butterfly():
    (rejection,) = problems("butterflies", {"hostplant": "樟樹", "cname": "N/A"})
    assert (rejection.severity, rejection.field) == ("rejected", "中文名 / 學名")
    assert {p.severity for p in problems("butterflies", {"cname": "青帶鳳蝶"})} == {"warning"}


@pytest.mark.parametrize(
    ("name", "cells"),
    [("insect-specimens", {"編號": "Cera11002006"}), ("fish-specimens", {"標本編號": "A1"})],
)
def test_an_unidentified_specimen_is_still_a_record(name, cells):
    assert "rejected" not in {problem.severity for problem in problems(name, cells)}


@pytest.mark.parametrize(
    ("header", "cell", "faulty"),
    [
        ("標本編號", "ASIZP0000001", False),
        ("標本編號", "ＡＳＩＺＰ０００００１２", False),
        ("標本編號", "ASIZP00000012", True),
        ("採集數量", "１２", False),
        ("採集數量", "很多", True),
        ("深度上限", "約 10～1,200 公尺", False),
        ("深度上限", "nan", True),
    ],
)
def test_a_malformed_key_or_number_is_reported(header, cell, faulty):
    found = problems("fish-specimens", {"拉丁動物學名": "Prionurus scalprus", header: cell})
    assert [(p.field, p.value) for p in found if p.value] == ([(header, cell)] if faulty else [])


def test_a_depth_and_a_latitude_take_their_unit_and_hemisphere_from_other_columns():
    cells = {"深度上限": "30", "深度下限": "20 m", "單位": "英尺", "緯度": "8度30分", "南北緯": "s"}
    record = reader("fish-specimens").read(cells)
    found = [*record.having(Role.DEPTH), *record.having(Role.LATITUDE)]
    assert [record.completed(*pair) for pair in found] == ["30 ft", "20 m", "8度30分 S"]
