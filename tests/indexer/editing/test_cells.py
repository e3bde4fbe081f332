from hypothesis import given
from hypothesis import strategies as st

from bowu.indexer.editing.cells import revised
from bowu.indexer.records.reading import RecordReader
from bowu.mappings.library import ProfileLibrary

READER = RecordReader(ProfileLibrary().load("fish-checklist"))
CELLS = {
    "學名": "Prionurus scalprum",
    "種小名": "Scalprum",
    "中文名": "N/A",
    "俗名": "黑豬哥；黑將軍",
    "俗名地區": "；澎湖",
    "備註": "第一行\r\n第二行",
    "館內代號": "00420",
}


def test_what_a_browser_sends_back_untouched_stays_as_it_was_given():
    typed = {**READER.read(CELLS).values, "remarks": ["第一行\n第二行"], "chinese_name": [""]}
    assert revised(READER, CELLS, typed) == CELLS


def test_one_field_of_a_group_changes_alone():
    changed = revised(READER, CELLS, {"common_name": ["黑豬哥", "剝皮仔"]})
    assert changed == CELLS | {"俗名": ["黑豬哥", "剝皮仔"]}


@given(st.lists(st.tuples(*[st.sampled_from(["", "黑豬哥", "澎湖", "甲；乙"])] * 2), max_size=4))
def test_a_group_reads_back_as_it_was_typed(rows):
    keys = "common_name", "common_name_region"
    typed = {key: [row[at] for row in rows] for at, key in enumerate(keys)}
    values = READER.read(revised(READER, CELLS, typed)).values
    kept = [row for row in rows if any(row)]
    assert list(zip(*(values.get(key, [""] * len(kept)) for key in keys), strict=True)) == kept
