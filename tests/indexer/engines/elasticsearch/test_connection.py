"""Logins, certificates and addresses."""

import ssl
import subprocess
import traceback
from base64 import b64encode

import pytest

from bowu.errors import BowuError
from bowu.indexer.engines.engine import EngineUnavailable
from bowu.indexer.engines.opening import ElasticsearchOptions, open_engine
from tests import needs
from tests.indexer.engines.asking import ALL, answer, document, found, put

BASIC = "Basic " + b64encode("curator:s3/cret密".encode()).decode()


@pytest.mark.parametrize(
    ("in_url", "login", "header"),
    [
        ("", {"api_key": "a2V5"}, "ApiKey a2V5"),
        ("", {"username": "curator", "password": "s3/cret密"}, BASIC),
        ("curator:s3%2Fcret%E5%AF%86@", {}, BASIC),
    ],
)
def test_the_login_is_sent_with_every_request(relay, connect, in_url, login, header):
    engine = connect(urls=(relay.url.replace("//", f"//{in_url}"),), **login)
    put(engine, document("石虎"))
    assert found(engine) == {"石虎"}
    assert set(relay.logins) == {header}


def test_a_refused_login_says_so(relay, connect):
    relay.meddle = lambda *_: (401, {"error": {"type": "security_exception"}})
    with pytest.raises(EngineUnavailable, match="refused the login"):
        connect(urls=(relay.url,)).notes("manifest")


def test_a_private_certificate_is_trusted_only_with_its_ca_file(relay, connect, tmp_path):
    certificate, key = tmp_path / "ca.pem", tmp_path / "key.pem"
    command = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    openssl = [needs.program("openssl"), *command.split(), "-out", certificate, "-keyout", key]
    subprocess.run(openssl, check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    relay.socket = context.wrap_socket(relay.socket, server_side=True)
    urls = (relay.url.replace("http", "https"),)

    with pytest.raises(EngineUnavailable, match="CA file"):
        answer(connect(urls=urls))
    assert answer(connect(urls=urls, ca_file=certificate)).total == 0
    assert len(relay.logins) == 1
    with pytest.raises(BowuError, match=r"absent\.pem"):
        connect(urls=urls, ca_file=tmp_path / "absent.pem")


def test_an_unreachable_cluster_is_named_quietly_with_no_password(dead_address, tmp_path, caplog):
    options = ElasticsearchOptions((f"http://curator:s3cret@{dead_address}",), password="s3cret")
    engine = open_engine(tmp_path, options)
    for use in (answer, put, lambda it: it.notes("manifest"), lambda it: list(it.scan(ALL))):
        with pytest.raises(EngineUnavailable, match=f"{dead_address} cannot be reached") as caught:
            use(engine)
        assert "s3cret" not in "".join(traceback.format_exception(caught.value))
    assert "s3cret" not in engine.description + repr(options)
    assert not caplog.records


@pytest.mark.parametrize(
    "url",
    ["localhost:9200", "http://", "http://u:s3cret@localhost:x", "http://u:12/s3cret@localhost"],
)
def test_a_malformed_address_is_explained_without_being_quoted(url, tmp_path):
    with pytest.raises(BowuError, match="must look like") as caught:
        open_engine(tmp_path, ElasticsearchOptions((url,)))
    assert "s3cret" not in str(caught.value)


@pytest.mark.parametrize("key", ["s3cret\nkey", "s3cret鑰"])
def test_a_malformed_api_key_is_explained_without_being_quoted(key, tmp_path):
    with pytest.raises(BowuError, match="API key must be") as caught:
        open_engine(tmp_path, ElasticsearchOptions(("http://127.0.0.1:9200",), api_key=key))
    assert "s3cret" not in str(caught.value)
