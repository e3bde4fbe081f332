import json
from itertools import count

import pytest
from lxml import etree
from sickle import Sickle

from bowu.indexer.importing.removal import remove
from bowu.indexer.publishing.catching_up import catch_up
from bowu.indexer.store.records import State
from tests import needs

SPACES = {"o": "http://www.openarchives.org/OAI/2.0/", "dc": "http://purl.org/dc/elements/1.1/"}
FROGS = [
    ["編號", "中文名"],
    ["A", "莫氏樹蛙"],
    ["B", "盤古蟾蜍"],
    ["C", "低眼𩷶"],
    ["D", "翡翠樹蛙"],
]
DC = {"metadataPrefix": "oai_dc"}


@pytest.fixture(scope="module")
def schema():
    imports = ""
    for name in ("OAI-PMH.xsd", "oai_dc.xsd", "oai-identifier.xsd"):
        path = needs.shared(f"schemas/oai-pmh/{name}")
        space = etree.parse(path).getroot().get("targetNamespace")
        imports += f'<import namespace="{space}" schemaLocation="{path.resolve().as_uri()}"/>'
    whole = f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>'
    return etree.XMLSchema(etree.fromstring(whole))


@pytest.fixture
def ask(schema):
    def ask_(site, verb, **arguments):
        root = etree.fromstring(site.get("/oai", verb=verb, **arguments).content)
        schema.assertValid(root)
        return root

    return ask_


@pytest.fixture
def clock(monkeypatch):
    """Each datestamp and each response is a day after the one before."""
    days = count(1)
    for module in ("indexer.store.store", "indexer.store.records", "portal.oai.routes"):
        monkeypatch.setattr(f"bowu.{module}.now", lambda: f"{2030 + next(days)}-01-01T00:00:00Z")


def find(root, path):
    return root.xpath(path, namespaces=SPACES)


def statuses(root):
    return {h[0].text.rpartition("/")[2]: h.get("status") for h in find(root, "//o:header")}


def test_sickle_harvests_everything_once_in_both_formats(local_demo, demo_url):
    sickle = Sickle(f"{demo_url}/oai", http_method="POST", proxies={"http": None})
    for prefix in ("oai_dc", "dwc"):
        ids = [record.header.identifier for record in sickle.ListRecords(metadataPrefix=prefix)]
        assert len(ids) == len(set(ids)) == local_demo.search()["total"]
    assert {each.setSpec for each in sickle.ListSets()} == set(local_demo.facet("collection"))
    specimen = next(sickle.ListRecords(metadataPrefix="dwc", set="demo-insect-specimens"))
    assert specimen.metadata["basisOfRecord"] == ["PreservedSpecimen"]


def test_every_verb_validates_and_oai_dc_has_the_union_catalogues_lines(examples, ask):
    for verb in ("Identify", "ListSets", "ListMetadataFormats"):
        assert find(ask(examples, verb), f"o:{verb}")
    assert len(statuses(ask(examples, "ListRecords", **DC))) == 7
    assert len(statuses(ask(examples, "ListIdentifiers", set="lanyu-images", **DC))) == 4
    expected = json.loads(needs.shared("examples/union-catalogue.expected.json").read_bytes())
    lines = expected["Cera11002005"]
    lines["identifier"].append("http://testserver/records/insect-specimens/Cera11002005")
    root = ask(
        examples, "GetRecord", identifier="oai:bowu.local:insect-specimens/Cera11002005", **DC
    )
    assert {name: find(root, f"//dc:{name}/text()") for name in lines} == lines


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ("", "badVerb"),
        ("verb=%00%3C", "badVerb"),
        ("verb=Identify&verb=Identify", "badVerb"),
        ("verb=Identify&set=a", "badArgument"),
        ("verb=ListRecords", "badArgument"),
        ("verb=ListRecords&metadataPrefix=a%20b", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&metadataPrefix=oai_dc", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=2020-02-30", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=2021-01-01&until=2020-01-01", "badArgument"),
        (
            "verb=ListRecords&metadataPrefix=dwc&from=2020-01-01&until=2021-01-01T00:00:00Z",
            "badArgument",
        ),
        ("verb=ListRecords&metadataPrefix=oai_dc&resumptionToken=a", "badArgument"),
        ("verb=ListRecords&resumptionToken=蛙", "badResumptionToken"),
        ("verb=ListIdentifiers&resumptionToken=WzFd", "badResumptionToken"),
        ("verb=ListSets&resumptionToken=a", "badResumptionToken"),
        ("verb=ListRecords&metadataPrefix=marc", "cannotDisseminateFormat"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=a%22%25zz[", "idDoesNotExist"),
        ("verb=ListMetadataFormats&identifier=oai:bowu.local:a/b", "idDoesNotExist"),
        ("verb=ListRecords&metadataPrefix=oai_dc&until=1990-01-01", "noRecordsMatch"),
        ("verb=ListRecords&metadataPrefix=oai_dc&set=none", "noRecordsMatch"),
    ],
)
def test_each_fault_has_its_own_error_code(examples, schema, query, code):
    root = etree.fromstring(examples.get(f"/oai?{query}").content)
    schema.assertValid(root)
    assert find(root, "o:error/@code") == [code]
    assert bool(find(root, "o:request/@*")) == (code not in ("badVerb", "badArgument"))


def test_an_empty_site_has_no_sets(local_site, ask):
    assert find(ask(local_site, "Identify"), "//o:deletedRecord/text()") == ["persistent"]
    assert find(ask(local_site, "ListSets"), "o:error/@code") == ["noSetHierarchy"]
    assert find(ask(local_site, "ListRecords", **DC), "o:error/@code") == ["noRecordsMatch"]


def test_a_later_harvest_has_the_deleted_and_the_hidden_but_not_the_unchanged(site, ask, clock):
    site.add("frogs.csv", FROGS)
    [then] = find(ask(site, "ListRecords", **DC), "o:responseDate/text()")
    remove(site.site, "frogs", ["A"])
    site.add("frogs.csv", [[*FROGS[0], "電話"], [*FROGS[3], "0912345678"]])
    with site.site.writing() as store:
        with store.transaction():
            cells, change = store.records.get("frogs", "B").cells, store.records.begin_change("me")
            store.records.save(change, "frogs", "B", cells, {}, State.UNPUBLISHED)
        catch_up(site.site, store, rebuild=True)
    later = ask(site, "ListRecords", **DC, **{"from": then})
    assert statuses(later) == {"A": "deleted", "B": "deleted"}
    assert not find(later, "//o:metadata")
    formats = ask(site, "ListMetadataFormats", identifier="oai:bowu.local:frogs/A")
    assert find(formats, "o:error/@code") == ["noMetadataFormats"]


def test_a_removed_collection_with_a_chinese_id_is_still_harvested_as_deleted(local_site, ask):
    local_site.add("蛙類.csv", FROGS)
    remove(local_site.site, "蛙類")
    [spec] = find(ask(local_site, "ListSets"), "//o:setSpec/text()")
    assert statuses(ask(local_site, "ListRecords", set=spec, **DC)) == dict.fromkeys(
        "ABCD", "deleted"
    )


def test_a_token_outlasts_a_restart_and_an_edit(local_site, ask):
    local_site.file("data/site.toml", "[exchange]\npage_size = 2")
    local_site.add("frogs.csv", FROGS)
    first = ask(local_site, "ListRecords", **DC)
    local_site.add("frogs.csv", [FROGS[0], ["A", "臺北樹蛙"]])
    local_site.client.app.state.portal.site.close()
    del local_site.client
    [token] = find(first, "//o:resumptionToken/text()")
    second = ask(local_site, "ListRecords", resumptionToken=token)
    assert [*statuses(first), *statuses(second)] == list("ABCD")
    [last] = find(second, "//o:resumptionToken")
    assert (last.text, dict(last.attrib)) == (None, {"completeListSize": "4", "cursor": "2"})


def test_a_harvest_during_indexing_is_told_to_come_back(local_site, monkeypatch, ask):
    monkeypatch.setattr("bowu.portal.oai.routes._PATIENCE", ())
    local_site.add("frogs.csv", FROGS)
    answers = []

    def look(phase, done, total):
        answers.append(local_site.get("/oai", verb="ListRecords", **DC))

    with local_site.site.writing() as store:
        with store.transaction():
            change, cells = store.records.begin_change(), {"編號": "A", "中文名": "臺北樹蛙"}
            store.records.save(change, "frogs", "A", cells, {}, State.PUBLISHED)
        catch_up(local_site.site, store, progress=look)
    assert {(each.status_code, each.headers["retry-after"]) for each in answers} == {(503, "10")}
    assert "臺北樹蛙" in find(ask(local_site, "ListRecords", **DC), "//dc:title/text()")
