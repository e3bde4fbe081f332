"""Which describers a site uses. Nothing heavy is imported until a picture is described."""

import hashlib
import re
from importlib.util import find_spec
from typing import TYPE_CHECKING, Protocol

from bowu.errors import BowuError
from bowu.indexer.site import Site
from bowu.mappings.profile import Declaration

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray
    from PIL.Image import Image

LIGHT = "light"
DEFAULT_MODEL = "google/vit-base-patch16-224"
# Raised whenever a picture would get another descriptor, so that kept ones are not used.
_VERSION = 1


class ModelUnavailable(BowuError):
    """The pretrained model cannot be loaded."""


class Describer(Protocol):
    def __call__(self, picture: "Image") -> "NDArray[np.float32]":
        """A vector of length one."""


class PhotoOptions(Declaration):
    """The `[photo]` table of site.toml."""

    model: str = "auto"  # Or "light", a model's name on Hugging Face, or its folder.


def has_photo_extra() -> bool:
    return all(find_spec(name) for name in ("torch", "transformers"))


def describer_names(site: Site) -> tuple[str, ...]:
    """The best first. The light one is always kept up, for when a model fails to load."""
    name = site.options("photo", PhotoOptions).model
    if name == "auto":
        name = DEFAULT_MODEL if has_photo_extra() else LIGHT
    return (LIGHT,) if name == LIGHT else (name, LIGHT)


def file_stem(name: str) -> str:
    digest = hashlib.sha256(f"{name} {_VERSION}".encode()).hexdigest()[:8]
    return f"{re.sub('[^A-Za-z0-9]+', '-', name)[-40:].strip('-')}-{digest}"


def open_describer(site: Site, name: str) -> Describer:
    if name == LIGHT:
        from bowu.indexer.likeness.light import describe

        return describe
    if not has_photo_extra():
        raise ModelUnavailable(f'the model {name} needs the photo extra: pip install ".[photo]"')
    from bowu.indexer.likeness.pretrained import load

    folder = site.folder / name
    return load(str(folder) if folder.is_dir() else name)
