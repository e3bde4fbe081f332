import datetime as dt

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from bowu.indexer.problems import UnreadableFile
from bowu.indexer.readers.sheets import cell_text
from tests.indexer.readers.reading import read, read_all, save, zipped

HEADER = ["編號", "蛙種", "縣市"]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "蛙.xlsx"


def add_sheet(book, name, rows, top=0, left=0):
    sheet = book.add_worksheet(name)
    for offset, row in enumerate(rows):
        sheet.write_row(top + offset, left, row)
    return sheet


def test_numbers_and_text_that_look_alike_stay_three_ids(path):
    with xlsxwriter.Workbook(path) as book:
        add_sheet(book, "總表", [HEADER, ["00420", "蛙"], [420, "蛙"], ["12E3", "蛙"]])
    assert read(path).column("編號") == ["00420", "420", "12E3"]


@pytest.mark.parametrize("date_1904", [False, True])
def test_dates_are_those_that_excel_shows(path, date_1904):
    with xlsxwriter.Workbook(path, {"date_1904": date_1904}) as book:
        sheet = add_sheet(book, "總表", [["日期", "蛙種"], [1932, "蛙"]])
        style = book.add_format({"num_format": "yyyy/m/d h:mm"})
        sheet.write_datetime(2, 0, dt.datetime(2019, 3, 2), style)
        sheet.write_datetime(3, 0, dt.datetime(2019, 3, 2, 19, 30), style)
    assert read(path).column("日期") == ["1932", "2019-03-02", "2019-03-02T19:30:00"]


def test_titles_are_skipped_merged_cells_filled_and_row_numbers_true(path):
    with xlsxwriter.Workbook(path) as book:
        sheet = add_sheet(book, "總表", [HEADER, [1, "小雨蛙"], [2, "澤蛙"]], top=4, left=2)
        sheet.merge_range("C3:E3", "2019 年蛙類調查")
        sheet.merge_range("E6:E7", "花蓮縣")
    result = read(path)
    assert result.source.columns == tuple(HEADER)
    assert [(row.number, row.cells["縣市"]) for row in result.rows] == [
        (6, "花蓮縣"),
        (7, "花蓮縣"),
    ]


def test_a_header_in_two_tiers_gives_the_lower_names(path):
    with xlsxwriter.Workbook(path) as book:
        rows = [["", "", "縣市", "鄉鎮"], [1, "澤蛙", "花蓮縣", "壽豐鄉"]]
        sheet = add_sheet(book, "總表", rows, top=1)
        sheet.merge_range("A1:A2", "編號")
        sheet.merge_range("B1:B2", "蛙種")
        sheet.merge_range("C1:D1", "採集地")
    assert read(path).cells == [{"編號": "1", "蛙種": "澤蛙", "縣市": "花蓮縣", "鄉鎮": "壽豐鄉"}]


def test_sheets_are_joined_set_apart_or_left_out_by_what_they_hold(path):
    with xlsxwriter.Workbook(path) as book:
        add_sheet(book, "工作表1", [["數量以最低值計。"], ["地點已合併。"]])
        add_sheet(book, "2019", [HEADER, [1, "小雨蛙", "花蓮縣"]])
        add_sheet(book, "2020", [HEADER[::-1], ["南投縣", "澤蛙", 2]])
        add_sheet(book, "植物", [["學名", "中文名"], ["Isoetes taiwanensis", "臺灣水韭"]])
        add_sheet(book, "舊", [HEADER, [9, "牛蛙", "臺北市"]]).hide()
    frogs, plants = read_all(path)
    assert frogs.column("蛙種") == ["小雨蛙", "澤蛙"]
    assert [row.id_from_file for row in frogs.rows] == ["蛙", "蛙-2"]
    assert frogs.source.detected["sheets left out"] == "舊 (hidden), 工作表1 (notes)"
    assert (plants.source.stem, plants.column("中文名")) == ("蛙-植物", ["臺灣水韭"])
    assert read(path, sheet="舊").column("蛙種") == ["牛蛙"]
    with pytest.raises(UnreadableFile, match=r"no sheet '2021', only 工作表1, 2019"):
        read(path, sheet="2021")


def test_a_formula_error_is_reported(path):
    with xlsxwriter.Workbook(path) as book:
        add_sheet(book, "總表", [HEADER, [1, "澤蛙"]]).write_formula("C2", "=NA()", None, "#N/A")
    assert [(p.row, p.field) for p in read(path).problems] == [(2, "縣市")]


@pytest.mark.parametrize("stray", ["Z200000", "XFD900", "XFD1048576"])
def test_a_stray_distant_value_is_skipped_and_named(path, stray):
    with xlsxwriter.Workbook(path) as book:
        add_sheet(book, "北部", [HEADER, [1, "澤蛙"]]).write(stray, "x")
        add_sheet(book, "南部", [HEADER, [2, "雨蛙"]]).write(stray, 7)
    found = read(path)
    assert found.column("蛙種") == ["澤蛙", "雨蛙"]
    assert [(each.severity, each.value) for each in found.problems] == [("warning", stray)] * 2


def test_distant_values_that_may_be_records_are_never_dropped(path):
    with xlsxwriter.Workbook(path) as book:
        sheet = add_sheet(book, "總表", [HEADER, *[[1, "澤蛙"]] * 50])
        sheet.write_column("Z200000", ["雨蛙"] * 21)
    with pytest.raises(UnreadableFile, match="Z200020"):
        read(path)


def test_a_distant_cell_that_is_only_coloured_is_harmless(path):
    with xlsxwriter.Workbook(path) as book:
        sheet = add_sheet(book, "總表", [HEADER, [1, "澤蛙"]])
        sheet.write_blank("Z200000", None, book.add_format({"bg_color": "red"}))
    assert read(path).column("蛙種") == ["澤蛙"]


def ods(*rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    body = "".join(
        f'<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>'
        for repeats, cells in rows
    )
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="蛙">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        }
    )


def ods_text(text):
    return (
        f'<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>'
    )


def test_opendocument_is_read_and_guarded_alike(tmp_path):
    gap = '<table:table-cell table:number-columns-repeated="30"/>'
    rows = [
        (1, ods_text("蛙種") + ods_text("數量")),
        (1, ods_text("澤蛙") + '<table:table-cell office:value-type="float" office:value="3"/>'),
        (200_000, gap),
    ]
    assert read(save(tmp_path / "a.ods", ods(*rows))).cells == [{"蛙種": "澤蛙", "數量": "3"}]
    found = read(save(tmp_path / "a.ods", ods(*rows, (1, gap + ods_text("x")))))
    assert (found.column("蛙種"), [each.value for each in found.problems]) == (
        ["澤蛙"],
        ["AE200003"],
    )
    with pytest.raises(UnreadableFile, match="AE200032"):
        read(save(tmp_path / "a.ods", ods(*rows, (30, gap + ods_text("x")))))


def test_a_merged_cell_of_opendocument_fills_the_rows_that_it_covers(tmp_path):
    county = ods_text("花蓮縣").replace(" office:", ' table:number-rows-spanned="2" office:')
    rows = [
        (1, ods_text("縣市") + ods_text("蛙種")),
        (1, county + ods_text("澤蛙")),
        (1, "<table:covered-table-cell/>" + ods_text("樹蛙")),
        (1, "<table:table-cell/>" + ods_text("雨蛙")),
    ]
    cells = read(save(tmp_path / "a.ods", ods(*rows))).cells
    assert [row.get("縣市") for row in cells] == ["花蓮縣", "花蓮縣", None]


@given(st.decimals(-(10**9), 10**9, places=6))
def test_a_number_reads_as_it_was_typed(number):
    assert cell_text(float(number)) == f"{(number + 0).normalize():f}"


def test_a_heading_merged_across_the_table_is_no_record(path):
    with xlsxwriter.Workbook(path) as book:
        sheet = add_sheet(book, "總表", [HEADER, [1, "澤蛙", "花蓮縣"], [], [2, "樹蛙", "南投縣"]])
        sheet.merge_range("A3:C3", "樹蛙科")
    result = read(path)
    assert (result.column("編號"), result.reported("note")) == (["1", "2"], [3])
