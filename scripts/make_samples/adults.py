"""A butterfly with its wings spread.

A place on a wing is (u, v): u runs along the outer margin from front (0) to back (1), and v from
the body (0) to that margin (1). A mark's kind starts with its wing: F fore, H hind, B both.
"""

import math
import random
from dataclasses import dataclass

from .plate import Plate, Point, along, between, curve, mix, oval, pairs, read_marks, steps, tube

CELLS = 8
# The leading edge and the outer margin of the forewing, then the outer margin of the hindwing.
SHAPES = {
    "swallowtail": ("80,-98 180,-158", "256,-166 250,-120 218,-55 184,8",
                    "160,10 180,62 166,120 122,162 72,166 36,128"),
    "kite": ("75,-98 165,-165", "238,-186 228,-136 190,-66 166,6",
             "146,8 158,56 142,112 108,168 72,196 36,140"),
    "birdwing": ("95,-92 200,-146", "286,-150 272,-100 222,-38 172,16",
                 "140,16 166,62 156,118 116,158 66,164 30,126"),
    "clubtail": ("90,-90 190,-142", "268,-142 262,-96 218,-38 166,10",
                 "118,14 144,66 150,126 124,170 76,166 38,116"),
    "round": ("62,-96 150,-150", "226,-156 240,-112 224,-46 196,10",
              "172,12 194,64 174,128 122,170 66,172 26,126"),
    "pointed": ("70,-104 164,-158", "254,-166 240,-114 218,-50 200,10",
                "176,12 196,66 176,130 124,172 68,176 26,128"),
    "long": ("85,-88 184,-134", "262,-130 266,-84 226,-32 186,16",
             "164,18 188,64 168,120 118,156 64,156 26,116"),
    "angled": ("66,-102 156,-150", "228,-158 244,-120 206,-66 196,10",
               "168,12 190,62 182,122 132,164 74,182 26,134"),
    "leaf": ("60,-108 150,-160", "246,-186 222,-128 216,-56 194,10",
             "176,12 190,62 166,122 116,164 66,194 26,130"),
    "skipper": ("80,-88 170,-134", "250,-150 240,-104 208,-46 176,6",
                "146,8 166,50 152,100 112,132 70,152 30,112"),
}  # fmt: skip


@dataclass(frozen=True)
class Wing:
    root: Point
    margin: list[Point]

    def at(self, u: float, v: float) -> Point:
        x, y = between(self.root, along(self.margin, u), v)
        # Past either end of the margin, swing about the root to reach the wing's other edges.
        turn = u - min(max(u, 0), 1)
        x, y, cos, sin = x - self.root[0], y - self.root[1], math.cos(turn), math.sin(turn)
        return self.root[0] + x * cos - y * sin, self.root[1] + x * sin + y * cos

    def zone(self, v0: float, v1: float, u0: float = -0.6, u1: float = 1.6) -> list[Point]:
        across = steps(u0, u1, 70)
        return [self.at(u, v0) for u in across] + [self.at(u, v1) for u in reversed(across)]

    def heading(self, u: float) -> float:
        x, y = self.at(u, 1)
        return math.atan2(y - self.root[1], x - self.root[0])

    def scalloped(self, depth: float) -> list[Point]:
        dips = ((u, abs(math.sin(u * CELLS * math.pi))) for u in steps(0, 1, 160))
        return [self.at(u, 1 - depth * dip) for u, dip in dips]


def _cells(u0: float = -0.15, u1: float = 1) -> list[float]:
    return [u for cell in range(-1, CELLS) if u0 <= (u := (cell + 0.5) / CELLS) <= u1]


def _paint(plate: Plate, wing: Wing, kind: str, colour: str, n: list[float]) -> None:
    match kind:
        case "band":
            plate.fill(wing.zone(*n), colour)
        case "glow":
            plate.wash(wing.zone(*n), colour, 11)
        case "spot":
            plate.fill(oval(wing.at(*n[:2]), n[2] * 1.2, n[2], wing.heading(n[0])), colour)
        case "eye":
            plate.eye(wing.at(*n[:2]), n[2], colour)
        case "row":
            for u in _cells(*n[2:]):
                plate.fill(oval(wing.at(u, n[0]), n[1] * 1.2, n[1], wing.heading(u)), colour)
        case "moons":
            for u in _cells(*n[1:] or [0]):
                arc = [wing.at(u - 0.04, n[0] + 0.02), wing.at(u, n[0] - 0.02)]
                plate.fill(tube(curve([*arc, wing.at(u + 0.04, n[0] + 0.02)]), [1, 5, 1]), colour)
        case "cells":
            for u in _cells(*n[2:]):
                inner = [wing.at(u + side, n[0]) for side in (0.03, -0.03)]
                outer = [wing.at(u + side, n[1]) for side in (-0.036, 0.036)]
                plate.fill(curve(inner + outer, closed=True), colour)
        case "bar":
            ends = [wing.at(*n[:2]), wing.at(*n[2:4])]
            plate.fill(tube(ends, [n[4] * 0.6, *steps(n[4], n[5], 4), n[5] * 0.8]), colour)
        case "lines":
            for v in n:
                wave = [wing.at(u, v + 0.014 * math.sin(u * 46)) for u in steps(-0.5, 1.5, 160)]
                plate.line(wave, colour, 2)
        case "dust":
            chance = random.Random(1)
            for _ in range(420):
                plate.dot(wing.at(chance.uniform(-0.2, 1.2), chance.uniform(*n)), 0.9, colour)
        case "veins":
            _veins(plate, wing, colour, n[0])
        case _:
            raise ValueError(f"no such wing mark: {kind}")


def _veins(plate: Plate, wing: Wing, colour: str, width: float) -> None:
    cell = [wing.root, wing.at(0, 0.3), wing.at(0.12, 0.48), wing.at(0.6, 0.47), wing.at(0.7, 0.3)]
    plate.line(curve([*cell, wing.root]), colour, width)
    for u in steps(0, 1 - 1 / CELLS, CELLS):
        start = 0.48 if 0.1 < u < 0.65 else 0.3 if u < 0.8 else 0
        plate.line([wing.at(u, start), wing.at(u, 1.05)], colour, width)


def draw_adult(look: str) -> Plate:
    """`look` is "shape colour scallop tail-length tail-width; marks"."""
    (shape, ground, sizes), *marks = read_marks(look)
    scallop, tail, tail_width = (*sizes, 0, 0, 0)[:3]
    costa, fore_margin, hind_margin = SHAPES[shape]
    fore, hind = Wing((5, -10), curve(fore_margin)), Wing((5, 0), curve(hind_margin))
    plate = Plate((320, 212 if tail else 232))
    edge = fore.scalloped(scallop / 250)
    front = curve([fore.root, *pairs(costa), edge[0]])
    # Leaving out the points next to the apex rounds it.
    apex = curve([front[-5], between(between(front[-5], edge[12], 0.5), edge[0], 0.6), edge[12]])
    fore_shapes = [[*front[:-5], *apex, *edge[12:], (90, 14), (5, 6)]]
    hind_shapes = [[hind.root, (80, -12), *hind.scalloped(scallop / 100), (12, 60)]]
    if tail:
        u = 0.8 if shape in ("leaf", "kite", "round") else 0.625
        spine = [hind.at(u, 0.92), hind.at(u, 1 + tail / 200)]
        hind_shapes.append(tube(spine, [tail_width * k for k in (1.5, 0.8, 0.7, 0.9, 1)]))
        hind_shapes.append(oval(spine[1], tail_width, tail_width))
    for letter, wing, shapes in (("H", hind, hind_shapes), ("F", fore, fore_shapes)):
        with plate.part(ground, *shapes):
            own = [mark for mark in marks if mark[0][0] in (letter, "B")]
            plate.wash(wing.zone(0.5, 0.8), "white", 22, 0.07)
            _veins(plate, wing, mix(ground, "grey", 0.3), 1)
            for kind, colour, numbers in own:
                _paint(plate, wing, kind[1:], colour, numbers)
            plate.wash(oval((0, 10), 34, 70), "soot", 14, 0.45)
    plate.mirror()
    stout = 1.6 if shape == "skipper" else 1
    body = next((colour for kind, colour, _ in marks if kind == "abdomen"), "soot")
    plate.solid(body, tube([(0, 10), (0, 108)], [7 * stout, 9 * stout, 8, 6, 1]), relief=4)
    plate.solid("soot", oval((0, -2), 12 * stout, 30), oval((0, -38), 10 * stout, 9))
    plate.wash(oval((0, -6), 4, 18), "tan", 3, 0.5)
    plate.line(curve("3,-44 18,-90 46,-134"), "soot", 1.5)
    plate.fill(oval((47, -135), 7, 2.6, -0.95), "soot")
    plate.eye((8 * stout, -41), 5, "brown")
    plate.mirror()
    return plate
