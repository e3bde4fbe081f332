"""Who publishes a record, on what terms, and how to cite it."""

from weakref import WeakKeyDictionary

from pydantic import Field as Constrained

from bowu.indexer.flatten.media import is_address
from bowu.indexer.flatten.public_record import Media, PublicRecord
from bowu.indexer.media.folder import kind_of
from bowu.indexer.site import Site
from bowu.mappings.profile import Declaration, FieldType, Profile, Role
from bowu.portal.records.display import profile_of
from bowu.portal.web.visit import Audience, media_path, record_path

DOMAIN = r"[a-zA-Z][a-zA-Z0-9-]*(\.[a-zA-Z][a-zA-Z0-9-]*)+"


class ExchangeOptions(Declaration):
    """The `[exchange]` table of site.toml."""

    publisher: str | None = None  # For collections that name none; else the site's name.
    licence: str | None = None  # For collections that name none.
    admin_email: str = Constrained("admin@example.org", pattern=r"^\S+@(\S+\.)+\S+$")
    # Part of every OAI identifier, so it must never change once the site has been harvested.
    repository: str | None = Constrained(None, pattern=f"^{DOMAIN}$")
    page_size: int = Constrained(200, ge=1, le=1000)


_options: WeakKeyDictionary[Site, ExchangeOptions] = WeakKeyDictionary()


def exchange_options(site: Site) -> ExchangeOptions:
    """Read once for a site, as its identity is."""
    if site not in _options:
        _options[site] = site.options("exchange", ExchangeOptions)
    return _options[site]


def page_address(audience: Audience, record: PublicRecord) -> str:
    return audience.absolute(record_path(record))


def media_address(audience: Audience, media: Media) -> str:
    return media.url or audience.absolute(media_path(media, "large"))


def picture_addresses(audience: Audience, record: PublicRecord) -> list[str]:
    """With no picture of its own, a record's link may lead straight to one."""
    if record.pictures:
        return [media_address(audience, picture) for picture in record.pictures]
    fields = (f for f in profile_of(audience, record).fields if f.type is FieldType.URL)
    links = (link for field in fields for link in record.values.get(field.key, ()))
    return [link for link in links if is_address(link) and kind_of(link) == "picture"]


def site_publisher(audience: Audience) -> str:
    return exchange_options(audience.site).publisher or audience.identity.name.zh


def publisher_of(audience: Audience, profile: Profile) -> str:
    return profile.publisher or _fixed(profile, "publisher") or site_publisher(audience)


def licence_of(audience: Audience, profile: Profile, record: PublicRecord | None = None) -> str:
    """The record's own, its collection's or the site's; "" where none is declared."""
    for field in profile.with_role(Role.LICENCE) if record else ():
        # One in a group, or of a stage, is a picture's.
        if record and not (field.group or field.stage) and record.values.get(field.key):
            return record.values[field.key][0]
    return profile.licence or exchange_options(audience.site).licence or ""


def rights_of(audience: Audience, profile: Profile, record: PublicRecord | None = None) -> str:
    """The licence. With none, whom to ask: no licence is ever assumed."""
    if licence := licence_of(audience, profile, record):
        return licence
    holder = _fixed(profile, "rights") or publisher_of(audience, profile)
    return f"未標示授權，使用前請洽：{holder}"


def collection_citation(audience: Audience, collection: str, profile: Profile) -> str:
    address = audience.absolute("/search", {"collection": collection})
    return _cited(audience, profile, "", address)


def record_citation(audience: Audience, record: PublicRecord) -> str:
    title = record.title if record.title == record.id else f"{record.title} ({record.id})"
    return _cited(audience, profile_of(audience, record), title, page_address(audience, record))


def _cited(audience: Audience, profile: Profile, title: str, address: str) -> str:
    label, site = audience.say(profile.label), audience.say(audience.identity.name)
    parts = dict.fromkeys(filter(None, (publisher_of(audience, profile), title, label, site)))
    stop = ". " if audience.language == "en" else "。"
    return stop.join([*(part.rstrip(".。") for part in parts), address])


def _fixed(profile: Profile, element: str) -> str:
    lines = profile.crosswalks.get("dublin_core", {}).get(element, ())
    return next((line for line in lines if "{" not in line), "")
