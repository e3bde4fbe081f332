"""Search by photo through the portal: leave-one-out accuracy, and the time that a search takes.

python benchmarks/photo.py [--model light|NAME|FOLDER] [--stored 100000] [--every N]

The photos are imported with a CSV, and each is then uploaded to `bowu serve`. It is right if the
closest picture other than itself shows its species. `--stored` fills the site up with records
whose descriptors are made up, each number taken from a random photo's: they cost a search as much
as real ones, but say nothing of how accuracy holds up among as many real photos.
"""

import argparse
import csv
import os
import shutil
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import httpx
import numpy as np
import orjson
from PIL import Image

from bowu.indexer.importing.run import ImportOptions, import_files
from bowu.indexer.likeness.describers import describer_names
from bowu.indexer.likeness.descriptor_file import DescriptorFile
from bowu.indexer.publishing.catching_up import catch_up
from bowu.indexer.settings import Settings
from bowu.indexer.site import Site

SHARED = Path(os.environ.get("BOWU_SHARED", Path(__file__).parents[2] / "shared"))
PHOTOS = SHARED / "data/photos"
FILLER_SPECIES = 1000


def load(site: Site, path: Path, rows: list[tuple[str, str, str]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("編號", "學名", "照片"), *rows])
    import_files(site, [path], ImportOptions(collection=path.stem))


def fill(site: Site, folder: Path, count: int) -> None:
    """Import records that share one picture, then give each a digest and descriptors of its own."""
    Image.new("RGB", (8, 8)).save(folder / "filler.png")
    letters = str.maketrans("0123456789", "bcdfglmnpr")
    names = [f"Impletor {f'{n:03}'.translate(letters)}us" for n in range(FILLER_SPECIES)]
    rows = [(f"F{n}", names[n % FILLER_SPECIES], "filler.png") for n in range(count)]
    load(site, folder / "filler.csv", rows)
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


@contextmanager
def serving(data: Path) -> Iterator[httpx.Client]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    own = {name: value for name, value in os.environ.items() if not name.startswith("BOWU_")}
    command = [sys.executable, "-m", "bowu", "serve", "--port", str(port)]
    log = (data.parent / "server.log").open("wb")
    server = subprocess.Popen(command, env=own | {"BOWU_DATA": str(data)}, stdout=log, stderr=log)
    try:
        with httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=600, trust_env=False) as web:
            while server.poll() is None:
                with suppress(httpx.TransportError):
                    web.get("/healthz")
                    break
                time.sleep(0.1)
            yield web
    finally:
        server.terminate()
        server.wait()
        log.close()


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
    photos = {f"P{n}": path for n, path in enumerate(sorted(PHOTOS.glob("*/*")))}
    with tempfile.TemporaryDirectory() as scratch:
        folder, data = Path(scratch), Path(scratch) / "data"
        shutil.copytree(PHOTOS, folder / "photos")
        data.mkdir()
        model = (
            str(Path(options.model).resolve()) if Path(options.model).is_dir() else options.model
        )
        (data / "site.toml").write_text(f"[photo]\nmodel = '{model}'\n", encoding="utf-8")
        with closing(Site(Settings(data=data, elasticsearch_url=None))) as site:
            rows = [
                (id, path.parent.name.replace("_", " "), f"photos/{path.relative_to(PHOTOS)}")
                for id, path in photos.items()
            ]
            load(site, folder / "photos.csv", rows)
            if options.stored > len(photos):
                fill(site, folder, options.stored - len(photos))
        print(f"{max(options.stored, len(photos)):,} stored pictures", flush=True)
        with serving(data) as web:
            measure(web, dict(list(photos.items())[:: options.every]))


if __name__ == "__main__":
    main()
