"""Receiving a photo. It stays in memory, and goes when the request does."""

from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request
from starlette.formparsers import MultiPartException, MultiPartParser

from bowu.portal.web.refusals import Refusal

MOST_MEGABYTES = 20
MOST_BYTES = MOST_MEGABYTES * 1024 * 1024


class TooLarge(Refusal):
    status = 413


@dataclass(frozen=True, slots=True)
class Upload:
    content: bytes
    fields: list[tuple[str, str]]  # The rest of the form.


class _InMemory(MultiPartParser):
    spool_max_size = MOST_BYTES + 1  # Past this, Starlette would move a file to disk.


async def _receive(request: Request) -> Upload:
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and (len(declared) > 18 or int(declared) > MOST_BYTES):
        raise TooLarge("photo.too_large", most=MOST_MEGABYTES)
    if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        raise Refusal("photo.missing")
    parser = _InMemory(request.headers, request.stream(), max_files=1, max_fields=200)
    try:
        form = await parser.parse()
    except MultiPartException:
        raise Refusal("photo.missing") from None
    try:
        photo = form.get("photo")
        if photo is None or isinstance(photo, str) or not photo.filename:
            raise Refusal("photo.missing")
        fields = [(name, value) for name, value in form.multi_items() if isinstance(value, str)]
        return Upload(await photo.read(), fields)
    finally:
        await form.close()


Uploaded = Annotated[Upload, Depends(_receive)]
