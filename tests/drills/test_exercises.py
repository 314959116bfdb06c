from datetime import timedelta

import pytest

from assistant.drills.past_drills import results


def stored(team):
    return results(team.database, team.clock() - timedelta(days=1))


def test_the_caller_gives_a_fact_only_when_asked(team):
    opening = team.say("exercice ronflement")
    assert "ronfle" in opening
    assert not any(hidden in opening for hidden in ("Jardins", "réagit", "arrêt"))
    answer = team.say("Vous êtes où ?")
    assert "12 rue des Jardins" in answer
    assert "réagit" not in answer
    assert "ne comprends pas" in team.say("Aimez-vous les huîtres ?")


def test_a_string_of_keywords_does_not_empty_the_caller(team):
    assert "une question à la fois" in team.say("exercice feu-cuisine", "adresse étage immeuble coincé digicode âge")
    assert "2580" not in team.say("fin")


def test_the_debrief_shows_what_was_asked_and_missed_with_times_and_the_rule(team):
    team.say("exercice ronflement")
    team.wait(10)
    team.say("Il est conscient ? Il respire ?")
    team.wait(20)
    debrief = team.say("Mettez-le sur le côté.", "nature malaise, départ 2111", "fin")
    for line in (
        "✓ Conscience (10\u00a0s)",
        "✗ Respiration normale (oubliée)",
        "✗ Adresse (oubliée)",
        "≈ Départ : 2111 Inconscience aggravée. Réponse de la doctrine : 2110",
        "Règle : Arrêt cardiaque (cardiac_arrest)",
        "Départ annoncé en 30\u00a0s",
        "✗ Dangereux ici : Si elle respire normalement",
        "À retenir",
    ):
        assert line in debrief
    (result,) = stored(team)
    assert (result.mark, result.seconds_to_departure, result.trainees) == (43, 30, ["alpha"])


@pytest.mark.parametrize(
    "named",
    [
        "C04.02.01 3340",
        "nature c040201. départ 3340",
        "Nature : feu d'habitation, départ : feu d'appartement",
        "nature C04.02.01; j'engage FPT, EPA, VSAB et CDG",
    ],
)
def test_ways_of_naming_the_nature_and_the_departure(named, team):
    debrief = team.say("exercice feu-cuisine", named, "fin")
    assert "✓ Nature" in debrief
    assert "✓ Départ : 3340" in debrief


def test_a_code_that_does_not_exist_is_refused(team):
    assert "introuvable" in team.say("exercice feu-cuisine", "départ 9999")
    assert "n’existe pas" in team.say("nature C77.01.01")
    assert "Noté" not in team.say("J'envoie les secours.")


def test_an_instruction_that_is_denied_is_not_given(team):
    assert "✗ Allongez la personne sur le dos" in team.say("exercice ronflement", "Surtout pas de massage.", "fin")
    assert "Dangereux" not in team.say("exercice fumee-palier", "Ne sortez pas !", "fin")
    assert "Dangereux" in team.say("exercice fumee-palier", "Sortez vite, vous êtes à quel étage ?", "fin")


def test_a_team_shares_a_multi_site_attack(team):
    team.say("exercice multi-sites", "Fuyez, sinon cachez-vous. Vous êtes où ?", "nature attentat, départ GRE")
    assert team.wait(59) == ""
    assert "L’appel 2 sonne" in team.wait(1)
    assert team.wait(5) == ""
    assert "Ici le CIC" in team.say("appel 2", by="bravo")
    assert "parvis de la gare" in team.say("adresse ?", by="bravo")
    assert "salle des Docks" in team.say("adresse ?")
    team.say("Je préviens l'officier CODIS", by="bravo")
    assert "véhicule suspect" in team.say("suite")
    debrief = team.say("+8 UA", "fin exercice")
    for line in (
        "Décroché en 5\u00a0s",
        "✓ Prévenir immédiatement",
        "✗ Appel non décroché",
        "✓ UA : 8",
        "✗ UR : 0 au lieu",
    ):
        assert line in debrief
    assert stored(team)[0].trainees == ["alpha", "bravo"]


def test_where_nobody_polls_an_inject_comes_with_the_next_reply(team):
    team.say("exercice car-scolaire")
    team.clock.wait(130)
    assert "Premier bilan" in team.say("Combien de blessés ?")
    assert "L’exercice continue" in team.say("fin")
    assert "Débriefing" in team.say("fin")


def test_a_question_on_the_plan_is_answered_during_a_drill(team):
    assert "Source" in team.say("exercice fusillade", "que fait le DSM ?")


def test_a_drill_left_alone_ends_unmarked(team):
    team.say("exercice noyade")
    assert "déjà en cours" in team.say("exercice", by="bravo")
    assert "Non noté" in team.wait(31 * 60)
    assert not team.exercises.is_running("room")
    assert stored(team) == []
