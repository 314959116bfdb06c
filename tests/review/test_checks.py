from contextlib import closing

import pytest

from assistant.calls.store import CallStore
from assistant.db.schema import open_database
from assistant.dialogue import load_assessor
from assistant.dialogue.events import Answer, Closing, Confirmation, Correction, EngineCount, Tick, Undo
from assistant.doctrine import DoctrineError, load_doctrine
from assistant.review.checks.definitions import load_checks
from assistant.review.checks.runner import run_checks
from tests.review.stories import ADDRESS, ARREST, DONE, FIRE, SHOOTING, imported, operator, taken

FALL = "Ma voisine est tombée dans l'escalier"
FLEE, HIDE = Tick(item="flee"), Tick(item="hide")
NOTHING = Confirmation(departure="NONE", reason="canular")
AMBULANCE_ONLY = Confirmation(engines=(EngineCount(code="VSAV"),), reason="VLSM indisponible")
SHEET = [Answer(question=name, value=True) for name in ("many_people", "explosion", "cloud")]


@pytest.fixture(scope="module")
def findings(tmp_path_factory):
    with closing(open_database(f"sqlite:///{tmp_path_factory.mktemp('checks')}/cta.sqlite3")) as database:
        store = CallStore(database, load_assessor)

        def of(store_call, events, **options):
            call_id = store_call(database, *events, **options)
            return run_checks(store.get(call_id), store.steps(call_id), load_checks(), load_assessor())

        yield of


@pytest.mark.parametrize(
    ("check", "events", "verdict", "evidence"),
    [
        ("address", [FIRE, ADDRESS], "passed", "12 rue des Érables"),
        ("address", [FIRE, *DONE], "failed", "adresse"),
        ("address", [FIRE, ADDRESS, Undo()], "failed", "adresse"),
        ("consciousness", [FALL, *DONE], "failed", "conscience"),
        ("consciousness", [FALL, Answer(question="conscious", value=True)], "passed", "Conscience : oui"),
        ("consciousness", [FALL, Answer(question="conscious", value=None)], "passed", "sans réponse"),
        ("consciousness", [FIRE], None, None),
        ("breathing", [FALL, Answer(question="conscious", value=False), *DONE], "failed", "respiration"),
        ("breathing", [ARREST], "passed", "respire plus"),
        ("attack_questions", ["On a entendu des coups de feu", *DONE], "failed", "nuage coloré"),
        ("attack_questions", [SHOOTING, *SHEET], "passed", "Tirs"),
        ("attack_instructions", [SHOOTING, FLEE, HIDE], "passed", "fuyez"),
        ("attack_instructions", [SHOOTING, FLEE], "failed", "cachez-vous"),
        ("attack_instructions", [SHOOTING, FLEE, HIDE, Tick(item="hide", done=False)], "failed", "cachez-vous"),
        ("attack_instructions", [FIRE], None, None),
        ("in_time", [FIRE, Closing()], "failed", "pas été confirmé"),
        ("in_time", [FIRE], "unknown", "encore ouvert"),
        ("not_lighter", [ARREST, *DONE], "passed", "2110"),
        ("not_lighter", [ARREST, AMBULANCE_ONLY], "failed", "VLSM indisponible"),
        ("not_lighter", [FIRE, Correction(nature="C07.07.03"), Confirmation()], "failed", "aucun engin"),
        ("vital_sign", [ARREST, *DONE], "passed", "respire plus"),
        ("vital_sign", [ARREST, AMBULANCE_ONLY], "failed", "sans VLSM"),
        ("vital_sign", [ARREST, NOTHING], "failed", "sans VSAV"),
        ("vital_sign", [ARREST, Closing()], "failed", "Aucun départ"),
        ("vital_sign", [FIRE, Confirmation(), ARREST], "failed", "respire plus"),
        ("vital_sign", [FIRE, ARREST, Undo(), *DONE], None, None),
    ],
)
def test_console_calls(findings, check, events, verdict, evidence):
    finding = findings(taken, events).get(check)
    assert (finding and finding.verdict) == verdict, finding
    assert finding is None or evidence in finding.evidence


@pytest.mark.parametrize(
    ("check", "events", "verdict", "evidence"),
    [
        ("consciousness", [FALL], "unknown", "paroles de l’opérateur"),
        ("consciousness", [FALL, operator("Elle vous répond ?")], "passed", "Elle vous répond ?"),
        ("consciousness", [FALL, "Est-ce qu'elle est consciente ?"], "passed", "consciente"),
        ("consciousness", [FALL, operator("Quel âge a-t-elle ?")], "failed", "conscience"),
        ("consciousness", [FALL, operator("Rappelez si elle perd connaissance.")], "failed", "conscience"),
        ("breathing", [FALL, operator("Bien. Son ventre se soulève ?")], "passed", "Son ventre se soulève ?"),
        ("address", [FIRE], "unknown", "résumé"),
        ("address", [FIRE, operator("Vous êtes où ?"), "derrière chez Dédé"], "unknown", "derrière chez Dédé"),
        ("address", [FIRE, operator("Sortez tout de suite.")], "failed", "adresse"),
        ("attack_instructions", [SHOOTING], "unknown", "paroles de l’opérateur"),
        ("attack_instructions", [SHOOTING, operator("Fuyez, sinon cachez-vous")], "passed", "Fuyez"),
        ("attack_instructions", [SHOOTING, operator("Restez en ligne")], "failed", "Ni coché, ni dit"),
        ("in_time", [FIRE, operator("J'envoie les pompiers")], "unknown", "heure"),
        ("not_lighter", [FIRE, operator("J'envoie les pompiers")], "unknown", "quels engins"),
        ("vital_sign", [ARREST], "unknown", "respire plus"),
        ("vital_sign", [ARREST, operator("Appelez votre médecin.")], "failed", "Appelez votre médecin"),
    ],
)
def test_imported_calls(findings, check, events, verdict, evidence):
    finding = findings(imported, events)[check]
    assert finding.verdict == verdict, finding
    assert evidence in finding.evidence


@pytest.mark.parametrize(("pace", "verdict"), [(60, "passed"), (61, "failed")])
@pytest.mark.parametrize(
    ("store_call", "sending"), [(taken, Confirmation()), (imported, operator("J'envoie un camion"))]
)
def test_the_minute(findings, store_call, sending, pace, verdict):
    finding = findings(store_call, [FIRE, sending], pace=pace)["in_time"]
    assert (finding.verdict, finding.position) == (verdict, 1)
    assert f"{pace} s" in finding.evidence


def test_a_channel_without_ticks_cannot_tell(findings):
    assert findings(taken, [SHOOTING], origin="chat")["attack_instructions"].verdict == "unknown"


@pytest.mark.parametrize(
    ("store_call", "events", "pace", "verdict", "evidence"),
    [
        (taken, [ARREST, Tick(item="chest_compressions")], 20, "passed", "Arrêt cardiaque, 20\u00a0s après"),
        (taken, [ARREST, ADDRESS, Tick(item="chest_compressions")], 50, "failed", "1\u00a0min\u00a040 après"),
        (taken, [ARREST, Tick(item="defibrillator"), *DONE], 10, "failed", "Ni coché, ni dit"),
        (taken, [ARREST, Correction(nature="C01.01.01"), Tick(item="road")], 10, "failed", "Arrêt cardiaque. Ni coché"),
        (
            imported,
            [ARREST, operator("Commencez à masser, tout de suite")],
            0,
            "passed",
            "heure que le fichier ne donne",
        ),
        (imported, [ARREST, operator("Ne le massez pas")], 10, "failed", "Ni coché, ni dit"),
        (imported, [ARREST, operator("Vous savez faire un massage ?")], 10, "failed", "Ni coché, ni dit"),
        (imported, [ARREST], 0, "unknown", "paroles de l’opérateur"),
    ],
)
def test_the_leading_protocol_is_given_and_how_soon(findings, store_call, events, pace, verdict, evidence):
    finding = findings(store_call, events, pace=pace)["protocol_given"]
    assert finding.verdict == verdict and evidence in finding.evidence, finding


def test_the_shipped_checks_name_what_the_doctrine_has():
    assert list(load_checks().faults(load_doctrine())) == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_service_changes_the_checks(findings, home, encoding):
    home.mkdir()
    own = (
        "checks:\r\n  address:\r\n  in_time: {label: Départ, failure: Lent, test: in_time, seconds: 90, weight: 5}\r\n"
    )
    (home / "checks.yml").write_bytes(own.encode(encoding))
    assert load_checks().checks["in_time"].label == "Départ"
    found = findings(taken, [FIRE, Confirmation()], pace=80)
    assert found["in_time"].verdict == "passed"
    assert "address" not in found


@pytest.mark.parametrize(
    ("written", "named"),
    [
        ("checks: {x: {label: a, failure: b, test: asked, weight: 1}}", "facts"),
        ("operator_says: {flee: ['(']}", "flee"),
        ("- checks", "entrées nommées"),
    ],
)
def test_faulty_checks_are_named(home, written, named):
    home.mkdir()
    (home / "checks.yml").write_text(written)
    with pytest.raises(DoctrineError, match=named):
        load_checks()
