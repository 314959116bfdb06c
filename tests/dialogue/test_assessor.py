import pytest

from assistant.dialogue import assess, load_assessor
from assistant.dialogue.conversation import converse
from assistant.dialogue.departure import say_engines
from assistant.dialogue.events import Answer, Confirmation, Correction, EngineCount, Tick, Utterance
from assistant.errors import CtaError

FIRE = [Utterance(text="feu d'appartement au 3e étage")]


def test_the_json_has_the_fields_of_the_contract():
    shown = assess(FIRE).model_dump(mode="json")

    assert shown["nature"].keys() >= {"code", "label", "confidence"}
    assert len(shown["alternatives"]) == 2
    assert shown["departure"].keys() >= {"code", "label", "engines", "notes", "rule"}
    assert shown["departure"]["engines"][0].items() >= {"code": "FPT", "count": 1}.items()
    assert shown["facts"]["floor"].items() >= {"value": 3, "evidence": "3e étage"}.items()
    assert shown["question"].keys() >= {"id", "text", "choices"}
    assert shown.keys() >= {"refer_to", "vital", "attack", "instructions", "alerts"}


def test_the_rule_and_the_highlights_quote_the_words_as_typed():
    text = "Mon mari NE RESPIRE PLUS"
    assessment = assess([Utterance(text=text)])

    assert "RESPIRE PLUS" in assessment.departure.reason
    assert "NE RESPIRE PLUS" in [text[mark.start : mark.end] for mark in assessment.highlights]


@pytest.mark.parametrize(
    ("change", "lighter"),
    [
        (Correction(departure="3380"), False),
        (Correction(departure="3310"), True),
        (Correction(departure="NONE"), True),
        (Correction(engines=[EngineCount(code="FPT", count=4)]), True),
    ],
)
def test_a_departure_chosen_by_hand_is_compared_with_the_proposal(change, lighter):
    assessment = assess([*FIRE, change])

    assert assessment.proposed_departure.code == "3340"
    assert assessment.lighter_than_proposed is lighter


def test_an_alternative_engine_is_not_lighter():
    assessment = assess([Utterance(text="feu de cheminée"), Correction(engines=[EngineCount(code="FPT")])])

    assert say_engines(assessment.departure.engines) == "FPT"
    assert not assessment.lighter_than_proposed


def test_worse_news_after_a_confirmation_shows_what_doctrine_now_proposes():
    events = [
        Utterance(text="malaise sur le trottoir"),
        Confirmation(departure="2420"),
        Utterance(text="il ne respire plus"),
    ]

    assessment = assess(events)

    assert assessment.confirmed
    assert assessment.departure.code == "2110"
    assert "reconfirm" in [alert.id for alert in assessment.alerts]


def test_the_novi_alert_multiplies_the_count():
    alerts = {alert.id: alert.text for alert in assess([Utterance(text="accident de car, 12 blessés")]).alerts}

    assert "36 à 48" in alerts["novi"]
    assert "2 GSAP" in alerts["novi"]


def test_an_attack_quotes_its_words():
    assessment = assess([Utterance(text="ça tire en rafale dans la gare de Vichy")])

    assert "rafale" in assessment.departure.reason
    assert assessment.highlights


def test_the_checklist_is_ticked():
    assessment = assess([Utterance(text="ça tire en rafale dans la gare"), Tick(item="crm")])

    assert [step.id for step in assessment.checklist if step.done] == ["crm"]


@pytest.mark.parametrize(
    ("event", "cause"),
    [
        (Answer(question="colour", value=True), "colour"),
        (Answer(question="conscious", value=3), "oui ou non"),
        (Answer(question="conscious", value="banane"), "oui ou non"),
        (Answer(question="floor", value=True), "nombre"),
        (Answer(question="building", value="igloo"), "house"),
        (Answer(question="nature", value="C99.00.00"), "code C"),
        (Correction(nature="C99.00.00"), "C99.00.00"),
        (Correction(fact="floor", value="haut"), "nombre"),
        (Correction(utterance=4, text="feu"), "parole"),
        (Confirmation(engines=[EngineCount(code="TANK")]), "TANK"),
        (Tick(item="dance"), "dance"),
    ],
)
def test_a_senseless_event_is_refused_with_its_cause(event, cause):
    with pytest.raises(CtaError, match=cause):
        load_assessor().check(FIRE, event)


def test_a_new_turn_reads_only_that_turn(monkeypatch):
    assessor = load_assessor()
    events = [
        Utterance(text=f"il a mal au ventre depuis {n} heures", speaker=("operator", "caller")[n % 2])
        for n in range(40)
    ]
    assessor.assess(events)
    read, seen = assessor.reader.read, set()
    monkeypatch.setattr(assessor.reader, "read", lambda text, *memory: seen.add(text) or read(text, *memory))

    assessor.assess([*events, Utterance(text="il vomit")])

    assert seen == {"il vomit"}


def test_the_first_reply_to_an_attack_tells_to_flee_or_hide():
    first = converse(load_assessor(), [], "ça tire en rafale dans la gare").replies[0].text

    assert all(words in first for words in ("GRE", "enfuir", "cachez-vous", "silencieux"))
