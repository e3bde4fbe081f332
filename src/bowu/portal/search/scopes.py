"""What the name before a colon stands for: a life stage, a part of a record, or a field."""

from collections.abc import Mapping
from dataclasses import dataclass

from bowu.analyzers.stages import LifeStage, stage_words
from bowu.analyzers.tokens import exact_key
from bowu.indexer.flatten.text import STAGE_FIELDS
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.profile import Field, Role
from bowu.mappings.schema import IndexField


@dataclass(frozen=True, slots=True)
class Scope:
    """Where words are looked for: in whole text fields, and in single fields of profiles."""

    fields: tuple[IndexField, ...] = ()
    keys: tuple[tuple[str, LifeStage | None], ...] = ()  # Each with the stage that it describes.

    def __or__(self, other: "Scope") -> "Scope":
        fields, keys = self.fields + other.fields, self.keys + other.keys
        return Scope(tuple(dict.fromkeys(fields)), tuple(dict.fromkeys(keys)))

    def at(self, stage: LifeStage | None) -> "Scope":
        """Without what describes another stage."""
        if stage is None:
            return self
        others = {field for each, field in STAGE_FIELDS.items() if each is not stage}
        return Scope(
            tuple(field for field in self.fields if field not in others),
            tuple(key for key in self.keys if key[1] in (None, stage)),
        )


NAMES = Scope((IndexField.NAME, IndexField.ALIAS))
EVERYWHERE = NAMES | Scope((IndexField.CONTEXT, IndexField.PROSE, *STAGE_FIELDS.values()))
_CONTEXT = Scope((IndexField.CONTEXT,))
NAMED = NAMES | _CONTEXT
_PROSE = Scope((IndexField.PROSE, *STAGE_FIELDS.values()))

# These reach what a record inherits as well as what it says.
_GENERAL = (
    (NAMES, "name 名稱 名字 中文名 學名 俗名 別名 title 題名 scientific_name chinese_name latin"),
    (NAMED, "taxon 分類 family 科 科名 genus 屬 屬名 order 目 class 綱"),
    (_CONTEXT, "place region 地點 地區 產地 county 縣市"),
    (_PROSE, "text description 描述 內文"),
)
_BY_ROLE = {
    Role.HOST_PLANT: "host 寄主 食草",
    Role.NECTAR_PLANT: "nectar 蜜源",
    Role.PREDATOR: "predator 天敵",
    Role.DISTRIBUTION: "distribution 分布 分佈",
    Role.LOCALITY: "place locality 地點 產地",
    Role.APPEARANCE: "appearance 外觀 形態",
}


def scope_named(holdings: Holdings, name: str) -> Scope | None:
    return holdings.derived(_scopes).get(exact_key(name))


def _scopes(holdings: Holdings) -> Mapping[str, Scope]:
    scopes: dict[str, Scope] = {}

    def add(name: str, scope: Scope) -> None:
        scopes[exact_key(name)] = scopes.get(exact_key(name), Scope()) | scope

    for scope, names in _GENERAL:
        for name in names.split():
            add(name, scope)
    for profile in holdings.collections.values():
        for field in profile.fields:
            if field.search or field.advanced:
                for name in _names_of(field):
                    add(name, Scope(keys=((field.key, field.stage),)))
    for word, stage in stage_words().items():
        add(word, Scope((STAGE_FIELDS[stage],)))
    scopes.pop("", None)
    return scopes


def _names_of(field: Field) -> list[str]:
    names = [field.key, field.label.zh, field.label.en]
    if field.stage:  # 顏色 reaches 卵顏色 and 幼蟲顏色; colour reaches Egg colour.
        prefixes = sorted((w for w, s in stage_words().items() if s is field.stage), key=len)
        for name in map(exact_key, tuple(names)):
            names += [name.removeprefix(word) for word in prefixes if name.startswith(word)]
    return names + (_BY_ROLE.get(field.role, "").split() if field.role else [])
