"""What a header says: the field of the `table` profile that it names, however it is dressed."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from bowu.analyzers.folding import HAN, fold
from bowu.mappings.binding import header_key
from bowu.mappings.plans import per_profile
from bowu.mappings.profile import Field, FieldType, Profile, Role

_WORD = re.compile(rf"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[{HAN}]")
_BRACKETS = re.compile(r"[(\[【]([^)\]】]*)[)\]】]")
_GRID = re.compile(r"(twd|wgs|tm|epsg)[ _-]?\d+|(?<!\d)(97|67|84)(?!\d)|二度分[帶带]", re.I)
_CHINESE = "c|ch|cn|zh|chinese|中|中文|中名|中文名|中文名称"
_LANGUAGE = f"{_CHINESE}|latin|en|the|name|拉丁|拉丁名|拉丁文|拉丁学名|英文|英|学名|名称"
_OTHER_CREATURES = (Role.HOST_PLANT, Role.NECTAR_PLANT, Role.PREDATOR)
_NAMES = (Role.NAME, Role.ALIAS, Role.LINEAGE, Role.TITLE, Role.COUNT)
# Words that mean their field only when they stand alone: "plot no", "max n", "long hairs".
_ONLY_ALONE = frozenset(
    {"no", "id", "sp", "leg", "mon", "mm", "dd", "number", "total", "long", "text", "range"}
    | {"area", "source", "use", "file", "row", "index", "order", "class", "中文", "英文", "模式"}
)


@dataclass(frozen=True, slots=True)
class Meaning:
    term: str = ""  # The key of a field in the `table` profile.
    exact: bool = False  # The header is a name of the field, not just a phrase that holds one.
    plain: bool = False  # And it says no more than the field's own label does.
    order: int = 0  # Which of the field's names it is. The earlier is the better.
    stage: str = ""  # The stage that the header adds: 幼蟲 in 幼蟲顏色.
    bare: str = ""  # The header without the prefix that all the file's headers have.


class Vocabulary:
    def __init__(self, table: Profile) -> None:
        self.fields = table.by_key
        self._names: dict[str, tuple[Field, int]] = {}
        for field in table.fields:
            for order, name in enumerate((*field.sources, field.label.zh, field.label.en)):
                self._names.setdefault(header_key(name), (field, order))
        for field in table.fields:
            self._names.setdefault(header_key(field.key), (field, 0))

    def knows(self, header: str) -> bool:
        return header_key(header) in self._names

    def read(self, headers: Sequence[str]) -> dict[str, Meaning]:
        prefix = _common_prefix(headers)
        bare = {header: header.removeprefix(prefix) or header for header in headers}
        return {header: replace(self._meaning(b), bare=b) for header, b in bare.items()}

    def _meaning(self, header: str) -> Meaning:
        header = unicodedata.normalize("NFKC", header)
        if found := self._names.get(header_key(header)):
            return Meaning(found[0].key, True, not found[0].private, found[1])
        words = words_of(header)
        if private := self._private(words):
            return Meaning(private.key, True)
        if staged := self._of_a_stage(words):
            return staged
        for form, plain in _undressed(header):
            if found := self._names.get(header_key(form)) or self._rank(header_key(form)):
                # A path's parent may change the sense: host/name, collector/name.
                parent = self._loose(words_of(header.rpartition("/")[0]))
                if parent and found[0].role is Role.NAME and parent.role is not Role.NAME:
                    return Meaning(parent.key)
                return Meaning(found[0].key, True, plain, found[1])
        loose = self._loose(words_of(_BRACKETS.sub("", header))) or self._loose(words)
        return Meaning(loose.key) if loose else Meaning()

    def _rank(self, key: str) -> tuple[Field, int] | None:
        """科中名, Family_C, theOrder."""
        forms = (
            re.sub(f"^(?:{_LANGUAGE})(?=.)", "", key, count=1),
            re.sub(f"(?<=.)(?:{_LANGUAGE})$", "", key, count=1),
            *(key.removeprefix(word) for word in _LANGUAGE.split("|")),
        )
        found = filter(None, map(self._names.get, forms))
        return next((pair for pair in found if pair[0].role in (Role.LINEAGE, Role.NAME)), None)

    def _held(self, words: Sequence[str]) -> Iterator[tuple[Field, int, int]]:
        """The fields whose names stand among the words, with where they start and end."""
        for start in range(len(words)):
            for end in range(start + 1, min(start + 7, len(words)) + 1):
                name = "".join(words[start:end])
                found = None if name in _ONLY_ALONE else self._names.get(name)
                if found and (len(name) > 1 or found[0].private or found[0].stage):
                    yield found[0], start, end

    def _private(self, words: Sequence[str]) -> Field | None:
        held = (field for field, _, _ in self._held(words))
        # Run-together headers: privatenotes, userpassword.
        within = (
            field
            for name, (field, _) in self._names.items()
            if field.private and len(name) >= 5 and any(_at_an_end(name, word) for word in words)
        )
        return next((field for field in (*held, *within) if field.private), None)

    def _of_a_stage(self, words: Sequence[str]) -> Meaning | None:
        stages = [h for h in self._held(words) if h[0].stage and (h[1] == 0 or h[2] == len(words))]
        for field, start, end in sorted(stages, key=lambda held: held[1] - held[2]):
            rest = [word for word in (*words[:start], *words[end:]) if word not in ("的", "of")]
            named = self._names.get("".join(rest))
            topic = named[0] if named else self._loose(rest)
            if topic is None and start:
                return None
            if topic and topic.role in _OTHER_CREATURES:
                return Meaning(topic.key, True)
            if topic is None or (topic.type is FieldType.PROSE and topic.key == "description"):
                return Meaning(field.key, True)
            return Meaning(topic.key, True, stage=str(field.stage))
        return None

    def _loose(self, words: Sequence[str]) -> Field | None:
        """A header's last words say most about it, unless it is about another creature."""
        words = [word for word in words if not word.isdecimal()]

        def weight(held: tuple[Field, int, int]) -> tuple[int, ...]:
            field, start, end = held
            elsewhen = field.type is FieldType.DATE and field.role is None
            place = field.role is Role.LOCALITY
            return field.role in _OTHER_CREATURES, elsewhen, end == len(words), place, end - start

        held = [
            (field, start, end)
            for field, start, end in self._held(words)
            if not field.stage and (field.role not in _NAMES or end == len(words))
        ]
        if not held:
            return None
        best = max(held, key=weight)[0]
        # "site name" and 測站名稱 are about the site; 地點描述 still gives the place away.
        if best.role in (None, Role.NAME) and best.type is not FieldType.DATE:
            others = [h for h in held if h[0].role is Role.LOCALITY] or [
                h for h in held if best.role and h[0].role not in (Role.NAME, Role.LINEAGE)
            ]
            return max(others, key=weight)[0] if others else best
        return best


vocabulary_of = per_profile(Vocabulary)


def words_of(header: str) -> list[str]:
    """Folded words, and Chinese characters one by one."""
    return [fold(word) for word in _WORD.findall(unicodedata.normalize("NFKC", header))]


def bracketed(header: str) -> str:
    found = _BRACKETS.search(unicodedata.normalize("NFKC", header))
    return found[1].strip() if found else ""


def _at_an_end(name: str, word: str) -> bool:
    return word.startswith(name) or word.endswith(name)


def _undressed(header: str) -> Iterator[tuple[str, bool]]:
    """Ever barer forms of a header, and whether what was taken off meant nothing."""
    yield header, True
    bare = re.sub(r"^(\w+:|[A-Za-z]_)(?=..)", "", header)
    yield bare, True
    if bracketed(bare):
        yield _BRACKETS.sub(r"\1", bare), False
    bare = _BRACKETS.sub("", bare)
    yield bare, False
    bare = _GRID.sub("", bare)
    yield bare, False
    bare = re.sub(r"\d+", "", bare)
    yield bare, False
    yield bare.rpartition("/")[2], False
    chinese, latin = re.sub(f"[^{HAN}]", "", bare), re.sub(f"[{HAN}]", "", bare)
    if chinese and len(latin.strip()) > 2:  # 中文名 Chinese name
        yield chinese, False
        yield latin, False


def _common_prefix(headers: Iterable[str]) -> str:
    """`sp_` where nearly every header starts so."""
    headers = list(headers)
    starts = Counter(found[0] for h in headers if (found := re.match(r"[A-Za-z]+[_.:/]", h)))
    for prefix, count in starts.most_common(1):
        if count >= max(3, 0.7 * len(headers)):
            return prefix
    return ""
