"""One node that speaks TLS and asks for a password, met with right logins and wrong ones."""

from base64 import b64encode
from collections.abc import Iterator
from pathlib import Path

import httpx

from benchmarks.cluster_drill.editions import OLD
from benchmarks.cluster_drill.sites import publish, run, site_on
from benchmarks.cluster_drill.verdicts import Verdict
from benchmarks.cluster_drill.visitors import visiting
from tests.elasticsearch_security import Security
from tests.elasticsearch_server import cluster, java_home
from tests.sites import TrialSite

_ANSWERS = 20
_WRONG = "guessed-4f1c9a"
_WRONG_KEY = b64encode(f"id:{_WRONG}".encode()).decode()


def drill_logins(folder: Path) -> Iterator[Verdict]:
    security = Security(folder, java_home() / "bin/keytool")
    with cluster(security=security) as nodes:
        site = site_on(nodes, folder / "secured")
        site.environment |= {
            "BOWU_ELASTICSEARCH_USERNAME": "portal",
            "BOWU_ELASTICSEARCH_PASSWORD": security.password,
            "BOWU_ELASTICSEARCH_CA_FILE": str(security.ca_file),
        }
        yield _rightly(site)
        yield _wrongly(site, security.password)


def _rightly(site: TrialSite) -> Verdict:
    publish(site, OLD)
    export = site.folder / "export.csv"
    with site.serving() as portal, visiting([portal]) as seen:
        run(site, "reindex")
        run(site, "export", "--format", "csv", "--output", export)
        seen.wait_for(_ANSWERS)
    exported = export.read_text(encoding="utf-8")
    claims = {
        "no search fails": set(seen.outcomes) == {OLD.name},
        "the export is whole": all(each.number in exported for each in OLD.specimens),
    }
    return Verdict("Log in over TLS", seen, claims)


def _wrongly(site: TrialSite, password: str) -> Verdict:
    with site.serving(BOWU_ELASTICSEARCH_PASSWORD=_WRONG) as portal, visiting([portal]) as seen:
        seen.wait_for(_ANSWERS)
        page = httpx.get(f"{portal}/search", trust_env=False, timeout=60).text
    log = (site.folder / "server.log").read_text(encoding="utf-8")
    keyed = site.run("search", "蛙", BOWU_ELASTICSEARCH_API_KEY=_WRONG_KEY).stderr
    untrusting = site.run("search", "蛙", BOWU_ELASTICSEARCH_CA_FILE="").stderr
    said = page + log + keyed + untrusting
    claims = {
        "every answer is a 503": set(seen.outcomes) == {"503"},
        "a wrong password is explained": "refused the login" in log,
        "a wrong key is explained": "refused the login" in keyed,
        "an unknown certificate is explained": "Check the CA file" in untrusting,
        "no secret is shown": not any(each in said for each in (password, _WRONG, _WRONG_KEY)),
    }
    return Verdict("Log in wrongly", seen, claims)
