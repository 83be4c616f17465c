import re

from click.testing import CliRunner

from service.cli import main
from service.cli.licences import CARRIED, needed_packages
from tests.support.manual import page_text


def printed(*options):
    result = CliRunner().invoke(main, ["licences", *options])
    assert result.exit_code == 0, result.output
    return result.stdout


def test_the_manual_has_the_notice_of_what_is_installed():
    assert page_text("third-party.md") == printed(), "Run make notices."


def test_it_has_what_ronda_needs_however_indirectly_and_no_development_tool():
    names = needed_packages().keys()
    assert {"mip", "cbcbox", "redis", "kombu", *CARRIED} <= names
    assert not {"ronda", "pytest", "playwright"} & names


def test_the_packages_with_terms_are_named_with_them():
    notice = printed()
    for package, terms in (
        ("cbcbox", "EPL"),
        ("mip", "Eclipse"),
        ("python-bidi", "LGPL"),
        ("pymupdf-fonts", "OFL"),
    ):
        assert re.search(rf"^\| {package} \| \S+ \| [^|]*{terms}", notice, re.MULTILINE)


def test_the_full_notice_has_their_texts():
    texts = printed("--full").split("\n## ")
    assert any(text.startswith("python-bidi:") and "GNU LESSER GENERAL PUBLIC" in text for text in texts)
    assert any(text.startswith("pymupdf-fonts:") and "OPEN FONT LICENSE" in text.upper() for text in texts)
