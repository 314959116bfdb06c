import re

MESSAGES, RESULTS = "/exercices/messages", "/exercices/resultats"


def say(client, *messages, room="commune"):
    for text in messages:
        assert client.post(MESSAGES, params={"salle": room}, json={"text": text}).status_code == 204
    return client.get(MESSAGES, params={"salle": room}).json()


def test_a_result_is_for_its_trainees_and_for_supervisors(taker, supervisor, client_of):
    say(taker, "exercice ascenseur", "départ 2710", "fin")
    debrief = re.search(rf"{RESULTS}/\w+", supervisor.get(RESULTS).text)[0]
    other = client_of("operateur2")
    assert [client.get(debrief).status_code for client in (taker, supervisor, other)] == [200, 200, 403]
    assert "Ascenseur" in supervisor.get(RESULTS, params={"stagiaire": "operateur"}).text
    assert "Ascenseur" not in supervisor.get(RESULTS, params={"stagiaire": "operateur2"}).text
    assert "Ascenseur" not in other.get(RESULTS, params={"stagiaire": "operateur"}).text


def test_the_room_never_holds_a_call(taker, calls):
    assert "Aucun exercice" in say(taker, "fusillade à la gare")["posts"][-1]["text"]
    assert calls.open_calls("operateur") == []


def test_rooms_are_apart_and_a_word_to_the_team_gets_no_answer(taker):
    assert [post["author"] for post in say(taker, "@tous prêts ?", room="Équipe B")["posts"]] == ["operateur"]
    assert len(say(taker, room="equipe-b")["posts"]) == 1
    assert say(taker)["posts"] == []


def test_what_does_not_exist_is_not_found(taker, anonymous):
    assert {taker.get(path).status_code for path in (f"{RESULTS}/x", "/exercices/bilans/x%00")} == {404}
    assert anonymous.get(MESSAGES).status_code == 401
