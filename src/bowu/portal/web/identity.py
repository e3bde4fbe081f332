"""How a site presents itself."""

from bowu.mappings.profile import Declaration, Label


class SiteIdentity(Declaration):
    """The `[site]` table of site.toml."""

    name: Label = Label(zh="博物", en="Bowu")
    tagline: Label = Label(
        zh="臺灣的物種、標本、影像與文獻",
        en="Taiwan's species, specimens, pictures and literature",
    )
    url: str | None = None  # The public address, with its sub-path if it has one.
