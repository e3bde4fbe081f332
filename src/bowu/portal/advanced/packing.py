"""A list of 1,000 names in one URL parameter of under 7,000 characters.

A name that was found is replaced by a 40-bit digest of its taxon's key. Sorted, the digests are
written as Rice-coded gaps, which takes under 32 bits each. Names that were not found follow as
compressed text, as many as there is room for.
"""

import hashlib
import struct
import zlib
from base64 import urlsafe_b64decode, urlsafe_b64encode
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

MARK = "~1"
# Leaves room for the rest of a search within the 8 KB request line of nginx and Apache.
LONGEST_PACKED = 7_000

# With 100,000 taxa, one list of 1,000 in 10,000 takes in a taxon that it did not name.
_BITS = 40
_HEADER = struct.Struct(">HHHH")
_MOST_TEXT_BYTES = 1_000_000


@dataclass(frozen=True, slots=True)
class Packed:
    asked: int
    digests: frozenset[int]
    missed: int
    missing: tuple[str, ...]  # The first of the `missed` names.


def digest(key: str) -> int:
    return int.from_bytes(hashlib.blake2b(key.encode(), digest_size=_BITS // 8).digest())


def pack(packed: Packed) -> str:
    gaps = _write_gaps(packed.digests)
    head = _HEADER.pack(packed.asked, packed.missed, len(packed.digests), len(gaps)) + gaps
    room, names = (LONGEST_PACKED - len(MARK)) * 3 // 4 - len(head), packed.missing
    while len(text := zlib.compress("\n".join(names).encode(), 9)) > room and names:
        names = names[: len(names) * 9 // 10]
    return MARK + urlsafe_b64encode(head + text).decode().rstrip("=")


def unpack(text: str) -> Packed:
    """Raises ValueError for text that was cut short or changed."""
    try:
        raw = urlsafe_b64decode(text.removeprefix(MARK) + "==")
        asked, missed, count, size = _HEADER.unpack_from(raw)
        gaps, rest = raw[_HEADER.size :][:size], raw[_HEADER.size + size :]
        names = (inflater := zlib.decompressobj()).decompress(rest, _MOST_TEXT_BYTES).decode()
    except (struct.error, zlib.error) as error:
        raise ValueError("not a packed list") from error
    missing = tuple(names.split("\n")) if names else ()
    if not inflater.eof or not len(missing) <= missed <= asked:
        raise ValueError("not a whole packed list")
    return Packed(asked, frozenset(_read_gaps(gaps, count)), missed, missing)


def _low_bits(count: int) -> int:
    return _BITS - count.bit_length()


def _write_gaps(digests: frozenset[int]) -> bytes:
    low = _low_bits(len(digests))
    gaps = (divmod(b - a, 1 << low) for a, b in pairwise([0, *sorted(digests)]))
    bits = "1" + "".join(f"{'1' * high}0{rest:0{low}b}" for high, rest in gaps)
    return int(bits, 2).to_bytes(-(-len(bits) // 8))


def _read_gaps(raw: bytes, count: int) -> Iterable[int]:
    bits, low, at, value = f"{int.from_bytes(raw):b}", _low_bits(count), 1, 0
    for _ in range(count):
        stop = bits.index("0", at)
        value += (stop - at << low) + int(bits[stop + 1 : stop + 1 + low], 2)
        at = stop + 1 + low
        yield value
