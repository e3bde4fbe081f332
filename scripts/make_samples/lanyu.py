"""The Lanyu subjects that are neither butterfly nor fish."""

from .plate import Plate, curve, mix, oval, pairs, steps, tube


def draw_owl() -> Plate:
    plate = Plate((320, 240))
    plate.solid("tan", tube(curve("-240,176 0,160 240,140"), [13, 15, 11]), relief=6)
    tuft = curve("20,-150 84,-204 84,-204 82,-120")
    with plate.part("brown", oval((0, 40), 98, 132), oval((0, -92), 92, 76), tuft, relief=16):
        plate.wash(oval((0, 60), 56, 96), "tan", 14)
        for row, y in enumerate(steps(0, 140, 6)):
            for x in steps(10, 54, 3):
                plate.fill(oval((x + row % 2 * 10, y), 2.2, 11), "soot")
    plate.solid(mix("brown", "soot", 0.4), oval((84, 50), 24, 100, 0.1), relief=8)
    plate.solid("tan", oval((38, -88), 42, 46))
    plate.eye((38, -94), 21, "yellow")
    plate.solid("slate", pairs("0,-84 10,-74 0,-48"))
    for x in (18, 30, 42):
        plate.solid("grey", oval((x, 164), 5, 14))
    plate.mirror()
    return plate


def draw_boat() -> Plate:
    plate = Plate((320, 250))
    for y in (96, 116, 136):
        plate.line(
            curve([(x, y + i % 2 * 7) for i, x in enumerate(steps(0, 400 - y, 11))]), "sky", 3
        )
    hull = curve("-30,0 120,-4 216,-44 262,-160 262,-160 270,-60 236,44 150,84 -30,90")
    with plate.part("white", hull, relief=8):
        plate.line(curve("-30,6 120,2 220,-38 264,-156"), "red", 14)
        plate.line(curve("-30,84 150,78 232,42 268,-60"), "red", 20)
        for x in steps(0, 126, 8):
            plate.fill([(x, 14), (x + 18, 14), (x + 9, 28)], "black")
            plate.fill([(x, 70), (x + 18, 69), (x + 9, 56)], "black")
        plate.line([(0, 42), (146, 41)], "red", 4)
        for radius, colour in (
            (27, "black"),
            (21, "white"),
            (15, "red"),
            (9, "white"),
            (4, "black"),
        ):
            plate.dot((192, 22), radius, colour)
    plate.mirror()
    return plate


def draw_weevil() -> Plate:
    plate = Plate((320, 240))
    for leg in ("30,-70 96,-104 126,-160", "40,-20 128,-20 168,26", "50,40 130,92 146,172"):
        plate.solid("black", tube(pairs(leg), [7, 11, 6, 6, 4]))
    plate.line(curve("12,-160 46,-172 62,-206"), "black", 4)
    with plate.part(
        "black", oval((0, 70), 84, 116), oval((0, -76), 50, 48), oval((0, -138), 22, 36)
    ):
        plate.wash(oval((0, 30), 30, 60), "slate", 16, 0.7)
        for spot in pairs("30,4 66,44 26,76 62,108 24,146 28,-78"):
            plate.dot(spot, 13, mix("aqua", "mint", 0.5))
    plate.mirror()
    return plate
