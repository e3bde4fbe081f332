"""Signing in, staying signed in, and the tokens that tie a form to its account."""

import hashlib
import hmac
import secrets
from dataclasses import dataclass, field
from time import time

from bowu.portal.accounts.account import Account
from bowu.portal.accounts.register import Register
from bowu.portal.web.refusals import Refusal

COOKIE = "bowu_session"
IDLE_SECONDS, LONGEST_SECONDS = 8 * 3600, 7 * 24 * 3600
THROTTLE_SECONDS = 15 * 60
# Failures within that time. The first limit is the one that people meet; the others are wider,
# so that one stranger cannot lock a curator out, nor one forgetful curator an office.
MOST_BY_NAME_AND_ADDRESS, MOST_BY_NAME, MOST_BY_ADDRESS = 5, 50, 50


class Throttled(Refusal):
    status = 429


@dataclass(frozen=True, slots=True)
class Session:
    account: Account
    secret: str = field(repr=False)

    def form_token(self) -> str:
        """Different on each page, so that compression tells nothing of it.

        It belongs to the account: a form outlives a session that expires while it is filled in.
        """
        nonce = secrets.token_hex(8)
        return f"{nonce}.{self._signed(nonce)}"

    def issued(self, token: str) -> bool:
        nonce, _, signature = token.partition(".")
        return hmac.compare_digest(signature.encode(), self._signed(nonce).encode())

    def _signed(self, nonce: str) -> str:
        return hmac.new(self.secret.encode(), nonce.encode(), "sha256").hexdigest()


def sign_in(register: Register, username: str, password: str, address: str) -> str | None:
    """The value for a session's cookie, or None for a wrong name or password."""
    database, who, now = register.database, _digest(username.casefold()), time()
    with database.transaction():  # Counted before it is judged, so that guesses at once count too.
        database.execute("DELETE FROM attempts WHERE at < ?", (now - THROTTLE_SECONDS,))
        counts = database.execute(
            """SELECT total(who = ?1 AND address = ?2), total(who = ?1), total(address = ?2)
               FROM attempts""",
            (who, address),
        ).fetchone()
        limits = MOST_BY_NAME_AND_ADDRESS, MOST_BY_NAME, MOST_BY_ADDRESS
        if any(count >= limit for count, limit in zip(counts, limits, strict=True)):
            raise Throttled("accounts.refusal.throttled", minutes=THROTTLE_SECONDS // 60)
        database.execute("INSERT INTO attempts VALUES (?, ?, ?)", (who, address, now))
    secret = register.secret_for(username, password)
    if secret is None:
        return None
    cookie = secrets.token_urlsafe(32)
    with database.transaction():
        database.execute("DELETE FROM attempts WHERE who = ? AND address = ?", (who, address))
        database.execute("DELETE FROM sessions WHERE seen < ?", (now - IDLE_SECONDS,))
        opened = database.execute(  # Unless the password changed while it was being checked.
            """INSERT INTO sessions SELECT ?1, username, ?2, ?2 FROM accounts
               WHERE secret = ?3 AND NOT closed""",
            (_digest(cookie), now, secret),
        )
    return cookie if opened.rowcount else None


def session_for(register: Register, cookie: str) -> Session | None:
    now, digest = time(), _digest(cookie)
    row = register.database.execute(
        """SELECT username, secret, seen FROM sessions JOIN accounts USING (username)
           WHERE digest = ? AND seen > ? AND started > ? AND NOT closed""",
        (digest, now - IDLE_SECONDS, now - LONGEST_SECONDS),
    ).fetchone()
    if row is None:
        return None
    username, secret, seen = row
    if now - seen > 60:
        register.database.execute("UPDATE sessions SET seen = ? WHERE digest = ?", (now, digest))
    return Session(register.need(username), secret)


def sign_out(register: Register, cookie: str) -> None:
    register.database.execute("DELETE FROM sessions WHERE digest = ?", (_digest(cookie),))


def _digest(text: str) -> bytes:
    return hashlib.sha256(text.encode()).digest()
