"""Search by photo through the portal: leave-one-out accuracy, and the time that a search takes.

python -m benchmarks.photo [--model light|NAME|FOLDER] [--stored 100000] [--every N]

The photos are imported with a CSV, and each is then uploaded to `bowu serve`. It is right if the
closest picture other than itself shows its species. `--stored` fills the site up with records
whose descriptors are made up, each number taken from a random photo's: they cost a search as much
as real ones, but say nothing of how accuracy holds up among as many real photos.
"""

import argparse
import shutil
import statistics
import tempfile
import time
from contextlib import closing
from pathlib import Path

import httpx
import numpy as np
import orjson
from PIL import Image

from benchmarks.measuring import shared_data
from bowu.indexer.likeness.describers import describer_names
from bowu.indexer.likeness.descriptor_file import DescriptorFile
from bowu.indexer.publishing.catching_up import catch_up
from tests.sites import TrialSite

FILLER_SPECIES = 1000


def load(trial: TrialSite, collection: str, rows: list[tuple[str, str, str]]) -> None:
    trial.add(f"{collection}.csv", [("編號", "學名", "照片"), *rows], collection=collection)


def fill(trial: TrialSite, count: int) -> None:
    """Import records that share one picture, then give each a digest and descriptors of its own."""
    site = trial.site
    Image.new("RGB", (8, 8)).save(trial.folder / "filler.png")
    letters = str.maketrans("0123456789", "bcdfglmnpr")
    names = [f"Impletor {f'{n:03}'.translate(letters)}us" for n in range(FILLER_SPECIES)]
    rows = [(f"F{n}", names[n % FILLER_SPECIES], "filler.png") for n in range(count)]
    load(trial, "filler", rows)
    random = np.random.default_rng(0)
    with site.writing() as store:
        numbers = [each.number for each in store.records.where("collection = 'filler'")]
        digests = [f"{number:032x}" for number in numbers]
        with store.transaction():
            media = [orjson.dumps({"filler.png": f"{each}.png"}).decode() for each in digests]
            update = "UPDATE records SET media = ? WHERE number = ?"
            store.database.executemany(update, zip(media, numbers, strict=True))
            store.records.touch("filler")
        for name in describer_names(site):
            file = DescriptorFile.of(site, name)
            real = np.array(file.read()[1], np.float32)
            picks = random.integers(len(real), size=(count, real.shape[1]), dtype=np.int16)
            made = real[picks, np.arange(real.shape[1])]
            made /= np.linalg.norm(made, axis=1, keepdims=True)
            file.append(list(zip(digests, made, strict=True)))
        catch_up(site, store)


def ask(web: httpx.Client, photo: Path, **filters: str) -> tuple[dict, float]:
    files = {"photo": (photo.name, photo.read_bytes())}
    while True:
        began = time.perf_counter()
        response = web.post("/api/search/photo", params=filters, files=files)
        if response.status_code != 429:
            return response.raise_for_status().json(), time.perf_counter() - began
        time.sleep(float(response.headers.get("Retry-After", 1)))


def species_without(answer: dict, own: str) -> list[str]:
    """In the order that they would have if the photo itself were not stored."""
    closest = {
        hit["scientific_name"]: max(others)
        for hit in answer["hits"]
        if (others := [p["similarity"] for p in hit["pictures"] if p["record"] != own])
    }
    return sorted(closest, key=lambda name: -closest[name])


def print_times(title: str, seconds: list[float]) -> None:
    print(f"{title}: median {statistics.median(seconds):.3f} s, slowest {max(seconds):.3f} s")


def measure(web: httpx.Client, photos: dict[str, Path]) -> None:
    sample = list(photos.values())
    answer, first = ask(web, sample[0])
    print(f"model {answer['model']}; the first search, straight after start-up: {first:.1f} s")
    right = among_three = 0
    seconds = []
    for id, photo in photos.items():
        answer, taken = ask(web, photo)
        own = f"/records/photos/{id}"
        assert any(p["record"] == own for hit in answer["hits"] for p in hit["pictures"]), id
        ranked, truth = species_without(answer, own), photo.parent.name.replace("_", " ")
        right += ranked[0] == truth
        among_three += truth in ranked[:3]
        seconds.append(taken)
    print(f"right species first: {right}/{len(photos)} = {right / len(photos):.1%}")
    print(f"among the first three: {among_three}/{len(photos)} = {among_three / len(photos):.1%}")
    print_times("no filter", seconds)
    for filters in ({"has": "picture"}, {"collection": "photos"}):
        print_times(str(filters), [ask(web, photo, **filters)[1] for photo in sample[::20]])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", default="auto")
    parser.add_argument("--stored", type=int, default=0, help="pictures in all")
    parser.add_argument("--every", type=int, default=1, help="upload only every Nth photo")
    options = parser.parse_args()
    source = shared_data("photos")
    photos = {f"P{n}": path for n, path in enumerate(sorted(source.glob("*/*")))}
    model = Path(options.model).resolve() if Path(options.model).is_dir() else options.model
    with tempfile.TemporaryDirectory() as scratch, closing(TrialSite(Path(scratch))) as trial:
        shutil.copytree(source, trial.folder / "photos")
        trial.file("data/site.toml", f"[photo]\nmodel = '{model}'\n")
        rows = [
            (id, path.parent.name.replace("_", " "), f"photos/{path.relative_to(source)}")
            for id, path in photos.items()
        ]
        load(trial, "photos", rows)
        if options.stored > len(photos):
            fill(trial, options.stored - len(photos))
        print(f"{max(options.stored, len(photos)):,} stored pictures", flush=True)
        with (
            trial.serving() as address,
            httpx.Client(base_url=address, timeout=600, trust_env=False) as web,
        ):
            measure(web, dict(list(photos.items())[:: options.every]))


if __name__ == "__main__":
    main()
