"""A lesson's pictures with their credits, and its species as a table."""

import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path

from bowu.analyzers.licences import allows_reuse
from bowu.indexer.flatten.public_record import Media
from bowu.portal.exchange.credit import media_address
from bowu.portal.spreadsheets import Row, Sheet, csv_chunks
from bowu.portal.teaching.lesson import Lesson
from bowu.portal.teaching.subjects import Subject

MOST_PICTURES = 300

_NOT_IN_A_FILE_NAME = re.compile(r"[\W_]+")
_SPECIES_COLUMNS = (
    "name latin family statuses looks size months hosts range note page picture credit"
)
_CREDIT_COLUMNS = "file name latin stage caption creator licence reuse page picture remark"


def species_table(lesson: Lesson) -> Sheet:
    audience = lesson.audience
    joined = audience.t("list_separator").join
    rows = [
        [
            *(each.name, each.latin, each.family.name if each.family else ""),
            joined(audience.t(f"status.{status}") for status in each.statuses),
            *(each.looks, each.size, joined(map(str, each.months)), joined(each.host_plants)),
            *(each.distribution, each.note, audience.absolute(each.path)),
            media_address(lesson.audience, each.picture) if each.picture else "",
            credit(each.picture) if each.picture else "",
        ]
        for each in lesson.subjects
    ]
    return _header(lesson, _SPECIES_COLUMNS), rows


def credit(picture: Media) -> str:
    return " · ".join(filter(None, (picture.creator, picture.licence)))


def picture_zip(lesson: Lesson) -> Iterator[bytes]:
    """Streamed. A picture on another host is listed with its address, and never fetched."""
    spout, credits, packed = _Spout(), [], 0
    with zipfile.ZipFile(spout, "w") as archive:
        for subject, picture in ((s, p) for s in lesson.subjects for p in s.chosen):
            path = lesson.audience.site.media.public_file(picture.file, "large")
            name, remark = "", "elsewhere" if path is None else "over_limit"
            if path and packed < MOST_PICTURES:
                packed += 1
                name, remark = _file_name(lesson, packed, subject, picture), ""
                archive.writestr(name, _as_jpeg(path))
                yield spout.drain()
            credits.append(_credit_row(lesson, name, subject, picture, remark))
        table = csv_chunks(_header(lesson, _CREDIT_COLUMNS), credits)
        archive.writestr("credits.csv", b"".join(table))
        notes = (lesson.title, lesson.audience.t("teaching.zip.readme"), *lesson.sources)
        archive.writestr("README.txt", "\r\n\r\n".join(notes).encode("utf-8-sig"))
    yield spout.drain()


class _Spout(io.RawIOBase):
    def __init__(self) -> None:
        self._waiting = bytearray()

    def write(self, data: bytes, /) -> int:  # type: ignore[override]
        self._waiting += data
        return len(data)

    def drain(self) -> bytes:
        drained, self._waiting = bytes(self._waiting), bytearray()
        return drained


def _as_jpeg(path: Path) -> bytes:
    """The public copies are WebP, which older versions of Word and PowerPoint cannot place."""
    from PIL import Image

    with Image.open(path) as opened:
        flat = Image.alpha_composite(
            Image.new("RGBA", opened.size, "white"), opened.convert("RGBA")
        )
    flat.convert("RGB").save(buffer := io.BytesIO(), "JPEG", quality=90)
    return buffer.getvalue()


def _file_name(lesson: Lesson, number: int, subject: Subject, picture: Media) -> str:
    words = f"{number:03} {subject.name[:40]} {_stage(lesson, picture)}"
    return _NOT_IN_A_FILE_NAME.sub("-", words).strip("-") + ".jpg"


def _credit_row(lesson: Lesson, file: str, subject: Subject, picture: Media, remark: str) -> Row:
    t = lesson.audience.t
    return [
        *(file, subject.name, subject.latin, _stage(lesson, picture)),
        *(picture.caption, picture.creator, picture.licence),
        t(f"teaching.reuse.{allows_reuse(picture.licence) or 'ask'}"),
        *(lesson.audience.absolute(subject.path), media_address(lesson.audience, picture)),
        remark and t(f"teaching.zip.{remark}", most=MOST_PICTURES),
    ]


def _stage(lesson: Lesson, picture: Media) -> str:
    return picture.stage and lesson.audience.t(f"stage.{picture.stage}")


def _header(lesson: Lesson, columns: str) -> list[str]:
    return [lesson.audience.t(f"teaching.column.{name}") for name in columns.split()]
