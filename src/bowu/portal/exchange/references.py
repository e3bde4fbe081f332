"""Papers as RIS and BibTeX, for reference managers."""

import re
import zlib

from bowu.analyzers.folding import fold
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.mappings.profile import Role
from bowu.portal.exchange import credit
from bowu.portal.exchange.lines import Lines, one_line
from bowu.portal.web.visit import Audience

# Words in a publication type, its RIS and BibTeX types, and BibTeX's name for what it is in.
_TYPES = (
    (("研討會", "conference"), "CONF", "inproceedings", "booktitle"),
    (("報告", "report"), "RPRT", "techreport", "series"),
    (("學位", "thesis"), "THES", "phdthesis", "school"),
    (("專書", "book"), "BOOK", "book", "series"),
)
_RIS_TAGS = {
    **{"author": "AU", "title": "TI", "year": "PY", "journal": "T2", "shortjournal": "J2"},
    **{"volume": "VL", "number": "IS", "publisher": "PB", "address": "CY", "isbn": "SN"},
    **{"issn": "SN", "doi": "DO", "keywords": "KW", "abstract": "AB", "url": "UR", "note": "N1"},
}
_TEX = str.maketrans(
    {character: f"\\{character}" for character in "&%$#_"}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
    # BibTeX counts even escaped braces.
    | {"{": r"\textbraceleft{}", "}": r"\textbraceright{}"}
)
_DASH = re.compile(r"\s*[-–—~～]+\s*")


def ris(audience: Audience, record: PublicRecord) -> str:
    parts = _parts(audience, record)
    tagged = [("TY", _type(parts)[0])]
    tagged += [(tag, value) for name, tag in _RIS_TAGS.items() for value in parts.get(name, ())]
    for pages in parts.get("pages", [])[:1]:
        tagged += zip(("SP", "EP"), _DASH.split(pages, 1), strict=False)
    return "".join(f"{tag}  - {value}\r\n" for tag, value in (*tagged, ("ER", ""))) + "\r\n"


def bibtex(audience: Audience, record: PublicRecord) -> str:
    parts = _parts(audience, record)
    _, kind, container = _type(parts)
    fields = {}
    for name, values in parts.items():
        texts = [value.translate(_TEX) for value in values]
        if name == "author":  # BibTeX reads at most two commas in a name.
            fields[name] = " and ".join(f"{{{t}}}" if t.count(",") > 1 else t for t in texts)
        elif name == "title":  # Braces keep the capital of a genus.
            fields[name] = f"{{{texts[0]}}}"
        elif name == "pages":
            fields[name] = _DASH.sub("--", values[0]).translate(_TEX)
        elif name in ("url", "doi"):
            fields[name] = values[0].replace("{", "%7B").replace("}", "%7D")
        elif name != "type":
            fields[container if name == "journal" else name] = ", ".join(texts)
    key = record.key.replace("/", ":")
    if (plain := re.sub(r"[^A-Za-z0-9:._-]+", "", key)) != key:
        key = f"{plain}-{zlib.crc32(record.key.encode()):08x}"
    body = "".join(f"  {name} = {{{text}}},\n" for name, text in fields.items())
    return f"@{kind}{{{key},\n{body}}}\n\n"


def _parts(audience: Audience, record: PublicRecord) -> dict[str, list[str]]:
    lines = Lines(audience, record)
    authors = (name for cell in lines.having(Role.CREATOR) for name in re.split("[;；、]", cell))
    parts = {
        "author": list(filter(None, map(str.strip, authors))),
        "title": [one_line(record.title)],
        "year": [record.date[:4]] if record.date[:1].isdecimal() else [],
        **lines.terms(lines.crosswalk("citation"), apart=True),
        "url": [credit.page_address(audience, record)],
        "note": [one_line(credit.rights_of(audience, lines.profile, record))],
    }
    return {name: values for name, values in parts.items() if values}


def _type(parts: dict[str, list[str]]) -> tuple[str, str, str]:
    said = fold(" ".join(parts.get("type", ())))
    for words, *types in _TYPES:
        if any(fold(word) in said for word in words):
            return types[0], types[1], types[2]
    return ("JOUR", "article", "journal") if "journal" in parts else ("GEN", "misc", "howpublished")
