import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree, html
from rdflib import Graph, Literal, Namespace, URIRef
from rdflib.compare import isomorphic

from bowu.portal.exchange import xml

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")

DWC = Namespace("http://rs.tdwg.org/dwc/terms/")
BEETLE = "/records/insect-specimens/Cera11002005"
SYNTAXES = {"jsonld": "json-ld", "ttl": "turtle", "rdf": "xml"}
SPACES = {"a": "http://www.w3.org/2005/Atom", "o": "http://a9.com/-/spec/opensearch/1.1/"}


def graphs(site, path):
    return [Graph().parse(data=site.get(f"{path}.{s}").text, format=f) for s, f in SYNTAXES.items()]


@given(st.text(st.characters()))
def test_any_text_makes_legal_xml(text):
    node = etree.fromstring(xml.element("a", text, {"b": text}).encode())
    assert (node.text or "") == node.get("b", "") == xml.legal(text)


def test_the_three_syntaxes_say_the_same(examples):
    first, *others = graphs(examples, BEETLE)
    assert all(isomorphic(first, other) for other in others)
    assert (URIRef(f"http://testserver{BEETLE}"), DWC.eventDate, Literal("1935-03-27")) in first


def test_users_text_stays_text_and_an_id_may_end_like_a_suffix(local_site):
    odd = '低眼𩷶 "x" \\ </dc:title> ]]> .'
    rows = [["編號", "題名"], ["a/b <c>", odd], ["notes.ttl", "筆記"]]
    local_site.add("t.csv", rows)
    for graph in graphs(local_site, "/records/t/a%2Fb%20%3Cc%3E"):
        assert Literal(odd) in set(graph.objects())
    assert local_site.get("/records/t/notes.ttl").headers["content-type"].startswith("text/html")
    assert "@prefix" in local_site.get("/records/t/notes.ttl.ttl").text
    assert local_site.get("/records/t/none.ttl").status_code == 404


@pytest.mark.parametrize(
    ("accept", "answer"),
    [
        ("text/turtle", "text/turtle"),
        ("application/ld+json, */*", "application/ld+json"),
        ("text/html;q=0.2, application/rdf+xml;q=0.9", "application/rdf+xml"),
        ("text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "text/html"),
        ("text/turtle;q=0", "text/html"),
        ("text/turtle;q=x, */*", "text/html"),
    ],
)
def test_the_accept_header_chooses(examples, accept, answer):
    response = examples.client.get(BEETLE, headers={"Accept": accept})
    assert response.headers["content-type"].startswith(answer)
    assert "Accept" in response.headers["vary"].split(", ")


def test_a_records_page_announces_its_data(examples):
    links = html.fromstring(examples.get(BEETLE).text).xpath("//link[@type='text/turtle']/@href")
    assert links == [f"{BEETLE}.ttl"]


def test_a_search_by_the_opensearch_template_pages_through_atom(examples):
    [address] = html.fromstring(examples.get("/").text).xpath("//link[@rel='search']/@href")
    described = etree.fromstring(examples.get(address).content)
    [template] = described.xpath("o:Url[@type='application/atom+xml']/@template", namespaces=SPACES)
    following = [template.format_map({"searchTerms": "角鴞", "startPage?": "", "count?": 2})]
    titles = []
    while following:
        feed = etree.fromstring(examples.get(following[0]).content)
        assert feed.findtext("o:totalResults", namespaces=SPACES) == "3"
        titles += feed.xpath("a:entry/a:title/text()", namespaces=SPACES)
        following = feed.xpath("a:link[@rel='next']/@href", namespaces=SPACES)
    assert sorted(titles) == ["蘭嶼角鴞 (1)", "蘭嶼角鴞 (2)", "蘭嶼角鴞 (3)"]
