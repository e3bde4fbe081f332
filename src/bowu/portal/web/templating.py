"""The template environment, and the marking-up of names and matches."""

import hashlib
from functools import cache, lru_cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template
from markupsafe import Markup

from bowu.analyzers.highlighting import Highlighter, Segments, split_at
from bowu.analyzers.latin import italic_parts
from bowu.portal.features import feature_paths
from bowu.portal.web.lean_jinja import LeanEnvironment, escaped
from bowu.portal.web.navigation import mark_current

STATIC = Path(__file__).parents[2] / "static"


@cache
def environment() -> Environment:
    made = LeanEnvironment(
        loader=FileSystemLoader(feature_paths("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        cache_size=-1,
    )
    made.filters.update(latin=latin, number="{:,}".format, mark_current=mark_current)
    # `tojson` still escapes <, >, & and quotes, so its text can end no script and no attribute.
    made.policies["json.dumps_kwargs"] = {"ensure_ascii": False}
    return made


@cache
def template(name: str) -> Template:
    return environment().get_template(name)


@cache
def static_version() -> str:
    """In each static address, so that browsers may keep the files and still see an upgrade."""
    files = sorted(path for path in STATIC.rglob("*") if path.is_file())
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:8]


def marked(segments: Segments) -> Markup:
    parts = [f"<mark>{escaped(text)}</mark>" if hit else escaped(text) for text, hit in segments]
    return Markup("".join(parts))


def latin(name: str, highlighter: Highlighter | None = None) -> Markup:
    """A scientific name in italics, with its authors, years and markers upright."""
    spans = tuple(highlighter.spans(name)) if highlighter else ()
    return _latin(name, spans)


@lru_cache(maxsize=20_000)
def _latin(name: str, spans: tuple[tuple[int, int], ...]) -> Markup:
    html, start = [], 0
    for text, italic in italic_parts(name):
        piece = marked(split_at(name, spans, start, start := start + len(text)))
        html.append(f"<i>{piece}</i>" if italic else piece)
    return Markup(f'<span class="latin" lang="la">{"".join(html)}</span>')
