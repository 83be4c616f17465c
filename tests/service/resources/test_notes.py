from tests.support.sectors import weekly_game
from tests.support.service_client import bearer, problem


def test_planners_see_who_made_a_schedule_and_its_note_and_readers_do_not(guarded):
    client = guarded.client
    game_id = client.run("/v1/games", weekly_game())["game_id"]
    listed = f"/v1/games/{game_id}/schedules"
    note = f"/v1/schedules/{client.run(listed)['schedule_id']}/note"
    assert client.put(note, json={"note": " Sin domingos ñ "}).status_code == 204
    assert {"author": "chief", "note": "Sin domingos ñ"}.items() <= client.read(listed)["items"][0].items()

    reader = bearer(guarded.create_key("reader"))
    for path in (listed, "/v1/schedules"):
        assert not {"author", "note"} & client.get(path, headers=reader).json()["items"][0].keys()
    problem(client.put(note, json={"note": "x"}, headers=reader), 403)

    client.put(note, json={"note": ""})
    assert "note" not in client.read(listed)["items"][0]
    client.delete(f"/v1/games/{game_id}")
    problem(client.put(note, json={"note": "x"}), 404)
