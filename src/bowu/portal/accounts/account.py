"""An account, and what it may do."""

from dataclasses import dataclass
from enum import StrEnum


class Role(StrEnum):
    ADMINISTRATOR = "administrator"
    CATALOGUER = "cataloguer"  # Reads and changes the collections that the account names.
    READER = "reader"  # Reads every collection, private fields too, and changes none.


@dataclass(frozen=True, slots=True)
class Account:
    username: str
    name: str
    role: Role
    collections: tuple[str, ...] = ()
    position: str = ""
    telephone: str = ""
    email: str = ""
    fax: str = ""
    closed: bool = False

    @property
    def signature(self) -> str:
        """What a record is stamped with. Two people may have one name."""
        return self.name if self.name == self.username else f"{self.name} ({self.username})"

    @property
    def is_administrator(self) -> bool:
        return self.role is Role.ADMINISTRATOR

    def may_edit(self, collection: str) -> bool:
        is_theirs = self.role is Role.CATALOGUER and collection in self.collections
        return self.is_administrator or is_theirs

    def may_read(self, collection: str) -> bool:
        return self.role is Role.READER or self.may_edit(collection)
