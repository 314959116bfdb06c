import pytest

from assistant.dialogue.operator_lines import step_patterns
from assistant.drills.answer_key import build_answer_key
from assistant.drills.library import load_library, read_scenario
from assistant.drills.phrasebook import phrasebook
from assistant.drills.random_scenarios import draw_scenario
from assistant.drills.scoring import marking_scale
from assistant.drills.trainee_messages import interpret, subjects_of
from assistant.errors import CtaError

DEPARTURES = {
    "accident-incarcere": ["1220"],
    "accouchement": ["2124"],
    "ascenseur": ["2710"],
    "avc": ["2119"],
    "bebe-etouffement": ["2112"],
    "camion-citerne": ["A140"],
    "car-scolaire": ["1570"],
    "chute-domicile": ["2330"],
    "douleur-poitrine": ["2119"],
    "explosion-gaz": ["4210"],
    "feu-cheminee": ["3310"],
    "feu-cuisine": ["3340"],
    "feu-foret": ["3510"],
    "feu-voiture": ["3120"],
    "fievre": ["NONE"],
    "fumee-palier": ["3380"],
    "fusillade": ["GRE"],
    "gare-liquide": ["GRE"],
    "hemorragie": ["2113"],
    "maux-de-tete": ["4520"],
    "motard": ["1132"],
    "multi-sites": ["GRE", "GRE", "2110"],
    "noyade": ["2610"],
    "odeur-gaz": ["4110"],
    "ronflement": ["2110"],
    "sans-reponse": ["2380"],
}
TOPIC_QUESTIONS = {"since": "Depuis quand ?", "breathing": "Il respire ?", "fire_elsewhere": "C'est chez vous ?"}

OWN = """\
title: Fumée à l’école
opening: Ça brûle dans le préau !
nature: C04.02.00
ask:
  address: 1 rue de l'École, à Néris
  building: public | C'est l'école.
  trapped: non | Tout le monde est dehors.
"""


def test_doctrine_gives_each_scenario_the_departure_it_was_written_for(scenarios, assessor):
    found = {
        name: [build_answer_key(call, assessor).departure for call in each.calls] for name, each in scenarios.items()
    }
    assert found == DEPARTURES


def perfect_messages(call, assessor):
    doctrine, key = assessor.doctrine, build_answer_key(call, assessor)
    wording = {doctrine.fact_asked_by(id): question.text for id, question in reversed(doctrine.questions.items())}
    return [
        *((wording | TOPIC_QUESTIONS)[name] for name in call.ask),
        *(key.instructions | key.checklist).values(),
        f"nature {key.nature}",
        "aucun départ" if key.departure == "NONE" else f"départ {key.departure}",
    ]


@pytest.mark.parametrize("name", [name for name in DEPARTURES if name not in ("multi-sites", "car-scolaire")])
def test_the_doctrines_own_words_earn_full_marks(name, team, scenarios, assessor):
    debrief = team.say(f"exercice {name}", *perfect_messages(scenarios[name], assessor), "fin")
    assert "100/100" in debrief, debrief


def test_drawn_scenarios_vary_and_can_be_won(team, assessor):
    drawn = [draw_scenario(assessor, seed) for seed in range(25)]
    assert len({build_answer_key(scenario, assessor).departure for scenario in drawn}) >= 12
    assert all(build_answer_key(scenario, assessor).engines for scenario in drawn)
    for seed, scenario in enumerate(drawn[:8]):
        debrief = team.say(f"exercice hasard {seed}", *perfect_messages(scenario, assessor), "fin")
        assert "100/100" in debrief, debrief


def test_every_question_of_the_doctrine_is_understood(assessor):
    doctrine = assessor.doctrine
    missed = [
        id
        for id, question in doctrine.questions.items()
        if id not in ("what", "nature") and doctrine.fact_asked_by(id) not in subjects_of(question.text, assessor)
    ]
    assert missed == []


def test_the_phrasebook_names_only_what_the_doctrine_has(assessor):
    doctrine, book = assessor.doctrine, phrasebook()
    assert all(book.label(other, doctrine) for name, entry in book.subjects.items() for other in (name, *entry.near))
    essential = {name for name, step in doctrine.steps.items() if step.essential}
    assert set(step_patterns()) == {*essential, *doctrine.attack.checklist}
    assert {id for due, others in marking_scale().contrary.items() for id in (due, *others)} <= essential


@pytest.mark.parametrize(
    ("name", "question", "answered"),
    [
        ("feu-cuisine", "vous êtes où ?", ["address"]),
        ("feu-cuisine", "c koi ladresse", ["address"]),
        ("feu-cuisine", "Maison ou appartement ?", ["building"]),
        ("feu-cuisine", "quel etage", ["floor"]),
        ("feu-cuisine", "Tout le monde est sorti ?", ["trapped"]),
        ("ronflement", "Est-ce qu'il vous répond ?", ["conscious"]),
        ("ronflement", "il respire ?", ["breathing"]),
        ("ronflement", "Son ventre se soulève ?", ["normal_breathing"]),
        ("maux-de-tete", "Vous vous chauffez comment ?", ["carbon_monoxide"]),
        ("maux-de-tete", "Quelqu'un d'autre est malade ?", ["several_victims"]),
        ("car-scolaire", "Il y a des blessés ?", ["victims"]),
        ("camion-citerne", "Il transporte quoi ?", ["dangerous_goods"]),
        ("hemorragie", "ça saigne beaucoup ?", ["severe_bleeding"]),
        ("ronflement", "Un défibrillateur à proximité ?", []),
        ("ronflement", "Mettez-le par terre", []),
        ("avc", "Elle peut sourire ?", ["stroke"]),
    ],
)
def test_a_question_in_the_trainees_words_gets_that_fact_alone(name, question, answered, scenarios, assessor):
    assert interpret(question, scenarios[name], assessor).asked == answered


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_an_instructors_scenario_is_played_as_soon_as_it_is_saved(encoding, team, home):
    (home / "drills").mkdir()
    (home / "drills" / "École.YAML").write_bytes(OWN.replace("\n", "\r\n").encode(encoding))
    assert "Fumée à l’école (ecole)" in team.say("exercices")
    assert "C'est l'école." in team.say("exercice école", "Quel type de bâtiment ?")
    assert "✓ Départ : 3410" in team.say("départ 3410", "fin")


@pytest.mark.parametrize(
    ("right", "wrong", "told"),
    [
        ("C04.02.00", "C99.00.00", "nature inconnue « C99.00.00 »"),
        ("building:", "batiment:", "« batiment » n’est ni dans facts.yml"),
        ("public |", "école |", "building prend house, flat"),
        ("non |", "bof |", "trapped prend oui ou non"),
        ("opening:", "debut:", "opening : ce champ manque"),
        ("ask:", "injects: [{after: 5}]\nask:", "soit `text`, soit `call`"),
        ("ask:", "seconds: 0\nask:", "seconds : le minimum est 1"),
        (OWN, "", "des champs nommés sont attendus"),
    ],
)
def test_a_faulty_scenario_is_explained_and_spoils_no_other(right, wrong, told, home, assessor):
    file = home / "drills" / "ecole.yml"
    file.parent.mkdir(parents=True)
    file.write_text(OWN.replace(right, wrong), encoding="utf-8")
    with pytest.raises(CtaError, match=f"ecole.yml : .*{told}"):
        read_scenario(file, assessor.doctrine)
    library = load_library(assessor.doctrine)
    assert (set(library.scenarios), set(library.faults)) == (set(DEPARTURES), {"ecole"})
