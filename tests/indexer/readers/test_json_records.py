import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.indexer.problems import UnreadableFile
from bowu.indexer.readers import json_records
from bowu.indexer.readers.nesting import flatten
from tests.indexer.readers.reading import read, save

RECORDS = [{"id": 1, "名稱": "山羌"}, {"id": 2.0, "名稱": "石虎", "備註": None}]
CELLS = [{"id": "1", "名稱": "山羌"}, {"id": "2", "名稱": "石虎"}]


@pytest.fixture(params=["whole", "streamed"])
def file(tmp_path, monkeypatch, request):
    if request.param == "streamed":
        monkeypatch.setattr(json_records, "STREAM_FROM_BYTES", 0)

    def reading(document, encoding="utf-8"):
        text = document if isinstance(document, str) else json.dumps(document, ensure_ascii=False)
        return read(save(tmp_path / "獸類.json", text.encode(encoding)))

    return reading


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp950"])
@pytest.mark.parametrize(
    "document",
    [
        RECORDS,
        {"result": {"count": 2, "fields": [{"id": n} for n in "abc"], "results": RECORDS}},
        {"動物": RECORDS},
        [["id", "名稱"], [1, "山羌"], [2, "石虎"]],
        "\n".join(map(json.dumps, RECORDS)),
    ],
)
def test_records_are_found_wherever_they_are(file, document, encoding):
    assert file(document, encoding).cells == CELLS


def test_a_geojson_point_gives_coordinates(file):
    point = {"type": "Point", "coordinates": [121.5, 25.04]}
    feature = {"type": "Feature", "geometry": point, "properties": {"名稱": "山羌"}}
    assert file({"type": "FeatureCollection", "features": [feature]}).cells == [
        {"名稱": "山羌", "longitude": "121.5", "latitude": "25.04"}
    ]


def test_nested_values_become_paths_and_aligned_lists(file):
    record = {"分類": {"科": "鹿科"}, "圖": [{"檔": "a.jpg"}, {"檔": "b.jpg", "說明": "雄"}]}
    assert file([record]).cells == [
        {"分類/科": "鹿科", "圖/檔": ["a.jpg", "b.jpg"], "圖/說明": ["", "雄"]}
    ]


def test_a_bad_line_or_item_costs_only_itself(file):
    lines = file('{"名稱": "山羌"}\n{"名稱": \n{"名稱": "石虎"}\n')
    items = file([{"名稱": "山羌"}, 7, {"名稱": "石虎"}])
    for result in (lines, items):
        assert (result.column("名稱"), result.reported("rejected")) == (["山羌", "石虎"], [2])


@pytest.mark.parametrize(
    ("text", "cause"),
    [('[{"a": 1}, {"a"', "not valid JSON"), ("[]", "no records"), ("[" * 5000, "nested deeper")],
)
def test_a_broken_document_is_explained(file, text, cause):
    with pytest.raises(UnreadableFile, match=cause):
        file(text)


def test_records_keyed_by_id_are_records(tmp_path):
    path = save(tmp_path / "a.json", json.dumps({"1": {"名稱": "山羌"}, "2": {"名稱": "石虎"}}))
    assert read(path).cells == CELLS


leaves = st.uuids().map(str)
keys = st.sampled_from(["名", "科", "a", "名/科"])
trees = st.recursive(leaves, lambda t: st.lists(t, max_size=3) | st.dictionaries(keys, t))


@given(st.lists(st.dictionaries(keys, trees), max_size=4))
def test_flattening_loses_no_value_and_keeps_lists_aligned(instances):
    cells = flatten({"群": instances})
    assert all(len(cell) == len(instances) for cell in cells.values())
    assert str(list(cells.values())).count("-") == str(instances).count("-")


def test_a_comment_line_does_not_make_json_a_csv(tmp_path):
    assert read(save(tmp_path / "a.json", f"// 匯出\n{json.dumps(RECORDS)}")).cells == CELLS


def test_a_second_list_is_not_left_out_in_silence(file):
    result = file({"鳥": [{"名稱": "帝雉"}], "獸": RECORDS})
    assert (result.cells, [problem.value for problem in result.problems]) == (CELLS, ["鳥"])
