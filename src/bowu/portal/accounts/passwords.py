"""Passwords, and their Argon2id hashes."""

import secrets
import threading
from functools import cache

from bowu.portal.web.refusals import Refusal

SHORTEST_PASSWORD, LONGEST_PASSWORD = 8, 200
# Each hash takes 64 MB.
_HASHING = threading.BoundedSemaphore(2)


def check_password(password: str) -> None:
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        raise Refusal("accounts.refusal.password", least=SHORTEST_PASSWORD, most=LONGEST_PASSWORD)


def hashed(password: str) -> str:
    import argon2

    check_password(password)
    with _HASHING:
        return argon2.PasswordHasher().hash(password)


def is_right(password: str, stored: str | None) -> bool:
    """With no hash to compare, it takes as long to say no."""
    import argon2

    compared = stored or _decoy()
    try:
        with _HASHING:
            return argon2.PasswordHasher().verify(compared, password)
    except argon2.exceptions.VerificationError:
        return False


@cache
def _decoy() -> str:
    return hashed(secrets.token_hex())
