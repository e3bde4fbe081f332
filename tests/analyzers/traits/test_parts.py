import pytest

from bowu.analyzers.traits import read_code, read_traits, vocabulary
from bowu.mappings.library import ProfileLibrary


def shapes(prose):
    return {trait.value for trait in read_traits(prose) if trait.kind == "shape"}


@pytest.mark.parametrize(
    ("prose", "wanted"),
    [
        ("身體呈圓柱狀，尾部側扁", "cylinder"),
        ("體呈橢圓形，側扁，尾柄略短", "oval compressed"),
        ("眼睛位於頭頂，有流線型的身體", "fusiform"),
        ("前翅翅形近三角形", "triangular"),
        ("單顆產在葉背，球形", "round"),
        ("頭部寬大，呈三角形", ""),
        ("大三角型耳朵", ""),
        ("葉互生，長橢圓形", ""),
        ("肩部的毛像馬的鬃毛", ""),
    ],
)
def test_an_outline_counts_only_when_it_is_the_whole_creatures(prose, wanted):
    assert shapes(prose) == set(wanted.split())


def test_every_fish_outline_but_other_is_a_trait(tmp_path):
    table = ProfileLibrary(tmp_path).load("fish-biology").code_tables["fish-outline"]
    read = {code: [t.value for t in read_code(code, label.zh)] for code, label in table.items()}
    assert read.pop("其他") == []
    assert read["縱扁形"] == ["flattened"]
    assert all(len(values) == 1 for values in read.values())


@pytest.mark.parametrize("kind", ["colour", "pattern", "shape"])
def test_a_cataloguer_can_choose_any_trait_of_the_vocabulary(tmp_path, kind):
    field = {"key": "own", "label": "自選", "codes": f"trait-{kind}s"}
    declaration = {"name": "own", "label": "自訂", "kind": "species", "fields": [field]}
    table = ProfileLibrary(tmp_path).resolve(declaration).code_tables[f"trait-{kind}s"]
    offered = {code: (label.zh, label.en) for code, label in table.items() if code[:3] != "no-"}
    assert offered == {t.value: (t.zh, t.en) for t in vocabulary() if t.kind == kind}
