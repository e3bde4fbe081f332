"""Staff who use a site as a browser with no scripts does: they fill in its forms and send them."""

import io
from collections import defaultdict
from unittest.mock import patch
from urllib.parse import quote

import lxml.html
from argon2 import PasswordHasher
from fastapi.testclient import TestClient
from PIL import Image

from bowu.portal.accounts.account import Account, Role
from bowu.portal.accounts.register import open_register

PASSWORD = "鋸尾鯛 swims 42"
FISH = {
    "scientific_name": "Prionurus scalprum",
    "chinese_name": "鋸尾鯛",
    "author": "Valenciennes",
    "author_year": "1835",
    "family": "Acanthuridae",
}
SPECIMEN = {
    "specimen_number": "ASIZP0000001",
    "scientific_name": "Prionurus scalprum",
    "locality_zh": "野柳",
    "locality_en": "Yehliu",
    "collector_id": "C7",
    "collected_from": "1998-07-18",
}


def add_account(site, username, role="administrator", *collections, name="林美玉"):
    """With a hash that is cheap to check. The command's test makes a real one."""
    cheap = patch("argon2.PasswordHasher", lambda: PasswordHasher(1, 8, 1))
    with cheap, open_register(site.site.folder, create=True) as register:
        register.add(Account(username, name, Role(role), collections), PASSWORD)


def picture(colour="teal"):
    Image.new("RGB", (120, 80), colour).save(file := io.BytesIO(), "JPEG")
    return file.getvalue()


def text_of(response):
    return " ".join(lxml.html.fromstring(response.text).find(".//main").text_content().split())


class Form:
    def __init__(self, client, response, path='//form[@id="record"]'):
        self.client = client
        self.element = lxml.html.fromstring(response.text).xpath(path)[0]
        self.values = defaultdict(list)
        for each in self.element.inputs:
            kind = each.get("type")
            if each.name and kind != "file" and (kind != "checkbox" or each.checked):
                self.values[each.name].append(each.value or "")

    def __getitem__(self, key):
        return self.values[f"f.{key}"]

    def send(self, files=None, also=None, follow=True, **fields):
        data = self.values | {f"f.{key}": value for key, value in fields.items()} | (also or {})
        return self.client.post(
            self.element.action, data=data, files=files, follow_redirects=follow
        )


class Person:
    def __init__(self, site, username=None, client=None):
        self.client = client or TestClient(site.client.app)
        self.get = self.client.get
        if username:
            assert self.sign_in(username).status_code == 303

    def sign_in(self, username, password=PASSWORD, **more):
        data = {"username": username, "password": password, **more}
        return self.client.post("/login", data=data, follow_redirects=False)

    @property
    def token(self):
        return Form(self.client, self.get("/staff/password"), "//main//form").values["csrf_token"][
            0
        ]

    def post(self, path, files=None, **data):
        return self.client.post(path, data={"csrf_token": self.token, **data}, files=files)

    def start(self, *profiles):
        for profile in profiles:
            assert self.post("/catalogue", profile=profile).status_code == 200

    def form(self, collection, id="new", **parameters):
        response = self.get(f"/catalogue/{collection}/{quote(id, safe='')}", params=parameters)
        assert response.status_code == 200, response.text
        return Form(self.client, response)

    def save(self, collection, id="new", **fields):
        response = self.form(collection, id).send(**fields)
        assert response.status_code == 200 and "done=" in str(response.url), text_of(response)[:600]
        return response


def administrator(site, *profiles):
    add_account(site, "meiyu")
    person = Person(site, "meiyu")
    person.start(*profiles)
    return person


def stored(site, collection, id):
    with site.site.reading() as store:
        return store.records.get(collection, id)
