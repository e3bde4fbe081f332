"""What is installed holds all that the portal needs."""

import subprocess
import sys
import zipfile

from tests.needs import ROOT


def test_a_wheel_holds_every_file_of_the_package_and_runs_from_another_folder(local_site):
    folder = local_site.folder
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(folder / "installed")
        packed = set(wheel.namelist())
    source = ROOT / "src"
    files = (path for path in source.rglob("*") if path.is_file() and path.suffix != ".pyc")
    assert {path.relative_to(source).as_posix() for path in files} <= packed

    installed = {"PYTHONPATH": str(folder / "installed")}
    where = [sys.executable, "-c", "import bowu; print(bowu.__file__)"]
    environment = local_site.process_environment(**installed)
    assert subprocess.check_output(where, env=environment, text=True).startswith(str(folder))
    assert local_site.run("demo", "--no-serve", **installed).returncode == 0
    assert "青帶鳳蝶" in local_site.run("search", "青带凤蝶", **installed).stdout
