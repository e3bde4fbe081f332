import csv
import io
import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.indexer.problems import UnreadableFile
from bowu.indexer.readers import limits
from bowu.indexer.readers.opening import open_sources
from tests.indexer.readers.reading import read, save
from tests.needs import shared

TABLE = "編號,中文名,地點\n00420,山羌,南投縣\n12E3,石虎,苗栗縣\n"
CELLS = [
    {"編號": "00420", "中文名": "山羌", "地點": "南投縣"},
    {"編號": "12E3", "中文名": "石虎", "地點": "苗栗縣"},
]


@pytest.fixture
def file(tmp_path):
    return lambda content, **options: read(save(tmp_path / "獸類.csv", content), **options)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("delimiter", [",", "\t", ";", "|"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp950", "gb18030"]
)
def test_every_way_of_saving_gives_the_same_rows(file, encoding, delimiter, line_end):
    result = file(TABLE.replace(",", delimiter).replace("\n", line_end).encode(encoding))
    assert (result.cells, result.problems) == (CELLS, [])


def test_big5_after_two_thousand_ascii_rows_is_read_and_can_be_overridden(file):
    content = ("id,name\n" + "1,deer\n" * 2000 + "2001,山羌\n").encode("cp950")
    result = file(content)
    assert (result.cells[-1]["name"], result.source.detected["encoding"]) == ("山羌", "cp950")
    assert file(content, encoding="latin1").cells[-1]["name"] == "¤sªÊ"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("青带凤蝶", "gb18030"),
        ("山羌", "gb18030"),
        ("5 μm, Hawaiʻi", "utf-8"),
        ("裏白櫟", "cp950"),
        ("Müller; Linné 25°N", "cp1252"),
    ],
)
def test_code_pages_are_told_apart(file, text, encoding):
    result = file(f"id\tname\n1\t{text}\n".encode(encoding))
    assert (result.column("name"), result.source.detected["encoding"]) == ([text], encoding)


@pytest.mark.parametrize("encoding", ["cp950", "gb18030"])
def test_five_real_names_are_enough_to_tell_big5_from_gb(file, encoding):
    names = shared("data/names/chinese-names.tsv").read_text().splitlines()[1:]
    names = [line for line in names if not line.isascii()]
    for start in range(0, len(names), 500):
        text = "code\tname\n" + "\n".join(names[start : start + 5])
        assert file(text.encode(encoding, "ignore")).source.detected["encoding"] == encoding


def test_big5_user_defined_characters_become_private_use_as_on_windows(file):
    result = file("編號,名稱\n1,玉山莢".encode("cp950") + b"\xfa\x42\n")
    assert result.column("名稱") == ["玉山莢\ue002"]
    assert "U+E002" in result.problems[0].cause


@pytest.mark.parametrize("encoding", ["utf-8", "cp950"])
def test_bad_bytes_cost_only_their_line(file, encoding):
    result = file(TABLE.encode(encoding) + b"3,\xff\xff,x\n" + "4,水鹿,花蓮縣\n".encode(encoding))
    assert result.column("中文名") == ["山羌", "石虎", "水鹿"]
    assert [(p.severity, p.row, p.field) for p in result.problems] == [("rejected", 4, "中文名")]


@pytest.mark.parametrize(
    "above",
    ["sep=,\n", "獸類調查\n\n", "獸類調查,,\n製表：,保育組,\n,,\n", "# 匯出\n# 2019, 春\n", "\n\n"],
)
def test_lines_above_the_header_are_no_records(file, above):
    result = file(above + TABLE)
    assert result.cells == CELLS
    assert result.rows[0].number == above.count("\n") + 2


@pytest.mark.parametrize(
    "below", ["共 2 筆\n", "\n資料來源：林務局,,\n", "合計,2,\n", "   \r\n\r\n"]
)
def test_lines_after_the_table_are_notes(file, below):
    result = file(TABLE + below)
    assert result.cells == CELLS
    assert {problem.severity for problem in result.problems} == {"note"}


def test_a_last_record_with_only_its_first_cell_is_a_record(file):
    assert file("中文名,地點,年\n山羌,南投,2019\n\n石虎,,\n").column("中文名") == ["山羌", "石虎"]


def test_a_pasted_table_may_repeat_the_header_in_another_order(file):
    result = file(TABLE + "\ufeff地點,編號,中文名\n花蓮縣,3,水鹿\n")
    assert result.cells == [*CELLS, {"編號": "3", "中文名": "水鹿", "地點": "花蓮縣"}]


def test_duplicate_and_empty_headers_lose_no_values(file):
    result = file("名稱,備註,,備註,\n山羌,甲,乙,丙,\n")
    assert result.source.columns == ("名稱", "備註", "column 3", "備註 (2)")
    assert list(result.cells[0].values()) == ["山羌", "甲", "乙", "丙"]


def test_a_short_row_is_taken_and_a_row_whose_cells_would_shift_is_not(file):
    result = file(TABLE + "3,水鹿\n4,黑熊,花蓮,卓溪\n5,獼猴,高雄,,\n")
    assert result.column("中文名") == ["山羌", "石虎", "水鹿", "獼猴"]
    assert (result.reported("warning"), result.reported("rejected")) == ([4], [5])


@pytest.mark.parametrize("last", ["高雄", '"高雄"'])
def test_an_unclosed_quote_does_not_swallow_the_next_rows(file, last):
    result = file(TABLE + f'3,"水鹿,花蓮\n4,黑熊,花蓮\n5,獼猴,{last}\n')
    assert result.column("編號") == ["00420", "12E3", "3", "4", "5"]
    assert result.reported("warning") == [4]


def test_two_stray_quotes_do_not_make_one_record_of_three(file):
    result = file(TABLE + '3,"水鹿,花蓮\n4,黑熊,花蓮\n5,獼猴 20",高雄\n')
    assert result.column("編號")[2:] == ["3", "4", "5"]


def test_a_list_of_names_is_one_column(file):
    assert file("名稱\n山羌;麂\n石虎\n").column("名稱") == ["山羌;麂", "石虎"]


def test_decimal_commas_do_not_hide_semicolons(file):
    assert file("名稱;緯度\n山羌;23,5\n石虎;24,1\n").column("緯度") == ["23,5", "24,1"]


def test_a_file_with_no_header_draws_a_warning(file):
    assert file("1,山羌,23.5\n2,石虎,24.1\n").reported("warning") == [1]


def test_our_guard_against_formulas_is_taken_off(file):
    result = file("id,value\n1,'=1+1\n2,'-5\n3,'Alba'\n")
    assert result.column("value") == ["=1+1", "-5", "'Alba'"]


def test_cells_are_cleaned_but_not_interpreted(file):
    cells = '\u3000貝氏&#x00004C57;\xa0,A &amp; B &copy,"甲\r\n乙\x07",１２,N/A'
    assert list(file(f"a,b,c,d,e\n{cells}\n").cells[0].values()) == [
        "貝氏䱗", "A & B &copy", "甲\n乙", "１２", "N/A",
    ]  # fmt: skip


def test_an_overlong_cell_costs_only_its_row(file):
    result = file(TABLE + f"3,{'x' * (limits.CELL_CHARACTERS + 1)},y\n")
    assert (result.cells, result.reported("rejected")) == (CELLS, [4])


def test_too_many_columns_are_refused(file):
    row = ",".join(f"c{n}" for n in range(limits.COLUMNS + 1))
    with pytest.raises(UnreadableFile, match="2,001 columns"):
        file(f"{row}\n{row.upper()}\n")


@pytest.mark.parametrize("option", [{"encoding": "base64"}, {"delimiter": "ab"}])
def test_a_bad_option_is_named(file, option):
    with pytest.raises(UnreadableFile, match=next(iter(option.values()))):
        file(TABLE, **option)


def test_rows_are_not_kept_in_memory(tmp_path):
    path = save(tmp_path / "蛙.csv", "編號,蛙種,地點\n" + "1,小雨蛙,壽豐鄉\n" * 30_000)
    with open_sources(path) as [source]:
        tracemalloc.start()
        count = sum(1 for _ in source.read())
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
    assert count == 30_000
    assert peak < 1_000_000


cell_texts = st.text('蛙𩷶aZ1 ,;|\t"\n', max_size=8).map(str.strip)


@given(
    rows=st.lists(st.tuples(cell_texts, cell_texts), min_size=1, max_size=8),
    delimiter=st.sampled_from(",;|\t"),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_whatever_a_csv_writer_wrote_reads_back(tmp_path, rows, delimiter, quoting):
    header, records = ("編號", "名稱", "備註"), [(str(n), *row) for n, row in enumerate(rows)]
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, quoting=quoting).writerows([header, *records])
    expected = [{k: v for k, v in zip(header, record, strict=True) if v} for record in records]
    assert read(save(tmp_path / "a.csv", text.getvalue())).cells == expected


@given(st.lists(st.text('蛙a,"', max_size=6), max_size=8))
def test_every_line_ends_up_in_a_row_or_in_the_report(tmp_path, lines):
    marked = [f"m{n}m{line}\n" for n, line in enumerate(lines)]
    result = read(save(tmp_path / "a.csv", TABLE + "".join(marked)), delimiter=",")
    seen = str(result.cells) + str([problem.value for problem in result.problems])
    assert [n for n in range(len(lines)) if f"m{n}m" not in seen] == []


def test_units_and_dividing_lines_are_no_records(file):
    result = file("名稱,體長,體重\n-,(cm),kg\n山羌,70,10\n---,---,---\n石虎,60,5\n")
    assert (result.column("名稱"), result.reported("note")) == (["山羌", "石虎"], [2, 4])


@pytest.mark.parametrize(("text", "encoding"), [("호랑나비", "cp949"), ("アゲハチョウ", "cp932")])
def test_a_code_page_that_we_do_not_detect_draws_a_warning(file, text, encoding):
    content = f"id,name\n1,{text}\n".encode(encoding)
    assert "name the encoding" in file(content).problems[0].cause
    assert file(content, encoding=encoding).column("name") == [text]


def test_a_list_of_names_with_authors_is_one_column(file):
    names = ["Macaca cyclopis (Swinhoe, 1863)", "Rusa unicolor Kerr, 1792", "Muntiacus reevesi"]
    assert file("\n".join(["學名", *names])).column("學名") == names


def test_a_stray_quote_on_every_line_costs_no_row(file):
    assert len(file("名稱,翅長,備註\n" + '鳳蝶,2","雄\n' * 300).rows) == 300
