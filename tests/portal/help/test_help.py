import html
import re
from urllib.parse import parse_qs, urlsplit

import pytest

from bowu.portal.help.examples import EXAMPLES

# A title that each example must find among the samples.
FINDS = {
    "曙鳳蝶": ("part", "all", "not", "or", "when", "star", "phrase"),
    "鋸峰齒鮫": ("alias",),
    "明潭吻鰕虎": ("variant",),
    "樟樹": ("synonym",),
    "粗首鱲": ("parts", "mixed"),
    "柑橘鳳蝶": ("host",),
    "珠光鳳蝶": ("status",),
    "青帶鳳蝶": ("script", "latin", "initial", "pinyin", "zhuyin", "slip", "field", "stage"),
}
TITLES = {key: title for title, keys in FINDS.items() for key in keys}
QUERIES = {key: q for examples in EXAMPLES.values() for key, q in examples.items()}


@pytest.mark.parametrize("key", QUERIES)
def test_each_example_finds_what_it_promises(demo, key):
    q = demo.search(QUERIES[key])["suggestions"][0] if key == "slip" else QUERIES[key]
    assert TITLES[key] in demo.titles(q, match="all", size=100)


@pytest.mark.parametrize("lang", ["zh-Hant", "en"])
def test_the_page_links_to_each_example(local_site, lang):
    page = local_site.get("/help", lang=lang).text
    links = map(html.unescape, re.findall(r'class="chip" href="([^"]+)"', page))
    assert [parse_qs(urlsplit(link).query)["q"][0] for link in links] == list(QUERIES.values())
