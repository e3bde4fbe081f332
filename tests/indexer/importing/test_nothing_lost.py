"""A killed import, a full disk and a second import leave the site whole."""

import os
import resource
import signal
import subprocess
import sys

import pytest

from bowu.indexer.importing.run import import_files
from bowu.indexer.site import SiteBusy
from tests.sites import BOWU

HEADER = ["編號", "中文名", "備考"]
OLD = [HEADER, ["A", "山羌", ""]]
MANY = [HEADER, *([f"N{n}", "水鹿", f"第 {n} 筆" * 20] for n in range(1500))]

# Imports a file, and dies without warning when a phase first reports progress.
DYING = """
import os, signal, sys
from pathlib import Path
from bowu.indexer.importing.run import import_files
from bowu.indexer.settings import Settings
from bowu.indexer.site import Site

def progress(phase, done, total):
    if phase.startswith(sys.argv[2]):
        os.kill(os.getpid(), signal.SIGKILL)

import_files(Site(Settings.from_environment()), [Path(sys.argv[1])], progress=progress)
"""


def stored(site):
    with site.site.reading() as store:
        return store.records.count("state = 'published'")


@pytest.mark.parametrize(("phase", "kept"), [("Reading", 1), ("Linking", 1), ("Indexing", 1501)])
def test_a_killed_import_is_all_or_nothing_and_the_next_run_completes(site, phase, kept):
    site.add("beasts.csv", OLD)
    path = site.file("beasts.csv", MANY)
    killed = subprocess.run(
        [sys.executable, "-c", DYING, path, phase], env=site.process_environment()
    )
    assert killed.returncode == -signal.SIGKILL
    assert (stored(site), site.ids("山羌")) == (kept, ["A"])

    assert site.load(path).exit_status == 0
    assert stored(site) == site.search()["total"] == 1501


@pytest.mark.skipif(os.name != "posix", reason="needs a limit on the size of files")
def test_a_full_disk_gets_a_message_and_leaves_what_was_there(local_site):
    local_site.add("beasts.csv", OLD)
    path = local_site.file("beasts.csv", MANY)
    full = subprocess.run(
        [*BOWU, "import", path],
        env=local_site.process_environment(PYTHONDONTWRITEBYTECODE="1"),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000)),
        capture_output=True,
        text=True,
    )
    assert full.returncode == 2
    assert "bowu.sqlite" in full.stderr
    assert "Traceback" not in full.stderr
    assert (stored(local_site), local_site.ids()) == (1, ["A"])
    assert local_site.load(path).counts["added"] == 1500


def test_a_second_import_waits_its_turn(local_site):
    path = local_site.file("beasts.csv", OLD)
    with local_site.site.writing():
        with pytest.raises(SiteBusy):
            import_files(local_site.site, [path], wait=0)
        second = subprocess.Popen(
            [*BOWU, "import", path],
            env=local_site.process_environment(),
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
        )
        assert "Waiting for another import" in second.stderr.readline()
    second.communicate(timeout=120)
    assert (second.returncode, local_site.ids()) == (0, ["A"])
