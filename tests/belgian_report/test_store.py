from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, date, datetime

import pytest

from assistant.belgian_report.prefill import split_address
from assistant.belgian_report.report import Incident
from assistant.belgian_report.store import ReportFilters, ReportStore, list_calls, list_saved
from assistant.dialogue.events import Correction, Utterance
from assistant.errors import Conflict, NotFound
from tests.belgian_report.example import report

# 00:30 on the 15th, local time.
NIGHT = datetime(2025, 7, 14, 22, 30, 45, tzinfo=UTC)


def take_call(store, nature="C04.02.01", **facts):
    """The nature and facts are set by hand, so that the model has no say."""
    call = store.create("operateur", "console", at=NIGHT)
    corrections = [Correction(fact=fact, value=value) for fact, value in facts.items()]
    for event in (Utterance(text="Allô les pompiers"), Correction(nature=nature), *corrections):
        store.append(call.id, event, "operateur", at=NIGHT)
    return store.get(call.id)


def test_a_draft_holds_what_the_call_gives(database, store):
    call = take_call(store, address="12 rue des Tilleuls, 7000 Mons", floor=5, building="flat", injured=True)
    draft = ReportStore(database).draft(call)
    assert (str(draft.date), str(draft.times.alert.time)) == ("2025-07-15", "00:30:00")
    assert (draft.street, draft.postcode, draft.municipality) == ("12 rue des Tilleuls", "7000", "Mons")
    assert draft.reported == [Incident(code="7.4.3")]
    assert [building.code for building in draft.buildings] == ["2"]
    assert draft.alerted == "emergency_number"
    assert "Bâtiment d’habitation" in draft.summary
    assert (draft.found, draft.times.departure.time) == ([], None)


def test_a_call_without_a_word_has_a_draft(database, store):
    assert ReportStore(database).draft(store.create("operateur", "console")).reported == []


def test_a_report_is_kept_then_erased_with_its_call(database, store):
    reports, call = ReportStore(database), take_call(store)
    reports.save(call.id, report(summary="avant\0après"), "chef", 0)
    assert reports.saved(call.id).report == report(summary="avant après")
    store.erase(call.id)
    assert reports.saved(call.id) is None
    with pytest.raises(NotFound):
        reports.save(call.id, report(), "chef", 1)


def test_of_officers_who_save_at_once_only_one_wins(database, store):
    reports, call = ReportStore(database), take_call(store)

    def save(zone):
        try:
            return reports.save(call.id, report(zone=zone), zone, 0).author
        except Conflict:
            return None

    with ThreadPoolExecutor(4) as pool:
        winners = list(filter(None, pool.map(save, "abcd")))
    assert winners == [reports.saved(call.id).report.zone]


def test_the_list_filters(database, store):
    reports = ReportStore(database)
    unwritten, draft, fatal = (take_call(store).id for _ in range(3))
    reports.save(draft, report(zone=""), "chef", 0)
    reports.save(fatal, report(died_later=True), "chef", 0)

    def listed(**filters):
        return {call.id for call, _ in list_calls(database, ReportFilters(**filters), 10)}

    assert listed(state="to_write") == {unwritten}
    assert listed(state="draft") == {draft}
    assert listed(state="complete") == listed(state="special") == {fatal}
    assert listed(first_day=date(2025, 7, 15), last_day=date(2025, 7, 15), words="ALLO") == {unwritten, draft, fatal}
    assert listed(last_day=date(2025, 7, 14)) == listed(words="guêpes") == set()
    assert {saved.call_id for saved in list_saved(database, ReportFilters())} == {draft, fatal}


@pytest.mark.parametrize(
    ("address", "parts"),
    [
        ("rue Haute 12, 1000 Bruxelles", ("rue Haute 12", "1000", "Bruxelles")),
        ("3 avenue Foch à 03000 Moulins", ("3 avenue Foch", "03000", "Moulins")),
        ("3 avenue Foch à Saint-Pourçain-sur-Sioule", ("3 avenue Foch", "", "Saint-Pourçain-sur-Sioule")),
        ("4 rue du 8 mai 1945 à Vichy", ("4 rue du 8 mai 1945", "", "Vichy")),
        ("1250 chaussée de Waterloo", ("1250 chaussée de Waterloo", "", "")),
        ("12, Rue des Lilas", ("12, Rue des Lilas", "", "")),
        ("rue du Moulin à vent", ("rue du Moulin à vent", "", "")),
    ],
)
def test_an_address_is_split_only_where_it_is_clear(address, parts):
    assert split_address(address) == parts
