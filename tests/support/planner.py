"""The planner's page in a real browser, watched for console errors, outside requests and accessibility."""

import re
from pathlib import Path

from playwright.sync_api import expect

from service.bundled import example_path
from tests.support.service_client import PATIENCE_SECONDS

ROOT = Path(__file__).parents[2]
SCRIPTS = ROOT / "service" / "page" / "static" / "js"
AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"
REGION = example_path("region.json")
ARRESTS = example_path("arrests.csv")

PHONE = {"viewport": {"width": 375, "height": 667}, "has_touch": True, "is_mobile": True}
# Words that are split over two lines, and whatever is wider than the screen.
BROKEN = r"""() => {
  const found = document.documentElement.scrollWidth > 375 ? ["the page scrolls sideways"] : [];
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    for (const word of texts.currentNode.data.matchAll(/\p{L}+/gu)) {
      const range = new Range();
      range.setStart(texts.currentNode, word.index);
      range.setEnd(texts.currentNode, word.index + word[0].length);
      if (range.getClientRects().length > 1) found.push(word[0]);
    }
  }
  return found;
}"""
# All of the default rules, which include the best practices.
VIOLATIONS = """async () => {
  const {violations} = await axe.run({resultTypes: ["violations"]});
  return violations.flatMap(({id, nodes}) => nodes.map(at => `${id} ${at.target} ${at.failureSummary}`));
}"""

expect.set_options(timeout=PATIENCE_SECONDS * 1000)


class Planner:
    """One officer's browser. `refusals` are the statuses or network errors that the test provokes."""

    def __init__(self, browser, service, at=None, **options):
        self.service = service
        self.context = browser.new_context(**{"locale": "en-GB", "timezone_id": "America/Santiago"} | options)
        self.context.set_default_timeout(PATIENCE_SECONDS * 1000)
        self.page = self.context.new_page()
        self.refusals, self.also_visits = set(), service.url
        self.lacks_axe = False
        self._violations = []
        self._errors = []
        self._requests = []
        self.page.on("console", lambda line: line.type == "error" and self._errors.append(line.text))
        self.page.on("pageerror", lambda error: self._errors.append(error.stack))
        self.page.on("request", lambda request: self._requests.append(request.url))
        self.page.goto(at or service.url)
        self.settle()

    def close(self):
        self.context.close()
        provoked = [f"Failed to load resource: .*{refusal}" for refusal in self.refusals]
        assert [error for error in self._errors if not any(re.match(each, error) for each in provoked)] == []
        inside = (f"{self.service.url}/", f"blob:{self.service.url}/", "data:", f"{self.also_visits}/")
        assert [url for url in self._requests if not url.startswith(inside)] == []
        assert not self._violations, "\n".join(self._violations)

    def audit(self, screen):
        """Has axe look at what is shown, for `close` to judge. `screen` is as in test_accessibility.py."""
        self.lacks_axe = not AXE.exists()
        if not self.lacks_axe:
            self._violations += [f"{screen}: {each}" for each in self.violations()]

    def violations(self):
        self.settle()
        if not self.page.evaluate("() => Boolean(window.axe)"):
            # The Content-Security-Policy would refuse it as a script.
            self.page.evaluate("() => {" + AXE.read_text(encoding="utf-8") + "}")
        return self.page.evaluate(VIOLATIONS)

    def settle(self):
        """Waits until nothing is loading and no job is under way."""
        calm = "body:has(#title):not(:has(.job, .loading, [aria-busy=true]))"
        self.page.wait_for_function("calm => document.querySelector(calm)", arg=calm, polling=25)

    def reload(self):
        self.page.reload()
        self.settle()

    def go(self, step):
        self.page.locator(f'header a[href="#{step}"]').click()
        self.settle()

    def button(self, name, within="#panel"):
        """The button whose name holds this text."""
        return self.page.locator(within).get_by_role("button", name=name)

    def press(self, name, within="#panel"):
        self.button(name, within).click()
        self.settle()

    def field(self, label):
        return self.page.get_by_label(label, exact=True)

    def choose_file(self, label, content, name="file.csv"):
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
        self.page.get_by_label(label).set_input_files(file)
        self.settle()

    def shows(self, text, within="#panel"):
        expect(self.page.locator(within)).to_contain_text(text)

    def text(self):
        return self.page.locator("#content").inner_text()

    def load_region(self, content=None):
        self.go("region")
        self.choose_file("Load a region file", content or REGION.read_bytes(), "region.json")

    def open_example(self):
        self.go("region")
        self.press("Open the example")

    def sent(self, path, name, within="#panel"):
        """The JSON that pressing a button leads the page to post to this path."""
        with self.page.expect_request(lambda sent: sent.method == "POST" and sent.url.endswith(path)) as seen:
            self.press(name, within)
        return seen.value.post_data_json

    def solve(self):
        """The game that was posted."""
        self.go("patrols")
        return self.sent("/v1/games", "Make the plan")

    def begin_rule(self, kind, posts=(), days=(), pair=None):
        """Posts are pointed at on the map."""
        self.press("Add a rule")
        self.field("Kind of rule").select_option(label=kind)
        for post in posts:
            self.page.locator(f"#map-post-{post}").click()
        for day in days:
            self.button(re.compile(f"^{day}$"), ".new-rule").click()
        if pair:
            self.field("For which pair").select_option(label=pair)

    def add_rule(self, kind, posts=(), days=(), pair=None):
        self.begin_rule(kind, posts, days, pair)
        self.press("Add this rule")

    def publish(self, revision):
        self.press(re.compile("^Publish$"))
        self.shows(f"Revision {revision} is in force.")

    def download(self, format_name):
        with self.page.expect_download() as started:
            self.press(f"Download: {format_name}")
        return started.value.path().read_bytes()

    def table(self, selector):
        """The text of its cells, row by row."""
        script = "rows => rows.map(row => [...row.cells].map(cell => cell.textContent))"
        return self.page.locator(f"{selector} tbody tr").evaluate_all(script)
