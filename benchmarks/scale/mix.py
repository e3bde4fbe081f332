"""The fixed mix of requests that is replayed."""

from dataclasses import dataclass, field
from urllib.parse import urlencode


@dataclass(frozen=True)
class Search:
    q: str = ""
    filters: dict[str, str] = field(default_factory=dict)

    def path(self, route: str = "/search") -> str:
        return f"{route}?{urlencode({'q': self.q, **self.filters})}"


def _each(*queries: str) -> list[Search]:
    return list(map(Search, queries))


SEARCHES = {
    "Browse all": [Search(), Search(filters={"kind": "specimen"})],
    "One character": _each("蛙", "蛾", "色", "蘭"),
    "Two characters": _each("森林", "黑色", "天牛", "金花"),
    "A whole name": _each("細緻瘤石蛾", "茶翅螢金花蟲", "灰沙燕"),
    "Latin": _each("Goera tenuis", "Triphosa", "Chrysomelidae"),
    "Several words": _each("黑色 森林", "尺蛾 白色", "溪流 褐色 體長"),
    "Deep facets": [
        Search(filters={"taxon": "Coleoptera", "region": "南投縣", "month": "7"}),
        Search(filters={"family": "Geometridae", "stage": "larva", "year": "1935"}),
        Search("森林", {"taxon": "Insecta", "region": "花蓮縣"}),
    ],
}
OTHERS = {
    "Map": [
        "/api/map",
        "/api/map?q=天牛",
        "/api/map?window=120.5,23.3,122,24.5",
        "/api/map?window=121.5,24.9,121.7,25.1",
        "/api/map?window=121.6,24.96,121.62,24.98",
    ],
    "Autocomplete": [
        f"/api/suggest?q={q}" for q in ("蛙", "台", "金花", "细致瘤", "g", "goer", "南投")
    ],
}
