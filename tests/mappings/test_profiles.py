"""The shipped profiles, against what their source documents ask."""

import re
from collections import defaultdict

import pytest

from bowu.analyzers.stages import LifeStage
from bowu.mappings.binding import bind, header_key
from bowu.mappings.library import ProfileLibrary
from bowu.mappings.profile import Field, FieldType, Kind, Profile, Role
from tests.needs import ROOT, shared

LIBRARY = ProfileLibrary(None)
FISHES = ["fish-checklist", "fish-biology", "fish-specimens", "fish-literature", "fish-media"]
OTHERS = ["butterflies", "insect-specimens", "lanyu-images"]
REFERENCES = ["name-dictionary", "errata", "rare-characters"]


def field(name, header):
    return bind(LIBRARY.load(name), [header])[header]


def marks(field):
    flags = (field.search, field.advanced, field.brief, field.full)
    return "".join(mark for mark, flag in zip("○△●▲", flags, strict=True) if flag)


@pytest.mark.parametrize("name", FISHES + OTHERS + REFERENCES)
def test_no_header_could_mean_two_fields(name):
    meanings = defaultdict(set)
    for f in LIBRARY.load(name).fields:
        for header in (*f.sources, f.key, f.label.zh, f.label.en):
            meanings[header_key(header)].add(f.key)
    assert {header: keys for header, keys in meanings.items() if len(keys) > 1} == {}


@pytest.mark.parametrize("name", FISHES + OTHERS + REFERENCES)
def test_a_profile_is_whole(name):
    profile = LIBRARY.load(name)
    assert profile.needs_one_of and any(f.brief for f in profile.fields)
    assert not any(profile.by_key[key].private for key in profile.id_fields)
    for f in profile.fields:
        assert f.label.en.isascii() and not f.label.zh.isascii(), f.key
        assert (f.type is FieldType.CODE) == bool(f.codes), f.key
        assert f.displayed or not f.facet, f.key
        assert not (f.codes and f.default) or f.default in profile.code_tables[f.codes], f.key


def test_each_of_the_92_insect_headers_has_a_field_of_its_own():
    text = shared("examples/insect-specimens.csv").read_text(encoding="utf-8-sig")
    bound = bind(LIBRARY.load("insect-specimens"), text.splitlines()[0].split(","))
    assert len({f.key for f in bound.values()}) == 92
    assert {header for header, f in bound.items() if f.private} == {
        *("標本位置（櫃-盒號）", "取得方式", "提供者中文名", "提供者英文名"),
        *("採集資訊備註", "標本紀錄備註", "備註", "建檔日期", "建檔人員姓名"),
    }
    for header in ("中文別名", "採集籤地名", "訂正前拉丁舊學名", "訂正後拉丁新學名"):
        assert bound[header].search and bound[header].full
    finer = [f for header, f in bound.items() if re.search("地名|地點|第四級", header)]
    assert len(finer) == 6 and all(f.role is Role.LOCALITY for f in finer)


@pytest.mark.parametrize("stage", ["Egg", "Larva", "Pupa", "Adult"])
def test_each_stage_of_a_butterfly_has_all_its_fields(stage):
    tags = (
        "Feature Color Size Characteristic Image/URL Image/Description Habitate Predator "
        "Days-of-growth Defense Season Behavior"
    )
    bound = bind(LIBRARY.load("butterflies"), [f"Life-stage/{stage}/{t}" for t in tags.split()])
    assert len({f.key for f in bound.values()}) == 12
    assert {f.stage for f in bound.values()} == {LifeStage(stage.lower())}


@pytest.mark.parametrize(
    ("name", "header", "expected"),
    [
        ("fish-checklist", "門 拉丁文", "△▲"),
        ("fish-checklist", "亞科 中文", "○▲"),
        ("fish-checklist", "異名 名稱", "○△●▲"),
        ("fish-checklist", "異名 參考文獻", ""),
        ("fish-checklist", "編目紀錄 登錄者", ""),
        ("fish-biology", "世界地理分布", "△●▲"),
        ("fish-biology", "形態特徵", ""),
        ("fish-biology", "棲所環境", "○△"),
        ("fish-biology", "深度上限", "○△"),
        ("fish-biology", "參考圖鑑", "○"),
        ("fish-specimens", "模式類型", "○△"),
        ("fish-specimens", "緯度(度/分/秒)", "●▲"),
        ("fish-specimens", "最近的具名地點", ""),
        ("fish-specimens", "訂正歷史 拉丁舊學名", "△▲"),
        ("fish-literature", "文獻標題 篇名", "○△●▲"),
        ("fish-literature", "其他作者 姓名", "●▲"),
        ("fish-media", "影像品質", "△▲"),
        ("fish-media", "備註", ""),
    ],
)
def test_fish_fields_follow_the_search_and_display_matrix(name, header, expected):
    assert marks(field(name, header)) == expected


def test_the_manual_names_every_key_role_type_kind_and_profile():
    manual = (ROOT / "docs/profiles.md").read_text(encoding="utf-8")
    words = [*Profile.model_fields, *Field.model_fields, *Role, *FieldType, *Kind, *LIBRARY.names()]
    assert [word for word in words if f"`{word}`" not in manual] == []


def test_the_manuals_examples_load(tmp_path):
    manual = (ROOT / "docs/profiles.md").read_text(encoding="utf-8")
    for path, text in re.findall(r"```toml\n# (\S+\.toml)\n(.*?)```", manual, re.DOTALL):
        (tmp_path / path).parent.mkdir(exist_ok=True)
        (tmp_path / path).write_text(text, encoding="utf-8")
    library = ProfileLibrary(tmp_path)
    assert library.load("shells").by_key["cabinet"].private
    assert library.load("fish-biology").by_key["morphology"].full
    assert "05" in library.load("insect-specimens").code_tables["insect-method"]
