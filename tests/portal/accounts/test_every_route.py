"""Every route of the app, whoever added it, as a stranger and as each role."""

import re

import pytest
from fastapi.routing import iter_route_contexts

from bowu.portal.accounts.guards import signed_in
from tests.portal.accounts.staff import SPECIMEN, Person, add_account, administrator, stored
from tests.sites import TrialSite

# A route that takes more than GET, and has no guard, must say here why that is safe.
PUBLIC = {
    "/login": "It is how one stops being a stranger.",
    "/advanced": "A search whose form is too long for an address.",
    "/api/search/names": "A search for pasted names.",
    "/api/search/photo": "A search by a picture, which is not kept.",
    "/lists": "A list lives in the visitor's own browser.",
    "/lists/add": "A list lives in the visitor's own browser.",
    "/photo": "The same search by a picture, as a page.",
    "/oai": "OAI-PMH requires POST for the same read-only verbs.",
    "/sru": "SRU allows POST for the same read-only searches.",
}
ROLES = {
    "boss": ("administrator",),
    "cataloguer": ("cataloguer", "fish-specimens"),
    "neighbour": ("cataloguer", "fish-media"),
    "reader": ("reader",),
}
ANYONE, BOSS = set(ROLES), {"boss"}
READERS, EDITORS = {"boss", "cataloguer", "reader"}, {"boss", "cataloguer"}
GUARDED = {
    "POST /logout": ANYONE,
    "GET /staff/password": ANYONE,
    "POST /staff/password": ANYONE,
    "GET /staff/accounts": BOSS,
    "POST /staff/accounts": BOSS,
    "GET /staff/accounts/{username}": BOSS,
    "POST /staff/accounts/{username}": BOSS,
    "GET /catalogue": ANYONE,
    "POST /catalogue": BOSS,
    "GET /catalogue/{collection}": READERS,
    "GET /catalogue/{collection}/{id:path}": READERS,
    "POST /catalogue/{collection}/{id:path}": EDITORS,
    "GET /staff/key/{collection}": EDITORS,
    "GET /staff/versions/{collection}/{id:path}": READERS,
    "POST /staff/versions/{collection}/{id:path}": EDITORS,
    "POST /staff/state/{collection}/{id:path}": EDITORS,
    "GET /staff/export/{collection}": READERS,
    "GET /staff/quality/{collection}": READERS,
    "GET /staff/media/{size}/{name}": ANYONE,
    "GET /staff/upload": BOSS,
    "POST /staff/upload": BOSS,
    "GET /staff/upload/{collection}": EDITORS,
    "POST /staff/upload/{collection}": EDITORS,
    # Another's upload is not found.
    "GET /staff/imports/{token}": ANYONE,
    "POST /staff/imports/{token}": ANYONE,
    "GET /staff/imports/{token}/problems.xlsx": ANYONE,
}
SECRET = "不外傳的計畫"
SAMPLES = {
    "collection": "fish-specimens",
    "id": "ASIZP0000001",
    "username": "reader",
    "size": "thumb",
}


@pytest.fixture(scope="module")
def staffed(tmp_path_factory):
    site = TrialSite(tmp_path_factory.mktemp("staffed"))
    administrator(site, "fish-specimens").save("fish-specimens", **SPECIMEN, project=SECRET)
    for username, role in ROLES.items():
        add_account(site, username, *role)
    yield site
    site.close()


def is_guarded(dependant):
    return dependant.call is signed_in or any(map(is_guarded, dependant.dependencies))


def routes(site, guarded):
    for route in iter_route_contexts(site.client.app.routes):
        dependant = getattr(route, "dependant", None)
        if bool(dependant and is_guarded(dependant)) == guarded:
            address = re.sub(r"{(\w+)[^}]*}", lambda m: SAMPLES.get(m[1], "x"), route.path)
            for method in sorted(route.methods or ()):
                yield method, route.path, address


def test_a_route_that_takes_more_than_get_is_guarded_or_public_for_a_reason(staffed):
    open_ones = list(routes(staffed, guarded=False))
    assert {p for method, p, _ in open_ones if method not in ("GET", "HEAD")} <= set(PUBLIC)
    assert not [path for _, path, _ in open_ones if path.startswith(("/catalogue", "/staff"))]
    assert {f"{method} {path}" for method, path, _ in routes(staffed, True)} == set(GUARDED)


def test_a_stranger_gets_into_no_staff_page(staffed):
    for method, path, address in routes(staffed, guarded=True):
        answer = staffed.client.request(method, address, follow_redirects=False)
        assert answer.status_code == (303 if method == "GET" else 401), path
        assert answer.headers.get("location", "/login").startswith("/login")


@pytest.mark.parametrize("username", [None, *ROLES])
def test_no_public_route_fails_or_shows_a_private_field(staffed, username):
    person = Person(staffed, username)
    for method, path, address in routes(staffed, guarded=False):
        answer = person.client.request(method, address)
        assert answer.status_code != 500 and SECRET.encode() not in answer.content, path
    assert stored(staffed, "fish-specimens", "ASIZP0000001").version == 1


@pytest.mark.parametrize("username", ROLES)
def test_each_role_gets_just_its_own_pages_and_none_is_cached(staffed, username):
    person = Person(staffed, username)
    data = {"csrf_token": person.token}
    for method, path, address in sorted(routes(staffed, True), key=lambda r: r[1] == "/logout"):
        sent = data if method == "POST" else None
        answer = person.client.request(method, address, data=sent, follow_redirects=False)
        is_allowed = username in GUARDED[f"{method} {path}"]
        assert (answer.status_code != 403) == is_allowed, (method, path)
        assert answer.status_code < 500 and answer.status_code != 401, (method, path)
        assert answer.headers["cache-control"] == "no-store"
        assert is_allowed or SECRET not in answer.text


def test_every_staff_form_needs_its_own_token_and_our_origin(staffed):
    boss, other = Person(staffed, "boss"), Person(staffed, "reader")
    foreign = [
        ({}, {}),
        ({"csrf_token": other.token}, {}),
        ({"csrf_token": boss.token}, {"Origin": "http://x.invalid"}),
        ({"csrf_token": boss.token}, {"Sec-Fetch-Site": "cross-site"}),
    ]
    for method, path, address in routes(staffed, guarded=True):
        for data, headers in foreign if method != "GET" else ():
            answer = boss.client.request(method, address, data=data, headers=headers)
            assert answer.status_code == 403, path


def test_the_edit_link_is_for_those_who_have_signed_in(staffed):
    page, link = "/records/fish-specimens/ASIZP0000001", "/catalogue/fish-specimens/ASIZP0000001"
    assert link not in staffed.get(page).text
    assert link in Person(staffed, "cataloguer").get(page).text
