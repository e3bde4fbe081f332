"""A link as a QR code."""

# Version 25, 117 modules wide: a denser code is hard for a phone to read from a handout.
LONGEST_LINK = 1273


def qr_code(link: str) -> str | None:
    """The picture as a `data:` address, or None if the link is too long for one."""
    import segno

    if len(link.encode()) > LONGEST_LINK:
        return None
    return str(segno.make_qr(link, error="l").svg_data_uri(light="#fff", omitsize=True))
