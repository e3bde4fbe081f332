"""A descriptor that needs no model: the subject's colours, which of them meet, and its edges."""

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageFilter

Floats = NDArray[np.float32]

_SIDE = 128
# Hues in degrees at which red, orange, amber, yellow, green, cyan, blue and purple end.
_HUES = np.array([14, 28, 42, 65, 160, 200, 260, 340])
_GREYS = 4
_COLOURS = _GREYS + 3 * len(_HUES)
_DIRECTIONS = 8
_SPREAD = 0.22  # Of the weight around the centre, as a share of the side.


def describe(picture: Image.Image) -> Floats:
    small = picture.resize((_SIDE, _SIDE), Image.Resampling.BILINEAR)
    colours = _named_colours(small)
    down, across = np.gradient(np.asarray(small.convert("L"), np.float32))
    strength = np.hypot(down, across)
    weight = _subject(colours, strength)
    parts = (
        0.5 * _rooted(np.bincount(colours.ravel(), weight.ravel(), _COLOURS)),
        _rooted(_meetings(colours, weight)),
        0.3 * _rooted(_edges(np.arctan2(down, across), strength * weight)),
    )
    return _unit(np.concatenate(parts))


def _named_colours(picture: Image.Image) -> NDArray[np.intp]:
    """Four greys, and eight hues each as dark, pale or vivid."""
    hue, saturation, value = np.moveaxis(np.asarray(picture.convert("HSV"), np.float32) / 255, 2, 0)
    tone = np.where(value < 0.5, 0, np.where(saturation < 0.55, 1, 2))
    named = _GREYS + 3 * (np.digitize(hue * 360, _HUES) % len(_HUES)) + tone
    is_grey = (saturation < 0.18) | (saturation * value < 0.1) | (value < 0.2)
    return np.where(is_grey, np.digitize(value, [0.25, 0.5, 0.75]), named)


def _subject(colours: NDArray[np.intp], strength: Floats) -> Floats:
    """How likely each pixel is the creature's: central, in focus, and unlike the margins."""
    line = np.exp(-(np.linspace(-0.5, 0.5, _SIDE) ** 2) / (2 * _SPREAD**2))
    central = np.outer(line, line)
    inner, outer = (
        np.bincount(colours.ravel(), share.ravel(), _COLOURS) / share.sum()
        for share in (central, (central < 0.15).astype(float))
    )
    unlike_margins = (inner / (inner + outer + 1e-6))[colours]
    edges = Image.fromarray(np.minimum(strength * 3, 255).astype(np.uint8))
    sharp = np.asarray(edges.filter(ImageFilter.GaussianBlur(4)), np.float32) + 4
    weight: Floats = central * unlike_margins**2 * sharp
    return weight


def _meetings(colours: NDArray[np.intp], weight: Floats) -> Floats:
    """How often each two colours lie side by side: white spots on black, not white and black."""
    table = np.zeros(_COLOURS**2)
    for named, weights in ((colours, weight), (colours.T, weight.T)):
        for step in (2, 5):
            pairs = named[step:] * _COLOURS + named[:-step]
            both = np.minimum(weights[step:], weights[:-step])
            table += np.bincount(pairs.ravel(), both.ravel(), _COLOURS**2)
    square = table.reshape(_COLOURS, _COLOURS)
    return (square + square.T)[np.triu_indices(_COLOURS, 1)].astype(np.float32)


def _edges(angle: Floats, weight: Floats) -> Floats:
    """The directions of edges in three rings, measured from the centre so that turning is free."""
    y, x = np.mgrid[:_SIDE, :_SIDE] - (_SIDE - 1) / 2
    direction = ((angle - np.arctan2(y, x)) % np.pi / np.pi * _DIRECTIONS).astype(int) % _DIRECTIONS
    ring = np.digitize(np.hypot(y, x) / _SIDE, [0.15, 0.3])
    bins = (ring * _DIRECTIONS + direction).ravel()
    return np.bincount(bins, weight.ravel(), 3 * _DIRECTIONS).astype(np.float32)


def _rooted(counts: NDArray[np.generic]) -> Floats:
    """Roots keep one large area from deciding the whole comparison."""
    return _unit(np.sqrt(counts.astype(np.float32)))


def _unit(vector: Floats) -> Floats:
    return (vector / (np.linalg.norm(vector) or 1)).astype(np.float32)
