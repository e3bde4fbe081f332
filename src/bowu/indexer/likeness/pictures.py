"""Reading a picture into the small, upright, opaque form that describers take."""

import io

from PIL import Image, ImageOps

from bowu.errors import BowuError
from bowu.indexer.media.folder import EDGES

MOST_PIXELS = 64_000_000
_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP", "TIFF", "AVIF")
_EDGE = EDGES["thumb"]


class NoPicture(BowuError):
    pass


class TooManyPixels(BowuError):
    pass


def read_picture(content: bytes) -> Image.Image:
    try:
        with Image.open(io.BytesIO(content), formats=_FORMATS) as opened:
            if opened.width * opened.height > MOST_PIXELS:
                raise TooManyPixels(f"larger than {MOST_PIXELS:,} pixels")
            opened.draft("RGB", (_EDGE, _EDGE))
            picture = ImageOps.exif_transpose(opened)
            if picture.mode.startswith("I;16"):  # Converting would clip it to white.
                picture = picture.convert("I").point(lambda level: level / 257).convert("L")
            picture = picture.convert("RGBA" if picture.has_transparency_data else "RGB")
    except Image.DecompressionBombError as error:
        raise TooManyPixels(f"larger than {MOST_PIXELS:,} pixels") from error
    except TooManyPixels:
        raise
    except Exception as error:  # Pillow's decoders raise all kinds on damaged files.
        raise NoPicture("not a picture that can be read") from error
    picture.thumbnail((_EDGE, _EDGE))
    opaque = Image.new("RGB", picture.size, "white")
    opaque.paste(picture, mask=picture if picture.mode == "RGBA" else None)
    return opaque
