"""A supersampled drawing surface, with the few strokes that the illustrations share."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from PIL import Image, ImageChops, ImageColor, ImageDraw, ImageFilter

Point = tuple[float, float]
WIDTH, HEIGHT, SCALE = 640, 480, 2
PAPER = "#faf7f0"
PALETTE = {
    "black": "#201d1f", "soot": "#382c29", "brown": "#76573b", "tan": "#bfa074",
    "rust": "#a5502a", "maroon": "#5c2531", "red": "#d23b32", "pink": "#e97d92",
    "orange": "#e98a2b", "amber": "#e5ab48", "gold": "#d9b23f", "yellow": "#f4d43f",
    "cream": "#f3e8b4", "white": "#fffdf6", "silver": "#cdd3d3", "grey": "#8b9092",
    "slate": "#52667a", "navy": "#22375e", "blue": "#3470d2", "sky": "#9fc2ea",
    "ice": "#cbe5e6", "aqua": "#48c4cf", "teal": "#2b7d74", "violet": "#5a4bcb",
    "lilac": "#9390dc", "green": "#66a847", "lime": "#b2d263", "mint": "#bfdcae",
    "moss": "#3c6c38", "olive": "#7d7c48", "leaf": "#d6e2bf", "paper": PAPER,
}  # fmt: skip


def rgb(colour: str) -> tuple[int, ...]:
    return ImageColor.getrgb(PALETTE.get(colour, colour))


def mix(colour: str, other: str, share: float) -> str:
    pairs = zip(rgb(colour), rgb(other), strict=True)
    return "#" + "".join(f"{round(a + (b - a) * share):02x}" for a, b in pairs)


def steps(start: float, end: float, count: int) -> list[float]:
    return [start + (end - start) * i / max(count - 1, 1) for i in range(count)]


def between(a: Point, b: Point, share: float) -> Point:
    return a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share


def along(points: Sequence[Point], share: float) -> Point:
    place = min(max(share, 0), 1) * (len(points) - 1)
    index = min(int(place), len(points) - 2)
    return between(points[index], points[index + 1], place - index)


def pairs(text: str) -> list[Point]:
    """Points written as in SVG: "0,0 10,5"."""
    return [(float(x), float(y)) for x, y in (pair.split(",") for pair in text.split())]


def curve(points: Sequence[Point] | str, closed: bool = False) -> list[Point]:
    """A Catmull-Rom spline. A point given twice makes a corner."""
    given = pairs(points) if isinstance(points, str) else list(points)
    knots = [given[-1], *given, *given[:2]] if closed else [given[0], *given, given[-1]]

    def value(a: float, b: float, c: float, d: float, t: float) -> float:
        return b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2

    return [
        (value(a[0], b[0], c[0], d[0], t), value(a[1], b[1], c[1], d[1], t))
        for a, b, c, d in zip(knots, knots[1:], knots[2:], knots[3:], strict=False)
        if b != c
        for t in steps(0, 15 / 16, 16)
    ] + [knots[-2]]


def oval(centre: Point, rx: float, ry: float, turn: float = 0) -> list[Point]:
    cos, sin = math.cos(turn), math.sin(turn)
    ring = [(rx * math.cos(a), ry * math.sin(a)) for a in steps(0, math.tau, 48)]
    return [(centre[0] + x * cos - y * sin, centre[1] + x * sin + y * cos) for x, y in ring]


def beside(spine: Sequence[Point], share: float, distance: float) -> Point:
    """The point at this distance to the right of a path."""
    (ax, ay), (bx, by) = along(spine, share - 0.01), along(spine, share + 0.01)
    x, y = along(spine, share)
    length = math.hypot(bx - ax, by - ay) or 1
    return x - (by - ay) / length * distance, y + (bx - ax) / length * distance


def tube(spine: Sequence[Point], radii: Sequence[float]) -> list[Point]:
    girth = curve([(0, radius) for radius in radii])
    shares = steps(0, 1, 80)
    right = [beside(spine, t, along(girth, t)[1]) for t in shares]
    return right + [beside(spine, t, -along(girth, t)[1]) for t in reversed(shares)]


def read_marks(text: str) -> Iterator[tuple[str, str, list[float]]]:
    """Marks as the tables write them: "kind colour number…; kind colour number…"."""
    for mark in filter(str.strip, text.split(";")):
        kind, colour, *numbers = mark.split()
        yield kind, colour, [float(number) for number in numbers]


class Plate:
    def __init__(self, origin: Point = (0, 0)) -> None:
        self.origin = origin
        self.image = Image.new("RGB", (WIDTH * SCALE, HEIGHT * SCALE), PAPER)

    def _pixels(self, points: Sequence[Point]) -> list[Point]:
        return [((x + self.origin[0]) * SCALE, (y + self.origin[1]) * SCALE) for x, y in points]

    def _mask(self, shapes: Sequence[Sequence[Point]]) -> Image.Image:
        mask = Image.new("L", self.image.size)
        for shape in shapes:
            ImageDraw.Draw(mask).polygon(self._pixels(shape), fill=255)
        return mask

    def fill(self, shape: Sequence[Point], colour: str) -> None:
        ImageDraw.Draw(self.image).polygon(self._pixels(shape), fill=rgb(colour))

    def dot(self, centre: Point, radius: float, colour: str) -> None:
        self.fill(oval(centre, radius, radius), colour)

    def line(self, points: Sequence[Point], colour: str, width: float = 1) -> None:
        if width > 3:  # Pillow leaves notches in a wide line of many short steps.
            self.fill(tube(points, [width / 2] * 2), colour)
            return
        pen = ImageDraw.Draw(self.image)
        pen.line(self._pixels(points), rgb(colour), round(width * SCALE), joint="curve")

    def eye(self, centre: Point, radius: float, iris: str) -> None:
        self.dot(centre, radius, mix(iris, "black", 0.6))
        self.dot(centre, radius * 0.88, iris)
        self.dot(centre, radius * 0.6, "black")
        self.dot((centre[0] - radius / 6, centre[1] - radius / 6), radius / 6, "white")

    def wash(self, shape: Sequence[Point], colour: str, blur: float, strength: float = 1) -> None:
        mask = _blurred(self._mask([shape]), blur).point(lambda value: value * strength)
        self.image.paste(rgb(colour), mask=mask)

    @contextmanager
    def part(self, colour: str, *shapes: Sequence[Point], relief: float = 0) -> Iterator[None]:
        """An outlined part of a creature. What is drawn inside the block is clipped to it."""
        for shape in shapes:
            self.line([*shape, shape[0]], mix(colour, "black", 0.55), 2)
        behind, mask = self.image, self._mask(shapes)
        self.image = Image.new("RGB", behind.size, rgb(colour))
        yield
        if relief:
            shift = round(-relief * SCALE / 2)
            lit = _blurred(ImageChops.offset(mask, shift // 2, shift), relief)
            self.image.paste(rgb("soot"), mask=lit.point(lambda value: (255 - value) * 0.45))
        behind.paste(self.image, mask=mask)
        self.image = behind

    def solid(self, colour: str, *shapes: Sequence[Point], relief: float = 0) -> None:
        with self.part(colour, *shapes, relief=relief):
            pass

    def mirror(self) -> None:
        """Copy the right half onto the left."""
        width, height = self.image.size
        half = self.image.crop((width // 2, 0, width, height))
        self.image.paste(half.transpose(Image.Transpose.FLIP_LEFT_RIGHT))

    def save(self, path: Path) -> None:
        self.image.resize((WIDTH, HEIGHT), Image.Resampling.LANCZOS).save(
            path, quality=40, method=6
        )


def _blurred(mask: Image.Image, radius: float) -> Image.Image:
    small = mask.reduce(4).filter(ImageFilter.GaussianBlur(radius * SCALE / 4))
    return small.resize(mask.size, Image.Resampling.BILINEAR)
