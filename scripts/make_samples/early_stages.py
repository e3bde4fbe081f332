"""Eggs, larvae and pupae. A look is "shape colour; marks"."""

import math
import random

from .plate import (
    Plate,
    Point,
    along,
    beside,
    curve,
    mix,
    oval,
    pairs,
    read_marks,
    steps,
    tube,
)

# Height, then the radii from foot to top.
EGGS = {
    "bullet": (260, [48, 74, 80, 74, 56, 14]),
    "spindle": (290, [14, 42, 54, 48, 30, 6]),
    "barrel": (220, [58, 88, 96, 92, 74, 26]),
}
ROUND_EGGS = {"ball": (108, 106), "oval": (84, 124), "disc": (140, 68), "dome": (128, 92)}
# Radii from head to tail.
LARVAE = {
    "humped": [22, 46, 50, 41, 37, 34, 30, 17],
    "stout": [24, 35, 38, 39, 39, 37, 33, 20],
    "slim": [17, 23, 25, 26, 26, 25, 22, 12],
    "tapered": [17, 24, 31, 35, 34, 28, 18, 5],
    "slug": [14, 50, 64, 68, 66, 58, 44, 10],
}
PUPAE = {
    "horned": "-8,-170 8,-140 26,-168 34,-120 56,-78 44,-30 46,30 34,100 4,168 -16,120 -44,50 "
    "-66,-10 -44,-80 -22,-126",
    "thorned": "-10,-150 18,-136 84,-178 84,-178 52,-90 46,0 36,90 4,168 -22,110 -44,20 -40,-90",
    "keeled": "0,-182 0,-182 18,-120 46,-76 32,-30 34,40 24,110 2,168 -18,110 -56,20 -50,-40 "
    "-18,-120",
    "pellet": "0,-130 42,-104 52,-50 50,-20 66,40 50,116 4,160 -40,120 -52,30 -42,-90",
    "rod": "0,-180 26,-140 36,-70 35,20 26,110 2,168 -22,110 -35,20 -36,-70 -26,-140",
    "plump": "0,-140 34,-124 70,-60 66,10 60,70 36,126 0,146 -36,124 -62,50 -68,-50 -36,-122",
    "angular": "0,-144 26,-120 50,-84 42,-68 62,-44 50,-26 62,0 44,26 70,74 34,112 26,166 4,138 "
    "-20,164 -30,110 -52,60 -50,-20 -30,-100",
}
HANGING = ("plump", "angular")


def _leaf(plate: Plate, y: float) -> None:
    blade = f"36,{y + 14} 150,{y - 48} 380,{y - 58} 610,{y} 400,{y + 66} 160,{y + 62}"
    with plate.part("leaf", curve(blade, closed=True)):
        vein = mix("leaf", "moss", 0.22)
        plate.line(curve(f"30,{y + 14} 320,{y + 10} 610,{y}"), vein, 3)
        for x in steps(70, 520, 7):
            for side in (-70, 80):
                plate.line(
                    curve(f"{x},{y + 10} {x + 44},{y + side / 2} {x + 110},{y + side}"), vein
                )


def draw_egg(look: str) -> Plate:
    (shape, colour, _), *marks = read_marks(look)
    plate = Plate()
    _leaf(plate, 356)
    if shape in EGGS:
        height, radii = EGGS[shape]
        width = max(radii)
        outline = curve(
            [(320 + r, y) for r, y in zip(radii, steps(366, 372 - height, 6), strict=True)]
            + [(320 - r, y) for r, y in zip(radii[::-1], steps(372 - height, 366, 6), strict=True)],
            closed=True,
        )
    else:
        width, half = ROUND_EGGS[shape]
        height = half * 2
        outline = oval((320, 372 - half), width, half)
        if shape == "dome":
            outline = [(x, min(y, 366 + 8 * math.cos((x - 320) / 90))) for x, y in
                       oval((320, 340), width, height - 34)]  # fmt: skip
    plate.wash(oval((340, 368), width, 14), "moss", 8, 0.5)
    top = 372 - height
    with plate.part(colour, outline, relief=22):
        for kind, ink, _ in marks:
            ink = mix(colour, ink, 0.55)
            if kind == "ribs":
                for angle in steps(-1.35, 1.35, 10):
                    bulge = width * math.sin(angle)
                    plate.line(oval((320, top + height * 0.58), bulge, height * 0.6), ink, 2.5)
            else:
                for row, y in enumerate(steps(top, 380, height // 15)):
                    for angle in steps(-1.5, 1.4, 14):
                        x = 320 + width * math.sin(angle + row % 2 * 0.11)
                        plate.fill(oval((x, y), 1 + 4.5 * math.cos(angle), 4.5), ink)
        plate.wash(oval((320 - width * 0.35, top + height * 0.32), width / 5, 26), "white", 10, 0.8)
    return plate


def draw_larva(look: str) -> Plate:
    (shape, colour, _), *marks = read_marks(look)
    radii = LARVAE[shape]
    girth = curve([(0, radius) for radius in radii])
    lift = 300 - max(radii)
    ends = (140, 500) if shape == "slug" else (104, 548)
    spine = curve([(ends[0], lift + 4), (240, lift - 8), (410, lift + 2), (ends[1], lift + 22)])

    def at(t: float, side: float, beyond: float = 0) -> Point:
        """`side` runs from the back (-1) to the belly (1)."""
        radius = along(girth, t)[1] * (0.95 + 0.05 * abs(math.sin(t * 12 * math.pi)) ** 0.6)
        return beside(spine, t, side * radius - beyond)

    def spike(t: float, side: float, length: float, lean: float, width: float, ink: str) -> Point:
        x, y = at(t, side)
        path = curve([(x, y + 3), (x + lean / 3, y - length / 2), (x + lean, y - length)])
        plate.fill(tube(path, [width, width * 0.6, width * 0.25]), ink)
        return path[len(path) // 2]

    plate, length, segments = Plate(), steps(0, 1, 200), steps(1 / 8, 23 / 24, 11)
    _leaf(plate, 312)
    plate.wash(oval((330, 310), 210, 12), "moss", 8, 0.5)
    dark = mix(colour, "black", 0.3)
    for t in (0.06, 0.13, 0.2, 0.46, 0.54, 0.62, 0.71, 0.93) if shape != "slug" else ():
        plate.fill(oval(at(t, 1), 4 if t < 0.3 else 10, 14), dark)
    outline = [at(t, -1) for t in length] + [at(t, 1) for t in reversed(length)]
    with plate.part(colour, outline, oval(at(1, 0), radii[-1], radii[-1] * 0.95), relief=11):
        for t in steps(1 / 12, 11 / 12, 11):
            plate.line(curve([at(t, -1), at(t + 0.008, 0), at(t, 1)]), mix(colour, dark, 0.5))
        for kind, ink, n in marks:
            if kind == "stripe":
                plate.line([at(t, n[0]) for t in length], ink, n[1])
            for t in segments if kind == "rings" else ():
                plate.line(curve([at(t, -1.1), at(t + 0.008, 0), at(t, 1.1)]), ink, n[0])
            for t in segments if kind == "dots" else ():
                plate.dot(at(t, n[0]), n[1], ink)
            for t in n if kind == "slash" else ():
                plate.fill(tube([at(t + 0.07, -1.1), at(t - 0.03, 1)], [4, 8, 6]), ink)
            if kind == "belt":
                plate.line([at(n[0], -1.1), at(n[0], 0)], ink, 5)
            if kind == "eye":
                plate.eye(at(0.19, -0.2), n[0], ink)
            chance = random.Random(1)
            for _ in range(170 if kind == "dust" else 0):
                plate.dot(at(chance.random(), chance.uniform(-1, 1)), n[0], ink)
        plate.wash(
            [at(t, -0.7) for t in length] + [at(1 - t, -0.4) for t in length], "white", 5, 0.2
        )
    for kind, ink, n in marks:
        for t in n[1:] if kind == "whips" else ():
            for lean in (-46, -16) if t < 0.5 else (18, 44):
                spike(t, -0.85, n[0] * (1 if t < 0.15 else 0.7), lean, 4.5, ink)
        for t in segments if kind in ("spines", "warts", "hairs") else ():
            for side in (-0.95, -0.2):
                if kind == "warts":
                    spike(t, side, 25, 7, 7, ink)
                elif kind == "hairs":
                    spike(t, side, 40, 14 * side + 8, 1.2, mix(ink, "grey", 0.4))
                else:
                    x, y = spike(t, side, 32, 4, 2.6, ink)
                    plate.line([(x - 8, y - 9), (x, y), (x + 10, y - 8)], ink, 1.5)
        for lean in (-44, -14) if kind == "horns" else ():
            spike(0, -0.7, n[0], lean, 5, ink)
    if shape != "slug":
        head = next((ink for kind, ink, _ in marks if kind == "head"), mix(colour, dark, 0.4))
        x, y = at(0, 0.15)
        plate.solid(head, oval((x - 6, y), 19, radii[0] + 3, 0.25), relief=7)
        plate.dot((x - 13, y + 8), 2.2, "black")
    return plate


def draw_pupa(look: str) -> Plate:
    (shape, colour, _), *marks = read_marks(look)
    plate, hangs = Plate((320, 244)), shape in HANGING
    twig = "-230,-168 -60,-186 90,-184 236,-204" if hangs else "-112,-214 -84,-20 -22,160 6,220"
    plate.solid("tan", tube(curve(twig), [9, 11, 10, 9]), relief=5)
    if hangs:
        plate.line([(0, -178), (0, -136)], "soot", 6)
    dark, down = mix(colour, "black", 0.3), -1 if hangs else 1
    with plate.part(colour, curve(pairs(PUPAE[shape]), closed=True), relief=16):
        for y in steps(34, 134, 6):
            plate.line(curve([(-70, y * down), (0, (y + 8) * down), (80, y * down)]), dark)
        case = [(x, y * down) for x, y in pairs("-70,-110 -4,-84 18,-20 -4,44 -70,66")]
        plate.fill(curve(case), mix(colour, "white", 0.14))
        plate.line(curve(case), dark, 1.5)
        for x in steps(-50, 4, 5):
            plate.line([(-26, -80 * down), (x, (26 - x * 0.5) * down)], mix(colour, dark, 0.4))
        for kind, ink, _ in marks:
            chance = random.Random(2)
            if kind == "ridge":
                plate.line(curve("14,-150 26,-60 22,50 4,160"), ink, 3.5)
            elif kind == "belt":
                plate.line(curve("-72,-62 0,-52 74,-62"), ink, 5)
            elif kind == "sheen":
                plate.wash(oval((26, 10), 16, 100), ink, 6, 0.8)
            for _ in range(22 if kind == "dots" else 0):
                plate.dot((chance.uniform(-50, 56), chance.uniform(-120, 130)), 4, ink)
        plate.wash(oval((-20, -30), 9, 60), "white", 7, 0.55)
    if not hangs:
        plate.line(curve("-84,-44 -20,-34 42,-36"), "grey", 1.5)
    return plate
