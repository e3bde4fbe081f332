"""Answers that records share are never another record's, profile's or word list's."""

import tomllib

from bowu.analyzers.wordlists import use_site_lists
from bowu.indexer.flatten.facts import read_facts
from bowu.indexer.importing.intake import cached_claims_of
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.records.record import Record
from bowu.indexer.taxonomy.claims import claims_of
from bowu.mappings.library import ProfileLibrary
from bowu.mappings.profile import Profile, Role

LOTS = """
name = "lots"
label = "標本"
kind = "specimen"
fields = [
    { key = "date", label = "日期", role = "date" },
    { key = "stage", label = "階段", role = "stage" },
    { key = "depth", label = "深度", role = "depth", completed_by = "unit" },
    { key = "unit", label = "單位" },
]
"""


def facts(cells, **settings):
    profile = ProfileLibrary().resolve(tomllib.loads(LOTS) | settings)
    return read_facts(RecordReader(profile).read(cells))


def test_the_same_date_is_read_by_each_profiles_own_calendar():
    read = [facts({"日期": "75/03/02"}, calendar=each).date.iso for each in ("minguo", "gregorian")]
    assert read == ["1986-03-02", "1975-03-02"]


def test_the_same_number_takes_the_unit_of_its_own_row():
    depths = [facts({"深度": "100", "單位": unit}).depth.low for unit in ("m", "ft")]
    assert depths == [100, 30.48]


def test_a_word_that_a_site_adds_is_read_at_once():
    use_site_lists({})
    assert facts({"階段": "烏仔"}).stages == ()
    try:
        use_site_lists({"life-stages": "juvenile\t烏仔"})
        assert facts({"階段": "烏仔"}).stages == ("juvenile",)
    finally:
        use_site_lists({})


def test_an_import_sees_every_role_that_enters_a_claim():
    for role in set(Role) - {Role.NAME}:
        fields = [
            {"key": "name", "label": "名稱", "role": "name"},
            {"key": "other", "label": "其他", "role": role, "rank": "family"},
            {"key": "id", "label": "編號", "role": "taxon_id"},
        ]
        profile = Profile(name="list", label="名錄", kind="species", fields=fields)
        for name in ((), ("Muntiacus reevesi",)):
            for text in ("Cervidae", "synonym", "學名：Rusa unicolor"):
                record = Record(profile, {"name": name, "other": (text,), "id": ("7",)})
                assert cached_claims_of(record) == claims_of(record), role
