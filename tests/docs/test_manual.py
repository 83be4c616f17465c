"""What holds for the whole manual, and the pages that all its readers share."""

import re

import click
import pytest

from service.cli import main
from tests.support.auditing import coverage_of
from tests.support.evaluating import evaluated
from tests.support.manual import DOCS, ROOT, blocks, page_text
from tests.support.small_games import build, solved

PAGES = [ROOT / "README.md", ROOT / "examples" / "README.md", *sorted(DOCS.rglob("*.md"))]
EVERY_PAGE = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
RUN_BY_THEIR_OWN_TESTS = ("integrator", "operator")


def links(page):
    return re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))


def prose(page):
    return re.sub(r"```.*?```|`[^`]*`|\]\([^)]*\)", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


def commands(command=main, name="ronda"):
    yield name, command
    if isinstance(command, click.Group):
        context = click.Context(command)
        for inner in command.list_commands(context):
            yield from commands(command.get_command(context, inner), f"{name} {inner}")


@EVERY_PAGE
def test_every_link_leads_somewhere(page):
    for path, anchor in links(page):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in headings]


def test_every_page_and_picture_is_linked_to():
    linked = {(page.parent / path).resolve() for page in PAGES for path, _ in links(page)}
    assert {path for path in DOCS.rglob("*") if path.is_file()} - linked == set()


@EVERY_PAGE
def test_one_word_is_used_for_one_thing(page):
    others = r"stations?|action areas?|pairings?|lotter(?:y|ies)|floors?|tolerances?" + "|λ|clusters?" * (
        page.parent.name == "planner"
    )
    assert re.findall(rf"\b(?:{others})\b", prose(page), re.IGNORECASE) == []


def test_commands_are_shown_only_where_a_test_runs_them():
    showing = {page for page in PAGES if re.search(r"```(sh|bash|shell|console)", page.read_text())}
    assert {page for page in showing if page.parent.name not in RUN_BY_THEIR_OWN_TESTS} == {
        ROOT / "README.md"
    }
    [shown] = blocks("../README.md")
    # tests/packaging runs the first, and the second cannot run itself.
    assert re.findall(r"^(.*?) +#", shown, re.MULTILINE) == ["make run", "make test"]
    assert re.search(r"^make test ", (ROOT / ".ci" / "run").read_text(), re.MULTILINE)


def test_every_command_that_the_manual_names_exists():
    text = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)
    known = dict(commands())
    assert set(re.findall(r"`(ronda(?: [a-z]+)*)[ `]", text)) <= known.keys()
    flags = {flag for command in known.values() for option in command.params for flag in option.opts}
    assert set(re.findall(r"`(--[a-z-]+)", text)) <= flags | {"--help"}
    targets = re.search(r"^\.PHONY: (.*)", (ROOT / "Makefile").read_text(), re.MULTILINE)[1].split()
    assert set(re.findall(r"`make ([a-z-]+)", text)) <= set(targets)
    scripts = {path.stem for path in (ROOT / "benchmarks").glob("*.py")}
    assert set(re.findall(r"benchmarks[./](\w+)", text)) <= scripts


def test_help_describes_every_command_and_option():
    described = [(name, command.help) for name, command in commands()]
    for name, command in commands():
        options = (option for option in command.params if isinstance(option, click.Option))
        described += [(f"{name} {option.opts[0]}", option.help) for option in options]
    assert [name for name, text in described if not text] == []


def test_the_losses_at_the_pass_and_the_river_are_those_that_ronda_finds():
    game = build({"pass": "A", "river": "B"}, ["AB"], 1, {"pass": (0, -30, 0, 30), "river": (0, -20, 0, 20)})

    def loss(at_the_pass):
        shares = {"pass": at_the_pass, "river": 1 - at_the_pass}
        coverage = [{"target": post, "probability": share} for post, share in shares.items()]
        return -evaluated(game, coverage=coverage)["plan"]["defender_value"]

    solution, _ = solved(game)
    assert coverage_of(solution) == pytest.approx([3 / 5, 2 / 5])
    told = [int(each) for each in re.findall(r"\| (\d+) \|$", page_text("concepts.md"), re.MULTILINE)]
    # A smuggler who knows the pattern crosses on a night when the pass has no cover.
    assert told == pytest.approx([loss(1), loss(0), loss(1 / 2), -solution["defender_value"]])
