"""A link from a record's public page to its form."""

from typing import Any
from urllib.parse import quote

from bowu.indexer.flatten.public_record import PublicRecord
from bowu.portal.accounts.sessions import COOKIE
from bowu.portal.web.parts import Part
from bowu.portal.web.visit import Visit


def _edit_link(visit: Visit, record: PublicRecord, **_: Any) -> dict[str, str] | None:
    """The cookie is not checked here, since a public page opens no database. The form checks it."""
    if COOKIE not in visit.request.cookies:
        return None
    path = f"/catalogue/{quote(record.collection, safe='')}/{quote(record.id, safe='')}"
    return {"href": visit.url(path, {"stored": 1} if record.id == "new" else {})}


SLOTS = [Part("record_actions", "catalogue_edit_link.html", _edit_link, order=90)]
