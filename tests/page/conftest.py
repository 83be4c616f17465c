import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.planner import Planner
from tests.support.service_games import SCRIPTED_SOLVER
from tests.support.service_keys import GuardedService
from tests.support.service_processes import Service, left_out, required_program

NO_EMULATED_GPU = ["--disable-gpu", "--disable-software-rasterizer"]  # which only costs time


@pytest.fixture(scope="session")
def chromium():
    """The headless shell is the same engine without the browser's own windows, and takes less to run."""
    return required_program(
        os.environ.get("CHROMIUM") or shutil.which("chromium-headless-shell") or "chromium"
    )


# By module, since Playwright keeps an event loop running, which other tests must not inherit.
@pytest.fixture(scope="module")
def browser(chromium):
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=chromium, args=NO_EMULATED_GPU) as launched,
    ):
        yield launched


@pytest.fixture(scope="session")
def page_service(chromium, tmp_path_factory):
    """Apart from other tests' service, because a first visit opens the newest estimate, whoever made it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", SCRIPTED_SOLVER["PYTHONPATH"])
        started = Service(tmp_path_factory.mktemp("page"))
    with started:
        yield started


@pytest.fixture
def visit(browser):
    """Opens a service's page in a fresh browser profile, and checks console, requests and audits after."""
    visits = []

    def opened(service, **options):
        visits.append(Planner(browser, service, **options))
        return visits[-1]

    yield opened
    for each in visits:
        each.close()
    if any(each.lacks_axe for each in visits):
        left_out("axe-core is not installed, so accessibility was not checked")


@pytest.fixture
def planner(visit, page_service):
    return visit(page_service)


@pytest.fixture
def example(planner):
    planner.open_example()
    return planner


@pytest.fixture(scope="session")
def office(chromium, tmp_path_factory):
    """Its own service, since a first visit opens on whichever sector has orders."""
    with GuardedService(tmp_path_factory.mktemp("routine")) as running:
        yield running


@pytest.fixture
def _no_sectors_left(office):
    yield
    for sector in office.client.read("/v1/sectors")["items"]:
        office.client.delete(f"/v1/sectors/{sector['id']}")


@pytest.fixture
def signed_in(visit, office):
    def opened(key, service=office, **options):
        officer = visit(service, **options)
        officer.refusals = {401}
        officer.page.locator("#key").fill(key)
        officer.page.keyboard.press("Enter")
        expect(officer.page.locator("#key")).to_have_count(0)
        officer.settle()
        return officer

    return opened
