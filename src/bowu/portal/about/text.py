"""A site's about page: `about.md`, and `about.en.md` for English."""

from pathlib import Path

from markupsafe import Markup

from bowu.errors import BowuError
from bowu.mappings.profile import Language


def about_file(folder: Path, language: Language) -> Path | None:
    """The other language's is better than none."""
    names = ("about.en.md", "about.md") if language == "en" else ("about.md", "about.en.md")
    return next((path for name in names if (path := folder / name).is_file()), None)


def read_markdown(path: Path) -> str:
    given = path.read_bytes()
    for encoding in ("utf-8-sig", "cp950"):
        try:
            return given.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise BowuError(f"{path}: save this file as UTF-8")


def render_markdown(text: str) -> tuple[str, Markup]:
    """The title, if the text starts with one, and the rest. Raw HTML shows as it was typed."""
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
    tokens, title = parser.parse(text), ""
    if tokens and tokens[0].tag == "h1":
        title = "".join(child.content for child in tokens[1].children or ())
        tokens = tokens[3:]
    for token in tokens:
        token.attrs.pop("style", None)  # A table's alignment, which the security policy forbids.
    return title, Markup(parser.renderer.render(tokens, parser.options, {}))
