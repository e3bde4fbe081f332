# ruff: noqa: E501
"""Tables as different people keep them. Each lists the role that every column should get."""

import pytest

from tests.indexer.recognition.tables import table

# Kind; roles in the columns' order ("-" for none, "private" for a private column); the table.
TABLES = {
    "a school's bird log": (
        "observation",
        "date - locality name count - private -",
        """觀察日期|時間|觀察地點|鳥種|隻次|觀察者|觀察者手機|備註
        113/03/02|07:30|大安森林公園|五色鳥|2|三年甲班|0900-000-001|在築巢
        113/03/09|08:00|植物園|黑冠麻鷺|1|三年乙班|0900-000-002|""",
    ),
    "a herbarium": (
        "specimen",
        "- lineage lineage lineage author - - date county locality altitude private",
        """Accession No.|Family|Genus|Species|Authority|Collector|Collector No.|Date Collected|County|Locality|Elevation (m)|Cabinet
        00420|Fagaceae|Quercus|glauca|Thunb.|A|12|18-VIII-2015|Nantou|Lienhuachih|650|C-12
        00421|Lauraceae|Machilus|thunbergii|Siebold & Zucc.|B|13|1932|Taipei|Yangmingshan|800|C-13""",
    ),
    "a citizen-science export": (
        "observation",
        "- date private media locality latitude longitude private private alias name licence",
        """id|observed_on|user_login|image_url|place_guess|latitude|longitude|private_latitude|private_place_guess|common_name|scientific_name|license
        11|2021-05-01|demo1|https://example.org/photos/1|Wulai|24.86|121.55|24.8612|a gully|Common Bluebottle|Graphium sarpedon|CC-BY
        12|2021-05-02|demo2|https://example.org/photos/2|Puli|23.96|120.96|||Great Mormon|Papilio memnon|CC0""",
    ),
    "a butterfly guide": (
        "species",
        "name name lineage appearance appearance appearance appearance size host_plant season distribution",
        """中文名|學名|科別|卵|幼蟲描述|蛹的特徵|成蟲形態|成蟲大小|幼蟲食草|發生期|分布
        青帶鳳蝶|Graphium sarpedon|鳳蝶科|球形，淡黃色。|綠色，有臭角。|綠色帶蛹。|黑底，有青色帶。|55 mm|樟樹、紅楠|3至10月|全島平地
        紋白蝶|Pieris rapae|粉蝶科|砲彈形。|綠色，有細毛。|褐色。|白色。|45 mm|甘藍|全年|全島""",
    ),
    "a vegetation plot on the old grid": (
        "observation",
        "locality longitude latitude name - - year month day",
        """樣區編號|TWD67_X|TWD67_Y|樹種|胸徑(cm)|覆蓋度|調查年|調查月|調查日
        A1|250123|2650456|青剛櫟 Quercus glauca|12.5|30|2008|7|1
        A2|250223|2650556|紅楠 Machilus thunbergii|30.1|10|2008|7|2""",
    ),
    "a photo archive": (
        "media",
        "media title name creator date locality - licence",
        """檔名|標題|物種|攝影者|拍攝日期|拍攝地點|關鍵字|授權
        0001.jpg|吸水的青帶鳳蝶|青帶鳳蝶|示範|2019/5/1|烏來|吸水、溪邊|CC BY
        0002.jpg|拼板舟||示範|2019/6/1|蘭嶼|船|CC BY""",
    ),
    "a bibliography": (
        "literature",
        "creator year title - - -",
        """Authors|Year|Title|Journal|Volume|Pages
        Demo, A.|1999|Notes on reef fishes|Demo Journal|3|1-9
        Demo, B.|2004|Gobies of an estuary|Demo Journal|8|20-31""",
    ),
    "a park's checklist": (
        "species",
        "- lineage lineage name name alias alias synonym endemic protected - alien",
        """序號|科中名|科學名|中名|拉丁學名|俗名|英名|同物異名|特有性|保育等級|紅皮書|外來種
        1|雉科|Phasianidae|藍腹鷴|Lophura swinhoii|山雞、華雞|Swinhoe's Pheasant|Euplocamus swinhoii|特有種|II|NLC|
        2|椋鳥科|Sturnidae|白尾八哥|Acridotheres javanicus||Javan Myna|||||是""",
    ),
    "headers that say nothing": (
        "observation",
        "name name county date latitude longitude private",
        """欄1|欄2|欄3|欄4|欄5|欄6|欄7
        莫氏樹蛙|Zhangixalus moltrechti|南投縣|2020-03-01|23.67012|120.79701|a@example.org
        盤古蟾蜍|Bufo bankorensis|花蓮縣|2020-03-05|23.98113|121.60152|b@example.org""",
    ),
    "a Simplified fish survey": (
        "observation",
        "locality date name count depth size coordinates private",
        """测站名称|调查日期|鱼种|尾数|水深(米)|体长(cm)|经纬度|联系电话
        石門|2018年4月2日|臺灣石𩼧|0|1.5||24.81234, 121.24567|
        大溪|2018年4月3日|粗首馬口鱲|4|0.8|9.5|24.88123, 121.28765|""",
    ),
    "bilingual headers": (
        "specimen",
        "- name name host_plant date - - stage private private",
        """標本編號 Specimen ID|中文名 Chinese name|學名 (Scientific name)|寄主植物學名|採集日期 Date|鑑定日期|性別|蟲期|存放位置|備註（不公開）
        DEMO-1|星天牛|Anoplophora macularia|Citrus maxima|1986-03-02|1990-01-01|雄|成蟲|3櫃|借出
        DEMO-2|||Melia azedarach|1987-03-02|||幼蟲|4櫃|""",
    ),
    "a camera trap": (
        "observation",
        "locality date name count - - -",
        """Station|Timestamp|Species|Individuals|Temperature|Last Modified Date|Order
        CT01|2022-01-03 04:10|Muntiacus reevesi|1|23.51234|2023-01-01|1
        CT02|2022-01-04 22:45|Paguma larvata|2|24.11234|2023-01-01|2""",
    ),
    "counts by sex": (
        "observation",
        "name date locality - - count",
        """蛙種|日期|地點|雄蛙數量|雌蛙數量|總數
        澤蛙|2020-05-01|福山|0|2|2
        貢德氏赤蛙|2020-05-01|福山|3|0|3""",
    ),
    "minutes apart from their degrees": (
        "observation",
        "name locality locality locality locality",
        """中文名|緯度(度)|緯度(分)|經度(度)|經度(分)
        臺灣水韭|25|10|121|33""",
    ),
    "a visitor's notebook": (
        "observation",
        "alias name former_name stage latitude longitude",
        """name|latin|old name|stage|N|E
        Bluebottle|Graphium sarpedon|Graphium doson|larva|23°30′00″N|121°00′00″E""",
    ),
    "a list of families": (
        "taxon",
        "lineage lineage lineage lineage",
        """目|Order|科|Family
        鱗翅目|Lepidoptera|鳳蝶科|Papilionidae""",
    ),
    "no creatures at all": (
        "other",
        "title - -",
        """器物|材質|尺寸
        拼板舟|木|3 m
        銀盔|銀|30 cm""",
    ),
}


@pytest.mark.parametrize("name", TABLES)
def test_a_table_is_read_as_its_keeper_meant(name):
    kind, roles, text = TABLES[name]
    read = table(text)
    found = {h: "private" if h in read.private() else r or "-" for h, r in read.roles().items()}
    assert found == dict(zip(read.source.columns, roles.split(), strict=True))
    assert (read.recognition.profile_name, read.profile.kind) == ("table", kind)


@pytest.mark.parametrize("name", TABLES)
def test_reordered_columns_keep_their_keys(name):
    text = TABLES[name][2]
    backwards = "\n".join("|".join(line.strip().split("|")[::-1]) for line in text.splitlines())
    keys = [{c.header: c.key for c in table(t).recognition.columns} for t in (text, backwards)]
    assert keys[0] == keys[1]
    assert all(key.isascii() for key in keys[0].values())


def test_columns_about_a_stage_are_scoped_to_it():
    read = table(TABLES["a butterfly guide"][2])
    stages = {h: read.field(h).stage for h in read.source.columns if read.field(h).stage}
    assert stages == {
        "卵": "egg",
        "幼蟲描述": "larva",
        "蛹的特徵": "pupa",
        "成蟲形態": "adult",
        "成蟲大小": "adult",
    }
    assert read.records[0].all(read.field("幼蟲食草").role) == ["樟樹", "紅楠"]


def test_a_grid_takes_its_datum_from_the_header():
    assert table(TABLES["a vegetation plot on the old grid"][2]).profile.datum == "TWD67"


def test_a_grid_with_no_datum_is_reported():
    read = table("物種|X座標|Y座標\n山羌|250123|2650456")
    assert "TWD97" in read.recognition.problems[0].cause


def test_degrees_lead_where_there_is_also_a_grid():
    read = table("物種|X_67|Y_67|經度|緯度\n山羌|250123|2650456|121.01|23.95")
    assert read.records[0].first(read.field("經度").role) == "121.01"
    assert read.field("X_67").role == "longitude"
    assert read.profile.datum is None


@pytest.mark.parametrize("epithet", ["sarpedon", "Sarpedon"])
def test_species_beside_genus_may_hold_epithets(epithet):
    assert table(f"Genus|Species\nGraphium|{epithet}").field("Species").rank == "species"


def test_a_folk_name_serves_where_there_is_no_other_chinese_name():
    assert table("俗名|學名\n山羌|Muntiacus reevesi").field("俗名").role == "name"


def test_red_list_categories_are_not_legal_protection():
    assert table("中文名|保育等級\n麻雀|LC\n石虎|EN").field("保育等級").role is None


@pytest.mark.parametrize(
    "header",
    [
        "電話", "聯絡人", "E-mail", "Collector Email", "TEL", "帳號", "password", "住址",
        "Storage Location", "標本櫃位", "典藏位置", "privateNotes", "privatenotes", "地點(不公開)",
        "身分證字號", "採集者地址", "drawer_no",
    ],
)  # fmt: skip
def test_a_column_is_private_by_its_header(header):
    assert table(f"中文名|{header}\n山羌|甲").private() == {header}


@pytest.mark.parametrize("header", ["Position", "hotel", "Stellar", "樣點地址", "Species account"])
def test_a_header_that_only_resembles_a_private_one_is_public(header):
    assert table(f"中文名|{header}\n山羌|甲").private() == set()


@pytest.mark.parametrize("value", ["洽 0900-000-001", "(02)2000-0000", "寄 a@example.org"])
def test_one_contact_far_down_a_long_file_hides_the_remarks(value):
    rows = ["山羌|晴"] * 9000
    rows[7777] = f"山羌|{value}"
    assert table("中文名|備註\n" + "\n".join(rows)).private() == {"備註"}


def test_numbers_and_dates_are_not_taken_for_phone_numbers():
    read = table("館藏編號|中文名|批次|附記\n0912345678|山羌|2019-03-0412|0.0912345678")
    assert read.private() == set()


def test_a_number_that_repeats_far_down_the_file_is_no_id():
    rows = [f"{number}|山羌" for number in range(6000)]
    assert table("編號|中文名\n" + "\n".join(rows)).ids()[:2] == ["0", "1"]
    read = table("編號|中文名\n" + "\n".join([*rows, "5|石虎"]))
    assert read.profile.id_fields == ()
    assert read.recognition.problems[0].field == "編號"


def test_a_catalogue_number_stays_the_id_despite_a_slip():
    read = table("標本編號|中文名\n00420|山羌\n420|石虎\n420|水鹿\n12E3|")
    assert read.ids() == ["00420", "420", "420", "12E3"]
    assert read.profile.needs_one_of == ()


def test_a_species_code_does_not_identify_a_sighting():
    assert table("物種代碼|中文名|數量\nA|山羌|1\nB|石虎|2").profile.id_fields == ()


def test_an_alien_in_the_column_of_endemics_does_not_become_endemic():
    assert table("中文名|特有性\n藍腹鷴|特有種\n白尾八哥|外來種").field("特有性").role is None


def test_a_name_that_stands_only_in_the_text_can_link_a_photo():
    read = table("檔名|標題|說明\n1.jpg|貓頭鷹|學名：Otus elegans，夜行。")
    assert read.field("說明").role == "named_in_prose"


def test_accounts_that_mark_protected_species_keep_their_places_withholdable():
    read = table("中文名|特徵|保育類|地點|緯度|經度\n臺灣水韭|葉細長。|是|湖邊|25.16|121.56")
    assert [read.field(h).role for h in ("地點", "緯度")] == ["locality", "latitude"]


def test_nested_names_belong_to_their_parents():
    read = table("taxon/name|host/name|collector/name|site/name\n紋白蝶|甘藍|甲|菜園")
    assert list(read.roles().values()) == ["name", "host_plant", None, "locality"]
