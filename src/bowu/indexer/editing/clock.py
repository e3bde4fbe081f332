"""The store's stamps are in UTC, and staff read them in Taiwan's time."""

from datetime import datetime, timedelta, timezone

_TAIWAN = timezone(timedelta(hours=8))


def local_time(stamp: str) -> str:
    return datetime.fromisoformat(stamp).astimezone(_TAIWAN).strftime("%Y-%m-%d %H:%M")
