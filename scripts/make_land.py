"""Generate the world's land, against which the map draws records abroad. Needs npm.

    python scripts/make_land.py

The land is Natural Earth's at 1:110 million (public domain), as the npm package world-atlas
(Michael Bostock, ISC) redistributes it in TopoJSON.
"""

import json

import shapely
from make_outlines import SOURCE
from shapely.affinity import translate
from topojson import Arc, decode_arcs, fetch

PACKAGE = "world-atlas@2.0.2"
CREDIT = "Natural Earth, public domain; through world-atlas, (c) Michael Bostock, ISC License"
# Taiwan and its islands have finer outlines, which a coarse coast nearby would contradict.
LEFT_OUT = shapely.box(119.9, 21.5, 122.5, 25.5)


def shore(indexes: list[int], arcs: list[Arc]) -> shapely.Geometry:
    """A ring that crosses the date line is cut there."""
    points: Arc = []
    for x, y in (point for i in indexes for point in (arcs[i] if i >= 0 else arcs[~i][::-1])):
        turns = round((points[-1][0] - x) / 360) if points else 0
        points.append((x + 360 * turns, y))
    if abs(points[0][0] - points[-1][0]) > 180:  # Antarctica goes round the pole.
        points += [(points[-1][0], -90), (points[0][0], -90)]
    land = shapely.Polygon(points).buffer(0)
    copies = shapely.union_all([translate(land, turn) for turn in (-360, 0, 360)])
    return copies.intersection(shapely.box(-180, -85, 180, 85))


def main() -> None:
    topology = fetch(PACKAGE, "land-110m.json")
    arcs = decode_arcs(topology)
    [geometry] = topology["objects"]["land"]["geometries"]
    pieces = [shore(rings[0], arcs) for rings in geometry["arcs"]]
    land = shapely.union_all([p for p in pieces if not LEFT_OUT.contains(p)]).simplify(0.05)
    rounded = json.loads(shapely.to_geojson(land), parse_float=lambda text: round(float(text), 2))
    feature = {"type": "Feature", "attribution": CREDIT, "properties": {}, "geometry": rounded}
    (SOURCE / "static/outlines/land.json").write_text(json.dumps(feature, separators=(",", ":")))


if __name__ == "__main__":
    main()
