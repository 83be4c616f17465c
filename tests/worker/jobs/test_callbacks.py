import pytest

from worker.jobs.callbacks import is_listed

HOSTS = ("dispatch.example", "archive.example:8443", "[::1]")


@pytest.mark.parametrize(
    ("url", "listed"),
    [
        ("https://dispatch.example/hook?token=1", True),
        ("http://DISPATCH.example:81/", True),
        ("https://archive.example:8443/", True),
        ("http://[::1]:9000/", True),
        ("https://archive.example/", False),
        ("https://old.dispatch.example/", False),
        ("https://user:password@dispatch.example/", False),
        ("ftp://dispatch.example/", False),
        ("dispatch.example/hook", False),
        ("http://dispatch.example:99999/", False),
        ("http://dispatch.example:port/", False),
        ("https://dispatch.example/a\nb", False),
        ("https://dispatch.example/\ud800", False),
        ("https://dispatch.example/" + "x" * 2_000, False),
    ],
    ids=lambda value: ascii(value)[:50],
)
def test_only_a_listed_host_and_port_pass(url, listed):
    assert is_listed(url, HOSTS) is listed
