"""Sites and a browser. A fixture that takes `engine_name` runs its tests on both engines."""

import pytest

from bowu.analyzers.wordlists import use_site_lists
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
def loaded_once(tmp_path_factory):
    """Keeps a site for each engine, where pytest would load it again at each change of engine."""
    kept = {}

    def site_for(load, elasticsearch):
        key = load, elasticsearch is None
        if key not in kept:
            made = TrialSite(tmp_path_factory.mktemp("loaded"), elasticsearch)
            load(made)
            kept[key] = made
        return kept[key]

    yield site_for
    for each in kept.values():
        each.close()


def _load_examples(site):
    site.report = site.load(*(needs.shared(f"examples/{name}") for name in EXAMPLES))


def _load_demo(site):
    load_samples(site.site)


@pytest.fixture(scope="session")
def examples(loaded_once, elasticsearch_options):
    """The three example files, on each engine. Do not change it."""
    return loaded_once(_load_examples, elasticsearch_options())


@pytest.fixture(scope="session")
def demo(loaded_once, elasticsearch_options):
    """The samples, on each engine. Do not change it."""
    return loaded_once(_load_demo, elasticsearch_options())


@pytest.fixture(scope="session")
def local_demo(loaded_once):
    """The samples on Tantivy. Do not change it."""
    return loaded_once(_load_demo, None)


@pytest.fixture(scope="session")
def demo_url(local_demo):
    with local_demo.serving() as address:
        yield address


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    program = needs.program("chromium", "chromium-browser", "google-chrome")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=program, args=quiet)
        yield launched
        launched.close()


@pytest.fixture
def open_page(browser):
    """Opens pages that reach loopback alone, and fails the test on a script or policy error."""
    contexts, faults = [], []

    def open_(viewport=DESKTOP, **options):
        contexts.append(context := browser.new_context(viewport=viewport, **options))
        context.set_default_timeout(60_000)
        elsewhere = lambda url: url.startswith("http") and "://127.0.0.1" not in url  # noqa: E731
        context.route(elsewhere, lambda route: route.abort())
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda m: "Content Security" in m.text and faults.append(m.text))
        return page

    yield open_
    for context in contexts:
        context.close()
    assert not faults
