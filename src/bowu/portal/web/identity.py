"""How a site presents itself."""

from urllib.parse import urlsplit

from pydantic import field_validator

from bowu.mappings.profile import Declaration, Label

_PICTURES = (".svg", ".png", ".jpg", ".jpeg", ".webp", ".gif")


class SiteIdentity(Declaration):
    """The `[site]` table of site.toml."""

    name: Label = Label(zh="博物", en="Bowu")
    tagline: Label = Label(
        zh="臺灣的物種、標本、影像與文獻",
        en="Taiwan's species, specimens, pictures and literature",
    )
    url: str | None = None  # The public address, with its sub-path if it has one.
    logo: str | None = None  # A picture in the data folder.

    @field_validator("url")
    @classmethod
    def _is_an_address(cls, given: str | None) -> str | None:
        parts = urlsplit(given or "https://example.org")
        if parts.scheme not in ("http", "https") or not parts.netloc or parts.query:
            raise ValueError("give a whole address, such as https://example.org/bowu")
        return given

    @field_validator("logo")
    @classmethod
    def _is_a_picture(cls, given: str | None) -> str | None:
        if given and not given.lower().endswith(_PICTURES):
            raise ValueError(f"name a picture: {', '.join(_PICTURES)}")
        return given
