import io
import zipfile

from bowu.mappings.binding import Binder
from bowu.mappings.library import ProfileLibrary
from bowu.portal.downloads.formats import FORMATS
from bowu.portal.downloads.negotiation import BY_SUFFIX

HIDDEN, SHOWN = "隱zqxmarker", "顯zqxpublic"
SRU = "/sru?version=1.2&operation=searchRetrieve&query=cql.allRecords%3D1&maximumRecords=50"


def text_of(response):
    content = response.content
    if content[:2] == b"PK":
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            content = b"".join(archive.read(name) for name in archive.namelist())
    return content.decode()


def every_answer(site):
    """By address: every format of the whole site and of each record, and every protocol."""
    addresses = [f"/download/{name}" for name in FORMATS]
    addresses += ["/search.atom?size=100", "/opensearch.xml", "/oai?verb=ListSets"]
    addresses += [f"/oai?verb=ListRecords&metadataPrefix={name}" for name in ("oai_dc", "dwc")]
    addresses += [SRU, "/api/search?view=full&size=100", "/search?view=full&size=100"]
    for hit in site.search(size=100)["hits"]:
        key = hit["url"].removeprefix("/records")
        addresses += [f"/union{key}", *(f"/records{key}.{suffix}" for suffix in BY_SUFFIX)]
        addresses += [hit["url"], f"/api{hit['url']}"]
        addresses += [f"/data/{name}{key}" for name in ("dwca", "coldp", "nbn")]
    answers = {address: site.get(address) for address in addresses}
    assert {answer.status_code for answer in answers.values()} == {200, 404}
    return {address: text_of(a) for address, a in answers.items() if a.status_code == 200}


def test_a_marker_in_every_hidden_field_of_every_profile_is_in_no_format(local_site):
    library, planted = ProfileLibrary(), 0
    for name in library.names():
        profile = library.load(name)
        binder, row = Binder(profile), {}
        for field in profile.fields:
            names = (field.label.zh, *field.sources, field.key)
            header = next(name for name in names if binder.field_for(name) is field)
            # An id is a record's public address, whatever its field's flags say.
            is_hidden = not field.displayed and field.key not in profile.id_fields
            samples = {"latitude": "23.5", "longitude": "121", "protected": "0", "count": "1"}
            shown = "Zacco platypus" if field.type == "latin" else samples.get(field.role, SHOWN)
            row[header] = HIDDEN if is_hidden else shown
            planted += is_hidden
        declared = local_site.file(f"all-{name}.toml", f'extends = "{name}"')
        report = local_site.add("row.csv", [list(row), list(row.values())], profile=str(declared))
        assert report.counts["added"] == 1, name
    assert planted > 100
    assert HIDDEN.encode() in b"".join(
        p.read_bytes() for p in local_site.site.folder.glob("*.sqlite*")
    )
    answers = every_answer(local_site)
    assert SHOWN in answers[SRU]
    assert [name for name in FORMATS if SHOWN not in answers[f"/download/{name}"]] == []
    assert [address for address, text in answers.items() if "zqxmarker" in text] == []


def test_a_protected_orchids_locality_is_in_no_format(local_site):
    header = ["編號", "學名", "保育類", "縣市", "地點", "緯度", "經度", "採集日期", "備註"]
    row = ["O1", "Phalaenopsis aphrodite", "是", "臺東縣", "秘密溪谷", "22.61234", "120.98765"]
    local_site.add("orchids.csv", [header, [*row, "2020-04-01", "長在秘密溪谷的樹上"]])
    answers = every_answer(local_site)
    for secret in ("秘密溪谷", "22.612", "120.987"):
        assert [address for address, text in answers.items() if secret in text] == []
    assert "[120.95,22.65]" in answers["/download/geojson"]
    assert "locality is withheld" in answers["/download/dwca"]
