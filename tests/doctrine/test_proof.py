"""The proof of the advice: it passes as shipped, finds each kind of fault, and agrees with what a call is shown."""

import random

import pytest

from assistant.dialogue.decision import Decider
from assistant.doctrine import DoctrineError, load_doctrine
from assistant.doctrine.active import in_effect
from assistant.doctrine.guidance import guidance_for
from assistant.doctrine.proof import Proof, advice_faults
from assistant.doctrine_admin import changes

pytestmark = pytest.mark.usefixtures("home")


def protocol(when, step, more=""):
    return f"mine: {{label: Essai, kind: first_aid, when: {when}, {more} steps: {{my_step: {step}}}}}"


FAULTS = {
    "steps that exclude each other": (
        {"instructions": "out: {text: Sortez tout de suite., when: {nature: C04.02.00}}"},
        "out : est dit avec fire_elsewhere, alors que .* s’excluent, par exemple avec .*hors du logement",
    ),
    "compressions for someone conscious": (
        {"instructions": "cpr: {text: Faites un massage cardiaque., when: {chest_pain: yes}}"},
        "cpr : fait faire « Massage cardiaque » quand gestures.yml l’interdit, par exemple avec .*Douleur thoracique",
    ),
    "a replaced step keeps its gestures": (
        {"instructions": "chest_compressions: {text: Appuyez fort., when: {vital: yes}}"},
        "chest_compressions : fait faire « Massage cardiaque » quand",
    ),
    "a technique for the wrong age": (
        {"protocols": protocol("{choking: yes, conscious: yes}", "{text: Serrez., does: [abdominal_thrusts]}")},
        "mine.steps.my_step : fait faire « Compressions du ventre » quand",
    ),
    "a vital sign with no advice": ({"protocols": "burn:"}, "severe_burn : ce signe vital reste sans consigne"),
    "a new vital sign with no advice": (
        {"facts": "snake: {label: Envenimation, vital_when: yes}"},
        "snake : ce signe vital reste sans consigne",
    ),
    "an arrest with no compressions": (
        {"instructions": "chest_compressions_infant:"},
        "resuscitation : aucune étape ne fait faire",
    ),
    "a step that an inference shuts out": (
        {"protocols": protocol("{chest_pain: yes, vital: no}", "{text: Attendez.}")},
        "my_step : aucun appel n’y mène",
    ),
    "a step that is always set aside": (
        {"protocols": protocol("{handed_over: yes}", "{text: Attendez.}")},
        "my_step : aucun appel n’y mène",
    ),
    "a misspelt name to set aside": (
        {"protocols": protocol("{fire: yes}", "{text: Attendez.}", "sets_aside: [noize],")},
        "« noize » n’est ni un geste",
    ),
}


def test_the_shipped_advice_has_no_fault():
    assert advice_faults(load_doctrine()) == []


@pytest.mark.parametrize(("own", "fault"), FAULTS.values(), ids=FAULTS)
def test_a_change_that_would_give_wrong_advice_is_refused(own, fault):
    with pytest.raises(DoctrineError, match=fault):
        changes.change_to(own, "essai")
    assert in_effect().doctrine is load_doctrine()


def test_words_that_set_a_condition_or_forbid_order_nothing():
    text = "Ne la massez pas. Si elle ne répond plus, faites un massage cardiaque."
    change = changes.change_to({"instructions": f"mine: {{text: {text!r}, when: {{chest_pain: yes}}}}"}, "essai")
    assert change.doctrine.steps["mine"].wordings[0].gestures == set()


def test_a_call_that_the_solver_finds_for_two_steps_is_shown_them():
    # With no question, no fact is answered, and the example's facts settle everything.
    doctrine, chance = load_doctrine(), random.Random(0)
    proof, decider = Proof(doctrine.model_copy(update={"questions": {}})), Decider(doctrine)
    wordings = [
        pair for name, step in doctrine.steps.items() for pair in zip(step.wordings, proof.shown[name], strict=True)
    ]
    found = 0
    for _ in range(300):
        (first, shown), (second, too) = chance.sample(wordings, 2)
        if (stated := proof.calls.example(shown, too)) is not None:
            real = {wording for _, wording in guidance_for(doctrine, decider.decide(stated, {"nature"}).known).steps}
            assert {first, second} <= real, stated
            assert proof.calls.is_possible(*(claim if wording in real else -claim for wording, claim in wordings)), (
                stated
            )
            found += 1
    assert found > 100
