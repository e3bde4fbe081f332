"""Zhuyin beside each Chinese character, as Taiwan's schoolbooks set it."""

from markupsafe import Markup, escape

from bowu.analyzers.characters.readings import zhuyin

_TONES = "ˊˇˋ"
_CLOSING = "，。、；：！？）」』…"


def with_zhuyin(text: str) -> Markup:
    """The tone is an element of its own, since it stands to the right of the column of letters."""
    pieces: list[str] = []
    for character, reading in zip(text, zhuyin(text), strict=True):
        if reading:
            letters, tone = reading.rstrip(_TONES), reading[-1] if reading[-1] in _TONES else ""
            rt = Markup("<rt><span>{}</span><span>{}</span></rt>").format(letters, tone)
            pieces.append(f"<ruby>{escape(character)}{rt}</ruby>")
        elif character in _CLOSING and pieces:  # A line never starts with one.
            pieces[-1] = f'<span class="unbroken">{pieces[-1]}{character}</span>'
        else:
            pieces.append(escape(character))
    return Markup("".join(pieces))
