import time

import pytest
from fastapi.testclient import TestClient

from bowu.portal.accounts import sessions
from tests.portal.accounts.staff import PASSWORD, Person, add_account, administrator, text_of


def is_in(person):
    return person.get("/catalogue", follow_redirects=False).status_code == 200


def test_there_is_no_account_until_the_command_makes_one(local_site):
    visitor = Person(local_site)
    assert visitor.sign_in("admin", "admin").status_code == 401
    added = local_site.run("user", "add", "美玉", "--password-stdin", input=PASSWORD + "\n")
    assert added.returncode == 0, added.stderr
    assert visitor.sign_in("美玉").status_code == 303
    assert visitor.get("/staff/accounts").status_code == 200
    kept = (local_site.site.folder / "accounts.sqlite").read_bytes()
    assert b"$argon2id$" in kept and PASSWORD.encode() not in kept
    assert visitor.client.cookies[sessions.COOKIE].encode() not in kept
    assert local_site.run("user", "close", "美玉").returncode == 0
    assert not is_in(visitor)
    assert "(closed)" in local_site.run("user", "list").stdout


def test_the_cookie_is_out_of_reach_of_scripts_other_sites_and_other_paths(local_site):
    add_account(local_site, "meiyu")
    client = TestClient(local_site.client.app, "https://testserver", root_path="/museum")
    data = {"username": "meiyu", "password": PASSWORD}
    answer = client.post("/museum/login", data=data, follow_redirects=False)
    assert answer.headers["location"] == "/museum/catalogue"
    flags = set(answer.headers["set-cookie"].split("; "))
    assert {"HttpOnly", "Secure", "SameSite=lax", "Path=/museum"} <= flags


def test_signing_in_leads_back_to_the_page_and_never_off_the_site(local_site):
    add_account(local_site, "meiyu")
    visitor = Person(local_site)
    asked = visitor.get("/catalogue/魚?q=鯛")
    wanted = asked.url.params["next"]
    assert visitor.sign_in("meiyu", next=wanted).headers["location"] == wanted
    assert wanted == "/catalogue/%E9%AD%9A?q=%E9%AF%9B"
    for target in ("//x.invalid", "/\\x.invalid", "https://x.invalid", "/\t/x.invalid"):
        assert visitor.sign_in("meiyu", next=target).headers["location"] == "/catalogue"


def test_guessing_is_throttled_for_that_name_and_for_a_while(local_site, monkeypatch):
    add_account(local_site, "meiyu")
    add_account(local_site, "jianhong")
    visitor = Person(local_site)
    assert [visitor.sign_in("MEIYU", "猜猜看").status_code for _ in range(6)] == [401] * 5 + [429]
    assert visitor.sign_in("meiyu").status_code == 429
    assert visitor.sign_in("jianhong").status_code == 303
    monkeypatch.setattr(sessions, "time", lambda: time.time() + sessions.THROTTLE_SECONDS)
    assert visitor.sign_in("meiyu").status_code == 303


def test_a_form_outlives_an_expired_session(local_site, monkeypatch):
    person = administrator(local_site)
    data = {"csrf_token": person.token, "profile": "errata"}
    monkeypatch.setattr(sessions, "time", lambda: time.time() + sessions.IDLE_SECONDS)
    assert not is_in(person)
    assert person.client.post("/catalogue", data=data).status_code == 401
    person.sign_in("meiyu")
    assert person.client.post("/catalogue", data=data).url.path == "/catalogue/errata"


def test_a_session_in_daily_use_still_ends_after_a_week(local_site, monkeypatch):
    person, start, seen = administrator(local_site), time.time(), []
    for hours in range(7, 180, 7):
        monkeypatch.setattr(sessions, "time", lambda hours=hours: start + hours * 3600)
        seen.append(is_in(person))
    assert all(seen[:23]) and not seen[-1]


def test_a_new_password_ends_every_other_session(local_site):
    here, elsewhere = administrator(local_site), Person(local_site, "meiyu")
    new = {"password": "another 密碼 77", "again": "another 密碼 77"}
    assert here.post("/staff/password", current="wrong", **new).status_code == 400
    assert is_in(elsewhere)
    assert "密碼已更改" in text_of(here.post("/staff/password", current=PASSWORD, **new))
    assert is_in(here) and not is_in(elsewhere)
    assert elsewhere.sign_in("meiyu").status_code == 401


def test_signing_out_ends_the_session_on_the_server(local_site):
    person = administrator(local_site)
    cookie = person.client.cookies[sessions.COOKIE]
    person.post("/logout")
    person.client.cookies.set(sessions.COOKIE, cookie)
    assert not is_in(person)


def test_an_administrator_adds_and_closes_accounts_but_not_the_last_one(local_site):
    boss = administrator(local_site, "fish-media")
    details = {"name": "陳建宏", "role": "cataloguer", "collection": "fish-media", "fax": "02-1234"}
    refused = boss.post("/staff/accounts", username="jianhong", password="short", **details)
    assert refused.status_code == 400 and "陳建宏" in refused.text
    boss.post("/staff/accounts", username="jianhong", password=PASSWORD, **details)
    again = boss.post("/staff/accounts", username="Jianhong", password=PASSWORD, **details)
    assert "已經有" in text_of(again)
    assert "02-1234" in boss.get("/staff/accounts/jianhong").text
    cataloguer = Person(local_site, "jianhong")
    assert cataloguer.get("/catalogue/fish-media/new").status_code == 200
    boss.post("/staff/accounts/jianhong", closed="on", **details)
    assert not is_in(cataloguer) and cataloguer.sign_in("jianhong").status_code == 401
    assert "至少要保留" in text_of(boss.post("/staff/accounts/meiyu", name="林", role="reader"))
    assert boss.get("/staff/accounts").status_code == 200


def test_people_sign_in_while_an_import_holds_the_store(local_site):
    administrator(local_site, "errata")
    with local_site.site.writing() as store, store.transaction():
        assert is_in(Person(local_site, "meiyu"))


@pytest.mark.parametrize(
    "header", [{"Origin": "http://x.invalid"}, {"Sec-Fetch-Site": "same-site"}]
)
def test_another_site_cannot_sign_a_visitor_in(local_site, header):
    add_account(local_site, "meiyu")
    data = {"username": "meiyu", "password": PASSWORD}
    assert local_site.client.post("/login", data=data, headers=header).status_code == 403


def test_a_body_over_the_limit_is_refused_even_if_it_does_not_say_its_length(local_site):
    headers = {"Content-Type": "application/x-www-form-urlencoded"}
    for content in (b"x" * 70_000, iter([b"x" * 40_000] * 2)):
        assert local_site.client.post("/login", content=content, headers=headers).status_code == 413
