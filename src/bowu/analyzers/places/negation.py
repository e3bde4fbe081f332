"""Whether a sentence names a place in order to say that a taxon is not there."""

import re

from bowu.analyzers.places.mentions import cue

_SENTENCE_END = re.compile(r"[。;!?\n]|(?<!\bmt)(?<!\bco)(?<!\b[a-z])\.(?!\d)")
_CLAUSE_END = re.compile("[,()]")
# In English a comma also parts the entries of a list: "absent from Penghu, Kinmen and Matsu".
_LIST_COMMA = re.compile(r",(?= (?:and |or )?\0+ ?(?:,|and\b|or\b|$))")
# How far a cue reaches, which also keeps a text without full stops from taking quadratic time.
_REACH = 200


def is_denied(masked: str, start: int, end: int) -> bool:
    """`masked` is folded text in which NUL stands for each character of a place's name."""
    before = _SENTENCE_END.split(masked[max(0, start - _REACH) : start])[-1]
    after = _SENTENCE_END.split(masked[end : end + _REACH])[0]
    sentence = cue("no denial").sub(_blank, before + masked[start:end] + after)
    sentence = _LIST_COMMA.sub(" ", sentence)
    before, after = sentence[: len(before)], sentence[len(before) + end - start :]
    lead = cue("contrast").split(_CLAUSE_END.split(before)[-1])[-1]
    trail = cue("contrast").split(_CLAUSE_END.split(after)[0])[0]
    excepting = cue("excepting").search(lead)
    if excepting and "外" in lead[excepting.end() :].replace("外海", ""):
        excepting, lead = None, lead.rpartition("外")[2]
    if excepting or _is_followed_by_exception(trail):
        # 除臺灣外，也見於日本 adds; 除蘭嶼外，各地都沒有 leaves 蘭嶼 as the only place.
        rest = cue("also").search(after) or cue("denial after").search(after)
        return not (rest or cue("denial before").search(lead))
    if cue("denial before").search(lead):
        return True
    denial = cue("denial after").search(trail)
    return denial is not None and _speaks_of_the_list(trail[: denial.start()])


def _is_followed_by_exception(trail: str) -> bool:
    found = cue("excepted").search(trail)
    return found is not None and not re.sub(r"[\0、及和与或]|地区", "", trail[: found.start()])


def _speaks_of_the_list(between: str) -> bool:
    """In 日本有分布臺灣沒有 the denial is of the later place alone."""
    rest = between.lstrip("\0、及和与或 ")
    return len(rest) <= 8 and "\0" not in rest and "有" not in rest


def _blank(match: re.Match[str]) -> str:
    return " " * len(match[0])
