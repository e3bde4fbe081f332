"""OpenSearch: the description by which others search the site, and results as Atom."""

from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.store.database import now
from bowu.portal.exchange import credit
from bowu.portal.exchange.dublin_core import DC, dc_elements, dublin_core
from bowu.portal.exchange.xml import DECLARATION, element, parent
from bowu.portal.records.display import profile_of
from bowu.portal.search.results import Results
from bowu.portal.web.visit import Audience

ATOM_TYPE = "application/atom+xml"
OPENSEARCH_TYPE = "application/opensearchdescription+xml"
_OPENSEARCH = "http://a9.com/-/spec/opensearch/1.1/"
_SUMMARY = 300  # Characters.


def description(audience: Audience) -> str:
    identity = audience.identity
    asked = "?q={searchTerms}&page={startPage?}&size={count?}"
    language = "&lang=en" if audience.language == "en" else ""
    kinds = {"text/html": "/search", ATOM_TYPE: "/search.atom", "application/json": "/api/search"}
    parts = [
        element("ShortName", audience.say(identity.name)[:16]),
        element("Description", audience.say(identity.tagline)),
        *(
            element(
                "Url", "", {"type": kind, "template": audience.absolute(path) + asked + language}
            )
            for kind, path in kinds.items()
        ),
        element("Image", audience.absolute("/static/mark.svg"), {"type": "image/svg+xml"}),
        element("InputEncoding", "UTF-8"),
    ]
    return DECLARATION + parent("OpenSearchDescription", "".join(parts), {"xmlns": _OPENSEARCH})


def atom(audience: Audience, results: Results) -> str:
    state = results.state

    def link(rel: str, page: int, path: str = "/search.atom", kind: str = ATOM_TYPE) -> str:
        address = audience.absolute(path, state.but(page=page).parameters())
        return element("link", "", {"rel": rel, "type": kind, "href": address})

    updated = _datestamps(audience, results.records)
    name = audience.say(audience.identity.name)
    described = audience.absolute("/opensearch.xml")
    parts = [
        element("id", audience.absolute("/search.atom", state.but().parameters())),
        element("title", f"{state.q} – {name}" if state.q else name),
        element("updated", max(updated, default=now())),
        parent("author", element("name", credit.site_publisher(audience))),
        link("self", state.page),
        link("alternate", state.page, "/search", "text/html"),
        link("previous", state.page - 1) if state.page > 1 else "",
        link("next", state.page + 1) if state.size and state.page < results.last_page else "",
        element("link", "", {"rel": "search", "type": OPENSEARCH_TYPE, "href": described}),
        element("opensearch:totalResults", results.total),
        element("opensearch:startIndex", (state.page - 1) * state.size + 1),
        element("opensearch:itemsPerPage", state.size),
        element("opensearch:Query", "", {"role": "request", "searchTerms": state.q}),
        *(_entry(audience, *each) for each in zip(results.records, updated, strict=True)),
    ]
    spaces = {"xmlns": "http://www.w3.org/2005/Atom", "xmlns:opensearch": _OPENSEARCH}
    return DECLARATION + parent("feed", "\n".join(filter(None, parts)), spaces | {"xmlns:dc": DC})


def _entry(audience: Audience, record: PublicRecord, updated: str) -> str:
    page, elements = credit.page_address(audience, record), dublin_core(audience, record)
    said = [record.scientific_name, *elements.get("coverage", ()), *elements.get("description", ())]
    pictures = credit.picture_addresses(audience, record)
    parts = [
        element("id", page),
        element("title", record.title),
        element("updated", updated),
        element("link", "", {"rel": "alternate", "type": "text/html", "href": page}),
        *(element("link", "", {"rel": "enclosure", "href": picture}) for picture in pictures[:1]),
        element("summary", "；".join(filter(None, said))[:_SUMMARY]),
        element("rights", credit.rights_of(audience, profile_of(audience, record), record)),
        dc_elements(elements),
    ]
    return parent("entry", "".join(parts))


def _datestamps(audience: Audience, records: list[PublicRecord]) -> list[str]:
    """The present moment, in a process that runs away from the store."""
    query = """SELECT datestamp FROM records JOIN publications ON record = number
               WHERE collection = ? AND id = ?"""
    with audience.site.reading() as store:
        rows = [store.database.execute(query, (r.collection, r.id)).fetchone() for r in records]
    return [row[0] if row else now() for row in rows]
