from service.request_counts import BUCKETS, ROWS, RequestCounts

LABELS = ("GET", "/v1/games/<game_id>", "200")


def test_a_time_falls_in_the_first_bucket_that_holds_it():
    counts = RequestCounts()
    for seconds in (0, BUCKETS[0], BUCKETS[0] * 1.01, 1000):
        counts.add(LABELS, seconds)
    [(labels, seconds, buckets)] = counts.read()
    assert (labels, round(seconds)) == (LABELS, 1000)
    assert buckets == [2, 1, *[0] * (len(BUCKETS) - 3), 1]


def test_a_table_is_taken_over_and_a_full_one_fails_no_request():
    counts = RequestCounts(2)
    for table in (1, 0, None, 1):
        counts.write_to(table)
        counts.add(LABELS, 1)
    assert [seconds for _, seconds, _ in counts.read()] == [1, 2]

    counts.write_to(0)
    for row in range(ROWS + 1):
        counts.add(("GET", f"/{row}", "200"), 0)
    assert len(list(counts.read())) == ROWS + 1
