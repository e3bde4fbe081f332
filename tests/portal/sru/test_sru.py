import subprocess
from functools import cache
from urllib.parse import quote

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from tests import needs

SPACES = {
    "zs": "http://www.loc.gov/zing/srw/",
    "diag": "http://www.loc.gov/zing/srw/diagnostic/",
    "dc": "http://purl.org/dc/elements/1.1/",
    "z": "http://explain.z3950.org/dtd/2.0/",
}
SPECIMENS = [
    [
        "catalogNumber",
        "vernacularName",
        "scientificName",
        "family",
        "county",
        "locality",
        "eventDate",
        "recordedBy",
        "occurrenceRemarks",
    ],
    [
        "A1",
        "臺灣藍鵲",
        "Urocissa caerulea",
        "Corvidae",
        "臺北市",
        "陽明山",
        "1935-07-20",
        "鹿野忠雄",
        "長尾",
    ],
    [
        "A2",
        "青帶鳳蝶",
        "Graphium (Graphium) sarpedon (Linnaeus, 1758)",
        "Papilionidae",
        "南投縣",
        "埔里",
        "1932",
        "林小山",
        "a < b & c",
    ],
    [
        "A3",
        "青斑鳳蝶",
        "Graphium doson",
        "Papilionidae",
        "花蓮縣",
        "太魯閣",
        "1986-03-02",
        "林小山",
        "飛過南投",
    ],
    ["A4", "低眼𩷶", "Pangasianodon hypophthalmus", "Pangasiidae", "南投縣", "日月潭", "", "", ""],
]


@pytest.fixture(scope="module")
def museum(make_site):
    site = make_site()
    site.add("specimens.csv", SPECIMENS, collection="museum", profile="darwin-core")
    return site


@cache
def schema(name):
    return etree.XMLSchema(etree.parse(needs.shared(f"schemas/{name}")))


def valid(response):
    assert response.status_code == 200
    root = etree.fromstring(response.content)
    schema("sru-1.1/srw-types.xsd").assertValid(root)
    return root


def ask(site, **parameters):
    return valid(site.get("/sru", **{"version": "1.2", **parameters}))


def search(site, query, **parameters):
    return ask(site, operation="searchRetrieve", query=query, **parameters)


def texts(root, path):
    return root.xpath(f"//{path}/text()", namespaces=SPACES)


def codes(root):
    return [int(uri.rpartition("/")[2]) for uri in texts(root, "diag:uri")]


def ids(root):
    assert codes(root) == [], texts(root, "diag:message")
    return [each.rpartition("/")[2] for each in texts(root, "dc:identifier") if "/records/" in each]


FOUND = {
    "蓝鹊": "A1",
    "阳明山": "A1",
    "dc.title = 蓝鹊 and dc.coverage = 阳明山": "A1",
    "𩷶": "A4",
    "南投的鳳蝶": "A2 A3",
    "鳳蝶\u3000AND\u3000埔里": "A2",
    "dc.title = 鳳蝶 not dc.coverage = 南投": "A3",
    "藍鵲 or 鳳蝶 and 埔里": "A2",
    "藍鵲 or (鳳蝶 and 埔里)": "A1 A2",
    "title = 陽明山": "",
    "dc.title == 鳳蝶": "",
    "dc.title exact 台湾蓝鹊": "A1",
    "dc.title <> 臺灣藍鵲": "A2 A3 A4",
    'dc.title any "藍鵲 青斑"': "A1 A3",
    'dc.title all "sarpedon 鳳蝶"': "A2",
    'dc.title adj "doson Graphium"': "",
    'dwc.scientificName = "Graphium sarpedon (Linnaeus, 1758)"': "A2",
    'dwc.scientificName = "G. doson"': "A3",
    "dwc.family = Papilionidae": "A2 A3",
    "dwc.genus = Papilionidae": "",
    "dwc.family = Pa*dae": "A2 A3 A4",
    "dc.subject = Corvidae": "A1",
    "dc.subject = 南投": "",
    "dc.creator = 鹿野": "A1",
    "dc.description = 南投": "A3",
    "graph*": "A2 A3",
    "*pedon": "A2",
    "dos?n": "A3",
    "dc.title = 青?鳳蝶": "A2 A3",
    "dc.title = 青?蝶": "",
    "dc.title == 青*蝶": "A2 A3",
    "dc.title = ^鳳蝶": "",
    "dc.title = 鳳蝶^": "A2 A3",
    r'"graph\*"': "",
    "dc.title =/unmasked graph*": "",
    r'"藍鵲\\" or "埔里"': "A1 A2",
    "dc.date = 1935": "A1",
    "dc.date = 昭和10年7月": "A1",
    "dc.date < 1935": "A2",
    "dc.date >= 1935": "A1 A3",
    "dc.date <> 1932": "A1 A3",
    'dc.date within "1930 1939"': "A1 A2",
    "dc.identifier == A2": "A2",
    'rec.id = "museum/A3"': "A3",
    "bowu.region = 中部 and bowu.collection = museum": "A2 A4",
    "縣市 = 花蓮": "A3",
    '> x = "info:srw/cql-context-set/1/dc-v1.1" x.title = 藍鵲': "A1",
    "cql.allRecords = 1": "A1 A2 A3 A4",
    '"("': "",
    " or ".join(f"字{n}" for n in range(50)) + " or 藍鵲": "A1",
}


@pytest.mark.parametrize("query", FOUND, ids=lambda query: query[:40])
def test_a_query_finds_exactly_its_records(museum, query):
    assert sorted(ids(search(museum, query))) == FOUND[query].split()


REFUSED = {
    "鳳蝶 and": 10, "(鳳蝶": 10, "蝶" * 2001: 12, "(" * 900 + "蝶" + ")" * 900: 13, '"蛙': 14,
    "marc.245 = 蝶": 15, "dc.wings = 2": 16, "dc.title near 蝶": 19, "dc.title =/stem 蝶": 20,
    "dc.title < 蝶": 22, 'dc.title = ""': 27, "dc.description = 青?": 28, "?": 29, "a???": 30,
    "dc.description = ^青": 31, "青^帶": 32, "dc.date > 昨天": 36, "bowu.stage = 老": 36,
    " or ".join("蝶" * 52): 38, "蝶 prox 蛙": 39, "蝶 and/x 蛙": 46, "cql.resultSetId = 1": 50,
    "蝶 sortBy dc.title dc.date": 84, "蝶 sortBy dc.rights": 88,
}  # fmt: skip


@pytest.mark.parametrize("query", REFUSED, ids=lambda query: query[:30])
def test_a_query_that_cannot_be_answered_gets_its_own_diagnostic(local_demo, query):
    assert codes(search(local_demo, query)) == [REFUSED[query]]


@pytest.mark.parametrize(
    ("name", "value", "code"),
    [
        *(("startRecord", "0", 6), ("maximumRecords", "-1", 6), ("recordSchema", "marcxml", 66)),
        *(("recordPacking", "json", 71), ("version", "3.0", 5), ("colour", "\x00", 8)),
        *(("startRecord", "99999", 61), ("recordXPath", "/a", 72), ("stylesheet", "a.xsl", 110)),
    ],
)
def test_a_bad_parameter_gets_its_own_diagnostic(local_demo, name, value, code):
    assert codes(search(local_demo, "鳳蝶", **{name: value})) == [code]


def test_an_unknown_operation_and_a_missing_query_are_named(local_demo):
    assert codes(ask(local_demo, operation="update")) == [4]
    assert texts(ask(local_demo, operation="searchRetrieve"), "diag:details") == ["query"]


def test_asking_for_no_records_gives_the_true_count(museum):
    root = search(museum, "鳳蝶", maximumRecords=0)
    assert (texts(root, "zs:numberOfRecords"), ids(root)) == (["2"], [])


def test_pages_follow_each_other_in_the_order_asked_for(museum):
    query = "cql.allRecords = 1 sortBy dc.date/sort.descending"
    first = search(museum, query, maximumRecords=3)
    assert (ids(first), texts(first, "zs:nextRecordPosition")) == (["A3", "A1", "A2"], ["4"])
    last = search(museum, query, maximumRecords=3, startRecord=4)
    assert (ids(last), texts(last, "zs:nextRecordPosition")) == (["A4"], [])
    older = search(museum, "鳳蝶", version="1.1", sortKeys="dc.date,,0")
    assert (ids(older), texts(older, "zs:version")) == (["A3", "A2"], ["1.1"])


def test_a_record_packed_as_a_string_keeps_its_text(museum):
    [packed] = texts(search(museum, "埔里", recordPacking="string"), "zs:recordData")
    assert any("a < b & c" in line for line in texts(etree.fromstring(packed), "dc:description"))


def test_words_find_what_the_search_box_finds(local_demo):
    for words in ("鳳蝶", "台湾", "Graphium sarpedon"):
        total = texts(search(local_demo, f'"{words}"', maximumRecords=0), "zs:numberOfRecords")
        assert total == [str(local_demo.search(words, literal="true")["total"])] != ["0"]


def test_a_form_may_be_posted_in_utf8_or_big5(museum):
    for charset in ("utf-8", "big5"):
        body = f"operation=searchRetrieve&version=1.1&query={quote('藍鵲', encoding=charset)}"
        kind = {"Content-Type": f"application/x-www-form-urlencoded; charset={charset}"}
        assert ids(valid(museum.client.post("/sru", content=body, headers=kind))) == ["A1"]


def test_explain_is_valid_and_every_index_that_it_lists_works(local_demo):
    root = valid(local_demo.get("/sru"))
    [record] = root.xpath("//z:explain", namespaces=SPACES)
    schema("zeerex/zeerex-2.0.xsd").assertValid(record)
    indexes = record.xpath("//z:index", namespaces=SPACES)
    assert len(indexes) > 25
    for index in indexes:
        name, term = index.findtext("z:title", namespaces=SPACES), "蝶"
        if index.get("scan") == "true":
            listed = ask(local_demo, operation="scan", scanClause=f'{name} = ""', maximumTerms=1)
            [term], count = texts(listed, "zs:value"), texts(listed, "zs:numberOfRecords")
        found = search(local_demo, f'{name} = "{term}"', maximumRecords=0)
        assert codes(found) == [], name
        if index.get("scan") == "true":
            assert texts(found, "zs:numberOfRecords") == count != ["0"], name


def test_scan_lists_the_terms_around_one(museum):
    def scanned(term, **parameters):
        root = ask(museum, operation="scan", scanClause=f"dwc.genus = {term}", **parameters)
        return list(zip(texts(root, "zs:value"), texts(root, "zs:numberOfRecords"), strict=True))

    assert scanned("graphium", maximumTerms=2) == [("Graphium", "2"), ("Pangasianodon", "1")]
    assert scanned("Graphium", maximumTerms=1, responsePosition=0) == [("Pangasianodon", "1")]
    assert scanned("H", maximumTerms=1, responsePosition=2) == [("Graphium", "2")]
    assert scanned("龜") == []


PIECES = [
    *'()"\\*?^=<>/ \x00蝶',
    "dc.title",
    "dc.date",
    " and ",
    " not ",
    " sortBy ",
    " any ",
    "ab",
]


@settings(max_examples=80, deadline=None)
@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=8).map("".join))
def test_any_query_gets_a_valid_answer(local_demo, query):
    assert len(texts(search(local_demo, query, maximumRecords=1), "zs:numberOfRecords")) == 1


@pytest.mark.parametrize("method", ["get", "post", "soap"])
def test_zoomsh_searches_and_scans_in_chinese(demo_url, method):
    commands = [f"set sru {method}", "set sru_version 1.2", f"connect {demo_url}/sru"]
    commands += ["search cql:dc.title==青带凤蝶 and bowu.kind=species", "show 0 1"]
    commands += ["scan cql:dwc.family=鳳蝶科", "quit"]
    program = needs.program("zoomsh")
    done = subprocess.run([program, "-e", *commands], capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stdout + done.stderr
    assert "Graphium sarpedon" in done.stdout
    assert any(line.startswith("鳳蝶科 ") for line in done.stdout.splitlines())
