"""From a guess about a column to the declaration of its field."""

import hashlib
import re
from collections import Counter
from collections.abc import Collection

from bowu.analyzers.folding import fold
from bowu.indexer.recognition import contents as looks
from bowu.indexer.recognition.contents import mostly
from bowu.indexer.recognition.guesses import Guess
from bowu.indexer.recognition.headers import Vocabulary, bracketed, words_of
from bowu.indexer.recognition.settling import AXES, RANKS, is_on_grid
from bowu.mappings.declarations import Table
from bowu.mappings.profile import Field, FieldType, Kind, Label, Role

_MOST_FACET_VALUES = 30
_UNITS = {"公尺": "m", "米": "m", "公分": "cm", "公厘": "mm", "毫米": "mm", "英尺": "ft"}
_NUMBERED = ("image", "caption", "sound", "sound_title", "video", "document", "document_title")
_MEASURES = (Role.ALTITUDE, Role.DEPTH, Role.SIZE)
# Beside its name, date and place, a result shows the first of these that the table has.
_BRIEF_IN_A_LIST = ("alias", "name_en", "distribution", "host_plant", "conservation")


def declare(
    guesses: list[Guess], vocabulary: Vocabulary, kind: Kind, taken: Collection[str] = ()
) -> dict[str, Table]:
    """Each column's field, by header. Keys and precedence do not rest on the columns' order."""
    places = {key: place for place, key in enumerate(vocabulary.fields)}
    known = sorted(
        (g for g in guesses if g.term in places), key=lambda g: (places[g.term], _lead(g))
    )
    ordered = known + [guess for guess in guesses if guess.term not in places]
    stems = {guess.header: _key(guess, vocabulary) for guess in ordered}
    first = {stems[guess.header]: guess.header for guess in reversed(known)}
    uses = Counter(stems.values())
    fields = {}
    for guess in ordered:
        key = stems[guess.header]
        if key in taken or (uses[key] > 1 and first.get(key) != guess.header):
            key = f"{key}_{digest(guess.header)}"
        fields[guess.header] = _field(guess, key, vocabulary)
    _label_apart(fields, vocabulary, ordered)
    _pair_captions(fields, ordered)
    if kind in (Kind.SPECIES, Kind.TAXON):
        shown = [g for term in _BRIEF_IN_A_LIST for g in known if g.term == term and g.values]
        for guess in [guess for guess in shown if not looks.is_prose(guess.values)][:3]:
            fields[guess.header]["brief"] = True
    return fields


def datum_of(guess: Guess) -> str | None:
    named = re.search(r"(?<!\d)(67|97)(?!\d)", fold(guess.header))
    return f"TWD{named[1]}" if named else None


def leading_axis(guesses: list[Guess]) -> Guess | None:
    axes = (guess for guess in guesses if guess.term == "latitude" and not guess.roleless)
    return min(axes, key=_lead, default=None)


def _lead(guess: Guess) -> tuple[object, ...]:
    """Degrees before a grid and TWD97 before TWD67, on both axes alike; then the best header."""
    meaning = guess.meaning
    axis = (is_on_grid(guess), datum_of(guess) == "TWD67") if guess.term in AXES else ()
    numbers = [int(number[:9]) for number in re.findall(r"\d+", guess.header)]
    return not guess.values, axis, not meaning.exact, bool(meaning.stage), numbers, guess.header


def _key(guess: Guess, vocabulary: Vocabulary) -> str:
    if guess.term not in vocabulary.fields or (not guess.meaning.exact and not guess.why):
        words = "_".join(word for word in words_of(guess.header) if word.isascii())[:40]
        if guess.header.isascii() and words[:1].isalpha():
            return words
        return f"column_{digest(guess.header)}"
    parts = [guess.meaning.stage, guess.term]
    if guess.term in RANKS and mostly(guess.values, looks.is_chinese):
        parts.append("zh")
    if guess.term not in AXES:
        parts.append(_number(guess))
    return "_".join(filter(None, parts))


def _number(guess: Guess) -> str:
    found = re.search(r"[1-9]\d{0,2}", fold(guess.header))
    return found[0] if found and found[0].isascii() else ""


def digest(header: str) -> str:
    return hashlib.sha256(header.encode(errors="replace")).hexdigest()[:6]


def _field(guess: Guess, key: str, vocabulary: Vocabulary) -> Table:
    values = guess.values
    term = vocabulary.fields.get(guess.term) or Field(key=key, label=Label(zh="", en=""))
    field: Table = {
        "key": key,
        "label": guess.meaning.bare or guess.header,
        "sources": [guess.header],
    }
    if guess.column.holds_lists:
        field["repeatable"] = True
    if term.private:
        return field | {"private": True}
    field |= term.model_dump(
        mode="json", exclude_defaults=True, exclude={"key", "label", "sources"}
    )
    if guess.meaning.stage:
        field["stage"] = guess.meaning.stage
    if guess.roleless:
        field.pop("role", None)
    if (not guess.meaning.exact and not guess.why) or guess.roleless or guess.meaning.stage:
        field.pop("brief", None)
    prose = looks.is_prose(values)
    if term.type is FieldType.TEXT and values:
        if all(map(looks.is_number, set(values))) and term.role in (None, Role.COUNT, *_MEASURES):
            field["type"] = "number"
            if mostly(values, looks.is_measured):
                field["search"] = False
        elif prose and not term.split:
            field["type"] = "prose"
    if term.split and mostly(values, lambda text: "。" in text, 0.3):
        del field["split"]
        if term.role is Role.HOST_PLANT:
            field |= {"type": "prose", "role": Role.DIET.value}
    if term.type is FieldType.PROSE and not term.role and any("學名：" in v for v in values):
        field["role"] = Role.NAMED_IN_PROSE.value
    if guess.term in ("sound", "video") and mostly(values, looks.is_recording):
        field |= {"type": "media", "role": Role.MEDIA.value}
    if term.role is Role.NAME and not mostly(values, looks.is_two_words, 0.1):
        field["split"] = "、;；"
    if term.role in (Role.ENDEMIC, Role.PROTECTED, Role.ALIEN) and _are_ticks(values):
        field |= {"type": "flag", "search": False}
    if term.role in _MEASURES and (unit := _unit(guess.header)):
        field["unit"] = unit
    few = 1 < len(set(values)) <= _MOST_FACET_VALUES and not prose and "type" not in field
    if term.facet and not (few and guess.meaning.exact):
        del field["facet"]
    if "split" in field:
        field["repeatable"] = True
    return field


def _are_ticks(values: tuple[str, ...]) -> bool:
    ticks = {"0", "1", "y", "n", "yes", "no", "true", "false", "v", "是", "否"}
    return bool(values) and {fold(value) for value in values} <= ticks


def _unit(header: str) -> str:
    given = fold(bracketed(header)) or (words_of(header) or [""])[-1]
    return given if given in _UNITS.values() else _UNITS.get(given, "")


def _label_apart(fields: dict[str, Table], vocabulary: Vocabulary, guesses: list[Guess]) -> None:
    """A usual header gets its label in both languages, unless two columns would share it."""
    labels = {}
    for guess in guesses:
        term = vocabulary.fields.get(guess.term)
        if term is None or term.private or not guess.meaning.exact:
            continue
        zh, en = term.label.zh, term.label.en
        if stage := vocabulary.fields.get(guess.meaning.stage):
            zh, en = stage.label.zh + zh, f"{stage.label.en}: {en.lower()}"
        elif guess.term in RANKS and mostly(guess.values, looks.is_chinese):
            zh, en = f"{zh}名", f"{en} (Chinese)"
        elif guess.term in _NUMBERED and (number := _number(guess)):
            zh, en = f"{zh} {number}", f"{en} {number}"
        elif not guess.meaning.plain and guess.header.isascii() and bracketed(guess.header):
            en = guess.header
        if looks.is_chinese(guess.header):  # The curator's own word is the better one.
            zh = guess.header
        labels[guess.header] = [zh, en]
    for side in (0, 1):
        uses = Counter(label[side] for label in labels.values())
        for header, label in labels.items():
            if uses[label[side]] > 1:
                label[side] = str(fields[header]["label"])
    for header, label in labels.items():
        fields[header]["label"] = label


def _pair_captions(fields: dict[str, Table], guesses: list[Guess]) -> None:
    """pic01_alt is about pic01_url alone."""
    for files, words in (("image", "caption"), ("sound", "sound_title")):
        captions = {_number(guess): guess for guess in guesses if guess.term == words}
        for guess in guesses:
            file = fields[guess.header]
            if guess.term == files and "role" in file and _number(guess) in captions:
                file["group"] = file["key"]
                caption = fields[captions.pop(_number(guess)).header]
                caption |= {"group": file["key"], "role": Role.CAPTION.value}
