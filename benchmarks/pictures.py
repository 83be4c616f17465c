"""Retakes the manual's screenshots of the synthetic sector, into docs/images.

python -m benchmarks.pictures
"""

import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.support.planner import Planner
from tests.support.service_processes import Service

IMAGES = Path(__file__).parents[1] / "docs" / "images"


def main() -> None:
    chromium = shutil.which("chromium-headless-shell") or shutil.which("chromium")
    with (
        tempfile.TemporaryDirectory() as folder,
        Service(Path(folder), "--example-sector") as service,
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=chromium) as browser,
    ):
        planner = Planner(browser, service, viewport={"width": 1400, "height": 760})

        def take(name: str) -> None:
            planner.page.wait_for_load_state("networkidle")
            planner.page.screenshot(path=IMAGES / name, animations="disabled")

        take("orders.png")
        planner.solve()
        take("planner.png")
        planner.close()


if __name__ == "__main__":
    main()
