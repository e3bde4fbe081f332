"""Marking the link of the section that a page belongs to."""

import re

from markupsafe import Markup

_LINK = re.compile(r'<a\b[^>]*?\bhref="([^"?#]*)')


def mark_current(links: Markup, path: str) -> Markup:
    """The link with the longest address that `path` is or lies under, unless one is marked."""
    html = str(links)
    above = [link for link in _LINK.finditer(html) if f"{path}/".startswith(f"{link[1]}/")]
    if not above or "aria-current" in html:
        return links
    link = max(above, key=lambda each: len(each[1]))
    mark = ' aria-current="page"' if link[1] == path else ' aria-current="true"'
    after_name = link.start() + len("<a")
    return Markup(html[:after_name] + mark + html[after_name:])
