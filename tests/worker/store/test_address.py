import pytest

from worker.store.address import parse_address


@pytest.mark.parametrize(
    ("url", "options"),
    [
        ("redis://", {"host": "localhost", "port": 6379, "db": 0}),
        ("redis://[::1]:7000/2?db=3", {"host": "::1", "port": 7000, "db": 3}),
        ("redis://:a%2Fb@c@h/1/", {"host": "h", "port": 6379, "db": 1, "password": "a/b@c"}),
        ("unix://me:pw@/a%20b/s?db=2", {"path": "/a b/s", "db": 2, "username": "me", "password": "pw"}),
        (
            "rediss://h?ssl_check_hostname=no",
            {"host": "h", "port": 6379, "db": 0, "ssl_check_hostname": False},
        ),
    ],
)
def test_a_url_gives_a_connection_its_options(url, options):
    assert parse_address(url).options == options


def test_sentinels_have_a_login_of_their_own():
    address = parse_address("rediss+sentinel://:pw@a,[::1]:5000/main/4?sentinel_password=other")
    assert (address.tls, address.sentinels) == (True, (("a", 26379), ("::1", 5000)))
    assert (address.primary_name, address.options) == ("main", {"db": 4, "password": "pw"})
    assert address.sentinel_login == {"password": "other"}


@pytest.mark.parametrize(
    ("url", "words"),
    [
        ("redis://:hush@h?socket_timout=1", "the option socket_timout"),
        ("redis://:hush@h?socket_timeout=0", "socket_timeout, which must be a number of seconds"),
        ("redis://:hush@h?db=three", "db, which must be a whole number"),
        ("redis://:hush@h?ssl_cert_reqs=none", "the option ssl_cert_reqs"),
        ("rediss://:hush@h?ssl_ca_certs=/no/such/file", "ssl_ca_certs, which must be a path that exists"),
        ("redis://:12?hush=1@h", "an option"),
        ("redis://:hush@h/zero", "must be redis://"),
        ("redis://:hush@a:1,b:2", "must be redis://"),
        ("redis+sentinel://:hush@a:1,b:2", "must be redis://"),
        ("unix://", "must be redis://"),
        ("http://hush", "must be redis://"),
    ],
)
def test_a_fault_is_named_and_no_password_is_quoted(url, words):
    with pytest.raises(ValueError, match=words) as raised:
        parse_address(url)
    assert "hush" not in str(raised.value)
