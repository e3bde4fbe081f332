"""The accounts, in a database of their own, so that people can sign in during a long import."""

import json
import re
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import astuple
from pathlib import Path
from typing import Any

from bowu.indexer.store.database import Database, open_database
from bowu.portal.accounts.account import Account, Role
from bowu.portal.accounts.passwords import hashed, is_right
from bowu.portal.web.refusals import Refusal

FILE_NAME = "accounts.sqlite"
LONGEST_DETAIL = 100
STEPS = (
    """
    -- `secret` signs the account's forms, and changes with its password.
    CREATE TABLE accounts (
        username TEXT PRIMARY KEY COLLATE NOCASE, name TEXT NOT NULL, role TEXT NOT NULL,
        collections TEXT NOT NULL, position TEXT NOT NULL, telephone TEXT NOT NULL,
        email TEXT NOT NULL, fax TEXT NOT NULL, closed INTEGER NOT NULL,
        password_hash TEXT NOT NULL, secret TEXT NOT NULL
    );
    CREATE TABLE sessions (
        digest BLOB PRIMARY KEY, username TEXT NOT NULL COLLATE NOCASE,
        started REAL NOT NULL, seen REAL NOT NULL
    );
    CREATE TABLE attempts (who BLOB NOT NULL, address TEXT NOT NULL, at REAL NOT NULL);
    """,
)

_COLUMNS = "username, name, role, collections, position, telephone, email, fax, closed"
_USERNAME = re.compile(r"\w[\w.@-]{0,63}")
_EMAIL = re.compile(r"[^@\s]+@[^@\s]+")


class Register:
    def __init__(self, database: Database) -> None:
        self.database = database

    def all(self) -> list[Account]:
        rows = self.database.execute(f"SELECT {_COLUMNS} FROM accounts ORDER BY closed, username")
        return [_account(*row) for row in rows]

    def get(self, username: str) -> Account | None:
        query = f"SELECT {_COLUMNS} FROM accounts WHERE username = ?"
        row = self.database.execute(query, (username,)).fetchone()
        return _account(*row) if row else None

    def need(self, username: str) -> Account:
        if account := self.get(username):
            return account
        raise Refusal("accounts.refusal.unknown", username=username)

    def add(self, account: Account, password: str) -> None:
        _check(account)
        row = (*_row(account), hashed(password), secrets.token_hex())
        query = "INSERT OR IGNORE INTO accounts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"
        if not self.database.execute(query, row).rowcount:
            raise Refusal("accounts.refusal.taken", username=account.username)

    def change(self, account: Account, keep_an_administrator: bool = True) -> None:
        _check(account)
        with self.database.transaction():
            self.database.execute(
                f"UPDATE accounts SET ({_COLUMNS}) = (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9) "
                "WHERE username = ?1",
                _row(account),
            )
            is_led = any(each.is_administrator and not each.closed for each in self.all())
            if keep_an_administrator and not is_led:
                raise Refusal("accounts.refusal.last_administrator")
            if account.closed:
                self._end_sessions(account.username)

    def set_password(self, username: str, password: str) -> None:
        row = hashed(password), secrets.token_hex(), self.need(username).username
        with self.database.transaction():
            query = "UPDATE accounts SET password_hash = ?, secret = ? WHERE username = ?"
            self.database.execute(query, row)
            self._end_sessions(username)

    def secret_for(self, username: str, password: str) -> str | None:
        """The account's secret, if the password is right. An unknown name takes as long."""
        query = "SELECT password_hash, secret FROM accounts WHERE username = ? AND NOT closed"
        row = self.database.execute(query, (username,)).fetchone()
        stored, secret = row or (None, None)
        return secret if is_right(password, stored) else None

    def _end_sessions(self, username: str) -> None:
        self.database.execute("DELETE FROM sessions WHERE username = ?", (username,))


@contextmanager
def open_register(folder: Path, create: bool = False) -> Iterator[Register]:
    """A site that has no accounts reads as empty."""
    path = folder / FILE_NAME
    if create and not path.exists():
        folder.mkdir(parents=True, exist_ok=True)
        path.touch(mode=0o600)
    with open_database(path if path.exists() else Path(":memory:"), STEPS) as database:
        yield Register(database)


def _check(account: Account) -> None:
    details = account.name, account.position, account.telephone, account.email, account.fax
    if not _USERNAME.fullmatch(account.username):
        raise Refusal("accounts.refusal.username")
    if not account.name:
        raise Refusal("accounts.refusal.name")
    if max(map(len, details)) > LONGEST_DETAIL:
        raise Refusal("accounts.refusal.long", most=LONGEST_DETAIL)
    if account.email and not _EMAIL.fullmatch(account.email):
        raise Refusal("accounts.refusal.email")


def _row(account: Account) -> tuple[Any, ...]:
    username, name, role, collections, *details = astuple(account)
    return username, name, role.value, json.dumps(collections), *details


def _account(username: str, name: str, role: str, collections: str, *rest: Any) -> Account:
    position, telephone, email, fax, closed = rest
    theirs = tuple(json.loads(collections))
    return Account(
        username, name, Role(role), theirs, position, telephone, email, fax, bool(closed)
    )
