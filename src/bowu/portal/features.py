"""Each folder of the portal is a feature, and joins in by the files that it has.

| File | Gives |
|---|---|
| `routes.py` | `router`; optionally `install(app)` for middleware, and `warm_up(visit)` |
| `commands.py` | `register(app)`, which adds to the `bowu` command |
| `filters.py` | `filters(holdings)`, further parameters and facets of a search |
| `slots.py` | `SLOTS`, parts that it adds to other features' pages |
| `messages.toml` | The interface's words, in both languages |
| `templates/` | Its pages; `templates/views/NAME.html` is a display of results, `view=NAME` |
"""

from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType

_PORTAL = Path(__file__).parent
# Routes are tried in turn, and features are warmed up in turn.
_BUSIEST = ("search", "suggest")


def feature_paths(pattern: str) -> list[Path]:
    return sorted(_PORTAL.glob(f"*/{pattern}"))


def route_modules() -> list[ModuleType]:
    return sorted(feature_modules("routes"), key=lambda m: m.__name__.split(".")[2] not in _BUSIEST)


@cache
def feature_modules(name: str) -> tuple[ModuleType, ...]:
    paths = feature_paths(f"{name}.py")
    return tuple(import_module(f"bowu.portal.{path.parent.name}.{name}") for path in paths)
