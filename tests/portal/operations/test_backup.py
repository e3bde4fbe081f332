import hashlib
import io
import json
import sqlite3
from contextlib import closing
from zipfile import ZipFile

import pytest
from PIL import Image

from bowu.errors import BowuError
from bowu.portal.operations.backup import MANIFEST, write_backup
from bowu.portal.operations.restoring import restore_backup
from tests.sites import TrialSite

OWN_FILES = {
    "site.toml": '[site]\nname = "溪流博物館"\n',
    "wordlists/field-terms.tsv": "溪哥\n",
    "codes/gear.toml": 'net = ["手拋網", "Cast net"]\n',
    "profiles/mine.toml": 'extends = "errata"\n',
}


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    site = TrialSite(tmp_path_factory.mktemp("original"))
    for name, text in OWN_FILES.items():
        site.file(f"data/{name}", text)
    Image.new("RGB", (40, 30), "green").save(picture := io.BytesIO(), "PNG")
    site.file("fish.png", picture.getvalue())
    site.add("fish.csv", [["編號", "中文名", "圖片"], ["1", "低眼𩷶", "fish.png"]])
    with closing(sqlite3.connect(site.site.folder / "notes.sqlite")) as notes:
        notes.executescript("PRAGMA journal_mode=WAL; CREATE TABLE t(x); INSERT INTO t VALUES (1)")
        site.backup = site.folder / "site.zip"
        write_backup(site.site, site.backup)  # While its rows are still in the write-ahead log.
    yield site
    site.close()


def rewritten(source, target, change):
    """A copy whose manifest agrees with the changed files."""
    with ZipFile(source) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    manifest = json.loads(files.pop(MANIFEST))
    change(files, manifest)
    manifest["files"] = {name: hashlib.sha256(each).hexdigest() for name, each in files.items()}
    with ZipFile(target, "w") as archive:
        for name, content in {**files, MANIFEST: json.dumps(manifest)}.items():
            archive.writestr(name, content)
    return target


def test_a_backup_comes_back_whole_on_an_empty_machine(original, site):
    assert restore_backup(site.site, original.backup).records == 1
    assert site.titles("𩷶") == ["低眼𩷶"]
    [picture] = site.site.folder.glob("media/thumb/*/*")
    assert picture.read_bytes() == next(original.site.folder.glob("media/thumb/*/*")).read_bytes()
    assert {name: (site.site.folder / name).read_text() for name in OWN_FILES} == OWN_FILES
    with closing(sqlite3.connect(site.site.folder / "notes.sqlite")) as notes:
        assert notes.execute("SELECT x FROM t").fetchall() == [(1,)]


def test_a_backup_holds_no_index_and_only_its_owner_reads_it(original):
    with ZipFile(original.backup) as archive:
        assert not [name for name in archive.namelist() if "index" in name or "lock" in name]
    assert original.backup.stat().st_mode & 0o077 == 0


def test_a_backup_during_a_write_has_the_last_finished_change(original, local_site):
    with original.site.writing() as store:
        store.database.execute("BEGIN IMMEDIATE")
        store.database.execute("DELETE FROM records")
        write_backup(original.site, local_site.folder / "during.zip")
        store.database.execute("ROLLBACK")
    assert restore_backup(local_site.site, local_site.folder / "during.zip").records == 1


def test_a_site_is_replaced_only_when_asked_and_is_kept_aside(original, local_site):
    local_site.add("birds.csv", [["中文名"], ["帝雉"]])
    refused = local_site.run("restore", original.backup)
    assert (refused.returncode, "--replace" in refused.stderr) == (2, True)
    assert local_site.titles() == ["帝雉"]

    assert local_site.run("restore", original.backup, "--replace").returncode == 0
    assert local_site.titles() == ["低眼𩷶"]
    assert list(local_site.site.folder.glob("replaced-*/bowu.sqlite"))


def test_accounts_survive_and_backups_do_not_pile_up_in_each_other(original, local_site):
    restore_backup(local_site.site, original.backup)
    with closing(sqlite3.connect(local_site.site.folder / "accounts.sqlite")) as accounts:
        accounts.execute("CREATE TABLE kept(x)")
    write_backup(local_site.site, local_site.site.folder / "monday.zip")
    assert local_site.run("backup", "data/tuesday.zip").returncode == 0
    with ZipFile(local_site.site.folder / "tuesday.zip") as archive:
        assert "accounts.sqlite" in archive.namelist()
        assert "monday.zip" not in archive.namelist()
    with pytest.raises(BowuError, match="is not a backup"):
        write_backup(local_site.site, local_site.site.store_path)


def newer_store(files, manifest):
    store = files["bowu.sqlite"]
    files["bowu.sqlite"] = store[:60] + (99).to_bytes(4) + store[64:]  # The header's user_version.


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda files, manifest: manifest.update(format=2), "backup format 2"),
        (newer_store, "store format 99"),
        (lambda files, _: files.update({"../outside.txt": b"x"}), "outside the data folder"),
        (lambda files, _: files.update({"bowu.sqlite": b"x" * 4096}), "damaged"),
        (lambda files, _: files.pop("bowu.sqlite"), "holds no bowu.sqlite"),
    ],
)
def test_an_unusable_backup_changes_nothing(original, local_site, change, said):
    local_site.file("data/site.toml", "")
    source = rewritten(original.backup, local_site.folder / "odd.zip", change)
    with pytest.raises(BowuError, match=said):
        restore_backup(local_site.site, source, replace=True)
    assert [path.name for path in local_site.site.folder.iterdir()] == ["site.toml"]


def test_a_backup_cut_short_or_with_a_flipped_byte_is_refused(original, local_site):
    whole = original.backup.read_bytes()
    for content in (whole[:-200], whole[:300] + bytes([whole[300] ^ 1]) + whole[301:], b"text"):
        with pytest.raises(BowuError, match="damaged"):
            restore_backup(local_site.site, local_site.file("bad.zip", content))
    assert not local_site.site.store_path.exists()
