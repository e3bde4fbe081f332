"""Build the corpus at each size, import it, and time the portal on it. Linux only.

python -m benchmarks.scale [--records 100000 1000000] [--elasticsearch] [--folder DIR]
"""

import argparse
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from benchmarks.measuring import Times, Visitor, family_of, private_megabytes, run_weighed
from benchmarks.scale import datasette_peer
from benchmarks.scale.corpus import write_corpus
from benchmarks.scale.crowd import crowd, for_seconds
from benchmarks.scale.edits import checklist_change, specimen_edits
from benchmarks.scale.mix import SEARCHES
from benchmarks.scale.pages import compare_pages
from bowu.indexer.engines.opening import ElasticsearchOptions
from bowu.indexer.publishing.holdings import PublicIndex
from tests.elasticsearch_server import cluster
from tests.engine_fixtures import call
from tests.ports import free_port
from tests.sites import BOWU, TrialSite, wait_for

_CROWD, _CROWD_SECONDS = 50, 20


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, nargs="+", default=[100_000, 1_000_000])
    parser.add_argument("--elasticsearch", action="store_true", help="on one node, started here")
    parser.add_argument("--folder", type=Path, help="keep the sites here, and use them again")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--no-datasette", action="store_true")
    chosen = parser.parse_args()
    with ExitStack() as stack:
        folder = chosen.folder or Path(stack.enter_context(tempfile.TemporaryDirectory()))
        options = None
        if chosen.elasticsearch:
            (node,) = stack.enter_context(cluster(1, "2g", quick_start=False))
            options = ElasticsearchOptions((node.url,), "bench")
        for records in chosen.records:
            site = TrialSite(
                folder / f"{'elasticsearch' if options else 'tantivy'}-{records}", options
            )
            print(f"\n## {records:,} records on {site.site.engine.description}\n")
            _load(site, records)
            _time_crowd(site, cached=False)  # First, since it also warms Elasticsearch's JVM.
            _time_crowd(site, cached=True)
            _time_pages(site, folder, chosen.rounds, not (chosen.no_datasette or options))
            print(f"One edit, ms: {Times.of(specimen_edits(site.site))}")
            seconds, touched = checklist_change(site.site)
            print(f"A checklist change touching {touched:,} records: {seconds:.2f} s")
            site.close()


def _load(site: TrialSite, records: int) -> None:
    environment = site.process_environment()
    if not site.site.store_path.exists():
        command = [*BOWU, "import", *write_corpus(site.folder, records)]
        seconds, peak = run_weighed(command, environment)
        print(f"Import: {seconds:.1f} s, {records / seconds:,.0f} a second, {peak:.0f} MB at most")
    elif not site.search()["total"]:
        run_weighed([*BOWU, "reindex"], environment)
    if url := site.settings.elasticsearch_url:
        call(url, "PUT", "_settings", {"index.requests.cache.enable": False})
        size = call(url, "GET", "_stats/store")["_all"]["primaries"]["store"]["size_in_bytes"]
    else:
        size = sum(path.stat().st_size for path in (site.site.folder / "index").rglob("*"))
    print(
        f"Index: {size / 1e6:,.0f} MB; store: {site.site.store_path.stat().st_size / 1e6:,.0f} MB"
    )


@contextmanager
def _serving(site: TrialSite, workers: int, cached: bool = False) -> Iterator[str]:
    site.keep_answers(cached)
    port, start = free_port(), time.perf_counter()
    command = [*BOWU, "serve", "--port", str(port), "--workers", str(workers)]
    environment, quiet = site.process_environment(), subprocess.DEVNULL
    with subprocess.Popen(command, env=environment, stdout=quiet, stderr=quiet) as server:
        try:
            address = wait_for(f"http://127.0.0.1:{port}", server)
            ready = time.perf_counter() - start
            Visitor(address).get("/search?q=青帶鳳蝶")
            first = time.perf_counter() - start
            print(f"\n{workers} worker(s): ready in {ready:.1f} s; first search by {first:.1f} s")
            yield address
            heaviest = max(map(private_megabytes, family_of(server.pid)))
            print(f"The largest process holds {heaviest:.0f} MB, mapped files aside")
        finally:
            server.terminate()


def _time_pages(site: TrialSite, folder: Path, rounds: int, with_datasette: bool) -> None:
    holdings = PublicIndex(site.site.engine).holdings()
    with ExitStack() as stack:
        peer, database = None, site.folder / "peer.db"
        if with_datasette:
            if not database.exists():
                datasette_peer.build_database(database, holdings)
            peer = stack.enter_context(datasette_peer.serving(database, folder / "tools"))
        address = stack.enter_context(_serving(site, workers=1))
        compare_pages(Visitor(address), holdings, peer, rounds)
        if peer:
            size, held = database.stat().st_size / 1e6, private_megabytes(peer.pid)
            print(f"Datasette holds {held:.0f} MB, on a file of {size:,.0f} MB")


def _time_crowd(site: TrialSite, cached: bool) -> None:
    paths = [each.path() for searches in SEARCHES.values() for each in searches]
    with _serving(site, workers=2, cached=cached) as address:
        crowd([address], paths, _CROWD, for_seconds(_CROWD_SECONDS / 2))  # Warms both workers.
        start = time.perf_counter()
        right, faults = crowd([address], paths, _CROWD, for_seconds(_CROWD_SECONDS))
        rate = right / (time.perf_counter() - start)
        print(f"{_CROWD} visitors, cache {'on' if cached else 'off'}: {rate:.0f} pages a second")
        print(f"Errors: {dict(faults) or 'none'}")


main()
