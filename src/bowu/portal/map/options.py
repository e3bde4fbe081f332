"""What a site may set of its maps."""

from pydantic import Field, field_validator

from bowu.indexer.flatten.protection import ProtectionRule
from bowu.indexer.site import Site
from bowu.mappings.profile import Declaration


class MapOptions(Declaration):
    """The `[map]` table of site.toml."""

    tiles: str = ""
    attribution: str = ""
    max_zoom: int = Field(18, ge=1, le=22)

    @field_validator("tiles")
    @classmethod
    def _is_a_template(cls, given: str) -> str:
        has_parts = "{z}" in given and "{x}" in given and ("{y}" in given or "{-y}" in given)
        if given and not (given.startswith(("https://", "http://", "/")) and has_parts):
            raise ValueError("give an address with {z}, {x} and {y} in it")
        return given


def withheld_size(site: Site) -> float:
    """In degrees, the cells that stand for protected localities; 0 where none is withheld."""
    rule = site.options("protection", ProtectionRule)
    return rule.cell_degrees if rule.enabled else 0
