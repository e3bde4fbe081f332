import subprocess
import sys

UNNEEDED = """argon2 av cql elasticsearch fontTools httpx ijson lxml markdown_it numpy PIL pyproj
python_calamine segno shapely tomli_w torch xlsxwriter"""


def test_the_portal_starts_without_the_libraries_that_a_search_does_not_need(local_site):
    script = "import sys, bowu.portal.app as app; app.create_app(); print(*sys.modules)"
    environment = local_site.process_environment()
    loaded = subprocess.check_output([sys.executable, "-c", script], env=environment, text=True)
    assert "tantivy" in loaded.split() and set(loaded.split()) & set(UNNEEDED.split()) == set()
