"""Whether a licence, given by name or by address, lets a teacher copy and adapt a picture."""

import re
from enum import StrEnum

from bowu.analyzers.folding import fold
from bowu.analyzers.wordlists import derived


class Reuse(StrEnum):
    FREE = "free"
    NON_COMMERCIAL = "non_commercial"


# Each is matched against words: folded, and with a space for all punctuation.
_FORBIDS = (
    r"\b(?:by|nc|sa) ?nd\b|\bno ?deriv|禁止改作|禁止演繹|all rights? reserved|版權所有|保留所有權利"
    r"|\b(?:not|no longer|non) (?:in |under |an? |the |licensed )*(?:public domain|cc|creative)"
    r"|(?:非|不是|不屬於?|未採用?|不適用) ?(?:公[眾共有]領域|cc|創用)"
    r"|不得轉載|禁止轉載|未經\w*[權意]"
)
_GRANTS = (
    r"\bcc ?(?:0|zero)(?![a-z0-9])|\bpublic ?domain|\bpdm\b|^pd$|公[眾共有]領域"
    r"|\bcc ?by(?:nc)?(?:sa)?(?![a-z])|creativecommons org licenses by\b"
    r"|^by(?: nc)?(?: sa)?[ 0-9]*$"
    r"|(?:creative commons|\bcc) attribution|^attribution(?: non ?commercial)?(?: share ?alike)? \d"
    r"|姓名標示|(?:知識共享|\bcc) ?署名"
    r"|政府資料開放授權|\bogdl|open government data licen[cs]e|data gov tw (?:en )?licen[cs]e"
)
_NON_COMMERCIAL = r"(?:\b|by)nc(?:sa)?\b|non ?commercial|not? (?:for )?commercial|非商業|非營利"


@derived(1024)
def allows_reuse(text: str) -> Reuse | None:
    """None for a licence that forbids changes, for one that is not known, and for no licence.

    Where a text names several, the strictest counts.
    """
    spaced = re.sub(r"(?<=[a-z0-9])(?=[^\x00-\x7f])|(?<=[^\x00-\x7f])(?=[a-z])", " ", fold(text))
    words = re.sub(r"[\W_]+", " ", spaced).strip()
    forbids, grants, non_commercial = _patterns()
    if forbids.search(words) or not grants.search(words):
        return None
    return Reuse.NON_COMMERCIAL if non_commercial.search(words) else Reuse.FREE


@derived()
def _patterns() -> tuple[re.Pattern[str], ...]:
    def folded(pattern: str) -> re.Pattern[str]:
        return re.compile("".join(c if c.isascii() else fold(c) for c in pattern))

    return folded(_FORBIDS), folded(_GRANTS), folded(_NON_COMMERCIAL)
