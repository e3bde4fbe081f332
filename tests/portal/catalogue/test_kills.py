import random
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from pathlib import Path

import httpx

from bowu.indexer.engines.query import Everything
from bowu.indexer.publishing.catching_up import standing
from bowu.indexer.publishing.holdings import PublicIndex
from bowu.indexer.store.history import versions_of
from tests.portal.accounts.staff import SPECIMEN, administrator, stored

LOTS = "fish-specimens"
KILLS = 50
NAMES = ("Prionurus scalprum", "Naso unicornis", "Zebrasoma scopas")


class Stream:
    """Adds a specimen, corrects it, adds the next, until the server is gone."""

    def __init__(self, site, person):
        self.site, self.token = site, person.token
        self.client = httpx.Client(
            cookies=dict(person.client.cookies), trust_env=False, timeout=120
        )
        self.acknowledged, self.numbers = [], count(1)

    def run(self, port, under_way):
        try:
            while True:
                id = f"ASIZP{next(self.numbers):07}"
                self.save(port, "new", id, 0)
                under_way.set()
                self.save(port, id, id, 1)
        except httpx.TransportError:
            return
        finally:
            under_way.set()

    def save(self, port, page, id, version):
        place, name = f"野柳{id}之{version}", NAMES[len(self.acknowledged) % 3]
        fields = SPECIMEN | {"specimen_number": id, "locality_zh": place, "scientific_name": name}
        data = {f"f.{key}": value for key, value in fields.items()}
        data |= {"csrf_token": self.token, "version": version}
        answer = self.client.post(f"http://127.0.0.1:{port}/catalogue/{LOTS}/{page}", data=data)
        assert answer.status_code == 303 and "done=saved" in answer.headers["location"]
        self.acknowledged.append((id, version + 1, place))


def assert_agreement(site):
    with site.site.reading() as store:
        assert standing(site.site, store).is_current
        kept = {r.id: [r.cells["地名"]] for r in store.records.where("state = 'published'")}
    found = list(PublicIndex(site.site.engine).holdings().scan(Everything()))
    assert len(found) == len(kept)
    assert {record.id: record.values["locality_zh"] for record in found} == kept
    assert all(record.taxa == [record.scientific_name] for record in found)


def test_fifty_kills_lose_no_acknowledged_save_and_leave_index_and_store_agreeing(local_site):
    stream, chance = Stream(local_site, administrator(local_site, LOTS)), random.Random(9)
    command = [sys.executable, Path(__file__).with_name("killable.py")]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    left_behind = 0
    with (
        ThreadPoolExecutor(1) as pool,
        subprocess.Popen(command, env=local_site.process_environment(), **pipes) as parent,
    ):

        def ask():
            print(file=parent.stdin, flush=True)
            return int(parent.stdout.readline())

        for _ in range(KILLS):
            port, under_way = ask(), threading.Event()
            assert_agreement(local_site)
            saving, start = pool.submit(stream.run, port, under_way), time.monotonic()
            under_way.wait()
            # Measured by the first save, so that on any machine kills fall all through the next.
            time.sleep(chance.uniform(0, time.monotonic() - start))
            assert ask() == -signal.SIGKILL
            saving.result()
            with local_site.site.reading() as store:
                left_behind += not standing(local_site.site, store).is_current
        ask()
        assert_agreement(local_site)
        ask()

    assert left_behind, "no kill fell between the store and the index"
    with local_site.site.reading() as store:
        assert store.database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        for id, version, place in stream.acknowledged:
            versions = versions_of(store.database, stored(local_site, LOTS, id))
            assert versions[-version].cells["地名"] == place
    print(
        f"{len(stream.acknowledged)} saves acknowledged; {left_behind} kills left the index behind"
    )
