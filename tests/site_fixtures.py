"""Sites and a browser. A fixture that takes `engine_name` runs its tests on both engines."""

import shutil
from contextlib import closing
from functools import partial

import pytest

from bowu.analyzers.wordlists import use_site_lists
from bowu.indexer.publishing.catching_up import catch_up
from bowu.portal.upkeep.samples import load_samples
from tests import needs
from tests.sites import TrialSite

EXAMPLES = ("butterfly.xml", "insect-specimens.csv", "lanyu-images.xlsx")
PHONE, DESKTOP = {"width": 360, "height": 740}, {"width": 1280, "height": 900}


@pytest.fixture(scope="session")
def make_site(tmp_path_factory, elasticsearch_options):
    """Makes empty sites on the engine under test, for fixtures of any scope."""
    made = []

    def make():
        made.append(TrialSite(tmp_path_factory.mktemp("site"), elasticsearch_options()))
        return made[-1]

    yield make
    for each in made:
        each.close()


@pytest.fixture
def site(make_site):
    """An empty site, on each engine."""
    made = make_site()
    yield made
    made.close()
    use_site_lists({})


@pytest.fixture
def local_site(tmp_path):
    """An empty site on Tantivy, for what does not depend on the engine."""
    made = TrialSite(tmp_path)
    yield made
    made.close()
    use_site_lists({})


@pytest.fixture(scope="session")
def sample_data(tmp_path_factory):
    """A data folder with the samples, which is far quicker to copy than to load."""
    with closing(TrialSite(tmp_path_factory.mktemp("samples"))) as made:
        load_samples(made.site)
    return made.site.folder


@pytest.fixture(scope="session")
def loaded_once(tmp_path_factory):
    """Keeps a site for each engine, where pytest would load it again at each change of engine."""
    kept = {}

    def site_for(name, elasticsearch, load):
        key = name, elasticsearch is None
        if key not in kept:
            made = TrialSite(tmp_path_factory.mktemp(name), elasticsearch)
            load(made)
            kept[key] = made
        return kept[key]

    yield site_for
    for each in kept.values():
        each.close()


def copy_into(site, data):
    shutil.copytree(data, site.site.folder)
    with site.site.writing() as store:
        catch_up(site.site, store)  # Elasticsearch's index is not in the folder.


def _load_examples(site):
    site.report = site.load(*(needs.shared(f"examples/{name}") for name in EXAMPLES))


@pytest.fixture(scope="session")
def examples(loaded_once, elasticsearch_options):
    """The three example files, on each engine. Do not change it."""
    return loaded_once("examples", elasticsearch_options(), _load_examples)


@pytest.fixture(scope="session")
def demo(loaded_once, elasticsearch_options, sample_data):
    """The samples, on each engine. Do not change it."""
    return loaded_once("demo", elasticsearch_options(), partial(copy_into, data=sample_data))


@pytest.fixture(scope="session")
def local_demo(loaded_once, sample_data):
    """The samples on Tantivy. Do not change it."""
    return loaded_once("demo", None, partial(copy_into, data=sample_data))


@pytest.fixture
def own_demo(local_site, sample_data):
    """The samples on Tantivy, for a test to change."""
    copy_into(local_site, sample_data)
    return local_site


@pytest.fixture(scope="session")
def demo_url(local_demo):
    with local_demo.serving() as address:
        yield address


@pytest.fixture(scope="session")
def browser():
    """A Chromium that reaches no host but 127.0.0.1."""
    from playwright.sync_api import sync_playwright

    program = needs.program("chromium", "chromium-browser", "google-chrome")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
    loopback = ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=program, args=quiet + loopback)
        yield launched
        launched.close()


@pytest.fixture
def open_page(browser):
    """Opens pages, and fails the test on a script or policy error."""
    contexts, faults = [], []

    def open_(viewport=DESKTOP, **options):
        contexts.append(context := browser.new_context(viewport=viewport, **options))
        context.set_default_timeout(60_000)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda m: "Content Security" in m.text and faults.append(m.text))
        return page

    yield open_
    for context in contexts:
        context.close()
    assert not faults
