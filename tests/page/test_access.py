"""The first visit after `make run`, and then the same service behind keys."""

import subprocess

import pytest
from playwright.sync_api import expect

from tests.support.service_processes import RONDA, Service, environment

pytestmark = pytest.mark.browser


def create_key(service, *arguments):
    command = [*RONDA, "keys", "create", *arguments, "--data-dir", service.data_dir]
    return subprocess.run(
        command, env=environment(), capture_output=True, text=True, check=True
    ).stdout.strip()


def sign_in(officer, key):
    officer.refusals = {401}
    officer.field("Access key").fill(key)
    officer.press("Sign in")


def test_it_opens_on_the_example_and_asks_for_a_key_once_there_is_one(visit, tmp_path):
    with Service(tmp_path, "--example") as service:
        first = visit(service, locale="es-CL", viewport={"width": 820, "height": 1180}, has_touch=True)
        first.shows("Dónde está el riesgo")
        expect(first.page.locator(".post-badge")).to_have_count(10)
        first.page.locator("#map-post-T8").tap()
        first.shows("Caquena", "#selected")
        assert first.page.evaluate("document.documentElement.scrollWidth") == 820

        planner_key = create_key(service, "planning-office", "--role", "planner")
        reader_key = create_key(service, "luis", "--role", "reader", "--precinct", "visviri")
        planner = visit(service)
        sign_in(planner, "wrong ñ")
        planner.shows("That key was not accepted")
        planner.audit("key")
        sign_in(planner, planner_key)
        planner.go("saved")
        planner.press("Open", '[aria-label="Schedules"]')
        everyone = planner.table(".duties")
        assert len(everyone) == 6
        assert planner_key not in planner.page.evaluate("JSON.stringify(localStorage)")

        planner.press("Sign out", "header")
        reader = planner  # at the same desk
        sign_in(reader, reader_key)
        reader.reload()
        assert reader.page.locator("nav a").all_inner_texts() == ["My shifts"]
        assert reader.table(".duties") == [row for row in everyone if "Visviri" in row[2]]
        assert len(reader.download("CSV").splitlines()) == 1 + 2
        reader.page.goto(f"{service.url}/#risk")
        reader.shows("Night patrols: Visviri")
        reader.audit("schedule, a reader's")
        reader.go("saved")
        reader.press("Open")
        reader.shows("Night patrols: Visviri")
