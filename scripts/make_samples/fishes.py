"""A fish from the side. A look is "tail colour half-depth; marks".

A place on the body is (t, side): t runs from snout (0) to tail (1), side from back (-1) to belly.
"""

import random

from .plate import Plate, Point, along, between, curve, mix, oval, pairs, read_marks, steps, tube

PROFILES = {
    "plain": [0.14, 0.64, 0.88, 1, 0.97, 0.84, 0.62, 0.38, 0.26],
    "blunt": [0.42, 0.86, 1, 1, 0.94, 0.82, 0.66, 0.5, 0.42],
    "disc": [0.04, 0.4, 0.8, 0.98, 1, 0.94, 0.76, 0.4, 0.14],
    "swift": [0.09, 0.58, 0.86, 1, 0.96, 0.78, 0.52, 0.24, 0.09],
    "globe": [0.12, 0.72, 0.96, 1, 0.97, 0.84, 0.56, 0.26, 0.18],
    "box": [0.15, 0.88, 1, 1, 1, 0.98, 0.85, 0.3, 0.22],
    "cut": [0.08, 0.56, 0.8, 0.94, 1, 1, 0.98, 0.92, 0.8],
    "snake": [0.25, 0.95, 1, 1, 1, 0.95, 0.8, 0.55, 0.06],
}
TAILS = {
    "fork": "0,-14 50,-48 96,-66 96,-66 70,-24 52,0 70,24 96,66 96,66 50,48 0,14",
    "moon": "0,-7 34,-56 82,-104 82,-104 54,-40 42,0 54,40 82,104 82,104 34,56 0,7",
    "round": "0,-16 46,-42 82,-32 94,0 82,32 46,42 0,16",
    "square": "0,-15 46,-38 84,-50 84,-50 80,0 84,50 84,50 46,38 0,15",
    "shark": "0,-9 44,-56 104,-108 104,-108 76,-44 46,2 60,52 60,52 26,30 0,9",
    "rudder": "0,-96 40,-76 58,0 40,76 0,96",
}


def draw_fish(look: str) -> Plate:
    (tail, colour, (depth, *_)), *marks = read_marks(look)
    if tail in ("ray", "seahorse"):
        return _ray(colour) if tail == "ray" else _seahorse(colour)
    named = {kind: value for kind, value, _ in marks}
    girth = curve([(0, depth * k) for k in PROFILES[named.get("body", "plain")]])
    start, end = (-160, 130) if depth > 95 else (-200 if "bill" in named else -262, 180)
    spine: list[Point] = [(start, 0), (end, 0)]
    if tail == "none":
        spine = curve("-276,-10 -150,-26 -10,22 130,-6 280,30")

    def at(t: float, side: float, beyond: float = 0) -> Point:
        x, y = along(spine, t)
        return x, y + side * along(girth, t)[1] + beyond

    plate, length = Plate((320, 244)), steps(0, 1, 90)
    fins = named.get("fins", mix(colour, "paper", 0.35))

    def fin(outline: list[Point], roots: list[Point], tips: list[Point], ink: str) -> None:
        with plate.part(ink, outline):
            for share in steps(0, 1, 13) if tail != "shark" else ():
                plate.line([along(roots, share), along(tips, share)], mix(ink, "black", 0.22))

    def ridge(side: int, t0: float, t1: float, front: float, back: float, ink: str) -> None:
        roots = [at(t, side * 0.85) for t in steps(t0, t1, 12)]
        heights = curve([(t0, front), ((t0 + t1) / 2, front * 0.4 + back * 0.5), (t1, back)])
        crest = [(at(t, side, side * height), height) for t, height in heights]
        tips = [(x + height * 0.45, y) for (x, y), height in crest]
        fin([*reversed(roots), *tips], roots, tips, ink)

    if tail in TAILS:
        shape = [(end - 10 + x, y) for x, y in curve(TAILS[tail])]
        rays: list[Point] = [(end + 110, -120.0), (end + 110, 120.0)]
        fin(shape, [at(0.96, -0.4), at(0.96, 0.4)], rays, named.get("tail", fins))
    edges = [(kind, ink, n) for kind, ink, n in marks if kind in ("dorsal", "anal")]
    for kind, ink, n in edges or [("dorsal", fins, [0.42, 0.58, 50, 14])]:
        ridge(-1 if kind == "dorsal" else 1, n[0], n[1], n[2], n[3], fins if ink == "-" else ink)
    if tail != "none" and all(kind != "anal" for kind, _, _ in edges):
        ridge(1, 0.7, 0.82, 36, 12, fins)
    rounded = named.get("body") in ("globe", "box", "cut")
    if tail != "none" and not rounded and named.get("pelvic") != "none":
        ridge(1, 0.38, 0.44, 34, 12, fins)
    if "bill" in named:
        plate.solid(colour, tube([(start + 30, -2), (start - 96, -4)], [8, 4, 1.5]))
    outline = [at(t, -1) for t in length] + [at(t, 1) for t in reversed(length)]
    x, y = at(0, 0)
    outline += curve([at(0, 1), (x - girth[0][1] * 0.4, y), at(0, -1)])
    with plate.part(colour, outline, relief=min(depth / 4, 14)):
        for kind, ink, n in marks:
            chance = random.Random(3)
            if kind in ("belly", "back"):
                near, far = (0.15, 3) if kind == "belly" else (-0.35, -3)
                half = [at(t, near) for t in length] + [at(1 - t, far) for t in length]
                plate.wash(half, ink, depth / 6)
            for t in n[1:] if kind == "bars" else ():
                path = curve([at(t, -1.1), at(t - 0.015, 0), at(t, 1.1)])
                plate.fill(tube(path, [n[0] * 0.7, n[0], n[0] * 0.3]), ink)
            for side in n[1:] if kind == "stripes" else ():
                plate.line([at(t, side) for t in length[18:]], ink, n[0])
            for t in steps(0.28, 0.94, 9) if kind == "row" else ():
                plate.fill(oval(at(t, 0), n[0], n[1]), ink)
            for _ in range(int(n[1]) if kind == "spots" else 0):
                plate.dot(at(chance.uniform(0.1, 1), chance.uniform(-1, 0.7)), n[0], ink)
            if kind == "spot":
                plate.dot(at(n[0], n[1]), n[2], ink)
            for column, t in enumerate(steps(0.27, 0.97, 24) if kind == "scales" else ()):
                for side in steps(-0.9, 0.6, 7):
                    scale = oval(at(t, side + column % 2 * 0.125), 7, along(girth, t)[1] / 8)
                    plate.line(scale[-11:] + scale[:11], mix(colour, ink, 0.35))
        gill, dark = 0.09 if tail == "none" else 0.21, mix(colour, "black", 0.55)
        for t in steps(gill, gill + 0.06, 5) if tail == "shark" else [gill]:
            plate.line(curve([at(t - 0.015, -0.45), at(t, 0.1), at(t - 0.025, 0.7)]), dark, 1.5)
        plate.line([at(0, 0.1), at(gill / 3.5, 0.35)], dark, 1.5)
    x, y = at(gill + 0.02, 0.3)
    reach = next((n[0] for kind, _, n in marks if kind == "pectoral"), min(depth, 56))
    blade = curve([(x, y - 5), (x + reach, y + reach * 0.1), (x + reach * 0.7, y + reach * 0.36),
                   (x, y + 6)])  # fmt: skip
    if reach:
        fin(blade, [(x, y), (x, y)], blade[12:40], fins)
    plate.eye(at(gill * 0.42, -0.25), 4.5 if tail in ("none", "shark") else 6 + depth / 22, "cream")
    if "flat" in named:
        plate.eye(at(0.14, -0.55), 10, named["flat"])
    for kind, ink, n in marks:
        for drop in (0.4, 0.9) if kind == "barbels" else ():
            x, y = at(0.025, 0.4)
            plate.line(curve([(x, y), (x + n[0] / 4, y + n[0] * drop / 1.6),
                              (x + n[0] * (1.3 - drop), y + n[0] * drop)]), ink, 2)  # fmt: skip
        for t in steps(0.12, 0.74, 12) if kind == "prickles" else ():
            for side in (-1, -0.55, 0.6, 1):
                x, y = at(t, side)
                plate.fill(tube([(x, y), (x + 12, y + side * 24)], [2.5, 0.5]), ink)
    return plate


def _ray(colour: str) -> Plate:
    plate = Plate((250, 240))
    plate.solid(colour, tube(curve("60,0 190,6 290,-24 360,-70"), [16, 6, 3, 1]))
    disc = "-190,0 -190,0 -130,-84 -40,-176 20,-160 84,-70 104,0 84,70 20,160 -40,176 -130,84"
    with plate.part(mix(colour, "orange", 0.6), curve(disc, closed=True), relief=12):
        plate.wash([between((-30, 0), p, 0.86) for p in curve(disc, closed=True)], colour, 12)
        plate.wash(oval((-20, 0), 100, 30), "soot", 14, 0.4)
    for point in pairs("-112,-22 -112,22"):
        plate.eye(point, 7, "amber")
    return plate


def _seahorse(colour: str) -> Plate:
    plate = Plate((320, 240))
    spine = curve("-14,-160 30,-130 14,-60 8,10 26,84 22,156 -20,190 -54,160 -34,132 -18,152")
    plate.solid("cream", oval((52, 24), 30, 38))
    body = tube(spine, [24, 23, 42, 44, 21, 14, 11, 8, 6, 3])
    head = tube(curve("14,-166 -40,-146 -112,-108"), [16, 29, 22, 9, 8, 11])
    with plate.part(colour, body, head, pairs("-14,-176 -8,-206 14,-200 18,-166"), relief=9):
        for i in range(5, 78, 2):
            plate.line([body[i], body[-i - 1]], mix(colour, "black", 0.3), 1.5)
    plate.eye((-38, -152), 8, "cream")
    return plate
