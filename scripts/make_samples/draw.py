"""Draw the demo's pictures: python -m scripts.make_samples.draw [PART-OF-A-NAME]"""

import csv
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from .adults import draw_adult
from .early_stages import draw_egg, draw_larva, draw_pupa
from .fishes import draw_fish
from .lanyu import draw_boat, draw_owl, draw_weevil
from .plate import Plate

HERE = Path(__file__).parent
PICTURES = HERE.parent.parent / "src/bowu/samples/pictures"
STAGES = {"egg": draw_egg, "larva": draw_larva, "pupa": draw_pupa, "adult": draw_adult}


def _looks(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader((HERE / name).read_text("utf-8").splitlines(), delimiter="\t"))


def drawings() -> Iterator[tuple[str, Callable[[], Plate]]]:
    for row in _looks("butterfly-looks.tsv"):
        for stage, draw in STAGES.items():
            yield f"{row['name']}-{stage}", partial(draw, row[stage])
    for row in _looks("fish-looks.tsv"):
        yield row["name"], partial(draw_fish, row["look"])
    yield from {"lanyu-owl": draw_owl, "lanyu-boat": draw_boat, "lanyu-weevil": draw_weevil}.items()


if __name__ == "__main__":
    PICTURES.mkdir(exist_ok=True)
    for name, drawing in drawings():
        if "".join(sys.argv[1:2]) in name:
            drawing().save(PICTURES / f"{name}.webp")
