import json

import pytest

from bowu.errors import BowuError
from bowu.mappings.library import ProfileLibrary


@pytest.fixture
def site(tmp_path):
    def write(relative, text, encoding="utf-8"):
        path = tmp_path / relative
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding=encoding)
        return ProfileLibrary(tmp_path)

    return write


def changing(parent, field):
    return f'extends = "{parent}"\nfields = [{{ {field} }}]'


def test_a_site_publishes_one_private_field_and_the_rest_stays(site):
    library = site(
        "profiles/fish-biology.toml", changing("fish-biology", 'key = "morphology", full = true')
    )
    packaged, own = ProfileLibrary(None).load("fish-biology"), library.load("fish-biology")
    assert packaged.by_key["morphology"].private
    assert own.by_key["morphology"].displayed and not own.by_key["morphology"].search
    assert [a.key for a, b in zip(own.fields, packaged.fields, strict=True) if a != b] == [
        "morphology"
    ]


@pytest.mark.parametrize(
    ("change", "key", "flags"),
    [
        ("private = false", "morphology", (True, False, False, True)),
        ("private = false, search = false", "morphology", (False, False, False, True)),
        ("private = true", "taiwan_distribution", (False, False, False, False)),
        ("private = false", "habitat", (True, True, False, False)),
    ],
)
def test_private_switches_a_field_off_and_on(site, change, key, flags):
    library = site("profiles/mine.toml", changing("fish-biology", f'key = "{key}", {change}'))
    field = library.load("mine").by_key[key]
    assert (field.search, field.advanced, field.brief, field.full) == flags


def test_a_new_profile_extends_the_sites_copy_and_its_new_field_comes_last(site):
    site("profiles/errata.toml", changing("errata", 'key = "page", private = true'))
    library = site("profiles/鳥類勘誤.toml", changing("errata", 'key = "plate", label = "圖版"'))
    profile = library.load("鳥類勘誤")
    assert "鳥類勘誤" in library.names()
    assert (profile.name, profile.fields[-1].key) == ("鳥類勘誤", "plate")
    assert profile.by_key["page"].private


def test_a_stored_declaration_gives_the_same_profile(site):
    library = site("profiles/errata.toml", changing("errata", 'key = "page", brief = false'))
    for name in ("errata", "insect-specimens"):
        stored = json.loads(json.dumps(library.declaration(name)))
        assert library.resolve(stored) == library.load(name)


def test_a_site_adds_and_relabels_codes(site):
    library = site("codes/insect-method.toml", '4 = "其他方法"\n"05" = ["燈光誘集", "Light trap"]')
    table = library.load("insect-specimens").code_tables["insect-method"]
    assert {code: label.zh for code, label in table.items()} == {"04": "其他方法", "05": "燈光誘集"}


def test_a_profile_saved_by_notepad_with_a_mark_is_read(site):
    assert site("profiles/x.toml", 'extends = "errata"', "utf-8-sig").load("x").name == "x"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("label = 蝴蝶", ["not valid TOML", "line 1"]),
        ('label = "蛙"', ["kind: must be given"]),
        ('extends = "butterfly"', ['no profile "butterfly"', "butterflies"]),
        ('extends = "mine"', ["leads back"]),
        ('extends = "errata"\nid_fields = ["號"]', ["no such field: 號"]),
        ('extends = "errata"\nid_fields = "page"', ["id_fields", "must be a list"]),
        ('extends = "errata"\nfields = 3', ["fields must be a list"]),
        ('extends = "errata"\nsections = 3', ["sections must be a table"]),
        (changing("errata", 'label = "頁"'), ["field number 1 has no key"]),
        (changing("errata", 'key = "pgae", full = true'), ['"pgae"', "label: must be given"]),
        (changing("errata", 'key = "page", privat = true'), ['"page"', 'did you mean "private"']),
        (changing("errata", 'key = "page", private = "yes"'), ['"page"', "true or false"]),
        (changing("errata", 'key = "page", role = "頁"'), ['"page", role', "'locality'"]),
        (changing("errata", 'key = "page", pattern = "("'), ['"page", pattern']),
        (changing("errata", 'key = "page", codes = "頁"'), ['"page"', "codes/頁.toml"]),
        (changing("errata", 'key = "page", section = "頁"'), ['"page"', "[sections]"]),
        (changing("errata", 'key = "page" }, { key = "page"'), ['"page" is declared twice']),
    ],
)
def test_a_fault_is_named_with_its_file_field_and_cause(site, text, said):
    with pytest.raises(BowuError) as raised:
        site("profiles/mine.toml", text).load("mine")
    assert all(words in str(raised.value) for words in ["mine.toml", *said]), raised.value


def test_a_fault_in_an_extended_profile_or_a_code_table_names_that_file(site):
    library = site("profiles/errata.toml", changing("errata", 'key = "page", brief = "多"'))
    with pytest.raises(BowuError, match=r'errata\.toml: field "page", brief'):
        library.resolve({"extends": "errata"})
    with pytest.raises(BowuError, match=r'insect-sex\.toml: code "02"'):
        site("codes/insect-sex.toml", '"02" = 2').load("insect-specimens")


def test_a_missing_or_big5_file_is_explained(site, tmp_path):
    library = site("big5.toml", 'label = "蝴蝶"', "cp950")
    with pytest.raises(BowuError, match=r"big5\.toml: is not UTF-8"):
        library.read_file(tmp_path / "big5.toml")
    with pytest.raises(BowuError, match=r"absent\.toml: cannot be read"):
        library.read_file(tmp_path / "absent.toml")


def test_a_name_never_leads_out_of_the_profiles_folder(site):
    site("profiles/x.toml", 'extends = "errata"')
    with pytest.raises(BowuError, match="no profile"):
        site("outside.toml", 'extends = "errata"').load("../outside")
