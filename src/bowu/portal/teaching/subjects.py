"""One thing to learn: a species with all that is known of it, or a record that has no species."""

import re
from dataclasses import dataclass

from bowu.analyzers.highlighting import Highlighter
from bowu.analyzers.stages import LifeStage
from bowu.analyzers.tokens import runs
from bowu.indexer.flatten.public_record import Media, PublicRecord
from bowu.indexer.taxonomy.tree import Taxon
from bowu.mappings.profile import Role
from bowu.portal.taxa.accounts import Account, Text

_CLAUSE_END = re.compile(r"[。；，、！？\n]|[.;,] ")


@dataclass(frozen=True)
class Subject:
    name: str
    latin: str
    path: str
    account: Account | None = None
    pictures: tuple[Media, ...] = ()  # Those that the lesson may use, the best first.
    chosen: tuple[Media, ...] = ()  # Those of them that the list or the search itself holds.
    records: tuple[PublicRecord, ...] = ()  # Where its words and pictures come from.
    note: str = ""
    stage: LifeStage = LifeStage.ADULT  # The one that the lesson is about.

    @property
    def picture(self) -> Media | None:
        return next(iter(self.pictures), None)

    @property
    def family(self) -> Taxon | None:
        return self.account.family if self.account else None

    @property
    def statuses(self) -> tuple[str, ...]:
        return self.account.taxon.statuses if self.account else ()

    @property
    def host_plants(self) -> tuple[str, ...]:
        return self.account.host_plants if self.account else ()

    @property
    def months(self) -> tuple[int, ...]:
        return self.account.months if self.account else ()

    @property
    def distribution(self) -> str:
        return self.account.distribution if self.account else ""

    @property
    def looks(self) -> str:
        return self.looks_at(self.stage) or self.looks_at(None)

    @property
    def size(self) -> str:
        texts = (*self._texts(self.stage), *self._texts(None))
        return next((each.text for each in texts if each.role is Role.SIZE), "")

    @property
    def clue(self) -> str:
        """How it looks, without giving its name away."""
        return self.unnamed(self.looks)

    def looks_at(self, stage: LifeStage | None) -> str:
        texts = [each.text for each in self._texts(stage) if each.role is Role.APPEARANCE]
        joint = "; " if all(text.isascii() for text in texts) else "；"
        return joint.join(text.rstrip("。；.; ") for text in texts)

    def unnamed(self, text: str) -> str:
        names = [self.name, self.latin, *(self.account.taxon.aliases if self.account else ())]
        return blanked(text, names)

    def _texts(self, stage: LifeStage | None) -> tuple[Text, ...]:
        if self.account is None:
            return ()
        if stage is None:
            return self.account.texts
        return self.account.stages[stage].texts if stage in self.account.stages else ()


def blanked(text: str, words: list[str]) -> str:
    """With these words hidden, in whichever script the text has them."""
    segments = Highlighter.of(map(runs, words)).segments(text)
    return "".join("○○" if is_word else piece for piece, is_word in segments)


def shortened(text: str, most: int) -> str:
    """Cut at the end of a clause, where there is one. Two Latin letters count as one character."""
    text = " ".join(text.split())
    most *= 2 if text.isascii() else 1
    if len(text) <= most:
        return text
    ends = [found.start() for found in _CLAUSE_END.finditer(text, most // 2, most)]
    return text[: ends[-1] if ends else most - 1] + "…"
