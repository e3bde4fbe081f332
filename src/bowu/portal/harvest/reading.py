"""A harvested record's Dublin Core as cells, with the names, date and links that it holds."""

import re
from collections.abc import Iterator

from lxml import etree

from bowu.analyzers.dates import parse_date
from bowu.analyzers.latin import find_names, parse_name, split_names
from bowu.analyzers.ranks import Rank
from bowu.analyzers.unreadable import UnreadableValue
from bowu.indexer.flatten.media import is_address
from bowu.indexer.media.folder import kind_of
from bowu.indexer.readers.cleaning import clean
from bowu.indexer.readers.source import Cells
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.mappings.crosswalks import DUBLIN_CORE
from bowu.portal.exchange.dublin_core import DC

_LONGEST_VALUE = 100_000
_LABEL = re.compile(r"^([^：:/]{1,14})[：:](?!//)\s*")
_NUMBERING = re.compile(r"\s*[(（][^()（）]*\d[)）]$")
_BINOMIAL = re.compile(r"\b[A-Z][a-z]{2,} [a-z]{3,}\b")
_KINDS = {
    "specimen": re.compile("標本|标本|specimen|physicalobject", re.IGNORECASE),
    "media": re.compile("圖像|影像|照片|image|photo|sound", re.IGNORECASE),
    "observation": re.compile("觀察|觀測|observation|^event$", re.IGNORECASE),
    "literature": re.compile("論文|期刊|報告|article|book|thesis|report|paper", re.IGNORECASE),
}


def cells_of(metadata: etree._Element, taxonomy: Taxonomy, fallback_page: str) -> Cells | None:
    """None where it has no Dublin Core."""
    lines: dict[str, list[str]] = {}
    for node in metadata.iter(*(f"{{{DC}}}{name}" for name in DUBLIN_CORE)):
        name, text = etree.QName(node).localname, clean("".join(node.itertext())[:_LONGEST_VALUE])
        # The union catalogue joins an element's lines; elsewhere a break only wraps the text.
        parts = [line.strip() for line in text.split("\n") if line.strip()]
        are_lines = name == "description" or any(map(_LABEL.match, parts[1:]))
        lines.setdefault(name, []).extend(parts if are_lines or not parts else [" ".join(parts)])
    if not any(lines.values()):
        return None
    links = [v for name in ("identifier", "relation") for v in lines.get(name, ()) if is_address(v)]
    pages = [v for v in lines.get("identifier", ()) if is_address(v)]
    page = next((v for v in pages if kind_of(v) == "link"), next(iter(pages), fallback_page))
    titles, types = lines.get("title", []), lines.get("type", [])
    latin, chinese = _names(lines, taxonomy)
    is_only_named = bool(titles) and all(_label(title).endswith("名") for title in titles)
    read: Cells = {
        "source_page": page,
        "heading": "" if is_only_named and (latin or chinese) else "".join(titles[:1]),
        "scientific_name": latin,
        "chinese_name": chinese,
        "family": next(_labelled(lines.get("subject", []), "科（英文）", "科"), "")
        if latin
        else "",
        "kind": next((k for k, words in _KINDS.items() if any(map(words.search, types))), ""),
        "first_date": next(filter(None, map(_date, lines.get("date", ()))), ""),
        "image": [link for link in links if kind_of(link) == "picture" and link != page],
    }
    return {name: cell for name, cell in {**lines, **read}.items() if cell}


def _names(lines: dict[str, list[str]], taxonomy: Taxonomy) -> tuple[list[str], str]:
    """What is labelled as a name; or else a title or subject that is one of the site's species."""
    ids = lines.get("identifier", [])
    titles = [_unnumbered(title, ids) for title in lines.get("title", ())]
    said = titles + lines.get("subject", [])
    latin = [name for name in _labelled(said, "學名", "拉丁動物學名") if parse_name(name)]
    chinese = next(_labelled(said, "中文名"), "")
    if latin or chinese:
        return list(dict.fromkeys(latin)), chinese

    def is_known(name: str) -> bool:
        return any(m.taxon.rank.depth >= Rank.SPECIES.depth for m in taxonomy.find(name[:200]))

    latin = [name.canonical for title in titles for name in find_names(title)]
    latin += filter(is_known, (name for text in said for name in _BINOMIAL.findall(text)))
    words = (word for text in said for word in re.split("[、;；]", _LABEL.sub("", text)))
    plain = (split_names(_NUMBERING.sub("", word))[0] for word in words)
    chinese = "" if latin else next(filter(is_known, filter(None, plain)), "")
    return list(dict.fromkeys(latin)), chinese


def _unnumbered(title: str, ids: list[str]) -> str:
    """The union catalogue puts a specimen's number after its name."""
    return next((title.removesuffix(f"({id})") for id in ids if title.endswith(f"({id})")), title)


def _label(line: str) -> str:
    return found[1] if (found := _LABEL.match(line)) else ""


def _labelled(lines: list[str], *labels: str) -> Iterator[str]:
    for label in labels:
        yield from (_LABEL.sub("", line).strip() for line in lines if _label(line) == label)


def _date(line: str) -> str:
    """Not the year in which a name was made, nor the day of the last edit."""
    label = "" if line[:1].isdecimal() else _label(line)
    if re.search("名|修改|更新|建檔", label):
        return ""
    try:
        date = parse_date(_LABEL.sub("", line) if label else line, "gregorian")
    except UnreadableValue:
        return ""
    return date.iso if date else ""
