"""The planner's pages name the page's controls as the page does, and their sample files can be read."""

import re

import pytest

from tests.support.manual import DOCS, ROOT, blocks, page_text

PAGES = sorted(f"planner/{path.name}" for path in (DOCS / "planner").glob("*.md"))

# The labels that the page puts together, with the texts that it makes them from.
COMPOSED = {
    "Next: Arrests": {"Next: ${step}", "Arrests"},
    "Next: Patrols": {"Next: ${step}", "Patrols"},
    "Next: Schedule": {"Next: ${step}", "Schedule"},
    "Tick all 3 labels": {"Tick all ${many} labels"},
    "Gain from one crossing: Drugs": {"Gain from one crossing"},
    "Crossroads + Valley": set(),  # two of the tutorial's precincts; tests/page unticks it
}


@pytest.fixture(scope="module")
def english():
    topics = (
        path.read_text(encoding="utf-8") for path in (ROOT / "service/page/static/js/texts").glob("*.js")
    )
    parts = (re.search(r"^export const en = .*?^};", topic, re.MULTILINE | re.DOTALL) for topic in topics)
    return {text for part in parts if part for _, text in re.findall(r"([\"`])(.*?)\1", part[0])}


@pytest.mark.parametrize("page", PAGES)
def test_what_is_in_bold_is_a_text_of_the_english_page(page, english):
    labels = re.findall(r"\*\*(.+?)\*\*", " ".join(page_text(page).split()))
    assert [label for label in labels if not COMPOSED.get(label, {label}) <= english] == []


def test_the_sample_files_are_read_whole(client):
    [posts], [arrests, log] = (blocks(f"planner/{name}.md", "csv") for name in ("files", "arrests"))
    layer = client.post("/v1/layers?kind=posts", content=posts).raise_for_status().json()
    set_id = client.run("/v1/incident-sets", content=arrests)["incident_set_id"]
    assert client.read(f"/v1/incident-sets/{set_id}")["rows_accepted"] == 2

    files = {"layer_ids": [layer["id"]], "incident_set_ids": [set_id]}
    region = client.post("/v1/regions/proposals", json=files).raise_for_status().json()["region"]
    assert [(post["id"], post["precinct"], post["visibility_km"]) for post in region["targets"]] == [
        ("N1", "North Gate", 4),
        ("N4", "Crossroads", 6),
    ]

    region_id = client.post("/v1/regions", json=region).raise_for_status().json()["id"]
    read = client.post(f"/v1/patrol-logs?region_id={region_id}", content=log).raise_for_status().json()
    assert (read["watches"], read["findings"], read["warnings"]) == (2, 2, [])
