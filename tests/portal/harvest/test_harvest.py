import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

import pytest

from bowu.errors import BowuError
from bowu.indexer.importing.removal import remove
from bowu.portal.harvest.run import HarvestOptions, harvest
from tests import needs
from tests.site_fixtures import EXAMPLES
from tests.sites import TrialSite


def envelope(content):
    opening = '<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">'
    return f"{opening}<responseDate>2024-05-06T07:08:09Z</responseDate>{content}</OAI-PMH>"


def page(*titles, token=""):
    space = 'xmlns="http://purl.org/dc/elements/1.1/"'
    records = "".join(
        f"<record><header><identifier>oai:x:{title[:2]}</identifier></header>"
        f"<metadata><dc {space}><title>{title}</title></dc></metadata></record>"
        for title in titles
    )
    return envelope(
        f"<ListRecords>{records}<resumptionToken>{token}</resumptionToken></ListRecords>"
    )


class Scripted(BaseHTTPRequestHandler):
    """Answers each ListRecords with the next of the server's `answers`."""

    def do_GET(self):
        asked = dict(parse_qsl(urlsplit(self.path).query))
        if asked.get("verb") == "Identify":
            about = f"<deletedRecord>{self.server.deletions}</deletedRecord>"
            answer = envelope(f"<Identify><repositoryName>他館</repositoryName>{about}</Identify>")
        else:
            self.server.asked.append(asked)
            answer = self.server.answers.pop(0) if self.server.answers else (500, {})
        if answer is None:
            self.server.closing.wait(30)
            return
        status, headers = (200, {}) if isinstance(answer, str) else answer
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(answer.encode() if isinstance(answer, str) else b"")

    def log_message(self, *arguments):
        pass


@pytest.fixture
def server(local_site):
    with ThreadingHTTPServer(("127.0.0.1", 0), Scripted) as made:
        made.asked, made.waits, made.deletions = [], [], "persistent"
        made.closing, made.url = threading.Event(), f"http://127.0.0.1:{made.server_port}/oai"

        def run(*answers, **options):
            made.answers = list(answers)
            chosen = HarvestOptions("other", sleep=made.waits.append, **options)
            return harvest(local_site.site, made.url, chosen)

        made.run = run
        threading.Thread(target=made.serve_forever, args=(0.01,)).start()
        yield made
        made.closing.set()
        made.shutdown()


def test_one_bowu_harvests_another_and_follows_its_changes(local_site, tmp_path):
    source = TrialSite(tmp_path / "source")
    source.file("data/site.toml", "[exchange]\npage_size = 3")
    source.load(*(needs.shared(f"examples/{name}") for name in EXAMPLES))
    owl = [["學名", "中文名", "科"], ["Otus elegans botelensis", "蘭嶼角鴞", "Strigidae"]]
    local_site.add("owls.csv", owl)
    with source.serving() as address:
        done = local_site.run("harvest", f"{address}/oai?verb=Identify", "--collection", "far")
        assert (done.returncode, "7 added" in done.stdout) == (0, True), done.stderr
        [beetle] = local_site.search(taxon="Aeolesthes", region="屏東縣", year="1935")["hits"]
        assert (beetle["title"], beetle["kind"]) == ("中華山天牛", "specimen")
        original = f'href="{address}/records/insect-specimens/Cera11002005"'
        assert original in local_site.get(beetle["url"]).text
        assert local_site.search(taxon="Strigidae", collection="far")["total"] == 3
        remove(source.site, "insect-specimens", ["Cera11002005"])
        report = harvest(local_site.site, f"{address}/oai", HarvestOptions("far"))
    source.close()
    assert (report.counts["removed"], report.counts["added"], report.counts["updated"]) == (1, 0, 0)
    assert local_site.ids("中華山天牛", match="all") == []


def test_the_next_harvest_asks_from_the_repositorys_own_date(server):
    server.run(page("山羌"))
    report = server.run(envelope('<error code="noRecordsMatch"/>'))
    assert (report.failure, server.asked[-1]["from"]) == ("", "2024-05-06")


def test_retry_after_is_honoured_within_reason(server, local_site):
    assert not server.run(
        (503, {"Retry-After": "7"}), (429, {"Retry-After": "9"}), page("山羌")
    ).failure
    assert (server.waits, local_site.titles()) == ([7, 9], ["山羌"])
    assert "too long a wait" in server.run((503, {"Retry-After": "999999"})).failure


def test_a_silent_repository_is_tried_again_and_then_given_up(server):
    assert "no answer came" in server.run(None, None, None, None, timeout=1).failure


def test_a_broken_harvest_keeps_what_came_and_goes_on_from_there(server, local_site):
    assert "HTTP 500" in server.run(page("山羌", token="next")).failure
    assert local_site.titles() == ["山羌"]
    assert not server.run(page("石虎\x0b&#x1B;")).failure
    assert server.asked[-1] == {"verb": "ListRecords", "resumptionToken": "next"}
    assert sorted(local_site.titles()) == ["山羌", "石虎"]


def test_an_expired_token_starts_the_list_again(server):
    server.run(page("山羌", token="old"))
    report = server.run(envelope('<error code="badResumptionToken"/>'), page("山羌", "石虎"))
    assert (report.failure, report.counts["added"], "from" in server.asked[-1]) == ("", 1, False)


def test_tokens_that_loop_or_never_end_stop_the_harvest(server, local_site):
    report = server.run(page("山羌", token="a"), page("石虎", token="b"), page("水鹿", token="a"))
    assert ("loop" in report.failure, len(local_site.titles())) == (True, 3)
    assert "no new record" in server.run(*(page("山羌", token=n) for n in range(1, 200))).failure


def test_what_is_gone_from_a_repository_that_keeps_no_deletions_is_removed(server, local_site):
    server.deletions = "no"
    server.run(page("山羌", "石虎"))
    assert server.run(page("石虎")).counts["removed"] == 1
    assert local_site.titles() == ["石虎"]


def test_hostile_answers_bring_nothing_in(server, local_site, monkeypatch):
    monkeypatch.setattr("bowu.portal.harvest.remote.LARGEST_RESPONSE", 5000)
    secret = local_site.file("secret.txt", "機密").as_uri()
    answers = {
        f'<!DOCTYPE a [<!ENTITY s SYSTEM "{secret}">]>' + page("山羌&s;"): "entities",
        page("山羌" * 5000): "a response is over",
        "<html><body>登入</body></html>": "web page",
    }
    for answer, cause in answers.items():
        assert cause in server.run(answer).failure
    for location in (secret, server.url.replace("http:", "https:")):
        assert "redirects to" in server.run((302, {"Location": location})).failure
    assert local_site.search()["total"] == 0
    assert not server.run((302, {"Location": "/oai?verb=ListRecords"}), page("山羌")).failure


def test_a_harvest_never_goes_into_a_curators_collection(server, local_site):
    local_site.add("other.csv", [["編號", "中文名"], ["1", "山羌"]])
    with pytest.raises(BowuError, match="not a harvested collection"):
        server.run(page("石虎"))
