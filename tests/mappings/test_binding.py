import pytest

from bowu.mappings.binding import bind
from bowu.mappings.library import ProfileLibrary


def keys(profile, *columns):
    return {column: field.key for column, field in bind(profile, columns).items()}


@pytest.mark.parametrize(
    ("name", "column", "key"),
    [
        ("butterflies", "Present-SN-record/Present-SN", "scientific_name"),
        ("butterflies", "LIFE-STAGE/Larva/Habitate", "larva_habitat"),
        ("butterflies", "life_stage/larva/habitat", "larva_habitat"),
        ("insect-specimens", "第二级行政分区中文名[县/市]", "county_zh"),
        ("insect-specimens", "海拔高度\n(公尺)", "altitude"),
        ("fish-specimens", "經度(度/分/秒)", "longitude"),
        ("fish-specimens", "＊標本編號", "specimen_number"),
        ("fish-biology", "臺灣分布_地點", "taiwan_distribution"),
        ("fish-checklist", "Ｆａｍｉｌｙ　Chinese", "family_zh"),
    ],
)
def test_a_header_is_known_however_it_is_typed(name, column, key):
    assert keys(ProfileLibrary(None).load(name), column, "無關的欄", "()") == {column: key}


def test_an_exact_header_wins_over_an_earlier_loose_match():
    fields = [
        {"key": "shown", "label": "備註"},
        {"key": "hidden", "label": "內部", "sources": ["(備註)"], "private": True},
    ]
    profile = ProfileLibrary(None).resolve(
        {"name": "x", "label": "x", "kind": "other", "fields": fields}
    )
    assert keys(profile, "備註", "(備註)", "内部") == {
        "備註": "shown",
        "(備註)": "hidden",
        "内部": "hidden",
    }
