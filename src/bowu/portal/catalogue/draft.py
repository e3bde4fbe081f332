"""What a record's form holds, from one request to the next, until it is saved."""

import re
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath
from typing import Self

from starlette.datastructures import FormData, UploadFile

from bowu.indexer.editing.cells import Typed, units_of
from bowu.indexer.editing.faults import Fault
from bowu.indexer.editing.saving import Edit, made_id
from bowu.indexer.media.folder import MediaFolder, UnusableMedia
from bowu.indexer.records.record import Record
from bowu.indexer.store.records import State, StoredRecord
from bowu.mappings.profile import FieldType, Profile, Role
from bowu.portal.accounts.guards import text_of, texts_of

_MADE_ID = re.compile(r"[0-9a-f]{10}")
# Marks at which a cell might split, or which would end a file's name early.
_UNSAFE = re.compile(r"[\x00-\x1f;；|、,，#?]")


@dataclass(frozen=True, slots=True)
class Draft:
    typed: Typed
    files: dict[str, str] = field(default_factory=dict)  # Name in the form, to name in the folder.
    version: int = 0  # The one that the person started from; none for a new record.
    spare_id: str = field(default_factory=made_id)
    is_slip: bool = False  # The old name was a mistake, and is not to be kept.
    is_hidden: bool = False  # A new record is to stay unpublished.
    faults: tuple[Fault, ...] = ()

    @classmethod
    def blank(cls, profile: Profile) -> Self:
        return cls({f.key: [f.default] for f in profile.fields if f.default})

    @classmethod
    def of(cls, stored: StoredRecord, record: Record) -> Self:
        return cls(record.values, dict(stored.media), stored.version)

    @classmethod
    def copied(cls, stored: StoredRecord, record: Record) -> Self:
        """Without what belongs to one record alone: its key, pictures and identifications."""
        own = (Role.FORMER_NAME, Role.MEDIA, Role.TAXON_ID)
        units = (u for u in units_of(record.profile) if any(f.role in own for f in u))
        left = {*record.profile.id_fields, *(f.key for unit in units for f in unit)}
        typed = {key: values for key, values in record.values.items() if key not in left}
        return cls(typed, is_hidden=stored.state is State.UNPUBLISHED)

    @property
    def edit(self) -> Edit:
        return Edit(self.typed, self.files, keeps_old_name=not self.is_slip)


def read_draft(form: FormData, profile: Profile, media: MediaFolder) -> Draft:
    """Files are kept at once, so that a form that is sent back does not lose them."""
    typed = {f.key: texts_of(form, f"f.{f.key}") for f in profile.fields if f"f.{f.key}" in form}
    pairs = (text.partition(" ") for text in texts_of(form, "file"))
    files = {name: kept for kept, _, name in pairs if media.public_file(kept, "thumb")}
    faults = []
    for key in (f.key for f in profile.fields if f.type is FieldType.MEDIA and f.key in typed):
        for row in range(len(typed[key])):
            upload = form.get(f"upload.{key}.{row}")
            if isinstance(upload, UploadFile) and upload.filename:
                try:
                    typed[key][row] = _keep(upload.file.read(), upload.filename, media, files)
                except UnusableMedia:
                    faults.append(Fault(key, "upload", upload.filename))
    version, spare_id = text_of(form, "version"), text_of(form, "spare_id")
    draft = Draft(
        typed,
        files,
        version=int(version) if version.isdecimal() and len(version) < 10 else 0,
        is_slip="slip" in form,
        is_hidden="hidden" in form,
        faults=tuple(faults),
    )
    return replace(draft, spare_id=spare_id) if _MADE_ID.fullmatch(spare_id) else draft


def _keep(content: bytes, given_name: str, media: MediaFolder, files: dict[str, str]) -> str:
    path = PurePosixPath(_UNSAFE.sub("_", given_name.replace("\\", "/")).strip()[-120:])
    kept, name = media.keep(content, path.name), path.name.strip()
    if files.get(name, kept) != kept:  # Phones call every picture image.jpg.
        name = f"{path.stem.strip()}-{kept[:6]}{path.suffix}"
    files[name] = kept
    return name
