"""Reading a posted form of bounded size."""

from urllib.parse import parse_qsl

from fastapi import HTTPException, Request


async def read_body(request: Request, most_bytes: int) -> bytes:
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > most_bytes:
            raise HTTPException(413)
    return bytes(body)


async def read_form(request: Request, most_bytes: int) -> list[tuple[str, str]]:
    body = await read_body(request, most_bytes)
    return parse_qsl(body.decode(errors="replace"), keep_blank_values=True)
