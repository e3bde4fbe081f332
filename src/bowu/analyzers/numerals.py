"""Digits, dashes and Chinese numerals, brought to one spelling before a value is parsed."""

import re
import unicodedata

_DIGITS = dict(zip("〇○零一二三四五六七八九", "000123456789", strict=True)) | {"兩": "2", "两": "2"}
_POWERS = {"十": 10, "百": 100, "千": 1000}
_TENS = {"廿": "二十", "卅": "三十"}
NUMERALS = "".join([*_DIGITS, *_POWERS, *_TENS])

_RUN = re.compile(f"[{NUMERALS}]+")
# NFKC would turn º into the letter o and ´ into an accent, so these go first.
_MARKS = str.maketrans(
    dict.fromkeys("‐‑‒–—―−─", "-")
    | dict.fromkeys("〜∼﹏", "~")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("′’‘´`", "'")
    | dict.fromkeys("″”“〃", '"')
)


def plain(text: str) -> str:
    """Half-width and lower-case, with one kind of dash, tilde, prime and space."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_MARKS)).translate(_MARKS)
    return " ".join(text.lower().split())


def with_digits(text: str) -> str:
    """七十五 as 75, 一九三二 as 1932 and 一百零三 as 103."""
    return _RUN.sub(lambda run: _number(run[0]), text)


def _number(run: str) -> str:
    run = "".join(_TENS.get(character, character) for character in run)
    if not any(power in run for power in _POWERS):
        return "".join(_DIGITS[character] for character in run)
    total = digit = 0
    for character in run:
        if character in _POWERS:
            total, digit = total + (digit or 1) * _POWERS[character], 0
        else:
            digit = int(_DIGITS[character])
    # 一千五 is 1,500, but 一千零五 is 1,005.
    return str(total + digit * (_POWERS.get(run[-2:-1], 10) // 10))
